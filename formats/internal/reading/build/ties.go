package build

import (
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A room is a separate resource in each week or term, so a row that meets in several has a need for each. Left alone,
// the search would settle those one by one. Here each either-or choice becomes an option of the request instead,
// which takes the same alternative in all of them.

// mostCombinations caps the options that one request is given, since the work grows with their square.
const mostCombinations = 2000

// A tie lists the needs of one part that are the same either-or choice in different scopes.
type tie []int

// tieChoices has each either-or choice of a row made once for all the scopes in which it meets.
func (r *Reader) tieChoices(limits formats.Limits) error {
	if r.Roles.Weeks == nil && r.Roles.ListedScopes == nil {
		return nil
	}
	unscoped := make([]resourceKey, len(r.Schedule.Resources))
	for key, resource := range r.resources {
		key.scope = ""
		unscoped[resource] = key
	}
	for i := range r.Schedule.Requests {
		request := &r.Schedule.Requests[i]
		ties := make([][]tie, len(request.Parts))
		for p, part := range request.Parts {
			ties[p] = tiesIn(part.Needs, unscoped)
		}
		if request.Skipped != "" || !slices.ContainsFunc(ties, func(own []tie) bool { return own != nil }) {
			continue
		}
		if countCombinations(request, ties) > mostCombinations {
			return r.tooManyCombinations(i)
		}
		r.multiplyOut(request, ties)
		if r.needCount*edgesPerNeed > limits.Edges {
			what := fmt.Sprintf("by row %d the choices that hold for several weeks or terms book resources %d times, each counting as %d edges", request.Rows[0], r.needCount, edgesPerNeed)
			return &formats.LimitError{Limit: "edges", Max: limits.Edges, What: what}
		}
	}
	return nil
}

// tiesIn finds the choices among some needs that list the same names in more than one scope.
func tiesIn(needs []schedule.Need, unscoped []resourceKey) []tie {
	hasSameName := func(a, b int) bool { return unscoped[a] == unscoped[b] }
	var ties []tie
	for n, need := range needs {
		if len(need.Resources) == 1 {
			continue
		}
		// A row may make the same choice twice, as for two referees. Then each has a tie of its own.
		isInScope := func(other int) bool { return needs[other].Resources[0] == need.Resources[0] }
		at := slices.IndexFunc(ties, func(t tie) bool {
			return slices.EqualFunc(needs[t[0]].Resources, need.Resources, hasSameName) && !slices.ContainsFunc(t, isInScope)
		})
		if at < 0 {
			ties = append(ties, tie{n})
		} else {
			ties[at] = append(ties[at], n)
		}
	}
	ties = slices.DeleteFunc(ties, func(t tie) bool { return len(t) == 1 })
	if len(ties) == 0 {
		return nil
	}
	return ties
}

// countCombinations stops counting once there are too many.
func countCombinations(request *schedule.Request, ties [][]tie) (total int) {
	for option := range request.Options() {
		count := 1
		for p, part := range request.PartsOf(option) {
			for _, t := range ties[p] {
				count = min(count*len(part.Needs[t[0]].Resources), mostCombinations+1)
			}
		}
		total += count
	}
	return total
}

func (r *Reader) tooManyCombinations(request int) error {
	fault := r.at(r.FirstRow(request), r.Table.Columns[0], fmt.Sprintf(
		"%s meets in several weeks or terms, and its choices of rooms and people make more than %d combinations; list fewer with | in its cells, or give its rows ids of their own",
		r.Schedule.Requests[request].ID, mostCombinations))
	return &formats.Error{Faults: []formats.Notice{fault}}
}
