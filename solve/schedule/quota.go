package schedule

import "iter"

// A Quota caps the use of a resource, over all its units, in each period.
type Quota struct {
	Most int64
	Per  Period
	// InSeconds makes Most a length of time. Otherwise it counts the spans that start in the period or, for [InAll], the uses.
	InSeconds bool
}

// A Period is the time for which a quota holds.
type Period uint8

// The periods.
const (
	InAll Period = iota
	PerDay
	PerWeek // from Monday
)

// periodAt returns the period that a moment falls in. A calendar without days has only one.
func (s *Schedule) periodAt(per Period, moment int64) Span {
	length, offset := int64(day), int64(0)
	switch {
	case per == InAll || moment == Always.Start || s.Calendar == OneDay || s.Calendar == Counted || s.Calendar == Weekly && per == PerWeek:
		return Always
	case s.Calendar == Weekly:
		moment %= week
	case per == PerWeek && s.Calendar == Numbered:
		length, offset = week, day // day 1 begins the first
	case per == PerWeek:
		length, offset = week, 4*day // 1970 began on a Thursday
	}
	start := moment - ((moment-offset)%length+length)%length
	return Span{start, start + length}
}

// charged yields what one use of a part counts towards a quota, by period. A period may come more than once.
func (s *Schedule) charged(quota Quota, part *Part, delay int64) iter.Seq2[Span, int64] {
	return func(yield func(Span, int64) bool) {
		if quota.Per == InAll && !quota.InSeconds {
			yield(Always, 1)
			return
		}
		for _, span := range part.times() {
			span = span.delayed(delay)
			if span == Always && quota.Per != InAll && s.Calendar != Timeless {
				continue // it falls on no day
			}
			if !quota.InSeconds && !yield(s.periodAt(quota.Per, span.Start), 1) {
				return
			}
			for quota.InSeconds && span != Always && span.Start < span.End {
				period, length := s.periodAt(quota.Per, span.Start), span.End-span.Start
				if period != Always {
					length = min(length, period.End-period.Start-((span.Start-period.Start)%week+week)%week)
				}
				span.Start += length
				if !yield(period, length) {
					return
				}
			}
		}
	}
}
