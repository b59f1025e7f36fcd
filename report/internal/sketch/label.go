package sketch

import (
	"iter"
	"math"

	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// clearance is the free border around a label, in mm.
const clearance = 0.35

// label is a text that has yet to be placed.
type label struct {
	box    text.Box
	symbol string         // that a dimension measures
	spots  iter.Seq[spot] // in order of preference; nil if it always gets a leader line
	anchor canvas.Point   // where a leader line starts if no spot is free
}

// spot is a place for a label.
type spot struct {
	centre canvas.Point
	angle  float64
	line   []canvas.Point // drawn along with it
}

// reach is how far the level label extends from its centre in a direction.
func (l label) reach(direction canvas.Point) float64 {
	return (math.Abs(direction.X)*l.box.Width + math.Abs(direction.Y)*l.box.Height()) / 2
}

// space is a drawing with a list of all that a label must not touch.
type space struct {
	drawing *canvas.Drawing
	lines   []segment
	labels  []area
	voids   []canvas.Bounds // a label inside an opening would seem to name it
}

type segment struct {
	a, b      canvas.Point
	halfWidth float64
}

// area is a turned rectangle.
type area struct {
	centre, half canvas.Point
	along        canvas.Point // the unit vector of its width
}

func (s *space) draw(path canvas.Path) {
	s.drawing.Path(path)
	for i := 1; i < len(path.Points); i++ {
		s.lines = append(s.lines, segment{path.Points[i-1], path.Points[i], path.Width / 2})
	}
	if path.Closed {
		s.lines = append(s.lines, segment{path.Points[len(path.Points)-1], path.Points[0], path.Width / 2})
	}
}

func (a area) local(p canvas.Point) canvas.Point {
	p = p.Minus(a.centre)
	return canvas.P(dot(p, a.along), p.Y*a.along.X-p.X*a.along.Y)
}

// touches is the separating-axis test of a rectangle and a segment.
func (a area) touches(s segment) bool {
	p, q := a.local(s.a), a.local(s.b)
	half := a.half.Plus(canvas.P(s.halfWidth, s.halfWidth))
	if min(p.X, q.X) > half.X || max(p.X, q.X) < -half.X || min(p.Y, q.Y) > half.Y || max(p.Y, q.Y) < -half.Y {
		return false
	}
	d := q.Minus(p)
	return math.Abs(p.X*d.Y-p.Y*d.X) <= half.X*math.Abs(d.Y)+half.Y*math.Abs(d.X)
}

// spine is a segment with a width that covers the area.
func (a area) spine() segment {
	reach := a.along.Times(max(0, a.half.X-a.half.Y))
	width := a.half.Y
	if math.Abs(a.along.X*a.along.Y) > 1e-9 {
		width *= math.Sqrt2
	}
	return segment{a.centre.Minus(reach), a.centre.Plus(reach), width}
}

func (s *space) isFree(a area, line []canvas.Point) bool {
	for _, void := range s.voids {
		if c := a.centre; c.X > void.Min.X && c.X < void.Max.X && c.Y > void.Min.Y && c.Y < void.Max.Y {
			return false
		}
	}
	for _, other := range s.labels {
		if a.touches(other.spine()) && other.touches(a.spine()) || line != nil && other.touches(segment{line[0], line[1], thin}) {
			return false
		}
	}
	for _, l := range s.lines {
		if a.touches(l) {
			return false
		}
	}
	return true
}

// try puts a label at a spot if that is free.
func (s *space) try(l label, at spot) bool {
	a := area{centre: at.centre, half: canvas.P(l.box.Width/2+clearance, l.box.Height()/2+clearance), along: canvas.P(1, 0).Turned(at.angle)}
	if !s.isFree(a, at.line) {
		return false
	}
	s.labels = append(s.labels, a)
	spine := a.spine()
	s.drawing.Highlight(l.symbol, 2*a.half.Y, spine.a, spine.b)
	origin := canvas.P(-l.box.Width/2, l.box.Ascent-l.box.Height()/2)
	s.drawing.PlaceTurned(l.box.Drawing, at.centre.Plus(origin.Turned(at.angle)), at.angle)
	if at.line != nil {
		s.draw(canvas.Path{Points: at.line, Width: thin})
	}
	return true
}

// place gives every label a place: one of its spots, or else the nearest free one, with a leader line.
// Labels prefer to stay within the width of home.
func (s *space) place(labels []label, home canvas.Bounds) {
	var unplaced []label
	for _, l := range labels {
		if !s.placeAtSpot(l) {
			unplaced = append(unplaced, l)
		}
	}
	for _, l := range unplaced {
		if !s.placeWithLeader(l, home) {
			s.placeBelow(l)
		}
	}
}

// placeAtSpot puts a label at the first of its spots that is free, and reports whether there was one.
func (s *space) placeAtSpot(l label) bool {
	if l.spots == nil {
		return false
	}
	for at := range l.spots {
		if s.try(l, at) {
			return true
		}
	}
	return false
}

// leaderAngles are the directions of a leader line, the best first.
var leaderAngles = []float64{60, 120, -60, -120, 30, 150, -30, -150, 80, 100, -80, -100, 10, 170}

// placeWithLeader tries leader lines of growing length.
func (s *space) placeWithLeader(l label, home canvas.Bounds) bool {
	const shortest, atHome, longest = 2.5, 25, 70
	for _, limit := range []float64{atHome, longest} {
		for length := shortest; length < limit; length += 1.5 {
			for _, angle := range leaderAngles {
				direction := canvas.P(1, 0).Turned(angle)
				end := l.anchor.Plus(direction.Times(length))
				// The label starts where the line ends, and runs on in its direction.
				centre := end.Plus(canvas.P(math.Copysign(l.box.Width/2+2*clearance, direction.X), math.Copysign(l.box.Height()/4, direction.Y)))
				strays := centre.X-l.box.Width/2 < home.Min.X || centre.X+l.box.Width/2 > home.Max.X
				if (limit == longest || !strays) && s.try(l, spot{centre: centre, line: []canvas.Point{l.anchor, end}}) {
					return true
				}
			}
		}
	}
	return false
}

// placeBelow puts a label below everything, without a leader. Its text still says what it is.
func (s *space) placeBelow(l label) {
	at := canvas.P(l.anchor.X, s.drawing.Bounds().Max.Y+l.box.Height())
	for !s.try(l, spot{centre: at}) {
		at.Y++
	}
}
