package schedule

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/internal/control"
	"github.com/packsheet/packsheet/solve/internal/timetable"
)

// defaultWork is about two seconds on one core, and grows with the size.
func defaultWork(requests int) int64 { return 1_400_000_000 + 100_000*int64(min(requests, 100_000)) }

// A goal says what the search maximises: the objective over the requests' own weights, with a bonus for each pin that has a choice.
type goal struct {
	objective
	own   weights
	bonus int64
	musts int64
	fixed map[int]bool
}

func (l *layout) newGoal(earlier []Earlier) (g goal, err error) {
	g.own, err = l.ownWeights()
	if err != nil {
		return g, err
	}
	g.fixed, g.bonus = map[int]bool{}, 1
	for _, w := range l.fixedMusts() {
		g.fixed[int(w.request)] = true
	}
	var counts tally
	for r := range l.Requests {
		if _, reach := g.own.extremes(r); l.Requests[r].takesPart() {
			g.bonus += reach
			counts.add(l.leaning(earlier, r))
			if l.Requests[r].Pin == Must && !g.fixed[r] {
				g.musts++
			}
		}
	}
	total := float64(g.bonus) * float64(g.musts+1)
	if total > 1<<61 {
		return g, solve.ErrOverflow
	}
	g.objective = objective{scale: g.own.Scale(), unit: 1, factor: 1}
	if earlier != nil {
		total = total/math.Pow10(g.own.Scale()) + l.Keep.Float64()*float64(len(l.Requests))
		g.objective, err = newObjective(g.own.Scale(), l.Keep, counts, total, g.musts, 1)
	}
	return g, err
}

// leaning is the loyalty of a request's most loyal way, if it has that way.
func (s *Schedule) leaning(earlier []Earlier, r int) int64 {
	switch {
	case earlier == nil:
	case earlier[r].Granted:
		return 1
	case earlier[r].Decided && s.Requests[r].Pin != Must:
		return -1
	}
	return 0
}

// pose makes the jobs from the variants of each request, and returns the placements to start from.
func (t *tracks) pose(variantsOf func(r int) []variant, fixed map[int]bool) (start []timetable.Placement, err error) {
	order := make([]int, len(t.Requests))
	for r := range order {
		order[r] = r
	}
	slices.SortStableFunc(order, func(a, b int) int { return t.groupOf(a) - t.groupOf(b) })
	var variants [][]variant
	for _, r := range order {
		together := t.bundles[t.Requests[r].Bundle]
		if together == nil {
			together = []int{r}
		}
		if together[0] != r || slices.ContainsFunc(together, func(r int) bool { return !t.Requests[r].takesPart() }) {
			continue
		}
		variants = variants[:0]
		for _, r := range together {
			variants = append(variants, variantsOf(r))
		}
		placed, err := t.addBundle(variants, fixed[r])
		if err != nil {
			return nil, err
		}
		start = append(start, placed...)
	}
	// After an edit the earlier places may clash, and then the pins and the heaviest keep theirs.
	slices.SortStableFunc(start, func(a, b timetable.Placement) int { return cmp.Compare(t.Jobs[b.Job].Weight, t.Jobs[a.Job].Weight) })
	return start, nil
}

// variants returns a variant for each option of a request, and one more for the very place that an earlier plan gave it.
// The search starts from the given placements or, if there are none, from that plan.
func (t *tracks) variants(g goal, earlier []Earlier, given []Placement, r int) (variants []variant) {
	isFavoured, leaning := t.Requests[r].Pin == Must && !g.fixed[r], t.leaning(earlier, r)
	for option := range t.Requests[r].Options() {
		own, units := member{request: r, option: option}, g.own.of(r, option)
		if isFavoured {
			units += g.bonus
		}
		add := func(m member, loyalty int64, start []int32) {
			variants = append(variants, variant{m, g.weigh(units, loyalty, isFavoured), start})
		}
		var kept, picks []int32
		if leaning > 0 && earlier[r].Uses != nil {
			kept = t.picks(own, earlier[r].Uses)
		}
		if given != nil && given[r].Granted {
			picks = t.picks(own, given[r].Uses)
		}
		switch {
		case leaning > 0 && (earlier[r].Uses == nil || kept != nil && t.hasOneWay(own)):
			if given == nil && t.hasOneWay(own) {
				picks = t.firstPicks(own)
			}
			add(own, 1, picks)
		case kept != nil:
			var start []int32
			if given == nil || slices.Equal(picks, kept) {
				start, picks = make([]int32, len(kept)), nil
			}
			add(member{r, option, earlier[r].Uses}, 1, start)
			add(own, 0, picks)
		default:
			add(own, min(0, leaning), picks)
		}
	}
	return variants
}

// hasOneWay reports whether a job would leave the search nothing to choose.
func (t *tracks) hasOneWay(o member) bool {
	for _, part := range t.Requests[o.request].PartsOf(o.option) {
		if t.starts(part) > 1 || slices.ContainsFunc(part.Needs, func(n Need) bool { return len(n.Resources) > 1 || t.byUnit[n.Resources[0]] }) {
			return false
		}
	}
	return true
}

func (t *tracks) firstPicks(o member) []int32 {
	picks := []int32{}
	for _, part := range t.Requests[o.request].PartsOf(o.option) {
		picks = append(picks, make([]int32, 1+len(part.Needs))...)
	}
	return picks
}

