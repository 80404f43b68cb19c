package graph

// Components returns the groups of objects that conflict only among themselves, each ascending.
func (p *Packing) Components() [][]int32 {
	parent := make([]int32, p.Len())
	for v := range parent {
		parent[v] = int32(v)
	}
	find := func(v int32) int32 {
		for parent[v] != v {
			parent[v] = parent[parent[v]]
			v = parent[v]
		}
		return v
	}
	for c := range p.Sets.Len() {
		if members := p.Sets.At(c); len(members) > 1 {
			root := find(members[0])
			for _, v := range members[1:] {
				other := find(v)
				parent[max(root, other)] = min(root, other)
				root = min(root, other)
			}
		}
	}
	var groups [][]int32
	groupOf := make([]int32, p.Len())
	for v := range int32(p.Len()) {
		root := find(v)
		if root == v {
			groupOf[v], groups = int32(len(groups)), append(groups, nil)
		}
		groups[groupOf[root]] = append(groups[groupOf[root]], v)
	}
	return groups
}
