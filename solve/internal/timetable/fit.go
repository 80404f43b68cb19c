package timetable

import (
	"math/bits"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/rng"
)

// chunk is how many starts are tested at once. The rest of a word's 64 bits reach over the length of a cell.
const (
	chunk = 48
	reach = 64 - chunk
)

// fitting keeps those of some starts, counted from first, at which a claim has room.
func (b *board) fitting(c claim, first int32, starts uint64) uint64 {
	s, t := c.shape, c.track
	if s.first == nil && s.isUnit && starts&(starts-1) != 0 {
		for _, cell := range s.cells {
			for lo := cell.lo; lo < cell.hi && starts != 0; lo += reach {
				blocked, length := t.window(lo+first), uint(min(reach, cell.hi-lo))
				for done := uint(1); done < length; {
					step := min(done, length-done)
					blocked, done = blocked|blocked>>step, done+step
				}
				starts, b.work = starts&^blocked, b.work+9
			}
		}
		return starts
	}
	for left := starts; left != 0; left &= left - 1 {
		cells, shift := s.at(first + int32(bits.TrailingZeros64(left)))
		for _, cell := range cells {
			b.work += 7
			if !t.hasRoom(cell.lo+shift, cell.hi+shift, cell.amount) {
				starts &^= left & -left
				break
			}
		}
	}
	return starts
}

func (b *board) openStarts(o *option, first int32, starts uint64) uint64 {
	if o.open != nil {
		starts &= o.open[first/chunk]
	}
	for _, c := range o.claims {
		if starts == 0 {
			break
		}
		starts = b.fitting(c, first, starts)
	}
	return starts
}

// flush returns the starts at which a claim begins where something else ends, and those at which it ends where something begins.
func (b *board) flush(c claim, first int32, starts uint64) (left, right uint64) {
	s, t := c.shape, c.track
	if s.first == nil && t.free == nil && len(s.cells) > 0 {
		return starts & t.window(s.cells[0].lo+first-1), starts & t.window(s.cells[0].hi+first)
	}
	for rest := starts; rest != 0; rest &= rest - 1 {
		cells, shift := s.at(first + int32(bits.TrailingZeros64(rest)))
		if len(cells) == 0 {
			continue
		}
		lo, hi := cells[0].lo+shift, cells[0].hi+shift
		b.work += 4
		if t.window(lo-1)&1 != 0 || t.free != nil && t.free[lo-1] < t.free[lo] {
			left |= rest & -rest
		}
		if t.window(hi)&1 != 0 || t.free != nil && t.free[hi] < t.free[hi-1] {
			right |= rest & -rest
		}
	}
	return left, right
}

// A fitter finds places for jobs.
type fitter struct {
	*board
	random rng.Source
	// only, if set, is the one track to try among those of its family.
	only *track
	// looseShare is the percentage of parts that take any place, snug or not.
	looseShare int32
	// settled has the picks so far of a job that may get in its own way.
	settled []Pick
}

// fit sets a job's picks to a way that has room, as snug as it finds, and reports whether there is one.
func (f *fitter) fit(j *job) (ok bool) {
	f.settled, ok = f.settled[:0], true
	for p := 0; ok && p < len(j.parts); p++ {
		ok = f.fitPart(j, p)
	}
	f.release(j)
	return ok
}

func (f *fitter) fitPart(j *job, p int) bool {
	const enoughChunks, perfect = 3, 3
	part := &j.parts[p]
	if len(part.needs) == 0 {
		return true
	}
	chunks, lead := (part.starts+chunk-1)/chunk, part.needs[part.lead]
	best, bestOption, bestFirst, bestStarts, fruitful := 0, 0, int32(0), uint64(0), 0
	firstChunk, firstOption := f.below(chunks), int(f.below(int32(len(lead))))
	isLoose := f.looseShare > 0 && f.below(100) < f.looseShare
	for c := int32(0); c < chunks && fruitful < enoughChunks && best < perfect; c++ {
		first := (firstChunk + c) % chunks * chunk
		common := f.commonStarts(j, p, first)
		for i := 0; i < len(lead) && common != 0 && best < perfect; i++ {
			o := firstOption + i
			if o >= len(lead) {
				o -= len(lead)
			}
			claims := lead[o].claims
			f.work += 2
			if f.only != nil && len(claims) > 0 && claims[0].track != f.only && claims[0].track.family == f.only.family {
				continue
			}
			starts := f.openStarts(&lead[o], first, common)
			if j.clash != nil {
				starts = f.apart(j, Pick{p, int(part.lead), 0, o}, first, starts)
			}
			if starts == 0 {
				continue
			}
			score := 1
			if isLoose || len(claims) == 0 {
				score = perfect
			} else if len(lead) > 1 || part.starts > 1 {
				if left, right := f.flush(claims[0], first, starts); left&right != 0 {
					score, starts = perfect, left&right
				} else if left|right != 0 {
					score, starts = 2, left|right
				} else {
					starts &^= starts << 1 & (starts >> 1)
				}
			}
			if score > best {
				best, bestOption, bestFirst, bestStarts = score, o, first, starts
			}
		}
		fruitful += min(1, best)
	}
	return best > 0 && f.settle(j, p, bestFirst+f.anyBit(bestStarts), bestOption)
}

