package build

import (
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A room is a separate resource in each week or term, so a row that meets in several has a need for each. Left alone,
// the search would settle those one by one. Here each either-or choice becomes an option of the request instead,
// which takes the same alternative in all of them. That keeps the schedule set packing. Where the options would be too
// many, the needs stay apart, and a rule ties them.

// Options are slower than the rule once there are many: 64 for each of 200 requests took twice as long.
const (
	// mostInAll is how many options a sheet may have before only the requests with fewCombinations are given any.
	mostInAll       = 4000
	fewCombinations = 32
)

// A tie lists the needs of one part that are the same either-or choice in different scopes.
type tie []int

// tieChoices has each either-or choice of a row made once for all the scopes in which it meets.
func (r *Reader) tieChoices(limits formats.Limits) error {
	if r.Roles.Weeks == nil && r.Roles.ListedScopes == nil {
		return nil
	}
	tied := r.tiedRequests()
	inAll := 0
	for _, own := range tied {
		inAll += own.combinations
	}
	byRule := schedule.SameChoice{}
	for _, own := range tied {
		if inAll > mostInAll && own.combinations > fewCombinations {
			byRule[own.index] = own.tiesForRule()
			continue
		}
		request := &r.Schedule.Requests[own.index]
		r.multiplyOut(request, own.ties)
		if r.needCount*edgesPerNeed > limits.Edges {
			what := fmt.Sprintf("by row %d the choices that hold for several weeks or terms book resources %d times, each counting as %d edges", request.Rows[0], r.needCount, edgesPerNeed)
			return &formats.LimitError{Limit: "edges", Max: limits.Edges, What: what}
		}
	}
	if len(byRule) > 0 {
		r.Schedule.Rules = append(r.Schedule.Rules, byRule)
	}
	return nil
}

// A tiedRequest is a request that has ties, with those of each of its parts.
type tiedRequest struct {
	index, combinations int
	ties                [][]tie
}

func (r *Reader) tiedRequests() (tied []tiedRequest) {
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
		if request.Skipped == "" && slices.ContainsFunc(ties, func(own []tie) bool { return own != nil }) {
			tied = append(tied, tiedRequest{index: i, combinations: countCombinations(request, ties), ties: ties})
		}
	}
	return tied
}

func (t tiedRequest) tiesForRule() (all []schedule.Tie) {
	for part, own := range t.ties {
		for _, needs := range own {
			all = append(all, schedule.Tie{Part: part, Needs: needs})
		}
	}
	return all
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
				count = min(count*len(part.Needs[t[0]].Resources), mostInAll+1)
			}
		}
		total += count
	}
	return total
}
