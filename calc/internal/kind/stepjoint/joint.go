// Package stepjoint verifies front, breast, heel and double step joints (NA, NCI NA.12.1).
package stepjoint

import (
	"fmt"
	"math"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
)

// The values of the key "form".
const (
	front  = "stirn"
	breast = "brust"
	heel   = "ferse"
	double = "doppelt"
)

const (
	onlySingle = "beim einfachen Versatz (stirn, brust, ferse)"
	onlyDouble = `bei form = "doppelt"`
)

func cutDepth(name, label, condition string) *input.Key {
	return input.Length("versatz."+name, label, 1, 1000).DoubtBelow(10).Only(condition)
}

func endLength(name, label, condition string) *input.Key {
	return input.Length("versatz."+name, label, 10, 10000).DoubtBelow(50).Only(condition)
}

func formChoice(value, label string) input.Choice {
	return input.Choice{Value: value, Label: label, Aliases: []string{label}}
}

var (
	keyStrutWidth   = input.Length("strebe.b", "Breite der Strebe", 10, 2000).As("b_S").DoubtBelow(30)
	keyStrutDepth   = input.Length("strebe.h", "Höhe der Strebe", 20, 3000).As("h_S").DoubtBelow(50)
	keyAngle        = input.Number("strebe.winkel", "Strebenwinkel", unit.Angle, 15, 75).As("gamma").Explain("Zwischen Strebe und Gurt.")
	keyBuckling     = input.Length("strebe.l_k", "Knicklänge der Strebe", 100, 30000).DoubtBelow(300).Optional("die Strebe wird nicht nachgewiesen")
	keyEccentricity = input.Length("strebe.e", "Ausmitte der Strebenkraft", 0, 1500).Optional("folgt aus der Form des Versatzes").Rare()
	keyChordWidth   = input.Length("gurt.b", "Breite des Gurtes", 10, 2000).As("b_G").DoubtBelow(30)
	keyChordDepth   = input.Length("gurt.h", "Höhe des Gurtes", 20, 3000).As("h_G").DoubtBelow(50)
	keyForm         = input.OneOf("versatz.form", "Form", formChoice(front, "Stirnversatz"), formChoice(breast, "Brustversatz"),
		formChoice(heel, "Fersenversatz"), formChoice(double, "Doppelter Versatz"))
	keyDepth       = cutDepth("t_v", "Versatztiefe", onlySingle)
	keyLength      = endLength("l_v", "Vorholzlänge", onlySingle).Explain("Vom Gurtende bis zum tiefsten Punkt des Einschnitts.")
	keyFrontDepth  = cutDepth("t_v1", "Versatztiefe Stirn", onlyDouble)
	keyHeelDepth   = cutDepth("t_v2", "Versatztiefe Ferse", onlyDouble)
	keyFrontLength = endLength("l_v1", "Vorholzlänge Stirn", onlyDouble)
	keyHeelLength  = endLength("l_v2", "Vorholzlänge Ferse", onlyDouble).As("l_v2_E").Optional("folgt aus der Geometrie").
			Explain("Zählt höchstens bis zur Länge, die aus der Geometrie folgt.")
	force       = load.NewForce("F", "Druckkraft in der Strebe")
	chordForce  = load.NewForce("N", "Normalkraft im Gurt").Signed().Optional("der Gurt wird nicht nachgewiesen").Explain("Zug zählt positiv.")
	chordMoment = load.NewMoment("Moment im Gurt").Optional("keines").Explain("Aus Querlasten; es zählt der Betrag.")
	chordShear  = load.NewForce("V", "Querkraft im Gurt").Signed().Optional("das Auflager liegt unter der Strebe").Explain("Am Einschnitt; es zählt der Betrag.")
	keyTwoSided = input.Flag("versatz.zweiseitig", "Zweiseitiger Einschnitt").Optional("false")
)

// Kind is the step joint.
var Kind = kind.Kind{
	Name: "versatz", Title: "Versatz",
	Keys: []*input.Key{
		keyStrutWidth, keyStrutDepth, keyAngle, keyBuckling, keyEccentricity, keyChordWidth, keyChordDepth, keyForm,
		keyDepth, keyLength, keyFrontDepth, keyHeelDepth, keyFrontLength, keyHeelLength, keyTwoSided,
	},
	Loads: load.Scheme{Forces: []load.Force{force, chordForce, chordMoment, chordShear}},
	Read:  read,
}

var _ kind.Charted = (*joint)(nil)

type joint struct {
	basis                         *timber.Basis
	form                          string
	strutWidth, strutDepth, angle float64
	chordWidth, chordDepth        float64
	hasOwnEccentricity            bool
	isTwoSided, buckles           bool
	depth, length                 float64 // of the only cut, or of the front cut of a double joint
	heelDepth, heelLength         float64 // of a double joint; the length is 0 unless given
}

