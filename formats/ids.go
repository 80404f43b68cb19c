package formats

import "github.com/packsheet/packsheet/formats/internal/text/value"

// MatchIDs returns the problem's own spelling of each id that names a request or, if there is no schedule, an object.
// An exact match comes first. Failing that, case and spacing do not count, as in a sheet.
func (p *Problem) MatchIDs(ids ...string) map[string]string {
	spellings := map[string]string{}
	for id, request := range p.requestsNamed(ids) {
		spellings[id] = p.requestID(request)
	}
	return spellings
}

// requestsNamed returns the index of the request that each id names. It leaves out the ids that name none.
func (p *Problem) requestsNamed(ids []string) map[string]int {
	found := map[string]int{}
	asTyped := func(id string) string { return id }
	for _, keyOf := range []func(string) string{asTyped, value.Key} {
		sought := map[string][]string{}
		for _, id := range ids {
			if _, isFound := found[id]; !isFound {
				sought[keyOf(id)] = append(sought[keyOf(id)], id)
			}
		}
		for request := 0; request < p.countRequests() && len(sought) > 0; request++ {
			key := keyOf(p.requestID(request))
			for _, id := range sought[key] {
				found[id] = request
			}
			delete(sought, key)
		}
	}
	return found
}

// countRequests returns how many outcomes a plan has. In a bare model, each object is a request.
func (p *Problem) countRequests() int {
	if p.isSchedule() {
		return len(p.Schedule.Requests)
	}
	return p.Model.NumObjects()
}

func (p *Problem) requestID(request int) string {
	if p.isSchedule() {
		return p.Schedule.Requests[request].ID
	}
	return p.ID(request)
}
