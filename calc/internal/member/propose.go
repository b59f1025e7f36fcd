package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/birdsmouth"
	"holznachweis/calc/internal/timber/contact"
	"holznachweis/calc/internal/timber/material"
)

// stock is the usual sections of a timber.
type stock struct {
	widths, depths []float64
	slenderest     float64 // the largest h/b that is proposed
}

func stockOf(timber material.Type) stock {
	steps := func(from, to, step float64) []float64 { return design.Span{From: from, To: to, Step: step}.Values() }
	switch timber {
	case material.Glulam:
		return stock{steps(80, 260, 20), steps(120, 2400, 40), 8}
	case material.LVL:
		return stock{[]float64{39, 45, 51, 57, 63, 75}, []float64{200, 220, 240, 260, 300, 360, 400, 450, 500, 600}, 8}
	default:
		return stock{steps(60, 200, 20), steps(100, 300, 20), 4}
	}
}

// Propose mends anchorage and bearing first, since only ballast or more width would make up for them.
func (m *Member) Propose(search *design.Search) {
	if search.FailsAny(upliftCheck.ID) {
		search.OfferLeast("Kleinste Verankerung", keyAnchorage, design.Span{From: m.anchorage, To: m.findings.uplifts[0].eta + 1, Step: 0.5})
	}
	if m.bearing != nil {
		m.bearing.ProposeFirst(search, contact.KeepAllElse, m.proposeSections)
	}
	if m.seat != nil && search.IsFailing() {
		search.OfferLeast("Kleinste Tiefe der Kerve", birdsmouth.KeyCut, design.Span{From: 15, To: m.h * birdsmouth.DeepestCut, Step: 5})
	}
	m.proposeSections(search)
	if search.FailsAny(bendingCheck.ID) && m.upperRestraint > 0 {
		search.Offer("Oberen Rand durchgehend seitlich halten: ⟨l_kipp⟩ = 0", design.Edit{input.Set(keyUpperRestraint, 0)})
	}
	if search.IsFailing() {
		m.proposeSpacing(search)
	}
}

func (m *Member) proposeSpacing(search *design.Search) {
	const step, closest = 25, 400
	widest := math.Ceil(m.spacing/step)*step - step
	spaced := func(less float64) design.Edit { return design.Edit{input.Set(keySpacing, widest-less)} }
	if less, ok := search.Least(design.Span{To: widest - closest, Step: step}, spaced); ok {
		search.Offer("Größter Balkenabstand ⟨e⟩ = "+unit.MM(widest-less), spaced(less))
	}
}

// proposeSections offers the lightest section, the least depth at the given width, and the least width at the given depth.
func (m *Member) proposeSections(search *design.Search) {
	usual := stockOf(m.basis.Timber)
	if !m.isSimple() && !m.isForkGiven {
		usual.slenderest = slenderestUnasked
	}
	deepest := max(m.h, m.longestSpan()/leastSlenderness)
	section := func(b, h float64) design.Edit { return design.Edit{input.Set(m.keyWidth, b), input.Set(m.keyDepth, h)} }
	offer := func(what string, b, h float64) {
		search.Offer(what+" ⟨b⟩/⟨h⟩ = "+unit.None.Exact(b)+"/"+unit.MM(h), section(b, h))
	}
	leastDepth := func(b, mostArea float64) (float64, bool) {
		depths := slices.DeleteFunc(slices.Clone(usual.depths), func(h float64) bool {
			return h > usual.slenderest*b || h > deepest || b*h >= mostArea || 2*h < b
		})
		return search.LeastOf(depths, func(h float64) design.Edit { return section(b, h) })
	}
	width, depth := math.Inf(1), 1.0
	for _, b := range usual.widths {
		if h, ok := leastDepth(b, width*depth); ok {
			width, depth = b, h
		}
	}
	if !math.IsInf(width, 1) {
		offer("Sparsamster üblicher Querschnitt:", width, depth)
	}
	if h, ok := leastDepth(m.b, math.Inf(1)); ok {
		offer("Kleinste Höhe bei gleicher Breite:", m.b, h)
	}
	widths := slices.DeleteFunc(slices.Clone(usual.widths), func(b float64) bool { return b > 2*m.h || m.h > usual.slenderest*b && b < m.b })
	if b, ok := search.LeastOf(widths, func(b float64) design.Edit { return section(b, m.h) }); ok {
		offer("Kleinste Breite bei gleicher Höhe:", b, m.h)
	}
}
