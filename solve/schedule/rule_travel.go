package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// travelRule gives a resource time to get from one site to another: after a span
// at one site, spans at other sites are blocked for the travel time.
type travelRule struct{}

func (travelRule) validate(s *Schedule) error {
	ofResources := s.validateResources(func(resource *Resource) error {
		if !isLength(resource.Travel) || resource.travels() && resource.isPool() {
			return errors.New("its time to travel is negative or too long, or it has several units")
		}
		return nil
	})
	ofRequests := s.validateRequests(func(request *Request) error {
		for p := range request.Parts {
			if site := request.Parts[p].Site; site < 0 || site > len(s.Sites) {
				return fmt.Errorf("there is no site %d", site)
			}
		}
		return nil
	})
	return cmp.Or(ofResources, ofRequests)
}

// claim gives a resource a track for each site that it may visit, with room for all of its visits at once.
// A visit takes 1 of its own site's track, for its span and the travel time after it. It takes the whole of
// every other site's track for its span. So visits to one site never clash here, and visits to two sites do.
func (travelRule) claim(c *claims) {
	if !c.hasResource((*Resource).travels) {
		return
	}
	routes := c.routes()
	for resource := range routes {
		if route := &routes[resource]; len(route.sites) > 1 {
			for range route.sites {
				route.tracks = append(route.tracks, c.upperLimit(route.visits, ofResource(resource)))
			}
		}
	}
	c.onCandidate(func(own *candidate) {
		route := &routes[own.Resource]
		if route.tracks == nil || own.part.Site == 0 {
			return
		}
		claimed := c.alreadyThere(own)
		for i, track := range route.tracks {
			if route.sites[i] == own.part.Site {
				own.take(track, &visitShape{amount: 1, after: c.Resources[own.Resource].Travel})
			} else {
				own.take(track, &visitShape{amount: route.visits, except: claimed})
			}
		}
	})
}

func (travelRule) referee(plan *planState) referee {
	if !plan.hasResource((*Resource).travels) {
		return nil
	}
	return &travelReferee{planState: plan, visits: make([]holdings, len(plan.Resources))}
}

func (r *Resource) travels() bool { return r.Travel > 0 }

// isVisit reports whether a use takes a resource that travels to some site.
func (s *Schedule) isVisit(request int, u Use) bool {
	return s.Resources[u.Resource].travels() && s.partOf(request, u).Site > 0
}

// appendVisits appends the spans for which a use is at its site.
func (s *Schedule) appendVisits(list []holding, request int, u Use) []holding {
	var buffer [3]Span
	for _, asked := range s.partOf(request, u).times() {
		if !asked.hasLength() {
			continue
		}
		asked = asked.delayed(u.Delay)
		for _, span := range s.appendWrapped(buffer[:0], asked) {
			list = append(list, s.holdingOf(request, u, span, asked))
		}
	}
	return list
}

// A route is where one resource may be wanted.
type route struct {
	sites []int
	// visits counts the needs that may take it to a site.
	visits int64
	// tracks has one for each site, if there are several.
	tracks []int
}

func (s *Schedule) routes() []route {
	routes := make([]route, len(s.Resources))
	for r := range s.Requests {
		for _, part := range s.Requests[r].Parts {
			for _, need := range part.Needs {
				for _, resource := range need.Resources {
					if part.Site > 0 && s.Resources[resource].travels() {
						routes[resource].addVisit(part.Site)
					}
				}
			}
		}
	}
	return routes
}

func (r *route) addVisit(site int) {
	r.visits++
	if !slices.Contains(r.sites, site) {
		r.sites = append(r.sites, site)
	}
}

// A visitShape is a part's spans, each with some time after it and without some exceptions.
type visitShape struct {
	amount, after int64
	except        []Span
}

func (v *visitShape) appendCells(cells []timetable.Cell, at timedNeed) []timetable.Cell {
	var spans []Span
	for _, span := range at.part.times() {
		if span.hasLength() {
			span = span.delayed(at.delay)
			spans = at.appendWrapped(spans, Span{Start: span.Start, End: span.End + v.after})
		}
	}
	return appendMerged(cells, without(spans, v.except), v.amount)
}

