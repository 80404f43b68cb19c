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
	problem, err := Read("week.csv", strings.NewReader(string(sheet)), Options{})
	if err != nil {
		t.Fatal(err)
	}
	// So short a search leaves gains everywhere for the next to find.
	plan, err := Solve(t.Context(), problem, Options{Solve: solve.Options{Iterations: 1}})
	if err != nil || plan.Result.Optimal {
		t.Fatalf("got %+v, %v", plan.Result, err)
	}
	subject := slices.IndexFunc(plan.Outcomes, func(o formats.Outcome) bool { return o.Decision == formats.NotChosen })
	price, err := PriceOf(plan, plan.Outcomes[subject].ID, Options{}, func(p *formats.Problem) (*formats.Plan, error) { return Solve(t.Context(), p, Options{}) })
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
		loss += map[bool]int64{true: -1, false: 1}[o.Decision == formats.Chosen] * o.Weight.Units
	}
	if loss != price.Loss.Units || price.Plan.Result.Bound.Cmp(price.Forced) < 0 {
		t.Errorf("the changes lose %d, but the price is %+v", loss, price)
	}
	for _, o := range price.Plan.Outcomes {
		if strings.Contains(o.Reason, "would fit") || o.Pin != formats.Unpinned && o.ID != price.ID {
			t.Errorf("%s is left as %+v", o.ID, o)
		}
	}
}
