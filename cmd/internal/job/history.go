package job

import "slices"

// step makes an edit's state the current one. What had been undone can no longer be redone.
func (d *Document) step(next state) {
	d.past = append(d.past, d.now)
	if excess := len(d.past) - d.UndoLimit; excess > 0 {
		d.past = slices.Delete(d.past, 0, excess)
	}
	d.undone = nil
	d.moveTo(next)
}

// Undo takes back the last step, and reports whether there was one. The plan from before it comes back with no search.
func (d *Document) Undo() bool {
	if len(d.past) == 0 {
		return false
	}
	d.undone = append(d.undone, d.now)
	d.moveTo(pop(&d.past))
	return true
}

// Redo takes the last undone step again, and reports whether there was one.
func (d *Document) Redo() bool {
	if len(d.undone) == 0 {
		return false
	}
	d.past = append(d.past, d.now)
	d.moveTo(pop(&d.undone))
	return true
}

func (d *Document) moveTo(next state) {
	d.now = next
	d.trial = nil // it was worked out from the state before
}

func pop(states *[]state) state {
	last := len(*states) - 1
	top := (*states)[last]
	*states = slices.Delete(*states, last, last+1)
	return top
}
