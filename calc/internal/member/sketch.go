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

// The measures of the sketch, in mm on paper.
const (
	supportSize     = 3
	lineLoadHeight  = 4.6
	pointLoadHeight = 6
	labelRoom       = 17 // to each side of the middle of a line load's label
)

// Sketch draws the system with every load, and beside it what a level line cannot show: a rafter's slope, or a turned section.
func (m *Member) Sketch() trace.Sketch {
	narrow := m.twin()
	switch {
	case m.isRafter():
		narrow.paperWidth = 88
		return draw.Schematic(m.slopeView(), narrow.systemView("Lasten, Maße im Grundriss"))
	case m.sideways != nil:
		narrow.paperWidth = 108
		return draw.Schematic(m.sectionView(), narrow.systemView("System und Lasten"))
	}
	return draw.Schematic(m.systemView("System und charakteristische Lasten"))
}

// systemView has its lengths in proportion, and the lower face at y = 0.
func (m *Member) systemView(title string) *draw.View {
	if len(m.roamingEntries()) > 0 {
		title += ", dazu ⟨Q_k⟩ an ungünstigster Stelle"
	}
	v := draw.NewView(title)
	depth := min(5, max(2, m.onPaper(m.bar.Start+m.h)))
	start, end := min(0, m.onPaper(0)-supportSize/2), max(m.paperWidth, m.onPaper(m.bar.Supports[len(m.spans)])+supportSize/2)
	v.Rect(trace.Body, start, 0, end, depth)
	m.drawSupports(v)
	for _, f := range m.fields {
		v.Dimensions = append(v.Dimensions, trace.Dimension{
			From: draw.P(m.onPaper(f.From), -1.3*supportSize), To: draw.P(m.onPaper(f.To), -1.3*supportSize), Side: trace.Below, Label: metres(m.onPlan(f.Length())),
		})
	}
	top := m.drawLineLoads(v, depth+0.8)
	m.drawPointLoads(v, depth, top)
	m.drawAxialLoads(v)
	return v
}

// drawAxialLoads lists them below the dimensions.
func (m *Member) drawAxialLoads(v *draw.View) {
	var forces []string
	for _, l := range m.lots {
		if l.given.Shape == statics.Tension {
			forces = append(forces, m.lotLabel(l))
		}
	}
	if forces != nil {
		v.Write("Normalkraft, Zug positiv: "+strings.Join(forces, "; "), draw.P(m.paperWidth/2, -15))
	}
}

func (m *Member) drawSupports(v *draw.View) {
	for i, place := range m.bar.Supports {
		x := m.onPaper(place)
		v.Pin(draw.P(x, 0), supportSize)
		if i != m.bar.Held {
			v.Shape(trace.Edge, draw.P(x-0.7*supportSize, -1.2*supportSize), draw.P(x+0.7*supportSize, -1.2*supportSize))
		}
		v.Write(statics.SupportName(i), draw.P(x+1.4*supportSize, -0.8*supportSize))
	}
}

// drawnOnPaper gives a load with its places on paper.
func (m *Member) drawnOnPaper(l statics.Load) statics.Load {
	l.From, l.To = m.onPaper(l.From), m.onPaper(l.To)
	return l
}

// lotLabel gives a lot's groups and size.
func (m *Member) lotLabel(l lot) string {
	symbols, _ := m.set.Label(l.entries[0])
	label := symbols + " = " + rangeText(l.given)
	if course := m.courseText(l.course); course != "" && (l.given.Shape == statics.Line || l.course == level) {
		label += ", " + course
	}
	return label
}

func rangeText(l statics.Load) string {
	if varies(l) {
		return unit.None.Significant(l.Size) + " … " + unitOf(l).Significant(l.EndSize)
	}
	return unitOf(l).Significant(l.Size)
}

