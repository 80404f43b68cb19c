package timetable

import "slices"

// A style is the settings of the search for one cycle of annealing.
type style struct {
	// The temperature falls from hot to cold. Both are shares of the median value.
	hot, cold float64

	// waitingShare is the percentage of steps that begin at a waiting group.
	waitingShare int32
	// forcedShare is the percentage of the steps that begin at a job that is not placed, and force it in.
	forcedShare int32
	// relocateShare is the percentage of steps that only move one job, on a board with costs.
	relocateShare int32
	// A step lifts up to mostLifted jobs from each of up to mostTracks tracks.
	mostLifted, mostTracks int
	// spread is how far to each side of a job it does so, in lengths of that job.
	spread int32

	// largeShare is the percentage of steps that put the most valuable jobs back first, whatever their size.
	largeShare int32
	// loose is the percentage of parts that take any place, snug or not.
	loose int32
	// costTolerance scales the reduced cost up to which waiting jobs compete with lifted ones.
	costTolerance float64
	// noise is the share by which a candidate's key may be raised.
	noise float64
	// bySize values a job by the room that it takes, so that what is left over is small and easy to place.
	bySize bool
}

var (
	// choosing is for deciding which jobs to leave out.
	choosing = style{
		hot: 0.11, cold: 0.006,
		waitingShare: 15, forcedShare: 80, relocateShare: 20, mostLifted: 6, mostTracks: 3, spread: 1,
		largeShare: 40, costTolerance: 2, noise: 0.7,
	}
	// repacking clears whole tracks, which finds the exact fits that decide a small board.
	repacking = style{
		hot: 0.1, cold: 0.02,
		waitingShare: 30, forcedShare: 100, mostLifted: 12, mostTracks: 4, spread: 6,
		largeShare: 90, costTolerance: 150, noise: 0.7,
	}
	// fillingAll looks for a timetable that leaves nothing out.
	fillingAll = style{
		hot: 0.1, cold: 0.1,
		waitingShare: 50, forcedShare: 50, mostLifted: 20, mostTracks: 3, spread: 1,
		largeShare: 100, loose: 5, costTolerance: 100, noise: 1, bySize: true,
	}
	// mending stays close to a timetable that people have been told of.
	mending = style{
		hot: 0.02, cold: 0,
		waitingShare: 40, forcedShare: 60, relocateShare: 20, mostLifted: 4, mostTracks: 3, spread: 1,
		costTolerance: 100, noise: 0.5,
	}
	// polishing lowers the penalty, and never gives up weight.
	polishing = style{
		hot: 0, cold: 0,
		waitingShare: 15, forcedShare: 80, relocateShare: 75, mostLifted: 3, mostTracks: 2, spread: 1,
		largeShare: 40, loose: 60, costTolerance: 100, noise: 0.7,
	}
	// roaming gives up weight for a while, to reach timetables of the same weight that polishing cannot.
	roaming = style{
		hot: 1, cold: 0,
		waitingShare: 30, forcedShare: 80, relocateShare: 50, mostLifted: 6, mostTracks: 3, spread: 3,
		largeShare: 40, loose: 60, costTolerance: 100, noise: 1,
	}
)

// setStyle changes the style, and values the jobs as it says.
func (s *search) setStyle(st style) {
	const valueOfLargest = 1 << 20
	s.style = st
	s.looseShare = st.loose
	largest := 0.0
	for i := range s.jobs {
		largest = max(largest, s.jobs[i].size)
	}
	s.value = 0
	for i := range s.jobs {
		j := &s.jobs[i]
		s.values[i] = j.weight
		if st.bySize {
			s.values[i] = 1 + int64(j.size/largest*valueOfLargest)
		}
		s.reducedCosts[i] = j.reducedCost
		if s.isPlaced(int32(i)) {
			s.reducedCosts[i] = costOfPlaced
			s.value += s.values[i]
		}
	}
	s.medianValue = s.sampleMedian()
}

// sampleMedian returns about the median of the values, and at least 1.
func (s *search) sampleMedian() int64 {
	const mostSampled = 999
	sample := make([]int64, min(len(s.values), mostSampled))
	for i := range sample {
		sample[i] = s.values[i*len(s.values)/len(sample)]
	}
	slices.Sort(sample)
	// Jobs that are only there to give room say nothing of what a step can gain.
	for len(s.limits) > 0 && len(sample) > 1 && sample[0] <= 0 {
		sample = sample[1:]
	}
	return max(1, sample[len(sample)/2])
}
