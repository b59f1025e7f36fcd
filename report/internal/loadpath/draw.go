package loadpath

import (
	"math"
	"slices"

	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/page"
)

// The upright measures of the channel below a row, in mm.
const (
	labelBand  = 4.4 // holds the labels of the stems
	trackPitch = 1.9
	headBand   = 4 // holds the arrowheads
)

// Gap is the space above each piece of the drawing, in mm.
const Gap = 8

const lineWidth = 0.25

// mostRows is more than a page can hold.
const mostRows = 14

// Legend explains the drawing.
const Legend = "Ein Pfeil führt vom genannten Auflager zu dem Bauteil, das dessen Last übernimmt, mit voller Spitze als Einzellast an einer oder mehreren Stellen, " +
	"mit hohler als verteilte Last; hinter × steht der Faktor. Ein Querstrich beendet die Auflager, deren Last in Wand oder Fundament geht. " +
	"Die Details eines Bauteils stehen hell in seinem Kasten. Wo keine Linie Platz hat, nennt der Kasten die Übergabe hinter ↓. " +
	"Bauteile ohne Verknüpfung stehen nur in der Tabelle."

// Drawing gives the drawing in pieces of at most some height.
func (g *Graph) Drawing(room float64) (elements []page.Element) {
	for _, b := range g.bands() {
		for rest := b.rows; len(rest) > 0; {
			count := min(len(rest), mostRows)
			piece := route(rest[:count], b.width).draw()
			for piece.Height > room && count > 1 {
				count--
				piece = route(rest[:count], b.width).draw()
			}
			elements = append(elements, piece)
			rest = rest[count:]
		}
	}
	return elements
}

func (p *part) draw() page.Element {
	d := canvas.NewDrawing()
	tops, channels := map[int]float64{}, map[int]float64{} // by row
	bottoms := map[*node]float64{}
	y := 0.0
	for i, row := range p.rows {
		number := row[0].row
		tops[number] = y
		for _, n := range row {
			b := newBox(n, p.isDrawn)
			d.Place(b.drawing, p.leftOf(n), tops[number])
			bottoms[n] = tops[number] + b.height
			drawGround(d, p.grounds[n], bottoms[n])
			y = max(y, bottoms[n]+labelBand)
		}
		channels[number] = y
		if i < len(p.rows)-1 {
			y += float64(p.stackJogs(number))*trackPitch + headBand
		}
	}
	for _, w := range p.wires {
		points := slices.Concat([]canvas.Point{{X: w.x, Y: bottoms[w.from]}}, w.first.points(channels[w.from.row]), w.last.points(channels[w.to.row-1]))
		drawArrow(d, points, canvas.P(w.head, tops[w.to.row]), w.IsSpread)
		drawLabel(d, w.stem, bottoms[w.from])
	}
	return page.Element{Drawing: d, Height: y, Before: Gap}
}

// points cuts the corners of a jog, which tells them from crossings.
func (j jog) points(channel float64) []canvas.Point {
	if j.track == 0 {
		return nil
	}
	const corner = 0.8
	y := channel + float64(j.track)*trackPitch - corner
	onward := math.Copysign(min(corner, math.Abs(j.to-j.from)/2), j.to-j.from)
	return []canvas.Point{{X: j.from, Y: y - corner}, {X: j.from + onward, Y: y}, {X: j.to - onward, Y: y}, {X: j.to, Y: y + corner}}
}

func drawArrow(d *canvas.Drawing, points []canvas.Point, tip canvas.Point, isHollow bool) {
	const length, halfWidth = 2.5, 0.95
	tip.Y -= lineWidth
	neck := tip.Minus(canvas.P(0, length))
	d.Line(lineWidth, canvas.Black, append(points, neck)...)
	head := []canvas.Point{tip, neck.Plus(canvas.P(halfWidth, 0)), neck.Minus(canvas.P(halfWidth, 0))}
	d.Path(canvas.Path{Points: head, Closed: true, Filled: !isHollow, Width: 0.2})
}

func drawLabel(d *canvas.Drawing, s stem, top float64) {
	d.Place(labelStyle.Line(s.label).Drawing, s.x+0.8, top+0.7+labelStyle.Font.Ascent())
}

// drawGround ends the supports that no member takes.
func drawGround(d *canvas.Drawing, s stem, top float64) {
	if s.label == "" {
		return
	}
	const halfWidth = 1.2
	y := top + labelBand - 0.4
	d.Line(lineWidth, canvas.Black, canvas.P(s.x, top), canvas.P(s.x, y))
	d.Line(0.55, canvas.Black, canvas.P(s.x-halfWidth, y), canvas.P(s.x+halfWidth, y))
	drawLabel(d, s, top)
}
