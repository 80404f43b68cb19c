package timetable

// none stands for no job.
const none = -1

// A board is a set of jobs that affect each other, and a timetable of them.
// It numbers its own jobs and groups from 0.
type board struct {
	jobs     []job
	groups   []group
	tracks   []*track
	families []*family
	// waiting lists the groups that have no job placed.
	waiting []int32
	weight  int64
	work    int64
	// isPlain is set if there are neither lower limits nor costs.
	isPlain bool
	// hasReducedCosts is set if the bound has put a price on the room of some family.
	hasReducedCosts bool

	limits []*limit
	// short lists the limits that are overdrawn, and shortfall is by how much in all.
	short     []*limit
	shortfall int64
	// noStarts stands in for the open starts of an option that is ruled out.
	noStarts []uint64

	hasCosts bool
	// measured is the sum of the meters, of which those of staleTracks are out of date.
	measured    int64
	staleTracks []*track
	loadCells   []Cell
}

// A group is some jobs of which at most one is placed.
type group struct {
	// Its jobs are those from first up to, and not including, last.
	first, last int32
	// placed is the job that is placed, or none.
	placed int32
	// waitsAt is its index among the board's waiting groups, while it is one of them.
	waitsAt int32
}

func (g group) size() int32 { return g.last - g.first }

type job struct {
	parts []part
	// picks is laid out like those of a [Placement]. It only means something while the job is placed, or has just been fitted.
	picks  []int32
	weight int64
	// size is the share of its tracks that it takes.
	size float64
	// reducedCost is by how much the price of the room that it takes exceeds its weight, or 0.
	reducedCost float32
	group       int32
	// source is its index in the problem.
	source   int32
	fixed    bool
	hasCosts bool
	clash    func(a, b Pick) bool
	// terms has its claims on lower limits, which its options leave out.
	terms []term
}

type part struct {
	needs  [][]option
	starts int32
	// startAt is where the job's picks have its start. The options of its needs follow.
	startAt int32
	// lead is the need with the widest choice. The part is packed against the other jobs on that need's track.
	lead int32
}

// optionAt returns where the job's picks have the option for one of the part's needs.
func (p *part) optionAt(need int) int { return int(p.startAt) + 1 + need }

type option struct {
	claims []claim
	// open has a word for each chunk of starts, with a bit for each start that is allowed. If it is nil, all are.
	open []uint64
}

type claim struct {
	track *track
	shape *shape
	// user is its index among the track's users.
	user int32
}

// claimsAt visits the claims that a job makes with some picks.
func (j *job) claimsAt(picks []int32, visit func(c claim, start int32)) {
	for p := range j.parts {
		part := &j.parts[p]
		for n, options := range part.needs {
			for _, c := range options[picks[part.optionAt(n)]].claims {
				visit(c, picks[part.startAt])
			}
		}
	}
}

// apply takes a claim's cells out of its track or, if the sign is -1, gives them back.
func (b *board) apply(c claim, start int32, sign int64) {
	c.track.holding[c.user>>wordShift] ^= 1 << (c.user & wordMask)
	cells, shift := c.shape.at(start)
	for _, cell := range cells {
		c.track.take(cell.lo+shift, cell.hi+shift, sign*cell.amount)
		b.work += workPerCell
		if c.track.adds() {
			b.work += int64(cell.hi - cell.lo)
		}
	}
}

// put places a job at its picks, which must fit every track but the lower limits.
func (b *board) put(number int32) {
	j := &b.jobs[number]
	j.claimsAt(j.picks, func(c claim, start int32) { b.apply(c, start, 1) })
	if !b.isPlain {
		b.applyLimitsAndCosts(j, 1)
	}
	b.weight += j.weight
	g := &b.groups[j.group]
	g.placed = number
	// The last waiting group takes this one's place in the list.
	last := b.waiting[len(b.waiting)-1]
	b.waiting[g.waitsAt] = last
	b.groups[last].waitsAt = g.waitsAt
	b.waiting = b.waiting[:len(b.waiting)-1]
}

// lift takes a placed job off the board.
func (b *board) lift(number int32) {
	j := &b.jobs[number]
	j.claimsAt(j.picks, func(c claim, start int32) { b.apply(c, start, -1) })
	if !b.isPlain {
		b.applyLimitsAndCosts(j, -1)
	}
	b.weight -= j.weight
	g := &b.groups[j.group]
	g.placed = none
	g.waitsAt = int32(len(b.waiting))
	b.waiting = append(b.waiting, j.group)
}

func (b *board) applyLimitsAndCosts(j *job, sign int64) {
	b.applyTerms(j, sign)
	if j.hasCosts {
		b.markStale(j)
	}
}

// placedInGroupOf returns the placed job of a job's group, which may be that job itself, or none.
func (b *board) placedInGroupOf(number int32) int32 { return b.groups[b.jobs[number].group].placed }

func (b *board) isPlaced(number int32) bool { return b.placedInGroupOf(number) == number }

// isLocked reports whether a group is taken by a fixed job.
func (b *board) isLocked(group int32) bool {
	placed := b.groups[group].placed
	return placed != none && b.jobs[placed].fixed
}
