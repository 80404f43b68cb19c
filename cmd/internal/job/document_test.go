package job

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/templates"
)

// hall has two pairs that clash: A with B, and C with D.
const hall = `ID,Room,Start,End,Weight
A,Hall,09:00,10:00,3
B,Hall,09:30,10:30,5
C,Hall,11:00,12:00,1
D,Hall,11:30,12:30,2
`

// either has a request that must leave the Oak if B comes in, and then keeps out C.
const either = `ID,Teacher,Room,Start,End,Weight
A,Ines,Oak | Elm,09:00,10:00,5
B,Omar,Oak,09:00,10:00,1
C,Kim,Elm,09:00,10:00,2
`

func search(problem *formats.Problem, o Options) (*formats.Plan, error) {
	return Solve(context.Background(), problem, o)
}

func noSearch(t *testing.T) Search {
	return func(problem *formats.Problem, o Options) (*formats.Plan, error) {
		t.Error("a current plan is searched for again")
		return search(problem, o)
	}
}

func documentOf(name, content string) *Document {
	document := NewDocument(InMemory(name, []byte(content)), Options{})
	document.UndoLimit = 10
	return document
}

func mustPin(t *testing.T, document *Document, id string, kind formats.Pin) {
	t.Helper()
	if err := document.Pin(Pin{ID: id, Kind: kind}); err != nil {
		t.Fatal(err)
	}
}

func changeOptions(document *Document, change func(*Options)) {
	options := document.Options()
	change(&options)
	document.SetOptions(options)
}

// spell lists the chosen requests, and with a minus the others that have a pin or a change.
func spell(plan *formats.Plan) string {
	var words []string
	for _, o := range plan.Outcomes {
		word := o.ID
		if o.Pin != formats.Unpinned {
			word += ":" + string(o.Pin)
		}
		if o.Change != "" {
			word += "(" + o.Change + ")"
		}
		if o.Decision == formats.Chosen {
			words = append(words, word)
		} else if word != o.ID {
			words = append(words, "-"+word)
		}
	}
	return strings.Join(words, " ")
}

func expectPlan(t *testing.T, document *Document, want string) *formats.Plan {
	t.Helper()
	plan, err := document.Solve(search)
	if err != nil {
		t.Fatal(err)
	}
	if got := spell(plan); got != want {
		t.Fatalf("the plan is %q, want %q", got, want)
	}
	return plan
}

// copyOf returns the document of a plan's annotated copy.
func copyOf(t *testing.T, plan *formats.Plan, name string) *Document {
	t.Helper()
	output, err := PlanOutput(name, Options{})
	if err != nil {
		t.Fatal(err)
	}
	var written bytes.Buffer
	if _, err := output.WritePlan(&written, plan); err != nil {
		t.Fatal(err)
	}
	return documentOf(name, written.String())
}

func warningsOf(plan *formats.Plan) string { return strings.Join(Texts(plan.AllWarnings()), "\n") }

func TestTheFileIsReadAgainOnlyForOtherReadOptions(t *testing.T) {
	readings := 0
	document := NewDocument(File{Name: "hall.csv", Open: func() (io.ReadSeekCloser, error) {
		readings++
		return InMemory("", []byte(hall)).Open()
	}}, Options{})
	document.UndoLimit = 1
	expectPlan(t, document, "B D")
	mustPin(t, document, "A", formats.Must)
	if _, err := document.Price("C", search); err != nil {
		t.Fatal(err)
	}
	changeOptions(document, func(o *Options) { o.Solve.Seed = 2 })
	expectPlan(t, document, "A:must D")
	if readings != 1 {
		t.Fatalf("a pin, a price and a seed make %d readings", readings)
	}
	changeOptions(document, func(o *Options) { o.Read.Mapping.Capacities = []string{"2"} })
	expectPlan(t, document, "A:must B(Comes in) C(Comes in) D")
	document.Undo()
	if _, err := document.Problem(); err != nil || readings != 2 {
		t.Errorf("a rule and its undoing make %d readings in all, and %v", readings, err)
	}
}

