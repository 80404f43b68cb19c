package formats

import (
	"slices"

	"github.com/packsheet/packsheet/solve/schedule"
)

// A holding is a use in terms that outlast a change of rules, after which parts and resources have other numbers.
type holding struct {
	row      int
	resource string
	unit     int
	start    int64
}

func holdingsOf(s *schedule.Schedule, request int, uses []schedule.Use) []holding {
	holdings := make([]holding, len(uses))
	for i, use := range uses {
		part := &s.Requests[request].Parts[use.Part]
		holdings[i] = holding{row: part.Row, resource: s.Resources[use.Resource].Name, unit: use.Unit}
		if len(part.Spans) > 0 {
			holdings[i].start = part.Spans[0].Start + use.Delay
		}
	}
	return holdings
}

// usesFor returns the uses that give a request what it held. If that is none of its places the list is empty, so that any place is a move.
func usesFor(s *schedule.Schedule, request int, held []holding) []schedule.Use {
	for option := range s.Requests[request].Options() {
		c := carrier{schedule: s, request: request, held: held, isTaken: make([]bool, len(held))}
		if c.carryOption(option) {
			return c.uses
		}
	}
	return []schedule.Use{}
}

// A carrier meets the needs of one option of a request from what it held.
type carrier struct {
	schedule *schedule.Schedule
	request  int
	held     []holding
	isTaken  []bool
	uses     []schedule.Use
}

func (c *carrier) carryOption(option int) bool {
	for p, part := range c.schedule.Requests[c.request].PartsOf(option) {
		if !c.carryPart(p, part) {
			return false
		}
	}
	return true
}

func (c *carrier) carryPart(p int, part *schedule.Part) bool {
	first := len(c.uses)
	// The start goes with the part's resources or, if it held none of them, with its row.
	timed := slices.IndexFunc(c.held, func(h holding) bool { return h.row == part.Row })
	for n, need := range part.Needs {
		use := schedule.Use{Part: p, Need: n, Resource: need.Resources[0]}
		if at, resource := c.find(part.Row, need); at >= 0 {
			c.isTaken[at] = true
			timed = at
			use.Resource = resource
			use.Unit = max(0, c.held[at].unit)
		} else if c.schedule.LeavesResource(c.request, p, n) {
			return false
		}
		if c.schedule.Resources[use.Resource].Bulk {
			use.Unit = schedule.AllUnits
		}
		c.uses = append(c.uses, use)
	}
	if !c.schedule.Requests[c.request].LeavesStart(p) {
		return true
	}
	if timed < 0 {
		return false
	}
	delay := c.held[timed].start - part.Spans[0].Start
	for i := first; i < len(c.uses); i++ {
		c.uses[i].Delay = delay
	}
	if part.Windows == nil {
		return delay == 0
	}
	return slices.ContainsFunc(part.Windows, func(w schedule.Window) bool { return w.First <= delay && delay <= w.Last })
}

// find returns the first free holding of a row that meets a need, or -1, and the resource that it names.
func (c *carrier) find(row int, need schedule.Need) (at, resource int) {
	for at, h := range c.held {
		if c.isTaken[at] || h.row != row {
			continue
		}
		for _, resource := range need.Resources {
			if c.schedule.Resources[resource].Name == h.resource {
				return at, resource
			}
		}
	}
	return -1, 0
}
