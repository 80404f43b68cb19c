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
	holder := make([]int32, p.Sets.Len())
	for _, v := range challenger {
		if offer[v] != 0 {
			offer[v] = shared
			continue
		}
		offer[v] = exchange.Entering(p.Weights[v])
		for _, c := range p.SetsOf.At(int(v)) {
			holder[c] = offer[v]
		}
	}
	for _, v := range incumbent {
		if offer[v] != shared {
			offer[v] = exchange.Leaving(p.Weights[v])
			for _, c := range p.SetsOf.At(int(v)) {
				if holder[c] != 0 {
					exchange.Conflict(holder[c], offer[v])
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
