package reshape

import (
	"maps"
	"slices"
	"strconv"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// columnKeys returns what pairs each column of a table with its like in another.
func columnKeys(t *table.Table) []string {
	keys, seen := make([]string, len(t.Columns)), map[string]int{}
	for i, c := range t.Columns {
		header := value.Key(c.Header)
		seen[header]++
		keys[i] = header + "#" + strconv.Itoa(seen[header])
	}
	return keys
}

// join makes the list the rows of all the parts, under the columns of the first and any that the others add.
// It returns the new rows of each part.
func (l *list) join(parts []*table.Table) [][]*grid.Row {
	l.Columns, l.Added, l.Asides = clone(parts[0]).Columns, maps.Clone(parts[0].Added), nil
	indexes := map[string]int{}
	for i, key := range columnKeys(l.Table) {
		indexes[key] = l.Columns[i].Index
	}
	joined := make([][]*grid.Row, len(parts))
	for p, part := range parts {
		var moves [][2]int
		for i, key := range columnKeys(part) {
			if _, known := indexes[key]; !known {
				indexes[key] = l.freeIndex()
				l.Columns = append(l.Columns, column.New(indexes[key], part.Columns[i].Header))
			}
			moves = append(moves, [2]int{part.Columns[i].Index, indexes[key]})
		}
		for header, from := range part.Added {
			if to, known := l.Added[header]; known {
				moves = append(moves, [2]int{from, to})
			}
		}
		for _, row := range part.Rows {
			joined[p] = append(joined[p], moveCells(row, moves))
		}
		l.adopt(part)
	}
	l.setRows(slices.Concat(joined...))
	return joined
}

func moveCells(row *grid.Row, moves [][2]int) *grid.Row {
	moved := copyRow(row)
	moved.Cells, moved.From.Refs = moved.Cells[:0], nil
	for _, move := range moves {
		put(moved, move[1], placedAt(row, move[0]))
	}
	return moved
}

// adopt takes over what was found out about a part.
func (l *list) adopt(part *table.Table) {
	shape := l.Shape.Over(part.Shape)
	shape.Reshape, shape.Resources = union(shape.Reshape, part.Shape.Reshape...), union(shape.Resources, part.Shape.Resources...)
	l.Shape, l.Asides = shape, append(l.Asides, part.Asides...)
	if l.Unclear == nil {
		l.Unclear = part.Unclear
	}
	if len(l.Notes) == 0 {
		l.Notes = part.Notes
	}
	if len(l.Questions) == 0 {
		l.Questions = part.Questions
	}
	if l.SlotsHeader == "" {
		l.SlotsHeader = part.SlotsHeader
	}
}

// plainNames say nothing of where their rows take place.
var plainNames = vocabulary.Of("sheet, table, page, part, list, tabelle, blatt, feuil, feuille, hoja, planilha, folha, foglio, blad, arkusz, лист")

// name lets the title of each part stand in for the day, week or resource that its rows lack.
// It returns which of these, or nothing. Other titles go in a column with the fallback header.
func (l *list) name(parts [][]*grid.Row, titles []placed, fallback string) (what string) {
	all := func(test func(string) bool) bool {
		return !slices.ContainsFunc(titles, func(title placed) bool { return !test(title.String()) })
	}
	isDay := func(title string) bool { day, _ := l.dayIn(title); return day != "" }
	isPeriod := func(title string) bool { return isDay(title) || namesAWeek(title) || isDay("1 "+title) }
	isName := func(title string) bool {
		return title != "" && !isPeriod(title) && plainNames.Fit(value.Words(title)) == vocabulary.NoFit
	}
	var c *table.Column
	switch {
	case !l.has(l.holdsDays) && all(isDay):
		days := make([]placed, len(titles))
		for i, title := range titles {
			day, _ := l.dayIn(title.String())
			days[i] = title.saying(day)
		}
		titles, c, what = days, l.addDayColumn(days[0].Text), "day"
	case !l.has(l.holdsDates) && all(isPeriod) && !all(func(title string) bool { return l.rankAsDay(title, true) == 2 }):
		c, what = l.addWeekColumn(), "week"
	case !all(isName):
		return ""
	case !l.has(holdsPlaces) && all(namesAPlace):
		c, what = l.addResourceColumn("Room"), "room"
	case !l.has(holdsResources) && len(l.Shape.Resources) == 0 && !l.has(l.holdsRepeatingNames):
		c, what = l.addResourceColumn("Resource"), "resource"
	default:
		c = l.addColumn(fallback)
	}
	for i, rows := range parts {
		for _, row := range rows {
			put(row, c.Index, titles[i])
		}
	}
	l.setRows(l.Rows)
	return what
}

// holdsRepeatingNames stands in for the header in a table that has none.
func (l *list) holdsRepeatingNames(c *table.Column) bool {
	return l.Header.Number == 0 && !l.holdsDays(c) && !holdsTimes(c) && c.Filled > 0 && !c.IsUnique(l.sample())
}
