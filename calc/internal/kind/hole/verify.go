package hole

import (
	"fmt"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

// The two shares of the tension across the grain.
const (
	shearShare  = "F_t_V_d = (V_d * h_d_ef / (4 * h)) * (3 - h_d_ef^2 / h^2)"
	momentShare = "F_t_M_d = 0.008 * (M_d * 10^3 / h_r)"
)

var clause = norm.NA("NCI NA.6.7")

func (o *hole) Verify(s *sheet.Sheet, c load.Case) {
	switch {
	case o.isSmall():
		o.weakening(s)
	case o.reinforcement == nil:
		o.tension(s)
		o.plainRules(s)
	default:
		o.tension(s)
		o.reinforcedRules(s)
		o.reinforced(s, c)
	}
	o.shear(s)
	o.bending(s)
	if row, ok := o.reinforcement.(*reinforcement.Row); ok {
		bores(s, row)
	}
	if c.Actions == nil {
		s.Assume("⟨V_d⟩ und ⟨M_d⟩ wirken am Rand des Durchbruchs; die Lastfälle erfassen beide Ränder.")
	}
	s.Assume("Der Träger ist gerade und hat eine gleichbleibende Höhe. Am Durchbruch wirken weder Einzellasten noch Normalkraft noch planmäßiger Querzug.")
	if !o.isRound {
		s.Instruct("Die Ecken des Durchbruchs ausrunden und ohne Überschnitt herstellen.")
	}
	s.Instruct("Warme Leitungen im Durchbruch dämmen, damit das Holz nicht austrocknet.")
}

func (o *hole) weakening(s *sheet.Sheet) {
	s.Section("Querschnitt")
	s.Say("Eine unverstärkte Öffnung bis 50 mm ist nur eine Schwächung. Querzugnachweis und Abstandsregeln für Durchbrüche entfallen.")
	s.Step("Resthöhe unten", "h_ru = h - h_ro - h_d", unit.Length, norm.Geometry)
	if o.toNext > 0 && o.toNext < smallOpening {
		next := "Die nächste Öffnung"
		if o.neighbour != "" {
			next += " (Pos. " + o.neighbour + ")"
		}
		s.Warn(closeNeighbour, next+" liegt weniger als 50 mm entfernt. Ob beide zusammen wie ein größerer Durchbruch wirken, ist zu prüfen.")
	}
	if min(o.toEnd, o.toSupport) < smallOpening {
		s.Warn(closeToEnd, "Die Öffnung liegt weniger als 50 mm vom Trägerende oder vom Auflager entfernt. Ob sie dort als bloße Schwächung gelten kann, ist zu prüfen.")
	}
	if o.height > min(o.above, o.below()) {
		s.Warn(closeToFace, "Über oder unter der Öffnung bleibt weniger Holz, als sie hoch ist. Ob sie noch als bloße Schwächung gelten kann, ist zu prüfen.")
	}
}

func (o *hole) tension(s *sheet.Sheet) {
	check := sheet.Check{ID: "querzug", Title: "Querzug am Durchbruch"}
	if o.reinforcement != nil {
		check.Title = "Querzug ohne Verstärkung"
		check.Informative = true
	}
	s.Section(check.Title)
	s.Step("Resthöhe unten", "h_ru = h - h_ro - h_d", unit.Length, norm.Geometry)
	if o.isRound {
		s.Step("Rechnerische Höhe", "h_d_ef = 0.7 * h_d", unit.Length, clause)
		s.Step("Tiefe der Rissebene", "h_r = min(h_ro, h_ru) + 0.15 * h_d", unit.Length, clause)
		s.Step("Verteilungslänge", "l_t_90 = 0.353 * h_d + 0.5 * h", unit.Length, clause)
	} else {
		s = s.With(sheet.Aliases{"h_d_ef": "h_d"})
		s.Step("Tiefe der Rissebene", "h_r = min(h_ro, h_ru)", unit.Length, clause)
		s.Step("Verteilungslänge", "l_t_90 = 0.5 * (h_d + h)", unit.Length, clause)
	}
	s.Step("Anteil der Querkraft", shearShare, unit.Force, clause)
	s.Step("Anteil des Moments", momentShare, unit.Force, clause)
	s.Step("Querzugkraft", "F_t_90_d = F_t_V_d + F_t_M_d", unit.Force, clause)
	s.Step("Höhenbeiwert", "k_t_90 = min(1, sqrt(450 / h))", unit.None, clause)
	timber.Strength(s, "f_t_90")
	s.Step("Tragfähigkeit", "F_t_90_Rd = 0.5 * l_t_90 * b * k_t_90 * f_t_90_d * 10^-3", unit.Force, clause)
	s.Check(check, "eta = F_t_90_d / F_t_90_Rd", clause)
}

func (o *hole) reinforced(s *sheet.Sheet, c load.Case) {
	site := o.site()
	s.Section("Verstärkung an beiden Rändern")
	s.Say("An jedem Rand nimmt eine Reihe die volle Kraft ⟨F_t_90_d⟩ auf.")
	if site.Far > site.Near {
		deeper := "h_r_max = max(h_ro, h_ru)"
		if o.isRound {
			deeper += " + 0.15 * h_d"
		}
		s.Step("Tiefe der anderen Rissebene", deeper, unit.Length, site.Clause)
	}
	s.RelyOn(norm.HoleReach)
	noteDirection(s, c)
	row, isRow := o.reinforcement.(*reinforcement.Row)
	if !isRow || !opensAllCorners(s, c) {
		if isRow && c.MayAlternate {
			doubtSignOfShear(s, row)
		}
		o.reinforcement.Verify(s)
		return
	}
	cause := "Der Anteil des Moments überwiegt."
	if c.Alternates {
		cause = "Die Querkraft wechselt ihre Richtung."
	}
	s.Say(cause + " An beiden Rändern können dann beide Rissebenen aufgehen, und die Verstärkung muss beide kreuzen.")
	s.Instruct("An beiden Rändern muss jedes Verbindungsmittel die obere und die untere Rissebene kreuzen; es darf nicht kürzer ausgeführt werden.")
	row.VerifyAcrossBoth(s)
}

// doubtSignOfShear warns if the row fails under a shear force that changes direction.
// The user may have typed its amounts and left out the signs.
func doubtSignOfShear(s *sheet.Sheet, row *reinforcement.Row) {
	var fails bool
	eta := s.Trial(func(s *sheet.Sheet) {
		row.VerifyAcrossBoth(s)
		fails = len(s.Failures()) > 0 // A row that misses the second plane breaks a rule, whatever its utilisation.
	})
	if fails || sheet.Exceeds(eta, 1) {
		s.Warn(unsignedShear, "Das Moment wechselt in den Lastfällen sein Vorzeichen, die Querkraft nicht. "+
			"Wechselt auch sie ihre Richtung, muss die Verstärkung beide Rissebenen halten, und der Nachweis ist nicht erfüllt.")
	}
}

// opensAllCorners reports whether both crack planes are at risk at both edges. Shear of one sign opens only two opposite corners.
func opensAllCorners(s *sheet.Sheet, c load.Case) bool {
	return c.Alternates || s.Has("F_t_M_d") && s.Value("F_t_M_d") > s.Value("F_t_V_d")
}

// noteDirection says from which face the fasteners go in, and on what that rests.
func noteDirection(s *sheet.Sheet, c load.Case) {
	if c.Alternates {
		s.Instruct("Die Querkraft wechselt ihre Richtung. Die Verstärkung darf an jedem Rand von oben oder von unten eingebaut werden.")
		return
	}
	if c.Actions == nil {
		s.Presume("Die Querkraft am Durchbruch wechselt ihre Richtung nicht, auch nicht unter Windsog.")
	}
	s.Instruct("Am Rand zum Auflager hin die Verstärkung von unten einbauen, am anderen Rand von oben: jeweils von der Seite, " +
		"der die Rissebene aus der Querkraft näher liegt. Das gilt für Lasten von oben; wirken alle Lasten nach oben, tauschen die Seiten.")
}

// bores checks the full depth beside the hole, where the fasteners cut the tension zone.
func bores(s *sheet.Sheet, row *reinforcement.Row) {
	check := sheet.Check{ID: "biegung_bohrung", Title: "Biegung an der Verstärkung"}
	s.Section(check.Title)
	if s.Step("Breite ohne Bohrungen", "b_n = b - n * "+row.Bore(), unit.Length, norm.Geometry) <= 0 {
		s.Limit("restbreite", "Breite ohne Bohrungen", "b_n > 0", unit.Length, norm.Geometry)
		return
	}
	s.Step("Biegespannung", "sigma_m_n_d = 6 * M_d * 10^6 / (b_n * h^2)", unit.Stress, norm.Mechanics)
	s.Check(check, "eta = sigma_m_n_d / f_m_d", norm.Bending)
}

func (o *hole) plainRules(s *sheet.Sheet) {
	s.Require(trace.Rule{
		ID: "nutzungsklasse", Title: "Nutzungsklasse", Passed: o.basis.ServiceClass < 3,
		Actual: fmt.Sprintf("NKL %d", o.basis.ServiceClass), Required: "unverstärkt NKL 1 oder 2",
	}, clause)
	distanceRules(s, clause)
	if o.toNext > 0 {
		s.Limit("l_z", o.noteNeighbour(s), "l_z >= max(1.5 * h, 300)", unit.Length, clause)
	}
	s.Limit("h_ro", keyAbove.Label, "h_ro >= 0.35 * h", unit.Length, clause)
	s.Limit("h_ru", "Resthöhe unten", "h_ru >= 0.35 * h", unit.Length, clause)
	s.Limit("h_d", keyHeight.Label, "h_d <= 0.15 * h", unit.Length, clause)
	if !o.isRound {
		s.Limit("a", keyLength.Label, "a <= 0.4 * h", unit.Length, clause)
	}
}

func (o *hole) reinforcedRules(s *sheet.Sheet) {
	clause := o.site().Clause
	distanceRules(s, clause)
	if o.toNext > 0 {
		s.Limit("l_z", o.noteNeighbour(s), "l_z >= max(h, 300)", unit.Length, norm.Textbook)
		s.RelyOn(norm.HoleSpacing)
	}
	s.Limit("h_ro", keyAbove.Label, "h_ro >= h / 4", unit.Length, clause)
	s.Limit("h_ru", "Resthöhe unten", "h_ru >= h / 4", unit.Length, clause)
	s.Limit("h_d", keyHeight.Label, "h_d <= 0.3 * h", unit.Length, clause)
	if !o.isRound {
		s.Limit("a", keyLength.Label, "a <= h", unit.Length, clause)
		s.Limit("a_h_d", "Seitenverhältnis", "a <= 2.5 * h_d", unit.Length, clause)
	}
}

func distanceRules(s *sheet.Sheet, clause norm.Clause) {
	s.Limit("l_v", keyToEnd.Label, "l_v >= h", unit.Length, clause)
	s.Limit("l_A", keyToSupport.Label, "l_A >= h / 2", unit.Length, clause)
}

func (o *hole) shear(s *sheet.Sheet) {
	check := sheet.Check{ID: "schub", Title: "Schub im Nettoquerschnitt"}
	s.Section(check.Title)
	o.basis.ShearStrength(s)
	s.Step("Schubspannung", "tau_d = 1.5 * V_d * 10^3 / (k_cr * b * (h - h_d))", unit.Stress, norm.Mechanics)
	if o.reinforcement == nil {
		s.Check(check, "eta = tau_d / f_v_d", norm.Shear)
		return
	}
	if o.isRound {
		s = s.With(sheet.Aliases{"a": "h_d"})
	}
	s.Step("Spannungsspitze am Rand", "kappa_max = max(1, 1.85 * (1 + a / h) * (h_d / h)^0.2)", unit.None, norm.Clause{Source: norm.LVLHandbook, Place: "Gl. (4.63)"})
	s.Check(check, "eta = kappa_max * tau_d / f_v_d", norm.Shear)
}

func (o *hole) bending(s *sheet.Sheet) {
	check := sheet.Check{ID: "biegung", Title: "Biegung im Nettoquerschnitt"}
	s.Section(check.Title)
	s.Step("Schwerpunkt von oben", "z_s = (h_ro^2 / 2 + h_ru * (h - h_ru / 2)) / (h_ro + h_ru)", unit.Length, norm.Mechanics)
	s.Step("Flächenmoment", "I_n = b * ((h_ro^3 + h_ru^3) / 12 + h_ro * (z_s - h_ro / 2)^2 + h_ru * (h - h_ru / 2 - z_s)^2)",
		unit.Inertia, norm.Mechanics)
	s.Step("Randspannung oben", "sigma_o_d = M_d * 10^6 * z_s / I_n", unit.Stress, norm.Mechanics)
	s.Step("Randspannung unten", "sigma_u_d = M_d * 10^6 * (h - z_s) / I_n", unit.Stress, norm.Mechanics)
	o.basis.BendingStrength(s, "h")
	if o.isRound {
		s.Check(check, "eta = max(sigma_o_d, sigma_u_d) / f_m_d", norm.Bending)
		return
	}
	s.Assume("Die Querkraft verteilt sich im Verhältnis ihrer Höhen auf die Gurte über und unter dem Durchbruch.")
	for _, chord := range []struct{ name, index, depth string }{{"oben", "o", "h_ro"}, {"unten", "u", "h_ru"}} {
		s := s.With(sheet.Aliases{"V_i": "V_" + chord.index + "_d", "h_i": chord.depth, "sigma_V": "sigma_V_" + chord.index + "_d"})
		s.Step("Querkraft im Gurt "+chord.name, "V_i = V_d * h_i / (h_ro + h_ru)", unit.Force, norm.Mechanics)
		s.Step("Spannung aus seinem Moment", "sigma_V = 6 * V_i * 10^3 * (a / 2) / (b * h_i^2)", unit.Stress, norm.Mechanics)
	}
	s.Check(check, "eta = max(sigma_o_d + sigma_V_o_d, sigma_u_d + sigma_V_u_d) / f_m_d", norm.Bending)
}
