package server

import (
	"errors"
	"regexp"
	"slices"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// readView is how a file was read, as the page draws it.
type readView struct {
	failure
	Questions []formats.Question `json:"questions"`
	Reading   *formats.Reading   `json:"reading"`
	Grids     []formats.Grid     `json:"grids"`
	// Resources are the first few names, for the blanks of a rule.
	Resources []string `json:"resources"`
	Objects   int      `json:"objects"`
	Format    string   `json:"format"`
	Warnings  []string `json:"warnings"`
}

// howToAnswer is the end of a question that names flags, for which the page has buttons.
var howToAnswer = regexp.MustCompile(`(?s) Say (which|so) with --.*| with --skip-bad$`)

func readViewOf(problem *formats.Problem, model *solve.Model, err error) (view readView) {
	const mostResources = 1000
	if err != nil {
		view.failure = failureOf(err)
	}
	if listed, ok := errors.AsType[*formats.Error](err); ok {
		view.Reading = listed.Reading
		for _, question := range listed.Questions {
			if len(question.Choices) > 0 {
				view.Faults = slices.DeleteFunc(slices.Clone(view.Faults), func(fault formats.Notice) bool { return fault == question.Notice })
				view.ask(question)
			}
		}
	} else if err == nil {
		view.Reading, view.Format, view.Warnings = problem.Reading, problem.Format, job.Texts(problem.Warnings)
		if model != nil {
			view.Objects = model.NumObjects()
		} else {
			view.Objects = job.CountRequests(problem.Schedule)
		}
	}
	if view.Reading != nil {
		// The page shows dates and hands out calendars, so it asks what the plan alone would not need.
		view.Grids = view.Reading.Grids
		if view.Reading.OpenDateOrder != nil {
			view.ask(*view.Reading.OpenDateOrder)
		}
	}
	for i := 0; err == nil && problem.Schedule != nil && i < len(problem.Schedule.Resources) && len(view.Resources) < mostResources; i++ {
		if resource := &problem.Schedule.Resources[i]; !resource.Abstract && !slices.Contains(view.Resources, resource.Name) {
			view.Resources = append(view.Resources, resource.Name)
		}
	}
	return view
}

func (v *readView) ask(question formats.Question) {
	question.Message = howToAnswer.ReplaceAllString(question.Message, "")
	v.Questions = append(v.Questions, question)
}
