package schedule

const (
	minute = 60
	day    = 24 * 60 * minute
	week   = 7 * day
)

// A Calendar says what a schedule's seconds count from.
type Calendar uint8

// The calendars.
const (
	Timeless Calendar = iota
	Dated             // from 1970, on the schedule's own clock
	Yearless          // likewise, in a stand-in year
	Numbered          // from day 0
	Weekly            // from Monday; Sunday night runs into Monday
	OneDay            // from midnight
	Counted           // plain numbers of no known unit, held as minutes
)

// A Period is the time for which a limit holds.
type Period uint8

// The periods.
const (
	InAll Period = iota
	PerDay
	PerWeek // from Monday
)

// floorTo rounds down to a multiple of a length, below zero too.
func floorTo(moment, length int64) int64 { return moment - (moment%length+length)%length }

func midnightBefore(moment int64) int64 { return floorTo(moment, day) }

// periodAt returns the period that a moment falls in. A calendar without days has only one.
func (s *Schedule) periodAt(per Period, moment int64) Span {
	hasDays := s.Calendar != OneDay && s.Calendar != Counted
	if per == InAll || moment == Always.Start || !hasDays || s.Calendar == Weekly && per == PerWeek {
		return Always
	}
	if per == PerDay {
		if s.Calendar == Weekly {
			moment %= week
		}
		return Span{End: day}.delayed(midnightBefore(moment))
	}
	firstMonday := int64(4 * day) // 1970 began on a Thursday
	if s.Calendar == Numbered {
		firstMonday = day
	}
	return Span{End: week}.delayed(firstMonday + floorTo(moment-firstMonday, week))
}

// firstPeriodOf returns the period that a span starts in, and how much of the span lies within it.
func (s *Schedule) firstPeriodOf(per Period, span Span) (period Span, length int64) {
	period = s.periodAt(per, span.Start)
	length = span.End - span.Start
	if period == Always {
		return period, length
	}
	// In a weekly calendar, the span may start a whole week after the period that stands for it.
	elapsed := span.Start - period.Start
	elapsed -= floorTo(elapsed, week)
	return period, min(length, period.End-period.Start-elapsed)
}

// appendWrapped appends a span unless it is empty. In a weekly calendar, what runs over an end of the week comes in at the other.
func (s *Schedule) appendWrapped(spans []Span, span Span) []Span {
	if s.Calendar == Weekly && span.Start < 0 {
		spans = append(spans, Span{Start: max(0, span.Start+week), End: min(week, span.End+week)})
		span.Start = 0
	}
	if s.Calendar == Weekly && span.End > week {
		spans = append(spans, Span{Start: max(0, span.Start-week), End: min(week, span.End-week)})
		span.End = week
	}
	if span.End > span.Start {
		spans = append(spans, span)
	}
	return spans
}

// gapBetween measures from a span to another or, in a weekly calendar, to its nearest repeat.
func (s *Schedule) gapBetween(own, other Span) Gap {
	gap := plainGap(own, other)
	if s.Calendar != Weekly {
		return gap
	}
	weeksApart := (own.Start - other.Start) / week
	for weeks := weeksApart - 1; weeks <= weeksApart+1; weeks++ {
		if repeat := plainGap(own, other.delayed(weeks*week)); repeat.Seconds < gap.Seconds {
			gap = repeat
		}
	}
	return gap
}

func plainGap(own, other Span) Gap {
	ifHolderIsFirst := own.Start - other.End
	ifHolderIsSecond := other.Start - own.End
	return Gap{Seconds: max(ifHolderIsFirst, ifHolderIsSecond), HolderIsFirst: ifHolderIsFirst >= ifHolderIsSecond}
}
