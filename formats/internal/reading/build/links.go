package build

import (
	"fmt"

	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/text/value"
	"github.com/packsheet/packsheet/solve/schedule"
)

// The two-tables layout: objects in one table, and in another the links
// between them, as named constraints or as conflicting pairs.

func (r *Reader) readLinks(l *assign.Links) {
	main := r.sheet
	r.sheet = l.Sheet.Name
	defer func() { r.sheet = main }()
	isID := func(text string) bool { _, known := r.requests[text]; return known }
	rules := map[string]int{}
	for _, row := range l.Rows {
		name := l.Name.Text(row)
		rule, known := rules[name]
		if !known || name == "" {
			rule = len(r.Schedule.Resources)
			rules[name] = rule
			title := "Constraint " + name
			if name == "" {
				title = fmt.Sprintf("Row %d of %s", row.Number, l.Sheet.Name)
			}
			r.Schedule.Resources = append(r.Schedule.Resources, schedule.Resource{Name: name, Title: title, Abstract: true})
		}
		for _, c := range l.Members {
			for _, id := range assign.MembersOf(value.Unguarded(c.Cell(row).String()), isID) {
				if index, known := r.requests[id]; known {
					request := &r.Schedule.Requests[index]
					if last := len(request.Parts) - 1; last < 0 || request.Parts[last].Spans != nil {
						request.Parts = append(request.Parts, schedule.Part{Row: request.Rows[0]})
					}
					part := &request.Parts[len(request.Parts)-1]
					part.Needs = append(part.Needs, schedule.Need{Resources: r.only(rule)})
				} else {
					r.fault(r.at(row, c, fmt.Sprintf("%.60q is not among the ids in %s; add it there or correct it here", id, r.Roles.ID.Title())))
				}
			}
		}
	}
}
