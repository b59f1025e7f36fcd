// Package connection verifies a connection that pulls across the grain (NA, NCI zu 8.1.4).
package connection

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
	"holznachweis/calc/internal/timber/reinforcement"
)

var (
	keyRows = input.List("anschluss.reihen", "Reihen ab freiem Rand", unit.Length, 5, 5000).DoubtBelow(10).
		Explain("Abstand jeder Reihe vom unbeanspruchten Rand, etwa [200, 280]; in einer Tabelle 200/280.")
	keySpread = input.Length("anschluss.a_r", "Breite des Anschlusses", 0, 10000).
			Explain("Abstand der äußersten Verbindungsmittel in Faserrichtung; 0 bei einem je Reihe.")
	keyDepth = input.Length("anschluss.t_ef", "Wirksame Anschlusstiefe", 5, 5000).DoubtBelow(15).
			Explain("Beidseitig min(b; 2 t_pen; 24 d) für Nägel und Schrauben, mit 12 d für Stabdübel und Bolzen; " +
			"einseitig min(b; t_pen; 12 d), mit 6 d für Stabdübel und Bolzen.")
	keyNextGroup = input.Length("anschluss.l_g", "Abstand zum nächsten Anschluss", 0, 100000).Optional("2 h, die doppelte Trägerhöhe").
			Explain("Lichter Abstand in Faserrichtung zur nächsten Gruppe von Verbindungsmitteln.")
	force = load.NewForce("F", "Anschlusskraft rechtwinklig zur Faser")
)

// Kind is the connection across the grain.
var Kind = kind.Kind{
	Name: "queranschluss", Title: "Queranschluss",
	Keys:  slices.Concat([]*input.Key{timber.KeyWidth, timber.KeyDepth, keyRows, keySpread, keyDepth, keyNextGroup}, reinforcement.Keys),
	Loads: load.Monotonic(force),
	Read:  read,
}

type connection struct {
	basis         *timber.Basis
	b, h, spread  float64
	nextGroup     float64
	isNextGiven   bool
	rows          []float64                   // from the unloaded edge, ascending
	reinforcement reinforcement.Reinforcement // nil if there is none
}

func read(in *input.Reader, basis *timber.Basis) kind.Detail {
	c := &connection{basis: basis, b: in.Number(timber.KeyWidth), h: in.Number(timber.KeyDepth), rows: in.Numbers(keyRows), spread: in.Number(keySpread)}
	if !c.checkRows(in) {
		c.rows = []float64{math.NaN()} // NaN spares the user the faults that would follow from this one.
	}
	depth := in.Number(keyDepth)
	if depth > c.b {
		in.Fail(keyDepth, fmt.Sprintf("t_ef = %s ist größer als die Trägerbreite b = %s.", unit.MM(depth), unit.MM(c.b)), "t_ef ist höchstens b.")
	}
	c.nextGroup = in.NumberOr(keyNextGroup, 2*c.h)
	c.isNextGiven = in.Has(keyNextGroup)
	in.Reverse(force.Design, "Eine negative Kraft zieht zum anderen Rand des Trägers; beanspruchter und unbeanspruchter Rand tauschen dann.",
		"Weisen Sie diese Richtung in einer eigenen Position nach, mit den Reihen vom anderen Rand gemessen.")
	c.reinforcement = reinforcement.Read(in, basis, c.site())
	return c
}

func (c *connection) checkRows(in *input.Reader) bool {
	slices.Sort(c.rows)
	last := len(c.rows) - 1
	switch {
	case last < 0:
	case c.rows[last] >= c.h:
		in.Fail(keyRows, fmt.Sprintf("Die Reihe bei %s liegt nicht im Träger (h = %s).", unit.MM(c.rows[last]), unit.MM(c.h)),
			"Die Abstände zählen vom unbeanspruchten Rand und sind kleiner als h.")
	case len(slices.Compact(slices.Clone(c.rows))) < len(c.rows):
		in.Fail(keyRows, "Zwei Reihen haben denselben Abstand.", "Nennen Sie jede Reihe einmal, gleich wie viele Verbindungsmittel sie hat.")
	// Rows in centimetres would all lie near the free edge, where no verification is asked for.
	case 10*c.rows[last] < c.h && in.DoubtIfBare(keyRows):
	default:
		return true
	}
	return false
}

// loadedDepth is h_e, from the loaded edge to the farthest row.
func (c *connection) loadedDepth() float64 { return c.h - c.rows[0] }

func (c *connection) site() reinforcement.Site {
	return reinforcement.Site{
		Width: c.b, Depth: c.h, Near: c.loadedDepth(), Far: c.loadedDepth(), NearSymbol: "h_e", FarSymbol: "h_e",
		Clause: norm.NA("NCI NA.6.8.2"),
	}
}

// Taking holds the connection's climate against that of the member which hangs on it.
func (c *connection) Taking() load.Taking {
	compare := func(in *input.Reader, link handover.Link) { link.CompareClimate(in, c.basis.ServiceClass) }
	return load.Taking{Compare: compare}
}

func (c *connection) Describe() string {
	if c.reinforcement == nil {
		return "Anschluss rechtwinklig zur Faser, unverstärkt"
	}
	return "Anschluss rechtwinklig zur Faser, verstärkt mit " + c.reinforcement.Describe()
}

// nearestToEdge is how close a proposal moves a row to the unloaded edge, as a share of the depth.
const nearestToEdge = 0.25

// Propose offers rows nearer to the free edge, a reinforcement, and a wider connection.
func (c *connection) Propose(search *design.Search) {
	reinforcement.Adjust(search, c.reinforcement)
	if c.isNextGiven {
		search.OfferLeast("Kleinster Abstand zum nächsten Anschluss", keyNextGroup, design.Span{From: c.nextGroup, To: 2*c.h + 10, Step: 10})
	}
	raised := func(by float64) design.Edit {
		rows := make([]float64, len(c.rows))
		for i, row := range c.rows {
			rows[i] = row - by
		}
		return design.Edit{input.SetList(keyRows, rows)}
	}
	by, ok := search.First(design.Span{To: c.rows[0] - nearestToEdge*c.h, Step: 10}, raised)
	if ok {
		search.Offer("Alle Reihen um "+unit.MM(by)+" zum unbeanspruchten Rand verschieben", raised(by))
	}
	reinforcement.Propose(search, c.basis, c.site())
	search.OfferLeast("Kleinste Breite des Anschlusses", keySpread, design.Span{From: c.spread, To: c.h / 2, Step: 10})
}
