package builtin_test

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
)

func mustSteer(t *testing.T, problem *formats.Problem, steering formats.Steering) *formats.Problem {
	t.Helper()
	steered, err := problem.Steered(steering)
	if err != nil {
		t.Fatal(err)
	}
	return steered
}

func TestTheCopyOfEveryShapeCarriesPinsSetInMemory(t *testing.T) {
	for name, text := range map[string]string{"grid.csv": crowdedGrid, "merged.html": crowdedPage, "days.html": dayPages} {
		problem := mustRead(t, name, []byte(text), formats.Mapping{})
		plan := mustPlan(t, problem)
		loser := slices.IndexFunc(plan.Outcomes, func(o formats.Outcome) bool { return o.Decision == formats.NotChosen })
		pins := map[string]formats.Pin{strings.ToLower(plan.Outcomes[loser].ID): formats.Must}
		forced := mustPlan(t, mustSteer(t, problem, formats.Steering{Pins: pins, Earlier: plan}))
		for _, format := range []string{"csv", "xlsx"} {
			again := mustPlan(t, mustRead(t, "copy."+format, writePlan(t, format, forced), formats.Mapping{}))
			if again.Outcomes[loser].Pin != formats.Must || chosenIDs(again) != chosenIDs(forced) || changesOf(again) != "" {
				t.Errorf("%s as %s: %s chosen, changes %q", name, format, chosenIDs(again), changesOf(again))
			}
		}
		if first := mustPlan(t, problem); first.Outcomes[loser].Pin != formats.Unpinned || first.Replanned {
			t.Errorf("%s: steering has changed the problem itself", name)
		}
	}
}

func TestAnExactIDComesBeforeAnotherSpelling(t *testing.T) {
	const model = `{"packsheet": 1, "objects": [{"id": "b9"}, {"id": "B9"}, {"id": "Café 1"}], "constraints": [[1, 2]]}`
	problem := mustRead(t, "model.json", []byte(model), formats.Mapping{})
	got := problem.MatchIDs("B9", " CAFÉ  1", "B10")
	if len(got) != 2 || got["B9"] != "B9" || got[" CAFÉ  1"] != "Café 1" {
		t.Errorf("got %q", got)
	}
	if _, err := problem.Steered(formats.Steering{Pins: map[string]formats.Pin{"B10": formats.Must}}); err == nil {
		t.Error("an id that names nothing is pinned")
	}
}

func TestAPinnedModelCanBeWrittenInEveryFormat(t *testing.T) {
	problem := mustRead(t, "path.dimacs", []byte("p edge 4 2\ne 1 2\ne 2 3\n"), formats.Mapping{})
	pinned := mustSteer(t, problem, formats.Steering{Pins: map[string]formats.Pin{"2": formats.Must}, Earlier: mustPlan(t, problem)})
	plan := mustPlan(t, pinned)
	for _, format := range builtin.Table() {
		needsTimes := format.Name == "ics" || format.Name == "calendars"
		if format.PlanWriter != nil && !needsTimes {
			if _, err := format.PlanWriter.WritePlan(io.Discard, plan, formats.WriteOptions{}); err != nil {
				t.Errorf("the plan as %s: %v", format.Name, err)
			}
		}
		if format.Writer == nil {
			continue
		}
		var written bytes.Buffer
		lost, err := format.Writer.Write(&written, pinned, formats.WriteOptions{})
		if err != nil || slices.ContainsFunc(lost, func(n formats.Notice) bool { return strings.Contains(n.Message, "times are lost") }) {
			t.Errorf("the problem as %s: %v, %v", format.Name, lost, err)
		}
		if format.Name == "json" {
			if again := mustPlan(t, mustRead(t, "model.json", written.Bytes(), formats.Mapping{})); chosenIDs(again) != "2 4" || len(again.AllWarnings()) > 0 {
				t.Errorf("its JSON chooses %s, with %v", chosenIDs(again), again.AllWarnings())
			}
		}
	}
}
