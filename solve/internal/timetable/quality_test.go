package timetable

import (
	"slices"
	"testing"

	"github.com/packsheet/packsheet/solve/internal/control"
	"github.com/packsheet/packsheet/solve/internal/rng"
)

// anyRoom returns a part that may have any of some tracks, at any start at which it ends by a given time.
func anyRoom(rooms []int, length, end int, also ...int) Part {
	shape := stretch(0, length, 1)
	var options []Option
	for _, room := range rooms {
		option := Option{Claims: []Claim{{Track: room, Shape: shape}}}
		for _, track := range also {
			option.Claims = append(option.Claims, Claim{Track: track, Shape: shape})
		}
		options = append(options, option)
	}
	return Part{Starts: end - length + 1, Needs: [][]Option{options}}
}

func (p *Problem) addRooms(count int) (rooms []int) {
	for range count {
		rooms = append(rooms, p.addTrack(Track{Capacity: 1}))
	}
	return rooms
}

// Only the last job of each chain is worth anything, and the chains ask for twice the room that there is.
// The jobs have too many ways for the prover. Their lengths are alike, so the best is a knapsack of whole chains.
func TestChainsAreChosenWell(t *testing.T) {
	const chains, roomCount, day, length = 100, 10, 40, 2
	p, random := &Problem{}, rng.New(1)
	rooms := p.addRooms(roomCount)
	knapsack := make([]int, roomCount*day/length+1)
	for range chains {
		size, prize := 2+random.Below(5), 20+random.Below(60)
		weight := prize
		last := p.addJob(prize, anyRoom(rooms, length, day))
		for range size - 1 {
			fee := random.Below(3)
			weight -= fee
			supplier := p.addJob(-fee, anyRoom(rooms, length, day))
			p.require(last, supplier)
			last = supplier
		}
		for room := len(knapsack) - 1; room >= size; room-- {
			knapsack[room] = max(knapsack[room], knapsack[room-size]+weight)
		}
	}
	best := int64(slices.Max(knapsack))
	run := newRun(200_000_000, 1)
	_, got := solveAndJudge(t, p, nil, run)
	if got.shortfall > 0 || 100*got.weight < 96*best || run.Bound < best {
		t.Errorf("got %+v with bound %d, and the best is %d", got, run.Bound, best)
	}
}

func TestALongChain(t *testing.T) {
	const length = 3000
	// chain makes jobs of weight 1 that each need the one before, in a random order. The first of them wants the room.
	chain := func() (p *Problem, order []int32, room Part) {
		p = &Problem{}
		room = anyRoom(p.addRooms(1), 1, 1)
		for range length {
			p.addJob(1)
		}
		random := rng.New(1)
		order = random.Perm(length)
		p.Jobs[order[0]].Parts = []Part{room}
		for i := 1; i < length; i++ {
			p.require(int(order[i]), int(order[i-1]))
		}
		return p, order, room
	}
	t.Run("is filled in without a search", func(t *testing.T) {
		p, _, _ := chain()
		if _, got := solveAndJudge(t, p, nil, newRun(0, 1)); got != (score{weight: length}) {
			t.Errorf("got %+v", got)
		}
	})
	t.Run("is pulled in by a fixed job", func(t *testing.T) {
		p, order, room := chain()
		p.Jobs[order[length-1]].Fixed = true
		p.addJob(2*length, room)
		if _, got := solveAndJudge(t, p, nil, newRun(0, 1)); got != (score{weight: length}) {
			t.Errorf("got %+v", got)
		}
	})
	t.Run("leaves a start if its first job cannot stay", func(t *testing.T) {
		p, _, room := chain()
		var start []Placement
		for j := range p.Jobs {
			start = append(start, waysOf(p, j)...)
		}
		p.Jobs[p.addJob(5, room)].Fixed = true
		if _, got := solveAndJudge(t, p, start, newRun(0, 1)); got != (score{weight: 5}) {
			t.Errorf("got %+v", got)
		}
	})
	t.Run("gives way to a heavier job", func(t *testing.T) {
		p, _, room := chain()
		var start []Placement
		for j := range p.Jobs {
			start = append(start, waysOf(p, j)...)
		}
		p.addJob(length+1, room)
		if _, got := solveAndJudge(t, p, start, newRun(100_000_000, 1)); got != (score{weight: length + 1}) {
			t.Errorf("got %+v", got)
		}
	})
}

// Each project runs with 8 to 14 pupils or not at all. A job of no weight opens it: it needs the pupils, and they need it.
func TestJobsThatNeedEachOtherAreProvenBest(t *testing.T) {
	const projects, pupils, least, most = 20, 120, 8, 14
	p, random := &Problem{}, rng.New(1)
	var quorum, seats []int
	for i := range projects {
		quorum = append(quorum, p.addLimit(0))
		seats = append(seats, p.addLimit(0))
		p.addJob(0, partOf(forever(quorum[i], least), forever(seats[i], -most)))
	}
	for pupil := range pupils {
		for rank, i := range random.Perm(projects)[:3] {
			wish := partOf(forever(quorum[i], -1), forever(seats[i], 1))
			p.Jobs = append(p.Jobs, Job{Group: projects + pupil, Weight: int64(3 - rank), Parts: []Part{wish}})
		}
	}
	run := newRun(1_000_000_000, 1)
	_, got := solveAndJudge(t, p, nil, run)
	if run.Status() != control.Optimal {
		t.Errorf("got %+v with bound %d", got, run.Bound)
	}
}

// The lessons fill nine tenths of the rooms, and each class can have its own without a gap.
func TestGapsAreClosedAtNoCostInWeight(t *testing.T) {
	const classes, lessons, roomCount, day = 36, 5, 10, 20
	p := &Problem{}
	rooms := p.addRooms(roomCount)
	for range classes {
		class := p.addTrack(Track{Capacity: 1, Adds: true, Cost: gaps})
		for range lessons {
			p.addJob(1, anyRoom(rooms, 1, day, class))
		}
	}
	_, first := solveAndJudge(t, p, nil, newRun(0, 1))
	run := newRun(200_000_000, 1)
	_, got := solveAndJudge(t, p, nil, run)
	if got.weight != classes*lessons || got.penalty > first.penalty/20 {
		t.Errorf("got %+v, from %+v", got, first)
	}
}

func TestATargetIsNotReachedWithAShortfall(t *testing.T) {
	p := &Problem{}
	room := anyRoom(p.addRooms(1), 1, 2)
	both := p.addLimit(-2)
	p.addJob(10, room)
	p.addJob(-1, room, partOf(forever(both, -1)))
	p.addJob(-1, room, partOf(forever(both, -1)))
	run := newRun(smallBudget, 1)
	run.Target = -5
	start := waysOf(p, 0)[:1]
	if _, got := solveAndJudge(t, p, start, run); got != (score{weight: -2}) {
		t.Errorf("got %+v", got)
	}
}
