package booking

import "github.com/packsheet/packsheet/formats"

// Timeline lays out the chosen objects by unit and time. It is nil if they have no times.
func (s *Schedule) Timeline(chosen []int) *formats.Timeline {
	timeline, h := &formats.Timeline{DayName: s.Calendar.DayName, Clock: s.Calendar.Clock}, s.newHolders(s.optionsOf(chosen))
	for _, resource := range s.displayOrder() {
		for unit := range int32(s.units(resource)) {
			u := use{Need{Resource: resource}, unit}
			lane := formats.Lane{Name: s.unitName(s.Resources[resource].Title, u), Kind: s.Resources[resource].Kind}
			for _, holder := range h.byUnit[s.unitOf(u)] {
				// The part of Sunday night that wraps into Monday is the same bar again.
				if holder.asked != Always && holder.held.Start == holder.asked.Start {
					lane.Bars = append(lane.Bars, formats.Bar{Outcome: int(holder.request), Start: holder.asked.Start, End: holder.asked.End})
				}
			}
			if lane.Bars != nil {
				timeline.Lanes = append(timeline.Lanes, lane)
			}
		}
	}
	if timeline.Lanes == nil {
		return nil
	}
	return timeline
}
