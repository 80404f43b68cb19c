package schedule

import (
	"maps"
	"slices"
)

// askedSpans returns every stretch in which some request could take place.
func (s *Schedule) askedSpans() []Span {
	spans := make([]Span, 0, len(s.Requests))
	for r := range s.Requests {
		if s.Requests[r].Skipped != "" {
			continue
		}
		for _, part := range s.Requests[r].Parts {
			for _, span := range part.Spans {
				if span != Always && part.Windows == nil {
					spans = append(spans, span)
				}
				for _, w := range part.Windows {
					start := span.Start + w.First
					spans = append(spans, Span{Start: start, End: max(start, span.End+w.Last)})
				}
			}
		}
	}
	return spans
}

// usedHours returns the times that a schedule uses, in order: on each day on which anything is asked
// for, from the earliest time of day at which any request starts to the latest at which one ends.
func (s *Schedule) usedHours() (open []Span) {
	spans := s.askedSpans()
	if len(spans) == 0 {
		return nil
	}
	all := noSpan
	for _, span := range spans {
		all = all.joined(span)
	}
	if s.Calendar == Counted {
		return []Span{all}
	}
	dawn, hasRest := dawnOf(spans)
	if !hasRest { // then the days count whole
		for i, span := range spans {
			spans[i] = Span{Start: max(all.Start, midnightBefore(span.Start)), End: min(all.End, midnightBefore(span.End+day-1))}
		}
		return merged(spans)
	}
	daily := noSpan
	days := map[int64]bool{}
	for _, span := range spans {
		ownDawn := midnightBefore(span.Start-dawn) + dawn
		daily = daily.joined(span.delayed(-ownDawn))
		days[ownDawn] = true
	}
	for _, ownDawn := range slices.Sorted(maps.Keys(days)) {
		open = append(open, daily.delayed(ownDawn))
	}
	return open
}

const minutesPerDay = day / minute

// dawnOf returns a time of day that no span runs through: midnight, or else the end of the longest rest.
func dawnOf(spans []Span) (dawn int64, found bool) {
	// starting has, for each minute of two days, how many more spans start than end in it.
	var starting [2*minutesPerDay + 1]int
	isOvernight := false
	for _, span := range spans {
		if span.End-span.Start >= day {
			return 0, false
		}
		span = span.delayed(-midnightBefore(span.Start))
		starting[span.Start/minute]++
		starting[(span.End+minute-1)/minute]--
		isOvernight = isOvernight || span.End > day
	}
	if !isOvernight {
		return 0, true
	}
	var isUsed [minutesPerDay]bool
	running := 0
	for at := range 2 * minutesPerDay {
		running += starting[at]
		if running > 0 {
			isUsed[at%minutesPerDay] = true
		}
	}
	// A rest may run over midnight, so this goes round the clock twice.
	rest, longestRest := 0, 0
	for at := range 2 * minutesPerDay {
		if isUsed[at%minutesPerDay] {
			rest = 0
			continue
		}
		rest++
		if rest > longestRest {
			longestRest = rest
			dawn = int64((at+1)%minutesPerDay) * minute
		}
	}
	return dawn, longestRest > 0
}
