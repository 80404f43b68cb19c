package schedule

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// A Program is a schedule as an integer program, which holds every rule: choose columns of the greatest weight within the rows.
type Program struct {
	// Weights has an entry for each column, all at one scale. A column is one way to grant a request, or a bundle of them.
	Weights []solve.Decimal
	Rows    []Row

	tracks  *tracks
	columns []timetable.Placement
}

// A Row caps what the chosen columns take of something.
type Row struct {
	// Columns is in ascending order, and Amounts has what each of them takes.
	Columns []int32
	Amounts []int64
	Most    int64
	// IsExact makes Most the least as well. It holds a pin.
	IsExact bool
}

// Program returns the schedule as an integer program, or a [*SizeError] or a [*PinError]. The units of a pool are one row, and an earlier plan plays no part.
func (s *Schedule) Program(most Size) (*Program, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	bare, most := *s, most.withDefaults()
	bare.Earlier = nil
	t := newTracks(newLayout(&bare))
	own, err := t.ownWeights()
	if err != nil {
		return nil, err
	}
	if _, err := t.pose(func(r int) (variants []variant) {
		for option := range s.Requests[r].Options() {
			variants = append(variants, variant{member: member{request: r, option: option}, weight: 1})
		}
		return variants
	}, nil); err != nil {
		return nil, err
	}
	if err := t.checkJobs(most); err != nil {
		return nil, err
	}
	listed, columns, ok := timetable.List(&t.Problem, int(min(most.Members, math.MaxInt32)))
	if !ok {
		return nil, &SizeError{Passed: Size{Members: most.Members}}
	}
	p := &Program{Weights: make([]solve.Decimal, len(columns)), Rows: make([]Row, len(listed.Limits)), tracks: t, columns: columns}
	for i, limit := range listed.Limits {
		p.Rows[i].Most = limit
	}
	for column, placed := range columns {
		p.Weights[column].Scale = own.Scale()
		for _, m := range t.members[placed.Job] {
			p.Weights[column].Units += own.of(m.request, m.option)
		}
		for i, row := range listed.Columns.At(column) {
			amount := int64(1)
			if listed.Amounts != nil {
				amount = listed.Amounts[int(listed.Columns.Starts[column])+i]
			}
			p.Rows[row].Columns, p.Rows[row].Amounts = append(p.Rows[row].Columns, int32(column)), append(p.Rows[row].Amounts, amount)
		}
	}
	return p, p.addChoices(listed.Groups)
}

// checkJobs refuses more ways than are allowed.
func (t *tracks) checkJobs(most Size) error {
	ways, total := map[int]int{}, int64(0)
	for j, job := range t.Jobs {
		count := int64(1)
		for _, part := range job.Parts {
			count = min(count*int64(part.Starts), math.MaxInt32)
			for _, options := range part.Needs {
				count = min(count*int64(len(options)), math.MaxInt32)
			}
		}
		if count > 1 {
			ways[t.members[j][0].request] += int(count)
			total += count
		}
	}
	if total <= most.Ways {
		return nil
	}
	failure := &SizeError{Passed: Size{Ways: most.Ways}}
	for _, r := range slices.Sorted(maps.Keys(ways)) {
		failure.Open = append(failure.Open, OpenRequest{r, ways[r]})
	}
	slices.SortStableFunc(failure.Open, func(a, b OpenRequest) int { return cmp.Compare(b.Ways, a.Ways) })
	return failure
}

// addChoices adds a row for each group of columns, and for each pin.
func (p *Program) addChoices(groups []int32) error {
	t, byRequest := p.tracks, map[int][]int32{}
	add := func(columns []int32, isExact bool) {
		p.Rows = append(p.Rows, Row{Columns: columns, Amounts: slices.Repeat([]int64{1}, len(columns)), Most: 1, IsExact: isExact})
	}
	var same []int32
	for column, placed := range p.columns {
		same = append(same, int32(column))
		if column+1 == len(groups) || groups[column+1] != groups[column] {
			if len(same) > 1 {
				add(same, false)
			}
			same = nil
		}
		for _, m := range t.members[placed.Job] {
			if t.Requests[m.request].Pin == Must {
				byRequest[m.request] = append(byRequest[m.request], int32(column))
			}
		}
	}
	failure := &PinError{}
	for r := range t.Requests {
		if byRequest[r] != nil {
			add(byRequest[r], true)
		} else if t.Requests[r].Pin == Must && t.Requests[r].Skipped == "" {
			failure.Broken = append(failure.Broken, BrokenPin{r, t.holdersOf(nil).reason(r)})
		}
	}
	if failure.Broken != nil {
		return failure
	}
	return nil
}

// Column yields the requests that a column grants, with their uses. The units of a pool are not numbered yet.
func (p *Program) Column(column int) iter.Seq2[int, []Use] {
	return func(yield func(int, []Use) bool) {
		more := true
		p.tracks.grant(p.columns[column], func(m member, uses []Use) {
			for i := range uses {
				if resource := &p.tracks.Resources[uses[i].Resource]; resource.Bulk || resource.isNumbered() && !p.tracks.byUnit[uses[i].Resource] {
					uses[i].Unit = AllUnits
				}
			}
			more = more && yield(m.request, uses)
		})
	}
}

// Placements returns what some columns stand for, such as another solver's answer, for [Schedule.Verify] and [Schedule.PlanOf].
func (p *Program) Placements(columns []int) []Placement {
	found := make([]timetable.Placement, len(columns))
	for i, column := range columns {
		found[i] = p.columns[column]
	}
	return p.tracks.placements(found)
}
