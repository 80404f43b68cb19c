package schedule

import (
	"fmt"
	"slices"
)

// A Rule is something that every plan must obey. The fields of a [Resource], a [Request] and
// a [Part] state the common rules. The others are values of this package's types in Schedule.Rules.
type Rule interface {
	// validate reports the first thing in the rule that is out of range.
	validate(s *Schedule) error
	// claim states the rule to the searches, as tracks and what each booking takes of them.
	claim(c *claims)
	// referee states the rule a second time, to the judge. It returns nil if the schedule makes no use of the rule.
	referee(plan *planState) referee
}

// fieldRules are the rules that a schedule states in its fields. A reason names obstacles in this order.
var fieldRules = []Rule{
	wantsRule{},
	closureRule{},
	quotaRule{},
	poolRule{},
	unitRule{},
	travelRule{},
	bundleRule{},
	groupRule{},
}

// allRules returns every rule that holds. Nothing but a rule's own file knows one from another.
func (s *Schedule) allRules() []Rule { return slices.Concat(fieldRules, s.Rules) }

// hasResource reports whether some resource passes a test.
func (s *Schedule) hasResource(test func(*Resource) bool) bool {
	for i := range s.Resources {
		if test(&s.Resources[i]) {
			return true
		}
	}
	return false
}

// validateResources returns the first fault that a test finds, with the resource's name.
func (s *Schedule) validateResources(test func(*Resource) error) error {
	for i := range s.Resources {
		if err := test(&s.Resources[i]); err != nil {
			return fmt.Errorf("resource %d (%s): %w", i, s.Resources[i].Name, err)
		}
	}
	return nil
}

// validateRequests returns the first fault that a test finds, with the request's id.
func (s *Schedule) validateRequests(test func(*Request) error) error {
	for r := range s.Requests {
		if err := test(&s.Requests[r]); err != nil {
			return s.faultOf(r, err)
		}
	}
	return nil
}

func (s *Schedule) faultOf(request int, err error) error {
	return fmt.Errorf("request %d (%s): %w", request, s.Requests[request].ID, err)
}

// validateIndex reports a request that a rule names and the schedule lacks.
func (s *Schedule) validateIndex(request int) error {
	if request < 0 || request >= len(s.Requests) {
		return fmt.Errorf("a rule names request %d, and there is none", request)
	}
	return nil
}
