package timetable

// Budgets are counted in work instead of time, so that a run is the same on every machine. A unit of work
// is near a nanosecond, and each charge below is about how long the thing takes. To change one changes
// where a budget ends, and so the timetable that a given seed leads to.

// These are the charges for a step and its changes.
const (
	workPerStep   = 120 // drawing its random numbers, and deciding whether to keep it
	workPerAdd    = 30
	workPerRemove = 40
	workPerUndo   = 25 // each change that is taken back
	workPerCell   = 8  // taking or giving back a cell; where claims add up, each of its slots costs 1 more
)

// These are the charges for finding a place for a job.
const (
	workPerFit       = 25
	workPerOption    = 2
	workPerMaskTest  = 9 // testing a chunk of starts at once
	workPerCellTest  = 7 // testing one cell at one start
	workPerTouchTest = 4 // testing whether a claim touches others at one start
	workPerClash     = 20
)

// These are the charges for finding the jobs to lift and to insert.
const (
	workPerUserSearch = 80 // the two binary searches in a track's users
	workPerHolderWord = 3  // each word of the bits that say which users are placed
	workPerHolder     = 8
	workPerScan       = 10
	workPerTwoScanned = 3  // every two users that a scan passes
	workPerOffer      = 20 // each candidate that the new one overtakes costs 1 more
)

// These are the charges for lower limits and costs.
const (
	workPerTerm        = 5  // looking at what one job takes of one lower limit
	workPerRankedGiver = 40 // giving a giver its key, and sorting it
	workPerCost        = 40 // calling the Cost of a track
	workPerLoadSlot    = 2
	workPerLoadCell    = 8
)
