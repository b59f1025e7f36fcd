package reinforcement

import (
	"strconv"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// Verify checks anchorage, spacings and the fasteners.
func (r *Row) Verify(s *sheet.Sheet) float64 { return r.verify(s, false) }

// VerifyAcrossBoth is Verify for a hole at which each fastener must hold both crack planes.
func (r *Row) VerifyAcrossBoth(s *sheet.Sheet) float64 { return r.verify(s, true) }

func (r *Row) verify(s *sheet.Sheet, holdsBoth bool) float64 {
	s = s.With(sheet.Aliases{"h_near": r.site.NearSymbol, "h_far": r.site.FarSymbol})
	r.fastener.introduce(s)
	r.anchorage(s, holdsBoth)
	countClause := norm.EC5("Gl. (8.41)")
	if r.isGlued() {
		countClause.Place = "wie Gl. (8.41)" // The equation is written for screws.
	}
	s.Step("Wirksame Anzahl", "n_ef = n^0.9", unit.None, countClause)
	Spacing{Spacings: r.spacings, Count: r.count, EndTitle: "Abstand längs"}.Verify(s)
	s.Part(func() trace.Part {
		product, size := r.fastener.ordered()
		return trace.Part{Product: product, Size: size, Count: strconv.Itoa(r.count) + r.site.Each, Spacings: s.Lengths("a_2", "a_3_c", "a_4_c", "v")}
	})
	r.nearness(s)
	s.Limit("durchmesser", "Durchmesser", "d <= 20", unit.Length, r.site.Clause)
	if r.site.NeedsBalance {
		r.balance(s)
	}
	if edge := s.Value("a_4_c"); max(edge, r.across/2) > max(r.site.Depth/2, 150) {
		s.Warn(sparseRow, "Teile der Trägerbreite liegen weiter als die halbe Trägerhöhe von der Verstärkung entfernt.")
	}
	s.Assume("In Trägerlängsrichtung zählt nur eine Reihe der Verstärkung; sie steht mittig in der Breite.")
	return r.fastener.verify(s, r.site)
}

func (r *Row) anchorage(s *sheet.Sheet, holdsBoth bool) {
	s.Step("Länge vor der Rissebene", "l_1 = h_near - v", unit.Length, norm.Geometry)
	s.Step("Länge hinter der Rissebene", "l_2 = l_s + v - h_far", unit.Length, norm.Geometry)
	if holdsBoth {
		s.RelyOn(norm.BothPlanes)
		s.Step("Länge hinter der zweiten Rissebene", "l_3 = l_s + v - (h - h_near)", unit.Length, norm.Geometry)
		if s.Limit("rissebenen", "Verstärkung kreuzt beide Rissebenen", "l_3 > 0", unit.Length, norm.Textbook) {
			s.Step("Wirksame Länge", "l_ef = min(l_1, l_3)", unit.Length, norm.Textbook)
			return
		}
		s.Say("Die Verstärkung erreicht die zweite Rissebene nicht. Die folgenden Nachweise gelten nur für die erste.")
	}
	s.Step("Wirksame Länge", "l_ef = min(l_1, l_2)", unit.Length, r.site.Clause)
}

// usualEnd is how far from the crack's start a row may stand without a warning, in diameters.
func (r *Row) usualEnd() float64 {
	least := r.spacings.End
	if r.spacings.IsUnprovenInLVL {
		least = max(least, material.LVLSpacings.End)
	}
	return min(max(least, 5), 10)
}

// endInLVL is the a_3c, in diameters, that the edge of LVL may force on a row.
func (r *Row) endInLVL() float64 {
	if r.spacings.IsUnprovenInLVL {
		return material.LVLSpacings.End
	}
	return min(r.spacings.End, material.LVLSpacings.End)
}

// nearness holds the row close to where the crack starts: farther off, the timber splits before the row takes any load.
func (r *Row) nearness(s *sheet.Sheet) {
	usual := Times(r.usualEnd(), r.diameter)
	if r.isInLVL { // The narrow face of LVL needs a larger end distance than other timber.
		usual = max(usual, Times(r.endInLVL(), r.diameter))
	}
	limit := "a_3_c <= " + unit.Shortest(2*r.usualEnd()) + " * d"
	if s.Has("a_3_c_min") && r.usualEnd() == r.spacings.End {
		limit = "a_3_c <= 2 * a_3_c_min"
	}
	s.RelyOn(norm.Nearness)
	isNear := s.Limit("naehe", "Nähe zum Rissbeginn", limit, unit.Length, norm.Textbook)
	if isNear && sheet.Exceeds(r.end, usual) {
		s.Warn(farFromCrack, "Die Verstärkung steht ⟨a_3_c⟩ = "+unit.MM(r.end)+" vom Rissbeginn. Sie sollte so nah wie zulässig stehen, höchstens "+unit.MM(usual)+" entfernt.")
	}
}

// balance asks for as much length behind the crack plane as before it. Of two planes the deeper decides.
func (r *Row) balance(s *sheet.Sheet) {
	limit := "l_2 >= l_1"
	if r.site.Far > r.site.Near {
		limit = "l_2 >= h_far - v"
	}
	before := r.site.Far - r.sink
	behind := r.sink + r.length - r.site.Far
	switch {
	case r.isGlued():
		s.Limit("mindestlaenge", "Länge hinter der Rissebene", limit, unit.Length, r.site.Clause)
	case sheet.Exceeds(before, behind):
		s.Warn(shortBehindCrack, "Die Schrauben reichen "+unit.MM(behind)+" hinter die Rissebene und damit weniger weit als davor ("+unit.MM(before)+
			"). Sie sollten mindestens "+unit.MM(2*before)+" lang sein.")
	}
}
