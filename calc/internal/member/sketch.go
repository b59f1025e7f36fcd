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

// Sketch draws the member to scale with every load, support A at x = 0 and the lower face at y = 0.
func (m *Member) Sketch() trace.Sketch {
	v := draw.NewView("System und Lasten, charakteristisch")
	body := m.Body()
	length := m.bar.End - m.bar.Start
	size := length / 45
	start, end := body.Start, body.End
	if m.bearing == nil {
		start, end = min(start, -size/2), max(end, m.bar.Supports[len(m.spans)]+size/2)
	}
	v.Rect(trace.Body, start, 0, end, m.h)
	m.drawSupports(v, size)
	for _, f := range m.fields {
		v.Dimensions = append(v.Dimensions, trace.Dimension{
			From: draw.P(f.From, -1.3*size), To: draw.P(f.To, -1.3*size), Side: trace.Below, Label: strings.TrimSuffix(metres(f.Length()), "\u00a0m"),
		})
	}
	top := m.drawLineLoads(v, m.h+size/4, length/28)
	m.drawPointLoads(v, top, length/22)
	sketch := draw.Sketch(v)
	sketch.Units = "Längen in m"
	sketch.Note = "Querschnitt " + m.sectionText()
	if len(m.roamingEntries()) > 0 {
		sketch.Note += ", dazu ⟨Q_k⟩ an ungünstigster Stelle"
	}
	return sketch
}

func (m *Member) drawSupports(v *draw.View, size float64) {
	for i, x := range m.bar.Supports {
		y := 0.0
		if half := m.bearingLength(i) / 2; half > 0 {
			y = -size / 3
			v.Rect(trace.Support, x-half, y, x+half, 0)
		}
		v.Pin(draw.P(x, y), size+y)
		if i != m.bar.Held {
			v.Shape(trace.Edge, draw.P(x-0.7*size, -1.2*size), draw.P(x+0.7*size, -1.2*size))
		}
		v.Write(statics.SupportName(i), draw.P(x+1.4*size, -0.8*size))
	}
}

// lotLabel gives a lot's groups and size.
func (m *Member) lotLabel(l lot) string {
	symbols, _ := m.set.Label(l.entries[0])
	return symbols + " = " + rangeText(l.load)
}

func rangeText(l statics.Load) string {
	if varies(l) {
		return unit.None.Significant(l.Size) + " … " + unitOf(l).Significant(l.EndSize)
	}
	return unitOf(l).Significant(l.Size)
}

// drawLineLoads stacks the line loads above y, side by side where they have room, and gives the top of the stack.
func (m *Member) drawLineLoads(v *draw.View, y, height float64) float64 {
	length := m.bar.End - m.bar.Start
	var rows [][][2]float64 // the stretches that each row has given away
	for _, l := range m.lots {
		if l.load.Shape != statics.Line {
			continue
		}
		from, to, middle := l.load.From, l.load.To, (l.load.From+l.load.To)/2
		room := length / 8 // to each side of a label's middle
		switch {
		case to-from > 2.6*room && !varies(l.load):
		case to+2*room < m.bar.End:
			middle, to = to+room, to+2*room
		case from-2*room > m.bar.Start:
			middle, from = from-room, from-2*room
		}
		row := slices.IndexFunc(rows, func(taken [][2]float64) bool {
			return !slices.ContainsFunc(taken, func(other [2]float64) bool { return other[0] < to && from < other[1] })
		})
		if row < 0 {
			row = len(rows)
			rows = append(rows, nil)
		}
		rows[row] = append(rows[row], [2]float64{from, to})
		base := y + 1.12*height*float64(row)
		drawLineLoad(v, l.load, base, height, [2]float64{middle - room, middle + room})
		v.Write(m.lotLabel(l), draw.P(middle, base+height/2))
	}
	return y + 1.12*height*float64(len(rows))
}

// drawLineLoad draws a band of arrows, and leaves a gap for its label.
func drawLineLoad(v *draw.View, l statics.Load, y, height float64, gap [2]float64) {
	scale := height / max(math.Abs(l.Size), math.Abs(l.EndSize), math.SmallestNonzeroFloat32)
	top := func(x float64) float64 { return y + scale*math.Abs(l.SizeAt(x)) }
	outline := []trace.Point{draw.P(l.From, y), draw.P(l.From, top(l.From))}
	if l.Size*l.EndSize < 0 {
		outline = append(outline, draw.P(l.From+(l.To-l.From)*l.Size/(l.Size-l.EndSize), y))
	}
	v.Shape(trace.Edge, append(outline, draw.P(l.To, top(l.To)), draw.P(l.To, y), draw.P(l.From, y))...)
	count := math.Ceil((l.To - l.From) / height)
	for i := 0.0; i <= count; i++ {
		if x := l.From + (l.To-l.From)*i/count; (x < gap[0] || x > gap[1]) && top(x)-y > 0.4*height {
			drawArrow(v, x, y, top(x)-y, 0.35*height, l.SizeAt(x) < 0)
		}
	}
}

func drawArrow(v *draw.View, x, y, height, head float64, isUpwards bool) {
	tip, neck := y, y+head
	if isUpwards {
		tip, neck = y+height, y+height-head
	}
	v.Shape(trace.Edge, draw.P(x, y), draw.P(x, y+height))
	v.Shape(trace.Solid, draw.P(x, tip), draw.P(x-0.26*head, neck), draw.P(x+0.26*head, neck))
}

// drawCouple draws an arc with an arrow about a point.
func drawCouple(v *draw.View, centre trace.Point, radius float64, isClockwise bool) {
	turn := 1.0
	if isClockwise {
		turn = -1
	}
	var arc []trace.Point
	for degrees := -100.0; degrees <= 80; degrees += 15 {
		arc = append(arc, draw.Along(centre, 90+turn*degrees, radius))
	}
	v.Shape(trace.Edge, arc...)
	v.Shape(trace.Solid, draw.Along(centre, 90+turn*115, radius), draw.Along(centre, 90+turn*75, 1.22*radius), draw.Along(centre, 90+turn*75, 0.78*radius))
}

// mostValued is the number of point loads up to which the sketch has room for their values. The table has them all.
const mostValued = 3

// drawPointLoads draws one arrow for each place that has point loads, and an arc for each with a moment.
func (m *Member) drawPointLoads(v *draw.View, y, height float64) {
	var stems []string
	byStem := map[string][]lot{}
	for _, l := range m.lots {
		if l.load.Shape != statics.Line {
			stems = append(stems, l.stem)
			byStem[l.stem] = append(byStem[l.stem], l)
		}
	}
	slices.Sort(stems)
	stems = slices.Compact(stems)
	for _, stem := range stems {
		lots := byStem[stem]
		first, label := lots[0].load, "⟨"+stem+"⟩"
		if len(stems) <= mostValued && len(lots) <= 2 {
			var values []string
			for _, l := range lots {
				values = append(values, m.lotLabel(l))
			}
			label += ": " + strings.Join(values, "; ")
		}
		isPositive := slices.ContainsFunc(lots, func(l lot) bool { return l.load.Size > 0 })
		level := y + 1.35*height
		if first.Shape == statics.Couple {
			level += 0.9 * height
			v.Shape(trace.Axis, draw.P(first.From, m.h), draw.P(first.From, level-0.4*height))
			drawCouple(v, draw.P(first.From, level-0.4*height), 0.5*height, isPositive)
			level += 0.5 * height
		} else {
			drawArrow(v, first.From, y, height, 0.35*height, !isPositive)
		}
		if len(stems) <= 20 {
			v.Write(label, draw.P(first.From, level))
		}
	}
}
