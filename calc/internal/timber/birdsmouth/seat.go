// Package birdsmouth checks the seat that is cut into a rafter where it rests on a purlin.
package birdsmouth

import (
	"fmt"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/contact"
	"holznachweis/calc/internal/warning"
	"holznachweis/calc/trace"
)

// Place says which of a rafter's supports a seat lies on. It is "" if that is not known.
type Place string

// The places. At the highest support the plumb cut faces the span, so that the seat is a notch.
const (
	Foot   Place = "fuss"
	Middle Place = "mitte"
	Top    Place = "oben"
)

// Limits of good practice: in mm, and as shares of the rafter's depth.
const (
	shallowestCut = 10
	DeepestCut    = 1.0 / 3
	longestLever  = 0.4
)

// Seat checks one seat. It takes sizes and forces from the sheet: b, h, t, delta, b_P and F_d,
// and e, h_P, M_d, N_d and V_d if they are there.
type Seat struct {
	Basis          *timber.Basis
	Purlin         timber.Second
	PurlinWidth    float64
	Place          Place
	IsSill         bool // the purlin is supported along its length
	IsBeddingKnown bool // the input says whether it is
	IsUntitled     bool // the caller writes the headings
}

// Press checks the level face in the rafter and in the purlin. It comes before the other checks, which use its length.
func (k Seat) Press(s *sheet.Sheet) {
	purlin := s
	if !s.Has("k_c_90") { // A factor that the user gives holds for rafter and purlin alike.
		purlin = s.With(sheet.Aliases{"k_c_90": "k_c_90_P"})
	}
	k.pressRafter(s)
	eta := k.pressPurlin(purlin, k.IsSill)
	if k.Place == "" && !k.IsBeddingKnown && knowsSpacing(s) { // Without the spacing, the same trial follows below.
		k.tryAsSill(s, eta, unknownBedding, "Ist die Pfette eine Fußpfette, die auf ganzer Länge aufliegt")
	}
	switch {
	case k.Place == Foot && !k.IsBeddingKnown:
		k.tryAsSill(s, eta, unknownBedding, "Liegt die Fußpfette auf ganzer Länge auf")
	case !k.IsSill && !knowsSpacing(s):
		s.Presume("Der lichte Abstand der Sparren ist mit mindestens der doppelten Pfettenhöhe angenommen.")
		k.tryAsSill(s, eta, unknownSpacing, "Ist der lichte Abstand der Sparren kleiner als die doppelte Pfettenhöhe")
	}
	if sheet.Exceeds(s.Value("t"), DeepestCut*s.Value("h")) {
		s.Warn(deepSeat, "Die Kerve ist tiefer als ein Drittel der Sparrenhöhe.")
	}
	if s.Value("t") < shallowestCut {
		s.Warn(shallowSeat, "Die Kerve ist flacher als 10 mm. Schwinden und Ungenauigkeit können ihre Auflagerfläche stark verkürzen.")
	}
}

func (k Seat) pressRafter(s *sheet.Sheet) {
	check := sheet.Check{ID: "druck_sparren", Title: "Druck im Sparren"}
	k.title(s, check.Title)
	length := FaceLength(s)
	s.Step("Kraft-Faser-Winkel", "alpha = 90 - delta", unit.Angle, norm.Geometry)
	timber.Strength(s, "f_c_90")
	contact.Area{Timber: k.Basis.Timber, Length: length}.Factor(s)
	contact.ObliqueStrength(s)
	addition, _ := contact.Addition(k.Basis.Timber)
	s.RelyOn(norm.SlopedAddition)
	s.Step("Wirksame Länge", "l_ef = l + 2 * min("+addition+", l) * sin(alpha)", unit.Length, norm.Textbook)
	s.Step("Tragfähigkeit", "F_S_Rd = b * l_ef * f_c_alpha_d * 10^-3", unit.Force, contact.Oblique)
	s.Check(check, "eta = F_d / F_S_Rd", contact.Oblique)
}

