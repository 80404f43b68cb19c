package report

import (
	"fmt"
	"strings"

	"github.com/packsheet/packsheet/solve/schedule"
)

// BrokenPin says why a pinned request cannot go ahead.
func (w *Words) BrokenPin(pin schedule.BrokenPin) string {
	return fmt.Sprintf("%s is pinned as must, but cannot go ahead. %s Change the row or remove a pin", w.Request(pin.Request, 0), w.Reason(pin.Reason))
}

// TooLarge says what makes a schedule too large to encode.
func (w *Words) TooLarge(e *schedule.SizeError) string {
	if e.Open == nil {
		return "too many requests overlap on " + w.Title(e.Resource)
	}
	var worst []string
	ways := int64(0)
	for i, open := range e.Open {
		ways += int64(open.Ways)
		if i < 3 {
			worst = append(worst, fmt.Sprintf("%s has %d", w.Request(open.Request, 0), open.Ways))
		}
	}
	return fmt.Sprintf("%d requests can be granted in %d or more ways (%s). Use a longer --step, narrower windows, smaller pools or fewer alternatives",
		len(e.Open), ways, strings.Join(worst, ", "))
}
