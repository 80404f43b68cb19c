package schedule

import (
	"slices"
	"strings"
)

// wantsRule gives a need only a resource with the seats and the features that it wants. See [Wants].
type wantsRule struct{}

func (wantsRule) validate(*Schedule) error { return nil } // any seats and any features make sense

func (wantsRule) claim(c *claims) {
	if c.hasWants() {
		c.allowOnly(func(request int, u Use) bool { return c.Resources[u.Resource].suits(c.needOf(request, u)) })
	}
}

func (wantsRule) referee(plan *planState) referee {
	if !plan.hasWants() {
		return nil
	}
	return wantsReferee{plan}
}

func (s *Schedule) hasWants() bool {
	for r := range s.Requests {
		for p := range s.Requests[r].Parts {
			if slices.ContainsFunc(s.Requests[r].Parts[p].Needs, func(need Need) bool { return need.Wants != nil }) {
				return true
			}
		}
	}
	return false
}

func (r *Resource) suits(need Need) bool {
	_, lacks := r.firstLacking(need)
	return !lacks && !r.isTooSmall(need)
}

// isTooSmall reports whether a resource has fewer seats than a need wants.
func (r *Resource) isTooSmall(need Need) bool {
	return need.Wants != nil && r.Seats > 0 && r.Seats < need.Wants.Seats
}

// firstLacking returns the first feature that a need wants and a resource does not have.
func (r *Resource) firstLacking(need Need) (feature string, lacks bool) {
	if need.Wants == nil {
		return "", false
	}
	for _, wanted := range need.Wants.Features {
		if !slices.ContainsFunc(r.Features, func(own string) bool { return strings.EqualFold(own, wanted) }) {
			return wanted, true
		}
	}
	return "", false
}

type wantsReferee struct{ *planState }

func (wantsReferee) grounds() grounds { return ofPlace }

func (w wantsReferee) judgeUse(t *trial) {
	resource, need := &w.Resources[t.Resource], t.part.Needs[t.Need]
	if resource.isTooSmall(need) {
		o := t.obstacle(TooSmall, Always)
		o.Wants = need.Wants
		t.object(o)
	} else if feature, lacks := resource.firstLacking(need); lacks {
		o := t.obstacle(Lacking, Always)
		o.Wants = &Wants{Features: []string{feature}}
		t.object(o)
	}
}
