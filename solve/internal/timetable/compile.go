package timetable

import (
	"cmp"
	"maps"
	"math"
	"slices"
)

// compiler turns some jobs of a problem into a board.
type compiler struct {
	*board
	problem *Problem
	// local has one more than the board's number for each track of the problem; it is shared, and left clean.
	local   []int32
	isLimit []bool
	limitOf map[int]*limit
	sources []int
	joined  unions
	shapes  []draft
	options []option
	claims  []claim
}

// A draft is a shape before its family's slots are known.
type draft struct {
	*shape
	source *Shape
	starts int
	track  int32
}

func newCompiler(p *Problem, isLimit []bool) *compiler {
	return &compiler{problem: p, local: make([]int32, len(p.Tracks)), isLimit: isLimit, limitOf: map[int]*limit{}}
}

func (c *compiler) compile(jobs []int32) *board {
	p, local := c.problem, c.local
	*c = compiler{board: &board{jobs: make([]job, len(jobs))}, problem: p, local: local, isLimit: c.isLimit, limitOf: c.limitOf}
	claims := 0
	for _, source := range jobs {
		p.Jobs[source].eachClaim(func(*Part, Claim) { claims++ })
	}
	c.claims, c.options = make([]claim, 0, claims), make([]option, 0, claims)
	for i, source := range jobs {
		if i == 0 || p.Jobs[source].Group != p.Jobs[jobs[i-1]].Group {
			c.waiting = append(c.waiting, int32(len(c.groups)))
			c.groups = append(c.groups, group{first: int32(i), placed: -1, waitsAt: int32(len(c.groups))})
		}
		c.groups[len(c.groups)-1].last = int32(i + 1)
		c.addJob(&c.jobs[i], source)
		c.addTerms(int32(i))
	}
	for _, source := range c.sources {
		local[source] = 0
	}
	c.divideTime()
	c.listUsers()
	c.listTerms()
	c.isPlain = len(c.limits) == 0 && !c.hasCosts
	return c.board
}

func (c *compiler) addJob(j *job, source int32) {
	from, at := &c.problem.Jobs[source], int32(0)
	*j = job{parts: make([]part, len(from.Parts)), weight: from.Weight, group: int32(len(c.groups) - 1), source: source, fixed: from.Fixed, clash: from.Clash}
	for p, given := range from.Parts {
		own, widest := part{needs: make([][]option, len(given.Needs)), starts: int32(given.Starts), at: at}, int64(0)
		for n, options := range given.Needs {
			first, firstShape, width := len(c.options), len(c.shapes), int64(0)
			for _, o := range options {
				c.options = append(c.options, c.option(o, given.Starts, firstShape))
				if claims := c.options[len(c.options)-1].claims; len(claims) > 0 {
					width += min(1<<20, claims[0].track.capacity)
				}
			}
			own.needs[n] = c.options[first:]
			if width > widest {
				own.lead, widest = int32(n), width
			}
		}
		j.parts[p], at = own, at+1+int32(len(given.Needs))
	}
	j.picks = make([]int32, at)
}

// addTerms gives a job its claims on lower limits.
func (c *compiler) addTerms(number int32) {
	j := &c.jobs[number]
	for p, given := range c.problem.Jobs[j.source].Parts {
		for n, options := range given.Needs {
			for o, option := range options {
				for _, claim := range option.Claims {
					if !c.isLimit[claim.Track] {
						continue
					}
					t := term{limit: c.limit(claim.Track), job: number, need: j.parts[p].needs[n], pickAt: j.parts[p].at + 1 + int32(n), option: int32(o)}
					for _, cell := range (*claim.Shape)(nil, 0) {
						t.amount += cell.Amount
					}
					if t.amount != 0 {
						j.terms = append(j.terms, t)
					}
					if chunks := given.Starts/chunk + 1; chunks > len(c.noStarts) {
						c.noStarts = make([]uint64, chunks)
					}
				}
			}
		}
	}
}

