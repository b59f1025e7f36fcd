// Package reinforcement verifies what holds a crack plane together against
// tension across the grain: a row of screws or rods, or glued-on plates.
// Notch, hole and connection all use it, and give it the force F_t_90_d.
package reinforcement

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
)

// Table is the input table of a reinforcement.
const Table = "verstaerkung"

// The values of the key "art".
const (
	screws = "schrauben"
	rods   = "gewindestangen"
	plates = "laschen"
)

const onlyRows = "bei Schrauben und Gewindestangen"

var (
	keyKind = input.OneOf(Table+".art", "Verstärkung",
		input.Choice{Value: screws, Label: "Vollgewindeschrauben", Aliases: []string{"vollgewindeschrauben"}},
		input.Choice{Value: rods, Label: "Gewindestangen", Aliases: []string{"stangen"}},
		input.Choice{Value: plates, Label: "aufgeklebte Laschen"}).Explain("Laschen nur an Ausklinkungen.")
	screwKeys = rowScrewKeys()
	keyCount  = input.Count(Table+".anzahl", "Anzahl nebeneinander", 50).As("n").Only(onlyRows)
	keyAcross = input.Length(Table+".a_2", "Abstand untereinander", 1, 5000).Optional("b/anzahl").Only(onlyRows)
	keyEnd    = input.Length(Table+".a_3c", "Abstand längs", 1, 2000).As("a_3_c").Optional("der kleinste zulässige").Only(onlyRows).
			Explain("Von der Ecke der Ausklinkung, vom Rand des Durchbruchs oder vom äußersten Verbindungsmittel des Anschlusses.")
	keySink = input.Length(Table+".versenkung", "Versenkung", 0, 2000).As("v").Optional("0").Only(onlyRows)

	// Keys are all keys of the table.
	Keys = slices.Concat([]*input.Key{keyKind}, screwKeys.All(),
		[]*input.Key{keyAdhesive, keySteel, keyCount, keyAcross, keyEnd, keySink, keyThickness, keyPlateWidth, keyPlateStrength})
)

func rowScrewKeys() ScrewKeys {
	keys := NewScrewKeys(Table, `bei art = "schrauben"`)
	keys.Diameter.Only(onlyRows)
	keys.Length.Only(onlyRows).As("l_s")
	return keys
}

// Site is the place that is reinforced.
type Site struct {
	Width, Depth float64
	// Near is the distance from the face where the fasteners go in to the crack plane.
	// Where there are two crack planes, Far is the larger distance; else it equals Near.
	Near, Far             float64
	NearSymbol, FarSymbol string // as the sheet calls them
	Clause                norm.Clause
	AllowsPlates          bool
	// NeedsBalance asks fasteners to reach as far past the crack plane as before it.
	NeedsBalance bool
	// Each is printed after the number of fasteners where the detail has several rows, as in " je Rand".
	Each string
}

// Reinforcement is a Row or Plates.
type Reinforcement interface {
	// Describe completes "verstärkt mit …".
	Describe() string
	// Verify records the checks and gives the largest utilisation. All of them are proportional to F_t_90_d.
	Verify(*sheet.Sheet) float64
	drawing
}

// fastener is a screw or a rod.
type fastener interface {
	Name() string
	introduce(*sheet.Sheet)
	ordered() (product, size string)
	verify(*sheet.Sheet, Site) (largestEta float64)
}

// Row is one row of screws or rods across the width.
type Row struct {
	site     Site
	fastener fastener
	spacings material.Spacings
	count    int
	isInLVL  bool

	diameter, length, across, end, sink float64
}

// Read reads the reinforcement. It gives nil if there is none.
func Read(in *input.Reader, basis *timber.Basis, site Site) Reinforcement {
	if !in.HasTable(Table) {
		return nil
	}
	r := &Row{site: site, isInLVL: basis.Timber == material.LVL}
	kind := in.Choice(keyKind)
	switch {
	case kind == screws:
		screw := screwKeys.Read(in, basis, Tension)
		r.fastener = screw
		r.spacings = screw.Spacings
		r.diameter = screw.Diameter
		r.length = screw.Length
	case kind == rods:
		rod, d := readRod(in, basis)
		r.fastener = rod
		r.spacings = material.RodSpacings
		r.diameter = d
		r.length = rod.length
	case kind == plates && site.AllowsPlates:
		return readPlates(in, basis, site)
	case kind == plates:
		Refuse(in, "Laschen sind nur für Ausklinkungen vorgesehen.", "Wählen Sie schrauben oder gewindestangen.")
		return nil
	default:
		return nil
	}
	r.readLayout(in)
	return r
}