// alreadyThere returns the spans in which a request's earlier needs are sure to have a candidate's resource
// at its site. They have taken the other sites' tracks whole, which cannot be done twice.
func (s *Schedule) alreadyThere(own *candidate) (spans []Span) {
	if !s.isForced(own.part, own.Need) {
		return nil
	}
	for p, part := range s.Requests[own.request].PartsOf(own.option) {
		for n, need := range part.Needs {
			if p == own.Part && n == own.Need {
				return spans
			}
			if part.Site == own.part.Site && need.Resources[0] == own.Resource && s.isForced(part, n) {
				for _, visit := range s.appendVisits(nil, own.request, Use{Part: p, Delay: s.delay(part, 0)}) {
					spans = append(spans, visit.held)
				}
			}
		}
	}
	return spans
}

// isSentTwice reports whether a choice has sent one resource to two parts of a request at once, each with a site.
func (s *Schedule) isSentTwice(request int, a, b Use) bool {
	if a.Resource != b.Resource || !s.isVisit(request, a) || !s.isVisit(request, b) {
		return false
	}
	if s.isForced(s.partOf(request, a), a.Need) && s.isForced(s.partOf(request, b), b.Need) {
		return false
	}
	others := s.appendVisits(nil, request, b)
	return slices.ContainsFunc(s.appendVisits(nil, request, a), func(own holding) bool {
		return slices.ContainsFunc(others, func(other holding) bool { return own.held.overlaps(other.held) })
	})
}

type travelReferee struct {
	*planState
	// visits has the spans in which each resource is at some site.
	visits []holdings
	// besideVisits is scratch.
	besideVisits holdings
}

func (r *travelReferee) add(request int, uses []Use) {
	for _, u := range uses {
		if visits := &r.visits[u.Resource]; r.isVisit(request, u) {
			visits.replace(r.appendVisits(visits.list, request, u))
		}
	}
}

func (r *travelReferee) remove(request int, uses []Use) {
	for _, u := range uses {
		r.visits[u.Resource].remove(request)
	}
}

func (*travelReferee) grounds() grounds { return ofHolders }

func (r *travelReferee) judgeUse(t *trial) {
	if !r.isVisit(t.request, t.Use) {
		return
	}
	r.judgeAgainst(t, &r.visits[t.Resource])
	list := r.besideVisits.list[:0]
	for _, other := range t.beside {
		if other.Resource == t.Resource && r.isVisit(other.request, other.Use) {
			list = r.appendVisits(list, other.request, other.Use)
		}
	}
	r.besideVisits.replace(list)
	r.judgeAgainst(t, &r.besideVisits)
}

// judgeAgainst objects to each of some visits that leaves a use too little time.
func (r *travelReferee) judgeAgainst(t *trial, visits *holdings) {
	var buffer [3]Span
	for _, asked := range t.part.times() {
		if !asked.hasLength() {
			continue
		}
		asked = asked.delayed(t.Delay)
		for _, near := range r.appendWrapped(buffer[:0], r.withTravel(t.Resource, asked)) {
			for other := range visits.overlapping(near) {
				if !t.wantsMore() {
					return
				}
				r.judgeVisit(t, asked, other)
			}
		}
	}
}

func (r *travelReferee) judgeVisit(t *trial, asked Span, other *holding) {
	site := r.Requests[other.request].Parts[other.part].Site
	if site == t.part.Site {
		return
	}
	gap := r.gapBetween(asked, other.asked)
	gap.From, gap.To = t.part.Site, site
	if gap.HolderIsFirst {
		gap.From, gap.To = gap.To, gap.From
	}
	holder := int(other.request)
	if holder == t.request {
		holder = none
	} else if t.isGranted && gap.Seconds < 0 {
		return // two requests at once are a double booking, and found as that
	}
	t.object(Obstacle{Kind: TooFar, Resource: t.Resource, Holder: holder, Span: other.asked, Row: t.part.Row, HolderRow: int(other.row), Gap: new(gap)})
}

// withTravel widens a span by a resource's travel time on both sides.
func (r *travelReferee) withTravel(resource int, span Span) Span {
	travel := r.Resources[resource].Travel
	return Span{Start: span.Start - travel, End: span.End + travel}
}

func (r *travelReferee) distance(t *trial, o Obstacle, d direction) int64 {
	if o.Holder == none {
		return 0 // the request's own parts move together
	}
	return t.distanceToLeave(o.Span, d, func(span Span) Span { return r.withTravel(t.Resource, span) })
}
