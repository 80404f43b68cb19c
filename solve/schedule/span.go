package schedule

import (
	"cmp"
	"math"
	"slices"
)

// A Span is a half-open stretch of time, in seconds on a schedule's calendar.
type Span struct{ Start, End int64 }

// Always is the span of what has no time.
var Always = Span{Start: math.MinInt64 / 4, End: math.MaxInt64 / 4}

func (s Span) overlaps(other Span) bool { return s.Start < other.End && other.Start < s.End }

func (s Span) delayed(by int64) Span { return Span{Start: s.Start + by, End: s.End + by} }

// hasLength reports whether a span has a time, and lasts for a while.
func (s Span) hasLength() bool { return s != Always && s.Start < s.End }

// joined returns the shortest span that covers two.
func (s Span) joined(other Span) Span {
	return Span{Start: min(s.Start, other.Start), End: max(s.End, other.End)}
}

// noSpan is what joining spans starts from.
var noSpan = Span{Start: Always.End, End: Always.Start}

func sortByStart(spans []Span) {
	slices.SortFunc(spans, func(a, b Span) int { return cmp.Compare(a.Start, b.Start) })
}

// merged puts spans in order, and joins those that overlap or touch.
func merged(spans []Span) []Span {
	if len(spans) < 2 {
		return spans
	}
	sortByStart(spans)
	joined := spans[:1]
	for _, span := range spans[1:] {
		if last := &joined[len(joined)-1]; span.Start <= last.End {
			last.End = max(last.End, span.End)
		} else {
			joined = append(joined, span)
		}
	}
	return joined
}

// without cuts some spans out of others.
func without(spans, cuts []Span) []Span {
	for _, cut := range cuts {
		var left []Span
		for _, span := range spans {
			before := Span{Start: span.Start, End: min(span.End, cut.Start)}
			after := Span{Start: max(span.Start, cut.End), End: span.End}
			left = append(left, before, after)
		}
		spans = slices.DeleteFunc(left, func(span Span) bool { return span.Start >= span.End })
	}
	return spans
}

// mostAtOnce returns the largest number of spans that have a moment in common. None of them may be empty.
func mostAtOnce(spans []Span) (most int) {
	starts := make([]int64, len(spans))
	ends := make([]int64, len(spans))
	for i, span := range spans {
		starts[i] = span.Start
		ends[i] = span.End
	}
	slices.Sort(starts)
	slices.Sort(ends)
	ended := 0
	for i, start := range starts {
		for ends[ended] <= start {
			ended++
		}
		most = max(most, i+1-ended)
	}
	return most
}
