package report

// The reader gives these warnings of the plan in a file. They stop being true once another plan is the earlier one.
const (
	KeepHasNoEffect = "--keep has no effect, since the file holds no earlier plan; solve an annotated copy"
	// Stranded is followed by a count.
	Stranded = "requests marked Chosen that a pin, a closure or an edit now keeps from their place: "
)
