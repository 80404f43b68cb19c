package server

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/packsheet/packsheet/cmd/internal/job"
	"github.com/packsheet/packsheet/formats"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A handout is the plan by resource, for telling people.
type handout struct {
	Sheets []ownSheet `json:"sheets"`
	// Dates says what a calendar has to be told: nothing ("known"), a first "day", or a first and last day of a "week". Without it there is none.
	Dates string `json:"dates"`
}

// An ownSheet is what one resource has.
type ownSheet struct {
	Name    string  `json:"name"`
	Kind    string  `json:"kind"`
	Entries []entry `json:"entries"`
}

type entry struct {
	Outcome int    `json:"outcome"`
	Day     string `json:"day,omitempty"`
	Time    string `json:"time,omitempty"`
	// With names the other resources that the request has then.
	With []string `json:"with,omitempty"`
}

var datesWanted = map[schedule.Calendar]string{schedule.Dated: "known", schedule.Weekly: "week", schedule.OneDay: "day", schedule.Numbered: "day", schedule.Yearless: "day"}

func (s *server) sendHandout(w http.ResponseWriter, _ *http.Request, j *stored, _ job.Options) error {
	plan := j.plan()
	if plan.Placed == nil {
		return refusal{http.StatusConflict, "this file has no rooms or people to hand a plan to"}
	}
	sendJSON(w, http.StatusOK, handout{sheetsOf(plan), datesWanted[plan.Problem.Schedule.Calendar]})
	return nil
}

func sheetsOf(plan *formats.Plan) (sheets []ownSheet) {
	const mostOthers = 12
	timeline := plan.Timeline()
	if timeline == nil {
		return timelessSheetsOf(plan)
	}
	leavesOnEndDay := plan.Problem.Reading != nil && plan.Problem.Reading.Mapping.EndDay == "free"
	var lanes []formats.Lane
	together := map[formats.Bar][]string{}
	for _, lane := range timeline.Lanes {
		// A pool whose units are not numbered has many lanes of one name.
		if last := len(lanes) - 1; last >= 0 && lanes[last].Name == lane.Name {
			lanes[last].Bars = append(lanes[last].Bars, lane.Bars...)
		} else {
			lanes = append(lanes, lane)
		}
		for _, bar := range lane.Bars {
			if len(together[bar]) <= mostOthers && !slices.Contains(together[bar], lane.Name) {
				together[bar] = append(together[bar], lane.Name)
			}
		}
	}
	for _, lane := range lanes {
		slices.SortStableFunc(lane.Bars, func(a, b formats.Bar) int { return cmp.Compare(a.Start, b.Start) })
		sheet := ownSheet{Name: lane.Name, Kind: lane.Kind}
		for _, bar := range slices.Compact(lane.Bars) {
			others := slices.DeleteFunc(slices.Clone(together[bar]), func(name string) bool { return name == lane.Name })
			sheet.Entries = append(sheet.Entries, entry{bar.Outcome, timeline.DayName(floorTo(bar.Start, day) / day), hoursOf(timeline, bar, leavesOnEndDay), others})
		}
		sheets = append(sheets, sheet)
	}
	return sheets
}

// hoursOf spells a bar's time, for a line that names its first day.
func hoursOf(timeline *formats.Timeline, bar formats.Bar, leavesOnEndDay bool) string {
	first, last := floorTo(bar.Start, day)/day, floorTo(max(bar.Start, bar.End-1), day)/day
	isWholeDays := bar.Start%day == 0 && bar.End%day == 0 && bar.End > bar.Start && timeline.DayName(first) != ""
	switch {
	case isWholeDays && leavesOnEndDay:
		return "ends on " + timeline.DayName(last+1)
	case isWholeDays && first == last:
		return "all day"
	case isWholeDays:
		return "to " + timeline.DayName(last)
	case first == last || timeline.DayName(last) == "":
		return timeline.Clock(bar.Start) + "–" + timeline.Clock(bar.End)
	}
	return strings.Join([]string{timeline.Clock(bar.Start), "to", timeline.DayName(floorTo(bar.End, day) / day), timeline.Clock(bar.End)}, " ")
}

// timelessSheetsOf lists who has each resource, such as the pupils of a workshop.
func timelessSheetsOf(plan *formats.Plan) (sheets []ownSheet) {
	previous := -1
	for b := range plan.Placed.Bookings() {
		resource := &plan.Problem.Schedule.Resources[b.Resource]
		if resource.Abstract {
			continue
		}
		if b.Resource != previous {
			previous, sheets = b.Resource, append(sheets, ownSheet{Name: cmp.Or(resource.Title, resource.Name), Kind: resource.Kind})
		}
		last := &sheets[len(sheets)-1]
		last.Entries = append(last.Entries, entry{Outcome: b.Request})
	}
	for _, sheet := range sheets {
		slices.SortFunc(sheet.Entries, func(a, b entry) int { return a.Outcome - b.Outcome })
	}
	return sheets
}
