package sketch

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/trace"
	"holznachweis/report/internal/canvas"
	"holznachweis/report/internal/text"
)

// Distances of dimension lines on paper, in mm.
const (
	firstTier = 5.5
	tierGap   = 5
	overshoot = 1.2
	tick      = 0.8
	standOff  = 0.7 // between a point and its extension line
)

// chain is the dimensions on one side, in that side's own coordinates: along, and outward.
type chain struct {
	along, outward canvas.Point
	edge           float64      // how far outward the drawing reaches
	tiers          [][]interval // what each tier's lines and labels take up
}

type interval struct{ from, to float64 }

func (a interval) overlaps(b interval) bool { return a.from < b.to-1e-6 && b.from < a.to-1e-6 }

func dot(a, b canvas.Point) float64 { return a.X*b.X + a.Y*b.Y }

func (v *view) dimensions(all []trace.Dimension) {
	right, up := canvas.P(1, 0), canvas.P(0, -1)
	// The lower and right labels stand between line and drawing, and need more room there.
	chains := map[trace.Side]*chain{
		trace.Below: {along: right, outward: up.Times(-1), edge: v.outer.Max.Y},
		trace.Above: {along: right, outward: up, edge: -v.outer.Min.Y - 2},
		trace.Left:  {along: up, outward: right.Times(-1), edge: -v.outer.Min.X - 2},
		trace.Right: {along: up, outward: right, edge: v.outer.Max.X + 1},
	}
	length := func(d trace.Dimension) float64 {
		span := v.paper(d.To).Minus(v.paper(d.From))
		if c := chains[d.Side]; c != nil {
			return math.Abs(dot(span, c.along))
		}
		return span.Length()
	}
	// Short dimensions lie inside long ones, so that few lines cross. But one that is too short for its label
	// and has a neighbour at each end steps out of their chain.
	rank := func(d trace.Dimension) float64 {
		hasNeighbourAt := func(end trace.Point) bool {
			return slices.ContainsFunc(all, func(o trace.Dimension) bool { return o != d && o.Side == d.Side && (o.From == end || o.To == end) })
		}
		if length(d) < labelStyle.Width(d.Label)+2*overshoot && hasNeighbourAt(d.From) && hasNeighbourAt(d.To) {
			return math.Inf(1)
		}
		return length(d)
	}
	type ranked struct {
		trace.Dimension
		rank float64
	}
	sorted := make([]ranked, len(all))
	for i, d := range all {
		sorted[i] = ranked{d, rank(d)}
	}
	slices.SortStableFunc(sorted, func(a, b ranked) int { return cmp.Compare(a.rank, b.rank) })
	labels := make([]label, len(sorted), len(sorted)+len(v.pending))
	for i, d := range sorted {
		c := chains[d.Side]
		if d.Side == trace.Aligned {
			c = v.alignedChain(d.Dimension)
		}
		labels[i] = v.dimension(d.Dimension, c).label()
	}
	v.pending = append(labels, v.pending...)
}

// alignedChain runs parallel to a dimension, beyond the arrows that stand on it.
func (v *view) alignedChain(d trace.Dimension) *chain {
	span := v.paper(d.To).Minus(v.paper(d.From))
	c := &chain{along: span.Times(1 / span.Length())}
	c.outward = c.along.Turned(90)
	c.edge = dot(v.paper(d.From), c.outward) + arrowLength - 1
	if c.along.X < 0 {
		c.along = c.along.Times(-1) // text reads from the left
	}
	return c
}

func (c *chain) at(along, outward float64) canvas.Point {
	return c.along.Times(along).Plus(c.outward.Times(outward))
}

// claim finds the innermost tier with room for one of the intervals, and says which.
func (c *chain) claim(options []interval) (tier, option int) {
	for tier = 0; ; tier++ {
		if tier == len(c.tiers) {
			c.tiers = append(c.tiers, nil)
		}
		for option, wanted := range options {
			if !slices.ContainsFunc(c.tiers[tier], wanted.overlaps) {
				c.tiers[tier] = append(c.tiers[tier], wanted)
				return tier, option
			}
		}
	}
}

// dimensionLine is a dimension that has its place in a chain.
type dimensionLine struct {
	*chain
	box           text.Box
	symbol        string
	span, claimed interval
	tier          int
}

