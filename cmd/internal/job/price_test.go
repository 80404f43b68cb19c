package job

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

func TestThePriceInAnUnprovenPlanNamesOnlyWhatIsNear(t *testing.T) {
	sheet, random := []byte("ID,Room,Teacher,Day,Start,Duration,Weight\n"), rand.New(rand.NewPCG(1, 1))
	for i := range 1500 {
		sheet = fmt.Appendf(sheet, "C%d,R%d,T%d,%d,%d:%02d,%d min,%d\n", i, random.IntN(12), random.IntN(14), 1+i%4, 8+random.IntN(9), 15*random.IntN(4), 45+15*random.IntN(7), 1+random.IntN(97))
	}
	document := NewDocument(InMemory("week.csv", sheet), Options{})
	// So short a search leaves gains everywhere for the next to find.
	plan, err := document.Solve(func(p *formats.Problem, _ Options) (*formats.Plan, error) {
		return Solve(t.Context(), p, Options{Solve: solve.Options{Iterations: 1}})
	})
	if err != nil || plan.Result.Optimal {
		t.Fatalf("got %+v, %v", plan.Result, err)
	}
	subject := slices.IndexFunc(plan.Outcomes, func(o formats.Outcome) bool { return o.Decision == formats.NotChosen })
	price, err := document.Price(plan.Outcomes[subject].ID, search)
	if err != nil {
		t.Fatal(err)
	}
	var inItsWay []string
	for _, clash := range plan.Outcomes[subject].Clashes {
		inItsWay = append(inItsWay, plan.Outcomes[clash.With].ID)
	}
	if !slices.Equal(slices.Sorted(slices.Values(price.Dropped)), slices.Compact(slices.Sorted(slices.Values(inItsWay)))) || !slices.Contains(price.Added, price.ID) {
		t.Errorf("%v are in its way, but %v are dropped and %v come in", inItsWay, price.Dropped, price.Added)
	}
	loss := int64(0)
	for _, o := range price.Changed {
		if o.Decision == formats.Chosen {
			loss -= o.Weight.Units
		} else {
			loss += o.Weight.Units
		}
	}
	if err := document.AcceptPrice(); err != nil {
		t.Fatal(err)
	}
	forced, _ := document.Plan()
	if loss != price.Loss.Units || forced.Result.Bound.Cmp(price.Forced) < 0 {
		t.Errorf("the changes lose %d, but the price is %+v", loss, price)
	}
	for _, o := range forced.Outcomes {
		if strings.Contains(o.Reason, "would fit") || o.Pin != formats.Unpinned && o.ID != price.ID {
			t.Errorf("%s is left as %+v", o.ID, o)
		}
	}
}

func TestAPriceIsATrialUntilItIsAccepted(t *testing.T) {
	document := documentOf("hall.csv", hall)
	before := expectPlan(t, document, "B D")
	price, err := document.Price(" a ", search)
	if err != nil || price.ID != "A" || price.Loss.String() != "2" {
		t.Fatalf("got %+v, %v", price, err)
	}
	if plan, _ := document.Plan(); plan != before || document.Pins() != nil {
		t.Fatal("the price has changed the document")
	}
	if err := document.AcceptPrice(); err != nil {
		t.Fatal(err)
	}
	if _, err := document.Solve(noSearch(t)); err != nil {
		t.Fatal(err)
	}
	expectPlan(t, document, "A:must(Comes in) -B(Dropped) D")
	document.Undo()
	if plan, _ := document.Plan(); plan != before || document.Pins() != nil {
		t.Error("accepting a price is not one step")
	}
}

func TestAPriceHoldsUntilTheDocumentChanges(t *testing.T) {
	for name, change := range map[string]func(*Document){
		"a pin":          func(d *Document) { mustPin(t, d, "D", formats.Must) },
		"an undo":        func(d *Document) { d.Undo() },
		"accepting it":   func(d *Document) { d.AcceptPrice() },
		"a failed price": func(d *Document) { d.Price("Z", search) },
	} {
		document := documentOf("hall.csv", hall)
		mustPin(t, document, "C", formats.Never)
		if _, err := document.Price("A", search); err != nil {
			t.Fatal(err)
		}
		change(document)
		if document.AcceptPrice() == nil {
			t.Errorf("the price is accepted after %s", name)
		}
	}
}

func TestWhatARequestFollowsIsNearIt(t *testing.T) {
	plan := expectPlan(t, documentOf("site.csv", `ID,Room,Start,End,Weight,After
Dig,Yard,09:00,10:00,1,
Pour,Shed,10:00,11:00,1,Dig
Seal,Shed,11:00,12:00,1,Pour
Survey,Yard,09:00,10:00,9,
Sweep,Loft,09:00,10:00,1,
`), "Survey Sweep")
	if got := nearTo(plan, 2); !slices.Equal(got, []bool{true, true, true, true, false}) {
		t.Errorf("near Seal are %v", got)
	}
}
