package grids

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

type verdict int

const (
	isList verdict = iota
	isEither
	isGrid
)

// tally counts what some cells hold.
type tally struct {
	filled int
	// figures are ticks, numbers and dates; times are cells that hold nothing else, and starts those with no end.
	figures, times, starts int
	timed                  int
}

func (r *reader) count(t *tally, text, header string) {
	if isFree(text) {
		if plain := value.Plain(text); plain == "x" {
			t.filled, t.figures = t.filled+1, t.figures+1
		}
		return
	}
	t.filled++
	_, isMark := value.Mark(text)
	l, plain := r.label(text), value.Plain(text)
	if h, ok := r.hoursOf(text); ok && !value.IsNumber(text) {
		t.times++
		if !h.hasEnd {
			t.starts++
		}
	} else if len(r.findHours(text)) > 0 && l.day == "" {
		t.timed++
	} else if isMark && plain != "n" || answerWords[plain] || !hasLetter(text) || l.day != "" && len(text) > 5 ||
		r.label(header).kind == day && (strings.HasPrefix(value.Plain(header), plain) || plain == "r") {
		t.figures++
	}
}

func (r *reader) columnTally(b *block, column int, t *tally) {
	for _, text := range r.columnTexts(b, column) {
		r.count(t, text, r.text(b.body-1, column))
	}
}

func (r *reader) cellsOf(b *block) (t tally) {
	for column := b.left; column <= b.right; column++ {
		if !isAside(r.text(b.body-1, column)) {
			r.columnTally(b, column, &t)
		}
	}
	return t
}

// isUnderList reports whether what looks like a header is a row of a list, or follows one.
func (r *reader) isUnderList(b *block) bool {
	for at := max(0, b.top-searchRows); at < b.top; at++ {
		texts := r.distinct(at, 0)
		fields := 0
		for _, text := range texts {
			if isField(text) {
				fields++
			}
		}
		if fields >= 2 && slices.ContainsFunc(texts, namesTime) && !slices.ContainsFunc(texts, func(text string) bool { return r.label(text).kind > name && hasDigit(text) }) {
			return true
		}
		// Without a header, a list shows itself by rows that are alike.
		if k := r.label(r.text(at, b.left)).kind; at == b.top-1 && k.isTime() && k == b.headed && len(texts) > 2 {
			return true
		}
	}
	return false
}

func (r *reader) judge(b *block) verdict {
	cells := r.cellsOf(b)
	if cells.filled == 0 || 2*cells.figures >= cells.filled {
		return isList
	}
	if b.headed == name {
		return r.judgeNames(b, cells)
	}
	timed := 2*(cells.times+cells.timed) > cells.filled
	if b.headed != day && 3*cells.times > cells.filled || b.left == 0 && !timed || 2*cells.starts > cells.filled && !isEdge(r.text(b.body-1, b.left)) {
		return isList
	}
	for _, text := range r.distinct(b.body-1, b.right+1) {
		if namesResource(text) && timed || exactly(value.Words(text), vocabulary.Start, vocabulary.End) {
			return isList
		}
	}
	names, places, things := 0, 0, 0
	for column := range b.left {
		corner := r.text(b.body-1, column)
		words := value.Words(corner)
		if exactly(words, vocabulary.Weight...) || exactly(words, vocabulary.Request) && !namesResource(corner) {
			return isList
		}
		if k, _ := r.commonest(r.columnTexts(b, column)); k == name || namesResource(corner) {
			names++
		}
		if anyOf(words, siteWords, placeWords) || exactly(words, venueWords) {
			places++
		} else if anyOf(words, vocabulary.Thing) || namesResource(corner) && column > 0 && names > 1 && !exactly(value.Words(r.text(b.body-1, column-1)), vocabulary.Label) {
			things++
		}
	}
	// Rows that have a request and a room, and a time under each day, are a list.
	if timed && names > 1 && places+things > 0 && (2*cells.times > cells.filled || places > 0 && things > 0) {
		return isList
	}
	return isGrid
}

