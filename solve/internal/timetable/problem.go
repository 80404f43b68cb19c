// Package timetable places jobs on tracks without multiplying out their starts and resources.
//
// A track is anything with a limit: a room, a pool, a budget, a person's hours in
// a week. A job has ways, and each way takes amounts of some tracks for some time.
// The search ruins and recreates parts of a timetable; package prove supplies the
// proofs wherever the ways are few enough to list.
//
// Timetables are compared by least shortfall, then by greatest weight, then by least penalty.
// [Track] defines the shortfall and the penalty.
package timetable

// A Problem asks for the heaviest jobs that fit their tracks.
type Problem struct {
	Tracks []Track
	// Jobs lists the jobs of each group next to each other.
	Jobs []Job
}

// A Track can be used up to its capacity at every moment.
//
// A track with Adds is a lower limit if its capacity is below zero, or if some claim on it has an amount
// below zero and so gives room. "W only if T" is a track of capacity 0, of which W takes 1 and T takes -1.
// "At least 3 of these" is a track of capacity -3, of which each takes -1. These rules hold for a lower limit:
//
//   - Every claim on it has one cell. The cells all have the same stretch, and a claim has the same amount at every start.
//   - One way of a job claims it once, or from several needs with the same sign.
//   - It has no Cost.
//
// Only a lower limit is ever overdrawn. The shortfall of a timetable is the sum by which its lower limits are.
// A track of capacity 0 to which no job can give is no lower limit, and nothing that takes from it is placed.
type Track struct {
	Capacity int64
	// Adds is set if the claims of one job add up. Otherwise the capacity is 1, and a job may overlap itself.
	Adds bool
	// Cost, which needs Adds, returns the track's part of the penalty: 0 or more. The load is what the placed jobs take,
	// in time order, with one cell for each longest stretch of an equal total other than zero. An empty load costs
	// nothing, and is not asked about. Cost must not keep the slice. Several tracks may be asked at the same time.
	Cost func(load []Cell) int64
}

// A Job is placed whole or not at all.
type Job struct {
	// Group is shared by the jobs of which at most one is placed.
	Group int
	// Weight is 0 or more, unless the job can give room to a lower limit.
	Weight int64
	// Fixed is for a job that has one way, and is placed before all others, even if that overdraws a lower limit.
	Fixed bool
	Parts []Part
	// Clash is set if two of its needs may claim one track, lower limits aside. It reports whether two picks exclude each other.
	Clash func(a, b Pick) bool
}

// A Part is some needs that share a start.
type Part struct {
	Starts int
	Needs  [][]Option
}

// An Option is one way to meet a need. It has at least one claim.
type Option struct {
	Claims []Claim
	// IsOpen, if set, says at which starts it may be taken.
	IsOpen func(start int) bool
}

// A Claim takes a shape out of a track.
type Claim struct {
	Track int
	// Shape should be shared by the options of a need: the tracks of one shape are measured together.
	Shape *Shape
}

// A Shape appends its cells for one start, in order and without overlap. Later starts have no earlier cells.
type Shape func(cells []Cell, start int) []Cell

// A Cell is an amount that is taken for a half-open stretch of time.
type Cell struct{ Start, End, Amount int64 }

// A Pick is the start and the option that were chosen for one need of a job.
type Pick struct{ Part, Need, Start, Option int }

// A Placement is a job with, for each part, its start and then the option for each need.
type Placement struct {
	Job   int
	Picks []int32
}

// A Result is the best timetable that was found.
type Result struct {
	Placements []Placement
	// Shortfall also counts the tracks of negative capacity that no job claims.
	Penalty, Shortfall int64
	// Infeasible is set if every timetable is proven to have a shortfall.
	// The search then ends at once, so the shortfall need not be the least.
	Infeasible bool
}
