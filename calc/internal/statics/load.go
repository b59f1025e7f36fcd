package statics

// Shape is how a load acts.
type Shape int

// The shapes of a load.
const (
	Line    Shape = iota // across the bar, varying linearly from From to To
	Point                // across the bar at From
	Couple               // a clockwise moment at From
	Tension              // an axial force in the whole bar
)

// Load is a load on a bar.
type Load struct {
	Shape         Shape
	From, To      float64
	Size, EndSize float64 // EndSize is that of a line load at To
	Lean          float64 // the part that acts down along the bar, for each unit across it
}

// Uniform is a line load of one size.
func Uniform(size, from, to float64) Load {
	return Load{Shape: Line, From: from, To: to, Size: size, EndSize: size}
}

// Force is a point load.
func Force(size, x float64) Load { return Load{Shape: Point, From: x, To: x, Size: size} }

// Times is the load multiplied.
func (l Load) Times(factor float64) Load {
	l.Size *= factor
	l.EndSize *= factor
	return l
}

// SizeAt is the size of a line load at a place within it.
func (l Load) SizeAt(x float64) float64 {
	return l.Size + (l.EndSize-l.Size)*(x-l.From)/(l.To-l.From)
}

// Between gives the part of a line load between two places, and reports whether there is one.
func (l Load) Between(from, to float64) (Load, bool) {
	part := l
	part.From, part.To = max(l.From, from), min(l.To, to)
	part.Size, part.EndSize = l.SizeAt(part.From), l.SizeAt(part.To)
	return part, part.From < part.To
}

// Within gives the part of a load that lies in one field. A point load on a support belongs to the field on its right.
func (l Load) Within(fields []Field, field int) (Load, bool) {
	if l.Shape == Line {
		return l.Between(fields[field].From, fields[field].To)
	}
	return l, l.Shape != Tension && FieldAt(fields, After(l.From)) == field
}

// resultant gives the force left of a cut, in kN, and its moment about the cut, in kNmm. A couple has neither.
func (l *Load) resultant(at Cut) (force, moment float64) {
	switch {
	case !at.isPast(l.From) || l.Shape == Couple:
		return 0, 0
	case l.Shape == Point:
		return l.Size, l.Size * (at.X - l.From)
	}
	end := min(at.X, l.To)
	length, endSize := end-l.From, l.SizeAt(end)
	force = (l.Size + endSize) / 2 * length / 1000
	return force, force*(at.X-(l.From+end)/2) - (endSize-l.Size)*length*length/12000
}

// couple gives the applied moment left of a cut, in kNmm.
func (l *Load) couple(at Cut) float64 {
	if l.Shape == Couple && at.isPast(l.From) {
		return 1000 * l.Size
	}
	return 0
}

// integrals gives the first and the second integral, from the left up to x, of what the load takes from the moment.
func (l *Load) integrals(x float64) (first, second float64) {
	a := max(0, x-l.From)
	switch l.Shape {
	case Point:
		return l.Size * a * a / 2, l.Size * a * a * a / 6
	case Couple:
		return -1000 * l.Size * a, -1000 * l.Size * a * a / 2
	}
	e, slope := max(0, x-l.To), (l.EndSize-l.Size)/(l.To-l.From)
	a3, e3 := a*a*a, e*e*e
	first = (l.Size*a3-l.EndSize*e3)/6 + slope*(a3*a-e3*e)/24
	second = (l.Size*a3*a-l.EndSize*e3*e)/24 + slope*(a3*a*a-e3*e*e)/120
	return first / 1000, second / 1000
}

// Total is the whole force of a load, in kN.
func (l Load) Total() float64 {
	force, _ := l.resultant(After(max(l.From, l.To)))
	return force
}
