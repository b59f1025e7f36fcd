package stepjoint

import (
	"math"

	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

// The steps in which timber is sawn and a cut is marked out, in mm.
const (
	sizeStep = 20
	cutStep  = 5
)

// Propose offers, for each form, the shallowest cut and then the shortest Vorholz. The given form comes first.
func (j *joint) Propose(search *design.Search) {
	if search.FailsAny("knicken_y", "knicken_z") {
		j.proposeStrut(search)
	}
	j.proposeForm(search, j.form)
	for _, choice := range keyForm.Choices {
		if choice.Value != j.form {
			j.proposeForm(search, choice.Value)
		}
	}
	search.OfferLeast("Kleinste Gurthöhe", keyChordDepth, design.Span{From: 60, To: 3 * j.chordDepth, Step: sizeStep})
}

// proposeStrut offers a wider, a deeper and a square strut. The chord grows with a strut that would be wider than it.
func (j *joint) proposeStrut(search *design.Search) {
	sizes := design.Span{From: 60, To: 3 * j.strutDepth, Step: sizeStep}
	offer := func(text string, keys ...*input.Key) {
		resize := func(side float64) (edit design.Edit) {
			for _, k := range keys {
				edit = append(edit, input.Set(k, side))
			}
			if side > j.chordWidth {
				edit = append(edit, input.Set(keyChordWidth, side))
			}
			return edit
		}
		side, ok := search.First(sizes, resize)
		if !ok {
			return
		}
		text += unit.MM(side)
		if side > j.chordWidth {
			text += ", mit ebenso breitem Gurt"
		}
		search.Offer(text, resize(side))
	}
	offer("Kleinste Breite der Strebe ⟨b_S⟩ = ", keyStrutWidth)
	search.OfferLeast("Kleinste Höhe der Strebe", keyStrutDepth, design.Span{From: 60, To: 2 * j.strutWidth, Step: sizeStep})
	offer("Quadratische Strebe ⟨b_S⟩ = ⟨h_S⟩ = ", keyStrutWidth, keyStrutDepth)
}

func (j *joint) proposeForm(search *design.Search, form string) {
	// The front cut of a double joint is as deep as good practice allows.
	frontDepth := func(depth float64) float64 {
		return cutStep * math.Floor(min(depth-leastStep, depthRatio*depth)/cutStep)
	}
	cut := func(depth, length float64) design.Edit {
		edit := design.Edit{input.Clear(keyForm.Table), input.SetText(keyForm, form)}
		if j.isTwoSided {
			edit = append(edit, input.SetText(keyTwoSided, "true"))
		}
		if form == double {
			return append(edit, input.Set(keyFrontDepth, frontDepth(depth)), input.Set(keyHeelDepth, depth), input.Set(keyFrontLength, length))
		}
		return append(edit, input.Set(keyDepth, depth), input.Set(keyLength, length))
	}
	// More than 8 t_v does not count.
	longest := func(depth float64) float64 { return max(shortestEnd, math.Ceil(0.8*depth)*10) }

	shallowest := 15.0
	if form == double {
		shallowest += leastStep
	}
	depth, ok := search.First(design.Span{From: shallowest, To: j.chordDepth / 4, Step: cutStep},
		func(depth float64) design.Edit { return cut(depth, longest(depth)) })
	if !ok {
		return
	}
	length, _ := search.Least(design.Span{From: shortestEnd, To: longest(depth), Step: 10},
		func(length float64) design.Edit { return cut(depth, length) })
	text := " mit ⟨t_v⟩ = " + unit.MM(depth) + " und ⟨l_v⟩ = "
	if form == double {
		text = " mit ⟨t_v1⟩ = " + unit.MM(frontDepth(depth)) + ", ⟨t_v2⟩ = " + unit.MM(depth) + " und ⟨l_v1⟩ = "
	}
	search.Offer(formLabel(form)+text+unit.MM(length), cut(depth, length))
}
