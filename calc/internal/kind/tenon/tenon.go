// Package tenon verifies a tenon at the end of a joist (NA, NCI NA.12.2), and the mortised beam that carries it.
package tenon

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
)

const mainTable = "haupttraeger"

var (
	keyHeight  = input.Length("zapfen.h_z", "Zapfenhöhe", 5, 1000).DoubtBelow(20)
	keyBelow   = input.Length("zapfen.h_u", "Höhe unter dem Zapfen", 0, 1000).DoubtBelow(15)
	keyLength  = input.Length("zapfen.l_z", "Zapfenlänge", 5, 500).DoubtBelow(15)
	keySpacing = input.Length("zapfen.e", "Balkenabstand", 50, 100000).DoubtBelow(200).Optional("mindestens 2 h des Hauptträgers").
			Only("mit [haupttraeger]").Explain("Von Achse zu Achse der Balken, die in dieselbe Seite des Hauptträgers gezapft sind.")
	keyBothSides = input.Flag("zapfen.beidseitig", "Zapfen von beiden Seiten").Optional("false").Only("mit [haupttraeger]").
			Explain("Gegenüber greift ein gleicher Zapfen mit derselben Kraft ein.")

	keyMainWidth = input.Length(mainTable+".b", "Breite des Hauptträgers", 20, 2000).As("b_H").DoubtBelow(40)
	keyMainDepth = input.Length(mainTable+".h", "Höhe des Hauptträgers", 40, 3000).As("h_H").DoubtBelow(60).Explain("Die Oberkanten beider Träger sind bündig.")
	keyMainClass = timber.SecondClass(mainTable, "Klasse des Hauptträgers", "die des Zapfens")

	force = load.NewForce("V", "Auflagerkraft")
)

// Kind is the tenon.
var Kind = kind.Kind{
	Name: "zapfen", Title: "Zapfen",
	Keys: slices.Concat(handover.SupportKeys,
		[]*input.Key{timber.KeyWidth, timber.KeyDepth, keyHeight, keyBelow, keyLength, keySpacing, keyBothSides, keyMainWidth, keyMainDepth, keyMainClass}),
	Loads: load.Monotonic(force),
	Read:  read,
	Site:  readSite,
	Cuts:  readCuts,

	Derived: []*input.Key{handover.KeyNeighbours},
}

type tenon struct {
	basis                       *timber.Basis
	b, h, height, below, length float64
	main                        *mainBeam // nil if it is verified elsewhere
}

type mainBeam struct {
	b, h       float64
	spacing    float64 // of the joists; 0 if it is not given
	isTwoSided bool
	timber.Second
}

func readSite(in *input.Reader, sources handover.Sources) handover.Site {
	return handover.OnEnd(in, sources, "Ein Zapfen")
}

// readCuts has the support in the middle of the tenon.
func readCuts(in *input.Reader) []handover.Cut {
	return handover.CutsOf(in, handover.EndCut, in.Number(keyLength)/2)
}

func read(in *input.Reader, basis *timber.Basis) kind.Detail {
	t := &tenon{
		basis: basis, b: in.Number(timber.KeyWidth), h: in.Number(timber.KeyDepth),
		height: in.Number(keyHeight), below: in.Number(keyBelow), length: in.Number(keyLength),
	}
	in.Reverse(force.Design, "Eine negative Auflagerkraft hebt ab. Dann reißen Zapfen und Hauptträger an der anderen Seite auf.",
		"Die Kraft nach unten zählt positiv. Für das Abheben braucht der Träger eine andere Verbindung.")
	if sheet.Exceeds(t.height+t.below, t.h) {
		in.Fail(keyHeight, fmt.Sprintf("h_z = %s und h_u = %s sind zusammen höher als der Träger (h = %s).", unit.MM(t.height), unit.MM(t.below), unit.MM(t.h)),
			"h_u zählt von der Unterkante des Trägers bis zur Unterkante des Zapfens.")
		t.below = math.NaN() // NaN spares the user the faults that would follow from this one.
	}
	if in.HasTable(mainTable) {
		t.readMain(in)
	}
	return t
}

