// Package notch verifies a beam that is notched at its support (EC5, 6.5.2).
package notch

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/research/fracture"
	"holznachweis/calc/internal/research/stress"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/contact"
	"holznachweis/calc/internal/timber/reinforcement"
	"holznachweis/calc/trace"
)

const oppositeSide = "gegenseite"

var (
	keyRemaining = input.Length("ausklinkung.h_ef", "Resthöhe", 10, 5000)
	keyLever     = input.Length("ausklinkung.x", "Abstand zur Ecke", 0, 5000).DoubtBelow(10).
			Explain("Von der Wirkungslinie der Auflagerkraft bis zur Ecke der Ausklinkung.")
	force   = load.NewForce("V", "Auflagerkraft")
	keySide = input.OneOf("ausklinkung.seite", "Lage",
		input.Choice{Value: "auflager", Label: "Auflagerseite", Aliases: []string{"auflagerseite"}},
		input.Choice{Value: oppositeSide, Label: "Gegenseite"}).Optional("auflager")
	keyTaper = input.Length("ausklinkung.l_schraeg", "Länge der Schräge", 0, 20000).As("l_i").Optional("0, rechtwinklig").
			Explain("Waagerecht gemessen, von der Ecke zum Feld hin.")
)

// Kind is the notch.
var Kind = kind.Kind{
	Name: "ausklinkung", Title: "Ausklinkung",
	Keys: slices.Concat(handover.SupportKeys, []*input.Key{timber.KeyWidth, timber.KeyDepth, keyRemaining, keyLever, keySide, keyTaper},
		reinforcement.Keys, contact.Keys, fracture.AnnexKeys, []*input.Key{stress.Key}),
	Loads: load.Monotonic(force),
	Read:  read,
	Site:  readSite,
	Cuts:  readCuts,

	Derived: []*input.Key{handover.KeyNeighbours},
}

var (
	_ kind.Charted = (*notch)(nil)
	_ kind.Annexed = (*notch)(nil)
)

type notch struct {
	basis                     *timber.Basis
	b, h, hEf, x, taper       float64
	isOpposite, showsStresses bool
	reinforcement             reinforcement.Reinforcement // nil if there is none
	bearing                   *contact.Bearing            // nil if it is verified elsewhere
	comparison                *fracture.Comparison        // nil without the annex
}

func readSite(in *input.Reader, sources handover.Sources) handover.Site {
	return contact.Inherit(in, handover.OnEnd(in, sources, "Eine Ausklinkung"), true)
}

func readCuts(in *input.Reader) []handover.Cut {
	return handover.CutsOf(in, handover.EndCut, in.Number(keyLever)+in.NumberIfGiven(keyTaper, 0))
}

func read(in *input.Reader, basis *timber.Basis) kind.Detail {
	n := &notch{
		basis: basis, b: in.Number(timber.KeyWidth), h: in.Number(timber.KeyDepth),
		hEf: in.Number(keyRemaining), x: in.Number(keyLever), isOpposite: in.ChoiceOr(keySide) == oppositeSide,
	}
	n.taper = in.NumberIfGiven(keyTaper, 0)
	n.explainUplift(in)
	n.checkDepth(in)
	n.readReinforcement(in)
	if in.HasTable(contact.Table) {
		n.readBearing(in)
	}
	if n.isLeverDoubtful() {
		in.WarnIfBare(keyLever)
	}
	n.comparison = fracture.ReadComparison(in)
	n.showsStresses = in.Flag(stress.Key)
	if n.showsStresses {
		if obstacle := n.corner().Obstacle(); obstacle != "" {
			in.Notice(stress.Key, trace.Plain(obstacle))
		}
	}
	return n
}

// isLeverDoubtful reports whether x may be meant in centimetres: hardly a bearing is that short, and too small an x is on the unsafe side.
// A lever that would suit a joist is doubtful on a deep girder too, unless the bearing's length confirms it.
func (n *notch) isLeverDoubtful() bool {
	const shortestLever, girderDepth = 30, 500
	if n.x < max(shortestLever, n.h/20) {
		return true
	}
	fitsBearing := n.bearing != nil && n.x < n.bearing.Length && n.bearing.Length <= 2*n.x
	return n.x <= shortestLever && n.h >= girderDepth && !fitsBearing
}

func (n *notch) explainUplift(in *input.Reader) {
	const sign = "Eine Kraft, die den Träger auf das Auflager drückt, zählt positiv. "
	if n.isOpposite {
		in.Reverse(force.Design, "Eine negative Auflagerkraft hebt ab. Dann liegt die Ausklinkung auf der Auflagerseite, wo sie aufreißen kann.",
			sign+`Weisen Sie das Abheben in einer eigenen Position mit seite = "auflager" nach, dazu die Verankerung.`)
		return
	}
	in.Reverse(force.Design, "Eine negative Auflagerkraft hebt ab. Dann braucht der Träger eine Verankerung, die hier nicht nachgewiesen wird.",
		sign+"Weisen Sie das Abheben gesondert nach.")
}

