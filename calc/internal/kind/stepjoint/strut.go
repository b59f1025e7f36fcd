package stepjoint

import (
	"math"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
)

const strutMoment = "M_S_d = F_d * e * 10^-3"

// eccentricity gives the moment that the joint puts into the strut.
func (j *joint) eccentricity(s *sheet.Sheet) {
	s.Section("Ausmitte der Strebenkraft")
	if j.hasOwnEccentricity {
		s.Lookup("Ausmitte", "e", s.Value("e"), unit.Length, norm.User)
	} else {
		j.eccentricityOfForm(s)
	}
	s.Step("Moment in der Strebe", strutMoment, unit.Moment, norm.Mechanics)
}

func (j *joint) eccentricityOfForm(s *sheet.Sheet) {
	const atFront, atHeel = "e = (h_S - t_v) / 2", "e = (h_S - t_v / cos(gamma)) / 2"
	s.RelyOn(norm.Eccentricity)
	switch j.form {
	case double:
		s.Say("Stirn und Ferse liegen auf verschiedenen Seiten der Strebenachse; ihre Momente wirken gegeneinander.")
		ofFront := s.With(frontCut).Step("Ausmitte der Stirn", atFront, unit.Length, norm.Textbook)
		ofHeel := s.With(heelCut).Step("Ausmitte der Ferse", atHeel, unit.Length, norm.Textbook)
		difference := "S_1_Rd * e_1 - S_2_Rd * e_2"
		if s.Value("S_1_Rd")*ofFront < s.Value("S_2_Rd")*ofHeel {
			difference = "S_2_Rd * e_2 - S_1_Rd * e_1"
		}
		s.Step("Ausmitte", "e = ("+difference+") / S_Rd", unit.Length, norm.Textbook)
	case heel:
		s.Step("Ausmitte", atHeel, unit.Length, norm.Textbook)
	case breast:
		s.Lookup("Druckfläche auf der Strebenachse", "e", 0, unit.Length, norm.Geometry)
		s.Instruct("Die Mitte der Druckfläche muss auf der Strebenachse liegen, und die Strebe darf davor nicht aufsitzen.")
	default:
		s.Step("Ausmitte", atFront, unit.Length, norm.Textbook)
	}
}

// strut checks the strut, and warns where those checks may not be enough.
func (j *joint) strut(s *sheet.Sheet, c load.Case) {
	mayCreep := j.basis.ServiceClass > 1
	creeps := mayCreep && c.IsLasting()
	j.buckling(s, creeps)
	s.Assume("⟨l_k⟩ gilt für beide Achsen, und die Strebe trägt keine Querlast.")
	if mayCreep && !creeps && c.Actions == nil {
		s.Assume("Lastfälle von mittlerer oder kürzerer Dauer wirken zu höchstens 70\u00a0% ständig oder quasi-ständig, sodass die Strebe unter ihnen nicht kriecht.")
		eta := s.Trial(func(s *sheet.Sheet) { j.buckling(s, true) })
		warnIfWorse(s, unknownCreep, eta, "Wirkt die Strebenkraft zu mehr als 70\u00a0% ständig oder quasi-ständig, ist das Kriechen anzusetzen.", "Für das Knicken")
	}
	if mayCreep && !creeps && c.Actions != nil {
		j.trySmallerLoad(s, c.LargestLasting())
	}
	if j.hasOwnEccentricity {
		j.tryEccentricityOfForm(s, creeps)
	}
	if j.strutDepth > slenderStrut*j.strutWidth && s.Value("M_S_d") > 0 {
		warnIfWorse(s, tiltingStrut, j.tilting(s, creeps), "Die Strebe ist mehr als viermal so hoch wie breit, und ihr Kippen ist nicht nachgewiesen.",
			"Mit ⟨l_k⟩ als Kipplänge")
	}
}

// trySmallerLoad checks the largest force that still creeps. The variable loads pass through it on their way to their full size.
func (j *joint) trySmallerLoad(s *sheet.Sheet, force float64) {
	if force <= 0 || force >= s.Value("F_d") {
		return
	}
	eta := s.Trial(func(s *sheet.Sheet) {
		s.Given("F_d", force)
		s.Step("Moment in der Strebe", strutMoment, unit.Moment, norm.Mechanics)
		j.buckling(s, true)
	})
	s.Advisory = max(s.Advisory, eta)
	warnIfWorse(s, timber.CreepUnderLess.At(keyBuckling.Path()), eta, "Unter einem Teil der veränderlichen Last wirkt die Strebenkraft zu 70\u00a0% ständig, und die Strebe kriecht.",
		"Für das Knicken unter "+unit.Force.Significant(force))
}

