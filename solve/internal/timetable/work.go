package timetable

// Budgets are counted in work instead of time, so that a run is the same on every machine.
// A unit of work is near a nanosecond. These are the charges for the things that the search does.
const (
	workPerFit         = 25
	workPerTerm        = 5  // looking at what one job takes of one lower limit
	workPerRankedGiver = 40 // giving a giver its key, and sorting it
	workPerCost        = 40 // calling the Cost of a track
	workPerLoadCell    = 8  // each cell that a Cost is given
)
