package builtin_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// theatreRow is one of up to three slots for a case, each needing a room and a surgeon.
func theatreRow(random *rand.Rand, i int) string {
	start := 8*60 + 15*random.IntN(32)
	return fmt.Sprintf("C%d,G%d,OR%d,S%d,%d,%d:%02d,%d min,%d", i, i/3, random.IntN(6), random.IntN(10), 1+random.IntN(13), start/60, start%60, 45+15*random.IntN(10), 10+random.IntN(90))
}

func TestAPoolIsReplannedWithoutRenumberingIt(t *testing.T) {
	random, text := rand.New(rand.NewPCG(4, 4)), "ID,Start,Duration,Weight\n"
	for i := range 60 {
		text += fmt.Sprintf("F%d,%d:%02d,%d min,%d\n", i, 6+random.IntN(12), random.IntN(60), 30+random.IntN(200), 1+random.IntN(9))
	}
	first := mustPlan(t, mustRead(t, "x.csv", []byte(text), mapping{Capacities: []string{"5"}}))
	again := mustPlan(t, mustRead(t, "x.csv", writePlan(t, "csv", first), mapping{}))
	if !reflect.DeepEqual(again.Outcomes, first.Outcomes) || !again.Result.Optimal || first.Count(formats.NotChosen) == 0 {
		t.Errorf("from %+v to %+v", first.Result, again.Result)
	}
}

func TestEveryChangeToALargePlanEarnsItsPlace(t *testing.T) {
	random, text := rand.New(rand.NewPCG(3, 3)), "ID,One of,Room,Surgeon,Day,Start,Duration,Weight\n"
	for i := range 2000 {
		text += theatreRow(random, i) + "\n"
	}
	first := mustPlan(t, mustRead(t, "x.csv", []byte(text), mapping{}))
	copied := writePlan(t, "csv", first)

	kept, err := planOf(copied, formats.ReadOptions{Keep: solve.Decimal{Units: 1000}})
	if err != nil || slices.ContainsFunc(kept.Outcomes, func(o formats.Outcome) bool { return o.Change != "" }) {
		t.Fatalf("with nothing edited and a high cost of change, the plan changed (%v)", err)
	}

	problem := mustRead(t, "x.csv", append(copied, "Late,,OR1,S1,4,9:00,240 min,500,,,\n"...), mapping{})
	plan := mustPlan(t, problem)
	// Changed rows that are linked by conflicts stand or fall together, and each such cluster must gain.
	cluster, gain := map[int]int{}, map[int]int64{}
	find := func(v int) int {
		for cluster[v] != 0 {
			v = cluster[v] - 1
		}
		return v
	}
	for u, row := range problem.Model.Conflicts() {
		for _, v := range row {
			if a, b := find(u), find(int(v)); a != b && plan.Outcomes[u].Change != "" && plan.Outcomes[v].Change != "" {
				cluster[a] = b + 1
			}
		}
	}
	for v, o := range plan.Outcomes {
		if o.Change != "" {
			if o.Decision == formats.Chosen {
				gain[find(v)] += o.Weight.Units
			} else {
				gain[find(v)] -= o.Weight.Units
			}
		}
	}
	if gains := slices.Collect(maps.Values(gain)); plan.Outcomes[2000].Decision != formats.Chosen || slices.Min(gains) <= 0 {
		t.Errorf("the new row is %s, and the clusters of changes gain %v", plan.Outcomes[2000].Decision, gains)
	}
}
