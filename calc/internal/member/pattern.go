package member

import (
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/trace"
)

// pattern draws the loads of a state field by field.
func (d *loaded) pattern() trace.Sketch {
	v := draw.NewView("")
	d.drawState(v, d.isBrief, true)
	return draw.Schematic(v)
}

// patternWithMoments adds the support moments.
func (d *loaded) patternWithMoments() trace.Sketch {
	v := draw.NewView("")
	d.drawState(v, true, false)
	return draw.Schematic(v)
}

// patternWithSag adds the support moments, and a deflection at its place.
func (d *loaded) patternWithSag(at place, symbol string, sag float64) trace.Sketch {
	v := draw.NewView("")
	d.drawState(v, true, false)
	x, y := d.onPaper(at.X), -3.7
	if slices.ContainsFunc(d.bar.Supports, func(support float64) bool { return math.Abs(d.onPaper(support)-x) < 27 }) {
		y *= 2
	}
	v.Circle(trace.Solid, draw.P(x, 0), 0.7)
	v.Write("⟨"+symbol+"⟩ = "+unit.Length.Significant(sag), draw.P(x, y))
	return draw.Schematic(v)
}

func (d *loaded) drawState(v *draw.View, hasMoments, isNamed bool) {
	d.drawAxis(v, 0)
	for i, x := range d.bar.Supports {
		label := statics.SupportName(i)
		if hasMoments && d.moments[i] != "" {
			label = "⟨" + d.moments[i] + "⟩ = " + unit.None.Significant(d.solution.SupportMoment(i))
		}
		v.Write(label, draw.P(d.onPaper(x), -3.7))
	}
	heaviest := math.SmallestNonzeroFloat32
	for _, l := range d.drawn {
		if l.Shape == statics.Line {
			heaviest = max(heaviest, math.Abs(l.Size), math.Abs(l.EndSize))
		}
	}
	for field := range d.fields {
		d.drawField(v, field, heaviest, isNamed)
	}
}

func (d *loaded) drawField(v *draw.View, field int, heaviest float64, isNamed bool) {
	const textHeight = 4.4
	own := slices.DeleteFunc(slices.Clone(d.drawn), func(l drawnLoad) bool { return statics.FieldAt(d.fields, statics.After(l.From)) != field })
	y := 0.6
	for _, l := range own {
		if l.Shape != statics.Line {
			continue
		}
		from, to := d.onPaper(l.From), d.onPaper(l.To)
		height := func(size float64) float64 { return patternHeight * math.Abs(size) / heaviest }
		shade(v, draw.P(from, y), draw.P(from, y+height(l.Size)), draw.P(to, y+height(l.EndSize)), draw.P(to, y))
		y += max(height(l.Size), height(l.EndSize))
		label := rangeText(l.Load)
		if named := "⟨" + l.symbol + "⟩ = " + label; isNamed && to-from > 1.2*float64(len(named)) {
			label = named
		}
		if to-from < 1.4*float64(len(rangeText(l.Load))) {
			label = strings.TrimSuffix(label, "\u00a0kN/m")
		}
		v.Write(label, draw.P((from+to)/2, y+textHeight/2))
		y += textHeight
	}
	own = slices.DeleteFunc(own, func(l drawnLoad) bool { return l.Shape == statics.Line })
	for i, l := range own {
		x := d.onPaper(l.From)
		if l.Shape == statics.Point {
			drawArrow(v, x, y, 4, 1.5, l.Size < 0)
		} else {
			drawCouple(v, draw.P(x, y+1), 2.2, l.Size > 0)
		}
		isHere := func(other drawnLoad) bool { return other.From == l.From }
		if len(own) > mostLabelled || slices.IndexFunc(own, isHere) < i {
			continue
		}
		var labels []string
		for _, other := range own {
			switch {
			case !isHere(other):
			case len(own) <= mostValued:
				labels = append(labels, unitOf(other.Load).Significant(other.Size))
			default:
				labels = append(labels, unit.None.Significant(other.Size))
			}
		}
		v.Write(strings.Join(labels, "; "), draw.P(min(x, figureWidth+10-0.75*float64(len(strings.Join(labels, "; ")))), y+4+textHeight/2))
	}
}

// mostLabelled is the number of point loads in a field up to which each has room for its value.
const mostLabelled = 12
