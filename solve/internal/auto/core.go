package auto

import "github.com/packsheet/packsheet/solve/internal/graph"

// coreFactor is the size of a core, in objects for each constraint.
const coreFactor = 3

// addCore helps a piece with far more objects than constraints. Few of those
// objects are worth their prices, and a search among these few is much quicker.
func (s *solver) addCore(p *piece) {
	size := coreFactor * p.packing.Sets.Len()
	if p.hasCore || p.solved() || 3*size > p.packing.Len() || !p.boundSettled() || s.unaided {
		return
	}
	p.hasCore = true
	objects := p.lagrangian.Promising(size)
	core := &piece{packing: p.packing.Split(objects)[0]}
	if core.graph = core.packing.Encode(s.arcsLeft, s.run.Threads, s.run.Halted); core.graph == nil {
		return
	}
	core.best = core.packing.Fill(nil)
	s.addGraphMethods(core, core.graph.LocalOrder())
	for _, m := range p.methods {
		m.share = m.share/8 + 1
	}
	for _, m := range core.methods {
		p.add(m.share, renumbered{m.searcher, objects})
	}
}

// renumbered is a searcher on some of a piece's objects. What it proves holds for those alone, so it proves nothing.
type renumbered struct {
	searcher
	objects []int32
}

func (r renumbered) Found() (packing []int32, steps int64) {
	if packing, steps = r.searcher.Found(); packing != nil {
		packing = graph.Select(r.objects, packing)
	}
	return packing, steps
}
