package post

import (
	"math"
	"slices"

	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/timber/material"
)

// flattest is the largest ratio of the sides among which the lightest section is sought.
const flattest = 2

// usualSides gives those of a timber's posts, ascending. LVL keeps its thickness, which belongs to the product.
func (p *post) usualSides() (widths, depths []float64) {
	steps := func(from, to, step float64) []float64 { return design.Span{From: from, To: to, Step: step}.Values() }
	switch p.basis.Timber {
	case material.Glulam:
		return steps(100, 280, 20), slices.Concat(steps(100, 280, 20), steps(320, 560, 40))
	case material.LVL:
		return []float64{p.sides[alongB]}, steps(100, 600, 20)
	default:
		return steps(80, 240, 20), steps(80, 300, 20)
	}
}

// Propose offers sections, and what else a failing rule or anchorage needs.
func (p *post) Propose(search *design.Search) {
	var lengths design.Edit
	for _, d := range directions {
		if search.FailsAny(bucklingRule(d)) {
			lengths = append(lengths, input.Unset(keyBuckling[d]))
		}
	}
	if lengths != nil {
		const text = "Knicklänge 2,5\u00a0⟨l⟩"
		search.Offer(text, lengths)
		search = search.After(text, lengths)
	}
	if search.FailsAny(upliftCheck.ID) {
		needed := p.findings.uplift.size
		search.OfferLeast("Kleinste Verankerung", keyAnchorage, design.Span{From: p.anchorage, To: needed + 1, Step: 0.5})
		enough := math.Ceil(2*needed) / 2
		search = search.After("Verankerung ⟨R_ab_d⟩ = "+keyAnchorage.Unit.Exact(enough), design.Edit{input.Set(keyAnchorage, enough)})
	}
	p.proposeSections(search)
}

// proposeSections offers the lightest section, the least square, and the least of each side while the other stays.
func (p *post) proposeSections(search *design.Search) {
	widths, depths := p.usualSides()
	section := func(b, h float64) design.Edit { return design.Edit{input.Set(keyWidth, b), input.Set(keyDepth, h)} }
	offer := func(what string, b, h float64) {
		search.Offer(what+": ⟨b⟩/⟨h⟩ = "+sectionText(b, h), section(b, h))
	}
	width, depth := math.Inf(1), 1.0
	for _, b := range widths {
		lighter := slices.DeleteFunc(slices.Clone(depths), func(h float64) bool { return max(b, h) > flattest*min(b, h) || b*h >= width*depth })
		if h, ok := search.LeastOf(lighter, func(h float64) design.Edit { return section(b, h) }); ok {
			width, depth = b, h
		}
	}
	if !math.IsInf(width, 1) {
		offer("Sparsamster üblicher Querschnitt", width, depth)
	}
	if side, ok := search.LeastOf(widths, func(side float64) design.Edit { return section(side, side) }); ok {
		offer("Kleinstes Quadrat", side, side)
	}
	if h, ok := search.LeastOf(depths, func(h float64) design.Edit { return section(p.sides[alongB], h) }); ok {
		offer("Kleinste Höhe bei gleicher Breite", p.sides[alongB], h)
	}
	if b, ok := search.LeastOf(widths, func(b float64) design.Edit { return section(b, p.sides[alongH]) }); ok {
		offer("Kleinste Breite bei gleicher Höhe", b, p.sides[alongH])
	}
}
