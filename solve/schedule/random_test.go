package schedule_test

import (
	"fmt"
	"math/rand/v2"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

// Random schedules keep to whole ticks.
const (
	tick         = 6 * 60 * 60
	ticksPerDay  = 4
	ticksPerWeek = 7 * ticksPerDay
)

// A draft is a random schedule in the making.
type draft struct {
	*schedule.Schedule
	*rand.Rand
}

// features are each mixed into some of the schedules, in this order. A new rule
// needs an entry here, and one in the brute force's rules.
var features = []func(d draft){
	func(d draft) { d.Buffer = tick },
	draft.addPools, draft.addParts, draft.addOptions, draft.addNeeds, draft.addAlternatives, draft.addBulk, draft.addSpans,
	draft.addWindows, draft.addQuotas, draft.addClosures, draft.addGroups, draft.addPins, draft.addOddWeights,
	draft.addMargins, draft.addWants, draft.divideRooms, draft.addTravel, draft.addBundles, draft.addGains,
}

// ruleValues are the rules of Schedule.Rules. They come after all else, since they refer to the requests as those stand.
var ruleValues = []func(d draft){
	draft.addTies,
	draft.addPlaces,
	draft.addOrder,
}

// withRules gives one in five schedules some of the ruleValues.
func (d draft) withRules(seed uint64) draft {
	for _, add := range ruleValues {
		if seed%5 == 4 && !d.oneIn(3) {
			add(d)
		}
	}
	return d
}

func newDraft(seed uint64, requests, resources int) draft {
	d := draft{&schedule.Schedule{Step: tick}, rand.New(rand.NewPCG(seed, 1))}
	d.Calendar = pick(d, schedule.Weekly, schedule.Weekly, schedule.Dated, schedule.Dated, schedule.Numbered, schedule.OneDay, schedule.Timeless)
	d.Resources = make([]schedule.Resource, 1+d.IntN(resources))
	for r := range 2 + d.IntN(requests-1) {
		d.Requests = append(d.Requests, schedule.Request{ID: fmt.Sprint("R", r), Weight: solve.Decimal{Units: 1 + d.Int64N(9)}, Parts: []schedule.Part{d.part(1)}})
	}
	for _, add := range features {
		if d.IntN(5) < 2 {
			add(d)
		}
	}
	return d
}

func pick[T any](d draft, among ...T) T { return among[d.IntN(len(among))] }

func (d draft) oneIn(n int) bool { return d.IntN(n) == 0 }

// span lies near the end of a week.
func (d draft) span() schedule.Span {
	start := d.Int64N(8)
	switch d.Calendar {
	case schedule.Weekly:
		start = (start + ticksPerWeek - 4) % ticksPerWeek
	case schedule.Dated:
		start += 3 * ticksPerDay
	case schedule.Numbered:
		start += ticksPerWeek
	default:
		start %= ticksPerDay
	}
	return schedule.Span{Start: start * tick, End: (start + 1 + d.Int64N(3)) * tick}
}

func (d draft) need() schedule.Need { return schedule.Need{Resources: []int{d.IntN(len(d.Resources))}} }

func (d draft) part(row int) schedule.Part {
	part := schedule.Part{Row: row, Needs: []schedule.Need{d.need()}}
	if d.Calendar != schedule.Timeless && !d.oneIn(20) {
		part.Spans = []schedule.Span{d.span()}
	}
	return part
}

func (d draft) someRequests(change func(*schedule.Request)) {
	for r := range d.Requests {
		if d.oneIn(3) {
			change(&d.Requests[r])
		}
	}
}

func (d draft) someParts(change func(*schedule.Part)) {
	for _, request := range d.Requests {
		for p := range request.Parts {
			if d.oneIn(3) {
				change(&request.Parts[p])
			}
		}
	}
}

func (d draft) resource() *schedule.Resource { return &d.Resources[d.IntN(len(d.Resources))] }

func (d draft) addPools() { d.resource().Capacity = 2 + d.IntN(2) }

func (d draft) addParts() {
	d.someRequests(func(r *schedule.Request) { r.Parts = append(r.Parts, d.part(1+d.IntN(2))) })
}

func (d draft) addOptions() {
	d.someRequests(func(r *schedule.Request) {
		r.Parts[len(r.Parts)-1].Option = 1
		r.Parts = append(r.Parts, d.part(3))
		r.Parts[len(r.Parts)-1].Option = 2
	})
}

func (d draft) addNeeds() {
	d.someParts(func(p *schedule.Part) { p.Needs = append(p.Needs, d.need()) })
}

func (d draft) addAlternatives() {
	d.someParts(func(p *schedule.Part) {
		p.Needs[d.IntN(len(p.Needs))] = schedule.Need{Resources: d.Perm(len(d.Resources))[:1+d.IntN(len(d.Resources))]}
	})
}

func (d draft) addBulk() {
	bulk := d.resource()
	bulk.Bulk, bulk.Capacity = true, 1+d.IntN(6)
	for _, request := range d.Requests {
		for _, part := range request.Parts {
			for n, need := range part.Needs {
				if len(need.Resources) == 1 && d.Resources[need.Resources[0]].Bulk {
					part.Needs[n].Amount = d.Int64N(5)
				}
			}
		}
	}
}

func (d draft) addSpans() {
	d.someParts(func(p *schedule.Part) {
		if p.Spans != nil {
			p.Spans = append(p.Spans, d.span())
		}
	})
}

func (d draft) addWindows() {
	d.someParts(func(p *schedule.Part) {
		for first := int64(0); p.Spans != nil && first < 6 && (first == 0 || d.oneIn(3)); first += 4 {
			p.Windows = append(p.Windows, schedule.Window{First: first * tick, Last: (first + pick[int64](d, -1, 0, 1, 1, 2, 2, 3)) * tick})
		}
	})
}

func (d draft) addQuotas() {
	for range 1 + d.IntN(2) {
		quota := schedule.Quota{Most: d.Int64N(4), Per: pick(d, schedule.InAll, schedule.PerDay, schedule.PerWeek)}
		if d.oneIn(2) {
			quota.InSeconds, quota.Most = true, (1+d.Int64N(6))*tick
		}
		resource := d.resource()
		resource.Quotas = append(resource.Quotas, quota)
	}
}

func (d draft) addClosures() {
	closure := schedule.Closure{Span: d.span()}
	switch {
	case d.Calendar == schedule.Timeless:
		closure.Span = schedule.Always
	case d.Calendar == schedule.Weekly || d.oneIn(3):
		closure.Period = pick[int64](d, ticksPerDay, ticksPerWeek) * tick
	}
	resource := d.resource()
	resource.Closures = append(resource.Closures, closure)
}

func (d draft) addGroups() {
	d.Groups = []string{"G", "H"}
	for r := range d.Requests {
		d.Requests[r].Group = d.IntN(3)
	}
}

func (d draft) addPins() {
	d.someRequests(func(r *schedule.Request) {
		r.Pin = pick(d, schedule.Must, schedule.Must, schedule.Never)
		if d.oneIn(8) {
			r.Skipped = "It is cancelled."
		}
	})
}

func (d draft) addOddWeights() {
	d.someRequests(func(r *schedule.Request) { r.Weight.Units = -d.Int64N(3) })
}

func (d draft) addMargins() {
	d.someParts(func(p *schedule.Part) { p.Before, p.After = d.Int64N(3)*tick, d.Int64N(2)*tick })
}

func (d draft) addWants() {
	features := func() []string {
		return pick(d, nil, nil, []string{"piano"}, []string{"sink"}, []string{"piano", "sink"})
	}
	for i := range d.Resources {
		d.Resources[i].Seats, d.Resources[i].Features = d.IntN(4), features()
	}
	d.someParts(func(p *schedule.Part) {
		p.Needs[d.IntN(len(p.Needs))].Wants = &schedule.Wants{Seats: d.IntN(4), Features: features()}
	})
}

func isSingle(resource schedule.Resource) bool { return resource.Capacity <= 1 && !resource.Bulk }

// divideRooms may nest rooms, and give two of them a part in common.
func (d draft) divideRooms() {
	for whole := range d.Resources {
		for part := range whole {
			if isSingle(d.Resources[whole]) && isSingle(d.Resources[part]) && d.oneIn(len(d.Resources)-1) {
				d.Resources[whole].Parts = append(d.Resources[whole].Parts, part)
			}
		}
	}
}

func (d draft) addTravel() {
	d.Sites = []string{"East", "West", "Port"}
	for i := range d.Resources {
		if isSingle(d.Resources[i]) {
			d.Resources[i].Travel = d.Int64N(4) * tick
		}
	}
	for _, request := range d.Requests {
		for p := range request.Parts {
			request.Parts[p].Site = d.IntN(4)
		}
	}
}

func (d draft) addBundles() {
	for bundle := range 1 + len(d.Requests)/5 {
		for _, r := range d.Perm(len(d.Requests))[:min(len(d.Requests), 2+d.IntN(2))] {
			d.Requests[r].Bundle = bundle + 1
		}
	}
}

func (d draft) addGains() {
	for r, request := range d.Requests {
		for range request.Parts[len(request.Parts)-1].Option {
			d.Requests[r].Gains = append(d.Requests[r].Gains, solve.Decimal{Units: d.Int64N(12) - 5})
		}
	}
}

// addTies gives some either-or needs a twin with other resources, which has to take the one at the same position.
func (d draft) addTies() {
	ties := schedule.SameChoice{}
	for r, request := range d.Requests {
		for p := range request.Parts {
			part := &request.Parts[p]
			if count := len(part.Needs[0].Resources); count > 1 && d.oneIn(2) {
				ties[r] = append(ties[r], schedule.Tie{Part: p, Needs: []int{0, len(part.Needs)}})
				part.Needs = append(part.Needs, schedule.Need{Resources: d.Perm(len(d.Resources))[:count]})
			}
		}
	}
	d.Rules = append(d.Rules, ties)
}

// addPlaces holds some requests to one place.
func (d draft) addPlaces() {
	places := schedule.OnlyAt{}
	for r, request := range d.Requests {
		option := min(1+d.IntN(2), request.Parts[len(request.Parts)-1].Option)
		if uses := d.anyPlace(request, option); uses != nil && d.oneIn(3) {
			places[r] = uses
		}
	}
	d.Rules = append(d.Rules, places)
}

// addOrder makes some requests follow others. Now and then that is a circle.
func (d draft) addOrder() {
	order := schedule.After{}
	for range 1 + len(d.Requests)/2 {
		pair := d.Perm(len(d.Requests))
		order[pair[0]] = append(order[pair[0]], pair[1])
	}
	d.Rules = append(d.Rules, order)
}

// anyPlace returns nil if some part has no start.
func (d draft) anyPlace(request schedule.Request, option int) (uses []schedule.Use) {
	for p, part := range request.PartsOf(option) {
		starts := delays(*part)
		if starts == nil {
			return nil
		}
		delay := pick(d, starts...)
		for n, need := range part.Needs {
			uses = append(uses, schedule.Use{Part: p, Need: n, Resource: pick(d, need.Resources...), Delay: delay})
		}
	}
	return uses
}

// addEarlier gives the schedule an earlier plan, in which a few rows have since been edited or added.
func (d draft) addEarlier(b *brute) {
	d.Keep.Units = pick[int64](d, 0, 0, 1, 3)
	d.Earlier = make([]schedule.Earlier, len(d.Requests))
	for r, placement := range b.placements(b.randomPlan(d, true)) {
		d.Earlier[r] = schedule.Earlier{Decided: true, Granted: placement.Granted, Uses: placement.Uses}
		switch d.IntN(10) {
		case 0:
			d.Earlier[r] = schedule.Earlier{}
		case 1:
			d.Earlier[r].Granted, d.Earlier[r].Uses = true, nil
		case 2:
			if len(b.ways[r]) > 0 {
				d.Earlier[r].Granted, d.Earlier[r].Uses = true, pick(d, b.ways[r]...).uses
			}
		}
	}
}