// Taking knows that uplift puts a notch on the other side: harmless for one at the support, but not for one opposite it.
func (n *notch) Taking() load.Taking {
	if n.isOpposite {
		return load.Taking{Tolerance: load.NoReversal, Compare: n.compare}
	}
	return load.Taking{Tolerance: load.UpToTheLoad, Compare: n.compare}
}

// compare holds the notch against the beam that it is cut into.
func (n *notch) compare(in *input.Reader, beam handover.Link) {
	if !beam.ComparePart(in) {
		return
	}
	beam.DoubtSlope(in)
	beam.CompareMember(in, n.b, n.h, n.basis.Class, n.basis.ServiceClass)
	beam.CompareEnd(in)
	beam.DoubtReducedShear(in)
	if n.bearing != nil {
		n.bearing.Compare(in, beam)
		n.bearing.CompareEnd(in, beam)
	}
	if half := beam.Support.Length / 2; !n.isOpposite && half > n.x {
		in.Warn(cornerInBearing, "In Pos. "+beam.ID+" wirkt die Auflagerkraft "+unit.MM(half)+" vom Rand des Auflagers. Mit ⟨x⟩ = "+unit.MM(n.x)+" läge die Ecke noch darüber.")
	}
}

func (n *notch) checkDepth(in *input.Reader) {
	switch {
	case n.hEf >= n.h:
		in.Fail(keyRemaining, fmt.Sprintf("Die Resthöhe h_ef = %s ist nicht kleiner als die Trägerhöhe h = %s.", unit.MM(n.hEf), unit.MM(n.h)),
			"h_ef ist die Höhe, die über dem Auflager stehen bleibt. Verringern Sie h_ef oder prüfen Sie h.")
	case 10*n.hEf < n.h && in.DoubtIfBare(keyRemaining):
	default:
		return
	}
	n.hEf = math.NaN() // NaN spares the user the faults that would follow from this one.
}

func (n *notch) site() reinforcement.Site {
	return reinforcement.Site{
		Width: n.b, Depth: n.h, Near: n.h - n.hEf, Far: n.h - n.hEf, NearSymbol: "h_u", FarSymbol: "h_u",
		Clause: norm.NA("NCI NA.6.8.3"), AllowsPlates: true, NeedsBalance: true,
	}
}

func (n *notch) readReinforcement(in *input.Reader) {
	switch {
	case !in.HasTable(reinforcement.Table):
	case n.isOpposite:
		reinforcement.Refuse(in, "Für eine Ausklinkung auf der Gegenseite ist keine Verstärkung geregelt; dort gilt k_v = 1.",
			"Löschen Sie den Abschnitt [verstaerkung].")
	case n.taper > 0:
		reinforcement.Refuse(in, "Die Verstärkung ist nur für rechtwinklige Ausklinkungen geregelt; hier ist l_schraeg = "+unit.MM(n.taper)+".",
			"Löschen Sie l_schraeg oder den Abschnitt [verstaerkung].")
	default:
		n.reinforcement = reinforcement.Read(in, n.basis, n.site())
	}
}

func (n *notch) readBearing(in *input.Reader) {
	n.bearing = contact.Read(in, n.basis, contact.Seat{
		Width: n.b, Depth: n.hEf, FullDepth: n.h, Force: "V_d", BelowNotch: !n.isOpposite, MayHaveOtherScrews: true,
	})
	length := n.bearing.Length
	if !n.isOpposite && length/2 > n.x {
		culprit := contact.KeyLength
		if in.Inherits(culprit) {
			culprit = keyLever
		}
		in.Fail(culprit, fmt.Sprintf("Das Auflager reicht über die Ecke der Ausklinkung hinaus: l/2 = %s ist größer als x = %s.",
			unit.MM(length/2), unit.MM(n.x)), "x zählt ab der Mitte des Auflagers. Vergrößern Sie x oder verkürzen Sie das Auflager.")
	}
}

func (n *notch) Describe() string {
	switch {
	case n.reinforcement != nil:
		return "Rechtwinklige Ausklinkung am Auflager, verstärkt mit " + n.reinforcement.Describe()
	case n.isOpposite:
		return "Ausklinkung auf der Gegenseite des Auflagers"
	case n.taper > 0:
		return "Schräge Ausklinkung am Auflager, unverstärkt"
	}
	return "Rechtwinklige Ausklinkung am Auflager, unverstärkt"
}
