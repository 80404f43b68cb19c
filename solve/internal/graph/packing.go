package graph

import (
	"cmp"
	"slices"
)

// Packing is a set packing problem, indexed both ways.
type Packing struct {
	Weights []int64
	Sets    Lists // the members of each constraint
	SetsOf  Lists // the constraints of each object, ascending
}

// NewPacking indexes a problem.
func NewPacking(weights []int64, sets Lists) *Packing {
	return &Packing{weights, sets, sets.Transpose(len(weights))}
}

// Len returns the number of objects.
func (p *Packing) Len() int { return len(p.Weights) }

// Weigh returns the total weight of the objects.
func Weigh(weights []int64, objects []int32) (total int64) {
	for _, v := range objects {
		total += weights[v]
	}
	return total
}

// Select returns the numbers at the given places of a list: it maps the
// objects of a restricted problem back to those of the whole.
func Select(list, places []int32) []int32 {
	picked := make([]int32, len(places))
	for i, place := range places {
		picked[i] = list[place]
	}
	return picked
}

// Split returns the problem restricted to each of the disjoint groups. Object
// i of a part is group[i]. Constraints keep their order; those left with fewer
// than two members go.
func (p *Packing) Split(groups ...[]int32) []*Packing {
	type home struct{ group, number int32 }
	homes := make([]home, p.Len())
	weights := make([][]int64, len(groups))
	for g, group := range groups {
		weights[g] = make([]int64, len(group))
		for i, v := range group {
			homes[v] = home{int32(g) + 1, int32(i)}
			weights[g][i] = p.Weights[v]
		}
	}
	sets := make([]Lists, len(groups))
	if len(groups) == 1 {
		sets[0].Grow(p.Sets.Len(), len(p.Sets.Items))
	}
	added := make([]int, len(groups))
	var touched []int32
	for c := range p.Sets.Len() {
		touched = touched[:0]
		for _, v := range p.Sets.At(c) {
			if g := homes[v].group - 1; g >= 0 {
				sets[g].Items = append(sets[g].Items, homes[v].number)
				added[g]++
				if added[g] == 1 {
					touched = append(touched, g)
				}
			}
		}
		for _, g := range touched {
			if added[g] == 1 {
				sets[g].Items = sets[g].Items[:len(sets[g].Items)-1]
			} else {
				sets[g].Close()
			}
			added[g] = 0
		}
	}
	parts := make([]*Packing, len(groups))
	for g := range parts {
		parts[g] = NewPacking(weights[g], sets[g])
	}
	return parts
}

// Fill adds to a packing, heaviest first, every object of weight 0 or more that fits.
func (p *Packing) Fill(chosen []int32) []int32 {
	taken := make([]bool, p.Sets.Len())
	isChosen := make([]bool, p.Len())
	take := func(v int32) {
		isChosen[v] = true
		for _, c := range p.SetsOf.At(int(v)) {
			taken[c] = true
		}
	}
	fits := func(v int32) bool {
		return !isChosen[v] && !slices.ContainsFunc(p.SetsOf.At(int(v)), func(c int32) bool { return taken[c] })
	}
	for _, v := range chosen {
		take(v)
	}
	var free []int32
	for v, weight := range p.Weights {
		if weight >= 0 && fits(int32(v)) {
			free = append(free, int32(v))
		}
	}
	slices.SortFunc(free, func(a, b int32) int { return cmp.Or(cmp.Compare(p.Weights[b], p.Weights[a]), cmp.Compare(a, b)) })
	chosen = slices.Clone(chosen)
	for _, v := range free {
		if fits(v) {
			take(v)
			chosen = append(chosen, v)
		}
	}
	return chosen
}