// commonStarts returns the starts of a chunk at which every need but the lead can be met.
func (f *fitter) commonStarts(j *job, p int, first int32) uint64 {
	part := &j.parts[p]
	common := ^uint64(0) >> uint(64-min(chunk, part.starts-first))
	for n, options := range part.needs {
		if int32(n) == part.lead {
			continue
		}
		met := uint64(0)
		for o := 0; o < len(options) && met != common; o++ {
			starts := f.openStarts(&options[o], first, common&^met)
			if j.clash != nil {
				starts = f.apart(j, Pick{p, n, 0, o}, first, starts)
			}
			met |= starts
		}
		common = met
		if common == 0 {
			break
		}
	}
	return common
}

// settle picks the options of a part's other needs, for a start at which each has one.
func (f *fitter) settle(j *job, p int, start int32, leadOption int) bool {
	part := &j.parts[p]
	picks, first, only := j.picks[part.at+1:], start/chunk*chunk, uint64(1)<<(start%chunk)
	j.picks[part.at], picks[part.lead] = start, int32(leadOption)
	f.hold(j, Pick{p, int(part.lead), int(start), leadOption})
	for n, options := range part.needs {
		if int32(n) == part.lead {
			continue
		}
		o, left := int(f.below(int32(len(options)))), len(options)
		for ; left > 0 && (len(options) > 1 || j.clash != nil); o, left = (o+1)%len(options), left-1 {
			if f.openStarts(&options[o], first, only) != 0 && (j.clash == nil || f.apart(j, Pick{p, n, 0, o}, first, only) != 0) {
				break
			}
		}
		if left == 0 {
			return false
		}
		picks[n] = int32(o)
		f.hold(j, Pick{p, n, int(start), o})
	}
	return true
}

// allows reports whether a job fits at the given picks, and takes them if so.
func (f *fitter) allows(j *job, picks []int32) (ok bool) {
	f.settled, ok = f.settled[:0], true
	for p, part := range j.parts {
		start := picks[part.at]
		for n := 0; ok && n < len(part.needs); n++ {
			pick, first, only := Pick{p, n, int(start), int(picks[int(part.at)+1+n])}, start/chunk*chunk, uint64(1)<<(start%chunk)
			ok = f.openStarts(&part.needs[n][pick.Option], first, only) != 0 && (j.clash == nil || f.apart(j, pick, first, only) != 0)
			if ok {
				f.hold(j, pick)
			}
		}
	}
	f.release(j)
	if ok {
		copy(j.picks, picks)
	}
	return ok
}

// apart keeps the starts at which a pick clashes with none that the job has settled.
func (f *fitter) apart(j *job, pick Pick, first int32, starts uint64) uint64 {
	for left := starts; left != 0 && len(f.settled) > 0; left &= left - 1 {
		pick.Start, f.work = int(first)+bits.TrailingZeros64(left), f.work+20*int64(len(f.settled))
		if slices.ContainsFunc(f.settled, func(other Pick) bool { return j.clash(other, pick) }) {
			starts &^= left & -left
		}
	}
	return starts
}

// hold takes a pick's amounts for now, so that the job's next need sees them gone.
func (f *fitter) hold(j *job, pick Pick) {
	if j.clash != nil {
		f.settled = append(f.settled, pick)
		f.applyAmounts(j, pick, 1)
	}
}

func (f *fitter) release(j *job) {
	for _, pick := range f.settled {
		f.applyAmounts(j, pick, -1)
	}
}

func (f *fitter) applyAmounts(j *job, pick Pick, sign int64) {
	for _, c := range j.parts[pick.Part].needs[pick.Need][pick.Option].claims {
		if c.track.free != nil {
			f.apply(c, int32(pick.Start), sign)
		}
	}
}

func (f *fitter) below(n int32) int32 {
	if n <= 1 {
		return 0
	}
	return int32(f.random.Below(int(n)))
}

// oneIn reports true at random, once in n times.
func (f *fitter) oneIn(n int32) bool { return f.below(n) == 0 }

func (f *fitter) anyBit(word uint64) int32 {
	for range f.below(int32(bits.OnesCount64(word))) {
		word &= word - 1
	}
	return int32(bits.TrailingZeros64(word))
}
