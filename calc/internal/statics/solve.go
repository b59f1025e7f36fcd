package statics

// Solution is a bar under its loads.
type Solution struct {
	bar       *Bar
	fields    []Field
	states    []state   // by field
	moments   []float64 // at the supports, in kNmm
	reactions []float64 // across the bar
	tension   float64
}

// state is a field with its loads, and what holds at its left end.
type state struct {
	loads    []Load
	shear    float64 // in kN, before any load that stands there
	moment   float64 // in kNmm
	rotation float64 // of the section, clockwise, times EI, in kNmm²
	sag      float64 // times EI, in kNmm³
}

// Solve works out the support moments by the three-moment equation, and from them all else.
func (b *Bar) Solve(loads ...Load) *Solution {
	s := &Solution{bar: b, fields: b.Fields(), moments: make([]float64, len(b.Supports)), reactions: make([]float64, len(b.Supports))}
	s.states = make([]state, len(s.fields))
	for _, load := range loads {
		if load.Shape == Tension {
			s.tension += load.Size
		}
		for i := range s.fields {
			if part, ok := load.Within(s.fields, i); ok {
				s.states[i].loads = append(s.states[i].loads, part)
			}
		}
	}
	s.solveSupportMoments()
	s.balance()
	s.bend()
	return s
}

// leftOf adds up the field's loads left of a cut: their force, its moment about the cut, and the couples.
func (st *state) leftOf(at Cut) (force, moment, couple float64) {
	for i := range st.loads {
		f, m := st.loads[i].resultant(at)
		force += f
		moment += m
		couple += st.loads[i].couple(at)
	}
	return force, moment, couple
}

func (st *state) integrals(x float64) (first, second float64) {
	for i := range st.loads {
		one, two := st.loads[i].integrals(x)
		first += one
		second += two
	}
	return first, second
}

// loadTerms gives 6 EI times the end rotations of a span that is simply supported.
func (s *Solution) loadTerms(field int) (left, right float64) {
	st, end, length := &s.states[field], s.fields[field].To, s.fields[field].Length()
	_, moment, couple := st.leftOf(After(end))
	first, second := st.integrals(end)
	fromShear := s.bar.ShearFlexibility() * couple / length
	left = (moment-couple)*length - 6*second/length + fromShear
	right = 2*(moment-couple)*length - 6*first + 6*second/length - fromShear
	return left, right
}

// coefficients gives 6 EI times the rotations at the near and the far end of a span under a unit moment at one end.
func (s *Solution) coefficients(field int) (near, far float64) {
	length := s.fields[field].Length()
	fromShear := s.bar.ShearFlexibility() / length
	return 2*length + fromShear, length - fromShear
}

func (s *Solution) solveSupportMoments() {
	firstSpan := 0
	for i, f := range s.fields {
		force, moment, couple := s.states[i].leftOf(After(f.To))
		if f.Left == Free {
			s.moments[f.Right] = couple - moment
			firstSpan = 1
		}
		if f.Right == Free {
			s.moments[f.Left] = moment - couple - force*f.Length()
		}
	}
	// Each equation ties three neighbours, so one sweep forwards and one backwards solve them all.
	last := len(s.moments) - 1
	carried := make([]float64, last) // a support's moment falls by this share of the next one
	for i := 1; i < last; i++ {
		before, after := firstSpan+i-1, firstSpan+i
		nearBefore, farBefore := s.coefficients(before)
		nearAfter, farAfter := s.coefficients(after)
		_, rightTerm := s.loadTerms(before)
		leftTerm, _ := s.loadTerms(after)
		pivot := nearBefore + nearAfter - farBefore*carried[i-1]
		carried[i] = farAfter / pivot
		s.moments[i] = -(rightTerm + leftTerm + farBefore*s.moments[i-1]) / pivot
	}
	for i := last - 1; i > 0; i-- {
		s.moments[i] -= carried[i] * s.moments[i+1]
	}
}

// balance gives each field its end forces, and the supports their reactions.
func (s *Solution) balance() {
	for i, f := range s.fields {
		st := &s.states[i]
		force, moment, couple := st.leftOf(After(f.To))
		switch {
		case f.Left == Free:
			s.reactions[f.Right] += force
		case f.Right == Free:
			st.shear, st.moment = force, s.moments[f.Left]
			s.reactions[f.Left] += force
		default:
			st.moment = s.moments[f.Left]
			turning := moment - couple + s.moments[f.Right] - st.moment
			st.shear = turning / f.Length()
			s.reactions[f.Left] += st.shear
			s.reactions[f.Right] += (force*f.Length() - turning) / f.Length()
		}
	}
}

// bend gives each field the rotation and the sag at its left end with which it meets its supports.
func (s *Solution) bend() {
	for i, f := range s.fields {
		st := &s.states[i]
		if f.Right == Free {
			st.rotation = s.endRotation(i - 1)
		} else if f.Left != Free {
			st.rotation = -s.sagOf(i, f.To) / f.Length()
		}
	}
	if f := s.fields[0]; f.Left == Free {
		s.states[0].rotation = s.states[1].rotation - s.endRotation(0)
		s.states[0].sag = -s.sagOf(0, f.To)
	}
}

func (s *Solution) endRotation(field int) float64 {
	st, length := &s.states[field], s.fields[field].Length()
	first, _ := st.integrals(s.fields[field].To)
	return st.rotation - st.moment*length - st.shear*length*length/2 + first
}

// sagOf is EI times the deflection at a place in a field.
func (s *Solution) sagOf(field int, x float64) float64 {
	st, run := &s.states[field], x-s.fields[field].From
	_, moment, _ := st.leftOf(After(x))
	_, second := st.integrals(x)
	bending := st.sag + run*(st.rotation-run*(st.moment/2+run*st.shear/6)) + second
	return bending + (st.shear*run-moment)*s.bar.ShearFlexibility()/6
}
