// Package reshape turns the ways in which people lay a list out into one plain
// list, each of whose rows says everything about itself.
package reshape

import (
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

const (
	stepTwoRowHeader = "two-row-header"
	stepSideBySide   = "side-by-side"
	stepHeadings     = "headings"
	stepFillDown     = "fill-down"
	stepWeekdays     = "weekdays"
	stepMeetings     = "meetings"
	stepEndFirst     = "end-first"
	stepTicks        = "ticks"
)

// Meetings is the step that reads a row with several times.
const Meetings = stepMeetings

// Steps are the values of --reshape.
var Steps = []string{stepHeadings, stepFillDown, stepSideBySide, stepMeetings, stepWeekdays, stepTwoRowHeader, stepEndFirst, stepTicks, table.None}

// sampleSize is how many rows a step looks at to see whether it applies.
const sampleSize = 2000

// list is a table that is being reshaped.
type list struct {
	*table.Table
	given  formats.Mapping
	parser *value.Parser
	// doubtful is a column whose blanks may or may not repeat the value above.
	doubtful *table.Column
}

// List returns a located table as a plain list, and leaves the table as it was.
func List(t *table.Table, m formats.Mapping, parser *value.Parser) *table.Table {
	if len(t.Rows) == 0 || m.Layout == table.LayoutMatrix || m.Layout == table.LayoutTwoTables || m.Layout == table.LayoutScores || m.Layout == table.LayoutRanks {
		return t
	}
	l := &list{Table: clone(t), given: m, parser: parser}
	l.run(stepTwoRowHeader, (*list).joinHeaderRows)
	if !l.run(stepSideBySide, (*list).stackBlocks) {
		l.readGroups()
	}
	if !l.splitWindows() {
		l.run(stepWeekdays, (*list).readWeekdayColumns)
		l.run(stepTicks, (*list).readTickedSlots)
		l.run(stepMeetings, (*list).splitMeetings)
	}
	l.turnRanges()
	l.askAboutBlanks()
	return l.Table
}

// readGroups gives each row what the sheet says once for a group of rows.
func (l *list) readGroups() {
	l.run(stepHeadings, (*list).readHeadings)
	l.run(stepFillDown, (*list).fillDown)
}

// run tries a step if the mapping names it, or names none and allows guesses.
func (l *list) run(step string, apply func(*list) bool) bool {
	if !l.isAskedFor(step) && (l.given.NoGuess || len(l.given.Reshape) > 0) || len(l.Rows) == 0 || !apply(l) {
		return false
	}
	l.Shape.Reshape = union(l.Shape.Reshape, step)
	return true
}

func (l *list) isAskedFor(step string) bool { return slices.Contains(l.given.Reshape, step) }

// isNamed reports whether a flag gives a column a role, so that a guess must not take it away.
func (l *list) isNamed(c *table.Column) bool {
	m := l.given
	names := slices.Concat([]string{m.Start, m.End, m.Duration, m.Date, m.EndDate, m.Days, m.Earliest, m.Latest}, m.Resources)
	return len(m.Reshape) == 0 && slices.ContainsFunc(names, func(name string) bool {
		found, _ := l.Lookup(name)
		return slices.ContainsFunc(found, func(match table.Match) bool { return match.Column == c })
	})
}

func (l *list) notef(format string, args ...any) {
	l.Notes = union(l.Notes, fmt.Sprintf(format, args...))
}

func union(items []string, more ...string) []string {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(slices.Clip(items), item)
		}
	}
	return items
}

// clone returns a table with columns of its own. The rows are shared, so a step makes a new slice of them.
func clone(t *table.Table) *table.Table {
	copied := *t
	copied.Columns = make([]*table.Column, len(t.Columns))
	for i, c := range t.Columns {
		copied.Columns[i] = column.New(c.Index, c.Header)
		copied.Columns[i].Profile = c.Profile
	}
	return &copied
}

func (l *list) sample() []*grid.Row { return l.Rows[:min(len(l.Rows), sampleSize)] }

// setRows replaces the rows, and looks at their values afresh.
func (l *list) setRows(rows []*grid.Row) {
	l.Rows = rows
	for _, c := range l.Columns {
		c.Profile = profile.Of(rows, c.Index, l.parser)
	}
}

func (l *list) freeIndex() int {
	index := l.Sheet.Width
	for _, c := range l.Columns {
		index = max(index, c.Index+1)
	}
	for _, added := range l.Added {
		index = max(index, added+1)
	}
	return index
}

// addColumn appends a column. It replaces an empty one with that header, and steps aside for any other.
func (l *list) addColumn(header string) *table.Column {
	index := l.freeIndex()
	sameHeader := func(c *table.Column) bool { return value.Plain(c.Header) == value.Plain(header) }
	l.Columns = slices.DeleteFunc(l.Columns, func(c *table.Column) bool { return sameHeader(c) && c.Filled == 0 })
	for slices.ContainsFunc(l.Columns, sameHeader) {
		header += " (read)"
	}
	l.Columns = append(l.Columns, column.New(index, header))
	return l.Columns[len(l.Columns)-1]
}

func (l *list) dropColumns(columns []*table.Column) {
	l.Columns = slices.DeleteFunc(l.Columns, func(c *table.Column) bool { return slices.Contains(columns, c) })
}

// placed is a value and the name of the cell that it came from.
type placed struct {
	grid.Cell
	ref string
}

func placedAt(row *grid.Row, index int) placed { return placed{row.At(index), row.Ref(index)} }

// saying returns other text from the same cell.
func (p placed) saying(text string) placed { return placed{grid.Cell{Text: text}, p.ref} }

// copyRow returns a row of the same place that may be changed.
func copyRow(row *grid.Row) *grid.Row {
	copied := *row
	copied.Cells, copied.From = slices.Clone(row.Cells), &grid.Origin{}
	if row.From != nil {
		*copied.From = *row.From
		copied.From.Refs = slices.Clone(row.From.Refs)
	}
	return &copied
}

// put sets a cell of a row that copyRow made.
func put(row *grid.Row, index int, p placed) {
	row.Cells = append(row.Cells, make([]grid.Cell, max(0, index+1-len(row.Cells)))...)
	row.From.Refs = append(row.From.Refs, make([]string, max(0, index+1-len(row.From.Refs)))...)
	row.Cells[index], row.From.Refs[index] = p.Cell, p.ref
}
