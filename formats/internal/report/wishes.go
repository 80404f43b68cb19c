package report

import (
	"fmt"

	"github.com/packsheet/packsheet/solve/schedule"
)

var rankNames = []string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"}

// wish says which option some uses take, for a request whose options differ in worth.
func (w *Words) wish(request int, uses []schedule.Use) string {
	r, option := &w.Requests[request], 0
	for _, u := range uses {
		option = max(option, r.Parts[u.Part].Option)
	}
	if option == 0 || r.Gains == nil {
		return ""
	}
	switch place := w.Placement(request, uses); {
	case len(r.Ranks) < option:
		return fmt.Sprintf("It gets %s, which scores %v.", place, r.Gains[option-1])
	case r.Ranks[option-1] < 1 || r.Ranks[option-1] > len(rankNames):
		return fmt.Sprintf("It gets its choice number %d, %s.", r.Ranks[option-1], place)
	default:
		return fmt.Sprintf("It gets its %s choice, %s.", rankNames[r.Ranks[option-1]-1], place)
	}
}
