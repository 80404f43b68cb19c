package schedule

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// typesWithMethod lists the types in the rules' files that have a method.
func typesWithMethod(t *testing.T, method string) (names []string) {
	t.Helper()
	paths, _ := filepath.Glob("rule_*.go")
	for _, path := range slices.DeleteFunc(paths, func(path string) bool { return path == "rule_test.go" }) {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if function, ok := declaration.(*ast.FuncDecl); ok && function.Recv != nil && function.Name.Name == method {
				names = append(names, receiverName(function))
			}
		}
	}
	return names
}

func receiverName(method *ast.FuncDecl) string {
	receiver := method.Recv.List[0].Type
	if pointer, ok := receiver.(*ast.StarExpr); ok {
		receiver = pointer.X
	}
	return receiver.(*ast.Ident).Name
}

func TestEveryRuleIsInForceAndHasAllItsParts(t *testing.T) {
	rules := typesWithMethod(t, "claim")
	if len(rules) <= len(fieldRules) {
		t.Fatalf("found only the rules %v", rules)
	}
	for _, name := range rules {
		isListed := slices.ContainsFunc(fieldRules, func(rule Rule) bool { return reflect.TypeOf(rule).Name() == name })
		if !isListed && !token.IsExported(name) {
			t.Errorf("%s holds in no schedule: list it in fieldRules, or export it for Schedule.Rules", name)
		}
	}
	for _, method := range []string{"validate", "referee"} {
		for _, name := range rules {
			if !slices.Contains(typesWithMethod(t, method), name) {
				t.Errorf("%s has no method %s", name, method)
			}
		}
	}
	// The judge finds these two by their interface, so it would pass over a referee that has only one of them.
	if judges, grounded := typesWithMethod(t, "judgeUse"), typesWithMethod(t, "grounds"); !slices.Equal(judges, grounded) {
		t.Errorf("%v judge uses, but %v give their grounds", judges, grounded)
	}
}

const anHour = 60 * 60

// busyDays is a rule as later ones may be: the resource has so many bookings at least, and each day on which it has any costs 1.
type busyDays struct {
	resource int
	least    int64
}

func (busyDays) validate(*Schedule) error { return nil }

func (b busyDays) claim(c *claims) {
	bookings := c.lowerLimit(b.least, ofResource(b.resource))
	days := c.priced(countDays, ofResource(b.resource))
	c.onCandidate(func(own *candidate) {
		if own.Resource == b.resource {
			own.count(bookings, 1)
			own.take(days, heldShape{})
		}
	})
}

func countDays(load []timetable.Cell) int64 {
	days := map[int64]bool{}
	for _, cell := range load {
		if cell.Amount > 0 {
			days[cell.Start/day] = true
		}
	}
	return int64(len(days))
}

func (b busyDays) referee(plan *planState) referee { return busyDaysReferee{b, plan} }

type busyDaysReferee struct {
	busyDays
	*planState
}

// startDays has the day of each booking of the resource.
func (r busyDaysReferee) startDays() (days []int64) {
	for request, placement := range r.placements {
		for _, u := range placement.Uses {
			if u.Resource == r.resource {
				days = append(days, (r.partOf(request, u).Spans[0].Start+u.Delay)/day)
			}
		}
	}
	slices.Sort(days)
	return days
}

func (r busyDaysReferee) isShort() bool { return int64(len(r.startDays())) < r.least }

func (r busyDaysReferee) penalty() int64 { return int64(len(slices.Compact(r.startDays()))) }

// threeLessons may each be in room 0 or 1, at nine or ten on either of two days. The last can have only the second day.
func threeLessons(rules ...Rule) *Schedule {
	s := &Schedule{Calendar: Dated, Step: anHour, Resources: make([]Resource, 2), Rules: rules}
	bothDays := []Window{{Last: anHour}, {First: day, Last: day + 2*anHour}}
	for _, windows := range [][]Window{bothDays, bothDays, bothDays[1:]} {
		part := Part{Spans: []Span{{Start: 9 * anHour, End: 10 * anHour}}, Windows: windows, Needs: []Need{{Resources: []int{0, 1}}}}
		s.Requests = append(s.Requests, Request{Weight: solve.Decimal{Units: 1}, Parts: []Part{part}})
	}
	return s
}

func TestARuleCanBringALowerLimitAndACost(t *testing.T) {
	rule := busyDays{resource: 1, least: 3}
	s := threeLessons(rule)
	plan, err := s.Solve(t.Context(), solve.Options{Iterations: 2000})
	if err != nil {
		t.Fatal(err)
	}
	judged := busyDaysReferee{rule, plan.newJudge().planState}
	if days := judged.startDays(); !slices.Equal(days, []int64{1, 1, 1}) {
		t.Errorf("the room is booked on the days %v, and could have all three on day 1", days)
	}

	plan.Placements[0] = Placement{}
	if _, err := s.PlanOf(plan.Placements); !errors.Is(err, errShort) {
		t.Errorf("a plan with two bookings gives %v", err)
	}
	if _, err := threeLessons(busyDays{resource: 1, least: 4}).Solve(t.Context(), solve.Options{Iterations: 2000}); !errors.Is(err, errShort) {
		t.Errorf("a limit that no plan reaches gives %v", err)
	}
}

func TestALowerLimitIsARowOfTheProgram(t *testing.T) {
	program, err := threeLessons(busyDays{resource: 1, least: 2}).Program(Size{})
	if err != nil {
		t.Fatal(err)
	}
	isLowerLimit := func(row Row) bool { return row.Most == -2 && slices.Max(row.Amounts) == -1 }
	if !slices.ContainsFunc(program.Rows, isLowerLimit) {
		t.Errorf("the rows are %v", program.Rows)
	}
}
