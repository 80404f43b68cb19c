package grids

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// A line is a row or a column of a grid, with what its labels say.
type line struct {
	// at is the row's index or the column.
	at int
	hours
	day, period, name        string
	dayRef, timeRef, nameRef string
	// unread is a label that should have been a time or a day.
	unread string
	// continues is set if the line has no labels but those of the one before.
	continues bool
}

// An axis is the lines of one direction.
type axis struct {
	lines []line
	// title is what the corner calls the names.
	title             string
	hasNames, hasTime bool
}

// A level is one row of the header, or one column of labels.
type level struct {
	kind   kind
	corner string
	// cell returns the row's index and the column of a line's label.
	cell func(at int) (row, column int)
}

func (r *reader) columnsOf(b *block) axis {
	var levels []level
	for at := b.top; at < b.body; at++ {
		k, _ := r.commonest(r.rowTexts(at, b.left, b.right))
		if k == number && areHours(r.rowTexts(at, b.left, b.right)) && r.text(at, b.left+18) == "" && b.body-b.top == 1 {
			k = clock
		}
		if b.headed == name && at == b.body-1 {
			k = name
		}
		if at > b.top && isEdge(r.text(at, b.left)) {
			continue // a start and an end make one entry
		}
		levels = append(levels, level{kind: k, cell: func(column int) (int, int) { return at, column }})
	}
	var lines []line
	for column := b.left; column <= b.right; column++ {
		lines = append(lines, line{at: column})
	}
	a := r.axisOf(lines, levels)
	if len(levels) == 1 && levels[0].kind == day {
		a.numberWeeks()
	}
	return a
}

// numberWeeks tells apart the weeks of a header that runs through the weekdays more than once.
func (a *axis) numberWeeks() {
	seen, week := map[string]bool{}, 1
	for i := range a.lines {
		l := &a.lines[i]
		if seen[l.day] && l.day != a.lines[i-1].day && !hasDigit(l.day) {
			clear(seen)
			week++
		}
		seen[l.day] = true
		if week > 1 {
			l.period = "week " + strconv.Itoa(week)
		}
	}
}

func (r *reader) rowsOf(b *block) axis {
	var levels []level
	for column := range b.left {
		k, _ := r.commonest(r.columnTexts(b, column))
		corner := ""
		for at := b.top; at < b.body; at++ {
			corner = cmp.Or(r.text(at, column), corner)
		}
		if k != clock && k != blank && b.headed != name && !isPeriod(corner+" 1") && !namesTime(corner) && (namesResource(corner) && !strings.ContainsAny(corner, "/\\") || exactly(value.Words(corner), vocabulary.Label)) {
			k = name // Sam is no Saturday, and P1 no period
		}
		if k == number && namesTime(corner) && !namesDay(corner) && areHours(r.columnTexts(b, column)) {
			k = clock
		}
		if k == name && namesDay(corner) {
			k = period // days of an unknown language, or weeks A and B
		}
		if k != blank {
			levels = append(levels, level{k, oneLine(corner), func(at int) (int, int) { return at, column }})
		}
	}
	hasDays := slices.ContainsFunc(levels, func(l level) bool { return l.kind == day })
	var lines []line
	heading, headingRef, adjoins := "", "", true
	for at := b.body; at < b.end; at++ {
		labelled := slices.ContainsFunc(r.rowTexts(at, 0, b.left-1), func(text string) bool { return text != "" })
		adjoins = adjoins && r.sheet.Rows[at-1].Number+1 == r.sheet.Rows[at].Number
		switch found := r.headingDay(at); {
		case found != "" && !hasDays && (b.headed != day || b.left > 0 && !labelled):
			heading, headingRef, adjoins = found, grid.Ref(0, r.sheet.Rows[at].Number), false
		case len(r.distinct(at, 0)) == 0, b.left > 0 && r.area(at, b.left).Left < b.left:
			adjoins = false
		case labelled || adjoins || b.left == 0:
			lines, adjoins = append(lines, line{at: at, day: heading, dayRef: headingRef}), true
		}
	}
	return r.axisOf(lines, levels)
}

