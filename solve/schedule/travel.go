package schedule

import "slices"

// visits has, for each resource that needs time to travel, the spans in which it is at some site.
type visits map[int][]holding

func (s *Schedule) isVisit(request int, u Use) bool {
	return s.Resources[u.Resource].Travel > 0 && s.partOf(request, u).Site > 0
}

// appendVisits appends the spans for which a use is at a site.
func (s *Schedule) appendVisits(list []holding, request int, u Use) []holding {
	part := s.partOf(request, u)
	for _, asked := range part.times() {
		if asked == Always || asked.Start == asked.End {
			continue
		}
		asked = asked.delayed(u.Delay)
		for _, span := range s.wrapped(nil, asked) {
			list = append(list, s.holdingOf(request, u, span, asked))
		}
	}
	return list
}

func (v visits) add(s *Schedule, request int, u Use) {
	if s.isVisit(request, u) {
		v[u.Resource] = s.appendVisits(v[u.Resource], request, u)
	}
}

func (v visits) sort() {
	for _, list := range v {
		indexHoldings(list)
	}
}

// tooFar yields the visits in an indexed list that leave a use too little time to travel, and reports whether it got to the end.
func (s *Schedule) tooFar(list []holding, request int, u Use, yield func(Obstacle) bool) bool {
	part, travel := s.partOf(request, u), s.Resources[u.Resource].Travel
	var buffer [3]Span
	for _, asked := range part.times() {
		if asked == Always || asked.Start == asked.End {
			continue
		}
		asked = asked.delayed(u.Delay)
		for other := range overlapping(list, s.wrapped(buffer[:0], Span{asked.Start - travel, asked.End + travel})) {
			site := s.Requests[other.request].Parts[other.part].Site
			if site == part.Site {
				continue
			}
			gap := s.gapBetween(asked, other.asked)
			gap.From, gap.To = part.Site, site
			if gap.HolderIsFirst {
				gap.From, gap.To = site, part.Site
			}
			o := Obstacle{Kind: TooFar, Resource: u.Resource, Holder: int(other.request), Span: other.asked, Row: part.Row, HolderRow: int(other.row), Gap: &gap}
			if o.Holder == request {
				o.Holder = -1
			}
			if !yield(o) {
				return false
			}
		}
	}
	return true
}

// addTrips finds where the uses of a request, which are among the visits, leave too little time to travel.
func (c *checker) addTrips(v visits, r int, uses []Use) {
	const mostTrips = 10
	for _, u := range uses {
		if !c.isVisit(r, u) {
			continue
		}
		found := 0
		c.tooFar(v[u.Resource], r, u, func(o Obstacle) bool {
			isSame := func(other Obstacle) bool {
				return other.Kind == TooFar && other.Resource == o.Resource && other.Holder == o.Holder
			}
			// Two requests at once are a double booking, and found as that.
			if (o.Holder < 0 || o.Gap.Seconds >= 0) && !slices.ContainsFunc(c.Obstacles[r], isSame) {
				c.Obstacles[r], found = append(c.Obstacles[r], o), found+1
			}
			return found < mostTrips
		})
	}
}

// isSentTwice reports whether a choice has given two parts of a request, each with a site, one travelling resource at once.
func (s *Schedule) isSentTwice(request int, a, b Use) bool {
	if a.Resource != b.Resource || !s.isVisit(request, a) || !s.isVisit(request, b) ||
		s.isForced(s.partOf(request, a), a.Need) && s.isForced(s.partOf(request, b), b.Need) {
		return false
	}
	others := s.appendVisits(nil, request, b)
	return slices.ContainsFunc(s.appendVisits(nil, request, a), func(own holding) bool {
		return slices.ContainsFunc(others, func(other holding) bool { return own.held.overlaps(other.held) })
	})
}

func (s *Schedule) isForced(part *Part, need int) bool {
	return len(part.Needs[need].Resources) == 1 && s.starts(part) == 1
}

// alreadyThere returns the spans in which the earlier needs of an option are sure to have a need's resource at its site.
func (s *Schedule) alreadyThere(request, option, p, n int) (spans []Span) {
	part := &s.Requests[request].Parts[p]
	resource := part.Needs[n].Resources[0]
	if part.Site == 0 || s.Resources[resource].Travel == 0 || !s.isForced(part, n) {
		return nil
	}
	for q, other := range s.Requests[request].PartsOf(option) {
		for m, need := range other.Needs {
			if q == p && m == n {
				return spans
			}
			if other.Site == part.Site && need.Resources[0] == resource && s.isForced(other, m) {
				for _, visit := range s.appendVisits(nil, request, Use{Part: q, Delay: s.delay(other, 0)}) {
					spans = append(spans, visit.held)
				}
			}
		}
	}
	return spans
}

// without cuts some spans out of others.
func without(spans, cuts []Span) []Span {
	for _, cut := range cuts {
		var left []Span
		for _, span := range spans {
			left = append(left, Span{span.Start, min(span.End, cut.Start)}, Span{max(span.Start, cut.End), span.End})
		}
		spans = slices.DeleteFunc(left, func(span Span) bool { return span.Start >= span.End })
	}
	return spans
}
