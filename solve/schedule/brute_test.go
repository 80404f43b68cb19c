package schedule_test

import (
	"math"
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// brute states the rules again, tick by tick, with nothing from the package but its types.
type brute struct {
	*schedule.Schedule
	ways [][]*way // of each request, including those that break a rule by themselves
	// counters numbers each thing of which only so much can be taken. most and resource go by that number.
	counters map[counter]int
	most     []int64
	resource []int
}

type way struct {
	request, option int
	uses            []schedule.Use
	takes           map[int]int64 // by counter
	// wantedFor has the resources for whose sake it takes each counter, and shuns the counters of which nothing may be taken.
	wantedFor map[int][]int
	shuns     []int
	// awaits lists the counters of which the plan has to take something.
	awaits []int
	// isClosed, isDoubled and isBarred each rule it out.
	isClosed, isDoubled, isBarred bool
}

func (w *way) isAllowed() bool { return !w.isClosed && !w.isDoubled && !w.isBarred }

type counter struct {
	rule            string
	resource, index int
	when            int64
}

// rules each work out something that a way takes, or that rules it out.
var rules = []func(*brute, *way){
	(*brute).holdUnits, (*brute).chargeQuotas, (*brute).joinGroup, (*brute).heedClosures, (*brute).forbidDoubles,
	(*brute).heedPins, (*brute).heedWants, (*brute).travel, (*brute).heedPlaces, (*brute).keepOrder, (*brute).keepTies,
}

func newBrute(s *schedule.Schedule) *brute {
	b := &brute{Schedule: s, ways: make([][]*way, len(s.Requests)), counters: map[counter]int{}}
	for r, request := range s.Requests {
		last := slices.MaxFunc(request.Parts, func(a, b schedule.Part) int { return a.Option - b.Option }).Option
		for option := min(1, last); option <= last; option++ {
			all := [][]schedule.Use{nil}
			for p, part := range request.Parts {
				if part.Option == 0 || part.Option == option {
					all = product(all, b.waysOfPart(p, part))
				}
			}
			for _, uses := range all {
				w := &way{request: r, option: option, wantedFor: map[int][]int{}, uses: uses, takes: map[int]int64{}}
				for _, rule := range rules {
					rule(b, w)
				}
				b.ways[r] = append(b.ways[r], w)
			}
		}
	}
	return b
}

func product(heads, tails [][]schedule.Use) (all [][]schedule.Use) {
	for _, head := range heads {
		for _, tail := range tails {
			all = append(all, slices.Concat(head, tail))
		}
	}
	return all
}

func delays(part schedule.Part) (all []int64) {
	if part.Windows == nil {
		return []int64{0}
	}
	for _, w := range part.Windows {
		for delay := w.First; delay <= w.Last; delay += tick {
			all = append(all, delay)
		}
	}
	return all
}

func (b *brute) waysOfPart(p int, part schedule.Part) (all [][]schedule.Use) {
	for _, delay := range delays(part) {
		ways := [][]schedule.Use{nil}
		for n, need := range part.Needs {
			var places [][]schedule.Use
			for _, resource := range need.Resources {
				u := schedule.Use{Part: p, Need: n, Resource: resource, Unit: schedule.AllUnits, Delay: delay}
				if b.Resources[resource].Bulk {
					places = append(places, []schedule.Use{u})
					continue
				}
				for u.Unit = range max(1, b.Resources[resource].Capacity) {
					places = append(places, []schedule.Use{u})
				}
			}
			ways = product(ways, places)
		}
		all = append(all, ways...)
	}
	return all
}

func (b *brute) counter(c counter, most int64) int {
	if _, known := b.counters[c]; !known {
		b.counters[c], b.most, b.resource = len(b.most), append(b.most, most), append(b.resource, c.resource)
	}
	return b.counters[c]
}

func (b *brute) part(w *way, u schedule.Use) schedule.Part {
	return b.Requests[w.request].Parts[u.Part]
}

// ticks lists the ticks of each span of a use, with some more around it.
func (b *brute) ticks(w *way, u schedule.Use, before, after int64) (spans [][]int64) {
	for _, span := range b.part(w, u).Spans {
		var ticks []int64
		for t := span.Start + u.Delay - before; t < span.End+u.Delay+after; t += tick {
			ticks = append(ticks, t/tick)
		}
		spans = append(spans, ticks)
	}
	return spans
}

func (b *brute) wrapped(t int64) int64 {
	if b.Calendar == schedule.Weekly {
		return (t + ticksPerWeek) % ticksPerWeek
	}
	return t
}

// moments lists the ticks of a use on the calendar's own clock, each once.
func (b *brute) moments(w *way, u schedule.Use, before, after int64) []int64 {
	all := slices.Concat(b.ticks(w, u, before, after)...)
	for i, t := range all {
		all[i] = b.wrapped(t)
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// within returns a resource and all that it divides into.
func (b *brute) within(resource int) []int {
	all := []int{resource}
	for _, part := range b.Resources[resource].Parts {
		all = append(all, b.within(part)...)
	}
	return all
}

func (b *brute) holdUnits(w *way) {
	const firstTick, lastTick = -4, 63
	for _, u := range w.uses {
		resource, part := b.Resources[u.Resource], b.part(w, u)
		held := b.moments(w, u, part.Before, part.After+b.Buffer)
		for t := int64(firstTick); t <= lastTick && part.Spans == nil; t++ {
			held = append(held, t)
		}
		for _, own := range b.within(u.Resource) {
			for _, t := range held {
				if c := (counter{"unit", own, u.Unit, t}); resource.Bulk {
					w.takes[b.counter(c, int64(resource.Capacity))] += max(1, part.Needs[u.Need].Amount)
				} else {
					number := b.counter(c, 1)
					w.takes[number], w.wantedFor[number] = 1, append(w.wantedFor[number], u.Resource)
				}
			}
		}
	}
}

func (b *brute) period(per schedule.Period, t int64) int64 {
	day := b.wrapped(t) / ticksPerDay
	switch {
	case per == schedule.InAll || b.Calendar == schedule.OneDay:
		return 0
	case per == schedule.PerDay:
		return day
	case b.Calendar == schedule.Dated:
		return (day + 3) / 7 // day 0 is a Thursday
	case b.Calendar == schedule.Numbered:
		return (day + 6) / 7
	}
	return 0
}

func (b *brute) chargeQuotas(w *way) {
	for _, u := range w.uses {
		for q, quota := range b.Resources[u.Resource].Quotas {
			charge := func(t, amount int64) {
				w.takes[b.counter(counter{"quota", u.Resource, q, b.period(quota.Per, t)}, quota.Most)] += amount
			}
			if !quota.InSeconds && (quota.Per == schedule.InAll || b.Calendar == schedule.Timeless) {
				charge(0, 1)
				continue
			}
			for _, ticks := range b.ticks(w, u, 0, 0) {
				if !quota.InSeconds {
					charge(ticks[0], 1)
					continue
				}
				for _, t := range ticks {
					charge(t, tick)
				}
			}
		}
	}
}

func (b *brute) joinGroup(w *way) {
	if group := b.Requests[w.request].Group; group > 0 {
		w.takes[b.counter(counter{"group", -1, group, 0}, 1)] = 1
	}
}

func (b *brute) heedClosures(w *way) {
	for _, u := range w.uses {
		var closures []schedule.Closure
		for _, resource := range b.within(u.Resource) {
			closures = append(closures, b.Resources[resource].Closures...)
		}
		for _, c := range closures {
			w.isClosed = w.isClosed || c.Span == schedule.Always || slices.ContainsFunc(slices.Concat(b.ticks(w, u, 0, 0)...), func(t int64) bool {
				since := t*tick - c.Start
				if c.Period > 0 {
					since = (since + 100*c.Period) % c.Period
				}
				return since >= 0 && since < c.End-c.Start
			})
		}
	}
}

// forbidDoubles rules out one unit twice at once where that was chosen: within a row by a choice of unit, between rows by a choice of start.
func (b *brute) forbidDoubles(w *way) {
	for i, u := range w.uses {
		for _, v := range w.uses[:i] {
			isShared := slices.ContainsFunc(b.within(u.Resource), func(resource int) bool { return slices.Contains(b.within(v.Resource), resource) })
			if !isShared || u.Unit != v.Unit || b.Resources[u.Resource].Bulk {
				continue
			}
			first, second := b.part(w, u), b.part(w, v)
			isChosen := len(delays(first)) > 1 || len(delays(second)) > 1
			if first.Row == second.Row {
				isChosen = len(first.Needs[u.Need].Resources) > 1 || len(second.Needs[v.Need].Resources) > 1 || b.Resources[u.Resource].Capacity > 1
			}
			others := slices.Concat(b.ticks(w, v, 0, 0)...)
			overlap := first.Spans == nil || second.Spans == nil || slices.ContainsFunc(slices.Concat(b.ticks(w, u, 0, 0)...), func(t int64) bool { return slices.Contains(others, t) })
			w.isDoubled = w.isDoubled || isChosen && overlap
			// One who travels is sent to two parts at once only if there is no choice at all.
			hasChoice := len(delays(first))*len(delays(second))*len(first.Needs[u.Need].Resources)*len(second.Needs[v.Need].Resources) > 1
			if u.Resource == v.Resource && b.Resources[u.Resource].Travel > 0 && first.Site > 0 && second.Site > 0 && hasChoice {
				w.isDoubled = w.isDoubled || slices.ContainsFunc(b.moments(w, u, 0, 0), func(t int64) bool { return slices.Contains(b.moments(w, v, 0, 0), t) })
			}
		}
	}
}

func (b *brute) heedPins(w *way) {
	w.isBarred = b.Requests[w.request].Pin == schedule.Never || b.Requests[w.request].Skipped != ""
}

func (b *brute) heedWants(w *way) {
	for _, u := range w.uses {
		if resource, wants := b.Resources[u.Resource], b.part(w, u).Needs[u.Need].Wants; wants != nil {
			w.isClosed = w.isClosed || resource.Seats != 0 && resource.Seats < wants.Seats ||
				slices.ContainsFunc(wants.Features, func(feature string) bool { return !slices.Contains(resource.Features, feature) })
		}
	}
}

func (b *brute) heedPlaces(w *way) {
	isSamePlace := func(u, wanted schedule.Use) bool {
		u.Unit = wanted.Unit
		return u == wanted
	}
	for _, rule := range b.Rules {
		if places, _ := rule.(schedule.OnlyAt); places[w.request] != nil && !slices.EqualFunc(w.uses, places[w.request], isSamePlace) {
			w.isClosed = true
		}
	}
}

func (b *brute) keepTies(w *way) {
	for _, rule := range b.Rules {
		ties, _ := rule.(schedule.SameChoice)
		for _, tie := range ties[w.request] {
			positions := map[int]bool{}
			for _, u := range w.uses {
				if tie.Part == u.Part && slices.Contains(tie.Needs, u.Need) {
					positions[slices.Index(b.part(w, u).Needs[u.Need].Resources, u.Resource)] = true
				}
			}
			w.isClosed = w.isClosed || len(positions) > 1
		}
	}
}

// keepOrder marks that a request is granted and when. It awaits those that it follows, and shuns their later ticks.
// These counters belong to a resource beyond the last.
func (b *brute) keepOrder(w *way) {
	const lastTick = 63
	at := func(request int, t int64) int {
		return b.counter(counter{"order", len(b.Resources), request, t}, math.MaxInt32)
	}
	granted := func(request int) int { return at(request, -1) }
	var ticks []int64
	for _, u := range w.uses {
		ticks = append(ticks, slices.Concat(b.ticks(w, u, 0, 0)...)...)
	}
	for _, rule := range b.Rules {
		order, _ := rule.(schedule.After)
		for second, firsts := range order {
			for _, first := range firsts {
				if w.request != first && w.request != second {
					continue
				}
				w.takes[granted(w.request)] = 1
				for _, t := range ticks {
					w.takes[at(w.request, t)] = 1
				}
				if w.request == second {
					w.awaits = append(w.awaits, granted(first))
				}
				for t := int64(0); t <= lastTick && ticks != nil; t++ {
					if w.request == second && t >= slices.Min(ticks) {
						w.shuns = append(w.shuns, at(first, t))
					} else if w.request == first && t <= slices.Max(ticks) {
						w.shuns = append(w.shuns, at(second, t))
					}
				}
			}
		}
	}
}

// travel marks where a resource is, and shuns the other sites for as long as it takes to get there or back.
func (b *brute) travel(w *way) {
	for _, u := range w.uses {
		own, travel := b.part(w, u).Site, b.Resources[u.Resource].Travel
		at := func(site int, t int64) int { return b.counter(counter{"site", u.Resource, site, t}, math.MaxInt32) }
		for site := 1; site <= len(b.Sites) && own > 0 && travel > 0; site++ {
			if site == own {
				for _, t := range b.moments(w, u, 0, 0) {
					w.takes[at(site, t)] = 1
				}
				continue
			}
			for _, t := range b.moments(w, u, travel, travel) {
				w.shuns = append(w.shuns, at(site, t))
			}
		}
	}
}

// withPartners returns the requests that go together with one, itself among them.
func (b *brute) withPartners(r int) (members []int) {
	for other, request := range b.Requests {
		if other == r || request.Bundle != 0 && request.Bundle == b.Requests[r].Bundle {
			members = append(members, other)
		}
	}
	return members
}

func (b *brute) isAlone(plan []*way, r int) bool {
	return plan[r] != nil && slices.ContainsFunc(b.withPartners(r), func(other int) bool { return plan[other] == nil })
}

// awaitsInVain reports whether a load lacks something that a way, which may be nil, depends on.
func awaitsInVain(l load, w *way) bool {
	return w != nil && slices.ContainsFunc(w.awaits, func(c int) bool { return l[c] == 0 })
}

func anyAwaitsInVain(l load, ways []*way) bool {
	return slices.ContainsFunc(ways, func(w *way) bool { return awaitsInVain(l, w) })
}

// A load is how much is taken of each counter.
type load []int64

func (l load) add(w *way, times int64) {
	for c, amount := range w.takes {
		l[c] += times * amount
	}
}

// loadOf sums up a plan, which has a way or nil for each request.
func (b *brute) loadOf(plan []*way) load {
	l := make(load, len(b.most))
	for _, w := range plan {
		if w != nil {
			l.add(w, 1)
		}
	}
	return l
}

// inTheWay returns the resources, with -1 for a group, that have too little left for a way.
func (b *brute) inTheWay(l load, w *way) (resources []int) {
	for c, amount := range w.takes {
		if l[c]+amount > b.most[c] {
			resources = append(resources, w.wantedFor[c]...)
			if w.wantedFor[c] == nil {
				resources = append(resources, b.resource[c])
			}
		}
	}
	for _, c := range w.shuns {
		if l[c]+w.takes[c] > 0 {
			resources = append(resources, b.resource[c])
		}
	}
	slices.Sort(resources)
	return slices.Compact(resources)
}

func (b *brute) fits(l load, w *way) bool { return w.isAllowed() && b.inTheWay(l, w) == nil }

func (b *brute) isValid(plan []*way) bool {
	l := b.loadOf(nil)
	for r, w := range plan {
		if w == nil {
			continue
		}
		if !b.fits(l, w) || b.isAlone(plan, r) {
			return false
		}
		l.add(w, 1)
	}
	return !anyAwaitsInVain(l, plan)
}

// randomPlan grants most requests some way: one that fits, or any.
func (b *brute) randomPlan(d draft, mustFit bool) []*way {
	plan, l := make([]*way, len(b.Requests)), b.loadOf(nil)
	for _, r := range d.Perm(len(plan)) {
		ways := slices.DeleteFunc(slices.Clone(b.ways[r]), func(w *way) bool { return mustFit && !b.fits(l, w) })
		if len(ways) > 0 && !d.oneIn(4) {
			plan[r] = pick(d, ways...)
			l.add(plan[r], 1)
		}
	}
	for mustFit && !b.isValid(plan) {
		for r, w := range plan {
			if b.isAlone(plan, r) || awaitsInVain(l, w) {
				l.add(w, -1)
				plan[r] = nil
			}
		}
	}
	return plan
}

func (b *brute) placements(plan []*way) []schedule.Placement {
	placements := make([]schedule.Placement, len(plan))
	for r, w := range plan {
		if w != nil {
			placements[r] = schedule.Placement{Granted: true, Uses: w.uses}
		}
	}
	return placements
}

func (b *brute) isMust(r int) bool {
	return b.Requests[r].Pin == schedule.Must && b.Requests[r].Skipped == ""
}

func (b *brute) weight(w *way) int64 {
	request := b.Requests[w.request]
	if request.Gains == nil {
		return request.Weight.Units
	}
	return request.Weight.Units + request.Gains[w.option-1].Units
}

// worth is a way's weight, less the cost of the changes, and then how few those are.
func (b *brute) worth(w *way) int64 {
	const aboveAllChanges = 100
	loyalty := int64(0)
	if b.Earlier != nil {
		switch was := b.Earlier[w.request]; {
		case was.Granted && (was.Uses == nil || slices.Equal(was.Uses, w.uses)):
			loyalty = 1
		case was.Decided && !was.Granted && !b.isMust(w.request):
			loyalty = -1
		}
	}
	return (b.weight(w)+b.Keep.Units*loyalty)*aboveAllChanges + loyalty
}

const noPlan = math.MinInt64 / 2

// best returns the highest total of any plan that honours the pins, or noPlan.
func (b *brute) best(value func(*way) int64) int64 {
	atMost := make([]int64, len(b.Requests)+1) // what the requests from here on can add
	for r, ways := range slices.Backward(b.ways) {
		atMost[r] = atMost[r+1]
		for _, w := range ways {
			atMost[r] = max(atMost[r], atMost[r+1]+value(w))
		}
	}
	best, l := int64(noPlan), b.loadOf(nil)
	decided := map[int]bool{} // for each bundle that has been met, whether it is granted
	plan := make([]*way, len(b.Requests))
	var try func(r int, total int64)
	try = func(r int, total int64) {
		if total+atMost[r] <= best {
			return
		}
		if r == len(b.Requests) {
			if !anyAwaitsInVain(l, plan) {
				best = total
			}
			return
		}
		bundle := b.Requests[r].Bundle
		isGranted, isDecided := decided[bundle]
		isDecided = isDecided && bundle != 0
		if !isDecided {
			defer delete(decided, bundle)
		}
		for _, w := range b.ways[r] {
			if (!isDecided || isGranted) && b.fits(l, w) {
				decided[bundle] = true
				l.add(w, 1)
				plan[r] = w
				try(r+1, total+value(w))
				plan[r] = nil
				l.add(w, -1)
			}
		}
		if !b.isMust(r) && (!isDecided || !isGranted) {
			decided[bundle] = false
			try(r+1, total)
		}
	}
	try(0, 0)
	return best
}

// bestBeside returns the most that some requests weigh if all are added to a load, or noPlan.
func (b *brute) bestBeside(l load, members []int, added ...*way) int64 {
	if len(members) == 0 && anyAwaitsInVain(l, added) {
		return noPlan
	} else if len(members) == 0 {
		return 0
	}
	best, ceiling := int64(noPlan), int64(0)
	for _, r := range members[1:] {
		ceiling += b.Requests[r].Weight.Units
		if gains := b.Requests[r].Gains; gains != nil {
			ceiling += max(gains[0].Units, gains[1].Units)
		}
	}
	for _, w := range b.ways[members[0]] {
		if b.weight(w)+ceiling > best && b.fits(l, w) {
			l.add(w, 1)
			if rest := b.bestBeside(l, members[1:], append(added, w)...); rest != noPlan {
				best = max(best, b.weight(w)+rest)
			}
			l.add(w, -1)
		}
	}
	return best
}
