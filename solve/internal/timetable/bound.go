package timetable

import (
	"cmp"
	"math/big"
	"slices"
)

// An item is what a group could weigh, and the least room in one family that it then takes.
type item struct {
	group        int32
	weight, room int64
}

// heaviest returns what each group could weigh at most, and their sum.
func (b *board) heaviest() (weights []int64, total int64) {
	weights = make([]int64, len(b.groups))
	for g, group := range b.groups {
		if b.isLocked(int32(g)) {
			weights[g] = b.jobs[group.placed].weight
		} else {
			for number := group.first; number < group.last; number++ {
				weights[g] = max(weights[g], b.jobs[number].weight)
			}
		}
		total += weights[g]
	}
	return weights, total
}

// fractionalBound pours the jobs into the whole time of a family, in fractions if need be. What
// must spill over is taken off the total, for families that have no job in common. Only fixed jobs may be placed.
func (b *board) fractionalBound() int64 {
	weights, bound := b.heaviest()
	items := map[*family][]item{}
	for g, group := range b.groups {
		if b.isLocked(int32(g)) {
			continue
		}
		least := b.jobs[group.first].leastRoom()
		for number := group.first + 1; number < group.last && len(least) > 0; number++ {
			least = lower(least, b.jobs[number].leastRoom())
		}
		for _, r := range least {
			items[r.family] = append(items[r.family], item{int32(g), weights[g], r.room})
		}
	}
	losses := map[*family]int64{}
	for f, list := range items {
		losses[f], _ = spilled(list, f.room())
	}
	isCounted := make([]bool, len(b.groups))
	for _, f := range slices.SortedStableFunc(slices.Values(b.families), func(x, y *family) int { return cmp.Compare(losses[y], losses[x]) }) {
		if losses[f] == 0 {
			break
		}
		list := slices.DeleteFunc(items[f], func(it item) bool { return isCounted[it.group] })
		if loss, price := spilled(list, f.room()); loss > 0 {
			bound, b.isPriced = bound-loss, true
			for _, it := range list {
				isCounted[it.group] = true
				for number := b.groups[it.group].first; number < b.groups[it.group].last; number++ {
					b.jobs[number].regret = float32(max(0, float64(price*float64(it.room))-float64(it.weight)))
				}
			}
		}
	}
	return bound
}

type familyRoom struct {
	family *family
	room   int64
}

// lower keeps the families of both lists, at the smaller room.
func lower(a, b []familyRoom) (both []familyRoom) {
	for _, x := range a {
		if at := slices.IndexFunc(b, func(y familyRoom) bool { return y.family == x.family }); at >= 0 {
			both = append(both, familyRoom{x.family, min(x.room, b[at].room)})
		}
	}
	return both
}

// leastRoom returns the families that a job takes from whichever way it goes.
func (j *job) leastRoom() (all []familyRoom) {
	for _, p := range j.parts {
		for _, options := range p.needs {
			var least []familyRoom
			for o := range options {
				if o > 0 && slices.EqualFunc(options[o].claims, options[o-1].claims, func(a, b claim) bool { return a.shape == b.shape }) {
					continue
				}
				var own []familyRoom
				for _, c := range options[o].claims {
					own = raise(own, familyRoom{c.shape.family, c.shape.leastVolume(p.starts)})
				}
				if o > 0 {
					own = lower(least, own)
				}
				least = own
			}
			for _, r := range least {
				all = raise(all, r)
			}
		}
	}
	return all
}

// raise counts the larger of two claims on one family, since a job may overlap itself.
func raise(list []familyRoom, r familyRoom) []familyRoom {
	if at := slices.IndexFunc(list, func(other familyRoom) bool { return other.family == r.family }); at >= 0 {
		list[at].room = max(list[at].room, r.room)
		return list
	}
	return append(list, r)
}

// exactRoom is where floats stop holding every whole number.
const exactRoom = 1 << 52

func (s *shape) leastVolume(starts int32) int64 {
	least := float64(exactRoom)
	for start := range starts {
		least = min(least, s.volume(start))
	}
	return int64(least)
}

// room returns the time left on all the tracks, or -1 if that is too much to count.
func (f *family) room() int64 {
	total := 0.0
	for _, t := range f.tracks {
		for slot := range f.slots() {
			if t.window(slot)&1 != 0 {
				continue
			}
			if length := float64(f.length(slot, slot+1)); t.free == nil {
				total += length
			} else {
				total += length * float64(t.free[slot])
			}
		}
	}
	if total >= exactRoom {
		return -1
	}
	return int64(total)
}

// spilled returns weight that cannot fit. Floats only find a price for room; the sum is exact, and holds at any price.
func spilled(items []item, room int64) (weight int64, unitPrice float64) {
	items = slices.DeleteFunc(slices.Clone(items), func(it item) bool { return it.room == 0 })
	slices.SortFunc(items, func(a, b item) int {
		return cmp.Or(cmp.Compare(float64(b.weight)/float64(b.room), float64(a.weight)/float64(a.room)), cmp.Compare(a.group, b.group))
	})
	left := room
	at := slices.IndexFunc(items, func(it item) bool { left -= it.room; return left < 0 })
	if at < 0 || room < 0 {
		return 0, 0
	}
	price, per := big.NewInt(items[at].weight), big.NewInt(items[at].room)
	kept, total, gain, cost := new(big.Int).Mul(price, big.NewInt(room)), int64(0), new(big.Int), new(big.Int)
	for _, it := range items {
		gain.Mul(gain.SetInt64(it.weight), per).Sub(gain, cost.Mul(cost.SetInt64(it.room), price))
		total += it.weight
		if gain.Sign() > 0 {
			kept.Add(kept, gain)
		}
	}
	kept.Quo(kept, per)
	if !kept.IsInt64() {
		return 0, 0
	}
	return max(0, total-kept.Int64()), float64(items[at].weight) / float64(items[at].room)
}
