package build

import (
	"fmt"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// skipCancelled sets a row aside if its status calls it off, without reading its other cells.
func (r *Reader) skipCancelled(at int) bool {
	c, row := r.Roles.Status, r.Rows[at]
	text := c.Text(row)
	if text == "" {
		return false
	}
	isCancelled, known := r.statuses[text]
	if !known {
		if r.statuses == nil {
			r.statuses = map[string]bool{}
		}
		isCancelled = r.callsOff(text)
		r.statuses[text] = isCancelled
		if isCancelled {
			c.Sample(text + " (skipped)")
		} else {
			c.Sample(text)
		}
	}
	if !isCancelled {
		return false
	}
	if !r.continues(row) {
		index := r.addRequest(at, r.Roles.ID.Text(row))
		r.Schedule.Requests[index].Skipped = fmt.Sprintf("It is called off: %s says %q.", c.Title(), text)
		r.Notef("Rows that %s calls off take no part.", c.Title())
	}
	return true
}

func (r *Reader) callsOff(text string) bool {
	c := r.Roles.Status
	marked, isMark := value.Mark(text)
	switch {
	case isMark && vocabulary.Live.Fit(c.Words) != vocabulary.NoFit: // a No under Confirmed
		return !marked
	case isMark:
		return marked && vocabulary.Status.Fit(c.Words) == vocabulary.NoFit
	}
	return vocabulary.SaysCancelled(text) || assign.IsCancelTick(c) && text[0] >= '0' && text[0] <= '9' // the day on which it was
}
