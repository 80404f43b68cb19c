package timetable

import (
	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/prove"
)

// List returns a whole problem as an integer program, and the placement that each column stands for.
// It reports false if the rows would have more entries than are allowed.
//
// There is a column for every way that fits by itself, lower limits aside, whatever its weight. No job counts as fixed.
// A lower limit is a row with its amounts and its capacity as they were given, so the program is not always one
// that package prove can solve. Rows that nothing could break are left out, and costs play no part.
func List(p *Problem, mostEntries int) (program *prove.Program, columns []Placement, ok bool) {
	isLimit, unclaimed := p.findLimits()
	l := newCompiler(p, isLimit).compile(p.allJobs()).list(signed, mostEntries)
	if l == nil {
		return nil, nil, false
	}
	l.Limits = append(l.Limits, unclaimed...)
	for column := range l.columnJobs {
		columns = append(columns, l.placement(column))
	}
	return &l.Program, columns, true
}

func (p *Problem) allJobs() []int32 {
	jobs := make([]int32, len(p.Jobs))
	for j := range jobs {
		jobs[j] = int32(j)
	}
	return jobs
}

// A listing is a board as an integer program, with a column for each way of each job.
type listing struct {
	prove.Program
	// columnJobs has the job of each column, or absent, and columnPicks has its way.
	columnJobs  []int32
	columnPicks graph.Lists
	// bonuses is what a solution weighs here beyond its timetable. One that has no shortfall weighs leastFeasible or more.
	bonuses, leastFeasible int64
	// isInfeasible is set if some complemented row is broken whatever is chosen.
	isInfeasible bool
}

func (l *listing) placement(column int) Placement {
	return Placement{Job: int(l.columnJobs[column]), Picks: l.columnPicks.At(column)}
}

func (l *listing) placements(columns []int32) (placements []Placement) {
	for _, column := range columns {
		if l.columnJobs[column] != absent {
			placements = append(placements, l.placement(int(column)))
		}
	}
	return placements
}

// listingSize estimates the columns of a listing, and the cells in them.
func (b *board) listingSize() (ways, cells float64) {
	for i := range b.jobs {
		ownWays, cellsPerWay := 1.0, 0.0
		for _, p := range b.jobs[i].parts {
			ownWays *= float64(p.starts)
			for _, options := range p.needs {
				ownWays *= float64(len(options))
				for _, c := range options[0].claims {
					first, _ := c.shape.at(0)
					cellsPerWay += float64(len(first))
				}
			}
		}
		ways += ownWays
		cells += float64(ownWays * cellsPerWay)
	}
	return ways, cells
}

// A lister fills a listing.
type lister struct {
	fitter
	*listing
	form limitForm
	// bonus is added to each column of a group that can give room.
	bonus int64
	// takings and entries have what the columns take of each track and of each limit, in the order of the columns.
	takings map[*track][]taking
	entries map[*limit][]entry
	// way is the picks that are being listed.
	way []int32

	// rows has the columns of each row, and amounts has an amount for each of its items.
	rows    graph.Lists
	amounts []int64
	// rowOfHash finds an earlier row that a new one may repeat.
	rowOfHash map[uint64]int
}

// list returns the board as a program, or nil if it would have more entries than are allowed. Only fixed jobs may be placed.
func (b *board) list(form limitForm, mostEntries int) *listing {
	l := &lister{
		fitter:    fitter{board: b},
		listing:   &listing{},
		form:      form,
		takings:   map[*track][]taking{},
		entries:   map[*limit][]entry{},
		rowOfHash: map[uint64]int{},
	}
	if form == complemented {
		l.chooseBonus()
	}
	for g := range int32(len(b.groups)) {
		if !b.isLocked(g) {
			l.addGroup(g)
		}
	}
	if !l.addTrackRows(mostEntries) || !l.addLimitRows(mostEntries) {
		return nil
	}
	l.transpose()
	return l.listing
}

// addGroup adds a column for each way of each of a group's jobs. The prover gets none that could not add weight.
func (l *lister) addGroup(groupNumber int32) {
	g, bonus := l.groups[groupNumber], int64(0)
	if l.form == complemented && l.canGive(g) {
		bonus = l.bonus
	}
	for number := g.first; number < g.last; number++ {
		j := &l.jobs[number]
		if l.form != signed && j.weight+bonus <= 0 {
			continue
		}
		l.way = append(l.way[:0], make([]int32, len(j.picks))...)
		for hasWay := true; hasWay; hasWay = j.nextWay(l.way) {
			if l.fitAt(j, l.way) {
				l.addColumn(groupNumber, number, j.weight+bonus, l.way)
				l.addTakings(j, l.way)
				l.addEntries(j, l.way)
			}
		}
	}
	if bonus > 0 {
		l.addColumn(groupNumber, absent, bonus, nil)
	}
}

// nextWay moves picks on to the job's next way, as an odometer does, and reports whether there is one.
func (j *job) nextWay(picks []int32) bool {
	for _, p := range j.parts {
		picks[p.startAt]++
		if picks[p.startAt] < p.starts {
			return true
		}
		picks[p.startAt] = 0
		for n, options := range p.needs {
			at := p.optionAt(n)
			picks[at]++
			if int(picks[at]) < len(options) {
				return true
			}
			picks[at] = 0
		}
	}
	return false
}

func (l *lister) addColumn(group, job int32, weight int64, picks []int32) {
	l.Weights = append(l.Weights, weight)
	l.Groups = append(l.Groups, group)
	l.columnJobs = append(l.columnJobs, job)
	l.columnPicks.Add(picks...)
}

// A taking is what one column takes of one track.
type taking struct {
	column int32
	cell
}

// addTakings notes what the newest column takes of the tracks, given its job and its picks.
func (l *lister) addTakings(j *job, picks []int32) {
	column := int32(len(l.Weights) - 1)
	j.claimsAt(picks, func(c claim, start int32) {
		cells, shift := c.shape.at(start)
		takings := l.takings[c.track]
		for _, own := range cells {
			takings = append(takings, taking{column: column, cell: own.shifted(shift)})
		}
		l.takings[c.track] = takings
	})
}

// An entry is what one column takes of one limit.
type entry struct {
	column int32
	amount int64
}

// addEntries notes what the newest column takes of the limits, given its job and its picks.
func (l *lister) addEntries(j *job, picks []int32) {
	column := int32(len(l.Weights) - 1)
	for i := range j.terms {
		t := &j.terms[i]
		if !t.appliesTo(picks) {
			continue
		}
		entries := l.entries[t.limit]
		if last := len(entries) - 1; last >= 0 && entries[last].column == column {
			entries[last].amount += t.amount
		} else {
			l.entries[t.limit] = append(entries, entry{column: column, amount: t.amount})
		}
	}
}
