package timetable

import (
	"cmp"
	"math/big"
	"slices"
)

// The bounds in this file take no notice of lower limits. That only allows more timetables, so they stay true.

// heaviest returns what each group could weigh at most, and their sum. Only fixed jobs may be placed.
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

// An item is what a group could weigh, and the least volume that it then takes of one family.
type item struct {
	group          int32
	weight, volume int64
}

// fractionalBound treats the whole time of each family as a knapsack, into which jobs may go in fractions.
// The weight that cannot fit is taken off the total, and no group is counted for two families.
// The price of a knapsack's room gives its jobs their reduced costs. Only fixed jobs may be placed.
func (b *board) fractionalBound() int64 {
	weights, bound := b.heaviest()
	items := b.itemsByFamily(weights)
	losses := map[*family]int64{}
	for f, list := range items {
		losses[f], _ = knapsackLoss(list, f.freeVolume())
	}
	families := slices.Clone(b.families)
	slices.SortStableFunc(families, func(x, y *family) int { return cmp.Compare(losses[y], losses[x]) })

	isCounted := make([]bool, len(b.groups))
	for _, f := range families {
		if losses[f] == 0 {
			break
		}
		uncounted := slices.DeleteFunc(items[f], func(it item) bool { return isCounted[it.group] })
		loss, price := knapsackLoss(uncounted, f.freeVolume())
		if loss == 0 {
			continue
		}
		bound -= loss
		b.hasReducedCosts = true
		for _, it := range uncounted {
			isCounted[it.group] = true
			reducedCost := max(0, float64(price*float64(it.volume))-float64(it.weight))
			for number := b.groups[it.group].first; number < b.groups[it.group].last; number++ {
				b.jobs[number].reducedCost = float32(reducedCost)
			}
		}
	}
	return bound
}

// itemsByFamily returns, for each family, the groups that take from it whichever job and way is chosen.
func (b *board) itemsByFamily(weights []int64) map[*family][]item {
	items := map[*family][]item{}
	for g, group := range b.groups {
		if b.isLocked(int32(g)) {
			continue
		}
		least := b.jobs[group.first].leastDemands()
		for number := group.first + 1; number < group.last && len(least) > 0; number++ {
			least = commonDemands(least, b.jobs[number].leastDemands())
		}
		for _, d := range least {
			items[d.family] = append(items[d.family], item{group: int32(g), weight: weights[g], volume: d.volume})
		}
	}
	return items
}

// A demand is a volume, which is amount times time, that is taken of a family.
type demand struct {
	family *family
	volume int64
}

func indexOfFamily(demands []demand, f *family) int {
	return slices.IndexFunc(demands, func(d demand) bool { return d.family == f })
}

// commonDemands keeps the families that are in both lists, each with the smaller volume.
func commonDemands(a, b []demand) (both []demand) {
	for _, d := range a {
		if at := indexOfFamily(b, d.family); at >= 0 {
			both = append(both, demand{family: d.family, volume: min(d.volume, b[at].volume)})
		}
	}
	return both
}

// addDemand adds a demand to a list. Of two on one family only the larger counts, since a job may overlap itself.
func addDemand(demands []demand, d demand) []demand {
	if at := indexOfFamily(demands, d.family); at >= 0 {
		demands[at].volume = max(demands[at].volume, d.volume)
		return demands
	}
	return append(demands, d)
}

// leastDemands returns what a job takes whichever way it goes.
func (j *job) leastDemands() (all []demand) {
	for _, p := range j.parts {
		for _, options := range p.needs {
			for _, d := range leastDemandsOfNeed(options, p.starts) {
				all = addDemand(all, d)
			}
		}
	}
	return all
}

func leastDemandsOfNeed(options []option, starts int32) (least []demand) {
	hasSameShape := func(a, b claim) bool { return a.shape == b.shape }
	for o := range options {
		if o > 0 && slices.EqualFunc(options[o].claims, options[o-1].claims, hasSameShape) {
			continue
		}
		var own []demand
		for _, c := range options[o].claims {
			own = addDemand(own, demand{family: c.shape.family, volume: c.shape.leastVolume(starts)})
		}
		if o > 0 {
			own = commonDemands(least, own)
		}
		least = own
	}
	return least
}

const (
	// Up to mostExactVolume, a float64 holds every whole number.
	mostExactVolume = 1 << 52
	// uncountable stands for a larger volume.
	uncountable = -1
)

func (s *shape) leastVolume(starts int32) int64 {
	least := float64(mostExactVolume)
	for start := range starts {
		least = min(least, s.volume(start))
	}
	return int64(least)
}

// freeVolume returns the volume that is left on all of a family's tracks, or uncountable.
func (f *family) freeVolume() int64 {
	total := 0.0
	for _, t := range f.tracks {
		for slot := range f.slots() {
			if !t.isFull(slot) {
				total += float64(float64(f.length(slot, slot+1)) * float64(t.roomIn(slot)))
			}
		}
	}
	if total >= mostExactVolume {
		return uncountable
	}
	return int64(total)
}

// knapsackLoss returns a weight of the items that cannot fit into a volume, and the price of a unit of that volume.
// Floats only choose the price. The loss is summed exactly, and would be true at any price.
func knapsackLoss(items []item, volume int64) (loss int64, unitPrice float64) {
	if volume == uncountable {
		return 0, 0
	}
	items = slices.DeleteFunc(slices.Clone(items), func(it item) bool { return it.volume == 0 })
	slices.SortFunc(items, func(a, b item) int {
		return cmp.Or(cmp.Compare(b.density(), a.density()), cmp.Compare(a.group, b.group))
	})
	critical, ok := firstThatOverflows(items, volume)
	if !ok {
		return 0, 0
	}
	// What fits weighs no more than the price of the volume, plus each item's gain over the price of its own.
	// The price is the critical item's weight over its volume, so the sum is kept multiplied by that volume.
	price, per := big.NewInt(critical.weight), big.NewInt(critical.volume)
	kept := new(big.Int).Mul(price, big.NewInt(volume))
	var gain, cost big.Int
	total := int64(0)
	for _, it := range items {
		total += it.weight
		gain.Mul(gain.SetInt64(it.weight), per)
		cost.Mul(cost.SetInt64(it.volume), price)
		gain.Sub(&gain, &cost)
		if gain.Sign() > 0 {
			kept.Add(kept, &gain)
		}
	}
	kept.Quo(kept, per)
	if !kept.IsInt64() {
		return 0, 0
	}
	return max(0, total-kept.Int64()), critical.density()
}

func (it item) density() float64 { return float64(it.weight) / float64(it.volume) }

// firstThatOverflows returns the first item that does not fit into a volume after those before it.
func firstThatOverflows(items []item, volume int64) (item, bool) {
	for _, it := range items {
		volume -= it.volume
		if volume < 0 {
			return it, true
		}
	}
	return item{}, false
}
