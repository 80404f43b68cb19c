package reading

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/internal/reading/build"
	"github.com/packsheet/packsheet/formats/internal/spreadsheet"
)

// An attempt is one reading of a source, which takes the likeliest side of whatever is open.
type attempt struct {
	*found
	rivals  []string
	reader  *build.Reader
	problem *formats.Problem
	err     error
	// lacks are the questions that had to be answered before it could be read at all.
	lacks []formats.Question
	// first is the attempt before they were, and faults what was wrong with its cells.
	first  *attempt
	faults error
	// doubts are those about cells, whose sides pose different problems.
	doubts []formats.Question
	// implied has the answers that the ids of the given pins have settled. A copy must carry them, since its pins name no ids.
	implied formats.Mapping
}

// inquiry reads one source in several ways, to see what has to be asked.
type inquiry struct {
	source  *spreadsheet.Source
	options formats.ReadOptions
}

// settle returns the reading of a source, and every question whose answers lead to different plans.
func (q inquiry) settle(given formats.Mapping) (a *attempt, asked []formats.Question) {
	a = q.cured(given, mostCures)
	if a.found == nil {
		return a, nil
	}
	var implied formats.Mapping
	for _, question := range a.Questions {
		var tried []*attempt
		choices := question.Choices
		question.Choices = nil
		for i, choice := range choices {
			other := a
			if i > 0 || len(asked) > 0 {
				other = q.cured(choice.Mapping.Over(given), mostCures)
			}
			if other.err == nil {
				choice.Preview = other.preview(question.Line)
				tried, question.Choices = append(tried, other), append(question.Choices, choice)
			}
		}
		if q.differ(tried) {
			asked = append(asked, a.worded(question))
		}
		if len(q.options.Pins) > 0 && len(tried) > 0 && len(tried) < len(choices) {
			implied = question.Choices[0].Mapping.Over(implied)
		}
		if len(tried) > 0 && a.err != nil {
			a, given = tried[0], question.Choices[0].Mapping.Over(given)
		}
	}
	a.implied = implied
	for _, doubt := range a.doubts {
		doubt.Choices = q.working(doubt, a.Mapping, 0)
		asked = append(asked, doubt)
	}
	return a, append(asked, a.lacks...)
}

// mostCures is how many things a sheet may lack and still get advice on all of them: a resource, an end, readable cells.
const mostCures = 3

// cured reads the source and, if it lacks something, goes on with the first flag that supplies it.
func (q inquiry) cured(m formats.Mapping, left int) *attempt {
	a := q.try(m)
	if a.err == nil || a.found == nil || left == 0 {
		return a
	}
	lack := formats.Question{}
	if a.Err != nil {
		lack.Message, lack.Choices = a.Err.Error(), a.Cures
	} else if len(a.reader.Faults) > 0 && !m.SkipBad && a.Links == nil {
		lack.Choices = []formats.Choice{{Label: "leave those rows out", Mapping: formats.Mapping{SkipBad: true}}}
	}
	lack.Choices = q.working(lack, m, left-1)
	if lack.Choices == nil {
		if len(a.Cures) > 0 { // something else is wrong as well
			a.faults = q.try(a.Cures[len(a.Cures)-1].Mapping.Over(m)).err
		}
		return a
	}
	next := q.cured(lack.Choices[0].Mapping.Over(m), left-1)
	if a.Err != nil {
		lack = a.worded(lack)
	} else {
		lack.Message = "correct what is listed, or leave those rows out with --skip-bad"
	}
	next.lacks, next.first = append([]formats.Question{lack}, next.lacks...), a
	if a.Err == nil {
		next.faults = a.err
	}
	return next
}

// working returns the answers with which the source can be read, and most of it used.
func (q inquiry) working(question formats.Question, m formats.Mapping, cures int) (kept []formats.Choice) {
	for _, choice := range question.Choices {
		if a := q.cured(choice.Mapping.Over(m), cures); a.err == nil && 5*a.usable() >= len(a.problem.Schedule.Requests) {
			choice.Preview = a.preview(question.Line)
			kept = append(kept, choice)
		}
	}
	return kept
}