// FaceLength puts l, the length of the level face, on the sheet.
func FaceLength(s *sheet.Sheet) float64 {
	return s.Step("Länge der Auflagerfläche", "l = min(t / sin(delta), b_P)", unit.Length, norm.Geometry)
}

func (k Seat) title(s *sheet.Sheet, title string) {
	if !k.IsUntitled {
		s.Section(title)
	}
}

func knowsSpacing(s *sheet.Sheet) bool { return s.Has("e") && s.Has("h_P") }

func (k Seat) pressPurlin(s *sheet.Sheet, asSill bool) float64 {
	check := sheet.Check{ID: "druck_pfette", Title: "Querdruck in der Pfette"}
	k.title(s, check.Title)
	s.RelyOn(norm.PurlinPressure)
	s = k.Purlin.Strength(s, "f_c_90")
	addition, source := contact.Addition(k.Purlin.Timber)
	addition += ", b"
	if s.Has("e") {
		s.Step("Lichter Abstand der Sparren", "l_1 = e - b", unit.Length, norm.Geometry)
		addition += ", l_1 / 2"
	}
	if !asSill && knowsSpacing(s) && sheet.Exceeds(2*s.Value("h_P"), s.Value("l_1")) {
		asSill = true
		s.RelyOn(norm.CloseRafters)
		s.Say("Der lichte Abstand ist kleiner als 2\u00a0⟨h_P⟩ = " + unit.MM(2*s.Value("h_P")) + ". Für die Pfette gilt deshalb der Querdruckbeiwert einer Schwelle.")
	}
	contact.Area{Timber: k.Purlin.Timber, Length: s.Value("b"), IsSill: asSill}.Factor(s)
	s.Step("Wirksame Länge längs der Pfette", "b_ef = b + 2 * min("+addition+")", unit.Length, source)
	s.Step("Tragfähigkeit", "F_P_Rd = l * b_ef * k_c_90 * f_c_90_d * 10^-3", unit.Force, contact.Clause)
	return s.Check(check, "eta = F_d / F_P_Rd", contact.Clause)
}

// tryAsSill warns if the purlin would fail with the lower factor of a sill. eta is its utilisation as verified,
// and condition begins the warning by saying when that factor applies.
func (k Seat) tryAsSill(s *sheet.Sheet, eta float64, topic warning.Topic, condition string) {
	asSill := s.Trial(func(s *sheet.Sheet) { k.pressPurlin(s.With(sheet.Aliases{"k_c_90": "k_c_90_sill"}), true) })
	if sheet.Exceeds(asSill, eta) {
		s.WarnIfFails(topic, asSill, func(eta string) string {
			return condition + ", ergibt der Querdruck in der Pfette " + eta + "."
		})
	}
}

// OpenNetSection starts a section of the sheet, and puts the remaining depth h_n there unless it is known.
func (k Seat) OpenNetSection(s *sheet.Sheet, title string) {
	k.title(s, title)
	if !s.Has("h_n") {
		s.Step("Resthöhe", "h_n = h - t", unit.Length, norm.Geometry)
	}
}

// Bend checks the net section under M_d and N_d, of which the sheet has at least one.
func (k Seat) Bend(s *sheet.Sheet, check sheet.Check) {
	k.OpenNetSection(s, check.Title)
	k.Basis.NetSection(s, check, "h", "(t / 2)")
}

// Shear checks the net section under V_d, or else under all of F_d that acts across the rafter.
func (k Seat) Shear(s *sheet.Sheet, check sheet.Check) {
	if !s.Has("f_v_k") { // A timber of the user's may lack it. Such an input still opens, and fails by this rule.
		s.Require(trace.Rule{ID: "schubfestigkeit", Title: check.Title, Actual: "⟨f_v_k⟩ fehlt", Required: "Schubfestigkeit des Holzes"}, norm.Shear)
		return
	}
	k.OpenNetSection(s, check.Title)
	if !s.Has("V_d") {
		s.Step("Querkraft aus der ganzen Auflagerkraft", "V_d = F_d * cos(delta)", unit.Force, norm.Statics)
	}
	k.Basis.NetShearStress(s)
	if k.Place == Top {
		k.shearAsNotch(s, check)
		k.limitNotch(s)
		return
	}
	eta := s.Check(check, "eta = tau_d / f_v_d", norm.Shear)
	if k.Place == "" {
		k.tryTop(s, check, eta)
	}
}

