package rules

import (
	"iter"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/column"
	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// This file says what the reader offers a rule, stage by stage.

// Cells is the table of requests.
type Cells interface {
	Columns() []*column.Column
	Rows() []*grid.Row
	// NameOf returns the name by which a flag finds a column.
	NameOf(c *column.Column) string
}

// A Guesser is the table while its columns are given roles by their headers and values.
type Guesser interface {
	Cells
	// IsGiven reports whether the rule's flag has a value already.
	IsGiven() bool
	// Best returns those of the columns without a role that share the highest score above zero.
	// The header's words are given apart, since a family such as "From 1" and "From 2" counts as one column.
	Best(score func(c *column.Column, header []string) int) []*column.Column
	// AskWhether asks if the flag is meant to have a value, or is to be off. yes and no say what each answer means.
	// The guess goes on as if the answer were yes.
	AskWhether(question, value, yes, no string)
	// Take keeps a column from any other role, and returns its name.
	Take(c *column.Column) string
}

// Unused is the table once it is read, for advice on the columns that have no role.
type Unused interface {
	Cells
	// Flag returns the values that a flag has been given or guessed.
	Flag(name string) []string
	// IsTimed reports whether the requests have times.
	IsTimed() bool
}

// A Table is the table while the names in flags are looked up.
type Table interface {
	Cells
	// Find returns the column that a name refers to, or nil. It gives it no role.
	Find(name string) *column.Column
	// Use returns the column that a name refers to, and gives it the rule's role. If there is none, that is a fault.
	Use(name string) *column.Column
	// UseLater gives a column the rule's role once all others are guessed, since it may have one of those as well.
	// If the column is used because of another, cause is that one.
	UseLater(c, cause *column.Column)
	// SetAside keeps a column from being guessed as the weight, a scope, a resource or a name.
	SetAside(c *column.Column)
	// PartBySite makes the rooms of one name at different sites different rooms.
	PartBySite(sites *column.Column)
	// Faultf reports what is wrong with the flag.
	Faultf(format string, args ...any)
}

// A Setting is a rule with its columns found. It is called before each reading of the rows, and may be nil.
type Setting func(s Sheet) Steps

// Steps are what a rule does while the rows are read. Any of them may be nil.
type Steps struct {
	// EachPart returns each part that a row asks for with what the rule adds.
	EachPart func(part schedule.Part, row *grid.Row) schedule.Part
	// AfterRows is called when all requests are known, and AfterResources when their capacities are too.
	// Only in the first may cells be at fault.
	AfterRows, AfterResources func()
}

// A Sheet is the table while its rows become a schedule.
type Sheet interface {
	Schedule() *schedule.Schedule
	// RowsOf yields the rows of a request.
	RowsOf(request int) iter.Seq[*grid.Row]
	// IsIgnored reports whether a value stands for nothing, as ONLINE may.
	IsIgnored(text string) bool
	// IsTimed reports whether the requests have times.
	IsTimed() bool
	// IsScope reports whether rows clash only within a value of a column.
	IsScope(c *column.Column) bool
	// ShareAClock reports whether the times of two rows can be compared. Without dates, that takes a term and a week that both meet in.
	ShareAClock(a, b *grid.Row) bool
	// DecimalMark returns the one that a column's numbers have.
	DecimalMark(c *column.Column) byte
	// Number reads a cell of a request. If it is no number, that is a fault.
	Number(request int, row *grid.Row, c *column.Column, mark byte) (number solve.Decimal, ok bool)

	// Columns returns all of the table's.
	Columns() []*column.Column
	// ResourceColumns returns the columns that name resources.
	ResourceColumns() []*column.Column
	// ResourcesIn returns the resources that such a column names.
	ResourcesIn(c *column.Column) []int
	// ResourcesCalled returns the resources that have a name, or that stand under it.
	ResourcesCalled(name string) []int
	// Tally counts, for each value of a column, its bookings in each period or else its requests.
	// It has to be asked for before the rows are read.
	Tally(of *column.Column, per schedule.Period, countsRequests bool) Tally
	// Charge gives a request a need that holds whenever, and in whichever way, it goes ahead.
	Charge(request, resource int, amount int64)

	// Notef says what was understood.
	Notef(format string, args ...any)
	// WarnOfRequest adds a request to those that a warning lists.
	WarnOfRequest(request int, warning string)
	// BadCell reports a cell that does not hold what was expected, and CellFault any other fault of one.
	// Either skips the request, if unreadable rows may be left out.
	BadCell(request int, row *grid.Row, c *column.Column, expected string)
	CellFault(request int, row *grid.Row, c *column.Column, message string)
	// Faultf reports what is wrong with the flag.
	Faultf(format string, args ...any)
	// Headers lists the columns for a message.
	Headers() string
}

// A Tally gives each value of a column a resource that its rows use, so that a limit can be set on it.
type Tally interface {
	// ValuesIn returns the values that a row names.
	ValuesIn(row *grid.Row) []string
	// Close returns the resources, once the rows are read.
	Close() []int
}

// cutPair splits a NAME=VALUE. The name is empty if there is none.
func cutPair(flag string) (name, text string) {
	at := strings.LastIndexByte(flag, '=')
	return strings.TrimSpace(flag[:max(0, at)]), strings.TrimSpace(flag[at+1:])
}

// takeBest guesses a rule that names one column. A tie goes to the first.
func takeBest(g Guesser, score func(c *column.Column, header []string) int) []string {
	if g.IsGiven() {
		return nil
	}
	if best := g.Best(score); len(best) > 0 {
		return []string{g.Take(best[0])}
	}
	return nil
}

// count scores a column 1 if it passes a test.
func count(passes bool) int {
	if passes {
		return 1
	}
	return 0
}

func holdsFigures(c *column.Column) bool { return c.Holds(profile.Number, profile.Length) }

// unused begins the advice on a column.
func unused(c *column.Column, advice string) string { return c.Title() + " is not used: " + advice }
