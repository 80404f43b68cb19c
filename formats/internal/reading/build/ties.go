package build

import (
	"fmt"
	"maps"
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

// A combination is one of a request's options with an alternative picked for each of its ties.
type combination struct {
	option int
	// needs has the needs of the option's parts, by the index of the part.
	needs map[int][]schedule.Need
}

// multiplyOut makes each combination an option of the request.
func (r *Reader) multiplyOut(request *schedule.Request, ties [][]tie) {
	var all []combination
	for option := range request.Options() {
		all = append(all, r.combinationsOf(request, option, ties)...)
	}
	if all == nil {
		return // it lists too few for its posts, and left as it is, its reason will say so
	}
	var parts []schedule.Part
	for p, part := range request.Parts {
		if part.Option == 0 && ties[p] == nil {
			parts = append(parts, part)
			continue
		}
		// What the row takes in any case stays out of the options, so that a check still sees it booked.
		// That cannot be done in a window, where two parts would each get a start of their own.
		isCommon := func(need schedule.Need) bool { return part.Option == 0 && part.Windows == nil && r.isSettled(need) }
		common := part
		common.Needs = slices.DeleteFunc(slices.Clone(part.Needs), func(need schedule.Need) bool { return !isCommon(need) })
		if len(common.Needs) > 0 {
			parts = append(parts, common)
		}
		for i, c := range all {
			own := part
			own.Option = i + 1
			own.Needs = nil
			for n, need := range c.needs[p] {
				if !isCommon(part.Needs[n]) {
					own.Needs = append(own.Needs, need)
				}
			}
			if own.Needs != nil {
				parts = append(parts, own)
				r.needCount += int64(len(own.Needs))
			}
		}
	}
	request.Parts = parts
	request.Gains = byCombination(request.Gains, all)
	request.Ranks = byCombination(request.Ranks, all)
}

// isSettled reports whether a need leaves neither a resource nor a unit to choose.
func (r *Reader) isSettled(need schedule.Need) bool {
	resource := &r.Schedule.Resources[need.Resources[0]]
	return len(need.Resources) == 1 && (resource.Capacity <= 1 || resource.Bulk)
}

// byCombination repeats what each option has for each of its combinations.
func byCombination[T any](byOption []T, all []combination) (repeated []T) {
	if byOption == nil {
		return nil
	}
	for _, c := range all {
		repeated = append(repeated, byOption[c.option-1])
	}
	return repeated
}

// combinationsOf returns each way to settle the ties of an option.
func (r *Reader) combinationsOf(request *schedule.Request, option int, ties [][]tie) []combination {
	unsettled := combination{option, map[int][]schedule.Need{}}
	for p, part := range request.PartsOf(option) {
		unsettled.needs[p] = part.Needs
	}
	all := []combination{unsettled}
	for p, part := range request.PartsOf(option) {
		for _, t := range ties[p] {
			var longer []combination
			for _, c := range all {
				for alternative := range part.Needs[t[0]].Resources {
					picked := c.with(p, t, alternative)
					if !r.fillsTwoPosts(request, picked, p, t) {
						longer = append(longer, picked)
					}
				}
			}
			all = longer
		}
	}
	return all
}

// with returns the combination in which all the needs of a tie take the given one of their alternatives.
func (c combination) with(part int, t tie, alternative int) combination {
	needs := slices.Clone(c.needs[part])
	for _, n := range t {
		needs[n].Resources = needs[n].Resources[alternative : alternative+1 : alternative+1]
	}
	c.needs = maps.Clone(c.needs)
	c.needs[part] = needs
	return c
}

// fillsTwoPosts reports whether a tie has been given something that its row already has at that time.
// The schedule forbids that of a choice, but can no longer tell that this was one.
func (r *Reader) fillsTwoPosts(request *schedule.Request, c combination, p int, t tie) bool {
	for q, needs := range c.needs {
		if request.Parts[q].Row != request.Parts[p].Row || q != p && !overlap(request.Parts[p].Spans, request.Parts[q].Spans) {
			continue
		}
		for m, other := range needs {
			for _, n := range t {
				isItself := q == p && m == n
				if !isItself && len(other.Resources) == 1 && r.exclude(c.needs[p][n].Resources[0], other.Resources[0]) {
					return true
				}
			}
		}
	}
	return false
}

// overlap reports whether two parts meet at once. One without spans holds its resources always.
func overlap(a, b []schedule.Span) bool {
	if len(a) == 0 || len(b) == 0 {
		return true
	}
	for _, own := range a {
		if slices.ContainsFunc(b, func(other schedule.Span) bool { return own.Start < other.End && other.Start < own.End }) {
			return true
		}
	}
	return false
}

// exclude reports whether two resources cannot be had at once: they are the same single thing, or share a part of a room.
func (r *Reader) exclude(a, b int) bool {
	first, second := &r.Schedule.Resources[a], &r.Schedule.Resources[b]
	if a == b {
		return first.Capacity <= 1 && !first.Bulk
	}
	sharePart := slices.ContainsFunc(first.Parts, func(part int) bool { return slices.Contains(second.Parts, part) })
	return sharePart || slices.Contains(first.Parts, b) || slices.Contains(second.Parts, a)
}
