package schedule

import (
	"cmp"
	"fmt"
)

// An Obstacle is one thing in a request's way.
type Obstacle struct {
	Kind ObstacleKind
	// Resource and Unit say what is taken or closed. Unit is [AllUnits] for a whole pool.
	Resource, Unit int
	// Holder is the other request, or -1.
	Holder int
	// Span is the time of the holder's booking, or of the closure.
	Span Span
	// Row and HolderRow are those of the two parts.
	Row, HolderRow int
	// Excess is set for the kinds Full and OverQuota, whose Span is when the limit would be passed.
	Excess *Excess
	// Through, unless it is 0, is one more than the resource that is in fact taken or closed: a part of Resource,
	// or one that has a part in common with it.
	Through int
	// Wants is set for the kinds TooSmall and Lacking. For Lacking it has only the feature that is missing.
	Wants *Wants
	// Gap is set for the kind TooFar, and for Taken if it takes setup or teardown to make the two overlap.
	Gap *Gap
}

// asError is for programs. Package formats words an obstacle for people.
func (o Obstacle) asError() error {
	if o.Holder == none {
		return fmt.Errorf("it meets an obstacle of kind %d on resource %d; Verify lists them all", o.Kind, o.Resource)
	}
	return fmt.Errorf("it meets an obstacle of kind %d in request %d; Verify lists them all", o.Kind, o.Holder)
}

// isSameFault reports whether two obstacles to one request are about the same limit or the same other request.
func (o Obstacle) isSameFault(other Obstacle) bool {
	switch {
	case o.Kind != other.Kind || o.Resource != other.Resource:
		return false
	case o.Excess != nil:
		return o.Excess.Quota == other.Excess.Quota
	case o.Holder != none || o.Gap != nil:
		return o.Holder == other.Holder
	}
	return o == other
}

// compareLimits puts the limits that are passed behind all else, in the order of their resources.
func compareLimits(a, b Obstacle) int {
	switch {
	case a.Excess != nil && b.Excess != nil:
		return cmp.Or(cmp.Compare(a.Resource, b.Resource), cmp.Compare(a.Excess.Quota, b.Excess.Quota))
	case a.Excess != nil:
		return 1
	case b.Excess != nil:
		return -1
	}
	return 0
}

// isSameExcess reports whether two obstacles pass the same limit at the same time.
func (o Obstacle) isSameExcess(other Obstacle) bool {
	return o.Kind == other.Kind && o.Resource == other.Resource && o.Span == other.Span && o.Excess.Quota == other.Excess.Quota
}

// A Gap is the time between two spans, which is too short.
type Gap struct {
	// Seconds is below zero if they overlap.
	Seconds       int64
	HolderIsFirst bool
	// From and To are the sites of the first and the second, as in [Part].
	From, To int
	// Teardown is what the first needs after it, and Setup what the second needs before.
	Teardown, Setup int64
}

// An Excess says by how much a request would pass a limit, and who else counts towards it.
type Excess struct {
	// Quota is an index in Resource.Quotas, or -1 for the resource's units.
	Quota int
	// Used is what the other requests take, and Wanted what this one does.
	Used, Wanted int64
	// Holders lists the first few of the others, and More counts the rest.
	Holders []Holder
	More    int

	// unnamed is the ledger that knows the holders, until they are listed. Most obstacles are never shown.
	unnamed *ledger
}

func (l *ledger) excessOf(limit int, used, wanted int64) Excess {
	return Excess{Quota: limit, Used: used, Wanted: wanted, unnamed: l}
}

// A Holder is a request that has a share of something, by the part from one row.
type Holder struct{ Request, Row int }

// AllUnits stands for a whole pool.
const AllUnits = -1

// An ObstacleKind says what kind of thing is in the way.
type ObstacleKind int

// The kinds of obstacle.
const (
	Taken     ObstacleKind = iota // the holder has the resource
	Closed                        // the resource is unavailable
	Rival                         // the holder is of the same group
	Doubled                       // the request is granted in more than one way
	Full                          // a large or Bulk pool has too few units left
	OverQuota                     // a quota of the resource has too little left
	Repeated                      // a choice has given the request one unit twice at once
	Barred                        // the request is granted, though it is skipped or pinned as never
	TooSmall                      // the resource has too few seats
	Lacking                       // the resource is without a feature
	TooFar                        // the resource cannot get to or from the holder in time; with no holder, between the request's own parts
	Alone                         // the request is granted, but the holder, which is of its bundle, is not
	Misplaced                     // the request is held to another place by [OnlyAt]
	Waiting                       // the request follows the holder by [After], and the holder is not granted
	TooEarly                      // the request follows the holder, and would start before that has ended
	TooLate                       // the holder follows the request, and would start before that has ended
	Untied                        // needs of the request that make one choice by [SameChoice] have made different ones
)
