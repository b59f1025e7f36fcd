package stepjoint

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

func (j *joint) Sketch(s *sheet.Sheet, _ load.Case) trace.Sketch {
	g := j.geometry()
	end := g.back.X + max(0.9*j.chordDepth, 1.3*j.strutDepth)
	v := draw.NewView("Ansicht")
	j.drawChord(v, g, end)
	j.drawStrut(v, g)
	v.Measure(trace.Right, "h_G", j.chordDepth, draw.P(end, -j.chordDepth), draw.P(end, 0))
	forces := "N_d"
	for _, other := range []string{"M_d", "V_d"} {
		if s.Has(other) {
			forces += "⟩, ⟨" + other
		}
	}
	at := draw.P(end, -0.75*j.chordDepth)
	switch {
	case s.Has("N_d") && s.Value("N_d") < 0:
		v.Push(forces, at, 180)
	case s.Has("N_d"):
		v.Pull(forces, at, 0)
	}

	// A shear plane runs from the bottom of each cut to the chord's end.
	plane := func(depth, length string, bottom trace.Point) {
		v.Shape(trace.Plane, draw.P(0, bottom.Y), bottom)
		v.Measure(trace.Left, depth, -bottom.Y, draw.P(0, bottom.Y), draw.P(0, 0))
		v.Measure(trace.Below, length, math.Round(bottom.X*10)/10, draw.P(0, -j.chordDepth), bottom)
	}
	if j.form == double {
		plane("t_v1", "l_v1", g.cut[1])
		plane("t_v2", "l_v2", g.cut[3])
	} else {
		plane("t_v", "l_v", g.cut[1])
	}
	v.Name("Scherfläche", draw.P(g.cut[0].X/3, -j.deepest()))
	return draw.Sketch(v, j.section(j.strutWidth, j.chordWidth))
}

func (j *joint) drawChord(v *draw.View, g geometry, end float64) {
	outline := slices.Concat([]trace.Point{draw.P(0, 0)}, g.cut, draw.Broken(draw.P(end, 0), draw.P(end, -j.chordDepth)))
	if j.isTwoSided {
		for _, p := range slices.Backward(g.cut) {
			outline = append(outline, draw.P(p.X, -j.chordDepth-p.Y))
		}
	}
	v.Shape(trace.Body, append(outline, draw.P(0, -j.chordDepth))...)
	if j.isTwoSided { // The second strut is only indicated.
		for _, p := range []trace.Point{g.toe, g.back} {
			foot := draw.P(p.X, -j.chordDepth)
			v.Shape(trace.Hidden, foot, draw.Along(foot, -j.angle, 0.3*j.strutDepth))
		}
	}
	v.Grain(draw.P(end-0.45*j.chordDepth, -j.chordDepth/2), 0, 0.5*j.chordDepth)
}

func (j *joint) drawStrut(v *draw.View, g geometry) {
	lowerEnd := draw.Along(g.back, j.angle, 1.1*j.strutDepth)
	upperEnd := draw.Along(lowerEnd, j.angle+90, j.strutDepth)
	outline := slices.Concat(g.cut, draw.Broken(lowerEnd, upperEnd))
	if g.toe.X < g.cut[0].X {
		// A gap before the face keeps the strut's toe from bearing.
		outline = append(outline, draw.Along(g.toe, j.angle, 0.04*j.strutDepth/sin(j.angle)))
	}
	v.Shape(trace.Body, outline...)
	top := draw.Along(lowerEnd, j.angle+90, j.strutDepth/2)
	v.Shape(trace.Axis, draw.P((g.toe.X+g.back.X)/2, 0), top)
	v.Grain(draw.Along(draw.Along(top, j.angle+90, j.strutDepth/4), j.angle, -0.6*j.strutDepth), j.angle, 0.5*j.strutDepth)
	v.Push("F_d", draw.Along(top, j.angle, 0.05*j.strutDepth), j.angle+180)
	v.Measure(trace.Aligned, "h_S", j.strutDepth, upperEnd, lowerEnd)
	v.Angles = append(v.Angles, trace.Angle{Vertex: g.back, To: j.angle, Label: "⟨gamma⟩ = " + unit.Angle.Exact(j.angle)})
}

func (j *joint) section(strutWidth, chordWidth float64) *draw.View {
	v := draw.NewView("Schnitt")
	top := 0.7 * j.strutDepth
	v.Rect(trace.Cut, -chordWidth/2, -j.chordDepth, chordWidth/2, 0)
	v.Shape(trace.Body, append(draw.Broken(draw.P(-strutWidth/2, top), draw.P(strutWidth/2, top)),
		draw.P(strutWidth/2, -j.deepest()), draw.P(-strutWidth/2, -j.deepest()))...)
	if j.isTwoSided {
		v.Rect(trace.Body, -strutWidth/2, -j.chordDepth, strutWidth/2, j.deepest()-j.chordDepth)
	}
	v.Measure(trace.Above, "b_S", strutWidth, draw.P(-strutWidth/2, top), draw.P(strutWidth/2, top))
	v.Measure(trace.Below, "b_G", chordWidth, draw.P(-chordWidth/2, -j.chordDepth), draw.P(chordWidth/2, -j.chordDepth))
	return v
}

// Charts shows how the strength falls with the angle between force and grain.
func (j *joint) Charts(s *sheet.Sheet) []trace.Block {
	values := formula.Values{"f_c_0_d": s.Value("f_c_0_d"), "f_c_90_d": s.Value("f_c_90_d"), "f_v_d": s.Value("f_v_d")}
	chart := trace.Chart{
		Caption: "Druckfestigkeit unter einem Winkel zur Faser, für " + j.basis.Class + " mit ⟨k_mod⟩ = " + unit.None.Exact(s.Value("k_mod")) +
			". Eine Fläche in der Winkelhalbierenden nutzt das Holz besser als eine Ferse.",
		X: trace.Scale{Title: "Winkel ⟨alpha⟩ zwischen Kraft und Faser in Grad", Max: 90},
		Y: trace.Scale{Title: "⟨f_c_alpha_d⟩ in N/mm²"},
		Series: []trace.Series{draw.Curve("Gl. (NA.163)", 0, 90, func(alpha float64) float64 {
			values["alpha"] = alpha
			return values.Of(obliqueStrength)
		})},
	}
	mark := func(name string, s *sheet.Sheet) {
		alpha, strength := s.Value("alpha"), s.Value("f_c_alpha_d")
		chart.Series = append(chart.Series, draw.Marker(name+": "+unit.Stress.Fixed(strength, 2)+" bei "+unit.Angle.Rounded(alpha, 2), alpha, strength))
	}
	if j.form == double {
		mark("Stirn", s.With(frontCut))
		mark("Ferse", s.With(heelCut))
	} else {
		mark("Position", s)
	}
	return []trace.Block{chart}
}
