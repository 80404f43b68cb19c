package timetable

import (
	"cmp"
	"iter"
	"slices"
)

// A lister appends the entries of one row at a time. That row is open until it is kept or dropped.

// addTrackRows adds a row for each busiest moment of each track. It reports false if the rows pass some number of entries.
func (l *lister) addTrackRows(mostEntries int) bool {
	for _, t := range l.tracks {
		for room, takings := range t.busiestSlots(l.takings[t]) {
			first := len(l.rows.Items)
			l.appendTakings(takings, t)
			if !l.canBreak(first, room) || l.isRepeat(first, room) {
				l.dropRow(first)
				continue
			}
			l.keepRow(room)
			if len(l.rows.Items) > mostEntries {
				return false
			}
		}
	}
	return true
}

// addLimitRows adds a row for each lower limit. It reports false if the rows pass some number of entries.
func (l *lister) addLimitRows(mostEntries int) bool {
	if l.form == omitted {
		return true
	}
	for _, of := range l.limits {
		entries, room := l.entries[of], of.room
		if l.form == complemented {
			entries, room = l.complement(entries, room)
			l.isInfeasible = l.isInfeasible || room < 0
		}
		first := len(l.rows.Items)
		for _, e := range entries {
			l.appendEntry(e.column, e.amount)
		}
		if !l.canBreak(first, room) {
			l.dropRow(first)
			continue
		}
		l.keepRow(room)
		if len(l.rows.Items) > mostEntries {
			return false
		}
	}
	return true
}

func (l *lister) appendEntry(column int32, amount int64) {
	l.rows.Items = append(l.rows.Items, column)
	l.amounts = append(l.amounts, amount)
}

func (l *lister) keepRow(room int64) {
	l.rows.Close()
	l.Limits = append(l.Limits, room)
}

// dropRow drops the open row, whose entries begin at first.
func (l *lister) dropRow(first int) {
	l.rows.Items = l.rows.Items[:first]
	l.amounts = l.amounts[:first]
}

// busiestSlots yields the room in a slot and the takings that cover it. It passes over each
// slot whose row would follow from that of a neighbour with no more room and no fewer takings.
func (t *track) busiestSlots(takings []taking) iter.Seq2[int64, []taking] {
	return func(yield func(int64, []taking) bool) {
		slices.SortStableFunc(takings, func(a, b taking) int { return cmp.Compare(a.lo, b.lo) })
		var active []taking
		for len(takings) > 0 {
			from := takings[0].lo
			active = withoutEnded(active, from)
			firstEnd := takings[0].hi
			for _, a := range active {
				firstEnd = min(firstEnd, a.hi)
			}
			// Takings join the row until one of them ends, or until fixed jobs change the room.
			for len(takings) > 0 && takings[0].lo < firstEnd && t.hasEvenRoom(from, takings[0].lo+1) {
				active = append(active, takings[0])
				firstEnd = min(firstEnd, takings[0].hi)
				takings = takings[1:]
			}
			slot := active[len(active)-1].lo
			if !yield(t.roomIn(slot), active) {
				return
			}
			if !t.adds() {
				continue
			}
			// Before the next taking begins, each slot in which fixed jobs leave less room needs a row too.
			until := t.family.slots()
			if len(takings) > 0 {
				until = takings[0].lo
			}
			for later := slot + 1; later < until && len(active) > 0; later++ {
				if t.free[later] >= t.free[later-1] {
					continue
				}
				active = withoutEnded(active, later)
				if !yield(t.free[later], active) {
					return
				}
			}
		}
	}
}

// withoutEnded deletes the takings that end before a slot.
func withoutEnded(takings []taking, slot int32) []taking {
	return slices.DeleteFunc(takings, func(a taking) bool { return a.hi <= slot })
}

// roomIn returns the room in a slot that some column takes.
func (t *track) roomIn(slot int32) int64 {
	if !t.adds() {
		return 1
	}
	return t.free[slot]
}

func (t *track) hasEvenRoom(lo, hi int32) bool {
	return !t.adds() || !slices.ContainsFunc(t.free[lo:hi], func(free int64) bool { return free != t.free[lo] })
}

// appendTakings adds each column to the open row once, in order, with all that it takes of a track.
func (l *lister) appendTakings(takings []taking, t *track) {
	sorted := slices.Clone(takings)
	slices.SortFunc(sorted, func(a, b taking) int { return cmp.Compare(a.column, b.column) })
	for i, own := range sorted {
		if i == 0 || own.column != sorted[i-1].column {
			l.appendEntry(own.column, own.amount)
		} else if t.adds() {
			l.amounts[len(l.amounts)-1] += own.amount
		}
	}
}

// canBreak reports whether the open row, from first on, could take more than some room with at most one column of each group.
func (l *lister) canBreak(first int, room int64) bool {
	columns, amounts := l.rows.Items[first:], l.amounts[first:]
	mostOfGroup := int64(0)
	for i, column := range columns {
		if i > 0 && l.Groups[column] != l.Groups[columns[i-1]] {
			room -= mostOfGroup
			mostOfGroup = 0
		}
		mostOfGroup = max(mostOfGroup, amounts[i])
		if mostOfGroup > room {
			return true
		}
	}
	return room < 0
}

// isRepeat reports whether the open row, from first on, equals an earlier one, as the weeks of a series do.
// If not, it remembers the row, which must then be kept.
func (l *lister) isRepeat(first int, room int64) bool {
	columns, amounts := l.rows.Items[first:], l.amounts[first:]
	hash := uint64(room)
	for _, column := range columns {
		hash = (hash ^ uint64(column)) * goldenRatio
	}
	if row, isKnown := l.rowOfHash[hash]; isKnown && l.Limits[row] == room {
		itsAmounts := l.amounts[l.rows.Starts[row]:l.rows.Starts[row+1]]
		if slices.Equal(l.rows.At(row), columns) && slices.Equal(itsAmounts, amounts) {
			return true
		}
	}
	l.rowOfHash[hash] = l.rows.Len()
	return false
}

// transpose stores the rows by column, as a program has them. It leaves out the amounts if all of them are 1.
func (l *lister) transpose() {
	l.Columns = l.rows.Transpose(len(l.Weights))
	if !slices.ContainsFunc(l.amounts, func(amount int64) bool { return amount != 1 }) {
		return
	}
	l.Amounts = make([]int64, len(l.amounts))
	next := slices.Clone(l.Columns.Starts)
	for i, column := range l.rows.Items {
		l.Amounts[next[column]] = l.amounts[i]
		next[column]++
	}
}
