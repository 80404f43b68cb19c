package timetable

import (
	"cmp"
	"math"
	"slices"
)

// A compiler turns the jobs of a problem into boards, one set of them at a time.
type compiler struct {
	problem *Problem
	isLimit []bool
	// numberOf has the number on the board under way for each track of the problem, or notOnBoard.
	numberOf []int32
	// limitOf has the limit for each track of the problem that is one. No two boards share a limit.
	limitOf map[int]*limit
}

const notOnBoard = -1

func newCompiler(p *Problem, isLimit []bool) *compiler {
	return &compiler{
		problem:  p,
		isLimit:  isLimit,
		numberOf: slices.Repeat([]int32{notOnBoard}, len(p.Tracks)),
		limitOf:  map[int]*limit{},
	}
}

// A builder is a board that is under way.
type builder struct {
	*compiler
	*board
	// sources has the index in the problem of each track.
	sources []int
	// related joins the tracks that are claimed with the same shape. They will be a family.
	related unions
	drafts  []draft
	// All of the board's options and claims are slices of these, which never grow past their capacity.
	options []option
	claims  []claim
}

// compile returns an empty timetable of some jobs, which are in ascending order.
func (c *compiler) compile(jobs []int32) *board {
	claims := 0
	for _, source := range jobs {
		c.problem.Jobs[source].eachClaim(func(*Part, Claim) { claims++ })
	}
	b := &builder{
		compiler: c,
		board:    &board{jobs: make([]job, len(jobs))},
		options:  make([]option, 0, claims),
		claims:   make([]claim, 0, claims),
	}
	for i, source := range jobs {
		if i == 0 || c.problem.Jobs[source].Group != c.problem.Jobs[jobs[i-1]].Group {
			b.addGroup(int32(i))
		}
		b.addJob(int32(i), source)
	}
	for _, source := range b.sources {
		c.numberOf[source] = notOnBoard
	}
	b.divideTime()
	b.listUsers()
	b.listTerms()
	b.isPlain = len(b.limits) == 0 && !b.hasCosts
	return b.board
}

func (b *builder) addGroup(firstJob int32) {
	number := int32(len(b.groups))
	b.waiting = append(b.waiting, number)
	b.groups = append(b.groups, group{first: firstJob, placed: none, waitsAt: number})
}

// addJob adds a job to the newest group.
func (b *builder) addJob(number, source int32) {
	given, j := &b.problem.Jobs[source], &b.jobs[number]
	*j = job{
		parts:  make([]part, len(given.Parts)),
		weight: given.Weight,
		group:  int32(len(b.groups) - 1),
		source: source,
		fixed:  given.Fixed,
		clash:  given.Clash,
	}
	b.groups[j.group].last = number + 1
	picks := int32(0)
	for p, givenPart := range given.Parts {
		j.parts[p] = b.newPart(givenPart, picks)
		b.addTerms(number, &j.parts[p], givenPart)
		picks += 1 + int32(len(givenPart.Needs))
	}
	j.picks = make([]int32, picks)
}

func (b *builder) newPart(given Part, startAt int32) part {
	p := part{needs: make([][]option, len(given.Needs)), starts: int32(given.Starts), startAt: startAt}
	widest := int64(0)
	for n, options := range given.Needs {
		firstOption, firstDraft := len(b.options), len(b.drafts)
		for _, o := range options {
			b.options = append(b.options, b.newOption(o, given.Starts, firstDraft))
		}
		p.needs[n] = b.options[firstOption:]
		if width := widthOf(p.needs[n]); width > widest {
			p.lead = int32(n)
			widest = width
		}
	}
	return p
}

// widthOf returns the number of units that a need can choose from.
func widthOf(options []option) (width int64) {
	const mostUnits = 1 << 20 // keeps the sum from overflowing
	for _, o := range options {
		if len(o.claims) > 0 {
			width += min(mostUnits, o.claims[0].track.capacity)
		}
	}
	return width
}

// newOption compiles an option of a need whose drafts begin at firstDraft.
func (b *builder) newOption(given Option, starts, firstDraft int) option {
	firstClaim := len(b.claims)
	for _, c := range given.Claims {
		if b.isLimit[c.Track] {
			continue
		}
		number := b.trackFor(c.Track)
		at := firstDraft
		for at < len(b.drafts) && b.drafts[at].source != c.Shape {
			at++
		}
		if at == len(b.drafts) {
			b.drafts = append(b.drafts, draft{shape: &shape{}, source: c.Shape, starts: starts, track: number})
		}
		b.related.join(number, b.drafts[at].track)
		b.claims = append(b.claims, claim{track: b.tracks[number], shape: b.drafts[at].shape})
	}
	o := option{claims: b.claims[firstClaim:]}
	if given.IsOpen != nil {
		o.open = make([]uint64, chunksOf(int32(starts)))
		for start := range starts {
			if given.IsOpen(start) {
				o.open[start/chunk] |= 1 << (start % chunk)
			}
		}
	}
	return o
}

