package schedule

// This file says when a part may take place. Its starts are numbered from 0, window by window.

var timeless = []Span{Always}

// times returns a part's spans, or [Always] if it has none.
func (p *Part) times() []Span {
	if len(p.Spans) == 0 {
		return timeless
	}
	return p.Spans
}

func (p *Part) isTimed() bool { return len(p.Spans) > 0 && p.Spans[0] != Always }

func (w Window) starts(step int64) int64 {
	if w.Last < w.First {
		return 0
	}
	return (w.Last-w.First)/max(1, step) + 1
}

// starts returns how many starts a part has.
func (s *Schedule) starts(part *Part) (count int64) {
	if len(part.Windows) == 0 {
		return 1
	}
	for _, w := range part.Windows {
		count += w.starts(s.Step)
	}
	return count
}

// delay returns by how much one of a part's starts puts it off.
func (s *Schedule) delay(part *Part, start int64) int64 {
	for _, w := range part.Windows {
		if start < w.starts(s.Step) {
			return w.First + start*s.Step
		}
		start -= w.starts(s.Step)
	}
	return 0
}

// startAt is the reverse of delay.
func (s *Schedule) startAt(part *Part, delay int64) (start int64, ok bool) {
	step := max(1, s.Step)
	for _, w := range part.Windows {
		if delay >= w.First && delay <= w.Last && (delay-w.First)%step == 0 {
			return start + (delay-w.First)/step, true
		}
		start += w.starts(s.Step)
	}
	return 0, len(part.Windows) == 0 && delay == 0
}

func (s *Schedule) longestDelay(part *Part) (delay int64) {
	for _, w := range part.Windows {
		if starts := w.starts(s.Step); starts > 0 {
			delay = max(delay, w.First+(starts-1)*s.Step)
		}
	}
	return delay
}

// extent returns a span that covers a part's own spans at every start.
func (s *Schedule) extent(part *Part) Span {
	extent := noSpan
	for _, span := range part.times() {
		extent = extent.joined(span)
	}
	extent.End += s.longestDelay(part)
	return extent
}

// withMargins widens one of a part's spans by its time before and after, and by the buffer.
func (s *Schedule) withMargins(part *Part, span Span) Span {
	return Span{Start: span.Start - part.Before, End: span.End + part.After + s.Buffer}
}

// appendHeld appends the stretches in which one of a part's spans keeps others out.
func (s *Schedule) appendHeld(spans []Span, part *Part, span Span) []Span {
	if span == Always {
		return append(spans, span)
	}
	return s.appendWrapped(spans, s.withMargins(part, span))
}

// appendAllHeld is appendHeld for all of a part's spans at one start.
func (s *Schedule) appendAllHeld(spans []Span, part *Part, delay int64) []Span {
	for _, span := range part.times() {
		spans = s.appendHeld(spans, part, span.delayed(delay))
	}
	return spans
}