// judgeNames tells "Time, Hall, Studio" from "Time, Talk, Speaker".
func (r *reader) judgeNames(b *block, cells tally) verdict {
	if 2*cells.starts > cells.filled {
		return isList
	}
	columns, named, fields, gapped := 0, 0, 0, 0
	stems := map[string]int{}
	for column := b.left; column <= b.right; column++ {
		header := r.text(b.body-1, column)
		if header == "" || isAside(header) {
			continue
		}
		var t tally
		r.columnTally(b, column, &t)
		columns++
		switch words := value.Words(header); {
		case t.filled > 0 && 2*t.figures > t.filled, 2*t.times > t.filled && 2*cells.times <= cells.filled:
			fields++
		case anyOf(words, placeWords) && !anyOf(words, vocabulary.About, vocabulary.Label), len(words) > 1 && anyOf(words, siteWords) && !anyOf(words, vocabulary.About, vocabulary.Label, vocabulary.ID):
			named++
		case hasDigit(header) || vocabulary.Stem(header) != header && len(words) > 1:
			if stem := vocabulary.Stem(header); isField(stem) {
				stems[stem]++
			} else {
				named++
			}
		case isField(header):
			fields++
		}
		if t.filled < len(r.columnTexts(b, b.left-1)) {
			gapped++
		}
	}
	shared, merged := r.sharesEntries(b), r.hasMergedCells(b)
	for _, count := range stems {
		// "Team 1" may well play "Team 2", but hardly "Team 3" too.
		if count > 2 && count == columns {
			named += count
		} else {
			fields += count
		}
	}
	switch {
	case r.repeatsTimes(b) && (fields > 0 || gapped < columns): // a list has some column that every row fills
		return isList
	case columns < 2 || fields > 0 && (5*fields > columns || 2*named <= columns && !shared):
		return isList
	case 2*named > columns, shared && (columns > 2 || gapped == columns || 2*cells.times > cells.filled), r.text(b.body-1, b.left-1) == "" && r.text(b.body-1, 0) == "":
		return isGrid
	case merged && gapped == columns:
		return isGrid
	case named == 0 && gapped < columns && r.keepToOwnValues(b):
		return isList
	case named > 0 || shared || merged || gapped == columns || columns > 2:
		return isEither
	}
	return isList
}

// hasMergedCells reports whether some cell of a block's body covers several slots.
func (r *reader) hasMergedCells(b *block) bool {
	top, bottom := r.sheet.Rows[b.body-1].Number, r.sheet.Rows[b.end-1].Number
	return slices.ContainsFunc(r.sheet.Merges, func(a grid.Area) bool {
		return a.Top > top && a.Top <= bottom && a.Left >= b.left && a.Right <= b.right
	})
}

// keepToOwnValues reports whether every column comes back to values that no other has, as the fields of a list do.
func (r *reader) keepToOwnValues(b *block) bool {
	homes := map[string]int{}
	for column := b.left; column <= b.right; column++ {
		texts, returns := slices.Compact(r.columnTexts(b, column)), 0
		for _, text := range texts {
			if home, seen := homes[text]; seen && home != column {
				return false
			} else if seen {
				returns++
			}
			homes[text] = column
		}
		if 3*returns < len(texts) {
			return false
		}
	}
	return true
}

// isField reports whether a header says what sort of thing its column holds.
func isField(header string) bool {
	words := value.Words(header)
	return len(words) > 0 && len(words) < 5 && (vocabulary.NamesARole(words) || namesResource(header) ||
		anyOf(words, fieldWords, vocabulary.Label, vocabulary.Thing, vocabulary.Request, vocabulary.Side, vocabulary.About, vocabulary.Start, vocabulary.End, vocabulary.Journey))
}

// repeatsTimes reports whether rows share their times, as a list's do.
func (r *reader) repeatsTimes(b *block) bool {
	type when struct {
		day, period string
		from        int64
	}
	seen, repeats := map[when]bool{}, 0
	for _, l := range r.rowsOf(b).lines {
		if key := (when{l.day, l.period, l.from}); !l.continues {
			if seen[key] {
				repeats++
			}
			seen[key] = true
		}
	}
	return len(seen) < 2 || 8*repeats > len(seen)
}

// sharesEntries reports whether the same texts turn up in different columns, as they seldom do in a list.
func (r *reader) sharesEntries(b *block) bool {
	homes, sharing := map[string]int{}, map[int]bool{}
	for column := b.left; column <= b.right; column++ {
		for _, text := range r.columnTexts(b, column) {
			if home, seen := homes[text]; !seen && !value.IsPlaceholder(text) {
				homes[text] = column
			} else if seen && home != column {
				sharing[home], sharing[column] = true, true
			}
		}
	}
	return 3*len(sharing) > 2*(b.right-b.left+1)
}
