package graph

// Combine returns the better of two packings piece by piece. Where they
// differ they form groups that conflict only among themselves; each group goes
// to the challenger only if that gains weight.
func (p *Packing) Combine(incumbent, challenger []int32) []int32 {
	const onlyIncumbent, onlyChallenger, both = 1, 2, 3
	side := make([]uint8, p.Len())
	for _, v := range incumbent {
		side[v] |= onlyIncumbent
	}
	for _, v := range challenger {
		side[v] |= onlyChallenger
	}
	groups := newUnion(p.Len())
	holder := make([]int32, p.Sets.Len())
	for _, v := range incumbent {
		for _, c := range p.SetsOf.At(int(v)) {
			holder[c] = v + 1
		}
	}
	for _, v := range challenger {
		for _, c := range p.SetsOf.At(int(v)) {
			if holder[c] != 0 {
				groups.join(v, holder[c]-1)
			}
		}
	}
	gain := make([]int64, p.Len())
	for _, v := range incumbent {
		gain[groups.find(v)] -= p.Weights[v]
	}
	for _, v := range challenger {
		gain[groups.find(v)] += p.Weights[v]
	}
	combined := make([]int32, 0, max(len(incumbent), len(challenger)))
	for _, v := range incumbent {
		if side[v] == both || gain[groups.find(v)] <= 0 {
			combined = append(combined, v)
		}
	}
	for _, v := range challenger {
		if side[v] == onlyChallenger && gain[groups.find(v)] > 0 {
			combined = append(combined, v)
		}
	}
	return combined
}

// union is a disjoint-set forest.
type union []int32

func newUnion(n int) union {
	u := make(union, n)
	for i := range u {
		u[i] = int32(i)
	}
	return u
}

func (u union) find(v int32) int32 {
	for u[v] != v {
		u[v] = u[u[v]]
		v = u[v]
	}
	return v
}

func (u union) join(a, b int32) {
	a, b = u.find(a), u.find(b)
	u[max(a, b)] = min(a, b)
}
