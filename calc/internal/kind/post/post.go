// Package post verifies a post of rectangular section, pinned at both ends or fixed at its foot.
//
// It works in three stages. Reading turns the actions into entries, each a set of forces. The analysis tries every
// combination of them, and finds the governing one of each check. The files named sheet_… then work those out again
// in formulas, on which alone the verdict rests.
package post

import (
	"slices"
	"sync"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/fire"
)

// Kind is the post.
var Kind = kind.Kind{
	Name: "stuetze", Title: "Stütze",
	Keys:       slices.Concat(ownKeys, fire.Keys),
	Placement:  []*input.Key{keyAxial, keyLine, keyHead, keyDirection, handover.KeyHorizontal, keyTakenDirection},
	ReadMember: read,
}

var table = input.DefineTable(input.TableSchema{Name: "stuetze", Title: "Stütze"})

const (
	pinned = "pendel"
	fixed  = "eingespannt"

	// freeHeadFactor gives the buckling length of a fixed post. It exceeds Euler's 2, since no fixing in timber is rigid.
	freeHeadFactor = 2.5
)

var (
	keyWidth   = input.Length(table+".b", "Breite", 20, 2000).DoubtBelow(40)
	keyDepth   = input.Length(table+".h", "Höhe des Querschnitts", 20, 2000).DoubtBelow(40).Explain("Sie darf kleiner sein als b.")
	keyLength  = input.Length(table+".l", "Länge", 100, 30000).DoubtBelow(500).Explain("Vom Fuß bis zum Kopf.")
	keySupport = input.OneOf(table+".lagerung", "Lagerung",
		input.Choice{Value: pinned, Label: "Pendelstütze", Aliases: []string{"Pendelstütze", "gelenkig"}},
		input.Choice{Value: fixed, Label: "am Fuß eingespannt", Aliases: []string{"Kragstütze"}}).
		Explain("`pendel` ist an Kopf und Fuß gelenkig und in beiden Richtungen gehalten; Kopfbänder halten den Kopf nicht. `eingespannt` ist am Kopf frei.")
	keyBuckling = [...]*input.Key{
		alongH: bucklingKey("l_ky", "l_k_y", "Knicklänge um y").Explain("Für das Ausweichen in Richtung h. Eingespannt mindestens 2 l."),
		alongB: bucklingKey("l_kz", "l_k_z", "Knicklänge um z").Explain("Für das Ausweichen in Richtung b. Eingespannt mindestens 2 l."),
	}
	keyEccentricity = [...]*input.Key{alongH: eccentricityKey("h"), alongB: eccentricityKey("b")}
	keyOwnWeight    = input.Flag(table+".eigengewicht", "Eigengewicht hinzufügen").Optional("true")
	keyAnchorage    = input.Number(table+".verankerung", "Tragfähigkeit der Verankerung", unit.Force, 0.01, 5000).As("R_ab_d").Optional("keine").
			Explain("Bemessungswert gegen Abheben am Fuß.")

	ownKeys = slices.Concat([]*input.Key{keyWidth, keyDepth, keyLength, keySupport}, keyBuckling[:], keyEccentricity[:], []*input.Key{keyOwnWeight, keyAnchorage})
)

func bucklingKey(name, symbol, label string) *input.Key {
	return input.Length(table+"."+name, label, 100, 100000).As(symbol).DoubtBelow(200).Optional("l; eingespannt 2,5 l")
}

func eccentricityKey(side string) *input.Key {
	return input.Length(table+".ausmitte_"+side, "Ausmitte in Richtung "+side, 0, 2000).As("e_" + side).Optional("0").Explain("Sie gilt für die ganze Normalkraft.")
}

// direction is the side of the section along which the post bends.
type direction int

const (
	alongH direction = iota // about y
	alongB                  // about z
)

var directions = [...]direction{alongH, alongB}

func (d direction) side() string { return [...]string{"h", "b"}[d] }

func (d direction) axis() timber.Axis { return [...]timber.Axis{timber.AxisY, timber.AxisZ}[d] }

func (d direction) other() direction { return alongB - d }

// post is a post with its loads. Its arrays count by direction.
type post struct {
	basis        *timber.Basis
	sides        [2]float64
	length       float64
	support      string // "" if the input is faulty
	buckling     [2]float64
	eccentricity [2]float64
	hasOwnWeight bool
	anchorage    float64    // 0 if it is not given
	fire         *fire.Fire // nil if it is not verified in one

	entries     []entry
	bracing     []handover.Reaction // horizontal reactions of its sources that it does not take
	addsAmounts bool                // of the horizontal reactions that it takes
	set         *action.Set         // nil if the input is faulty
	switches    [][]int             // the entries that may be absent; those of one list come and go together

	analysing sync.Once
	findings  *findings
}

func read(in *input.Reader, basis *timber.Basis, sources handover.Sources) kind.Member {
	p := &post{basis: basis}
	p.readShape(in)
	p.fire = fire.Read(in, basis, p.isRestrained(alongH) || p.isRestrained(alongB))
	p.fire.RequireAllSides(in)
	p.readLoads(in, sources)
	if in.HasFaults() {
		return p
	}
	p.group(in)
	if p.set != nil {
		p.doubtLoads(in)
	}
	return p
}

func (p *post) readShape(in *input.Reader) {
	p.sides[alongB] = in.Number(keyWidth)
	p.sides[alongH] = in.Number(keyDepth)
	p.length = in.Number(keyLength)
	p.support = in.Choice(keySupport)
	usual := p.length
	if p.isFixed() {
		usual *= freeHeadFactor
	}
	for _, d := range directions {
		p.buckling[d] = in.NumberIfGiven(keyBuckling[d], usual)
		if p.buckling[d] < p.length/4 {
			in.WarnIfBare(keyBuckling[d])
		}
	}
	for _, d := range directions {
		p.eccentricity[d] = in.NumberIfGiven(keyEccentricity[d], 0)
	}
	p.hasOwnWeight = in.Flag(keyOwnWeight)
	p.anchorage = in.NumberIfGiven(keyAnchorage, 0)
	if p.length < 1000 {
		in.WarnIfBare(keyLength)
	}
}

func (p *post) isFixed() bool { return p.support == fixed }

// isRestrained reports whether something holds the post between its ends.
func (p *post) isRestrained(d direction) bool { return p.support == pinned && p.buckling[d] < p.length }

// strong is the direction of the longer side.
func (p *post) strong() direction {
	if p.sides[alongB] > p.sides[alongH] {
		return alongB
	}
	return alongH
}

// Describe names system, section and timber.
func (p *post) Describe() string {
	name := "Pendelstütze, an Kopf und Fuß gehalten"
	if p.isFixed() {
		name = "Eingespannte Stütze mit freiem Kopf"
	}
	name += ", " + sectionText(p.sides[alongB], p.sides[alongH]) + " aus " + p.basis.Class
	if p.fire != nil {
		name += ", " + p.fire.Name()
	}
	return name
}

func sectionText(b, h float64) string { return unit.None.Exact(b) + "/" + unit.MM(h) }

// Verify writes the whole calculation on one sheet that has the inputs and the timber's values.
func (p *post) Verify(s *sheet.Sheet) {
	p.analysing.Do(func() { p.findings = p.analyse(s) })
	s.HoldSeveralCases()
	p.writeSystem(s)
	s.Aside(func() { p.writeStrength(s) })
	p.writeFoot(s)
	p.writeDeflection(s)
	p.writeFire(s)
	p.writeScope(s)
}
