package timetable

import (
	"cmp"
	"iter"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
	"github.com/packsheet/packsheet/solve/internal/prove"
)

// A listing is a board as an integer program, with a column for each way of each job.
type listing struct {
	prove.Program
	jobs  []int32
	picks graph.Lists
	// bonuses is what a solution weighs here beyond its timetable. One that has no shortfall weighs leastFeasible or more.
	bonuses, leastFeasible int64
	// isInfeasible is set if some limit is short whatever is chosen.
	isInfeasible bool
}

// size estimates a listing: its columns, and the cells in them.
func (b *board) size() (ways, cells float64) {
	for i := range b.jobs {
		own, each := 1.0, 0.0
		for _, p := range b.jobs[i].parts {
			own *= float64(p.starts)
			for _, options := range p.needs {
				own *= float64(len(options))
				for _, c := range options[0].claims {
					first, _ := c.shape.at(0)
					each += float64(len(first))
				}
			}
		}
		ways, cells = ways+own, cells+float64(own*each)
	}
	return ways, cells
}

// A taking is what one column takes of one track.
type taking struct {
	column int32
	cell
}

// lister fills a listing. Only the board's fixed jobs may be placed meanwhile.
type lister struct {
	fitter
	*listing
	takings map[*track][]taking
	own     []int32
	entries map[*limit][]entry
	form    limitForm
	bonus   int64
}

// list returns the board as a program, or nil if it would have more entries than are allowed.
func (b *board) list(form limitForm, mostEntries int) *listing {
	l := &lister{fitter: fitter{board: b}, listing: &listing{}, takings: map[*track][]taking{}, entries: map[*limit][]entry{}, form: form}
	if form == complemented {
		l.chooseBonus()
	}
	for g := range int32(len(b.groups)) {
		if !b.isLocked(g) {
			l.addGroup(g)
		}
	}
	var rows graph.Lists
	var amounts []int64
	seen := map[uint64]int{}
	for _, t := range b.tracks {
		for limit, members := range t.crowds(l.takings[t]) {
			first := len(rows.Items)
			rows.Items, amounts = l.appendRow(rows.Items, amounts, members, t)
			if !l.binds(rows.Items[first:], amounts[first:], limit) || isRepeat(seen, &rows, amounts, l.Limits, first, limit) {
				rows.Items, amounts = rows.Items[:first], amounts[:first]
				continue
			}
			rows.Close()
			l.Limits = append(l.Limits, limit)
			if len(rows.Items) > mostEntries {
				return nil
			}
		}
	}
	for _, of := range b.limits {
		if l.form == omitted {
			break
		}
		entries, room := l.limitRow(of)
		first := len(rows.Items)
		for _, e := range entries {
			rows.Items, amounts = append(rows.Items, e.column), append(amounts, e.amount)
		}
		l.isInfeasible = l.isInfeasible || room < 0 && l.form == complemented
		if room >= 0 && !l.binds(rows.Items[first:], amounts[first:], room) {
			rows.Items, amounts = rows.Items[:first], amounts[:first]
			continue
		}
		rows.Close()
		l.Limits = append(l.Limits, room)
		if len(rows.Items) > mostEntries {
			return nil
		}
	}
	l.transpose(&rows, amounts)
	return l.listing
}

// addGroup adds a column for each way of each of a group's jobs. The prover gets none that could only lose weight.
func (l *lister) addGroup(number int32) {
	g, bonus := l.groups[number], int64(0)
	if l.form == complemented && l.canGive(g) {
		bonus = l.bonus
	}
	for number := g.first; number < g.last; number++ {
		j := &l.board.jobs[number]
		if l.form != signed && j.weight+bonus <= 0 {
			continue
		}
		l.own = append(l.own[:0], make([]int32, len(j.picks))...)
		for more := true; more; more = j.next(l.own) {
			if l.allows(j, l.own) {
				l.addColumn(number, bonus)
			}
		}
	}
	if bonus > 0 {
		l.Weights = append(l.Weights, bonus)
		l.Groups = append(l.Groups, number)
		l.jobs = append(l.jobs, absent)
		l.picks.Add()
	}
}

// next moves picks on to the job's next way, and reports whether there is one.
func (j *job) next(picks []int32) bool {
	for _, p := range j.parts {
		picks[p.at]++
		if picks[p.at] < p.starts {
			return true
		}
		picks[p.at] = 0
		for n, options := range p.needs {
			at := int(p.at) + 1 + n
			picks[at]++
			if int(picks[at]) < len(options) {
				return true
			}
			picks[at] = 0
		}
	}
	return false
}

func (l *lister) addColumn(number int32, bonus int64) {
	j, column := &l.board.jobs[number], int32(len(l.Weights))
	l.Weights, l.Groups, l.jobs = append(l.Weights, j.weight+bonus), append(l.Groups, j.group), append(l.jobs, number)
	l.picks.Add(l.own...)
	l.addEntries(j, l.own)
	j.claimsAt(l.own, func(c claim, start int32) {
		cells, shift := c.shape.at(start)
		list := l.takings[c.track]
		for _, own := range cells {
			list = append(list, taking{column, cell{own.lo + shift, own.hi + shift, own.amount}})
		}
		l.takings[c.track] = list
	})
}

