package schedule

// marks is a set of small numbers that is emptied at no cost.
type marks struct {
	// rounds has the round in which each number was last added.
	rounds []int
	round  int
}

// clear empties the set, which is for the numbers below size.
func (m *marks) clear(size int) {
	m.round++
	if m.rounds == nil {
		m.rounds = make([]int, size)
	}
}

// add reports whether the number is new.
func (m *marks) add(number int) (isNew bool) {
	isNew = !m.has(number)
	m.rounds[number] = m.round
	return isNew
}

func (m *marks) has(number int) bool { return m.rounds[number] == m.round }
