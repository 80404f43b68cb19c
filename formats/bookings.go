package formats

import (
	"github.com/packsheet/packsheet/formats/internal/booking"
	"github.com/packsheet/packsheet/solve/schedule"
)

// A Booking is one meeting or wish of a request that goes ahead.
type Booking struct {
	// Row is the sheet's own number of the row that asks for it, or 0. Sheet and Cell are those of its request's [Outcome].
	Row   int    `json:"row,omitempty"`
	Sheet string `json:"sheet,omitempty"`
	Cell  string `json:"cell,omitempty"`
	ID    string `json:"id"`
	// Start and End read like "2027-05-13 09:00", "Mon 08:30" or "08:30". They are empty for what has no time.
	Start string `json:"start,omitempty"`
	End   string `json:"end,omitempty"`
	// Slot names the period, in a sheet that has periods in place of times of day.
	Slot string `json:"slot,omitempty"`
	// Resources are the names of what it holds, each once. Budgets and other limits are not among them.
	Resources []string `json:"resources"`
}

// Bookings lists the meetings and wishes that a plan grants, in the file's order. For the check of a solution they are the
// solution's, and for any other check those whose time and place are settled. It is nil only if the problem has no schedule.
func (p *Plan) Bookings() []Booking {
	placements := p.placementsToList()
	if placements == nil {
		return nil
	}
	s := p.Problem.Schedule
	sheet, _ := p.Problem.Origin.(booking.Sheet)
	lister := booking.NewLister(s, sheet)
	bookings := []Booking{}
	for r, placement := range placements {
		if !placement.Granted {
			continue
		}
		request := &s.Requests[r]
		for _, m := range lister.Meetings(r, placement.Uses) {
			bookings = append(bookings, Booking{
				Row:       m.Row,
				Sheet:     request.Sheet,
				Cell:      request.Cell,
				ID:        request.ID,
				Start:     m.Start,
				End:       m.End,
				Slot:      m.Slot,
				Resources: m.Resources,
			})
		}
	}
	return bookings
}

// placementsToList returns what a plan grants or a check takes as granted, or nil if that has no times or resources.
func (p *Plan) placementsToList() []schedule.Placement {
	if p.Problem == nil || !p.Problem.isSchedule() || !p.Problem.asRead().isSchedule() {
		return nil
	}
	switch {
	case p.Placed != nil:
		return p.Placed.Placements
	case p.given != nil:
		return p.given
	case p.isCheckOfAll:
		return booking.Settled(p.Problem.Schedule)
	}
	return nil
}
