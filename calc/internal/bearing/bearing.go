// Package bearing verifies compression across the grain (EC5, 6.1.5), plain or
// reinforced with screws: as a kind of its own, and below a notch.
package bearing

import (
	"fmt"
	"slices"
	"strings"

	"holznachweis/calc/internal/detail"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/material"
	"holznachweis/calc/internal/norm"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/unit"
)

// Table is the input table of a bearing.
const Table = "auflager"

const onSill = "schwelle"

var (
	// KeyLength is the bearing's length along the grain.
	KeyLength   = input.Length(Table+".l", "Auflagerlänge", 5, 5000).As("l_A").DoubtBelow(20)
	keyWidth    = input.Length(Table+".b", "Auflagerbreite", 5, 5000).As("b_A").Optional("Trägerbreite").DoubtBelow(30)
	keyOverhang = input.Length(Table+".l_e", "Überstand", 0, 20000).Optional("0").Explain("Vom Auflager bis zum Trägerende.")
	keySupport  = input.OneOf(Table+".lagerung", "Lagerung",
		input.Choice{Value: "einzel", Label: "Einzelauflager"}, input.Choice{Value: onSill, Label: "Schwelle"}).Optional("einzel")

	// Keys are the keys of a bearing and its screws.
	Keys = slices.Concat([]*input.Key{KeyLength, keyWidth, keyOverhang, keySupport}, groupKeys)
)

// Seat is the timber above a bearing.
type Seat struct {
	Width, Depth float64
	Force        string // the symbol of the reaction
	BelowNotch   bool   // a notch corner lies x from the reaction
}

// Bearing is a contact area.
type Bearing struct {
	Length, Overhang float64

	basis  *detail.Basis
	seat   Seat
	width  float64
	isSill bool
	screws *group // nil if unreinforced
}

// Read reads a bearing.
func Read(in *input.Reader, basis *detail.Basis, seat Seat) *Bearing {
	b := &Bearing{
		basis: basis, seat: seat, Length: in.Number(KeyLength), width: in.NumberOr(keyWidth, seat.Width),
		Overhang: in.NumberOr(keyOverhang, 0), isSill: in.ChoiceOr(keySupport) == onSill,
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

// Owns reports whether a check or rule belongs to the bearing.
func Owns(id string) bool {
	return strings.HasPrefix(id, "querdruck") || strings.HasPrefix(id, rulePrefix)
}

var clause = norm.EC5("6.1.5")

// Verify checks the bearing.
func (b *Bearing) Verify(s *sheet.Sheet) {
	s = s.With(sheet.Aliases{"F_d": b.seat.Force})
	check := sheet.Check{ID: "querdruck", Title: "Querdruck am Auflager"}
	if b.screws != nil {
		check.Title, check.Informative = "Querdruck ohne Schrauben", true
	}

	s.Section(check.Title)
	detail.Strength(s, "f_c_90")
	if !s.Has("k_c_90") {
		s.Lookup("Querdruckbeiwert", "k_c_90", b.factor(), unit.None, clause)
	}
	if b.seat.BelowNotch {
		s.Step("Abstand zur Ecke", "a = x - l_A / 2", unit.Length, norm.Geometry)
		s.Step("Wirksame Länge", "l_A_ef = l_A + min(30, l_e, l_A) + min(30, a, l_A)", unit.Length, clause)
	} else {
		s.Step("Wirksame Länge", "l_A_ef = l_A + min(30, l_e, l_A) + min(30, l_A)", unit.Length, clause)
	}
	s.Step("Tragfähigkeit des Holzes", "F_c_90_Rd = k_c_90 * b_A * l_A_ef * f_c_90_d * 10^-3", unit.Force, clause)
	s.Check(check, "eta = F_d / F_c_90_Rd", clause)

	s.Assume("Der Beiwert ⟨k_c_90⟩ setzt voraus, dass die nächste Einzellast oder das nächste Auflager mindestens 2\u00a0⟨h⟩ " +
		"lichten Abstand hat. Das stützende Bauteil ist gesondert nachzuweisen.")
	s.Instruct("Das Auflager eben und vollflächig ausbilden und das Holz vor Feuchte aus dem Untergrund schützen.")
	if b.screws != nil {
		b.screws.verify(s)
	}
}

// longBearing is the length beyond which glulam on a single support gets no increase.
const longBearing = 400

// factor is k_c,90.
func (b *Bearing) factor() float64 {
	switch timber := b.basis.Timber; {
	case timber == material.Softwood && b.isSill:
		return 1.25
	case timber == material.Softwood, timber == material.Glulam && b.isSill:
		return 1.5
	case timber == material.Glulam && b.Length <= longBearing:
		return 1.75
	}
	return 1
}
