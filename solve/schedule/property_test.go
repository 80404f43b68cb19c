package schedule_test

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve"
	"github.com/packsheet/packsheet/solve/schedule"
)

var seeds = flag.Uint64("seeds", 1000, "how many random schedules each property is tried on")

// onceFailed are seeds that have found a fault.
var onceFailed = []uint64{1817, 1820, 4283, 9316}

// forSeeds tries a property on a share of the seeds, and prints the first few schedules that break it.
func forSeeds(t *testing.T, share uint64, build func(seed uint64) draft, property func(draft, *brute) error) {
	t.Helper()
	failures := 0
	all := slices.Clone(onceFailed)
	for seed := range *seeds / share {
		all = append(all, seed)
	}
	for _, seed := range all {
		d := build(seed)
		if mostWays(d.Schedule) > 1000 {
			continue
		}
		if err := property(d, newBrute(d.Schedule)); err != nil {
			text, _ := json.Marshal(d.Schedule)
			t.Errorf("seed %d: %v\n%s", seed, err, text)
			failures++
			if failures == 3 {
				return
			}
		}
	}
}

func mostWays(s *schedule.Schedule) (most int) {
	together := map[int]int{}
	for _, request := range s.Requests {
		ways := 1
		if request.Bundle != 0 {
			ways = max(1, together[request.Bundle])
		}
		for _, part := range request.Parts {
			ways *= max(1, len(delays(part)))
			for _, need := range part.Needs {
				units := 0
				for _, resource := range need.Resources {
					units += max(1, s.Resources[resource].Capacity)
				}
				ways *= units
			}
		}
		most, together[request.Bundle] = max(most, ways), ways
	}
	return most
}

func small(seed uint64) draft { return newDraft(seed, 6, 3).withRules(seed) }

// crowded is too large to solve by brute force: it has a large pool, or many alternatives.
func crowded(seed uint64) draft {
	if seed%2 == 0 {
		d := newDraft(seed, 30, 8)
		d.addAlternatives()
		d.addWindows()
		return d.withRules(seed)
	}
	d := newDraft(seed, 70, 2)
	d.Resources[0].Capacity, d.Resources[0].Travel = 9, 0
	for i := range d.Resources {
		d.Resources[i].Parts = nil
	}
	return d.withRules(seed)
}

func search() solve.Options { return solve.Options{Threads: 1, Iterations: 2000} }

func TestSolveAgreesWithBruteForce(t *testing.T) { forSeeds(t, 1, small, solvesBest) }

func TestReplanningAgreesWithBruteForce(t *testing.T) {
	forSeeds(t, 1, small, func(d draft, b *brute) error {
		d.addEarlier(b)
		return solvesBest(d, b)
	})
}

func solvesBest(d draft, b *brute) error {
	plan, err := d.Solve(context.Background(), search())
	heaviest := b.best(b.weight)
	if _, isPins := errors.AsType[*schedule.PinError](err); isPins && heaviest == noPlan {
		return nil
	} else if err != nil || heaviest == noPlan {
		return errors.Join(fmt.Errorf("the heaviest plan weighs %d", heaviest), err)
	}
	ways, weight, worth, all := make([]*way, len(d.Requests)), int64(0), int64(0), int64(0)
	for r, placement := range plan.Placements {
		all += max(0, d.Requests[r].WeightAt(nil).Units)
		at := slices.IndexFunc(b.ways[r], func(w *way) bool { return slices.Equal(w.uses, placement.Uses) })
		if placement.Granted && at < 0 || !placement.Granted && b.isMust(r) {
			return fmt.Errorf("request %d is placed as %v", r, placement)
		} else if placement.Granted {
			ways[r] = b.ways[r][at]
			weight, worth = weight+b.weight(ways[r]), worth+b.worth(ways[r])
		}
	}
	best := b.best(b.worth)
	if d.Keep.Units == 0 && weight == heaviest && slices.ContainsFunc(d.Resources, func(r schedule.Resource) bool { return r.Capacity > 1 && !r.Bulk }) {
		best = worth // units are numbered afterwards, so a move that costs nothing may be one too many
	}
	switch result := plan.Result; {
	case !b.isValid(ways):
		return fmt.Errorf("%v breaks a rule", plan.Placements)
	case worth != best || result.Weight.Units != weight:
		return fmt.Errorf("%v is worth %d of %d, weighs %d and claims %v", plan.Placements, worth, best, weight, result.Weight)
	case result.Bound.Units < heaviest || result.Bound.Units > all || result.Optimal && weight != heaviest:
		return fmt.Errorf("%+v is false: the heaviest plan weighs %d, and all requests %d", result, heaviest, all)
	}
	for r, reason := range plan.Reasons() {
		if reason.Cause == schedule.LeftOut {
			return fmt.Errorf("request %d would fit beside %v", r, plan.Placements)
		}
	}
	return explains(b, ways, plan)
}

func TestTheEncodingHasTheSameOptimum(t *testing.T) {
	forSeeds(t, 1, small, func(d draft, b *brute) error {
		e, err := d.Encode(schedule.Size{})
		heaviest := b.best(b.weight)
		if _, isLimit := errors.AsType[*schedule.NotPackingError](err); isLimit || heaviest == noPlan {
			return nil
		} else if err != nil {
			return err
		}
		result, err := solve.Solve(context.Background(), e.Model, search())
		if got := result.Weight.Units - e.Bonus().Units; err == nil && got != heaviest {
			return fmt.Errorf("the model's optimum is %d, not %d", got, heaviest)
		}
		return err
	})
}

