// Package packing restates a bare model for those who need more than its objects and constraints.
package packing

import (
	"strconv"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Grouped returns a plain graph with its edges grouped into cliques, and any other model as it is.
func Grouped(model *solve.Model) *solve.Model {
	for c := range model.NumConstraints() {
		if len(model.Constraint(c)) != 2 {
			return model
		}
	}
	if grouped := model.WithCliques(); grouped.NumConstraints() < model.NumConstraints() {
		return grouped
	}
	return model
}

// Schedule returns a model as a schedule, which can hold pins and an earlier plan.
// Each object is a request with the same index, and each constraint is an abstract resource.
func Schedule(model *solve.Model, idOf func(object int) string) *schedule.Schedule {
	model = Grouped(model)
	s := &schedule.Schedule{
		Resources: make([]schedule.Resource, model.NumConstraints()),
		Requests:  make([]schedule.Request, model.NumObjects()),
	}
	needs := make([][]schedule.Need, model.NumObjects())
	for c := range s.Resources {
		name := strconv.Itoa(c + 1)
		s.Resources[c] = schedule.Resource{Name: name, Title: "Constraint " + name, Abstract: true}
		need := schedule.Need{Resources: []int{c}}
		for _, object := range model.Constraint(c) {
			needs[object] = append(needs[object], need)
		}
	}
	for object := range s.Requests {
		request := &s.Requests[object]
		request.ID = idOf(object)
		request.Weight = model.Weight(object)
		if needs[object] != nil {
			request.Parts = []schedule.Part{{Needs: needs[object]}}
		}
	}
	return s
}
