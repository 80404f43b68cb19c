package reading

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats/internal/report"
	"github.com/packsheet/packsheet/solve/schedule"
)

// preview says what a reading would mean, with the request on a row, or else the first, as an example.
func (a *attempt) preview(row int) string {
	text := fmt.Sprintf("%d requests", a.usable())
	if found, err := a.problem.Schedule.Check(); err == nil && found.Open == 0 {
		clashing := 0
		for _, obstacles := range found.Obstacles {
			clashing += min(1, len(obstacles))
		}
		text += fmt.Sprintf(", %d of them in a clash", clashing)
	}
	requests := a.problem.Schedule.Requests
	isUsable := func(r schedule.Request) bool { return r.Skipped == "" && len(r.Parts) > 0 }
	at := slices.IndexFunc(requests, func(r schedule.Request) bool { return isUsable(r) && slices.Contains(r.Rows, row) })
	if at < 0 {
		at = slices.IndexFunc(requests, isUsable)
	}
	if at >= 0 {
		text += ". " + example(report.For(a.problem.Schedule), at)
	}
	return text
}

// example says what the first part of a request asks for.
func example(words *report.Words, request int) string {
	const mostNamed = 3
	r := &words.Requests[request]
	var needs []string
	for _, need := range r.Parts[0].Needs {
		if first := need.Resources[0]; !words.Resources[first].Abstract && len(needs) < mostNamed {
			name := words.Title(first)
			if len(need.Resources) > 1 {
				name += " or another"
			}
			needs = append(needs, name)
		}
	}
	text := fmt.Sprintf("%s weighs %v and asks for %s", words.Request(request, 0), r.WeightAt(nil), cmp.Or(strings.Join(needs, " and "), "nothing"))
	if part := r.Parts[0]; len(part.Spans) > 0 && part.Spans[0] != schedule.Always {
		text += ", " + words.When(part.Spans[0])
		if part.Windows != nil {
			text += " or later"
		}
	}
	return "For example, " + text + "."
}