// settle decides what columns of numbers are, and drops the levels that only describe a resource.
func settle(levels []level) []level {
	has := func(k kind) bool { return slices.ContainsFunc(levels, func(l level) bool { return l.kind == k }) }
	isDetail := func(l level) bool {
		return l.kind == name && anyOf(value.Words(l.corner), vocabulary.About, detailWords)
	}
	if slices.ContainsFunc(levels, func(l level) bool { return l.kind == name && !isDetail(l) }) {
		levels = slices.DeleteFunc(levels, isDetail)
	}
	hasClock, hasName := has(clock), has(name)
	levels = slices.DeleteFunc(levels, func(l level) bool {
		return l.kind == number && (hasClock || hasName && !isPeriod(l.corner+" 1")) || l.kind == period && hasClock && !namesDay(l.corner)
	})
	for i := range levels {
		if levels[i].kind == number {
			levels[i].kind = period
		}
	}
	return levels
}

func (r *reader) axisOf(lines []line, levels []level) (a axis) {
	levels = settle(levels)
	for _, l := range levels {
		a.hasTime = a.hasTime || l.kind.isTime()
		if l.kind == name {
			a.hasNames, a.title = true, l.corner
		}
	}
	above, refs := make([]string, len(levels)), make([]string, len(levels))
	previous, afterAside := -1, false
	for _, l := range lines {
		l.continues = previous >= 0
		aside, outerChanged := false, false
		for i, lv := range levels {
			row, column := lv.cell(l.at)
			text := oneLine(r.text(row, column))
			if text == "" {
				// A blank repeats the label before it, but a name does not carry over to the next building.
				if outerChanged && lv.kind == name && i > 0 && levels[i-1].kind == name {
					above[i] = ""
				}
				continue
			}
			if previous < 0 || r.area(row, column) != r.area(lv.cell(previous)) {
				l.continues = false
			}
			outerChanged, aside = outerChanged || text != above[i], aside || isAside(text)
			above[i], refs[i] = text, grid.Ref(column, r.sheet.Rows[row].Number)
		}
		previous = l.at
		afterAside = aside || afterAside && l.continues
		if afterAside {
			continue
		}
		for i, lv := range levels {
			r.apply(&l, lv.kind, above[i], refs[i])
		}
		if len(levels) == 0 || l.hasStart || l.day+l.period+l.name+l.unread != "" {
			a.lines = append(a.lines, l)
		}
	}
	a.mendNoon()
	a.orderHours()
	return a
}

// apply gives a line what one of its labels says.
func (r *reader) apply(l *line, k kind, text, ref string) {
	said := r.label(text)
	switch {
	case text == "":
	case k == name:
		l.name, l.nameRef = strings.TrimSpace(l.name+" "+text), ref
	case k == period:
		l.period = strings.TrimSpace(l.period + " " + text)
	case k == day:
		if found := cmp.Or(said.day, r.dayIn(text)); found == "" {
			l.unread, l.timeRef = text, ref
		} else if hasDigit(found) || !hasDigit(l.day) {
			l.day, l.dayRef = found, ref
		}
	case said.kind == number && len(text) < 3:
		r.apply(l, k, text+":00", ref)
	case said.kind == number && len(text) < 5 && strings.Trim(text, "0123456789") == "":
		r.apply(l, k, text[:len(text)-2]+":"+text[len(text)-2:], ref)
	case said.kind != clock:
		l.unread, l.timeRef = text, ref
	case l.hasStart && !l.hasEnd:
		l.to, l.hasEnd = said.from, true
	default:
		l.hours, l.timeRef = said.hours, ref
		if said.day != "" {
			l.day, l.dayRef = said.day, ref
		}
	}
}

// orderHours reads the times of each day or resource as a run that only goes forward.
func (a *axis) orderHours() {
	var run []*hours
	var last *line
	for i := range a.lines {
		l := &a.lines[i]
		if !l.hasStart {
			continue
		}
		earlier := int64(0)
		if last != nil && (last.day != l.day || last.name != l.name && l.from < last.from && l.from == run[0].from) {
			closeRun(run)
			run = nil
		} else if last != nil {
			earlier = last.from
		}
		l.hours = l.after(earlier)
		run, last = append(run, &l.hours), l
	}
	closeRun(run)
}

// divide shares a slot out among the lines that continue it, as half hours under a label for each hour.
func (a *axis) divide() {
	for first := 0; first < len(a.lines); {
		count := 1
		for first+count < len(a.lines) && a.lines[first+count].continues {
			count++
		}
		if whole := a.lines[first].hours; whole.hasStart {
			for i := range count {
				l, part := &a.lines[first+i], (whole.to-whole.from)/int64(count)
				l.from, l.to, l.continues = whole.from+int64(i)*part, whole.from+int64(i+1)*part, false
			}
		}
		first += count
	}
}
