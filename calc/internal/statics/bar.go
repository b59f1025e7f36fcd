// Package statics solves a straight elastic bar on rigid supports. It knows no material and no design rule.
//
// Places are in mm along the bar, forces in kN, line loads in kN/m, moments in kNm and deflections in mm.
// Loads and deflections count downwards, sagging moments and tension as positive.
package statics

// Bar is a bar over one or more spans, with or without overhangs.
type Bar struct {
	Supports   []float64 // at least two, ascending
	Start, End float64   // of the bar; beyond the outer supports it overhangs
	Bending    float64   // E I in Nmm²
	Shear      float64   // G A_s in N; +Inf leaves the shear strain out
	Pitch      float64   // in degrees, rising to the right
	Held       int       // the support that holds the bar both ways; the others give vertical forces only
}

// SupportName is the letter of a support, counted from 0.
func SupportName(support int) string { return string(rune('A' + support)) }

// Field is a span or an overhang.
type Field struct {
	From, To    float64
	Left, Right int // the supports at its ends, or Free
}

// Free stands for the tip of an overhang.
const Free = -1

// Length is that of the field.
func (f Field) Length() float64 { return f.To - f.From }

// IsOverhang reports whether one end is free.
func (f Field) IsOverhang() bool { return f.Left == Free || f.Right == Free }

// Fields lists spans and overhangs from left to right.
func (b *Bar) Fields() (fields []Field) {
	last := len(b.Supports) - 1
	if b.Start < b.Supports[0] {
		fields = append(fields, Field{b.Start, b.Supports[0], Free, 0})
	}
	for i := range last {
		fields = append(fields, Field{b.Supports[i], b.Supports[i+1], i, i + 1})
	}
	if b.End > b.Supports[last] {
		fields = append(fields, Field{b.Supports[last], b.End, last, Free})
	}
	return fields
}

// Cut is a section just beside a place, since forces jump at supports and point loads.
type Cut struct {
	X       float64
	IsAfter bool // to the right of X
}

// Before is the cut just left of x.
func Before(x float64) Cut { return Cut{X: x} }

// After is the cut just right of x.
func After(x float64) Cut { return Cut{X: x, IsAfter: true} }

// isPast reports whether a place lies left of the cut.
func (c Cut) isPast(x float64) bool { return x < c.X || x == c.X && c.IsAfter }

// FieldAt gives the index of the field that a cut lies in. A cut beyond the bar belongs to the outer field.
func FieldAt(fields []Field, at Cut) int {
	for i, f := range fields[:len(fields)-1] {
		if !at.isPast(f.To) {
			return i
		}
	}
	return len(fields) - 1
}

// ShearFlexibility is 6 EI/(G A_s) in mm², by which shear strain enters the three-moment equation.
func (b *Bar) ShearFlexibility() float64 { return 6 * b.Bending / b.Shear }