func (k Seat) shearAsNotch(s *sheet.Sheet, check sheet.Check) {
	s = s.With(sheet.Aliases{"alpha": "alpha_v"})
	s.Say("Am obersten Auflager zeigt der lotrechte Schnitt zum Feld. Die Kerve wirkt dort als Ausklinkung.")
	s.Step("Höhenverhältnis", "alpha = h_n / h", unit.None, norm.EC5("6.5.2"))
	s.Step("Abstand der Kraft zur Ecke", "x = l * cos(delta) / 2", unit.Length, norm.Geometry)
	k.Basis.SquareNotchFactor(s)
	s.Check(check, "eta = tau_d / (k_v * f_v_d)", norm.EC5("Gl. (6.60)"))
}

// mayBeNotch reports whether the climate allows a notch without reinforcement.
func (k Seat) mayBeNotch() bool { return k.Basis.ServiceClass < 3 }

// limitNotch holds the seat to the scope of an unreinforced notch.
func (k Seat) limitNotch(s *sheet.Sheet) {
	s.Require(trace.Rule{
		ID: "nutzungsklasse", Title: "Unverstärkte Ausklinkung", Passed: k.mayBeNotch(),
		Actual: fmt.Sprintf("NKL %d", k.Basis.ServiceClass), Required: "NKL 1 oder 2",
	}, norm.NA("NCI zu 6.5.1 (NA.3)"))
	if sheet.Exceeds(s.Value("x"), longestLever*s.Value("h")) {
		s.Warn(longSeat, "Die Kraft liegt weiter als 0,4\u00a0⟨h⟩ von der Ecke der Kerve entfernt, weiter als bei unverstärkten Ausklinkungen üblich.")
	}
}

// tryTop warns if a seat of unknown place would fail at the highest support. eta is its utilisation elsewhere.
func (k Seat) tryTop(s *sheet.Sheet, check sheet.Check, eta float64) {
	const doubt = "Liegt die Kerve am obersten Auflager des Sparrens, wirkt sie als Ausklinkung"
	s.Presume("Angenommen ist, dass die Kerve nicht am obersten Auflager des Sparrens liegt.")
	if !k.mayBeNotch() {
		s.Warn(unknownPlace, doubt+" und muss in Nutzungsklasse 3 verstärkt werden.")
		return
	}
	asNotch := s.Trial(func(s *sheet.Sheet) { k.shearAsNotch(s, check) })
	if sheet.Exceeds(asNotch, eta) {
		s.WarnIfFails(unknownPlace, asNotch, func(eta string) string { return doubt + ", und der Schub ergibt " + eta + "." })
	}
}

// TryTopUnder is tryTop with the larger shear force that the highest support would have. The sheet has been through Shear.
func (k Seat) TryTopUnder(s *sheet.Sheet, check sheet.Check, force float64) {
	if !k.mayBeNotch() {
		return // Shear has warned already.
	}
	asNotch := s.Trial(func(s *sheet.Sheet) {
		s.Given("V_d", force)
		k.Basis.NetShearStress(s)
		k.shearAsNotch(s, check)
	})
	s.WarnIfFails(unknownPlace, asNotch, func(eta string) string {
		return "Liegt die Kerve am obersten Auflager des Sparrens, wirkt sie als Ausklinkung. Mit der dort zu erwartenden Querkraft von " +
			unit.Force.Significant(force) + " ergibt der Schub " + eta + "."
	})
}
