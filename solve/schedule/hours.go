package schedule

import (
	"maps"
	"slices"
)

const minute = 60

// asked returns every stretch in which some request could take place.
func (s *Schedule) asked() []Span {
	spans := make([]Span, 0, len(s.Requests))
	for r := range s.Requests {
		for p := 0; s.Requests[r].Skipped == "" && p < len(s.Requests[r].Parts); p++ {
			part := &s.Requests[r].Parts[p]
			for _, span := range part.Spans {
				if span != Always && part.Windows == nil {
					spans = append(spans, span)
				}
				for _, w := range part.Windows {
					spans = append(spans, Span{span.Start + w.First, max(span.Start+w.First, span.End+w.Last)})
				}
			}
		}
	}
	return spans
}

func midnightBefore(moment int64) int64 { return moment - (moment%day+day)%day }

// hours returns the times that a schedule uses, in order: on each day on which anything is asked
// for, from the earliest time of day at which any request starts to the latest at which one ends.
func (s *Schedule) hours() (open []Span) {
	spans := s.asked()
	if len(spans) == 0 {
		return nil
	}
	all := spans[0]
	for _, span := range spans {
		all = Span{min(all.Start, span.Start), max(all.End, span.End)}
	}
	if s.Calendar == Counted {
		return []Span{all}
	}
	dawn, hasRest := dawnOf(spans)
	if !hasRest {
		for i, span := range spans {
			spans[i] = Span{max(all.Start, midnightBefore(span.Start)), min(all.End, midnightBefore(span.End+day-1))}
		}
		return merged(spans)
	}
	daily, days := Span{day, 0}, map[int64]bool{}
	for _, span := range spans {
		first := midnightBefore(span.Start-dawn) + dawn
		daily, days[first] = Span{min(daily.Start, span.Start-first), max(daily.End, span.End-first)}, true
	}
	for _, first := range slices.Sorted(maps.Keys(days)) {
		open = append(open, daily.delayed(first))
	}
	return open
}

// dawnOf returns a time of day that no span runs through: midnight, or else the end of the longest rest.
func dawnOf(spans []Span) (dawn int64, found bool) {
	const minutes = day / minute
	var starting [2*minutes + 1]int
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
	var isUsed [minutes]bool
	for at, running := 0, 0; at < 2*minutes; at++ {
		running += starting[at]
		isUsed[at%minutes] = isUsed[at%minutes] || running > 0
	}
	for at, rest, longest := 0, 0, 0; at < 2*minutes; at++ {
		rest++
		if isUsed[at%minutes] {
			rest = 0
		} else if rest > longest {
			longest, dawn, found = rest, int64((at+1)%minutes)*minute, true
		}
	}
	return dawn, found
}
