package stepjoint

import (
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/load"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/trace"
)

// slenderStrut is the ratio of depth to width beyond which a strut may also tilt under its moment.
const slenderStrut = 4

// strut checks the strut, and warns where those checks may not be enough.
func (j *joint) strut(s *sheet.Sheet, c load.Case) {
	j.buckling(s)
	if class := j.basis.ServiceClass; class > 1 && c.IsLasting(class) {
		crept := s.Trial(func(s *sheet.Sheet) {
			s.Given("E_0_05", s.Value("E_0_05")/(1+j.basis.Creep()))
			j.buckling(s)
		})
		if s.Advisory = max(s.Advisory, crept); crept > 1 {
			s.WarnWorstOld("creep", crept, "Unter Dauerlast kriecht die Strebe in dieser Nutzungsklasse stark. Mit ⟨E_0_05⟩/(1 + ⟨k_def⟩) ergäbe das Knicken ⟨eta⟩ = "+
				trace.German(sheet.EtaText(crept))+".")
		}
	}
	s.Assume("⟨l_k⟩ gilt für beide Achsen. Die Strebe trägt keine Querlast, und ihr Kriechen ist nicht angesetzt.")
	if j.strutDepth > slenderStrut*s.Value("b_S") {
		s.WarnOld("Die Strebe ist mehr als viermal so hoch wie breit. Ihr Kippen unter dem Moment ist gesondert nachzuweisen.")
	}
	if s.Value("l_k") < 3*j.strutDepth {
		s.WarnOld("Die Knicklänge ist kleiner als 3\u00a0⟨h_S⟩. Prüfen Sie ihre Einheit.")
	}
}

// buckling checks both axes, with the moment from the eccentric force.
func (j *joint) buckling(s *sheet.Sheet) {
	s = s.With(sheet.Aliases{"sigma_c_d": "sigma_c_S_d", "sigma_m_d": "sigma_m_S_d"})
	if j.basis.Timber == material.LVL { // k_h is the strut's own
		s = s.With(sheet.Aliases{"f_m_d": "f_m_S_d", "k_h": "k_h_S"})
	}
	s.Section("Spannungen in der Strebe")
	s.Step("Druckspannung", "sigma_c_d = F_d * 10^3 / (b_S * h_S)", unit.Stress, norm.Mechanics)
	s.Step("Biegespannung", "sigma_m_d = 6 * M_S_d * 10^6 / (b_S * h_S^2)", unit.Stress, norm.Mechanics)
	j.basis.BendingStrength(s, "h_S")
	imperfection, column := 0.2, norm.EC5("(6.21) bis (6.29)")
	if j.basis.Timber == material.Glulam || j.basis.Timber == material.LVL {
		imperfection = 0.1
	}
	s.Lookup("Beiwert für die Vorkrümmung", "beta_c", imperfection, unit.None, column)
	for _, axis := range []struct{ name, side, title, share, equation string }{
		{"y", "h_S", "Knicken der Strebe in der Ebene", "", "Gl. (6.23)"},
		{"z", "b_S", "Knicken der Strebe aus der Ebene", "0.7 * ", "Gl. (6.24)"},
	} {
		s := s.With(sheet.Aliases{"t": axis.side, "lambda": "lambda_rel_" + axis.name, "k": "k_" + axis.name, "k_c": "k_c_" + axis.name})
		s.Section(axis.title)
		s.Step("Bezogene Schlankheit", "lambda = (l_k * sqrt(12) / (pi * t)) * sqrt(f_c_0_k / E_0_05)", unit.None, column)
		s.Step("Hilfswert", "k = 0.5 * (1 + beta_c * (lambda - 0.3) + lambda^2)", unit.None, column)
		s.Step("Knickbeiwert", "k_c = min(1, 1 / (k + sqrt(k^2 - lambda^2)))", unit.None, column)
		s.Check(sheet.Check{ID: "knicken_" + axis.name, Title: axis.title},
			"eta = sigma_c_d / (k_c * f_c_0_d) + "+axis.share+"(sigma_m_d / f_m_d)", norm.EC5(axis.equation))
	}
}

// CompareFactor warns while a reaction taken over is less than the force in a strut that carries it alone.
func (j *joint) CompareFactor(in *input.Reader, factor float64) {
	const rounding = 0.99
	if needed := 1 / sin(j.angle); factor < rounding*needed {
		in.WarnOld("Die übernommene Auflagerkraft ist mit faktor = " + unit.None.Exact(factor) + " als Strebenkraft angesetzt. " +
			"Trägt die Strebe sie allein, gilt je Träger faktor = 1/sin\u00a0⟨gamma⟩ = " + unit.None.Rounded(needed, 2) + ".")
	}
}
