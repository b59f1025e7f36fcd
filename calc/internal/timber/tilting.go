package timber

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/material"
)

// Tilting puts k_crit on a sheet that has b, h, W and l_ef, and returns it (EC5, 6.3.3).
func (b *Basis) Tilting(s *sheet.Sheet) float64 {
	reduction := norm.EC5("Gl. (6.34)")
	b.criticalStress(s)
	slenderness := s.Step("Bezogene Kippschlankheit", "lambda_rel_m = sqrt(f_m_k / sigma_m_crit)", unit.None, norm.EC5("Gl. (6.30)"))
	switch {
	case slenderness <= 0.75:
		s.Lookup("Kippbeiwert für ⟨lambda_rel_m⟩ ≤ 0,75", "k_crit", 1, unit.None, reduction)
		return 1
	case slenderness <= 1.4:
		return s.Step("Kippbeiwert", "k_crit = 1.56 - 0.75 * lambda_rel_m", unit.None, reduction)
	}
	return s.Step("Kippbeiwert", "k_crit = 1 / lambda_rel_m^2", unit.None, reduction)
}

// glulamShear is G_05 of every class of glulam.
const glulamShear = 540

func (b *Basis) criticalStress(s *sheet.Sheet) {
	const label = "Kritische Biegespannung"
	if b.Timber == material.Softwood {
		s.Step(label, "sigma_m_crit = 0.78 * b^2 * E_0_05 / (h * l_ef)", unit.Stress, norm.EC5("Gl. (6.32)"))
		return
	}
	s.Step("Flächenmoment um die schwache Achse", "I_z = h * b^3 / 12", unit.Inertia, norm.Mechanics)
	s.Step("Torsionsflächenmoment", "I_tor = (h * b^3 / 3) * (1 - 0.63 * (b / h))", unit.Inertia, norm.Mechanics)
	product, clause := "E_0_05 * I_z * G_05 * I_tor", norm.EC5("Gl. (6.31)")
	const modulus = "Schubmodul, 5-%-Quantil"
	switch {
	case b.Timber == material.Glulam && b.Value("G_mean") >= 1.2*glulamShear:
		s.Lookup(modulus, "G_05", glulamShear, unit.Stress, norm.Clause{Source: norm.Glulam, Place: "alle Klassen"})
	case b.Timber == material.LVL:
		s.Step(modulus, "G_05 = (2 / 3) * G_mean", unit.Stress, norm.Mechanics)
	default:
		s.Step(modulus, "G_05 = G_mean * E_0_05 / E_0_mean", unit.Stress, norm.Mechanics)
	}
	if b.Timber == material.Glulam {
		product, clause = "1.4 * "+product, norm.EC5("Gl. (6.31); NA, NCI zu 6.3.3(2)")
		s.Cite(norm.Annex)
	}
	s.Step(label, "sigma_m_crit = pi * sqrt("+product+") / (l_ef * W)", unit.Stress, clause)
}
