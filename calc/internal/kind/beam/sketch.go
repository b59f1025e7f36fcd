package beam

import (
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

// How many loads the sketch shows one by one. The table of actions has them all.
const mostRows, mostPoints = 5, 6

// Sketch draws the system with support A at x = 0 and the lower face at y = 0.
func (m *beam) Sketch(_ *sheet.Sheet, c load.Case) trace.Sketch {
	l, v := m.loading(m.actions.Set), draw.NewView("System und Lasten, charakteristisch")
	size, overhang := m.span/36, m.span/60
	if m.bearing != nil {
		overhang = m.bearing.Length/2 + m.bearing.Overhang
	}
	v.Rect(trace.Body, -overhang, 0, m.span+overhang, m.h)
	v.Grain(draw.P(m.span/2, m.h/2), 0, min(m.span/6, 2.5*m.h))
	for i, x := range []float64{0, m.span} {
		if m.bearing != nil {
			v.Rect(trace.Support, x-m.bearing.Length/2, -size/3, x+m.bearing.Length/2, 0)
			v.Pin(draw.P(x, -size/3), size*2/3)
		} else {
			v.Pin(draw.P(x, 0), size)
		}
		v.Write(string(rune('A'+i)), draw.P(x+(1.6-3.2*float64(i))*size, -0.8*size))
	}
	v.Shape(trace.Edge, draw.P(m.span-0.8*size, -1.2*size), draw.P(m.span+0.8*size, -1.2*size)) // B slides
	v.Measure(trace.Below, "l", m.span, draw.P(0, -size), draw.P(m.span, -size))
	top, areAllLines := l.drawLines(v, m.h+size/4)
	areAllPoints := l.drawPoints(v, top)

	section := reinforcement.Section(nil, m.b, m.h)
	section.Measure(trace.Right, "h", m.h, draw.P(m.b, 0), draw.P(m.b, m.h))
	sketch := draw.Sketch(v, section)
	if !areAllLines || !areAllPoints {
		sketch.Note = "weitere Lasten nennt die Tabelle"
	}
	return sketch
}

// sizesOf writes the loads of a station by group.
func (l *loading) sizesOf(st station, group int) string {
	_, u := st.label()
	return l.set.Groups[group].Symbol() + " = " + u.Significant(st.sizes[group])
}

// drawLines stacks the line loads above y, and gives the top of the stack.
func (l *loading) drawLines(v *draw.View, y float64) (top float64, areAll bool) {
	height, rows := l.span/22, 0
	for _, st := range l.stations {
		for g := range st.sizes {
			if st.isPoint() || !st.present[g] {
				continue
			}
			if rows++; rows > mostRows {
				return y, false
			}
			v.Rect(trace.Edge, st.from, y, st.to, y+height)
			middle, count := (st.from+st.to)/2, math.Ceil((st.to-st.from)/height)
			isWide := st.to-st.from > l.span/3
			for i := 0.0; i <= count; i++ {
				if x := st.from + (st.to-st.from)*i/count; !isWide || math.Abs(x-middle) > l.span/7 {
					drawArrow(v, x, y, height, st.sizes[g] < 0)
				}
			}
			if !isWide && middle < l.span/2 {
				middle = st.to + l.span/7
			} else if !isWide {
				middle = st.from - l.span/7
			}
			v.Write(l.sizesOf(st, g), draw.P(middle, y+height/2))
			y += 1.12 * height
		}
		if !st.isPoint() && !st.isUniform() {
			v.Measure(trace.Below, st.start(), st.from, draw.P(0, -l.span/36), draw.P(st.from, 0))
			if st.to < l.span {
				v.Measure(trace.Below, st.end(), st.to, draw.P(0, -l.span/36), draw.P(st.to, 0))
			}
		}
	}
	return y, true
}

func drawArrow(v *draw.View, x, y, height float64, isUpwards bool) {
	tip, neck := y, y+0.35*height
	if isUpwards {
		tip, neck = y+height, y+0.65*height
	}
	v.Shape(trace.Edge, draw.P(x, y), draw.P(x, y+height))
	v.Shape(trace.Solid, draw.P(x, tip), draw.P(x-0.09*height, neck), draw.P(x+0.09*height, neck))
}

func (l *loading) drawPoints(v *draw.View, y float64) (areAll bool) {
	points := slices.DeleteFunc(slices.Clone(l.stations), func(st station) bool { return !st.isPoint() })
	for _, st := range points[:min(len(points), mostPoints)] {
		var sizes []string
		for g, isPresent := range st.present {
			if isPresent {
				sizes = append(sizes, l.sizesOf(st, g))
			}
		}
		arrow := trace.Arrow{At: draw.P(st.from, y), Direction: -90, Label: strings.Join(sizes, "; ")}
		if len(sizes) > 2 || len(points) > 2 {
			arrow.Label = "⟨F_" + st.number + "⟩"
		}
		if slices.Max(st.sizes) <= 0 && slices.Min(st.sizes) < 0 {
			arrow.Direction, arrow.Pulls = 90, true
		}
		v.Arrows = append(v.Arrows, arrow)
		if st.from < l.span {
			v.Measure(trace.Below, st.start(), st.from, draw.P(0, -l.span/36), draw.P(st.from, 0))
		}
	}
	return len(points) <= mostPoints
}
