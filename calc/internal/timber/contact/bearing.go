// Package contact verifies timber that is pressed across or at an angle to its grain (EC5, 6.1.5):
// what every pressed area has in common, and a whole bearing, plain or with screws.
package contact

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/reinforcement"
)

// Table is the input table of a bearing.
const Table = "auflager"

const inner = "innen"

const onlyAtEnd = `bei lage = "ende"`

var (
	// KeyLength is the bearing's length along the grain.
	KeyLength = input.Length(Table+".l", "Auflagerlänge", 5, 5000).As("l_A").DoubtBelow(20).OrList().
			Explain("Unter einem Träger ein Wert für alle Auflager, oder eine Liste mit einem je Auflager.")
	keyWidth    = input.Length(Table+".b", "Auflagerbreite", 5, 5000).As("b_A").Optional("Trägerbreite").DoubtBelow(30)
	keyOverhang = input.Length(Table+".l_e", "Überstand", 0, 20000).Optional("0").Only(onlyAtEnd).Explain("Vom Auflager bis zum Trägerende.")
	keySupport  = SupportKey(Table, "Lagerung")
	keyNextLoad = input.Length(Table+".l_1", "Abstand zur nächsten Last", 0, 100000).As("l_1_A").Optional("2 h, die doppelte Trägerhöhe").
			Explain("Lichter Abstand vom Auflager bis zur nächsten Einzellast oder zum nächsten Auflager.")

	keyPlace = input.OneOf(Table+".lage", "Lage des Auflagers",
		input.Choice{Value: "ende", Label: "am Trägerende"}, input.Choice{Value: inner, Label: "innen"}).Optional("ende").Rare().
		Explain("`innen`: Das Holz läuft zu beiden Seiten weiter. Nur bei `art = \"auflager\"`.")
	keyAngle = input.Number(Table+".winkel", "Winkel zwischen Kraft und Faser", unit.Angle, 10, 90).As("alpha").Optional("90").Rare().
			Explain("Unter 90° nur bei `art = \"auflager\"` und ohne Schrauben; `l` gilt dann in der Auflagerfläche.")

	// Keys are the keys of a bearing and its screws.
	Keys = slices.Concat([]*input.Key{KeyLength, keyWidth, keyOverhang, keySupport, keyNextLoad, keyPlace, keyAngle}, groupKeys)
)

// Seat is the timber above a bearing.
type Seat struct {
	Width, Depth float64
	FullDepth    float64 // of the beam beside a notch
	Force        string  // the symbol of the reaction
	IsFree       bool    // the bearing is a position of its own, and may be an inner or a sloped one
	KnowsLoads   bool    // the member works out the distance to the next load, so the input need not give it
	BelowNotch   bool    // a notch corner lies x from the reaction
	// MayHaveOtherScrews keeps the ids of the bearing's screws apart from those of a reinforcement on the same sheet.
	MayHaveOtherScrews bool
}

// Bearing is a contact area.
type Bearing struct {
	Length, Overhang float64

	basis           *timber.Basis
	seat            Seat
	width           float64
	nextLoad        float64
	isNextLoadGiven bool
	isSill, isInner bool
	angle           float64
	screws          *group // nil if unreinforced
}

// Read reads a bearing.
func Read(in *input.Reader, basis *timber.Basis, seat Seat) *Bearing {
	return readRest(in, basis, seat, in.Number(KeyLength))
}

