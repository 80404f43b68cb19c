package job

import (
	"slices"

	"github.com/packsheet/packsheet/formats"
)

// A Document is a file with everything that a planner has said about it, and its last plan.
// An edit only notes what has changed: the file is read, and the plan made, when they are asked for.
// It is not safe for concurrent use.
type Document struct {
	// UndoLimit is how many steps can be undone. Each of them may hold a reading and a plan in memory.
	UndoLimit int

	now state
	// past and undone are the states that Undo and Redo lead to, the nearest last.
	past, undone []state
	// trial is the state that the latest price has worked out, until the document changes.
	trial *state
}

// A Search is [Solve] with a caller's own limits, progress and way to stop.
type Search func(*formats.Problem, Options) (*formats.Plan, error)

// NewDocument returns the document of a file, with no pins beyond those in the options and with no plan.
func NewDocument(file File, options Options) *Document {
	return &Document{now: firstState(file, options)}
}

// Clone returns a document that can be edited, and thrown away, without a change to this one.
func (d *Document) Clone() *Document {
	copied := *d
	copied.past = slices.Clone(d.past)
	copied.undone = slices.Clone(d.undone)
	return &copied
}

// Options returns the answers, the rules and the settings of the search. Their lists and maps must not be changed in place.
func (d *Document) Options() Options { return d.now.options }

// SetOptions replaces the options, as one step. The pins and the last plan are carried over to the new rules.
func (d *Document) SetOptions(options Options) {
	d.step(d.now.withOptions(options))
}

// Problem returns what has to be solved: the file as read, with the pins, and with the plan before the last edit as its earlier one.
func (d *Document) Problem() (*formats.Problem, error) { return d.now.problem() }

// Plan returns the last plan, or nil. It is not current if the document has been edited since.
func (d *Document) Plan() (plan *formats.Plan, isCurrent bool) {
	return d.now.plan, d.now.isPlanCurrent
}

// Solve returns the current plan, and searches for it if there is none. That is no step of its own: it is undone with the edit before it.
func (d *Document) Solve(search Search) (*formats.Plan, error) {
	if d.now.isPlanCurrent {
		return d.now.plan, nil
	}
	problem, err := d.now.problem()
	if err != nil {
		return nil, err
	}
	plan, err := search(problem, d.now.options)
	if err != nil {
		return nil, err
	}
	d.now = d.now.withPlan(plan)
	return plan, nil
}

// Check takes every request as granted, whatever any plan says, and finds the clashes.
// If the file has decisions of its own it warns of that, and ends the warning with the advice.
func (d *Document) Check(advice string) (*formats.Plan, error) {
	problem, err := d.now.steered(nil)
	if err != nil {
		return nil, err
	}
	checked := problem.Check()
	if hasDecisions(problem) {
		checked.Warnings = append(checked.Warnings, formats.Noticef("every row is checked, whatever its Decision%s", advice))
	}
	return checked, nil
}
