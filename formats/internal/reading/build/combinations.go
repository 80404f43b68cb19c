package build

import (
	"maps"
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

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
		} else {
			parts = append(parts, r.partByCombination(part, p, all)...)
		}
	}
	request.Parts = parts
	request.Gains = byCombination(request.Gains, all)
	request.Ranks = byCombination(request.Ranks, all)
}

// partByCombination returns a copy of a request's part p for each combination that has it.
func (r *Reader) partByCombination(part schedule.Part, p int, all []combination) (parts []schedule.Part) {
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
	return parts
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
