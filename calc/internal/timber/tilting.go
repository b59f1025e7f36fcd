package timber

import (
	"math"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
)

// Tilting puts k_crit on a sheet that has b, h, W and l_ef, and returns it (EC5, 6.3.3).
// turnsAboutEdge says that the edge in tension is held, so that the beam must twist to tilt at all.
func (b *Basis) Tilting(s *sheet.Sheet, turnsAboutEdge bool) float64 {
	const slenderness = "lambda_rel_m = sqrt(f_m_k / sigma_m_crit)"
	reduction := norm.EC5("Gl. (6.34)")
	critical := b.criticalStress(s)
	if turnsAboutEdge && math.Sqrt(s.Value("f_m_k")/critical) > stocky {
		b.Torsion(s)
		s.Step("Kippen nur um den gehaltenen Rand", "sigma_m_T = G_05 * I_tor / (h * W)", unit.Stress, norm.Mechanics)
		if s.Value("sigma_m_T") > critical {
			s = s.With(sheet.Aliases{"sigma_m_crit": "sigma_m_T"})
		}
	}
	lambda := s.Step("Bezogene Kippschlankheit", slenderness, unit.None, norm.EC5("Gl. (6.30)"))
	switch {
	case lambda <= stocky:
		s.Lookup("Kippbeiwert für ⟨lambda_rel_m⟩ ≤ 0,75", "k_crit", 1, unit.None, reduction)
		return 1
	case lambda <= 1.4:
		return s.Step("Kippbeiwert", "k_crit = 1.56 - 0.75 * lambda_rel_m", unit.None, reduction)
	}
	return s.Step("Kippbeiwert", "k_crit = 1 / lambda_rel_m^2", unit.None, reduction)
}

// stocky is the slenderness up to which a beam does not tilt.
const stocky = 0.75

func (b *Basis) criticalStress(s *sheet.Sheet) float64 {
	const label = "Kritische Biegespannung"
	if b.Timber == material.Softwood {
		return s.Step(label, "sigma_m_crit = 0.78 * b^2 * E_0_05 / (h * l_ef)", unit.Stress, norm.EC5("Gl. (6.32)"))
	}
	if !s.Has("I_z") {
		s.Step("Flächenmoment um die schwache Achse", "I_z = h * b^3 / 12", unit.Inertia, norm.Mechanics)
	}
	b.Torsion(s)
	product, clause := "E_0_05 * I_z * G_05 * I_tor", norm.EC5("Gl. (6.31)")
	if b.Timber == material.Glulam {
		product, clause = "1.4 * "+product, norm.EC5("Gl. (6.31); NA, NCI zu 6.3.3(2)")
		s.Cite(norm.Annex)
	}
	return s.Step(label, "sigma_m_crit = pi * sqrt("+product+") / (l_ef * W)", unit.Stress, clause)
}

// glulamShear is G_05 of every class of glulam.
const glulamShear = 540

// Torsion puts I_tor and G_05 on the sheet, unless they are there.
func (b *Basis) Torsion(s *sheet.Sheet) {
	const modulus = "Schubmodul, 5-%-Quantil"
	if s.Has("I_tor") {
		return
	}
	torsion := "I_tor = (h * b^3 / 3) * (1 - 0.63 * (b / h))"
	if s.Value("b") > s.Value("h") {
		torsion = "I_tor = (b * h^3 / 3) * (1 - 0.63 * (h / b))"
	}
	s.Step("Torsionsflächenmoment", torsion, unit.Inertia, norm.Mechanics)
	switch {
	case b.Timber == material.Glulam && b.Value("G_mean") >= 1.2*glulamShear:
		s.Lookup(modulus, "G_05", glulamShear, unit.Stress, norm.Clause{Source: norm.Glulam, Place: "alle Klassen"})
	case b.Timber == material.LVL || b.Timber == material.Softwood:
		s.Step(modulus, "G_05 = (2 / 3) * G_mean", unit.Stress, norm.Mechanics)
	default:
		s.Step(modulus, "G_05 = G_mean * E_0_05 / E_0_mean", unit.Stress, norm.Mechanics)
	}
}
