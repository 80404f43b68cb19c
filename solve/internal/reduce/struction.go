package reduce

import (
	"math/bits"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/graph"
)

// widestStruction is the most neighbours that a set's bits can stand for.
const widestStruction = 64

// neighbourhood lists the independent sets among a vertex's neighbours that outweigh it.
type neighbourhood struct {
	weights   [widestStruction]int64
	conflicts [widestStruction]uint64
	sets      []uint64
	gains     []int64
	most      int
	stepsLeft int
}

// extend lists the sets that add candidates to set. It reports whether it kept to its limits.
func (n *neighbourhood) extend(set, candidates uint64, gain int64) bool {
	reach := gain
	for rest := candidates; rest != 0; rest &= rest - 1 {
		reach += n.weights[bits.TrailingZeros64(rest)]
	}
	for candidates != 0 && reach > 0 {
		i := bits.TrailingZeros64(candidates)
		candidates, reach = candidates&(candidates-1), reach-n.weights[i]
		grown, more := set|1<<i, gain+n.weights[i]
		if more > 0 {
			n.sets, n.gains = append(n.sets, grown), append(n.gains, more)
		}
		n.stepsLeft--
		if n.stepsLeft < 0 || len(n.sets) > n.most || !n.extend(grown, candidates&^n.conflicts[i], more) {
			return false
		}
	}
	return true
}

// survey lists the sets that outweigh v, and reports whether they are at most so many.
func (f *folder) survey(v int32, most int) bool {
	around, n := f.adj[v], &f.surveyed
	if len(around) > widestStruction {
		return false
	}
	for i, u := range around {
		n.weights[i], n.conflicts[i] = f.weights[u], 0
		for j, other := range around[:i] {
			if f.adjacent(u, other) {
				n.conflicts[j] |= 1 << i
			}
		}
	}
	steps := 64 + 8*most
	n.sets, n.gains, n.most, n.stepsLeft = n.sets[:0], n.gains[:0], most, steps
	complete := n.extend(0, 1<<len(around)-1, -f.weights[v])
	f.work += int64(4 * (steps - n.stepsLeft))
	return complete
}

// struction replaces v and its neighbours by a clique, with a vertex for each set that a
// best packing might hold in place of v, weighing what that gains. Folding a vertex of
// degree two is the case of one such set. It does nothing if there are over most sets,
// or if it would add over moreArcs.
func (f *folder) struction(v int32, most, moreArcs int) bool {
	if !f.survey(v, most) {
		return false
	}
	around, n := f.adj[v], &f.surveyed
	room := f.ceiling - f.offset - f.total + graph.Weigh(f.weights, around)
	for _, gain := range n.gains {
		room -= gain
		if room < 0 {
			return false
		}
	}
	if !f.listOutside(v, moreArcs) {
		return false
	}
	entry := step{centre: v, twin: noTwin, first: int32(len(f.weights)), around: slices.Clone(around), sets: slices.Clone(n.sets)}
	f.count(structionRule(len(around), len(n.sets)))
	f.settle(entry)
	for i, gain := range n.gains {
		row := append(make([]int32, 0, f.rows.Size(i)+len(n.gains)), f.rows.At(i)...)
		slices.Sort(row)
		for earlier := range int32(i) {
			row = append(row, entry.first+earlier)
		}
		f.add(gain, row)
	}
	return true
}

func structionRule(degree, sets int) rule {
	switch {
	case degree == 2 && sets == 1:
		return degreeTwo
	case sets <= degree:
		return shrinking
	case sets == degree+1:
		return level
	}
	return growing
}

// listOutside fills rows with each surveyed set's neighbours beyond those of v,
// and reports whether the struction would add at most moreArcs.
func (f *folder) listOutside(v int32, moreArcs int) bool {
	around, n := f.adj[v], &f.surveyed
	for i, u := range around {
		moreArcs += 2 * (len(f.adj[u]) - bits.OnesCount64(n.conflicts[i]))
	}
	moreArcs -= len(n.sets) * (len(n.sets) - 1)
	f.rows.Starts, f.rows.Items = f.rows.Starts[:0], f.rows.Items[:0]
	for _, set := range n.sets {
		f.near.reset(len(f.weights))
		f.near.add(v)
		for _, u := range around {
			f.near.add(u)
		}
		for rest := set; rest != 0; rest &= rest - 1 {
			row := f.adj[around[bits.TrailingZeros64(rest)]]
			for _, u := range row {
				if !f.near.has(u) {
					f.near.add(u)
					f.rows.Items = append(f.rows.Items, u)
				}
			}
			f.work += int64(len(row) + len(around))
		}
		f.rows.Close()
		if 2*len(f.rows.Items) > moreArcs {
			return false
		}
	}
	return true
}

// settle logs a step, banks the weight of its centre, and removes that with its neighbours.
func (f *folder) settle(s step) {
	f.log, f.offset = append(f.log, s), f.offset+f.weights[s.centre]
	f.remove(s.centre)
	for _, u := range f.adj[s.centre] {
		f.remove(u)
	}
}

// take puts v in the packing for good.
func (f *folder) take(v int32) { f.settle(step{centre: v, twin: noTwin}) }
