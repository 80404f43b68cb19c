package schedule

import (
	"iter"
	"maps"
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/internal/prove"
	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// A Program is a schedule as an integer program, which holds every rule: choose columns of the greatest weight within the rows.
type Program struct {
	// Weights has an entry for each column, all at one scale. A column is one way to grant a request, or a bundle of them.
	Weights []solve.Decimal
	Rows    []Row

	jobs    *jobList
	columns []timetable.Placement
}

// A Row caps what the chosen columns take of something.
type Row struct {
	// Columns is in ascending order, and Amounts has what each of them takes.
	// Only under Schedule.Rules may an amount, or Most, be below zero.
	Columns []int32
	Amounts []int64
	Most    int64
	// IsExact makes Most the least as well. It holds a pin.
	IsExact bool
}

// Program returns the schedule as an integer program, or a [*SizeError] or a [*PinError]. The units of a pool are one row, and an earlier plan plays no part.
func (s *Schedule) Program(most Size) (*Program, error) {
	most = most.withDefaults()
	jobs, own, err := s.plainJobs()
	if err != nil {
		return nil, err
	}
	if err := jobs.checkSize(most); err != nil {
		return nil, err
	}
	listed, columns, ok := timetable.List(&jobs.problem, int(min(most.Members, math.MaxInt32)))
	if !ok {
		return nil, &SizeError{Passed: Size{Members: most.Members}}
	}
	p := &Program{Weights: make([]solve.Decimal, len(columns)), jobs: jobs, columns: columns}
	for column, placed := range columns {
		p.Weights[column] = solve.Decimal{Units: own.ofMembers(jobs.members[placed.Job]), Scale: own.Scale()}
	}
	p.addLimits(listed)
	if slices.ContainsFunc(p.Rows, func(row Row) bool { return row.Columns == nil && row.Most < 0 }) {
		return nil, errShort
	}
	p.addGroups(listed.Groups)
	return p, p.addPins()
}

// plainJobs returns a job for each option of each request, with no regard to an earlier plan, and the requests' weights.
func (s *Schedule) plainJobs() (*jobList, weights, error) {
	if err := s.Validate(); err != nil {
		return nil, weights{}, err
	}
	fresh := *s
	fresh.Earlier = nil
	own, err := fresh.ownWeights()
	if err != nil {
		return nil, own, err
	}
	jobs := newJobList(newLayout(&fresh))
	return jobs, own, jobs.addPlain()
}

func (w weights) ofMembers(members []member) (units int64) {
	for _, m := range members {
		units += w.of(m.request, m.option)
	}
	return units
}

// checkSize refuses more ways than are allowed.
func (l *jobList) checkSize(most Size) error {
	waysOf := map[int]int{}
	total := int64(0)
	for j, job := range l.problem.Jobs {
		count := int64(1)
		for _, part := range job.Parts {
			count = min(count*int64(part.Starts), manyWays)
			for _, options := range part.Needs {
				count = min(count*int64(len(options)), manyWays)
			}
		}
		if count > 1 {
			waysOf[l.members[j][0].request] += int(count)
			total += count
		}
	}
	if total <= most.Ways {
		return nil
	}
	var open []OpenRequest
	for _, r := range slices.Sorted(maps.Keys(waysOf)) {
		open = append(open, OpenRequest{Request: r, Ways: waysOf[r]})
	}
	return tooManyWays(Size{Ways: most.Ways}, open)
}

// addLimits adds the rows of the tracks, which the listing has by column.
func (p *Program) addLimits(listed *prove.Program) {
	p.Rows = make([]Row, len(listed.Limits))
	for i, limit := range listed.Limits {
		p.Rows[i].Most = limit
	}
	for column := range p.columns {
		for i, number := range listed.Columns.At(column) {
			amount := int64(1)
			if listed.Amounts != nil {
				amount = listed.Amounts[int(listed.Columns.Starts[column])+i]
			}
			row := &p.Rows[number]
			row.Columns = append(row.Columns, int32(column))
			row.Amounts = append(row.Amounts, amount)
		}
	}
}

func oneOf(columns []int32) Row {
	return Row{Columns: columns, Amounts: slices.Repeat([]int64{1}, len(columns)), Most: 1}
}

// addGroups adds a row for each group that has several columns. Those of one group stand together.
func (p *Program) addGroups(groups []int32) {
	var same []int32
	for column, group := range groups {
		same = append(same, int32(column))
		if isLast := column+1 == len(groups) || groups[column+1] != group; !isLast {
			continue
		}
		if len(same) > 1 {
			p.Rows = append(p.Rows, oneOf(same))
		}
		same = nil
	}
}

// addPins adds a row for each request that is pinned as must.
func (p *Program) addPins() error {
	columnsOf := map[int][]int32{}
	for column, placed := range p.columns {
		for _, m := range p.jobs.members[placed.Job] {
			if p.jobs.Requests[m.request].isMust() {
				columnsOf[m.request] = append(columnsOf[m.request], int32(column))
			}
		}
	}
	var broken []int
	for r := range p.jobs.Requests {
		if columnsOf[r] != nil {
			row := oneOf(columnsOf[r])
			row.IsExact = true
			p.Rows = append(p.Rows, row)
		} else if p.jobs.Requests[r].isMust() {
			broken = append(broken, r)
		}
	}
	if broken != nil {
		return p.jobs.newJudge().pinError(broken, false)
	}
	return nil
}

// Column yields the requests that a column grants, with their uses. The units of a pool are not numbered yet.
func (p *Program) Column(column int) iter.Seq2[int, []Use] {
	return func(yield func(int, []Use) bool) {
		for request, uses := range p.jobs.granted(p.columns[column]) {
			for i, u := range uses {
				if p.jobs.Resources[u.Resource].isPool() && !p.jobs.byUnit[u.Resource] {
					uses[i].Unit = AllUnits
				}
			}
			if !yield(request, uses) {
				return
			}
		}
	}
}

// Placements returns what some columns stand for, such as another solver's answer, for [Schedule.Verify] and [Schedule.PlanOf].
func (p *Program) Placements(columns []int) []Placement {
	found := make([]timetable.Placement, len(columns))
	for i, column := range columns {
		found[i] = p.columns[column]
	}
	return p.jobs.placements(found)
}
