// Package build turns the rows of a table whose roles are known into a schedule.
package build

import (
	"errors"

	wording "github.com/packsheet/packsheet/formats/internal/report"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/assign"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Schedule reads every row, taking the less likely side of the flipped doubts. The reader is returned even with an error.
func Schedule(source *spreadsheet.Source, c *assign.Choice, terms []Term, flipped Doubt, options formats.ReadOptions) (*Reader, *formats.Problem, error) {
	r := newReader(source, c, flipped)
	for _, note := range c.Notes {
		r.Notef("%s", note)
	}
	r.surveyRooms(terms)
	if err := r.readRows(options.Limits); err != nil {
		return r, nil, err
	}
	r.adoptOriginals()
	r.settleStep()
	if c.Links != nil {
		r.readLinks(c.Links)
	}
	r.runRulesAfterRows()
	r.warnOfNegativeWeights()
	r.partFamilies()
	if len(r.Faults) > 0 {
		faults := distinct(r.Faults[:min(len(r.Faults), mostFaults)])
		if len(r.Faults) > mostFaults {
			faults = append(faults, formats.Noticef("and %d more", r.faultCount-mostFaults))
		}
		return r, nil, &formats.Error{Faults: faults}
	}
	r.applyTerms(append(r.placeTerms(), terms...))
	r.settleWishes()
	if r.termFaults != nil {
		return r, nil, &formats.Error{Faults: r.termFaults}
	}
	err := r.tieChoices(options.Limits)
	if err != nil {
		return r, nil, err
	}
	r.Repinned, err = r.overrulePins(options.Pins)
	if err != nil {
		return r, nil, err
	}
	if !options.Fresh {
		r.Schedule.Earlier, r.Schedule.Keep = r.readEarlier(), options.Keep
	}
	if r.Schedule.Earlier == nil && options.Keep.Units > 0 {
		r.Warnf(wording.KeepHasNoEffect)
	}
	problem := &formats.Problem{Schedule: r.Schedule, Reading: &formats.Reading{Sheet: c.Table.Sheet.Name}}
	if options.LazyModel && !r.Schedule.IsPlain() {
		return r, problem, nil
	}
	err = problem.Expand(options.Limits)
	if _, isNoPacking := errors.AsType[*schedule.NotPackingError](err); isNoPacking {
		return r, problem, nil
	}
	return r, problem, err
}
