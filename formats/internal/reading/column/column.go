// Package column is one column of a table. It stands apart so that package rules, which package formats needs, can use it.
package column

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/profile"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
	"github.com/packsheet/packsheet/formats/internal/text/value"
)

// None is the flag value that turns a role off.
const None = "none"

// Column is a column of the table, with what a sample of its values looks like.
type Column struct {
	Index  int
	Header string
	Words  []string

	profile.Profile

	Roles   []string
	Why     string
	Samples []string
}

// New returns a column that has no profile yet.
func New(index int, header string) *Column {
	header = strings.Join(strings.Fields(header), " ")
	return &Column{Index: index, Header: header, Words: value.Words(header)}
}

// Title names the column in a message.
func (c *Column) Title() string {
	if c.Header == "" {
		return "column " + grid.Letter(c.Index)
	}
	return `"` + c.Header + `"`
}

// AddRole notes a role, by the name of its flag.
func (c *Column) AddRole(role string) {
	if !slices.Contains(c.Roles, role) {
		c.Roles = append(c.Roles, role)
	}
}

// WantsSample reports whether inspect would show another value of the column.
func (c *Column) WantsSample() bool { return c != nil && len(c.Samples) < 3 }

// Sample keeps a value, as it was understood, for inspect.
func (c *Column) Sample(understood string) {
	if c.WantsSample() && !slices.Contains(c.Samples, understood) {
		c.Samples = append(c.Samples, understood)
	}
}

// Cell returns the column's cell of a row; a role that has no column is blank.
func (c *Column) Cell(row *grid.Row) grid.Cell {
	if c == nil {
		return grid.Cell{}
	}
	return row.At(c.Index)
}

// Text returns the cell as typed, or nothing for a placeholder.
func (c *Column) Text(row *grid.Row) string {
	if text := c.Cell(row).String(); !value.IsPlaceholder(text) {
		return value.Unguarded(text)
	}
	return ""
}

// IsUnique reports whether most rows have a value, and no two the same.
func (c *Column) IsUnique(rows []*grid.Row) bool {
	seen := make(map[string]bool, len(rows))
	for _, row := range rows {
		if text := c.Text(row); text != "" {
			if seen[text] {
				return false
			}
			seen[text] = true
		}
	}
	return 2*len(seen) > len(rows)
}

// HasCell reports whether some text of the column passes a test. It tries a text that repeats only once.
func (c *Column) HasCell(rows []*grid.Row, test func(string) bool) bool {
	tried := map[string]bool{"": true}
	return slices.ContainsFunc(rows, func(row *grid.Row) bool {
		text := c.Cell(row).Text
		if tried[text] {
			return false
		}
		tried[text] = true
		return test(text)
	})
}

// Settles reports whether all rows with the same value in the column have the same text from another.
// Blanks on either side say nothing.
func (c *Column) Settles(rows []*grid.Row, other func(*grid.Row) string) bool {
	known := map[string]string{}
	for _, row := range rows {
		key, text := value.Key(c.Text(row)), other(row)
		if key == "" || text == "" {
			continue
		}
		if earlier, seen := known[key]; seen && earlier != text {
			return false
		}
		known[key] = text
	}
	return true
}

// ResourceWord returns the word for a resource that some header of the column has, unless its values are no names.
func (c *Column) ResourceWord(header []string) string {
	const longestName = 200
	word, plural := vocabulary.ResourceWord(header)
	isCount := plural && c.Holds(profile.Number) && !strings.ContainsAny(c.Example, ",.") && word != "item" && word != "lot"
	isAbout := vocabulary.About.Has(header) || strings.Contains(c.Example, "://") || len(c.Example) > longestName && !plural
	isTicks := c.Marks == c.Filled && !c.Holds(profile.Number)
	if isCount || isAbout || isTicks || c.Holds(profile.Date, profile.Moment, profile.Blank) {
		return ""
	}
	return word
}

// MayHoldLengths reports whether a column's values could each be a length of time, and its header is not a remark on one.
func (c *Column) MayHoldLengths() bool {
	rest := slices.DeleteFunc(slices.Clone(c.Words), func(word string) bool { return vocabulary.Lapse[word] })
	return c.Holds(profile.Number, profile.Length, profile.Clock, profile.Moment) && !vocabulary.About.Has(rest)
}