func (q inquiry) try(m formats.Mapping) *attempt {
	a := &attempt{}
	a.found, a.rivals, a.err = chooseTable(q.source, m)
	if a.err != nil {
		a.found = nil
		return a
	}
	a.err = a.Err
	if a.err == nil {
		q.build(a)
	}
	return a
}

// build reads the rows, and again for each mix of the doubts that came up.
func (q inquiry) build(a *attempt) {
	a.reader, a.problem, a.err = build.Schedule(q.source, a.Choice, a.terms, 0, q.options)
	doubts, met := a.reader.Doubts, a.reader.Met
	if met == 0 {
		return
	}
	prints := map[build.Doubt]likeness{}
	for flipped := range met + 1 {
		reader, problem, err := a.reader, a.problem, a.err
		if flipped&^met != 0 {
			continue
		} else if flipped != 0 {
			reader, problem, err = build.Schedule(q.source, a.Choice, a.terms, flipped, q.options)
		}
		if err != nil {
			continue
		}
		prints[flipped] = q.likenessOf(problem)
		if a.err != nil {
			a.reader, a.problem, a.err = reader, problem, nil
		}
	}
	for _, doubt := range slices.Sorted(maps.Keys(doubts)) {
		for flipped, own := range prints {
			if other, reads := prints[flipped^doubt]; reads && !own.isSame(other) {
				a.doubts = append(a.doubts, doubts[doubt])
				break
			}
		}
	}
}

// differ reports whether some readings lead to different plans.
func (q inquiry) differ(tried []*attempt) bool {
	if len(tried) < 2 {
		return false
	}
	first := q.likenessOf(tried[0].problem)
	return slices.ContainsFunc(tried[1:], func(other *attempt) bool { return !first.hasSamePlans(q.likenessOf(other.problem)) })
}

func (a *attempt) usable() (count int) {
	for i := range a.problem.Schedule.Requests {
		if a.problem.Schedule.Requests[i].Skipped == "" {
			count++
		}
	}
	return count
}

// worded gives a question about the table its place, and the flags that answer it.
func (a *attempt) worded(question formats.Question) formats.Question {
	if question.Sheet == "" && question.Line == 0 {
		question.Sheet, question.Line = a.Table.Sheet.Name, a.Table.Header.Number
	}
	answers := make([]string, len(question.Choices))
	for i, choice := range question.Choices {
		answers[i] = choice.Mapping.String()
		if !strings.Contains(answers[i], strings.Trim(choice.Label, `"`)) && !strings.HasPrefix(choice.Label, "from ") {
			answers[i] += " (" + choice.Label + ")"
		}
	}
	lead := " Say so with "
	if len(answers) > 1 {
		lead = " Say which with "
	}
	question.Message += lead + strings.Join(answers, " or ")
	return question
}

// refusal gathers the questions and the faults into one error.
func (a *attempt) refusal(source *spreadsheet.Source, asked []formats.Question) error {
	failure, isListed := errors.AsType[*formats.Error](cmp.Or(a.err, a.faults))
	switch {
	case a.found == nil || a.err != nil && a.Err == nil && !isListed:
		return a.err
	case a.Err != nil:
		failure, isListed = errors.AsType[*formats.Error](a.faults)
		if !isListed {
			failure = &formats.Error{}
		}
		for line := range strings.SplitSeq(a.Err.Error(), "\n") {
			failure.Faults = append(failure.Faults, formats.Notice{Sheet: a.Table.Sheet.Name, Line: a.Table.Header.Number, Message: strings.TrimSuffix(line, ".")})
		}
	case !isListed:
		failure = &formats.Error{}
	}
	for _, question := range asked {
		failure.Faults = append(failure.Faults, question.Notice)
	}
	shown := cmp.Or(a.first, a)
	failure.Questions, failure.Reading = asked, describe(source, shown.Choice, shown.reader)
	return failure
}