// limit returns the limit for a track of the problem, and adds it to the board if it is new.
func (c *compiler) limit(source int) *limit {
	l := c.limitOf[source]
	if l == nil {
		l = &limit{}
		c.limitOf[source] = l
		c.limits = append(c.limits, l)
		c.setRoom(l, c.problem.Tracks[source].Capacity)
	}
	return l
}

func (c *compiler) option(from Option, starts, firstShape int) (o option) {
	first := len(c.claims)
	for _, given := range from.Claims {
		if c.isLimit[given.Track] {
			continue
		}
		if c.local[given.Track] == 0 {
			t, source := &track{}, c.problem.Tracks[given.Track]
			t.capacity = source.Capacity
			if source.Adds {
				t.free = []int64{}
			}
			if source.Cost != nil {
				t.meter = &meter{cost: source.Cost, lo: math.MaxInt32}
				c.hasCosts = true
			}
			c.tracks, c.sources, c.joined = append(c.tracks, t), append(c.sources, given.Track), append(c.joined, int32(len(c.tracks)))
			c.local[given.Track] = int32(len(c.tracks))
		}
		number := c.local[given.Track] - 1
		at := firstShape + slices.IndexFunc(c.shapes[firstShape:], func(d draft) bool { return d.source == given.Shape })
		if at < firstShape {
			at, c.shapes = len(c.shapes), append(c.shapes, draft{&shape{}, given.Shape, starts, number})
		}
		c.joined.join(number, c.shapes[at].track)
		c.claims = append(c.claims, claim{track: c.tracks[number], shape: c.shapes[at].shape})
	}
	o.claims = c.claims[first:]
	if from.IsOpen != nil {
		o.open = make([]uint64, (starts+chunk-1)/chunk)
		for start := range starts {
			if from.IsOpen(start) {
				o.open[start/chunk] |= 1 << (start % chunk)
			}
		}
	}
	return o
}

// divideTime cuts each family's time wherever one of its cells may start or end.
func (c *compiler) divideTime() {
	drafts := map[*family][]draft{}
	for i, t := range c.tracks {
		if first := c.joined.find(int32(i)); first == int32(i) {
			t.family = &family{}
			c.families = append(c.families, t.family)
		} else {
			t.family = c.tracks[first].family
		}
		t.family.tracks = append(t.family.tracks, t)
	}
	for _, d := range c.shapes {
		d.family = c.tracks[d.track].family
		drafts[d.family] = append(drafts[d.family], d)
	}
	var cells []Cell
	slotOf := map[int64]int32{}
	for _, f := range c.families {
		clear(slotOf)
		if len(drafts[f]) < 100 {
			slotOf = map[int64]int32{} // clearing a map costs what it once held
		}
		for _, d := range drafts[f] {
			for start := range d.starts {
				cells = (*d.source)(cells[:0], start)
				for _, cell := range cells {
					slotOf[cell.Start], slotOf[cell.End] = 0, 0
				}
			}
		}
		f.times = slices.AppendSeq([]int64{math.MinInt64 / 2}, maps.Keys(slotOf))
		slices.Sort(f.times)
		for slot, time := range f.times {
			slotOf[time] = int32(slot)
		}
		covers := make([]int32, len(f.times)+1)
		for _, d := range drafts[f] {
			cells = d.fill(slotOf, covers, cells)
		}
		f.open(covers)
	}
}

// fill gives a shape its cells, and counts them into the slots that they cover.
func (d draft) fill(slotOf map[int64]int32, covers []int32, scratch []Cell) []Cell {
	d.lo, d.isUnit = math.MaxInt32, true
	for start := range int32(d.starts) {
		scratch = (*d.source)(scratch[:0], int(start))
		first := len(d.cells)
		for _, given := range scratch {
			own := cell{slotOf[given.Start], slotOf[given.End], given.Amount}
			covers[own.lo]++
			covers[own.hi]--
			d.cells, d.lo, d.hi, d.isUnit = append(d.cells, own), min(d.lo, own.lo), max(d.hi, own.hi), d.isUnit && own.amount == 1
		}
		switch {
		case d.first != nil:
			d.first = append(d.first, int32(len(d.cells)))
		case start == 0:
		case slices.EqualFunc(d.cells[:first], d.cells[first:], func(a, b cell) bool { return b == cell{a.lo + start, a.hi + start, a.amount} }):
			d.cells = d.cells[:first]
		default:
			d.spellOut(first, start)
		}
	}
	d.lo = min(d.lo, d.hi)
	return scratch
}

