package search

import (
	"slices"

	"github.com/packsheet/packsheet/solve/internal/rng"
)

// The functions here use only operations that IEEE 754 fixes, and round every
// product before adding it, so they give the same bits on every machine.

const exponentialSize = 1 << 12

// exponential holds evenly spaced quantiles of the exponential distribution:
// the losses, in temperatures, that the Metropolis rule allows.
var exponential = func() (table [exponentialSize]float64) {
	sum := 0.0
	for i := range table {
		sum += 1 / float64(exponentialSize-i)
		table[i] = sum
	}
	return table
}()

// usualWeight is the mean of a sample of the weights, with outliers cut down to size.
func usualWeight(weights []int64) float64 {
	var sample []int64
	for i := 0; i < len(weights); i += len(weights)/500 + 1 {
		sample = append(sample, weights[i])
	}
	slices.Sort(sample)
	most, sum := 8*float64(sample[len(sample)/2]), 0.0
	for _, weight := range sample {
		sum += min(most, float64(weight))
	}
	return sum / float64(len(sample))
}

// warmth lets a heavy vertex risk a greater loss than a light one.
func warmth(weight int64, usual float64) float32 {
	return float32((usual + min(float64(weight), 4*usual)) / 2)
}

// A cycle heats a packing and cools it again. Its temperatures are fractions of a vertex's warmth.
type cycle struct {
	hot, cool float64
	work      int64
}

// heat returns the temperature after some of the cycle's work: it falls
// quickly at first, lingers near cool, and ends in a quench.
func (c cycle) heat(spent int64) float64 {
	const quench = 0.35
	done := float64(spent) / float64(c.work)
	if done > 1-quench {
		return max(0, c.cool*(1-done)/quench)
	}
	return 1 / (1/c.hot + float64((1/c.cool-1/c.hot)*done)/(1-quench))
}

// newCycle varies the temperatures, since no one range suits every problem.
// The last cycle takes up whatever work is left.
func newCycle(random *rng.Source, work, left int64) cycle {
	const hot, cool = 0.40, 0.16
	scale := float64(60+random.Below(80)) / 100
	if work > left-left/4 {
		work = max(1, left)
	}
	return cycle{hot * scale, cool * scale, work}
}