// readRest reads all but the length.
func readRest(in *input.Reader, basis *timber.Basis, seat Seat, length float64) *Bearing {
	b := &Bearing{
		basis: basis, seat: seat, Length: length, width: in.NumberOr(keyWidth, seat.Width),
	}
	b.isInner = in.Has(keyPlace) && in.Choice(keyPlace) == inner
	if !b.isInner || !seat.IsFree {
		b.Overhang = in.NumberOr(keyOverhang, 0)
	}
	b.isSill = in.ChoiceOr(keySupport) == OnSill
	b.nextLoad = in.NumberOr(keyNextLoad, 2*seat.FullDepth)
	b.isNextLoadGiven = in.Has(keyNextLoad)
	b.readAngle(in)
	if b.isInner && !seat.IsFree {
		in.Fail(keyPlace, "Das Auflager liegt hier am Ende des Trägers.", `Ein inneres Auflager ist eine eigene Position mit art = "auflager".`)
	}
	if seat.KnowsLoads && !b.isNextLoadGiven {
		in.Forget(keyNextLoad)
	}
	if b.width > seat.Width {
		in.Fail(keyWidth, fmt.Sprintf("Das Auflager (b = %s) ist breiter als der Träger (b = %s).", unit.MM(b.width), unit.MM(seat.Width)),
			"Geben Sie die Breite an, mit der der Träger aufliegt.")
	}
	if in.HasTable(groupTable) {
		b.screws = readGroup(in, b)
	}
	return b
}

func (b *Bearing) readAngle(in *input.Reader) {
	b.angle = in.NumberIfGiven(keyAngle, 90)
	cut := b.Length * b.cutPerLength()
	switch {
	case !b.isSloped():
	case !b.seat.IsFree:
		in.Fail(keyAngle, "Die Auflagerkraft steht hier rechtwinklig zur Faser.", `Ein schräges Auflager ist eine eigene Position mit art = "auflager".`)
	case in.HasTable(groupTable):
		in.Fail(keyAngle, "Druckschrauben sind nur rechtwinklig zur Faser geregelt.", "Löschen Sie winkel oder den Abschnitt ["+groupTable+"].")
	case sheet.Exceeds(cut, b.seat.Depth):
		in.Fail(KeyLength, fmt.Sprintf("Eine Auflagerfläche von %s unter %s schneidet %s tief ein; der Träger ist %s hoch.",
			unit.MM(b.Length), unit.Angle.Exact(b.angle), unit.MM(cut), unit.MM(b.seat.Depth)), "Verkürzen Sie das Auflager. winkel zählt zwischen Kraft und Faser.")
	}
}

// cutPerLength is how deep the face cuts into the timber for each millimetre of its length.
func (b *Bearing) cutPerLength() float64 { return math.Cos(b.angle * math.Pi / 180) }

func (b *Bearing) isSloped() bool { return b.angle < 90 }

// Compare warns if the beam whose reaction it takes has a point load nearer than the bearing is verified for.
func (b *Bearing) Compare(in *input.Reader, beam handover.Link) {
	free := max(0, beam.Support.NearestLoad-b.Length/2)
	if !b.isSill && !in.Inherits(keyNextLoad) && sheet.Exceeds(min(b.nextLoad, 2*b.seat.FullDepth), free) {
		in.Warn(nearLoad, "In Pos. "+beam.ID+" steht eine Einzellast "+unit.MM(free)+" neben dem Auflager, näher als hier gerechnet.")
	}
}

// Owns reports whether a check or rule belongs to the bearing.
func Owns(id string) bool {
	return strings.HasPrefix(id, "querdruck") || strings.HasPrefix(id, rulePrefix)
}

// Clause is that of pressure across the grain.
var Clause = norm.EC5("6.1.5")

// Verify checks the bearing.
func (b *Bearing) Verify(s *sheet.Sheet) { b.verify(s, func() {}) }

// VerifyBeside checks the bearing of a beam whose next point load stands at the clear distance free.
// writeReaction puts the reaction on the sheet.
func (b *Bearing) VerifyBeside(s *sheet.Sheet, free float64, writeReaction func()) {
	known := *b
	known.isNextLoadGiven = true
	known.verify(s, func() {
		writeReaction()
		if free < b.nextLoad {
			known.nextLoad = free
			s.Lookup("Lichter Abstand zur nächsten Einzellast", keyNextLoad.Symbol, math.Round(free*1e6)/1e6, unit.Length, norm.Geometry)
		}
	})
}