func (t *tenon) readMain(in *input.Reader) {
	t.main = &mainBeam{b: in.Number(keyMainWidth), h: in.Number(keyMainDepth), Second: t.basis.ReadSecond(in, keyMainClass, "Hauptträger", "H")}
	t.main.spacing = in.NumberIfGiven(keySpacing, 0)
	t.main.isTwoSided = in.Flag(keyBothSides)
	if t.main.spacing > 0 && t.main.spacing <= t.b {
		in.Fail(keySpacing, fmt.Sprintf("Der Balkenabstand e = %s ist nicht größer als die Breite b = %s.", unit.MM(t.main.spacing), unit.MM(t.b)), "e zählt von Achse zu Achse.")
	}
	if t.main.isTwoSided && t.length <= t.main.b && 2*t.length > t.main.b {
		in.Fail(keyLength, fmt.Sprintf("Zwei Zapfen von %s haben im Hauptträger (b = %s) keinen Platz.", unit.MM(t.length), unit.MM(t.main.b)), "Verkürzen Sie die Zapfen.")
	}
	if t.length > t.main.b {
		in.Fail(keyLength, fmt.Sprintf("Der Zapfen (%s) ist länger, als der Hauptträger breit ist (%s).", unit.MM(t.length), unit.MM(t.main.b)), "Verkürzen Sie den Zapfen.")
	}
	if t.belowMortise() <= 0 {
		in.Fail(keyMainDepth, fmt.Sprintf("Unter dem Zapfenloch bleibt kein Holz: Es reicht %s tief, der Hauptträger ist %s hoch.", unit.MM(t.h-t.below), unit.MM(t.main.h)),
			"Die Oberkanten sind bündig. Wählen Sie einen höheren Hauptträger oder ein größeres h_u.")
	}
}

func (t *tenon) belowMortise() float64 { return t.main.h - (t.h - t.below) }

func (t *tenon) Taking() load.Taking { return load.Taking{Compare: t.compare} }

// compare holds the tenon against the beam that it is cut from.
func (t *tenon) compare(in *input.Reader, beam handover.Link) {
	if !beam.ComparePart(in) {
		return
	}
	beam.DoubtSlope(in)
	beam.CompareMember(in, t.b, t.h, t.basis.Class, t.basis.ServiceClass)
	beam.CompareEnd(in)
	beam.DoubtReducedShear(in)
}

func (t *tenon) Describe() string {
	const caveat = "; die Regeln bestätigt kein veröffentlichtes Beispiel"
	if t.main == nil {
		return "Zapfen ohne den Hauptträger" + caveat
	}
	return "Zapfen und Zapfenloch im Hauptträger" + caveat
}

// Propose offers other proportions of the tenon, a wider joist and a deeper main beam.
func (t *tenon) Propose(search *design.Search) {
	search.OfferLeast("Kleinste Zapfenlänge", keyLength, design.Span{From: 30, To: longest, Step: 5})
	search.OfferLeast("Kleinste Zapfenhöhe", keyHeight, design.Span{From: t.h / 6, To: t.h - 2*t.below, Step: 5})
	t.proposeShape(search)
	search.OfferLeast("Kleinste Breite", timber.KeyWidth, design.Span{From: t.h / 2.5, To: t.h / 1.5, Step: 10})
	if t.main == nil {
		return
	}
	deeper := design.Span{From: t.h, To: 3 * t.main.h, Step: 20}
	search.OfferLeast("Kleinste Höhe des Hauptträgers", keyMainDepth, deeper)
}

// proposeShape tries centred tenons of full length, from the highest that the rules allow downwards.
func (t *tenon) proposeShape(search *design.Search) {
	if !search.IsFailing() {
		return
	}
	for _, below := range slices.Backward(design.Span{From: t.h / 12, To: t.h / 3, Step: 5}.Values()) {
		height := math.Floor(min(t.h-2*below, t.h/2))
		edit := design.Edit{input.Set(keyHeight, height), input.Set(keyBelow, below), input.Set(keyLength, longest)}
		if search.Passes(edit) && search.Offer("Zapfen mit ⟨h_z⟩ = "+unit.MM(height)+", ⟨h_u⟩ = "+unit.MM(below)+" und ⟨l_z⟩ = "+unit.MM(longest), edit) {
			return
		}
	}
}