// search solves the schedule as it stands, with no object for each way.
func (l *layout) search(ctx context.Context, options solve.Options, given []Placement) (*Plan, error) {
	if options.Time < 0 || options.Iterations < 0 || options.Threads < 0 {
		return nil, errors.New("time, iterations and threads cannot be negative")
	}
	began := time.Now()
	g, err := l.newGoal(l.Earlier)
	if err != nil {
		return nil, err
	}
	t := newTracks(l)
	start, err := t.pose(func(r int) []variant { return t.variants(g, l.Earlier, given, r) }, g.fixed)
	if err != nil {
		return nil, err
	}
	lost := t.lost
	run := g.newRun(ctx, options, began, lost, defaultWork(len(l.Requests)))
	plan := &Plan{Placements: t.placements(timetable.Solve(&t.Problem, start, run).Placements), layout: l}
	bound, status := g.ownUnits(run.Bound+lost), run.Status()
	if err := plan.brokenPins(status != control.Optimal && bound > -g.bonus); err != nil {
		return nil, err
	}
	if g.keep > 0 { // that bound is on the total less the cost of changes
		bound, err = l.plainBound(ctx, options, plan.Placements)
		if err != nil {
			return nil, err
		}
	}
	weight := g.own.total(l.Schedule, plan.Placements)
	if err := l.verify(plan.Placements); err != nil || weight.Units > bound {
		return nil, errors.Join(errors.New("internal fault: the plan failed verification"), err)
	}
	plan.Result = solve.Result{
		Weight: weight, Bound: solve.Decimal{Units: bound, Scale: weight.Scale}, Optimal: weight.Units == bound,
		Stop: stopOf(status, weight.Units == bound), Elapsed: time.Since(began), TimeToBest: time.Since(began) - run.Elapsed() + run.TimeToBest,
	}
	return plan, nil
}

// ownUnits turns a total of the search into the requests' own units.
func (g goal) ownUnits(total int64) int64 {
	return g.toModel(solve.Decimal{Units: total}) - g.bonus*g.musts
}

func (g goal) newRun(ctx context.Context, options solve.Options, began time.Time, lost, work int64) *control.Run {
	if options.Time > 0 {
		options.Time = max(time.Millisecond, options.Time-time.Since(began))
	}
	limits := control.Budgeted(options.Time, options.Iterations, options.NoSearch, work)
	if options.Target != nil {
		limits.Target = min(g.fromModel(unitsReaching(*options.Target, g.own.Scale())+g.bonus*g.musts).Units, math.MaxInt64+lost) - lost
	}
	run := control.New(ctx, limits, func(weight, bound int64) {
		if scale := g.own.Scale(); options.Progress != nil {
			options.Progress(solve.Progress{Weight: solve.Decimal{Units: g.ownUnits(weight + lost), Scale: scale}, Bound: solve.Decimal{Units: g.ownUnits(bound + lost), Scale: scale}, Elapsed: time.Since(began)})
		}
	})
	run.Use(options.Seed, options.Threads)
	return run
}

// plainBound returns a weight that no plan exceeds, whatever it changes.
func (l *layout) plainBound(ctx context.Context, options solve.Options, placements []Placement) (int64, error) {
	const share = 20
	g, err := l.newGoal(nil)
	if err != nil {
		return 0, err
	}
	t := newTracks(l)
	start, err := t.pose(func(r int) []variant { return t.variants(g, nil, placements, r) }, g.fixed)
	if err != nil {
		return 0, err
	}
	lost := t.lost
	run := g.newRun(ctx, solve.Options{Time: options.Time / share, NoSearch: options.NoSearch, Threads: options.Threads}, time.Now(), lost, defaultWork(len(l.Requests))/share)
	timetable.Solve(&t.Problem, start, run)
	return g.ownUnits(run.Bound + lost), nil
}

func stopOf(status control.Reason, isOptimal bool) solve.Stop {
	if isOptimal {
		return solve.StopOptimal
	}
	return cmp.Or(map[control.Reason]solve.Stop{control.Target: solve.StopTarget, control.Interrupted: solve.StopInterrupted, control.Time: solve.StopTime}[status], solve.StopBudget)
}

// brokenPins reports the pinned requests that a plan leaves out, each with the other pins that are in its way.
func (p *Plan) brokenPins(mayFit bool) error {
	l, pinned := p.layout, &Plan{Placements: make([]Placement, len(p.Placements)), layout: p.layout}
	var broken []int
	bundles := l.bundled()
	for r, placement := range p.Placements {
		if l.Requests[r].Pin == Must && l.Requests[r].Skipped == "" {
			pinned.Placements[r] = placement
			if !placement.Granted {
				broken = append(broken, r)
			}
			for _, partner := range bundles[l.Requests[r].Bundle] {
				pinned.Placements[partner] = p.Placements[partner]
			}
			delete(bundles, l.Requests[r].Bundle)
		}
	}
	if broken == nil {
		return nil
	}
	failure, h := &PinError{MayFit: mayFit}, pinned.holders()
	for _, r := range broken {
		failure.Broken = append(failure.Broken, BrokenPin{r, h.reason(r)})
	}
	return failure
}
