package table

// The headers of the columns that an annotated copy gains.
const (
	DecisionHeader  = "Decision"
	ReasonHeader    = "Reason"
	ConflictsHeader = "Conflicts with"
	AssignedHeader  = "Assigned"
	StartHeader     = "Planned start"
	NearestHeader   = "Nearest free"
	PinHeader       = "Pin"
)
