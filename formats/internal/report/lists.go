package report

import (
	"fmt"
	"strings"

	"github.com/packsheet/packsheet/solve/schedule"
)

// RequestList lists the first of some requests, of which there is at least one, and counts the rest.
func (w *Words) RequestList(named []schedule.Holder, more int) string {
	const mostNames = 3
	count := len(named) + more
	if count > mostNames {
		named = named[:min(len(named), mostNames-1)]
	}
	var names []string
	for _, holder := range named {
		names = append(names, w.Request(holder.Request, holder.Row))
	}
	if count > len(named) {
		names = append(names, fmt.Sprintf("%d more", count-len(named)))
	}
	return joinWithAnd(names)
}

// joinWithAnd makes "A, B and C" of at least one name.
func joinWithAnd(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
