package connection

import (
	"slices"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/draw"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

// mostRowsMeasured is how many rows get a dimension of their own; of more, the first and the last do.
const mostRowsMeasured = 4

// Sketch draws the beam with the connection's middle at x = 0 and the loaded edge at y = 0.
func (c *connection) Sketch(s *sheet.Sheet, _ load.Case) trace.Sketch {
	v := draw.NewView("Ansicht")
	half := c.spread / 2
	margin := c.h / 14
	crack := c.loadedDepth()
	end := half + 0.8*c.h
	if c.reinforcement != nil {
		end += c.reinforcement.Reach()
	}
	v.Shape(trace.Body, slices.Concat(draw.Broken(draw.P(end, 0), draw.P(end, c.h)), draw.Broken(draw.P(-end, c.h), draw.P(-end, 0)))...)
	v.Grain(draw.P(0.35*c.h-end, 0.15*c.h), 0, 0.4*c.h)
	v.Rect(trace.Support, -half-margin, -2*margin, half+margin, min(crack+margin, c.h))
	v.Pull("F_d", draw.P(0, -2*margin), -90)
	v.Shape(trace.Plane, draw.P(0.2*c.h-end, crack), draw.P(end-0.2*c.h, crack))
	v.Name("Rissebene", draw.P(0.35*c.h-end, crack))
	for i, row := range c.rows {
		y := c.h - row
		v.Circle(trace.Solid, draw.P(-half, y), margin/4)
		v.Circle(trace.Solid, draw.P(half, y), margin/4)
		if len(c.rows) <= mostRowsMeasured || i == 0 || i == len(c.rows)-1 {
			v.Measure(trace.Right, rowSymbol(i), row, draw.P(end, y), draw.P(end, c.h))
		}
	}
	v.Measure(trace.Above, "a_r", c.spread, draw.P(-half, crack), draw.P(half, crack))
	v.Measure(trace.Left, "h_e", crack, draw.P(-end, 0), draw.P(-end, crack))
	v.Measure(trace.Left, "h", c.h, draw.P(-end, 0), draw.P(-end, c.h))

	section := reinforcement.Section(c.reinforcement, c.b, c.h)
	depth := s.Value("t_ef")
	section.Measure(trace.Above, "t_ef", depth, draw.P(0, c.h), draw.P(depth, c.h))
	if c.reinforcement != nil {
		c.reinforcement.Elevation(v, reinforcement.Placement{From: draw.P(half, c.h-c.rows[len(c.rows)-1])})
	} else {
		section.Shape(trace.Plane, draw.P(0, crack), draw.P(c.b, crack))
	}
	return draw.Sketch(v, section)
}
