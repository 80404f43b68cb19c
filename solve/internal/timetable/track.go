package timetable

import (
	"math"
	"slices"
)

// Sets of slots and of users are kept as bits. Bit i is bit i&wordMask of word i>>wordShift.
const (
	wordBits  = 64
	wordShift = 6
	wordMask  = wordBits - 1
)

// A family is the tracks that may stand in for each other. They share one division of time into slots.
// Throughout the package, lo and hi are a first slot and the slot after the last.
type family struct {
	// times has the start of each slot. The first and last slots are padding, and always full.
	times []int64
	// isUsed is set for each slot that some claim may take.
	isUsed []bool
	tracks []*track
}

func (f *family) slots() int32 { return int32(len(f.times)) }

// length returns the time in some slots. If that is all time, each slot counts as 1, so that sums stay small.
func (f *family) length(lo, hi int32) int64 {
	const eternity = 1 << 50
	if length := f.times[hi] - f.times[lo]; length < eternity {
		return length
	}
	return int64(hi - lo)
}

// usedLength returns the time in the slots that some claim may take.
func (f *family) usedLength() (length int64) {
	for slot, isUsed := range f.isUsed {
		if isUsed {
			length += f.length(int32(slot), int32(slot+1))
		}
	}
	return length
}

type track struct {
	family *family
	// full has a bit for each slot that has no room left.
	full []uint64
	// free has the room in each slot. It is nil unless claims add up.
	free     []int64
	capacity int64

	// users is in order of their first slots, and summaries is in the same order.
	users     []user
	summaries []userSummary
	// holding has a bit for each user whose claim is in the timetable.
	holding []uint64
	// widest is the most slots that a user reaches over, and shortest is the least length in the summaries.
	widest, shortest int32

	// freedIn is the last step that lifted a job from the track. It did so within the slots from freedLo to freedHi.
	freedIn, freedLo, freedHi int32
	// meter is set if the track has a cost.
	meter *meter
}

// A user is a claim that a job may make on a track.
type user struct {
	job int32
	// At every start, the claim lies within these slots.
	lo, hi int32
	// startAt and starts are those of the claim's part.
	startAt, starts int32
	// hasAlternatives is set if the job may meet the need with another option.
	hasAlternatives bool
	claim           *claim
}

// A userSummary is the little of a user that a scan reads, so that many fit in the cache.
type userSummary struct {
	job int32
	// length is the number of slots in the claim's first cell, or 0 if its shape is not regular.
	length int32
}

// adds reports whether claims add up on the track.
func (t *track) adds() bool { return t.free != nil }

// window returns the 64 bits of full from a slot on.
func (t *track) window(slot int32) uint64 {
	word, bit := slot>>wordShift, uint(slot&wordMask)
	// The next word is shifted in two steps, which spares the processor a test for a shift by 64.
	return t.full[word]>>bit | t.full[word+1]<<1<<(wordMask-bit)
}

func (t *track) isFull(slot int32) bool { return t.window(slot)&1 != 0 }

func (t *track) hasRoom(lo, hi int32, amount int64) bool {
	if amount > 1 {
		return !slices.ContainsFunc(t.free[lo:hi], func(free int64) bool { return free < amount })
	}
	for ; hi-lo > wordBits; lo += wordBits {
		if t.window(lo) != 0 {
			return false
		}
	}
	return t.window(lo)<<uint(wordBits-(hi-lo)) == 0
}

// take takes an amount out of some slots or, if it is negative, gives it back.
func (t *track) take(lo, hi int32, amount int64) {
	if t.adds() {
		for slot := lo; slot < hi; slot++ {
			t.free[slot] -= amount
			// The sign of free-1 says whether the slot is full, without a branch.
			isFull := uint64(t.free[slot]-1) >> (wordBits - 1)
			word, bit := slot>>wordShift, slot&wordMask
			t.full[word] = t.full[word]&^(1<<bit) | isFull<<bit
		}
		return
	}
	for lo < hi {
		word, bit := lo>>wordShift, lo&wordMask
		count := min(hi-lo, wordBits-bit)
		mask := lowBits(count) << uint(bit)
		if amount > 0 {
			t.full[word] |= mask
		} else {
			t.full[word] &^= mask
		}
		lo += count
	}
}

// lowBits returns a word of which the lowest count bits are set.
func lowBits(count int32) uint64 { return ^uint64(0) >> uint(wordBits-count) }

// longestGap returns a length that no run of slots with room exceeds. It only measures a track that fits in one word.
func (t *track) longestGap() (length int32) {
	if t.family.slots() > wordBits {
		return math.MaxInt32
	}
	// Each turn shortens every run by one.
	for room := ^t.full[0] << uint(wordBits-t.family.slots()); room != 0; room &= room << 1 {
		length++
	}
	return length
}