// spellOut ends a shape's regularity at a start, whose cells follow those of the first.
func (s *shape) spellOut(count int, start int32) {
	regular, own := s.cells[:count], s.cells[count:]
	s.cells, s.first = nil, []int32{0}
	for shift := range start {
		for _, c := range regular {
			s.cells = append(s.cells, cell{c.lo + shift, c.hi + shift, c.amount})
		}
		s.first = append(s.first, int32(len(s.cells)))
	}
	s.cells = append(s.cells, own...)
	s.first = append(s.first, int32(len(s.cells)))
}

// open gives the tracks room in the slots that something may use. The others count as full, so that jobs are packed against them.
func (f *family) open(covers []int32) {
	f.isUsed = make([]bool, len(f.times))
	unused, depth := make([]uint64, len(f.times)/64+3), int32(0)
	for slot := range f.times {
		depth += covers[slot]
		f.isUsed[slot] = depth > 0
		if depth == 0 {
			unused[slot/64] |= 1 << (slot % 64)
		}
	}
	for _, t := range f.tracks {
		t.full = slices.Clone(unused)
		if t.free == nil {
			continue
		}
		t.free = make([]int64, len(f.times))
		for slot, isUsed := range f.isUsed {
			if isUsed {
				t.take(int32(slot), int32(slot+1), -t.capacity)
			}
		}
	}
}

func (c *compiler) listUsers() {
	room := map[*family]float64{}
	for _, f := range c.families {
		room[f] = float64(f.usedLength())
	}
	for number := range c.jobs {
		j := &c.jobs[number]
		for _, p := range j.parts {
			for _, options := range p.needs {
				for o, option := range options {
					for i := range option.claims {
						t, s := option.claims[i].track, option.claims[i].shape
						t.users, t.longest = append(t.users, user{int32(number), s.lo, s.hi, p.at, p.starts, len(options) > 1, &option.claims[i]}), max(t.longest, s.hi-s.lo)
						if t.meter != nil {
							j.hasCosts = true
							t.meter.lo = min(t.meter.lo, s.lo)
							t.meter.hi = max(t.meter.hi, s.hi)
						}
						if o == 0 {
							j.size += s.volume(0) / float64(max(1, room[t.family]*float64(t.capacity))*float64(len(options)))
						}
					}
				}
			}
		}
		j.size = max(j.size, 1e-12)
	}
	for _, t := range c.tracks {
		slices.SortStableFunc(t.users, func(a, b user) int { return cmp.Compare(a.lo, b.lo) })
		t.holding, t.briefs, t.shortest = make([]uint64, len(t.users)/64+1), make([]brief, len(t.users)), math.MaxInt32
		for i, u := range t.users {
			u.claim.user, t.briefs[i].job = int32(i), u.job
			if s := u.claim.shape; s.first == nil && len(s.cells) > 0 {
				t.briefs[i].length = s.cells[0].hi - s.cells[0].lo
			}
			t.shortest = min(t.shortest, t.briefs[i].length)
		}
	}
}

func (f *family) usedLength() (length int64) {
	for slot, isUsed := range f.isUsed {
		if isUsed {
			length += f.length(int32(slot), int32(slot+1))
		}
	}
	return length
}

// volume returns the amounts of one start times their lengths.
func (s *shape) volume(start int32) (volume float64) {
	cells, shift := s.at(start)
	for _, c := range cells {
		volume += float64(float64(c.amount) * float64(s.family.length(c.lo+shift, c.hi+shift)))
	}
	return volume
}
