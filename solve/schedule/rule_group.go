package schedule

import (
	"fmt"
	"slices"
)

// groupRule grants at most one request of each group.
type groupRule struct{}

func (groupRule) validate(s *Schedule) error {
	return s.validateRequests(func(request *Request) error {
		if request.Group < 0 || request.Group > len(s.Groups) {
			return fmt.Errorf("there is no group %d", request.Group)
		}
		return nil
	})
}

func (groupRule) claim(c *claims) {
	if len(c.Groups) == 0 {
		return
	}
	members := make([][]int, len(c.Groups)+1)
	for r := range c.Requests {
		if group := c.Requests[r].Group; group > 0 {
			members[group] = append(members[group], r)
		}
	}
	for _, rivals := range members {
		if rivals != nil {
			c.oneOf(rivals)
		}
	}
}

func (groupRule) referee(plan *planState) referee {
	if len(plan.Groups) == 0 {
		return nil
	}
	return &groupReferee{planState: plan, granted: make([][]int, len(plan.Groups)+1)}
}

type groupReferee struct {
	*planState
	// granted has the granted requests by their Group.
	granted [][]int
}

func (g *groupReferee) add(request int, _ []Use) {
	if group := g.Requests[request].Group; group > 0 {
		g.granted[group] = append(g.granted[group], request)
	}
}

func (g *groupReferee) remove(request int, _ []Use) {
	group := g.Requests[request].Group
	g.granted[group] = slices.DeleteFunc(g.granted[group], func(other int) bool { return other == request })
}

func rivalOf(holder int) Obstacle { return Obstacle{Kind: Rival, Holder: holder, Span: Always} }

// judgeRequest names one rival, which is enough to keep a request out.
func (g *groupReferee) judgeRequest(t *trial) {
	for _, other := range slices.Backward(g.granted[g.Requests[t.request].Group]) {
		if other != t.request {
			t.object(rivalOf(other))
			return
		}
	}
}

// sweep names every pair of rivals.
func (g *groupReferee) sweep(f *faultList) {
	for _, rivals := range g.granted {
		if len(rivals) < 2 {
			continue
		}
		list := make([]holding, len(rivals))
		for i, r := range rivals {
			list[i] = holding{held: Always, request: int32(r)}
		}
		f.pairUp(list, 1, func(_, other *holding) (Obstacle, bool) { return rivalOf(int(other.request)), true })
	}
}