// drawLineLoads stacks the line loads above y, side by side where they have room, and gives the top of the stack.
func (m *Member) drawLineLoads(v *draw.View, y float64) float64 {
	const pitch = 1.12 * lineLoadHeight
	var rows [][][2]float64 // the stretches that each row has given away
	for _, l := range m.lots {
		if l.given.Shape != statics.Line {
			continue
		}
		load, room := m.drawnOnPaper(l.given), float64(labelRoom)
		if m.courseText(l.course) != "" {
			room += 11
		}
		from, to, middle := load.From, load.To, (load.From+load.To)/2
		height := 0.5 // of the label, in rows
		switch {
		case to-from > 2.3*room && !varies(load):
		case to+2*room < m.paperWidth:
			middle, to = to+room, to+2*room
		case from-2*room > 0:
			middle, from = from-room, from-2*room
		default:
			height = 1.35
		}
		row := slices.IndexFunc(rows, func(taken [][2]float64) bool {
			return height < 1 && !slices.ContainsFunc(taken, func(other [2]float64) bool { return other[0] < to && from < other[1] })
		})
		if row < 0 {
			row = len(rows)
			rows = append(rows, nil)
		}
		rows[row] = append(rows[row], [2]float64{from, to})
		base, gap := y+pitch*float64(row), [2]float64{middle - room, middle + room}
		if height > 1 {
			gap = [2]float64{}
			rows = append(rows, [][2]float64{{from, to}})
		}
		if l.course == level { // arrows would point the wrong way
			gap = [2]float64{math.Inf(-1), math.Inf(1)}
		}
		drawLineLoad(v, load, base, lineLoadHeight, gap)
		v.Write(m.lotLabel(l), draw.P(middle, base+height*lineLoadHeight))
	}
	return y + pitch*float64(len(rows))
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

// hasRoomForValues reports whether no other point load stands near a place on paper.
func (m *Member) hasRoomForValues(stem string, x float64) bool {
	return !slices.ContainsFunc(m.lots, func(l lot) bool {
		distance := math.Abs(m.onPaper(l.load.From) - x)
		return l.load.Shape != statics.Line && l.stem != stem && distance > 0 && distance < 3*labelRoom
	})
}

// drawPointLoads draws one arrow for each place that has point loads, and an arc for each with a moment.
func (m *Member) drawPointLoads(v *draw.View, depth, y float64) {
	const height = pointLoadHeight
	var stems []string
	byStem := map[string][]lot{}
	for _, l := range m.lots {
		if l.given.Shape == statics.Point || l.given.Shape == statics.Couple {
			stems = append(stems, l.stem)
			byStem[l.stem] = append(byStem[l.stem], l)
		}
	}
	slices.Sort(stems)
	stems = slices.Compact(stems)
	for _, stem := range stems {
		lots := byStem[stem]
		first, label := m.drawnOnPaper(lots[0].given), "⟨"+stem+"⟩"
		if len(stems) <= mostValued && len(lots) <= 2 && m.hasRoomForValues(stem, first.From) {
			var values []string
			for _, l := range lots {
				values = append(values, m.lotLabel(l))
			}
			label += ": " + strings.Join(values, "; ")
		}
		isPositive := slices.ContainsFunc(lots, func(l lot) bool { return l.given.Size > 0 })
		level := y + 1.35*height
		if first.Shape == statics.Couple {
			v.Shape(trace.Axis, draw.P(first.From, depth), draw.P(first.From, y+height/2))
			drawCouple(v, draw.P(first.From, y+height/2), 0.4*height, isPositive)
			if slices.ContainsFunc(m.lots, func(l lot) bool { return l.given.Shape == statics.Point && l.given.From == lots[0].given.From }) {
				level += 4.2 // above the label of that force
			}
		} else {
			drawArrow(v, first.From, y, height, 0.35*height, !isPositive)
		}
		if len(stems) <= 20 {
			v.Write(label, draw.P(first.From, level))
		}
	}
}