func TestVerifyAgreesWithBruteForce(t *testing.T) {
	property := func(d draft, b *brute) error {
		for range 8 {
			// One request at random on top of a valid plan tries each rule alone.
			ways := b.randomPlan(d, true)
			if r := d.IntN(len(ways)); len(b.ways[r]) > 0 {
				ways[r] = pick(d, b.ways[r]...)
			}
			found, err := d.Verify(b.placements(ways))
			if err != nil {
				return err
			}
			_, err = d.PlanOf(b.placements(ways))
			if isValid := b.isValid(ways); isValid != (len(slices.Concat(found.Obstacles...)) == 0) || isValid != (err == nil) {
				return errors.Join(fmt.Errorf("%v is valid: %v, but has the findings %v", b.placements(ways), isValid, found.Obstacles), err)
			}
		}
		return nil
	}
	forSeeds(t, 2, small, property)
	forSeeds(t, 20, crowded, property)
}

func TestReasonsAndUsageAgreeWithBruteForce(t *testing.T) {
	property := func(d draft, b *brute) error {
		ways := b.randomPlan(d, true)
		plan, err := d.PlanOf(b.placements(ways))
		if err != nil {
			return err
		}
		return explains(b, ways, plan)
	}
	forSeeds(t, 1, small, property)
	forSeeds(t, 5, crowded, property)
}

// prospects says whether a request has a way with its resources free, and which resources are all that is in some way's way.
func (b *brute) prospects(l load, r int) (fits, isOut bool, sole map[int]bool) {
	sole = map[int]bool{}
	for _, w := range b.ways[r] {
		all := b.inTheWay(l, w)
		resources := slices.DeleteFunc(slices.Clone(all), func(resource int) bool { return resource < 0 })
		isOut = len(resources) < len(all) || w.isBarred || b.waitsForOthers(l, w)
		fits = fits || w.isAllowed() && len(resources) == 0
		if w.isAllowed() && len(resources) == 1 {
			sole[resources[0]] = true
		}
	}
	return fits, isOut, sole
}

// waitsForOthers reports whether a way depends on a request that is not granted, and would not come with it.
func (b *brute) waitsForOthers(l load, w *way) bool {
	l = slices.Clone(l)
	for _, partner := range b.withPartners(w.request) {
		for c, number := range b.counters {
			if c.rule == "order" && c.index == partner {
				l[number]++
			}
		}
	}
	return awaitsInVain(l, w)
}

// soleObstacles returns the resources that alone block every request of a bundle that is blocked.
func (b *brute) soleObstacles(l load, r int) (resources []int) {
	blocked, votes := 0, map[int]int{}
	for _, member := range b.withPartners(r) {
		fits, isOut, sole := b.prospects(l, member)
		if isOut {
			return nil
		} else if !fits {
			blocked++
			for resource := range sole {
				votes[resource]++
			}
		}
	}
	for resource, count := range votes {
		if count == blocked {
			resources = append(resources, resource)
		}
	}
	return resources
}

// explains compares a plan's reasons and usage with what each way of each rejected request runs into.
func explains(b *brute, ways []*way, plan *schedule.Plan) error {
	l, blocked := b.loadOf(ways), make([]int, len(b.Resources)+1)
	for r, reason := range plan.Reasons() {
		fits, _, _ := b.prospects(l, r)
		isPossible := slices.ContainsFunc(b.ways[r], func(w *way) bool { return !w.isDoubled })
		best, saysItFits := b.bestBeside(l, b.withPartners(r)), slices.Contains([]schedule.Cause{schedule.Negative, schedule.NotWorthChange, schedule.LeftOut}, reason.Cause)
		if saysItFits != (best != noPlan) || saysItFits && (reason.Cause == schedule.Negative) != (best < 0) {
			return fmt.Errorf("beside %v, request %d and its partners could add %d, but it has the reason %+v", plan.Placements, r, best, reason)
		}
		isImpossible := reason.Cause == schedule.Impossible || reason.Cause == schedule.TooLong
		if reason.Fits != fits || reason.Cause != schedule.PinnedOut && isImpossible == isPossible || reason.Cause == schedule.Blocked && len(reason.Obstacles) == 0 {
			return fmt.Errorf("beside %v, request %d fits: %v and is possible: %v, but has the reason %+v", plan.Placements, r, fits, isPossible, reason)
		}
		for _, o := range reason.Obstacles {
			if o.Holder >= 0 && reason.Cause != schedule.Apart && (ways[o.Holder] == nil) != (o.Kind == schedule.Waiting) || o.Excess != nil && (o.Excess.Used > 0) != (len(o.Excess.Holders) > 0) {
				return fmt.Errorf("beside %v, request %d has the obstacle %+v", plan.Placements, r, o)
			}
		}
		for _, resource := range b.soleObstacles(l, r) {
			blocked[resource]++
		}
	}
	for resource, usage := range plan.Usage() {
		if usage.Blocked != blocked[resource] {
			return fmt.Errorf("in %v, resource %d alone blocks %d requests, not %d", plan.Placements, resource, blocked[resource], usage.Blocked)
		}
	}
	return nil
}

// Where every request has one way and no unit is left to choose, a check finds something exactly if granting all breaks a rule.
func TestCheckAgreesWithBruteForce(t *testing.T) {
	forSeeds(t, 1, small, func(d draft, b *brute) error {
		ways := make([]*way, len(d.Requests))
		for r, own := range b.ways {
			if len(own) != 1 || len(d.Requests[r].Parts) > 1 && d.Requests[r].Parts[len(d.Requests[r].Parts)-1].Option > 0 {
				return nil
			}
			if !own[0].isBarred {
				ways[r] = own[0]
			}
		}
		found, err := d.Check()
		if err == nil && b.isValid(ways) != (len(slices.Concat(found.Obstacles...)) == 0) {
			return fmt.Errorf("the findings are %v", found.Obstacles)
		}
		return err
	})
}
