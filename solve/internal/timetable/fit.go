package timetable

import (
	"math/bits"
	"slices"
)

// A fitter finds places for jobs. It takes no notice of lower limits.
type fitter struct {
	*board
	dice
	// onlyTrack, if set, is the one track to try among those of its family.
	onlyTrack *track
	// looseShare is the percentage of parts that take any place, snug or not.
	looseShare int32
	// held has the picks so far of a job that may get in its own way.
	held []Pick
}

// A place is snug if it touches other jobs, since it then leaves no small gaps. Higher is better.
type snugness int

const (
	noRoom snugness = iota
	touchesNothing
	touchesOneSide
	touchesBothSides
)

// A spot is an option for a part's lead need, with a set of starts that are equally snug.
type spot struct {
	snugness snugness
	option   int
	first    int32
	starts   uint64
}

// fit sets a job's picks to a way that has room, as snug as it finds, and reports whether there is one.
// It never goes back on a pick, so it may miss a way of a job that can get in its own way.
func (f *fitter) fit(j *job) bool {
	fits := true
	for p := 0; fits && p < len(j.parts); p++ {
		fits = f.fitPart(j, p)
	}
	f.release(j)
	return fits
}

// fitPart goes through the chunks of starts and the options of the lead need, each from a random one on, and takes the snuggest spot.
func (f *fitter) fitPart(j *job, p int) bool {
	const enoughChunks = 3 // It looks at this many, counted from the first one that has room.
	part := &j.parts[p]
	if len(part.needs) == 0 {
		return true
	}
	chunks, lead := chunksOf(part.starts), part.needs[part.lead]
	firstChunk := f.below(chunks)
	firstOption := f.index(len(lead))
	isLoose := f.looseShare > 0 && f.percent(f.looseShare)
	hasChoice := len(lead) > 1 || part.starts > 1

	var best spot
	compared := 0
	for c := int32(0); c < chunks && compared < enoughChunks && best.snugness < touchesBothSides; c++ {
		first := (firstChunk + c) % chunks * chunk
		common := f.commonStarts(j, p, first)
		for i := 0; i < len(lead) && common != 0 && best.snugness < touchesBothSides; i++ {
			o := firstOption + i
			if o >= len(lead) {
				o -= len(lead)
			}
			f.work += workPerOption
			if f.isPassedOver(&lead[o]) {
				continue
			}
			starts := f.openStarts(&lead[o], first, common)
			if j.clash != nil {
				starts = f.withoutClashes(j, Pick{Part: p, Need: int(part.lead), Option: o}, first, starts)
			}
			if starts == 0 {
				continue
			}
			snug := touchesNothing
			if isLoose || len(lead[o].claims) == 0 {
				snug = touchesBothSides
			} else if hasChoice {
				before, after := f.touchingStarts(lead[o].claims[0], first, starts)
				snug, starts = snuggest(starts, before, after)
			}
			if snug > best.snugness {
				best = spot{snugness: snug, option: o, first: first, starts: starts}
			}
		}
		if best.snugness > noRoom {
			compared++
		}
	}
	if best.snugness == noRoom {
		return false
	}
	return f.pickOptions(j, p, best.first+f.anyBit(best.starts), best.option)
}

// isPassedOver reports whether onlyTrack rules an option out.
func (f *fitter) isPassedOver(o *option) bool {
	if f.onlyTrack == nil || len(o.claims) == 0 {
		return false
	}
	t := o.claims[0].track
	return t != f.onlyTrack && t.family == f.onlyTrack.family
}

// snuggest returns the best of some starts, given those that touch something before them and after them.
func snuggest(starts, before, after uint64) (snugness, uint64) {
	switch {
	case before&after != 0:
		return touchesBothSides, before & after
	case before|after != 0:
		return touchesOneSide, before | after
	}
	// The first and last of a run of starts at least leave the rest of the run in one piece.
	inner := (starts << 1) & (starts >> 1)
	return touchesNothing, starts &^ inner
}

