package assign

import (
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/reading/table"
	"github.com/packsheet/packsheet/formats/internal/reading/vocabulary"
)

// MembersOf splits a cell into ids, unless the whole of it is one.
func MembersOf(text string, isID func(string) bool) []string {
	if text == "" || isID(text) {
		return slices.DeleteFunc([]string{text}, func(id string) bool { return id == "" })
	}
	var members []string
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(";,\r\n", r) }) {
		part = strings.TrimSpace(part)
		if isID(part) {
			members = append(members, part)
		} else {
			members = append(members, strings.Fields(part)...)
		}
	}
	return members
}

// Links is a table of constraints or pairs.
type Links struct {
	*table.Table
	Name    *table.Column // nil for pairs
	Members []*table.Column
}

// findLinks returns the first other table whose cells name the objects of main.
func findLinks(main *table.Table, id *table.Column, tables []*table.Table) *Links {
	if id == nil {
		return nil
	}
	ids := map[string]bool{}
	for _, row := range main.Rows {
		ids[id.Text(row)] = true
	}
	for _, t := range tables {
		if t == main || len(t.Columns) < 2 {
			continue
		}
		l := &Links{Table: t}
		named := vocabulary.Constraint.Fit(t.Columns[0].Words) == vocabulary.ExactFit
		for i, c := range t.Columns {
			members := MembersOf(c.Example, func(text string) bool { return ids[text] })
			if len(members) > 0 && ids[members[0]] && (i > 0 || !named) || named && i == 1 {
				l.Members = append(l.Members, c)
			} else if i == 0 {
				l.Name = c
			}
		}
		if named || len(l.Members) > 1 || len(l.Members) == 1 && l.Name != nil {
			return l
		}
	}
	return nil
}
