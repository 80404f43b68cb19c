package places

import (
	"cmp"
	"slices"

	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A form says which resources and starts a plan has to write down for one request.
type form struct {
	*schedule.Schedule
	request *schedule.Request
	// options lists the parts of each option by its number. The first list has those that every option needs.
	options [][]int
	// isOneRow takes all the parts as standing on one row.
	isOneRow bool
	// hasTrickyName is set if a name in its cells could be read in two ways.
	hasTrickyName bool
	// leaders has, for each need that makes the same choice as an earlier one of its part, that one.
	leaders map[needOfPart]int
}

type needOfPart struct{ part, need int }

func newForm(s *schedule.Schedule, request int) *form {
	f := &form{Schedule: s, request: &s.Requests[request], options: make([][]int, 1), leaders: leadersOf(s, request)}
	f.hasTrickyName = offersTrickyName(s, f.request)
	for p := range f.request.Parts {
		option := f.request.Parts[p].Option
		for len(f.options) <= option {
			f.options = append(f.options, nil)
		}
		f.options[option] = append(f.options[option], p)
	}
	return f
}

func newOneRowForm(s *schedule.Schedule, request int) *form {
	f := newForm(s, request)
	f.isOneRow = true
	return f
}

func leadersOf(s *schedule.Schedule, request int) (leaders map[needOfPart]int) {
	for _, rule := range s.Rules {
		ties, _ := rule.(schedule.SameChoice)
		for _, tie := range ties[request] {
			if leaders == nil {
				leaders = map[needOfPart]int{}
			}
			for _, need := range tie.Needs[1:] {
				leaders[needOfPart{tie.Part, need}] = tie.Needs[0]
			}
		}
	}
	return leaders
}

// unnamedResource returns the resource of one of a row's uses that Assigned does not name. Those before it are settled.
func (f *form) unnamedResource(row []schedule.Use, i int) int {
	u := row[i]
	position := 0
	if need, isLed := f.leaders[needOfPart{u.Part, u.Need}]; isLed {
		leader := row[i-(u.Need-need)]
		position = slices.Index(f.needOf(leader).Resources, leader.Resource)
	}
	return f.needOf(u).Resources[position]
}

// LeavesChoice reports whether a request has options, a window, or a choice of resources or units.
func LeavesChoice(s *schedule.Schedule, request int) bool {
	for _, part := range s.Requests[request].Parts {
		if part.Option > 0 || part.Windows != nil {
			return true
		}
		for _, need := range part.Needs {
			if isChoice(s, need) {
				return true
			}
		}
	}
	return false
}

func isChoice(s *schedule.Schedule, need schedule.Need) bool {
	return len(need.Resources) > 1 || isNumbered(&s.Resources[need.Resources[0]])
}

func isNumbered(resource *schedule.Resource) bool { return resource.Capacity > 1 && !resource.Bulk }

func (f *form) partOf(u schedule.Use) *schedule.Part { return &f.request.Parts[u.Part] }

func (f *form) needOf(u schedule.Use) schedule.Need { return f.partOf(u).Needs[u.Need] }

func (f *form) rowOf(u schedule.Use) int {
	if f.isOneRow {
		return 0
	}
	return f.partOf(u).Row
}

func (f *form) optionOf(uses []schedule.Use) (option int) {
	for _, u := range uses {
		option = max(option, f.partOf(u).Option)
	}
	return option
}

// blankUses appends a use for each need of an option, with nothing settled yet.
func (f *form) blankUses(uses []schedule.Use, option int) []schedule.Use {
	add := func(parts []int) {
		for _, p := range parts {
			for n := range f.request.Parts[p].Needs {
				uses = append(uses, schedule.Use{Part: p, Need: n})
			}
		}
	}
	add(f.options[0])
	if option > 0 {
		add(f.options[option])
	}
	slices.SortFunc(uses, inRequestOrder)
	return uses
}

func inRequestOrder(a, b schedule.Use) int { return cmp.Or(a.Part-b.Part, a.Need-b.Need) }

func (f *form) isOnOneRow(uses []schedule.Use) bool {
	return !slices.ContainsFunc(uses, func(u schedule.Use) bool { return f.rowOf(u) != f.rowOf(uses[0]) })
}

// byRow groups uses by their rows, in the order in which those first occur.
// A row's parts need not be neighbours: a budget is charged to the first row, after all the others.
func (f *form) byRow(uses []schedule.Use) (rows [][]schedule.Use) {
	indexes := map[int]int{}
	for _, u := range uses {
		index, known := indexes[f.rowOf(u)]
		if !known {
			index = len(rows)
			indexes[f.rowOf(u)] = index
			rows = append(rows, make([]schedule.Use, 0, len(f.partOf(u).Needs)))
		}
		rows[index] = append(rows[index], u)
	}
	return rows
}

// isNamed reports whether Assigned has to name the resource of a use.
func (f *form) isNamed(u schedule.Use) bool {
	need := f.needOf(u)
	_, isLed := f.leaders[needOfPart{u.Part, u.Need}]
	switch {
	case isLed && !slices.ContainsFunc(need.Resources, func(r int) bool { return isNumbered(&f.Resources[r]) }):
		return false
	case isChoice(f.Schedule, need):
		return true
	case f.partOf(u).Option == 0 || f.Resources[need.Resources[0]].Name == "":
		return false
	case f.isWish(u):
		return true
	}
	differs := f.differsByOption(u.Part, func(own, other *schedule.Part) bool { return !hasNeed(other, own, u.Need) })
	return differs && !f.repeatsName(u)
}

// isWish reports whether a use is of the thing that was wished for, which is named even if it is the only wish.
func (f *form) isWish(u schedule.Use) bool {
	if f.request.Gains == nil || u.Need > 0 || f.options[f.partOf(u).Option][0] != u.Part {
		return false
	}
	return !f.differsByOption(u.Part, startsDiffer)
}

// hasNeed reports whether a part has one of another's needs. In parts of the same
// shape its position counts too, since Kim and Lee may swap their two posts.
func hasNeed(part, other *schedule.Part, need int) bool {
	isSame := func(own schedule.Need) bool { return slices.Equal(own.Resources, other.Needs[need].Resources) }
	if len(part.Needs) == len(other.Needs) {
		return isSame(part.Needs[need])
	}
	return slices.ContainsFunc(part.Needs, isSame)
}

// repeatsName reports whether an earlier need of a use's part is for the same thing in another week or term.
func (f *form) repeatsName(u schedule.Use) bool {
	own := f.needOf(u).Resources[0]
	for _, need := range f.partOf(u).Needs[:u.Need] {
		other := need.Resources[0]
		if other == own || isChoice(f.Schedule, need) || f.Resources[other].Kind != f.Resources[own].Kind {
			continue
		}
		if value.Key(f.Resources[other].Name) == value.Key(f.Resources[own].Name) {
			return true
		}
	}
	return false
}

// tellsOptionByStart reports whether a part has a time that another option does not share.
func (f *form) tellsOptionByStart(p int) bool {
	part := &f.request.Parts[p]
	return part.Option > 0 && firstSpan(part) != schedule.Always && f.differsByOption(p, startsDiffer)
}

func startsDiffer(own, other *schedule.Part) bool { return firstSpan(own) != firstSpan(other) }

func firstSpan(part *schedule.Part) schedule.Span {
	if len(part.Spans) == 0 {
		return schedule.Always
	}
	return part.Spans[0]
}

// differsByOption compares a part of an option with its counterpart in each option: the first part with the first, and so on.
func (f *form) differsByOption(p int, differ func(own, other *schedule.Part) bool) bool {
	own := &f.request.Parts[p]
	position := slices.Index(f.options[own.Option], p)
	for _, parts := range f.options[1:] {
		if position >= len(parts) || differ(own, &f.request.Parts[parts[position]]) {
			return true
		}
	}
	return false
}