// commonStarts returns the starts of a chunk at which every need but the lead can be met.
func (f *fitter) commonStarts(j *job, p int, first int32) uint64 {
	part := &j.parts[p]
	common := lowBits(min(chunk, part.starts-first))
	for n, options := range part.needs {
		if int32(n) == part.lead {
			continue
		}
		met := uint64(0)
		for o := 0; o < len(options) && met != common; o++ {
			starts := f.openStarts(&options[o], first, common&^met)
			if j.clash != nil {
				starts = f.withoutClashes(j, Pick{Part: p, Need: n, Option: o}, first, starts)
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

// pickOptions gives a part a start and an option for its lead need, and finds options for its other needs.
func (f *fitter) pickOptions(j *job, p int, start int32, leadOption int) bool {
	part := &j.parts[p]
	j.picks[part.startAt] = start
	j.picks[part.optionAt(int(part.lead))] = int32(leadOption)
	f.hold(j, Pick{Part: p, Need: int(part.lead), Start: int(start), Option: leadOption})
	for n, options := range part.needs {
		if int32(n) == part.lead {
			continue
		}
		pick := Pick{Part: p, Need: n, Start: int(start), Option: f.index(len(options))}
		// An only option is known to have room, unless the job's own picks have taken it since.
		isKnownToFit := len(options) == 1 && j.clash == nil
		for tried := 1; !isKnownToFit && !f.isOpen(j, pick); tried++ {
			if tried == len(options) {
				return false
			}
			pick.Option = (pick.Option + 1) % len(options)
		}
		j.picks[part.optionAt(n)] = int32(pick.Option)
		f.hold(j, pick)
	}
	return true
}

// isOpen reports whether a pick has room, and clashes with none that the job holds.
func (f *fitter) isOpen(j *job, pick Pick) bool {
	first, starts := onlyStart(int32(pick.Start))
	if f.openStarts(&j.parts[pick.Part].needs[pick.Need][pick.Option], first, starts) == 0 {
		return false
	}
	return j.clash == nil || f.withoutClashes(j, pick, first, starts) != 0
}

// fitAt reports whether a job fits at the given picks, and makes them its own if so.
func (f *fitter) fitAt(j *job, picks []int32) bool {
	fits := true
	for p := range j.parts {
		part := &j.parts[p]
		for n := 0; fits && n < len(part.needs); n++ {
			pick := Pick{Part: p, Need: n, Start: int(picks[part.startAt]), Option: int(picks[part.optionAt(n)])}
			fits = f.isOpen(j, pick)
			if fits {
				f.hold(j, pick)
			}
		}
	}
	f.release(j)
	if fits {
		copy(j.picks, picks)
	}
	return fits
}

// withoutClashes keeps those of some starts at which a pick clashes with none that the job holds.
func (f *fitter) withoutClashes(j *job, pick Pick, first int32, starts uint64) uint64 {
	for rest := starts; rest != 0 && len(f.held) > 0; rest &= rest - 1 {
		pick.Start = int(first) + bits.TrailingZeros64(rest)
		f.work += workPerClash * int64(len(f.held))
		if slices.ContainsFunc(f.held, func(other Pick) bool { return j.clash(other, pick) }) {
			starts &^= lowestBit(rest)
		}
	}
	return starts
}

// hold takes a pick's amounts for now, so that the job's next need sees them gone.
func (f *fitter) hold(j *job, pick Pick) {
	if j.clash != nil {
		f.held = append(f.held, pick)
		f.applyAmounts(j, pick, 1)
	}
}

// release gives back all that a job holds.
func (f *fitter) release(j *job) {
	for _, pick := range f.held {
		f.applyAmounts(j, pick, -1)
	}
	f.held = f.held[:0]
}

// applyAmounts applies those claims of a pick that add up. On the other tracks a job may overlap itself.
func (f *fitter) applyAmounts(j *job, pick Pick, sign int64) {
	for _, c := range j.parts[pick.Part].needs[pick.Need][pick.Option].claims {
		if c.track.adds() {
			f.apply(c, int32(pick.Start), sign)
		}
	}
}
