package plate

import (
	"cmp"
	"iter"
	"math"
	"slices"
)

// Model is the end of a beam with a square notch, 1 mm thick, under a reaction of 1 N.
// The origin is the corner, or the tip of a crack from it; X runs into the span and Y up.
type Model struct {
	Elastic
	Depth, Remaining float64
	Lever            float64 // from the reaction to the corner
	Bearing          float64 // its length, at most twice the lever; 0 brings the reaction in as shear on the end face
	Crack            float64
	Grading          // zero for the usual one
}

// Grading says how fine the mesh is.
type Grading struct {
	Division float64 // the least dimension over the first element
	Growth   float64 // from one mesh line to the next, at most
	Length   float64 // of the body beyond the origin, in depths
}

var usualGrading = Grading{Division: 20, Growth: 1.5, Length: 4}

// mesh is rectangles of nine nodes. Nodes have twice the indices of the lines that they lie on.
type mesh struct {
	xs, ys      []float64
	corner, tip int     // indices into xs, which are equal if there is no crack
	plane       int     // the line Y = 0 in ys
	nodes       [][]int // by column and row: the number of a node's two unknowns, or absent
	lowerFace   []int   // by column: the number of the second node along a crack
	count, band int
}

const absent = -1

// graded gives mesh lines from first to length, each at most growth times the last.
func graded(first, length, growth float64) []float64 {
	n := math.Ceil(math.Log(length/first)/math.Log(growth) - 1e-9)
	lines := []float64{first}
	for k := 1.0; k < n; k++ {
		lines = append(lines, first*math.Pow(length/first, k/n))
	}
	return append(lines, length)
}

func mirrored(before, after []float64) (lines []float64) {
	for _, distance := range slices.Backward(before) {
		lines = append(lines, -distance)
	}
	return append(append(lines, 0), after...)
}

func newMesh(m Model) *mesh {
	least := min(m.Remaining, m.Depth-m.Remaining, m.Lever, cmp.Or(m.Crack, m.Lever))
	lines := func(length float64) []float64 { return graded(least/m.Division, length, m.Growth) }
	var left []float64
	if m.Crack > 0 {
		left = lines(m.Crack)
	}
	cracked := len(left)
	for _, distance := range lines(m.Lever + m.Bearing/2) {
		left = append(left, m.Crack+distance)
	}
	below := lines(m.Depth - m.Remaining)
	g := &mesh{
		xs: mirrored(left, lines(m.Length*m.Depth)), ys: mirrored(below, lines(m.Remaining)), tip: len(left), corner: len(left) - cracked, plane: len(below),
	}
	g.number()
	return g
}

// number numbers the nodes column by column, which keeps the band narrow. The middle node of an element gets no number, since it is condensed out.
func (g *mesh) number() {
	next := func() int { g.count++; return g.count - 1 }
	for column := range 2*len(g.xs) - 1 {
		g.nodes = append(g.nodes, slices.Repeat([]int{absent}, 2*len(g.ys)-1))
		g.lowerFace = append(g.lowerFace, absent)
		for row := range g.nodes[column] {
			if column < 2*g.corner && row < 2*g.plane || column%2 == 1 && row%2 == 1 {
				continue
			}
			if row == 2*g.plane && column >= 2*g.corner && column < 2*g.tip {
				g.lowerFace[column] = next()
			}
			g.nodes[column][row] = next()
		}
	}
	for i, j := range g.elements() {
		nodes := g.nodesOf(i, j)
		g.band = max(g.band, 2*(nodes[8]-nodes[0])+1)
	}
}

func (g *mesh) holds(i, j int) bool {
	return i >= 0 && j >= 0 && i < len(g.xs)-1 && j < len(g.ys)-1 && (i >= g.corner || j >= g.plane)
}

func (g *mesh) elements() iter.Seq2[int, int] {
	return func(yield func(i, j int) bool) {
		for i := range g.xs {
			for j := range g.ys {
				if g.holds(i, j) && !yield(i, j) {
					return
				}
			}
		}
	}
}

// nodesOf gives the nodes of an element, column by column from its lower left.
func (g *mesh) nodesOf(i, j int) (nodes [9]int) {
	for n := range nodes {
		column, row := 2*i+n/3, 2*j+n%3
		nodes[n] = g.nodes[column][row]
		if j < g.plane && row == 2*g.plane && g.lowerFace[column] != absent {
			nodes[n] = g.lowerFace[column]
		}
	}
	return nodes
}
