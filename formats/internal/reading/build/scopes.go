package build

import (
	"maps"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet/grid"
)

var noScope = []string{""}

// scopesOf returns the parts of a row's resources' names that its scope columns give. A row in periods 1-2 has two.
func (r *Reader) scopesOf(row *grid.Row) []string {
	scopes := noScope
	for _, c := range r.Roles.Scopes {
		values := []string{c.Text(row)}
		c.Sample(values[0])
		if slices.Contains(r.Roles.ListedScopes, c) {
			values = assign.Scopes(values[0])
			if values == nil {
				values = r.everyScope(c)
			}
		}
		var longer []string
		for _, scope := range scopes {
			for _, text := range values {
				longer = append(longer, strings.TrimPrefix(scope+", "+strings.TrimSpace(c.Header+" "+text), ", "))
			}
		}
		scopes = longer
	}
	return r.inWeeks(row, scopes)
}

func isSite(c *table.Column) bool { return vocabulary.Sites.Has(c.Words) }

// everyScope returns the values that "All year" stands for.
func (r *Reader) everyScope(c *table.Column) []string {
	if r.scopeValues[c] == nil {
		seen := map[string]bool{}
		for _, row := range r.Rows {
			for _, text := range assign.Scopes(c.Text(row)) {
				seen[text] = true
			}
		}
		if len(seen) == 0 {
			seen[""] = true
		}
		r.scopeValues[c] = slices.Sorted(maps.Keys(seen))
	}
	return r.scopeValues[c]
}
