package emit

import (
	"errors"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/solve/schedule"
)

// ColumnPrefix starts the variables of a program. It differs from that of objects, so that an answer to one is never taken for the other's.
const ColumnPrefix = "w"

// IsBeyondPacking reports whether an error of Expand says that the schedule is not set packing, or too large as such.
func IsBeyondPacking(err error) bool {
	_, hasRule := errors.AsType[*schedule.NotPackingError](err)
	_, isLarge := errors.AsType[*formats.LimitError](err)
	return hasRule || isLarge
}

// ExpandOrProgram builds a problem's model and returns nil or, if it can have none, returns its integer program.
func ExpandOrProgram(p *formats.Problem, limits formats.Limits) (*schedule.Program, error) {
	if err := p.Expand(limits); !IsBeyondPacking(err) {
		return nil, err
	}
	return p.Program(limits)
}

// ColumnIDs names each column of a program by the requests that it grants, and their places.
func ColumnIDs(s *schedule.Schedule, program *schedule.Program) []string {
	unnumbered := *s
	unnumbered.Resources = slices.Clone(s.Resources)
	words, ids := report.For(&unnumbered), make([]string, len(program.Weights))
	for column := range ids {
		var names []string
		for request, uses := range program.Column(column) {
			for _, u := range uses {
				if u.Unit == schedule.AllUnits { // any unit will do, so none is named
					unnumbered.Resources[u.Resource].Bulk = true
				}
			}
			name := s.Requests[request].ID
			if place := words.Placement(request, uses); place != "" {
				name += " (" + place + ")"
			}
			names = append(names, name)
		}
		ids[column] = strings.Join(names, " + ")
	}
	return ids
}

// LostKeep reports that an export has no earlier plan to keep to.
func LostKeep(s *schedule.Schedule) []formats.Notice {
	if s == nil || s.Earlier == nil || s.Keep.Units == 0 {
		return nil
	}
	return []formats.Notice{formats.Noticef("the earlier plan is not exported, so --keep has no effect")}
}