// Refuse reports that the detail cannot have this reinforcement.
func Refuse(in *input.Reader, text, remedy string) {
	in.Fail(keyKind, text, remedy)
	in.Undecided()
}

// EvenSpacing spreads fasteners over a width, to a tenth of a millimetre.
func EvenSpacing(width, count float64) float64 { return math.Floor(width/count*10+1e-9) / 10 }

func (r *Row) readLayout(in *input.Reader) {
	count := in.Number(keyCount)
	if count != 1 || in.Has(keyAcross) {
		r.across = in.NumberOr(keyAcross, EvenSpacing(r.site.Width, count))
	}
	r.count = int(count)
	if count == 1 && in.Has(keyAcross) {
		in.Notice(keyAcross, "Bei einem einzigen Verbindungsmittel ist der Abstand ohne Einfluss; es steht in der Mitte der Breite.")
	}
	r.end = in.NumberOr(keyEnd, Times(r.spacings.End, r.diameter))
	r.sink = in.NumberOr(keySink, 0)
	if r.sink < 10 && 10*r.sink < r.site.Near {
		in.WarnIfBare(keySink)
	}

	tip := r.sink + r.length
	switch {
	case r.sink >= r.site.Near:
		in.Fail(keySink, fmt.Sprintf("Mit der Versenkung von %s beginnt die Verstärkung erst hinter der Rissebene (%s tief).",
			unit.MM(r.sink), unit.MM(r.site.Near)), "Verringern Sie die Versenkung.")
	case tip <= r.site.Far:
		in.Fail(screwKeys.Length, fmt.Sprintf("Die Verstärkung kreuzt die Rissebene nicht: Sie reicht %s tief, die Rissebene liegt %s tief.",
			unit.MM(tip), unit.MM(r.site.Far)), "Wählen Sie eine größere Länge, etwa "+unit.MM(min(2*(r.site.Far-r.sink), r.site.Depth-r.sink))+".")
	case tip > r.site.Depth:
		in.Fail(screwKeys.Length, fmt.Sprintf("Die Verstärkung ragt aus dem Träger: Sie reicht %s tief, der Träger ist %s hoch.",
			unit.MM(tip), unit.MM(r.site.Depth)), "Wählen Sie eine Länge bis "+unit.MM(r.site.Depth-r.sink)+".")
	}
	CheckFit(in, keyAcross, count, r.across, r.diameter, r.site.Width)
	if r.end < r.diameter/2 {
		in.Fail(keyEnd, fmt.Sprintf("Mit a_3c = %s liegt die Verstärkung (d = %s) nicht ganz im Holz.", unit.MM(r.end), unit.MM(r.diameter)),
			"Verlangt sind mindestens "+unit.MM(r.spacings.End*r.diameter)+".")
	}
}

// CheckFit reports fasteners that cut into each other or stand outside a width.
func CheckFit(in *input.Reader, spacing *input.Key, count, gap, diameter, width float64) {
	needed := (count-1)*gap + diameter
	switch {
	case count > 1 && gap < diameter:
		in.Fail(spacing, fmt.Sprintf("Mit %s = %s durchdringen sich die Verbindungsmittel (d = %s).", spacing.Name, unit.MM(gap), unit.MM(diameter)),
			"Vergrößern Sie den Abstand oder verringern Sie die Anzahl.")
	case needed > width:
		in.Fail(spacing, fmt.Sprintf("%.0f Verbindungsmittel mit %s = %s und d = %s brauchen %s; vorhanden sind %s.",
			count, spacing.Name, unit.MM(gap), unit.MM(diameter), unit.MM(needed), unit.MM(width)), "Verringern Sie den Abstand oder die Anzahl.")
	}
}

func (r *Row) isGlued() bool {
	_, isRod := r.fastener.(*rod)
	return isRod
}

// Describe names the fasteners.
func (r *Row) Describe() string {
	if r.isGlued() {
		return "eingeklebten Gewindestangen"
	}
	return "Vollgewindeschrauben"
}

// Bore is the width that one fastener takes from the section.
func (r *Row) Bore() string {
	if r.isGlued() {
		return "(d + 2)"
	}
	return "d"
}