func TestThePlanIsOutOfDateAfterAnEditThatCouldChangeIt(t *testing.T) {
	for _, c := range []struct {
		name      string
		edit      func(*Document)
		isCurrent bool
	}{
		{"a pin", func(d *Document) { mustPin(t, d, "A", formats.Must) }, false},
		{"a rule", func(d *Document) { changeOptions(d, func(o *Options) { o.Read.Mapping.Buffer = "1h" }) }, false},
		{"a seed", func(d *Document) { changeOptions(d, func(o *Options) { o.Solve.Seed = 2 }) }, false},
		{"an output format", func(d *Document) { changeOptions(d, func(o *Options) { o.To = "xlsx" }) }, true},
		{"a refused pin", func(d *Document) { d.Pin(Pin{ID: "A", Kind: formats.Must}, Pin{ID: "Z", Kind: formats.Must}) }, true},
		{"a pin on a clone", func(d *Document) { mustPin(t, d.Clone(), "A", formats.Must) }, true},
	} {
		document := documentOf("hall.csv", hall)
		before := expectPlan(t, document, "B D")
		c.edit(document)
		if plan, isCurrent := document.Plan(); plan != before || isCurrent != c.isCurrent {
			t.Errorf("after %s the plan is %q, and current: %v", c.name, spell(plan), isCurrent)
		}
	}
}

func TestUndoAndRedoBringBackEachPlan(t *testing.T) {
	document := documentOf("hall.csv", hall)
	plans := []*formats.Plan{expectPlan(t, document, "B D")}
	mustPin(t, document, "A", formats.Must)
	plans = append(plans, expectPlan(t, document, "A:must(Comes in) -B(Dropped) D"))
	changeOptions(document, func(o *Options) { o.Read.Mapping.Capacities = []string{"2"} })
	plans = append(plans, expectPlan(t, document, "A:must B(Comes in) C(Comes in) D"))
	for _, move := range []struct {
		do      func() bool
		happens bool
		to      int
	}{
		{document.Redo, false, 2},
		{document.Undo, true, 1},
		{document.Undo, true, 0},
		{document.Undo, false, 0},
		{document.Redo, true, 1},
		{document.Redo, true, 2},
		{document.Undo, true, 1},
	} {
		happened := move.do()
		plan, err := document.Solve(noSearch(t))
		if happened != move.happens || err != nil || plan != plans[move.to] {
			t.Fatalf("the move to step %d gives %v, %q and %v", move.to, happened, spell(plan), err)
		}
	}
	mustPin(t, document, "C", formats.Must)
	if document.Redo() {
		t.Error("an undone step outlasts a new edit")
	}
	expectPlan(t, document, "A:must C:must(Comes in) -D(Dropped)")
}

func TestOnlyTheLastStepsCanBeUndone(t *testing.T) {
	document := documentOf("hall.csv", hall)
	document.UndoLimit = 2
	for _, id := range []string{"A", "B", "C"} {
		mustPin(t, document, id, formats.Never)
	}
	undone := 0
	for document.Undo() {
		undone++
	}
	if undone != 2 {
		t.Errorf("%d steps are undone", undone)
	}
	expectPlan(t, document, "-A:never B D")
}

func TestAnEditThatLeavesNoPlanCanBeUndone(t *testing.T) {
	document := documentOf("hall.csv", hall)
	mustPin(t, document, "A", formats.Must)
	expectPlan(t, document, "A:must D")
	mustPin(t, document, "B", formats.Must)
	if _, err := document.Solve(search); err == nil || !strings.Contains(err.Error(), "B (row 3, pinned) is pinned as must, but") {
		t.Errorf("two pins that clash give %v", err)
	}
	document.Undo()
	changeOptions(document, func(o *Options) { o.Read.Mapping.Weight = "Fee" })
	if _, err := document.Solve(search); err == nil || !strings.Contains(err.Error(), "Fee") {
		t.Errorf("a column that is not there gives %v", err)
	}
	document.Undo()
	expectPlan(t, document, "A:must D")
}

