package stepjoint

import (
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/trace"
)

// geometry is the joint with the chord's end at x = 0 and its upper face at y = 0.
// The strut rises to the right.
type geometry struct {
	toe, back trace.Point   // where the strut's upper and lower edges meet the chord's face
	cut       []trace.Point // from left to right: for each face its top and its bottom, then back
}

func (j *joint) geometry() geometry {
	footprint := j.strutDepth / sin(j.angle)
	// The front face halves the outer angle, so it leans by half the strut's angle.
	bottom := draw.P(j.length, -j.depth)
	top := draw.P(bottom.X-j.depth*tan(j.angle/2), 0)
	toe := top.X
	switch j.form {
	case breast: // The middle of the face lies on the strut's axis, as far as there is room.
		axis := (top.X+bottom.X)/2 + j.depth/2/tan(j.angle)
		toe = min(toe, axis-footprint/2)
	case heel: // The face is square to the strut, and ends on its lower edge.
		top.X = bottom.X - j.depth*tan(j.angle)
		toe = bottom.X + j.depth/tan(j.angle) - footprint
	}
	g := geometry{toe: draw.P(toe, 0), back: draw.P(toe+footprint, 0), cut: []trace.Point{top, bottom}}
	if j.form == double {
		heelBottom := draw.P(g.back.X-j.heelDepth/tan(j.angle), -j.heelDepth)
		g.cut = append(g.cut, draw.P(heelBottom.X-j.heelDepth*tan(j.angle), 0), heelBottom)
	}
	g.cut = append(g.cut, g.back)
	return g
}
