package membertest

// Reaction is a characteristic force that a support hands on.
type Reaction struct {
	Support, Category, Variant string
	Force                      float64
}

// Reactions lists the force of each load in each field at each support.
func (m Member) Reactions() (all []Reaction) {
	for _, load := range m.AllLoads() {
		for _, part := range m.byField(load) {
			for i, force := range m.bar().solve(part).reactions {
				all = append(all, Reaction{SupportName(i), load.Category, load.Variant, force})
			}
		}
	}
	return all
}

// Resultant gives the force of a load in kN, and its clockwise moment about A in kNm. A uniform load must come from AllLoads.
func (l Load) Resultant() (force, moment float64) {
	from, to := l.From/1000, l.To/1000
	switch l.Shape {
	case Couple:
		return 0, l.Size
	case Point:
		return l.Size, l.Size * from
	}
	// A trapezium is two triangles, each with its centre a third from its high end.
	first, second := l.Size*(to-from)/2, l.EndSize*(to-from)/2
	return first + second, first*(2*from+to)/3 + second*(from+2*to)/3
}
