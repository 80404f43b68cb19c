package auto

import "github.com/packsheet/packsheet/solve/internal/graph"

// mostProvingEntries keeps a prover's matrices to some tens of megabytes.
const mostProvingEntries = 500_000

// A stage says how far a piece has got in deciding whether its relaxation is worth a prover.
type stage int

const (
	shapeUnknown stage = iota
	gapUnknown
	decided
)

func isWide(p *graph.Packing) bool { return 2*p.Sets.Len() <= p.Len() }

func isClose(weight, bound int64) bool { return bound-weight <= weight/10 }

// rootWork estimates the work of solving a relaxation once: a few steps for each row, each a pass over the problem.
func rootWork(rows, entries int) int64 { return int64(rows) * int64(100*rows+2*entries) }

func affordable(p *graph.Packing, left float64) bool {
	return len(p.Sets.Items) <= mostProvingEntries && float64(rootWork(p.Sets.Len(), len(p.Sets.Items))) < left/2
}

// isEdges reports whether the constraints are little more than the edges of the graph, which cliques can replace.
func (p *piece) isEdges() bool {
	return p.graph != nil && !beyondEdges(p.packing)
}

// relaxation returns the constraints to price: the piece's own, or cliques.
func (p *piece) relaxation() *graph.Packing {
	const coverWork = 20_000_000
	switch {
	case p.cover != nil:
		return p.cover
	case !p.isEdges() || len(p.packing.Sets.Items) > coverWork/5:
		return p.packing
	}
	return graph.NewPacking(p.packing.Weights, graph.CoverWithCliques(p.graph.Adj, coverWork))
}

// considerProving gives a piece a prover: at once if its relaxation is wide, or else once its bound has turned out close.
func (p *piece) considerProving(left float64) {
	// Each object of a packing has a row to itself, so some pieces are out of reach whatever their cover.
	if p.stage == decided || float64(rootWork(len(p.best), p.packing.Len())) >= left/2 {
		return
	}
	relaxed := p.packing
	switch {
	case p.stage == shapeUnknown:
		if p.isEdges() {
			// A cover costs a pass over the arcs for each clique that an object is in.
			const passes = 24
			if cliques, ok := graph.FewCliques(p.graph.Adj, passes*int64(len(p.graph.Adj.Items)), p.packing.Len()); ok {
				p.cover = graph.NewPacking(p.packing.Weights, cliques)
				relaxed = p.cover
			}
		}
		p.stage = gapUnknown
		if !isWide(relaxed) {
			return
		}
	case !p.boundSettled() || !isClose(p.weight, p.bound):
		return
	default:
		p.stage, relaxed = decided, p.relaxation()
	}
	if affordable(relaxed, left) {
		p.stage, p.proving = decided, newProving(relaxed)
	}
}
