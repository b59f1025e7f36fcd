// Package hole verifies a hole in a beam of glulam or LVL (NA, NCI NA.6.7 and NA.6.8.4).
package hole

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/timber/reinforcement"
)

// The values of the key "form".
const (
	round       = "rund"
	rectangular = "rechteckig"
)

var (
	keyForm   = input.OneOf("durchbruch.form", "Form", input.Choice{Value: round}, input.Choice{Value: rectangular})
	keyHeight = input.Length("durchbruch.h_d", "Höhe des Durchbruchs", 5, 5000).DoubtBelow(30).Explain("Bei runder Form der Durchmesser.")
	keyLength = input.Length("durchbruch.a", "Länge des Durchbruchs", 5, 10000).DoubtBelow(30).Only(`bei form = "rechteckig"`)
	keyAbove  = input.Length("durchbruch.h_ro", "Resthöhe oben", 5, 5000).DoubtBelow(30)

	keyToSupport = input.Length("durchbruch.l_A", "Abstand zum Auflager", 1, 100000).DoubtBelow(30).Explain("Vom Rand des Durchbruchs.")
	keyToEnd     = input.Length("durchbruch.l_v", "Abstand zum Trägerende", 1, 100000).DoubtBelow(30).Explain("Vom Rand des Durchbruchs.")
	keyToNext    = input.Length("durchbruch.l_z", "Abstand zum Nachbarn", 1, 100000).DoubtBelow(30).
			Optional("kein weiterer Durchbruch").
			Explain("Lichter Abstand zum nächsten Durchbruch. Andere Positionen im selben Träger findet das Programm selbst; es gilt der kleinere Abstand.")

	shear  = atEdges(load.NewForce("V", "Querkraft am Rand").Signed())
	moment = atEdges(load.NewMoment("Moment am Rand"))
)

func atEdges(f load.Force) load.Force {
	f.Design.Explain("Mit Vorzeichen, nicht als Betrag: Eine Querkraft beider Richtungen, etwa unter Windsog, gefährdet alle Ecken. Die beiden Ränder sind zwei Lastfälle.")
	f.Characteristic.Type = input.ListType
	f.Characteristic.Explain("Mit Vorzeichen. Zwei Werte gelten für den linken und den rechten Rand, etwa [12, 10]; in einer Tabelle 12/10.")
	return f
}

// Kind is the hole.
var Kind = kind.Kind{
	Name: "durchbruch", Title: "Durchbruch",
	Keys: slices.Concat(handover.OpeningKeys,
		[]*input.Key{timber.KeyWidth, timber.KeyDepth, keyForm, keyHeight, keyLength, keyAbove, keyToSupport, keyToEnd, keyToNext},
		reinforcement.Keys),
	Loads: load.Scheme{Forces: []load.Force{shear, moment}, AtOpening: true},
	Read:  read,
	Site:  readSite,
	Cuts:  readCuts,

	Derived: []*input.Key{handover.KeyNeighbours},
}

type hole struct {
	basis                    *timber.Basis
	isRound                  bool
	b, h                     float64
	height, length, above    float64
	toSupport, toEnd, toNext float64                     // toNext is 0 without a neighbour
	neighbour                string                      // the position that toNext leads to; empty if that is typed
	reinforcement            reinforcement.Reinforcement // nil if there is none
}

func read(in *input.Reader, basis *timber.Basis) kind.Detail {
	o := &hole{basis: basis, b: in.Number(timber.KeyWidth), h: in.Number(timber.KeyDepth)}
	form := in.Choice(keyForm)
	o.isRound = form == round
	o.height = in.Number(keyHeight)
	o.length = o.height
	if form == rectangular {
		o.length = in.Number(keyLength)
	}
	o.above = in.Number(keyAbove)
	o.toSupport = in.Number(keyToSupport)
	o.toEnd = in.Number(keyToEnd)
	o.toNext = in.NumberIfGiven(keyToNext, 0)
	o.doubtCentimetres(in)
	isSolid := basis.Timber == material.Softwood || basis.Timber == material.Hardwood
	if isSolid && (max(o.height, o.length) > smallOpening || in.HasTable(reinforcement.Table)) {
		in.Fail(timber.KeyClass, "Durchbrüche sind nur für Brettschichtholz und Furnierschichtholz geregelt; "+basis.Class+" ist "+basis.Timber.Label()+".",
			"Wählen Sie eine Klasse wie GL24h. In Vollholz sind nur unverstärkte Öffnungen bis 50 mm vorgesehen.")
	}
	if o.below() <= 0 {
		in.Fail(keyAbove, fmt.Sprintf("Unter dem Durchbruch bleibt kein Holz: h_ro = %s und h_d = %s bei h = %s.",
			unit.MM(o.above), unit.MM(o.height), unit.MM(o.h)), "Verringern Sie h_ro oder h_d.")
		o.above = math.NaN() // NaN spares the user the faults that would follow from this one.
	}
	o.reinforcement = reinforcement.Read(in, basis, o.site())
	return o
}

