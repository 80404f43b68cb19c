package auto

import "github.com/packsheet/packsheet/solve/internal/graph"

// coreFactor is the size of a core, in objects for each one of the best packing.
const coreFactor = 12

func (p *piece) coreSize() int { return coreFactor * len(p.best) }

// wantsCore reports whether a piece has far more objects than constraints, and no core yet.
func (s *solver) wantsCore(p *piece) bool {
	return !s.unaided && !p.hasCore && 4*p.packing.Sets.Len() <= p.packing.Len() && 2*p.coreSize() <= p.packing.Len()
}

// addCore searches among the few objects that are worth their prices, which is much quicker than among all.
func (s *solver) addCore(p *piece) {
	if !s.wantsCore(p) || p.solved() || !p.boundSettled() && p.boundSteps() < fairSteps {
		return
	}
	p.hasCore = true
	objects := p.lagrangian.Promising(p.coreSize())
	core := &piece{packing: p.packing.Split(objects)[0]}
	core.graph = core.packing.Encode(s.arcsLeft, s.run.Threads, s.run.Halted)
	if core.graph == nil {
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
	packing, steps = r.searcher.Found()
	if packing != nil {
		packing = graph.Select(r.objects, packing)
	}
	return packing, steps
}
