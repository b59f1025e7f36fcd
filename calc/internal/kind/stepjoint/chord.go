package stepjoint

import (
	"math"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// chord checks the net section under the forces that are given, and tries those that the strut implies.
func (j *joint) chord(s *sheet.Sheet) {
	if s.Has("N_d") || s.Has("M_d") {
		j.chordStress(s)
		j.tryThrust(s)
	} else {
		s.Omit("Normalkraft und Biegung im geschwächten Gurt")
	}
	if s.Has("V_d") {
		j.chordShear(s)
		return
	}
	s.Omit("Schub im geschwächten Gurt")
	s.Presume("Ohne ⟨V_d⟩ ist angenommen, dass das Auflager unter der Strebe liegt und der geschwächte Gurt keine Querkraft trägt.")
	if s.Has("M_d") && s.Value("M_d") != 0 {
		j.tryShear(s)
	}
}

// netSection opens a section on the chord, and gives the view in which b and h_n are its net size.
func (j *joint) netSection(s *sheet.Sheet, title string) *sheet.Sheet {
	s = j.withDeepestCut(s).With(sheet.Aliases{"b": "b_G", "M_n_d": "M_G_d"})
	s.Section(title)
	s.Assume("Schwächungen des Gurtes durch Bolzen sind nicht erfasst.")
	switch {
	case s.Has("h_n"):
	case j.isTwoSided:
		s.Step("Resthöhe", "h_n = h_G - 2 * t_v", unit.Length, norm.Geometry)
	default:
		s.Step("Resthöhe", "h_n = h_G - t_v", unit.Length, norm.Geometry)
	}
	return s
}

func (j *joint) chordStress(s *sheet.Sheet) {
	check := sheet.Check{ID: "gurt", Title: "Geschwächter Gurt"}
	s = j.netSection(s, check.Title)
	s.RelyOn(norm.WeakenedChord)
	if s.Has("M_d") {
		s.Assume("⟨M_d⟩ ist mit seinem Betrag zum Versatzmoment addiert.")
	} else {
		s.Assume("Ohne ⟨M_d⟩ wirkt im Gurt nur ⟨N_d⟩.")
	}
	if s.Has("N_d") && s.Value("N_d") < 0 {
		s.Omit("Knicken des Gurtes")
	}
	lever := "(t_v / 2)"
	if j.isTwoSided {
		lever = ""
	}
	j.basis.NetSection(s, check, "h_G", lever)
}

func (j *joint) chordShear(s *sheet.Sheet) {
	check := sheet.Check{ID: "gurt_schub", Title: "Schub im geschwächten Gurt"}
	s = j.netSection(s, check.Title)
	j.basis.NetShearStress(s)
	s.Check(check, "eta = tau_d / f_v_d", norm.Shear)
}

// tryThrust gives the chord all that the strut pushes along it, as at a chord's end, if less is given.
func (j *joint) tryThrust(s *sheet.Sheet) {
	thrust := s.Value("F_d") * sin(90-j.angle)
	given := 0.0
	doubt := "Der Gurt ist ohne Normalkraft nachgewiesen, obwohl die Strebe eine einleitet."
	if s.Has("N_d") {
		given = s.Value("N_d")
		doubt = "⟨N_d⟩ ist kleiner als die Kraft, die die Strebe längs in den Gurt leitet."
	}
	const rounding = 0.99
	if math.Abs(given) >= rounding*thrust {
		return
	}
	eta := s.Trial(func(s *sheet.Sheet) {
		s.Given("N_d", math.Copysign(thrust, given))
		j.chordStress(s)
	})
	warnIfWorse(s, smallChordForce, eta, doubt, "Mit ⟨F_d⟩\u00a0cos\u00a0⟨gamma⟩ = "+unit.Force.Significant(thrust))
}

// tryShear gives the chord all that the strut pushes across it, as when the bearing lies beside the strut.
func (j *joint) tryShear(s *sheet.Sheet) {
	across := s.Value("F_d") * sin(j.angle)
	eta := s.Trial(func(s *sheet.Sheet) {
		s.Given("V_d", across)
		j.chordShear(s)
	})
	warnIfWorse(s, unknownChordShear, eta, "Das Moment im Gurt deutet auf eine Querkraft hin, die nicht nachgewiesen ist.",
		"Für den Schub im geschwächten Gurt unter ⟨F_d⟩\u00a0sin\u00a0⟨gamma⟩ = "+unit.Force.Significant(across))
}
