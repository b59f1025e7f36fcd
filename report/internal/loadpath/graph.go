// Package loadpath draws how loads pass from position to position, and lists those that no position takes.
//
// The graph is cut into connected structures, each structure into rows from the roof down, and the rows into parts that fit a page.
// Lines run only between the boxes. A link that finds no room there is written into both its boxes, so every step takes linear time.
package loadpath

import (
	"slices"

	"holznachweis/calc/trace"
)

// node is a position that has a box.
type node struct {
	trace.PathNode
	in, out   []*edge
	details   []detail
	isForeign bool // a source that the document does not hold

	layer, row, slot int
}

// edge stands for all links that differ only in their place on the taker.
type edge struct {
	from, to *node
	trace.PathLink
}

// detail is a position that sits on a node.
type detail struct {
	*trace.PathNode
	place string
}

// Graph is the load path of a project.
type Graph struct {
	nodes []*node // in the order of the document
}

// New links the positions of a document.
func New(positions []trace.PathNode) *Graph {
	g := &Graph{}
	byID := map[string]*node{}
	add := func(n *node) {
		g.nodes = append(g.nodes, n)
		byID[n.ID] = n
	}
	for _, p := range positions {
		if !p.IsDetail {
			add(&node{PathNode: p})
		}
	}
	for i, p := range positions {
		seen := map[trace.PathLink]bool{}
		for _, link := range p.Links {
			if seen[link] {
				continue
			}
			seen[link] = true
			if byID[link.Source] == nil {
				add(&node{PathNode: trace.PathNode{ID: link.Source, Title: "nicht in diesem Dokument"}, isForeign: true})
			}
			source := byID[link.Source]
			if p.IsDetail {
				source.details = append(source.details, detail{&positions[i], link.Place})
				continue
			}
			e := &edge{source, byID[p.ID], link}
			e.from.out = append(e.from.out, e)
			e.to.in = append(e.to.in, e)
		}
	}
	g.nodes = slices.DeleteFunc(g.nodes, func(n *node) bool { return len(n.Reactions) == 0 && !n.isLinked() })
	return g
}

func (n *node) isLinked() bool { return len(n.in)+len(n.out)+len(n.details) > 0 }

// HasMembers reports whether any position rests on supports.
func (g *Graph) HasMembers() bool {
	return slices.ContainsFunc(g.nodes, func(n *node) bool { return len(n.Reactions) > 0 })
}

// HasLinks reports whether there is anything to draw.
func (g *Graph) HasLinks() bool { return slices.ContainsFunc(g.nodes, (*node).isLinked) }

// takenShare is the sum of the factors with which other members take the reaction at a support.
func (n *node) takenShare(support string) (share float64) {
	for _, e := range n.out {
		if e.Place == support && !e.IsPartial {
			share += e.Factor
		}
	}
	return share
}

// horizontalShare is takenShare for the horizontal forces, which a taker may leave to the bracing.
func (n *node) horizontalShare(support string) (share float64) {
	for _, e := range n.out {
		if e.Place == support && !e.LeavesHorizontal && !e.IsPartial {
			share += e.Factor
		}
	}
	return share
}

// wholeShare counts as the whole reaction. It allows for shares such as three times 0.33.
const wholeShare = 0.985

// isTaken reports whether members take at least the whole vertical reaction.
func (n *node) isTaken(support string) bool { return n.takenShare(support) > wholeShare }

// hasFreeHorizontal reports whether a support has horizontal forces that members do not wholly take.
func (n *node) hasFreeHorizontal(support string) bool {
	isHorizontal := func(r trace.Reaction) bool { return r.Support == support && r.Horizontal != 0 }
	return n.horizontalShare(support) <= wholeShare && slices.ContainsFunc(n.Reactions, isHorizontal)
}

// freeSupports are those whose vertical reaction goes to a wall or a foundation, wholly or in part.
func (n *node) freeSupports() []string { return slices.DeleteFunc(n.supports(), n.isTaken) }

func (n *node) supports() (names []string) {
	for _, r := range n.Reactions {
		if !slices.Contains(names, r.Support) {
			names = append(names, r.Support)
		}
	}
	return names
}

// structures gives the connected parts of the graph. Within each, the sources of a node stand together before it.
func (g *Graph) structures() [][]*node {
	var all [][]*node
	structureOf := map[*node]int{}
	var join func(*node)
	join = func(n *node) {
		if _, isJoined := structureOf[n]; isJoined {
			return
		}
		structureOf[n] = len(all) - 1
		for _, e := range slices.Concat(n.in, n.out) {
			join(e.from)
			join(e.to)
		}
	}
	for _, n := range g.nodes {
		if _, isJoined := structureOf[n]; !isJoined {
			all = append(all, nil)
			join(n)
		}
	}
	isListed := map[*node]bool{}
	var list func(*node)
	list = func(n *node) {
		if isListed[n] {
			return
		}
		isListed[n] = true
		for _, e := range n.in {
			list(e.from)
		}
		all[structureOf[n]] = append(all[structureOf[n]], n)
	}
	lowest := slices.DeleteFunc(slices.Clone(g.nodes), func(n *node) bool { return len(n.out) > 0 })
	for _, n := range slices.Concat(lowest, g.nodes) { // Only a circle is not reached from below.
		list(n)
	}
	return all
}