func read(in *input.Reader, basis *timber.Basis) kind.Detail {
	j := &joint{basis: basis, form: in.Choice(keyForm)}
	in.Reverse(force.Design, "Eine negative Kraft wäre Zug in der Strebe, und den überträgt ein Versatz nicht.",
		"Druck zählt hier positiv. Für Zug braucht die Strebe eine andere Verbindung.")
	j.readStrut(in)
	j.chordWidth = in.Number(keyChordWidth)
	j.chordDepth = in.Number(keyChordDepth)
	j.isTwoSided = in.Flag(keyTwoSided)
	switch j.form {
	case "":
	case double:
		j.depth = in.Number(keyFrontDepth)
		j.heelDepth = in.Number(keyHeelDepth)
		j.length = in.Number(keyFrontLength)
		j.heelLength = in.NumberIfGiven(keyHeelLength, 0)
		j.checkCut(in, keyFrontDepth, keyFrontLength)
		j.checkHeel(in)
	default:
		j.depth = in.Number(keyDepth)
		j.length = in.Number(keyLength)
		j.checkCut(in, keyDepth, keyLength)
	}
	return j
}

func (j *joint) readStrut(in *input.Reader) {
	j.strutWidth = in.Number(keyStrutWidth)
	j.strutDepth = in.Number(keyStrutDepth)
	j.angle = in.Number(keyAngle)
	j.buckles = in.Has(keyBuckling)
	if j.buckles && in.Number(keyBuckling) < max(700, 3*j.strutDepth) { // So short a length may be meant in centimetres.
		in.WarnIfBare(keyBuckling)
	}
	j.hasOwnEccentricity = in.Has(keyEccentricity)
	if j.hasOwnEccentricity {
		in.Number(keyEccentricity)
	}
}

func (j *joint) deepest() float64 { return max(j.depth, j.heelDepth) }

func (j *joint) sides() float64 {
	if j.isTwoSided {
		return 2
	}
	return 1
}

func (j *joint) checkCut(in *input.Reader, depthKey, lengthKey *input.Key) {
	g := j.geometry()
	deepestKey := depthKey
	if j.heelDepth > j.depth {
		deepestKey = keyHeelDepth
	}
	switch {
	case j.sides()*j.deepest() >= j.chordDepth:
		in.Fail(deepestKey, fmt.Sprintf("Der Einschnitt von %s lässt vom Gurt (h = %s) nichts übrig.", unit.MM(j.deepest()), unit.MM(j.chordDepth)),
			"Üblich ist höchstens ein Viertel der Gurthöhe.")
	case g.cut[0].X < g.toe.X-1e-9 || g.cut[1].X >= g.back.X:
		in.Fail(depthKey, fmt.Sprintf("Ein Einschnitt von %s passt bei %s nicht unter die Strebe (h = %s).",
			unit.MM(j.depth), unit.Angle.Exact(j.angle), unit.MM(j.strutDepth)), "Verringern Sie die Versatztiefe oder wählen Sie eine andere Form.")
	case g.cut[0].X <= 0:
		in.Fail(lengthKey, fmt.Sprintf("Bei %s Vorholz und %s Versatztiefe reicht die Druckfläche über das Gurtende hinaus.",
			unit.MM(j.length), unit.MM(j.depth)), "Verlängern Sie das Vorholz.")
	}
}

func (j *joint) checkHeel(in *input.Reader) {
	const buildingFit = 5 // mm by which a given l_v2 may differ from the geometry
	cut := j.geometry().cut
	if cut[2].X <= cut[1].X {
		in.Fail(keyHeelDepth, fmt.Sprintf("Stirn (t_v1 = %s) und Ferse (t_v2 = %s) überschneiden sich unter der Strebe (h = %s, %s).",
			unit.MM(j.depth), unit.MM(j.heelDepth), unit.MM(j.strutDepth), unit.Angle.Exact(j.angle)),
			"Verringern Sie die Versatztiefen oder wählen Sie einen einfachen Versatz.")
	}
	if j.heelLength > 0 && j.heelLength <= j.length {
		in.Fail(keyHeelLength, fmt.Sprintf("l_v2 = %s ist nicht größer als l_v1 = %s.", unit.MM(j.heelLength), unit.MM(j.length)),
			"Beide Längen zählen vom Gurtende. Ohne l_v2 folgt die Länge aus der Geometrie.")
	} else if j.heelLength > 0 && math.Abs(j.heelLength-cut[3].X) > buildingFit {
		in.Notice(keyHeelLength, "Aus der Geometrie folgen "+unit.Length.Rounded(cut[3].X, 1)+" statt "+unit.MM(j.heelLength)+". Gerechnet ist mit der kleineren Länge.")
	}
}

func formLabel(form string) string {
	for _, choice := range keyForm.Choices {
		if choice.Value == form {
			return choice.Label
		}
	}
	return form
}

func (j *joint) Describe() string {
	if j.isTwoSided {
		return formLabel(j.form) + ", zweiseitig eingeschnitten"
	}
	return formLabel(j.form) + ", einseitig eingeschnitten"
}

func tan(degrees float64) float64 { return math.Tan(degrees * math.Pi / 180) }

func sin(degrees float64) float64 { return math.Sin(degrees * math.Pi / 180) }
