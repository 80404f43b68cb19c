package server

import (
	"cmp"
	"maps"
	"slices"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// planView is a plan or a check as the page draws it.
type planView struct {
	Weight    solve.Decimal     `json:"weight"`
	Bound     solve.Decimal     `json:"bound"`
	Optimal   bool              `json:"optimal"`
	Stop      solve.Stop        `json:"stop"`
	Quality   string            `json:"quality"`
	Replanned bool              `json:"replanned"`
	Warnings  []string          `json:"warnings"`
	Outcomes  []formats.Outcome `json:"outcomes"`
	Checked   bool              `json:"checked"`
	// HasResources is set if the plan can be handed out.
	HasResources bool           `json:"has_resources"`
	Lanes        []formats.Lane `json:"lanes"`
	Asked        []formats.Lane `json:"asked"`
	Periods      []period       `json:"periods"`
	Grids        []formats.Grid `json:"grids"`
}

// A period is the part of the timeline that is shown at once.
type period struct {
	Name  string `json:"name"`
	Start int64  `json:"start"`
	End   int64  `json:"end"`
	// Ticks label equal parts of it.
	Ticks []string `json:"ticks"`
}

func viewOf(plan *formats.Plan) *planView {
	r := plan.Result
	view := &planView{
		Weight: r.Weight, Bound: r.Bound, Optimal: r.Optimal, Stop: r.Stop, Quality: plan.Quality(), Replanned: plan.Replanned,
		Warnings: job.Texts(plan.AllWarnings()), Outcomes: plan.Outcomes, Checked: plan.Checked,
		HasResources: plan.Placed != nil && slices.ContainsFunc(plan.Problem.Schedule.Resources, func(r schedule.Resource) bool { return !r.Abstract }),
	}
	if plan.Checked {
		view.Outcomes = withOpenMarked(plan)
	}
	if reading := plan.Problem.Reading; reading != nil {
		view.Grids = reading.Grids
	}
	placed, asked := plan.Timeline(), plan.Unplaced()
	if placed != nil {
		view.Lanes = placed.Lanes
	}
	if asked != nil {
		view.Asked = asked.Lanes
	}
	if either := cmp.Or(placed, asked); either != nil {
		view.Periods = periodsOf(either, slices.Concat(view.Lanes, view.Asked))
	}
	return view
}

// withOpenMarked returns the outcomes of a check, in which a request that has no place yet does not pass for clear.
func withOpenMarked(plan *formats.Plan) []formats.Outcome {
	outcomes, s := slices.Clone(plan.Outcomes), plan.Problem.Schedule
	isOpen := func(part schedule.Part) bool {
		return part.Windows != nil || part.Option != 0 || slices.ContainsFunc(part.Needs, func(need schedule.Need) bool { return len(need.Resources) > 1 })
	}
	for r := 0; s != nil && r < len(outcomes); r++ {
		if o := &outcomes[r]; o.Decision == formats.Clear && slices.ContainsFunc(s.Requests[r].Parts, isOpen) {
			o.Decision, o.Reason = "Open", "It leaves its time or its place open, so only a plan can tell whether it fits."
		}
	}
	return outcomes
}

const minute, hour, day = 60, 3600, 86400

func floorTo(seconds, unit int64) int64 { return seconds - (seconds%unit+unit)%unit }

// periodsOf returns the used hours of each day or, where requests last for days, each used fortnight.
func periodsOf(timeline *formats.Timeline, lanes []formats.Lane) (periods []period) {
	const mostPeriods, mostTicks = 2000, 14
	length := int64(day)
	if timeline.InDays() {
		length = mostTicks * day
	}
	used := map[int64][2]int64{}
	for _, lane := range lanes {
		for _, bar := range lane.Bars {
			for start, left := floorTo(bar.Start, length), mostPeriods; start < max(bar.End, bar.Start+1) && left > 0; start, left = start+length, left-1 {
				first, last := max(start, bar.Start), min(start+length, max(bar.End, bar.Start+1))
				if before, known := used[start]; known {
					first, last = min(first, before[0]), max(last, before[1])
				} else if len(used) == mostPeriods {
					break
				}
				used[start] = [2]int64{first, last}
			}
		}
	}
	for _, start := range slices.Sorted(maps.Keys(used)) {
		p := period{Name: cmp.Or(timeline.DayName(start/day), "From "+timeline.Clock(used[start][0]))}
		tick, label := int64(day), func(at int64) string { return timeline.DayName(at / day) }
		if length == day {
			ticks := []int64{5 * minute, 30 * minute, hour, 2 * hour}
			tick, label = ticks[slices.IndexFunc(ticks, func(t int64) bool { return (used[start][1]-used[start][0])/t < mostTicks-1 })], timeline.Clock
		} else {
			p.Name = "From " + label(floorTo(used[start][0], day))
		}
		p.Start = floorTo(used[start][0], tick)
		for p.End = p.Start; p.End < used[start][1]; p.End += tick {
			p.Ticks = append(p.Ticks, label(p.End))
		}
		periods = append(periods, p)
	}
	return periods
}
