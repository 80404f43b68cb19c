package graph

// Combine returns the heaviest packing that can be made of two others and,
// among equals, the one closest to the incumbent.
func (p *Packing) Combine(incumbent, challenger []int32) []int32 {
	const shared = -1
	offer := make([]int32, p.Len()) // each object's number in the exchange
	for _, v := range incumbent {
		offer[v] = 1
	}
	var exchange Exchange
	exchange.Reset()
	// Small constraints are quicker to look through than to index, and there may be millions of them.
	var holder []int32
	if len(p.Sets.Items) > 3*p.Sets.Len() {
		holder = make([]int32, p.Sets.Len())
	}
	for _, v := range challenger {
		if offer[v] != 0 {
			offer[v] = shared
			continue
		}
		offer[v] = exchange.Entering(p.Weights[v])
		if holder != nil {
			for _, c := range p.SetsOf.At(int(v)) {
				holder[c] = offer[v]
			}
		}
	}
	for _, v := range incumbent {
		if offer[v] != shared {
			offer[v] = exchange.Leaving(p.Weights[v])
			for _, c := range p.SetsOf.At(int(v)) {
				if rival := p.rivalIn(c, v, holder, offer); rival != 0 {
					exchange.Conflict(rival, offer[v])
				}
			}
		}
	}
	exchange.Settle()
	combined := make([]int32, 0, max(len(incumbent), len(challenger)))
	for _, v := range incumbent {
		if offer[v] == shared || !exchange.Moves(offer[v]) {
			combined = append(combined, v)
		}
	}
	for _, v := range challenger {
		if offer[v] != shared && exchange.Moves(offer[v]) {
			combined = append(combined, v)
		}
	}
	return combined
}

// rivalIn returns the offer of the challenger that shares a constraint with an incumbent, or 0.
func (p *Packing) rivalIn(constraint, incumbent int32, holder, offer []int32) int32 {
	if holder != nil {
		return holder[constraint]
	}
	for _, u := range p.Sets.At(int(constraint)) {
		if u != incumbent && offer[u] != 0 {
			return offer[u]
		}
	}
	return 0
}
