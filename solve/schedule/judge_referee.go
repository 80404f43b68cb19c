package schedule

// A referee judges one rule in one plan. It implements those of the interfaces below that the rule needs.
type referee any

// A useReferee objects to single uses.
type useReferee interface {
	grounds() grounds
	// judgeUse passes each obstacle to t.object, for as long as that returns true.
	judgeUse(t *trial)
}

// A requestReferee objects to a request in whichever way it is granted.
type requestReferee interface {
	judgeRequest(t *trial)
}

// A bookkeeper keeps an index of its own over the granted uses.
type bookkeeper interface {
	add(request int, uses []Use)
	remove(request int, uses []Use)
}

// A sweeper finds the faults of a whole plan in one pass. It is then not asked about each granted use or request.
type sweeper interface {
	sweep(f *faultList)
}

// A spacer knows how far a use has to move to be clear of an obstacle that it raised. Without one, the
// use's own spans have to leave the obstacle's span. Zero means that it cannot tell.
type spacer interface {
	distance(t *trial, o Obstacle, d direction) int64
}

// A matchmaker knows which requests go ahead only together. It returns nil for one that stands alone.
type matchmaker interface {
	partnersOf(request int) []int
}

// A linker knows the requests in which what one need may have depends on another, though they share no resource.
type linker interface {
	linksNeedsOf(request int) bool
}

// A planReferee judges what no single request is to blame for.
type planReferee interface {
	// isShort reports whether the plan falls short of a lower limit.
	isShort() bool
	// penalty returns what the plan costs under the rule.
	penalty() int64
}

// grounds say what a referee's objections depend on.
type grounds int

const (
	// ofPlace objections hold whoever else is granted, and for any request that asks for the same: a room is closed.
	ofPlace grounds = iota
	// ofThisRequest objections hold for this very request, on any resource.
	ofThisRequest
	// ofHolders objections would go if nobody else had the resource, and hold for any request that asks for the same.
	ofHolders
)

// A trial is one question to the referees, and their answers.
type trial struct {
	request int
	Use
	part *Part
	// beside has the uses that would be granted with this one: the request's others, and perhaps its partners'.
	beside []requestUse
	// isGranted is set if the use and those beside it are in the plan already.
	isGranted bool

	found []Obstacle
	most  int
	// objector is the referee that was asked last.
	objector useReferee
	// excesses is the memory for those of found.
	excesses []Excess
}

// A requestUse is a use with its request.
type requestUse struct {
	request int
	Use
}

// object notes an obstacle, and reports whether more are wanted.
func (t *trial) object(o Obstacle) bool {
	t.found = append(t.found, o)
	return t.wantsMore()
}

func (t *trial) wantsMore() bool { return len(t.found) < t.most }

// obstacle returns an obstacle about the whole of the use's resource, with no holder.
func (t *trial) obstacle(kind ObstacleKind, when Span) Obstacle {
	return Obstacle{Kind: kind, Resource: t.Resource, Unit: AllUnits, Holder: none, Span: when, Row: t.part.Row}
}
