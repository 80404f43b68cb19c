package graph

// A Subset of the numbers below n, with constant-time changes and a list of its members.
type Subset struct {
	Members []int32
	place   []int32 // one more than the index in Members; 0 for the rest
}

// NewSubset returns an empty subset that never allocates again.
func NewSubset(n int) Subset { return Subset{make([]int32, 0, n), make([]int32, n)} }

// Has reports whether v is a member.
func (s *Subset) Has(v int32) bool { return s.place[v] != 0 }

// Add inserts v, which must not be a member.
func (s *Subset) Add(v int32) {
	s.Members = append(s.Members, v)
	s.place[v] = int32(len(s.Members))
}

// Remove deletes v, which must be a member.
func (s *Subset) Remove(v int32) {
	last := s.Members[len(s.Members)-1]
	s.Members[s.place[v]-1], s.place[last] = last, s.place[v]
	s.Members, s.place[v] = s.Members[:len(s.Members)-1], 0
}
