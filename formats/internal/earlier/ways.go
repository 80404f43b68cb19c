package earlier

import (
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// wayNumber returns one of the ways to grant a request. Of a pool's equal units it offers only the first few.
func wayNumber(s *schedule.Schedule, r, number int) ([]schedule.Use, bool) {
	const mostWays = 1 << 30
	for option := range s.Requests[r].Options() {
		uses, rest, count := []schedule.Use{}, int64(number), int64(1)
		digit := func(size int64) (digit int64) {
			count = min(count*min(size, mostWays), mostWays)
			if size > 0 {
				digit, rest = rest%size, rest/size
			}
			return digit
		}
		for p, part := range s.Requests[r].PartsOf(option) {
			first := len(uses)
			for n, need := range part.Needs {
				use := schedule.Use{Part: p, Need: n, Resource: need.Resources[digit(int64(len(need.Resources)))]}
				if resource := &s.Resources[use.Resource]; resource.Bulk {
					use.Unit = schedule.AllUnits
				} else if resource.Capacity > 1 {
					use.Unit = (int(digit(2)) + countUses(uses, use.Resource)) % resource.Capacity
				}
				uses = append(uses, use)
			}
			if len(part.Windows) > 0 {
				delay := delayOf(s, part, digit(countStarts(s, part.Windows...)))
				for i := first; i < len(uses); i++ {
					uses[i].Delay = delay
				}
			}
		}
		if int64(number) < count {
			return uses, true
		}
		number -= int(count)
	}
	return nil, false
}

func countUses(uses []schedule.Use, resource int) (count int) {
	for _, u := range uses {
		if u.Resource == resource {
			count++
		}
	}
	return count
}

func countStarts(s *schedule.Schedule, windows ...schedule.Window) (count int64) {
	for _, w := range windows {
		if w.Last >= w.First {
			count += (w.Last-w.First)/max(1, s.Step) + 1
		}
	}
	return count
}

func delayOf(s *schedule.Schedule, part *schedule.Part, start int64) int64 {
	for _, w := range part.Windows {
		if start < countStarts(s, w) {
			return w.First + start*s.Step
		}
		start -= countStarts(s, w)
	}
	return 0
}

// isWay reports whether some uses, made of a request's own needs, have units and starts that it may have.
func isWay(s *schedule.Schedule, r int, uses []schedule.Use) bool {
	return len(uses) > 0 && !slices.ContainsFunc(uses, func(u schedule.Use) bool {
		windows := s.Requests[r].Parts[u.Part].Windows
		isStart := len(windows) == 0 && u.Delay == 0 || slices.ContainsFunc(windows, func(w schedule.Window) bool {
			return u.Delay >= w.First && u.Delay <= w.Last && (u.Delay-w.First)%max(1, s.Step) == 0
		})
		return !isStart || u.Unit >= max(1, s.Resources[u.Resource].Capacity)
	})
}
