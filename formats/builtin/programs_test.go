package builtin_test

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/formats/builtin"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

func exportAs(t *testing.T, name string, problem *formats.Problem) []byte {
	t.Helper()
	var out bytes.Buffer
	format, err := builtin.Table().Named(name)
	if err == nil {
		_, err = format.Writer.Write(&out, problem, formats.WriteOptions{})
	}
	if err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestOtherSolversFindTheSameOptimumUnderEveryRule(t *testing.T) {
	for _, command := range []string{"cbc m.lp solve solu answer", "cbc m.mps solve solu answer", "glpsol --lp m.lp -w answer", "glpsol --mps m.mps -w answer"} {
		t.Run(command, func(t *testing.T) {
			words, folder := strings.Fields(command), t.TempDir()
			if _, err := exec.LookPath(words[0]); err != nil {
				t.Skip(err)
			}
			for seed := range uint64(10) {
				problem := &formats.Problem{Schedule: randomSchedule(seed)}
				for _, format := range []string{"lp", "mps"} {
					if err := os.WriteFile(filepath.Join(folder, "m."+format), exportAs(t, format, problem), 0o600); err != nil {
						t.Fatal(err)
					}
				}
				solver := exec.CommandContext(t.Context(), words[0], words[1:]...)
				solver.Dir = folder
				if said, err := solver.CombinedOutput(); err != nil {
					t.Fatalf("seed %d: %v\n%s", seed, err, said)
				}
				answer, err := os.ReadFile(filepath.Join(folder, "answer"))
				if err != nil {
					t.Fatal(err)
				}
				if theirs, ours := planOfAnswer(t, answer, problem), mustPlan(t, problem); theirs.Result.Weight.Cmp(ours.Result.Weight) != 0 || theirs.Outcomes[0].Decision != formats.Chosen {
					t.Errorf("seed %d: it finds %v with the pin %s, and Solve finds %v", seed, theirs.Result.Weight, theirs.Outcomes[0].Decision, ours.Result.Weight)
				}
			}
		})
	}
}

func planOfAnswer(t *testing.T, answer []byte, problem *formats.Problem) *formats.Plan {
	t.Helper()
	given, _, err := builtin.ReadSolution(answer, problem, builtin.SolutionOptions{})
	placements := given.Placements
	if err != nil {
		t.Fatal(err)
	}
	plan, err := problem.SolveFrom(t.Context(), placements, solve.Options{NoSearch: true})
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// giveOlleATrip books Olle at one site and, an hour later, at another.
func giveOlleATrip(s *schedule.Schedule) {
	s.Calendar, s.Sites = schedule.OneDay, []string{"Quay", "Hill"}
	s.Resources[0].Travel = 1800
	for r := range s.Requests {
		start := int64(r) * hour
		s.Requests[r].Parts = []schedule.Part{{Site: r + 1, Spans: []schedule.Span{{Start: start, End: start + hour}}, Needs: []schedule.Need{{Resources: []int{0}}}}}
	}
}

func TestWhatCannotHoldARuleNamesIt(t *testing.T) {
	for rule, add := range map[string]func(s *schedule.Schedule){
		"Olle may have at most 2 bookings a day": func(s *schedule.Schedule) { s.Resources[0].Quotas = []schedule.Quota{{Most: 2, Per: schedule.PerDay}} },
		"Olle is limited to an amount of 12.5":   func(s *schedule.Schedule) { r := &s.Resources[0]; r.Bulk, r.Capacity, r.Scale = true, 125, 1 },
		"Olle needs 30 min to travel":            giveOlleATrip,
		"A goes together with B":                 func(s *schedule.Schedule) { s.Requests[0].Bundle, s.Requests[1].Bundle = 1, 1 },
	} {
		parts := []schedule.Part{{Needs: []schedule.Need{{Resources: []int{0}}}}}
		problem := &formats.Problem{Schedule: &schedule.Schedule{Resources: []schedule.Resource{{Name: "Olle"}}, Requests: []schedule.Request{{ID: "A", Parts: parts}, {ID: "B"}}}}
		add(problem.Schedule)
		refusals := map[string]error{}
		_, refusals["dlswcc"] = problem.Solve(t.Context(), solve.Options{Algorithm: "dlswcc"})
		for _, format := range builtin.Table() {
			if format.Writer != nil && format.Name != "lp" && format.Name != "mps" && format.Name != "json" {
				_, refusals[format.Name] = format.Writer.Write(&bytes.Buffer{}, problem, formats.WriteOptions{})
			}
		}
		for name, err := range refusals {
			if _, ok := errors.AsType[*schedule.NotPackingError](err); !ok || !strings.Contains(err.Error(), rule) || !strings.Contains(err.Error(), "LP, MPS or JSON") {
				t.Errorf("%s, where %s: %v", name, rule, err)
			}
		}
	}
}
