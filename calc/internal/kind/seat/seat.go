// Package seat verifies the seat that is cut into a rafter where it rests on a purlin.
package seat

import (
	"math"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/birdsmouth"
)

var (
	force  = load.NewForce("F", "Lotrechte Auflagerkraft")
	moment = load.NewMoment("Moment im Sparren").Optional("die Biegung wird nicht nachgewiesen").Explain("Über der Pfette; es zählt der Betrag.")
	axial  = load.NewForce("N", "Normalkraft im Sparren").Signed().Optional("keine").Explain("Zug zählt positiv.")
	shear  = load.NewForce("V", "Querkraft im Sparren").Signed().Optional("die ganze Auflagerkraft mal cos δ").Explain("Die größere neben der Kerve; es zählt der Betrag.")
)

// Kind is the rafter seat.
var Kind = kind.Kind{
	Name: "kerve", Title: "Sparrenkerve",
	Keys:  append([]*input.Key{birdsmouth.KeyWidth, birdsmouth.KeyDepth, birdsmouth.KeyPitch, birdsmouth.KeySpacing, birdsmouth.KeyCut, birdsmouth.KeyPlace}, birdsmouth.PurlinKeys...),
	Loads: load.Scheme{Forces: []load.Force{force, moment, axial, shear}},
	Read:  read,
}

// detail is a seat as a position of its own.
type detail struct {
	birdsmouth.Seat
	b, h, pitch, cut float64
}

func read(in *input.Reader, basis *timber.Basis) kind.Detail {
	refuseMember(in)
	k := &detail{b: in.Number(birdsmouth.KeyWidth), h: in.Number(birdsmouth.KeyDepth), pitch: in.Number(birdsmouth.KeyPitch)}
	spacing := in.NumberIfGiven(birdsmouth.KeySpacing, math.Inf(1))
	k.cut = in.Number(birdsmouth.KeyCut)
	var place birdsmouth.Place
	if in.Has(birdsmouth.KeyPlace) {
		place = birdsmouth.Place(in.Choice(birdsmouth.KeyPlace))
	}
	k.Seat = birdsmouth.Read(in, basis)
	k.Place = place
	in.Reverse(force.Design, "Eine negative Auflagerkraft hebt ab. Dann braucht der Sparren eine Verankerung, die hier nicht nachgewiesen wird.",
		"Druck auf die Pfette zählt positiv. Weisen Sie das Abheben gesondert nach.")
	birdsmouth.CheckCut(in, k.cut, k.h)
	birdsmouth.CheckSpacing(in, spacing, k.b)
	return k
}

var (
	bending  = sheet.Check{ID: "biegung", Title: "Biegung im geschwächten Sparren"}
	shearing = sheet.Check{ID: "schub", Title: "Schub im geschwächten Sparren"}
)

func (k *detail) Verify(s *sheet.Sheet, c load.Case) {
	k.Press(s)
	if s.Has("M_d") || s.Has("N_d") {
		k.Bend(s, bending)
	}
	k.shear(s, c)
	if !s.Has("M_d") {
		s.Omit("Stützmoment im geschwächten Sparren")
	}
	if s.Has("N_d") && s.Value("N_d") < 0 {
		s.Omit("Knicken des Sparrens")
	}
	s.Omit("waagerechte Kräfte an der Kerve")
	s.Presume("Der Sparren läuft über die Pfette hinaus. Die nächste Einzellast auf ihm ist mindestens 2\u00a0⟨h⟩ = " + unit.MM(2*k.h) + " entfernt.")
	s.Assume("Die Pfette liegt am lotrechten Schnitt an und läuft zu beiden Seiten des Sparrens mindestens 30 mm weiter.")
	s.Instruct("Die Kerve ohne Überschnitt herstellen, sodass sie vollflächig aufliegt. Den Sparren gegen Abheben und Verschieben sichern.")
}

// shear takes the shear force as it is given, or else from the reaction in either direction.
func (k *detail) shear(s *sheet.Sheet, c load.Case) {
	seat := k.Seat
	reaction := c.Main()
	isGiven := s.Has("V_d")
	if reaction < 0 && !isGiven {
		seat.Place = birdsmouth.Middle // Under uplift no corner is pulled open.
		seat.OpenNetSection(s, "Querkraft beim Abheben")
		s.Report("Abhebende Kraft", "F_ab_d", -reaction, unit.Force, c.Situation.Clause())
		s.Step("Querkraft aus der ganzen Kraft", "V_d = F_ab_d * cos(delta)", unit.Force, norm.Statics)
	}
	seat.Shear(s, shearing)
	if isGiven && s.Has("f_v_k") {
		k.doubtShear(s, c)
	}
}

func (k *detail) Taking() load.Taking {
	return load.Taking{Tolerance: load.AnyReversal, Compare: k.compare}
}

// compare holds the seat against the member whose reaction it takes, which stands for the rafter.
func (k *detail) compare(in *input.Reader, rafter handover.Link) {
	if !rafter.ComparePart(in) {
		return
	}
	rafter.CompareMember(in, k.b, k.h, k.Basis.Class, k.Basis.ServiceClass)
	rafter.ComparePitch(in, k.pitch)
	rafter.CompareSeat(in)
	if rafter.IsRafter() {
		k.comparePlace(in, rafter)
	}
}

// comparePlace warns where the seat lies elsewhere on the rafter than the support. Without a place it counts as not the highest.
func (k *detail) comparePlace(in *input.Reader, rafter handover.Link) {
	place, name := birdsmouth.Middle, "ein mittleres"
	switch {
	case rafter.IsHighest():
		place, name = birdsmouth.Top, "das oberste"
	case rafter.Support.Name == rafter.Supports()[0].Name:
		place, name = birdsmouth.Foot, "das unterste"
	}
	if k.Place != place && (k.Place != "" || place == birdsmouth.Top) {
		in.Warn(otherPlace.WithRemedy(`Geben Sie lage = "`+string(place)+`" an.`),
			"Das Auflager "+rafter.Support.Name+" ist "+name+" von Pos. "+rafter.ID+"; hier ist mit einer anderen Lage gerechnet.")
	}
}

// refuseMember names the remedy for a seat that is put on a member, as other details can be.
func refuseMember(in *input.Reader) {
	if !in.IsSurveying() && in.Has(handover.KeyMember) {
		in.Fail(handover.KeyMember, "Eine Kerve lässt sich nicht auf ein Bauteil setzen.", handover.SeatRemedy)
	}
}

func (k *detail) Describe() string {
	if k.Place == birdsmouth.Top {
		return "Kerve am obersten Auflager eines Sparrens, wo sie als Ausklinkung wirkt, Neigung " + unit.Angle.Exact(k.pitch)
	}
	return "Kerve eines Sparrens auf der Pfette, Neigung " + unit.Angle.Exact(k.pitch)
}

// Propose offers the shallowest cut, and the least width and depth of the rafter.
func (k *detail) Propose(search *design.Search) {
	search.OfferLeast("Kleinste Tiefe der Kerve", birdsmouth.KeyCut, design.Span{From: 15, To: k.h * birdsmouth.DeepestCut, Step: 5})
	search.OfferLeast("Kleinste Sparrenbreite", birdsmouth.KeyWidth, design.Span{From: 60, To: 3 * k.b, Step: 20})
	if search.FailsAny(bending.ID, shearing.ID) {
		search.OfferLeast("Kleinste Sparrenhöhe", birdsmouth.KeyDepth, design.Span{From: k.h, To: 3 * k.h, Step: 20})
	}
}
