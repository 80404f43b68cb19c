package timetable

import "slices"

// The prover knows only rows whose amounts are above zero, so a lower limit is restated for it. Each group
// that can give room gets one more column, which stands for the group's absence. All of the group's columns
// get a bonus that outweighs everything else, so the best solution takes exactly one of them if it can.
// Adding one number to all of their amounts in a row, and to its limit, then changes nothing,
// and that number is chosen so that no amount stays below zero.

// absent is the job of a column that stands for a group with no job placed.
const absent = -1

// A limitForm says how a listing states the lower limits.
type limitForm int

const (
	// signed rows have the amounts and limits as they were given.
	signed limitForm = iota
	// complemented rows are restated for the prover.
	complemented
	// omitted rows are left out, which relaxes the problem. That is for weights that leave no room for the bonuses.
	omitted
)

// canGive reports whether a job of a group has a way that gives room.
func (b *board) canGive(g group) bool {
	for number := g.first; number < g.last; number++ {
		if slices.ContainsFunc(b.jobs[number].terms, func(t term) bool { return t.amount < 0 }) {
			return true
		}
	}
	return false
}

// chooseBonus sets the bonus of a listing for the prover, or omits the limits if the weights would overflow.
func (l *lister) chooseBonus() {
	const mostTotal = 1 << 61
	var heaviest, lightest, givers int64
	for number, g := range l.groups {
		if l.isLocked(int32(number)) {
			continue
		}
		var most, least int64
		for _, j := range l.jobs[g.first:g.last] {
			most = max(most, j.weight)
			least = min(least, j.weight)
		}
		heaviest += most
		lightest += least
		if l.canGive(g) {
			givers++
		}
	}
	if (float64(heaviest)-float64(lightest)+1)*float64(givers+1) > mostTotal {
		l.form = omitted
		return
	}
	l.bonus = heaviest - lightest + 1
	l.bonuses = l.bonus * givers
	l.leastFeasible = l.bonuses + lightest
}

// complement restates the entries and the room of a limit's row, so that no amount is below zero.
func (l *lister) complement(given []entry, room int64) ([]entry, int64) {
	var entries []entry
	for rest := given; len(rest) > 0; {
		g := l.Groups[rest[0].column]
		count, shift := 0, int64(0)
		for count < len(rest) && l.Groups[rest[count].column] == g {
			shift = max(shift, -rest[count].amount)
			count++
		}
		entries = l.appendShifted(entries, rest[:count], shift)
		room += shift
		rest = rest[count:]
	}
	return entries, room
}

// appendShifted appends the entries of one group with a number added to the amount of each of the group's columns.
func (l *lister) appendShifted(entries, own []entry, shift int64) []entry {
	if shift == 0 {
		return append(entries, own...)
	}
	g := l.Groups[own[0].column]
	first, _ := slices.BinarySearch(l.Groups, g)
	for column := first; column < len(l.Groups) && l.Groups[column] == g; column++ {
		amount := shift
		if len(own) > 0 && int(own[0].column) == column {
			amount += own[0].amount
			own = own[1:]
		}
		if amount > 0 {
			entries = append(entries, entry{column: int32(column), amount: amount})
		}
	}
	return entries
}