func (c *chain) level(tier int) float64 { return c.edge + firstTier + float64(tier)*tierGap }

// dimension draws the lines in the building style.
func (v *view) dimension(d trace.Dimension, c *chain) dimensionLine {
	ends := []canvas.Point{v.paper(d.From), v.paper(d.To)}
	from, to := min(dot(ends[0], c.along), dot(ends[1], c.along)), max(dot(ends[0], c.along), dot(ends[1], c.along))
	box := labelStyle.Line(d.Label)
	needed := box.Width + 2*overshoot

	options := []interval{{from, to}}
	if needed > to-from {
		options = []interval{{from - needed - 1, to}, {from, to + needed + 1}}
		if dot(v.shapes.Min.Plus(v.shapes.Max), c.along) < from+to || c.isCrowded(from) { // outwards, and away from neighbours
			slices.Reverse(options)
		}
	}
	tier, option := c.claim(options)
	level := c.level(tier)

	v.line(c.at(from-overshoot, level), c.at(to+overshoot, level))
	for _, end := range ends {
		along := dot(end, c.along)
		v.line(c.at(along, dot(end, c.outward)+standOff), c.at(along, level+overshoot))
		slash := c.along.Turned(45).Times(tick)
		v.draw(canvas.Path{Points: []canvas.Point{c.at(along, level).Minus(slash), c.at(along, level).Plus(slash)}, Width: medium})
	}
	symbol, _, _ := strings.Cut(strings.TrimPrefix(d.Label, "⟨"), "⟩")
	v.drawing.Highlight(symbol, 1.2, c.at(from, level), c.at(to, level))
	return dimensionLine{symbol: symbol, chain: c, box: box, span: interval{from, to}, claimed: options[option], tier: tier}
}

// label gives the label with the places that it may take.
func (d dimensionLine) label() label {
	middle := (d.span.from + d.span.to) / 2
	return label{box: d.box, symbol: d.symbol, anchor: d.at(middle, d.level(d.tier)), spots: d.spots}
}

// spots yields the places for the label, the best first. Usually the first is free, and the others are never worked out.
func (d dimensionLine) spots(yield func(spot) bool) {
	from, to := d.span.from, d.span.to
	level := d.level(d.tier)
	needed := d.box.Width + 2*overshoot
	angle := math.Atan2(-d.along.Y, d.along.X) * 180 / math.Pi
	lift := d.along.Turned(90).Times(d.box.Height()/2 + clearance + thin)
	spotAt := func(along float64, extension ...canvas.Point) spot {
		return spot{centre: d.at(along, level).Plus(lift), angle: angle, line: extension}
	}
	for shift := 0.0; shift <= (to-from-needed)/2; shift++ {
		if !yield(spotAt((from+to)/2+shift)) || !yield(spotAt((from+to)/2-shift)) {
			return
		}
	}
	// A label that has no room between the ticks stands beside them, on the lengthened line,
	// but never along another dimension, for whose value it would be taken.
	sides := []float64{1, -1}
	if d.claimed.from < from {
		slices.Reverse(sides)
	}
	for shift := 0.0; shift < 12; shift += 1.5 {
		for _, side := range sides {
			start := (from+to)/2 + side*(to-from)/2
			end := start + side*(shift+needed)
			if d.holdsOther(d.tier, interval{min(start, end), max(start, end)}, d.claimed) {
				continue
			}
			if !yield(spotAt(end-side*needed/2, d.at(start+side*overshoot, level), d.at(end-side*overshoot, level))) {
				return
			}
		}
	}
}

// holdsOther reports whether an interval of a tier overlaps what any dimension but one has claimed.
func (c *chain) holdsOther(tier int, wanted, own interval) bool {
	return slices.ContainsFunc(c.tiers[tier], func(taken interval) bool { return taken != own && taken.overlaps(wanted) })
}

// isCrowded reports whether another dimension of the chain ends just before a place.
func (c *chain) isCrowded(place float64) bool {
	return slices.ContainsFunc(slices.Concat(c.tiers...), func(taken interval) bool { return taken.from < place && taken.to > place-10 })
}

func (v *view) line(a, b canvas.Point) {
	v.draw(canvas.Path{Points: []canvas.Point{a, b}, Width: thin})
}
