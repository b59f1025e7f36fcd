package loadpath

import (
	"math"
	"slices"
)

// slots is the number of boxes in a full row.
const slots = 4

// band is one structure, or several narrow ones side by side.
type band struct {
	rows  [][]*node
	width int // in slots
}

// bands arranges all structures. A member that nothing is linked to is none.
func (g *Graph) bands() (bands []band) {
	for _, structure := range g.structures() {
		if !structure[0].isLinked() {
			continue
		}
		b := arrange(structure)
		if last := len(bands) - 1; last >= 0 && bands[last].width+b.width <= slots {
			bands[last].adjoin(b)
		} else {
			bands = append(bands, b)
		}
	}
	return bands
}

// adjoin puts another band to the right.
func (b *band) adjoin(other band) {
	for i, row := range other.rows {
		if i == len(b.rows) {
			b.rows = append(b.rows, nil)
		}
		for _, n := range row {
			n.slot += b.width
		}
		b.rows[i] = append(b.rows[i], row...)
	}
	b.width += other.width
}

// arrange gives each node of a structure its row and its slot.
func arrange(structure []*node) (b band) {
	for _, layer := range layers(structure) {
		for row := range slices.Chunk(layer, slots) {
			b.rows = append(b.rows, row)
			b.width = max(b.width, len(row))
		}
	}
	for i, row := range b.rows {
		for j, n := range row {
			n.row = i
			n.slot = (2*j + 1) * b.width / (2 * len(row))
		}
	}
	const sweeps = 2
	for range sweeps {
		for _, row := range b.rows {
			straighten(row, b.width)
		}
		for _, row := range slices.Backward(b.rows) {
			straighten(row, b.width)
		}
	}
	return b
}

// layers puts each node below all its sources, and then as close above its takers as it can stand.
func layers(structure []*node) (layers [][]*node) {
	for _, n := range structure {
		n.layer = 0
		for _, e := range n.in {
			n.layer = max(n.layer, e.from.layer+1)
		}
	}
	for _, n := range slices.Backward(structure) {
		if len(n.out) > 0 {
			highest := slices.MinFunc(n.out, func(a, b *edge) int { return a.to.layer - b.to.layer })
			n.layer = max(n.layer, highest.to.layer-1)
		}
	}
	for _, n := range structure {
		for len(layers) <= n.layer {
			layers = append(layers, nil)
		}
		layers[n.layer] = append(layers[n.layer], n)
	}
	return layers
}

// straighten tries every order of a row, and keeps that with the least sum of squares of the lines' sideways runs.
func straighten(row []*node, width int) {
	var costs [slots][slots]int // by node and slot
	for i, n := range row {
		for slot := range width {
			for _, e := range n.in {
				costs[i][slot] += (slot - e.from.slot) * (slot - e.from.slot)
			}
			for _, e := range n.out {
				costs[i][slot] += (slot - e.to.slot) * (slot - e.to.slot)
			}
		}
	}
	least := math.MaxInt
	var try func(chosen []int, cost int)
	try = func(chosen []int, cost int) {
		if cost >= least {
			return
		}
		if len(chosen) == len(row) {
			least = cost
			for i, n := range row {
				n.slot = chosen[i]
			}
			return
		}
		for slot := range width {
			if !slices.Contains(chosen, slot) {
				try(append(chosen, slot), cost+costs[len(chosen)][slot])
			}
		}
	}
	try(make([]int, 0, slots), 0)
}