func (b *Bearing) verify(s *sheet.Sheet, writeReaction func()) {
	s = s.With(sheet.Aliases{"F_d": b.seat.Force})
	check := sheet.Check{ID: "querdruck", Title: "Querdruck am Auflager"}
	if b.screws != nil {
		check.Title = "Querdruck ohne Schrauben"
		check.Informative = true
	} else if b.isSloped() {
		check.Title = "Druck schräg zur Faser"
	}

	if !b.seat.KnowsLoads { // a member names the support in a heading of its own
		s.Section(check.Title)
	}
	writeReaction()
	timber.Strength(s, "f_c_90")
	Area{Timber: b.basis.Timber, Length: b.Length, IsSill: b.isSill, IsLoadNear: b.isLoadNear()}.Factor(s)
	b.effectiveLength(s)
	if b.isSloped() {
		b.sloped(s, check)
	} else {
		s.Step("Tragfähigkeit des Holzes", "F_c_90_Rd = k_c_90 * b_A * l_A_ef * f_c_90_d * 10^-3", unit.Force, Clause)
		eta := s.Check(check, "eta = F_d / F_c_90_Rd", Clause)
		if b.screws == nil {
			b.doubtLength(s, eta)
		}
	}
	if b.isInner && (!b.seat.KnowsLoads || b.screws != nil) {
		s.Presume("Angenommen ist, dass das Holz zu beiden Seiten des Auflagers mindestens " + unit.MM(b.runOn()) + " weiterläuft.")
	}

	if !b.isNextLoadGiven {
		s.Presume("Angenommen ist, dass die nächste Einzellast mindestens 2\u00a0⟨h⟩ = " + unit.MM(b.nextLoad) + " lichten Abstand vom Auflager hat.")
	}
	s.Omit("stützendes Bauteil")
	s.Instruct("Das Auflager eben und vollflächig ausbilden und das Holz vor Feuchte aus dem Untergrund schützen.")
	if b.screws != nil {
		b.screws.verify(s, b)
	}
}

func (b *Bearing) isLoadNear() bool { return sheet.Exceeds(2*b.seat.FullDepth, b.nextLoad) }

// runOn is how far the timber must go on beside an inner bearing.
func (b *Bearing) runOn() float64 {
	if b.screws == nil {
		return 30
	}
	return max(b.screws.Length, reinforcement.Times(b.screws.Spacings.End, b.screws.Diameter))
}

// doubtLength warns if a very long single bearing fails when only a part of it is pressed.
// That happens because the end of a loaded beam rotates.
func (b *Bearing) doubtLength(s *sheet.Sheet, eta float64) {
	pressed := max(longBearing, 2*b.seat.FullDepth)
	if b.isSill || b.Length <= pressed {
		return
	}
	effective := s.Value("l_A_ef")
	s.WarnIfFails(overlongBearing, eta*effective/(effective-b.Length+pressed), func(eta string) string {
		return "Das Auflager ist mehr als doppelt so lang, wie der Träger hoch ist. Tragen davon nur " + unit.MM(pressed) + ", ist " + eta + "."
	})
}

func (b *Bearing) effectiveLength(s *sheet.Sheet) {
	addition, source := Addition(b.basis.Timber)
	spanSide := addition
	if b.seat.BelowNotch {
		s.Step("Abstand zur Ecke", "a = x - l_A / 2", unit.Length, norm.Geometry)
		spanSide += ", a"
	}
	spanSide += ", l_A"
	if b.isLoadNear() {
		spanSide += ", l_1_A / 2"
	}
	additions := "min(" + addition + ", l_e, l_A) + min(" + spanSide + ")"
	if b.isInner {
		additions = "2 * min(" + spanSide + ")"
	}
	if b.isSloped() {
		additions = "(" + additions + ") * sin(alpha)"
		s.RelyOn(norm.SlopedAddition)
	}
	s.Step("Wirksame Länge", "l_A_ef = l_A + "+additions, unit.Length, source)
}
