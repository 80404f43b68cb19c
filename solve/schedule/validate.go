package schedule

import (
	"errors"
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/solve"
)

// longest is some 30,000 years. Within it no sum of times overflows.
const longest = 1 << 40

func isTime(seconds int64) bool { return seconds >= -longest && seconds <= longest }

func isLength(seconds int64) bool { return seconds >= 0 && seconds <= longest }

func (s Span) isValid() bool {
	return s == Always || isTime(s.Start) && isTime(s.End) && s.Start <= s.End
}

// Validate reports the first index or time that is out of range. Solve, Check and Encode call it.
func (s *Schedule) Validate() error {
	switch {
	case s.Calendar > Counted:
		return fmt.Errorf("there is no calendar %d", s.Calendar)
	case !isLength(s.Buffer) || !isLength(s.Step):
		return errors.New("the buffer or the step is negative or too long")
	case s.Earlier != nil && len(s.Earlier) != len(s.Requests):
		return fmt.Errorf("the earlier plan has %d entries for %d requests", len(s.Earlier), len(s.Requests))
	case s.Keep.Units < 0:
		return errors.New("the cost of a change is negative")
	case slices.ContainsFunc(s.Rules, func(rule Rule) bool { return rule == nil }):
		return errors.New("a rule is nil")
	}
	if err := s.validateRequests(s.validateRequest); err != nil {
		return err
	}
	for _, rule := range s.allRules() {
		if err := rule.validate(s); err != nil {
			return err
		}
	}
	return nil
}

func (s *Schedule) validateRequest(request *Request) error {
	if request.Pin != Unpinned && request.Pin != Must && request.Pin != Never {
		return fmt.Errorf("%q is no pin", request.Pin)
	}
	options := 0
	for p := range request.Parts {
		part := &request.Parts[p]
		if part.Option < 0 || part.Option > options+1 {
			return errors.New("its options are not numbered 1, 2, 3 in the order of its parts")
		}
		options = max(options, part.Option)
		if err := s.validatePart(part); err != nil {
			return err
		}
	}
	if request.Gains != nil && len(request.Gains) != options {
		return fmt.Errorf("it has %d gains for %d options", len(request.Gains), options)
	}
	for option := range len(request.Gains) {
		if _, ok := request.weightOf(option + 1); !ok {
			return solve.ErrOverflow
		}
	}
	return nil
}

func (s *Schedule) validatePart(part *Part) error {
	switch {
	case !isLength(part.Before) || !isLength(part.After):
		return errors.New("the time before or after a part is negative or too long")
	case part.Option > 0 && len(part.Needs) == 0:
		return errors.New("a part of an option needs something")
	}
	for _, span := range part.Spans {
		if !span.isValid() {
			return errors.New("a span ends before it starts, or is too long")
		}
	}
	for _, w := range part.Windows {
		switch {
		case !isLength(w.First) || !isTime(w.Last):
			return errors.New("a window is negative or too long")
		case w.Last > w.First && s.Step == 0:
			return errors.New("a window needs Schedule.Step")
		case len(part.Needs) == 0 || slices.Contains(part.times(), Always):
			return errors.New("a part with a window needs a span and a need")
		}
	}
	for _, need := range part.Needs {
		if err := s.validateNeed(need); err != nil {
			return err
		}
	}
	return nil
}

func (s *Schedule) validateNeed(need Need) error {
	if len(need.Resources) == 0 {
		return errors.New("a need names no resource")
	}
	for _, resource := range need.Resources {
		if resource < 0 || resource >= len(s.Resources) {
			return fmt.Errorf("there is no resource %d", resource)
		}
		if !isLength(need.Amount) || need.Amount > 1 && !s.Resources[resource].Bulk {
			return fmt.Errorf("a need takes %d of resource %d; it must be 1, unless that is Bulk", need.Amount, resource)
		}
	}
	return nil
}