// crowds yields the room in a slot with what may take it, for the slots that no neighbour makes redundant.
func (t *track) crowds(takings []taking) iter.Seq2[int64, []taking] {
	return func(yield func(int64, []taking) bool) {
		slices.SortStableFunc(takings, func(a, b taking) int { return cmp.Compare(a.lo, b.lo) })
		var active []taking
		for len(takings) > 0 {
			from := takings[0].lo
			active = slices.DeleteFunc(active, func(a taking) bool { return a.hi <= from })
			firstEnd := takings[0].hi
			for _, a := range active {
				firstEnd = min(firstEnd, a.hi)
			}
			// Fixed jobs leave uneven room, and then each slot counts by itself.
			for len(takings) > 0 && takings[0].lo < firstEnd && t.isEven(from, takings[0].lo+1) {
				active, firstEnd, takings = append(active, takings[0]), min(firstEnd, takings[0].hi), takings[1:]
			}
			slot, until := active[len(active)-1].lo, t.family.slots()
			if len(takings) > 0 {
				until = takings[0].lo
			}
			if !yield(t.room(slot), active) {
				return
			}
			for slot++; slot < until && t.free != nil && len(active) > 0; slot++ {
				if t.free[slot] < t.free[slot-1] {
					active = slices.DeleteFunc(active, func(a taking) bool { return a.hi <= slot })
					if !yield(t.free[slot], active) {
						return
					}
				}
			}
		}
	}
}

func (t *track) room(slot int32) int64 {
	if t.free == nil {
		return 1
	}
	return t.free[slot]
}

func (t *track) isEven(lo, hi int32) bool {
	return t.free == nil || !slices.ContainsFunc(t.free[lo:hi], func(free int64) bool { return free != t.free[lo] })
}

// appendRow adds each column once, in order, with all that it takes.
func (l *lister) appendRow(columns []int32, amounts []int64, members []taking, t *track) ([]int32, []int64) {
	sorted := slices.Clone(members)
	slices.SortFunc(sorted, func(a, b taking) int { return cmp.Compare(a.column, b.column) })
	for i, m := range sorted {
		if i == 0 || m.column != sorted[i-1].column {
			columns, amounts = append(columns, m.column), append(amounts, m.amount)
		} else if t.free != nil {
			amounts[len(amounts)-1] += m.amount
		}
	}
	return columns, amounts
}

// binds reports whether a row could be overfilled, with one column of each group.
func (l *lister) binds(columns []int32, amounts []int64, limit int64) bool {
	most := int64(0)
	for i, column := range columns {
		if i > 0 && l.Groups[column] != l.Groups[columns[i-1]] {
			limit, most = limit-most, 0
		}
		most = max(most, amounts[i])
		if most > limit {
			return true
		}
	}
	return false
}

// isRepeat reports whether the open row, from first on, stands there already, as the weeks of a series do.
func isRepeat(seen map[uint64]int, rows *graph.Lists, amounts, limits []int64, first int, limit int64) bool {
	hash := uint64(limit)
	for _, column := range rows.Items[first:] {
		hash = (hash ^ uint64(column)) * 0x9e3779b97f4a7c15
	}
	row, known := seen[hash]
	if known && limits[row] == limit && slices.Equal(rows.At(row), rows.Items[first:]) && slices.Equal(amounts[rows.Starts[row]:rows.Starts[row+1]], amounts[first:]) {
		return true
	}
	seen[hash] = rows.Len()
	return false
}

func (l *lister) transpose(rows *graph.Lists, amounts []int64) {
	l.Columns = rows.Transpose(len(l.Weights))
	if !slices.ContainsFunc(amounts, func(amount int64) bool { return amount != 1 }) {
		return
	}
	l.Amounts = make([]int64, len(amounts))
	next := slices.Clone(l.Columns.Starts)
	for i, column := range rows.Items {
		l.Amounts[next[column]] = amounts[i]
		next[column]++
	}
}

func (l *listing) placements(columns []int32) []Placement {
	var placements []Placement
	for _, column := range columns {
		if l.jobs[column] != absent {
			placements = append(placements, Placement{int(l.jobs[column]), l.picks.At(int(column))})
		}
	}
	return placements
}

func (p *Problem) allJobs() []int32 {
	jobs := make([]int32, len(p.Jobs))
	for j := range jobs {
		jobs[j] = int32(j)
	}
	return jobs
}

// List returns a whole problem as a program, and the placement that each column stands for; ok is false if it is too large.
func List(p *Problem, mostEntries int) (program *prove.Program, columns []Placement, ok bool) {
	isLimit, unclaimed := p.findLimits()
	l := newCompiler(p, isLimit).compile(p.allJobs()).list(signed, mostEntries)
	if l == nil {
		return nil, nil, false
	}
	l.Limits = append(l.Limits, unclaimed...)
	for column, job := range l.jobs {
		columns = append(columns, Placement{int(job), l.picks.At(column)})
	}
	return &l.Program, columns, true
}
