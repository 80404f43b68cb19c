package schedule

import "slices"

// bundleRule grants the requests of a bundle together or not at all.
type bundleRule struct{}

func (bundleRule) validate(*Schedule) error { return nil } // any number may name a bundle

func (bundleRule) claim(c *claims) {
	for _, members := range c.bundles() {
		c.together(members)
	}
}

func (bundleRule) referee(plan *planState) referee {
	bundles := plan.bundles()
	if len(bundles) == 0 {
		return nil
	}
	return bundleReferee{planState: plan, members: bundles}
}

// bundles lists the requests of each bundle.
func (s *Schedule) bundles() map[int][]int {
	members := map[int][]int{}
	for r := range s.Requests {
		if bundle := s.Requests[r].Bundle; bundle != 0 {
			members[bundle] = append(members[bundle], r)
		}
	}
	return members
}

type bundleReferee struct {
	*planState
	members map[int][]int
}

func (b bundleReferee) partnersOf(request int) []int { return b.members[b.Requests[request].Bundle] }

// sweep finds the requests that are granted without all of their bundle.
func (b bundleReferee) sweep(f *faultList) {
	for _, members := range b.members {
		missing := slices.IndexFunc(members, func(r int) bool { return !b.placements[r].Granted })
		for _, r := range members {
			if missing >= 0 && b.placements[r].Granted {
				f.note(r, Obstacle{Kind: Alone, Holder: members[missing]})
			}
		}
	}
}
