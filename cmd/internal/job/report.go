package job

import (
	"math"
	"slices"
	"time"

	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
)

// A Report is a plan as "solve --json" prints it.
type Report struct {
	Objects       int           `json:"objects"`
	Weight        solve.Decimal `json:"weight"`
	Bound         solve.Decimal `json:"bound"`
	Optimal       bool          `json:"optimal"`
	Chosen        []string      `json:"chosen"`
	Stop          solve.Stop    `json:"stop"`
	Seconds       float64       `json:"seconds"`
	SecondsToBest float64       `json:"seconds_to_best"`
	Warnings      []string      `json:"warnings"`
	*Cover
	// Placements, Changes and NearestFree go by id; see formats.Outcome.
	Placements  map[string]string `json:"placements,omitempty"`
	Changes     map[string]string `json:"changes,omitempty"`
	NearestFree map[string]string `json:"nearest_free,omitempty"`
	// Bookings is left out for a problem that has no schedule.
	Bookings []formats.Booking `json:"bookings,omitzero"`
}

// A Cover is the objects that a packing leaves out.
type Cover struct {
	IDs    []string      `json:"cover"`
	Weight solve.Decimal `json:"cover_weight"`
}

// CoverOf returns the complement of some objects, which are in ascending order.
func CoverOf(problem *formats.Problem, chosen []int) *Cover {
	cover := &Cover{IDs: []string{}, Weight: solve.Decimal{Scale: problem.Model.Scale()}}
	for object := range problem.Model.NumObjects() {
		if _, isChosen := slices.BinarySearch(chosen, object); isChosen {
			continue
		}
		cover.IDs, cover.Weight.Units = append(cover.IDs, problem.ID(object)), cover.Weight.Units+problem.Model.Weight(object).Units
	}
	return cover
}

// NewReport sums up a plan; more has the warnings that came after reading.
func NewReport(plan *formats.Plan, o Options, more ...formats.Notice) Report {
	result := plan.Result
	report := Report{
		Objects: len(plan.Outcomes) - plan.Count(formats.Skipped),
		Weight:  result.Weight, Bound: result.Bound, Optimal: result.Optimal, Stop: result.Stop,
		Chosen: ChosenIDs(plan), Seconds: seconds(result.Elapsed), SecondsToBest: seconds(result.TimeToBest),
		Placements: map[string]string{}, Changes: map[string]string{}, NearestFree: map[string]string{},
		Warnings: append(Texts(plan.AllWarnings()), Texts(more)...),
		Bookings: plan.Bookings(),
	}
	if o.Cover {
		report.Cover = CoverOf(plan.Problem, result.Chosen)
	}
	for i := range plan.Outcomes {
		o := &plan.Outcomes[i]
		if o.Placement != "" {
			report.Placements[o.ID] = o.Placement
		}
		if o.NearestFree != "" {
			report.NearestFree[o.ID] = o.NearestFree
		}
		if o.Change != "" {
			report.Changes[o.ID] = o.Change
		}
	}
	return report
}

// ChosenIDs lists the requests that go ahead; the list is never nil, so JSON shows it as [].
func ChosenIDs(plan *formats.Plan) []string {
	ids := []string{}
	for i := range plan.Outcomes {
		if o := &plan.Outcomes[i]; o.Decision == formats.Chosen {
			ids = append(ids, o.ID)
		}
	}
	return ids
}

func seconds(d time.Duration) float64 { return math.Round(d.Seconds()*1e5) / 1e5 }

// Texts spells notices; the list is never nil, so JSON shows it as [].
func Texts(notices []formats.Notice) []string {
	texts := make([]string, len(notices))
	for i, notice := range notices {
		texts[i] = notice.String()
	}
	return texts
}

// Difference returns a minus b.
func Difference(a, b solve.Decimal) solve.Decimal {
	scale := max(a.Scale, b.Scale)
	return solve.Decimal{Units: a.Units*int64(math.Pow10(scale-a.Scale)) - b.Units*int64(math.Pow10(scale-b.Scale)), Scale: scale}
}