func TestPinsAddUpAndGoIntoTheCopy(t *testing.T) {
	const graph = `{"packsheet": 1, "constraints": [[1, 2], [3, 4]], "objects": [
		{"id": "A", "weight": 3}, {"id": "B", "weight": 5}, {"id": "C", "weight": 1}, {"id": "D", "weight": 2}]}`
	for _, c := range []struct{ name, content, copied string }{
		{"hall.csv", hall, "copy.csv"},
		{"hall.csv", hall, "copy.xlsx"},
		{"graph.json", graph, "copy.xlsx"},
	} {
		t.Run(c.name+" as "+c.copied, func(t *testing.T) {
			document := documentOf(c.name, c.content)
			expectPlan(t, document, "B D")
			mustPin(t, document, "a", formats.Must)
			expectPlan(t, document, "A:must(Comes in) -B(Dropped) D")
			mustPin(t, document, "D", formats.Never)
			plan := expectPlan(t, document, "A:must C(Comes in) -D:never(Dropped)")

			copied := copyOf(t, plan, c.copied)
			expectPlan(t, copied, "A:must C -D:never")
			mustPin(t, copied, "A", formats.Unpinned)
			plan = expectPlan(t, copied, "-A(Dropped) B(Comes in) C -D:never")
			expectPlan(t, copyOf(t, plan, c.copied), "B C -D:never")
		})
	}
}

func TestALaterPinReplacesOneOfAnotherSpelling(t *testing.T) {
	document := documentOf("hall.csv", hall)
	mustPin(t, document, "a", formats.Must)
	mustPin(t, document, "A ", formats.Never)
	if pins := document.Pins(); !slices.Equal(pins, []Pin{{ID: "A", Kind: formats.Never}}) {
		t.Errorf("the pins are %v", pins)
	}
}

func TestAMoveNamesTheEarlierPlace(t *testing.T) {
	const moved = "A(Moved from Oak) B:must(Comes in) -C(Dropped)"
	document := documentOf("either.csv", either)
	plan := expectPlan(t, document, "A C")
	mustPin(t, document, "B", formats.Must)
	expectPlan(t, document, moved)

	output, err := ProblemOutput("either.json", Options{})
	if err != nil {
		t.Fatal(err)
	}
	var written bytes.Buffer
	if _, err := output.WriteProblem(&written, plan.Problem); err != nil {
		t.Fatal(err)
	}
	model := documentOf("either.json", written.String())
	expectPlan(t, model, "A C")
	mustPin(t, model, "B", formats.Must)
	expectPlan(t, model, moved)
}

func TestThePlanAndThePinsOutlastAChangeOfRules(t *testing.T) {
	document := documentOf("either.csv", either)
	mustPin(t, document, "B", formats.Must)
	expectPlan(t, document, "A B:must")
	// Without the teachers, the rooms have other numbers.
	changeOptions(document, func(o *Options) { o.Read.Mapping.Resources = []string{"Room"} })
	expectPlan(t, document, "A B:must")
	mustPin(t, document, "B", formats.Unpinned)
	changeOptions(document, func(o *Options) { o.Read.Mapping.Unavailable = []string{"Elm=08:00-12:00"} })
	expectPlan(t, document, "A(Moved from Elm) -B(Dropped)")
}

func TestReadingAgainMovesNothing(t *testing.T) {
	for _, starter := range templates.Starters() {
		t.Run(starter.Name, func(t *testing.T) {
			document := documentOf(starter.Name+".xlsx", string(starter.Workbook))
			first, err := document.Solve(search)
			if err != nil {
				t.Fatal(err)
			}
			changeOptions(document, func(o *Options) { o.Read.Mapping.SkipBad = true })
			expectPlan(t, document, spell(first))
		})
	}
}

func TestAStartAndAUnitOutlastANewBudget(t *testing.T) {
	document := documentOf("vans.csv", `ID,Vehicle,Earliest start,Latest finish,Duration,Weight,Price
A,Van,09:00,11:00,60 min,5,1
B,Van,09:00,10:00,60 min,5,1
C,Van,09:00,10:00,60 min,5,1
D,Van,10:00,11:00,60 min,5,1
`)
	changeOptions(document, func(o *Options) { o.Read.Mapping.Capacities = []string{"2"} })
	expectPlan(t, document, "A B C D")
	changeOptions(document, func(o *Options) { o.Read.Mapping.Budgets = []string{"Price=9"} })
	expectPlan(t, document, "A B C D")
}