// trackFor returns the board's number for a track of the problem, and adds the track if it is new.
func (b *builder) trackFor(source int) int32 {
	if b.numberOf[source] != notOnBoard {
		return b.numberOf[source]
	}
	given := b.problem.Tracks[source]
	t := &track{capacity: given.Capacity}
	if given.Adds {
		t.free = []int64{} // It gets its length once the slots are known.
	}
	if given.Cost != nil {
		t.meter = &meter{cost: given.Cost, lo: math.MaxInt32}
		b.hasCosts = true
	}
	number := int32(len(b.tracks))
	b.tracks = append(b.tracks, t)
	b.sources = append(b.sources, source)
	b.related = append(b.related, number)
	b.numberOf[source] = number
	return number
}

// addTerms gives a job the claims that one of its parts makes on lower limits.
func (b *builder) addTerms(number int32, p *part, given Part) {
	j := &b.jobs[number]
	for n, options := range given.Needs {
		for o := range options {
			for _, c := range options[o].Claims {
				if !b.isLimit[c.Track] {
					continue
				}
				t := term{limit: b.limitFor(c.Track), job: number, need: p.needs[n], pickAt: int32(p.optionAt(n)), option: int32(o)}
				for _, cell := range (*c.Shape)(nil, 0) {
					t.amount += cell.Amount
				}
				if t.amount != 0 {
					j.terms = append(j.terms, t)
				}
			}
		}
	}
	if chunks := int(chunksOf(p.starts)); len(j.terms) > 0 && chunks > len(b.noStarts) {
		b.noStarts = make([]uint64, chunks)
	}
}

// limitFor returns the limit for a track of the problem, and adds it to the board if it is new.
func (b *builder) limitFor(source int) *limit {
	l := b.limitOf[source]
	if l == nil {
		l = &limit{}
		b.limitOf[source] = l
		b.limits = append(b.limits, l)
		b.setRoom(l, b.problem.Tracks[source].Capacity)
	}
	return l
}

// listUsers tells each track who may claim it, and gives each job its size.
func (b *board) listUsers() {
	const leastSize = 1e-12 // values are divided by sizes
	usedLength := map[*family]float64{}
	for _, f := range b.families {
		usedLength[f] = float64(f.usedLength())
	}
	for number := range b.jobs {
		j := &b.jobs[number]
		for p := range j.parts {
			for _, options := range j.parts[p].needs {
				b.addUsers(int32(number), &j.parts[p], options)
				if len(options) == 0 {
					continue
				}
				// The first option stands for all of them.
				for _, c := range options[0].claims {
					room := max(1, usedLength[c.track.family]*float64(c.track.capacity))
					j.size += c.shape.volume(0) / float64(room*float64(len(options)))
				}
			}
		}
		j.size = max(j.size, leastSize)
	}
	for _, t := range b.tracks {
		t.indexUsers()
	}
}

// addUsers adds the claims of one need to the users of their tracks.
func (b *board) addUsers(number int32, p *part, options []option) {
	for _, o := range options {
		for i := range o.claims {
			c := &o.claims[i]
			t, s := c.track, c.shape
			t.users = append(t.users, user{
				job:             number,
				lo:              s.lo,
				hi:              s.hi,
				startAt:         p.startAt,
				starts:          p.starts,
				hasAlternatives: len(options) > 1,
				claim:           c,
			})
			t.widest = max(t.widest, s.hi-s.lo)
			if t.meter != nil {
				b.jobs[number].hasCosts = true
				t.meter.lo = min(t.meter.lo, s.lo)
				t.meter.hi = max(t.meter.hi, s.hi)
			}
		}
	}
}

// indexUsers puts a track's users in order, and makes their summaries.
func (t *track) indexUsers() {
	slices.SortStableFunc(t.users, func(a, b user) int { return cmp.Compare(a.lo, b.lo) })
	t.holding = make([]uint64, len(t.users)/wordBits+1)
	t.summaries = make([]userSummary, len(t.users))
	t.shortest = math.MaxInt32
	for i, u := range t.users {
		u.claim.user = int32(i)
		summary := userSummary{job: u.job}
		if s := u.claim.shape; s.isRegular() && len(s.cells) > 0 {
			summary.length = s.cells[0].hi - s.cells[0].lo
		}
		t.summaries[i] = summary
		t.shortest = min(t.shortest, summary.length)
	}
}