func (j *joint) tryEccentricityOfForm(s *sheet.Sheet, creeps bool) {
	var ofForm float64
	eta := s.Trial(func(s *sheet.Sheet) {
		j.eccentricityOfForm(s)
		ofForm = s.Value("e")
		s.Step("Moment in der Strebe", strutMoment, unit.Moment, norm.Mechanics)
		j.buckling(s, creeps)
	})
	if sheet.Exceeds(ofForm, s.Value("e")) {
		warnIfWorse(s, smallEccentricity, eta, "Der Anwenderwert ⟨e⟩ = "+unit.MM(s.Value("e"))+" ist günstiger als die Ausmitte aus der Form des Versatzes.",
			"Für das Knicken mit ⟨e⟩ = "+unit.Length.Rounded(ofForm, 1))
	}
}

// strutView keeps the strut's stresses and strength apart from the chord's.
func (j *joint) strutView(s *sheet.Sheet) *sheet.Sheet {
	aliases := sheet.Aliases{"sigma_c_d": "sigma_c_S_d", "sigma_m_d": "sigma_m_S_d"}
	if j.basis.Timber == material.LVL { // The strut's depth gives it a k_h of its own.
		aliases["f_m_d"] = "f_m_S_d"
		aliases["k_h"] = "k_h_S"
	}
	return s.With(aliases)
}

// buckling checks both axes, with the moment from the eccentric force.
func (j *joint) buckling(s *sheet.Sheet, creeps bool) {
	s = j.strutView(s)
	s.Section("Spannungen in der Strebe")
	s.Step("Druckspannung", "sigma_c_d = F_d * 10^3 / (b_S * h_S)", unit.Stress, norm.Mechanics)
	s.Step("Biegespannung", "sigma_m_d = 6 * M_S_d * 10^6 / (b_S * h_S^2)", unit.Stress, norm.Mechanics)
	j.basis.BendingStrength(s, "h_S")
	j.basis.Imperfection(s)
	if creeps {
		s.Say("Die Strebenkraft wirkt überwiegend lang oder ständig. In dieser Nutzungsklasse mindert das Kriechen deshalb die Steifigkeit.")
		j.basis.CreepModulus(s)
	}
	modulus := timber.BucklingModulus(creeps)

	inPlane := sheet.Check{ID: "knicken_y", Title: "Knicken der Strebe in der Ebene"}
	s.Section(inPlane.Title)
	timber.Column{Axis: timber.AxisY, Side: "h_S", Length: "l_k", Modulus: modulus}.Factor(s)
	s.Check(inPlane, "eta = sigma_c_d / (k_c_y * f_c_0_d) + (sigma_m_d / f_m_d)", timber.AxisY.Interaction)

	outOfPlane := sheet.Check{ID: "knicken_z", Title: "Knicken der Strebe aus der Ebene"}
	s.Section(outOfPlane.Title)
	timber.Column{Axis: timber.AxisZ, Side: "b_S", Length: "l_k", Modulus: modulus}.Factor(s)
	s.Check(outOfPlane, "eta = sigma_c_d / (k_c_z * f_c_0_d) + 0.7 * (sigma_m_d / f_m_d)", timber.AxisZ.Interaction)
}

// slenderStrut is the ratio of depth to width beyond which a strut may also tilt under its moment.
const slenderStrut = 4

// tilting is the utilisation by EC5 (6.35), with the critical stress of (6.32).
// That holds for softwood and errs on the safe side for glulam. For other timber the result is NaN.
func (j *joint) tilting(s *sheet.Sheet, creeps bool) float64 {
	if j.basis.Timber != material.Softwood && j.basis.Timber != material.Glulam {
		return math.NaN()
	}
	s = j.strutView(s)
	critical := 0.78 * j.strutWidth * j.strutWidth * s.Value(timber.BucklingModulus(creeps)) / (j.strutDepth * s.Value("l_k"))
	slenderness := math.Sqrt(s.Value("f_m_k") / critical)
	factor := min(1, 1.56-0.75*slenderness)
	if slenderness > 1.4 {
		factor = 1 / (slenderness * slenderness)
	}
	bending := s.Value("sigma_m_d") / (factor * s.Value("f_m_d"))
	return bending*bending + s.Value("sigma_c_d")/(s.Value("k_c_z")*s.Value("f_c_0_d"))
}
