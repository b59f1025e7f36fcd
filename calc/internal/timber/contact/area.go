package contact

import (
	"math"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// What every contact area has in common, for the kinds that have one of their own.

// Oblique is the clause of pressure at an angle to the grain.
var Oblique = norm.EC5("Gl. (6.16)")

// SupportKey defines how the pressed member is supported.
func SupportKey(table, label string) *input.Key {
	return input.OneOf(table+".lagerung", label,
		input.Choice{Value: "einzel", Label: "Einzelauflager"}, input.Choice{Value: OnSill, Label: "Schwelle"}).Optional("einzel")
}

// OnSill is the choice for a member that is supported along its length.
const OnSill = "schwelle"

// Area is what decides k_c,90.
type Area struct {
	Timber             material.Type
	Length             float64
	IsSill, IsLoadNear bool
}

// longBearing is the length beyond which only the annex keeps the increase for glulam on a single support.
const longBearing = 400

// Factor puts k_c,90 on the sheet, or holds the user's against it.
func (c Area) Factor(s *sheet.Sheet) {
	label := "Querdruckbeiwert"
	factor := 1.0
	source := Clause
	switch {
	case c.IsLoadNear:
		label += " bei ⟨l_1_A⟩\u00a0<\u00a02\u00a0⟨h⟩"
	case c.Timber == material.Softwood && c.IsSill:
		factor = 1.25
	case c.Timber == material.Softwood, c.Timber == material.Glulam && c.IsSill:
		factor = 1.5
	case c.Timber == material.Glulam:
		factor = 1.75
		if c.Length > longBearing {
			source = norm.NA("zu 6.1.5")
		}
	}
	if s.Has("k_c_90") {
		timber.WarnIfAbove(s, "k_c_90", factor, source.String())
	} else {
		s.Lookup(label, "k_c_90", factor, unit.None, source)
	}
}

// Addition is the most that a side adds to a contact's length, for a formula.
func Addition(timber material.Type) (string, norm.Clause) {
	if timber == material.LVL {
		return "15", norm.Clause{Place: "Zuschlag für Furnierschichtholz"}
	}
	return "30", Clause
}

// ObliqueStrength puts f_c,α,d on a sheet that has alpha, k_c,90 and f_c,90,d.
func ObliqueStrength(s *sheet.Sheet) {
	timber.Strength(s, "f_c_0")
	s.Step("Druckfestigkeit unter diesem Winkel", "f_c_alpha_d = f_c_0_d / ((f_c_0_d / (k_c_90 * f_c_90_d)) * sin(alpha)^2 + cos(alpha)^2)", unit.Stress, Oblique)
}

// Slope is a member that rises to the right, with a level seat cut into it from x = 0 to Seat at y = 0.
type Slope struct {
	Depth, Pitch, Seat float64
	Before, After      float64 // how far it is drawn along the grain: before the seat's inner corner, and past its end
	RunsOn             bool    // at the lower end
}

// At is the point at a distance along the grain from the seat's inner corner, and square to it from the lower edge.
func (m Slope) At(along, across float64) trace.Point {
	return draw.Along(draw.Along(trace.Point{}, m.Pitch, along), m.Pitch+90, across-m.Seat*math.Sin(m.Pitch*math.Pi/180))
}

// Draw draws the member with its depth.
func (m Slope) Draw(v *draw.View) {
	sin, cos := math.Sincos(m.Pitch * math.Pi / 180)
	end := m.Seat*cos + m.After
	plumb := m.Seat * sin / cos
	outline := slices.Concat([]trace.Point{{}, draw.P(m.Seat, 0)}, draw.Broken(m.At(end, 0), m.At(end, m.Depth)))
	top := m.At(-m.Before, m.Depth)
	bottom := m.At(-m.Before, 0)
	switch {
	case m.Before <= plumb*sin: // The member ends within the plumb cut.
		outline = append(outline, top, draw.P(0, -m.Before/sin))
	case m.RunsOn:
		outline = append(append(outline, draw.Broken(top, bottom)...), draw.P(0, -plumb))
	default:
		outline = append(outline, top, bottom, draw.P(0, -plumb))
	}
	v.Shape(trace.Body, outline...)
	v.Grain(m.At(end-0.5*m.After, 0.6*m.Depth), m.Pitch, 0.6*min(m.Depth, m.After))
	v.Measure(trace.Aligned, "h", m.Depth, m.At(end, m.Depth), m.At(end, 0))
}