// smallOpening is the size up to which an unreinforced opening only weakens the section.
const smallOpening = 50

func (o *hole) isSmall() bool {
	return o.reinforcement == nil && max(o.height, o.length) <= smallOpening
}

// looksLikeCentimetres reports whether a small height makes more sense ten times as large: the hole would then
// fit the beam, and either it is reinforced, or it would lie on the axis while as written it lies well off it.
func (o *hole) looksLikeCentimetres(isReinforced bool) bool {
	larger := 10 * o.height
	if o.height > smallOpening || o.above+larger >= o.h {
		return false
	}
	offAxis := func(height float64) float64 { return math.Abs(o.above + height/2 - o.h/2) }
	return isReinforced || larger <= o.h/2 && 3*offAxis(larger) < offAxis(o.height)
}

// doubtCentimetres warns of a small size that may be meant in centimetres.
func (o *hole) doubtCentimetres(in *input.Reader) {
	if o.looksLikeCentimetres(in.HasTable(reinforcement.Table)) {
		in.WarnIfBare(keyHeight)
	}
	if !o.isRound && 2*o.length < o.height && 10*o.length <= 2*o.h {
		in.WarnIfBare(keyLength)
	}
}

func (o *hole) below() float64 { return o.h - o.above - o.height }

// inset is how far inside the hole's height the cracks start.
func (o *hole) inset() float64 {
	if o.isRound {
		return 0.15 * o.height
	}
	return 0
}

func (o *hole) site() reinforcement.Site {
	site := reinforcement.Site{
		Width: o.b, Depth: o.h, Clause: norm.NA("NCI NA.6.8.4"), NearSymbol: "h_r", FarSymbol: "h_r", NeedsBalance: true, Each: " je Rand",
		Near: min(o.above, o.below()) + o.inset(), Far: max(o.above, o.below()) + o.inset(),
	}
	if site.Far > site.Near {
		site.FarSymbol = "h_r_max"
	}
	return site
}

func (o *hole) Describe() string {
	if o.isSmall() {
		return "Kleine Öffnung bis 50 mm, als Schwächung des Querschnitts"
	}
	shape := "Rechteckiger Durchbruch, "
	if o.isRound {
		shape = "Runder Durchbruch, "
	}
	if o.reinforcement == nil {
		return shape + "unverstärkt"
	}
	return shape + "verstärkt mit " + o.reinforcement.Describe()
}

// Propose offers a centred hole, the largest hole, a reinforcement and the least width.
func (o *hole) Propose(search *design.Search) {
	reinforcement.Adjust(search, o.reinforcement)
	if search.FailsAny("l_z") && o.neighbour == "" {
		search.OfferLeast("Kleinster Abstand zum nächsten Durchbruch", keyToNext, design.Span{From: o.toNext, To: max(1.5*o.h, 300) + 10, Step: 10})
	}
	centred := func(height float64) design.Edit {
		return design.Edit{input.Set(keyHeight, height), input.Set(keyAbove, (o.h-height)/2)}
	}
	if o.above != o.below() {
		search.Offer("Durchbruch in die Trägermitte legen: ⟨h_ro⟩ = "+unit.MM((o.h-o.height)/2), centred(o.height))
	}
	// The search finds least values, so it counts down from the largest height that any rule allows.
	largest := math.Floor(0.3*o.h/10) * 10
	less, ok := search.First(design.Span{To: largest - 30, Step: 10}, func(less float64) design.Edit { return centred(largest - less) })
	if ok {
		search.Offer("Größter Durchbruch in Trägermitte ⟨h_d⟩ = "+unit.MM(largest-less), centred(largest-less))
	}
	reinforcement.Propose(search, o.basis, o.site())
	search.OfferLeast("Kleinste Breite", timber.KeyWidth, design.Span{From: 40, To: 3 * o.b, Step: 10})
	search.OfferLeast("Kleinster Abstand zum Auflager", keyToSupport, design.Span{From: max(o.toSupport, o.h/2), To: o.h/2 + 10, Step: 10})
}
