package solve

import "fmt"

// A ClashError reports two chosen objects that share a constraint.
type ClashError struct {
	Constraint    int
	First, Second int
}

func (e *ClashError) Error() string {
	return fmt.Sprintf("objects %d and %d are both chosen, but share constraint %d", e.First, e.Second, e.Constraint)
}

// Verify checks chosen against the model's own constraints and returns its
// weight. A broken constraint gives a [*ClashError]. It shares no code with
// the search, and [Solve] runs it on every result.
func Verify(m *Model, chosen []int) (Decimal, error) {
	isChosen := make([]bool, m.NumObjects())
	total := Decimal{Scale: m.Scale()}
	for _, object := range chosen {
		if object < 0 || object >= len(isChosen) {
			return Decimal{}, fmt.Errorf("object %d is chosen, but the model has %d objects", object, len(isChosen))
		}
		if isChosen[object] {
			return Decimal{}, fmt.Errorf("object %d is chosen twice", object)
		}
		isChosen[object] = true
		total.Units += m.Weight(object).Units
	}
	for c := range m.NumConstraints() {
		holder := -1
		for _, member := range m.Constraint(c) {
			if !isChosen[member] {
				continue
			}
			if holder >= 0 {
				return Decimal{}, &ClashError{Constraint: c, First: holder, Second: int(member)}
			}
			holder = int(member)
		}
	}
	return total, nil
}
