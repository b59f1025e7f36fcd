package membertest

import (
	"fmt"
	"strconv"
	"strings"
)

// Input writes the member as a file. Further entries of the actions may be appended to it.
func (m Member) Input() string {
	text := fmt.Sprintf("nutzungsklasse = %d\nholz.klasse = %q\n", m.ServiceClass, m.Timber.Class)
	if m.IsRafter() {
		text += fmt.Sprintf("art = \"sparren\"\nsparren = { b = %v, h = %v, neigung = %v }\n", m.B, m.H, m.Pitch)
	} else {
		text += fmt.Sprintf("art = \"traeger\"\ntraeger = { b = %v, h = %v }\n", m.B, m.H)
	}
	if m.SeatDepth > 0 {
		text += fmt.Sprintf("kerve.t = %v\npfette.b = %v\n", m.SeatDepth, PurlinWidth)
	}
	if m.Fire.Minutes > 0 {
		text += fmt.Sprintf("brand.dauer = %d\nbrand.seiten = %d\n", m.Fire.Minutes, m.Fire.Sides)
	}
	if m.Fire.Minutes > 0 && (m.HeldAbove != nil || m.HeldBelow != nil) {
		text += fmt.Sprintf("brand.halterung = %v\n", m.Fire.KeepsRestraints)
	}
	if m.BearingLength > 0 {
		text += fmt.Sprintf("auflager.l = %v\n", m.BearingLength)
	}
	text += "[system]\n" + m.system()
	for _, load := range m.Loads {
		text += load.Input()
		if load.Category == Snow && m.IsLowland {
			text += "tiefland = true\n"
		}
	}
	return text
}

func (m Member) system() string {
	text := "l = " + list(m.Spans...) + "\n"
	addIf := func(isGiven bool, key string, value any) {
		if isGiven {
			text += fmt.Sprintf("%s = %v\n", key, value)
		}
	}
	addOptional := func(key string, value *float64) {
		if value != nil {
			addIf(true, key, *value)
		}
	}
	addIf(m.IsRafter(), "tragwerk", `"pfettendach"`)
	addIf(m.Fixed > 0, "fest", strconv.Quote(SupportName(m.Fixed)))
	addIf(m.Turn > 0, "drehung", m.Turn)
	addIf(m.Spacing > 0, "e", m.Spacing)
	addIf(m.LeftArm > 0, "kragarm_links", m.LeftArm)
	addIf(m.RightArm > 0, "kragarm_rechts", m.RightArm)
	addIf(len(m.fields()) > 1, "gabel", true)
	addOptional("l_kipp", m.HeldAbove)
	addOptional("l_kipp_unten", m.HeldBelow)
	addOptional("Q_k", m.ConcentratedLoad)
	addIf(m.Anchorage > 0, "verankerung", m.Anchorage)
	addIf(m.Divisors != nil, "grenzen", list(m.Divisors...))
	addIf(m.OmitsSelfWeight, "eigengewicht", false)
	addIf(m.OmitsShearStrain, "schubverformung", false)
	addIf(m.ReducesShear, "querkraft", `"abgemindert"`)
	return text
}

// Input writes the load as an entry of the actions.
func (l Load) Input() string {
	text := fmt.Sprintf("[[einwirkung]]\nkategorie = %q\n", l.Category)
	if l.Category == Other {
		text += "kled = \"lang\"\n"
	}
	if l.Variant != "" {
		text += fmt.Sprintf("fall = %q\n", l.Variant)
	}
	if l.IsRemovable {
		text += "entfernbar = true\n"
	}
	if l.Direction != "" {
		text += fmt.Sprintf("richtung = %q\n", l.Direction)
	}
	lineKey := "q_k"
	if l.IsPerArea {
		lineKey = "p_k"
	}
	switch l.Shape {
	case Axial:
		return text + fmt.Sprintf("N_k = %v\n", l.Size)
	case Stretch:
		return text + fmt.Sprintf("%s = %s\nvon = %v\nbis = %v\n", lineKey, list(l.Size, l.EndSize), l.From, l.To)
	case Point:
		return text + fmt.Sprintf("F_k = %v\nx = %v\n", l.Size, l.From)
	case Couple:
		return text + fmt.Sprintf("M_k = %v\nx = %v\n", l.Size, l.From)
	}
	return text + fmt.Sprintf("%s = %v\n", lineKey, l.Size)
}

func list(numbers ...float64) string {
	return strings.ReplaceAll(fmt.Sprint(numbers), " ", ", ")
}
