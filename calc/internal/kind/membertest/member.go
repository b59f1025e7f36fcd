// Package membertest verifies a member a second time, for the tests to compare with.
//
// It shares no code with the program. It is slow on purpose: it tries every pattern of every combination
// at closely spaced places, so that a reader can see that it is right.
//
// A member is plain data (member.go) that writes its own input (input.go) and can be drawn at random (draw.go).
// bar.go and directions.go are the mechanics, combinations.go the factors, resistance.go and section.go the timber,
// and checks.go puts them together, with fire.go and seats.go.
package membertest

import "slices"

// Member is a beam or a rafter in the units of bare inputs. The zero value of a field is the input's default.
type Member struct {
	Timber            Timber
	ServiceClass      int
	B, H              float64
	Spans             []float64
	LeftArm, RightArm float64  // the overhangs
	HeldAbove         *float64 // the spacing of the upper edge's restraints
	HeldBelow         *float64
	BearingLength     float64
	Anchorage         float64
	ConcentratedLoad  *float64 // replaces the Q_k of the categories
	Divisors          []float64
	OmitsSelfWeight   bool
	OmitsShearStrain  bool
	ReducesShear      bool
	IsLowland         bool
	Spacing           float64
	Turn              float64 // of a purlin's section
	Pitch             float64 // makes it a rafter, whose places are on plan
	Fixed             int     // the rafter's support that is held both ways
	SeatDepth         float64
	Fire              Fire
	Loads             []Load
}

// IsRafter reports whether the member slopes.
func (m Member) IsRafter() bool { return m.Pitch > 0 }

// Shape says how a load lies on the member.
type Shape int

// The shapes of a load.
const (
	Uniform Shape = iota // over the whole member
	Stretch              // from From to To, varying from Size to EndSize
	Point                // at From
	Couple               // a clockwise moment at From
	Axial                // a tension from end to end
)

// Load is one entry of the actions.
type Load struct {
	Category, Variant string
	IsRemovable       bool
	IsPerArea         bool // a line load that is multiplied by the spacing
	Direction         string
	Shape             Shape
	Size, EndSize     float64
	From, To          float64
}

// field is a span or an overhang.
type field struct {
	from, to float64
	nextSpan float64 // the length of the span beside an overhang; 0 in a span
}

func (f field) length() float64 { return f.to - f.from }

func (f field) isOverhang() bool { return f.nextSpan > 0 }

// Supports gives the places of A, B, C and so on.
func (m Member) Supports() []float64 {
	places := []float64{0}
	for i, span := range m.Spans {
		places = append(places, places[i]+span)
	}
	return places
}

// SupportName gives the letter of a support.
func SupportName(index int) string { return string(rune('A' + index)) }

func (m Member) lastSupport() float64 { return m.Supports()[len(m.Spans)] }

// Ends gives the places of both ends.
func (m Member) Ends() (left, right float64) { return 0 - m.LeftArm, m.lastSupport() + m.RightArm }

func (m Member) fields() (fields []field) {
	supports := m.Supports()
	left, right := m.Ends()
	if m.LeftArm > 0 {
		fields = append(fields, field{from: left, nextSpan: m.Spans[0]})
	}
	for i := range m.Spans {
		fields = append(fields, field{from: supports[i], to: supports[i+1]})
	}
	if m.RightArm > 0 {
		fields = append(fields, field{from: m.lastSupport(), to: right, nextSpan: m.Spans[len(m.Spans)-1]})
	}
	return fields
}

// Mirrored gives the member as it is seen from the other side.
func (m Member) Mirrored() Member {
	length := m.lastSupport()
	m.Spans = slices.Clone(m.Spans)
	slices.Reverse(m.Spans)
	m.LeftArm, m.RightArm = m.RightArm, m.LeftArm
	m.Loads = slices.Clone(m.Loads)
	for i := range m.Loads {
		load := &m.Loads[i]
		switch load.Shape {
		case Stretch:
			load.From, load.To = length-load.To, length-load.From
			load.Size, load.EndSize = load.EndSize, load.Size
		case Point:
			load.From = length - load.From
		case Couple:
			load.From = length - load.From
			load.Size = -load.Size
		}
	}
	return m
}

// AllLoads gives the loads with the self-weight, and each uniform one as a stretch from end to end.
func (m Member) AllLoads() []Load {
	loads := slices.Clone(m.Loads)
	if !m.OmitsSelfWeight {
		loads = append(loads, Load{Category: Permanent, Size: m.Timber.Density * 10 * m.B * m.H * 1e-9})
	}
	for i, load := range loads {
		loads[i] = m.spread(load)
	}
	return loads
}

func (m Member) spread(load Load) Load {
	if load.Shape == Uniform {
		load.Shape = Stretch
		load.From, load.To = m.Ends()
		load.EndSize = load.Size
	}
	return load
}

// sizeAt gives the ordinate of a stretch.
func (l Load) sizeAt(x float64) float64 {
	return l.Size + (l.EndSize-l.Size)*(x-l.From)/(l.To-l.From)
}

// byField cuts a load at the supports.
func (m Member) byField(load Load) (pieces []Load) {
	if load.Shape != Stretch {
		return []Load{load}
	}
	for _, f := range m.fields() {
		piece := load
		piece.From, piece.To = max(load.From, f.from), min(load.To, f.to)
		if piece.From < piece.To {
			piece.Size, piece.EndSize = load.sizeAt(piece.From), load.sizeAt(piece.To)
			pieces = append(pieces, piece)
		}
	}
	return pieces
}