func TestAPinWaitsWhileItsRequestIsGone(t *testing.T) {
	document := documentOf("hall.csv", hall)
	mustPin(t, document, "A", formats.Must)
	changeOptions(document, func(o *Options) { o.Read.Mapping.ID = "none" })
	if plan := expectPlan(t, document, "3 5"); !strings.Contains(warningsOf(plan), `the pin on "A" has no effect`) {
		t.Errorf("the warnings are %q", warningsOf(plan))
	}
	changeOptions(document, func(o *Options) { o.Read.Mapping.ID = "ID" })
	expectPlan(t, document, "A:must(New) -B(New) -C(New) D(New)")
}

func TestAChangeCostsWhatKeepSays(t *testing.T) {
	for keep, want := range map[int64]string{0: "-A(Dropped) B(Comes in) D", 2: "A D"} {
		t.Run(fmt.Sprint(keep), func(t *testing.T) {
			document := NewDocument(InMemory("hall.csv", []byte(hall)), Options{Read: formats.ReadOptions{Keep: solve.Decimal{Units: keep}}})
			mustPin(t, document, "A", formats.Must)
			expectPlan(t, document, "A:must D")
			mustPin(t, document, "A", formats.Unpinned)
			if plan := expectPlan(t, document, want); warningsOf(plan) != "" {
				t.Errorf("the warnings are %q", warningsOf(plan))
			}
		})
	}
}

func TestWarningsAboutTheFilesPlanGoWithIt(t *testing.T) {
	document := copyOf(t, expectPlan(t, documentOf("hall.csv", hall), "B D"), "copy.csv")
	changeOptions(document, func(o *Options) { o.Read.Mapping.Unavailable = []string{"Hall=12:00-13:00"} })
	if plan := expectPlan(t, document, "B C(Comes in) -D(Dropped)"); !strings.Contains(warningsOf(plan), "marked Chosen") {
		t.Fatalf("the warnings are %q", warningsOf(plan))
	}
	mustPin(t, document, "B", formats.Must)
	if plan := expectPlan(t, document, "B:must C"); warningsOf(plan) != "" {
		t.Errorf("the warnings are %q", warningsOf(plan))
	}
}

func TestACheckGoesByThePinsAndNotByThePlan(t *testing.T) {
	document := documentOf("hall.csv", hall)
	expectPlan(t, document, "B D")
	mustPin(t, document, "A", formats.Never)
	checked, err := document.Check("")
	if err != nil {
		t.Fatal(err)
	}
	if found := NewFindings(checked); len(found.Clashes) != 1 || found.Clashes[0].ID != "C" || len(found.Warnings) > 0 {
		t.Errorf("got %+v", found)
	}
}

func TestAPinCanNameAPlace(t *testing.T) {
	document := documentOf("open.csv", `ID,Room,Earliest start,Latest finish,Duration,Weight,Price
A,Oak | Elm,09:00,11:00,60 min,1,1
B,Elm,10:00,11:00,60 min,5,1
`)
	expectPlan(t, document, "A B")
	if err := document.Pin(Pin{ID: "a", Kind: formats.Must, At: &formats.Place{Assigned: "Elm", Start: "09:30"}}); err != nil {
		t.Fatal(err)
	}
	plan := expectPlan(t, document, "A:must(Moved from Elm 09:00) -B(Dropped)")
	if got := plan.Outcomes[0].Placement; got != "Elm 09:30" {
		t.Errorf("A is at %q", got)
	}

	changeOptions(document, func(o *Options) { o.Read.Mapping.Budgets = []string{"Price=9"} })
	expectPlan(t, document, "A:must")

	err := document.Pin(Pin{ID: "A", Kind: formats.Must, At: &formats.Place{Assigned: "Elm", Start: "10:30"}})
	if err == nil || !strings.Contains(err.Error(), `"Elm 10:30", which is none of its places`) {
		t.Errorf("a start past the window gives %v", err)
	}
	expectPlan(t, document, "A:must")

	mustPin(t, document, "A", formats.Unpinned)
	if plan, err := document.Solve(search); err != nil || plan.Result.Weight.Units != 6 {
		t.Errorf("without the pin, the plan is %+v, %v", plan, err)
	}
}
