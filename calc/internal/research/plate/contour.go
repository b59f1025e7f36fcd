package plate

import (
	"image"
	"math"
	"slices"

	"holznachweis/calc/trace"
)

// Window is the part of a field that is drawn.
type Window struct{ Left, Right, Bottom, Top float64 }

// Relief is the tension across the grain on a grid that is finer than the mesh.
type Relief struct {
	xs, ys []float64
	values [][]float64 // NaN outside the body
}

func sampled(lines []float64, from, to float64) []float64 {
	const parts = 3
	samples := []float64{from}
	for i := range lines[1:] {
		for n := range parts {
			if at := lines[i] + (lines[i+1]-lines[i])*float64(n)/parts; at > from && at < to {
				samples = append(samples, at)
			}
		}
	}
	return append(samples, to)
}

// Relief samples a window.
func (f *Field) Relief(w Window) *Relief {
	r := &Relief{xs: sampled(f.xs, w.Left, w.Right), ys: sampled(f.ys, w.Bottom, w.Top)}
	for _, x := range r.xs {
		column := make([]float64, len(r.ys))
		for j, y := range r.ys {
			stress, _, isInside := f.Stress(x, y)
			column[j] = stress
			if !isInside {
				column[j] = math.NaN()
			}
		}
		r.values = append(r.values, column)
	}
	return r
}

func (r *Relief) at(p image.Point) float64 {
	if p.X < 0 || p.Y < 0 || p.X >= len(r.xs) || p.Y >= len(r.ys) {
		return math.NaN()
	}
	return r.values[p.X][p.Y]
}

// crossing is where an outline passes between a grid point above the level and its neighbour.
type crossing struct{ inside, step image.Point }

// Outlines gives those of the regions above a level, each with the region on its left. Along the body's edge they follow it.
func (r *Relief) Outlines(level float64) (outlines [][]trace.Point) {
	isAbove := func(p image.Point) bool { return r.at(p) >= level }
	seen := map[crossing]bool{}
	for i := range r.xs {
		for j := range r.ys {
			var outline []trace.Point
			for c := (crossing{image.Pt(i, j), image.Pt(1, 0)}); isAbove(c.inside) && !isAbove(c.inside.Add(c.step)) && !seen[c]; {
				seen[c] = true
				outline = append(outline, r.place(c, level))
				switch ahead := image.Pt(-c.step.Y, c.step.X); {
				case !isAbove(c.inside.Add(ahead)):
					c.step = ahead
				case isAbove(c.inside.Add(ahead).Add(c.step)):
					c = crossing{c.inside.Add(ahead).Add(c.step), ahead.Mul(-1)}
				default:
					c.inside = c.inside.Add(ahead)
				}
			}
			outline = slices.Compact(outline)
			if len(outline) > 2 {
				outlines = append(outlines, outline)
			}
		}
	}
	return outlines
}

func (r *Relief) place(c crossing, level float64) trace.Point {
	p := trace.Point{X: r.xs[c.inside.X], Y: r.ys[c.inside.Y]}
	outside := c.inside.Add(c.step)
	if share := (r.at(c.inside) - level) / (r.at(c.inside) - r.at(outside)); !math.IsNaN(share) {
		p.X, p.Y = p.X+share*(r.xs[outside.X]-p.X), p.Y+share*(r.ys[outside.Y]-p.Y)
	}
	return p
}
