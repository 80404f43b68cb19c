package job

import (
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/packsheet/packsheet/formats"
)

// A state is a document at one step of its history. An edit makes a new one, which shares what has not changed.
type state struct {
	file    File
	options Options
	pins    []Pin
	// plan is the last one made. After an edit it is not current, and the next one starts from it.
	plan          *formats.Plan
	isPlanCurrent bool

	// read returns the file as the options read it, and problem that with the pins and the earlier plan.
	// Each does its work when it is first called, and then remembers the result.
	read, problem func() (*formats.Problem, error)
}

func firstState(file File, options Options) state {
	s := state{file: file, options: options, read: readOnce(file, options)}
	return s.edited()
}

func readOnce(file File, options Options) func() (*formats.Problem, error) {
	return sync.OnceValues(func() (*formats.Problem, error) { return Read(file, options) })
}

func (s state) withOptions(options Options) state {
	before := s.options
	s.options = options
	switch {
	case !readAlike(before, options):
		s.read = readOnce(s.file, options)
		return s.edited()
	case !searchAlike(before, options):
		return s.edited()
	}
	return s // they differ at most in what is written
}

// readAlike reports whether two sets of options agree on everything that [Read] looks at.
func readAlike(a, b Options) bool {
	return reflect.DeepEqual(a.Read, b.Read) && a.Complement == b.Complement && a.Cover == b.Cover
}

// searchAlike is readAlike for what [Solve] looks at.
func searchAlike(a, b Options) bool {
	return reflect.DeepEqual(a.Solve, b.Solve) && reflect.DeepEqual(a.Placements, b.Placements)
}

func (s state) withPins(pins []Pin) state {
	s.pins = latestPins(slices.Concat(s.pins, pins))
	return s.edited()
}

func (s state) withPlan(plan *formats.Plan) state {
	s.plan = plan
	s.isPlanCurrent = true
	// A starting solution has served now, and its objects are not those of the problem after an edit.
	s.options.Solve.Start = nil
	s.options.Placements = nil
	return s
}

// edited returns the state with its plan out of date, and its problem to be worked out anew.
func (s state) edited() state {
	s.isPlanCurrent = false
	s.problem = sync.OnceValues(func() (*formats.Problem, error) { return s.steered(s.plan) })
	return s
}

// steered returns the file as read, with the pins and with an earlier plan, which may be nil.
func (s state) steered(earlier *formats.Plan) (*formats.Problem, error) {
	asRead, err := s.read()
	if err != nil {
		return nil, err
	}
	if len(s.pins) == 0 && earlier == nil {
		return asRead, nil // a copy of a large model would be costly
	}
	pins, warnings := pinsFor(asRead, s.pins)
	steering := steeringOf(pins)
	steering.Earlier = earlier
	steering.Keep = s.options.Read.Keep
	problem, err := asRead.Steered(steering)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", asRead.Name, err)
	}
	problem.Warnings = append(problem.Warnings, warnings...)
	return problem, nil
}
