package loadpath

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/trace"
)

// TablePreface explains the table of FreeReactions.
const TablePreface = "Die Tabelle nennt jede Auflagerkraft, die kein Bauteil dieser Berechnung übernimmt; ihre Weiterleitung ist gesondert nachzuweisen. " +
	"Die Werte sind charakteristisch und gelten je Bauteil; negative heben ab. Eine Last, die feldweise fehlen kann, steht mit ihrem drückenden und ihrem " +
	"abhebenden Teil getrennt. Die Einzellast ⟨Q_k⟩ ist nicht enthalten. Liegt ein Bauteil nur zum Teil auf dem übernehmenden, gelten für den Rest die Auflagerkräfte seiner Position."

// FreeReactions lists the reactions that no member takes, by position, support and action.
func (g *Graph) FreeReactions() trace.Table {
	t := trace.Table{Columns: []trace.Column{
		{Title: "Pos."}, {Title: "Auflager"}, {Title: "Einwirkung"}, {Title: "⟨F_k⟩ in kN", Numeric: true}, {Title: "⟨F_k⟩/⟨e⟩ in kN/m", Numeric: true},
	}}
	for _, n := range g.nodes {
		supports := n.freeSupports()
		if len(supports) > 0 {
			t.Rows = append(t.Rows, trace.Row{Cells: []string{n.heading()}, Strong: true})
		}
		for _, support := range supports {
			n.addReactions(&t, support)
			n.addPartialTakers(&t, support)
		}
	}
	return t
}

func (n *node) heading() string {
	heading := n.ID + " – " + n.Title
	if n.Spacing > 0 {
		heading += ", ⟨e⟩ = " + trace.German(strconv.FormatFloat(n.Spacing/1000, 'g', 6, 64)) + "\u00a0m"
	}
	if n.Fails {
		heading += " (nicht erfüllt)"
	}
	return heading
}

func (n *node) addReactions(t *trace.Table, support string) {
	for _, r := range n.Reactions {
		if r.Support != support {
			continue
		}
		perMetre := "–"
		if n.Spacing > 0 {
			perMetre = twoDecimals(r.Force / n.Spacing * 1000)
		}
		t.Add(n.ID, support, r.Title, twoDecimals(r.Force), perMetre)
	}
	if share := n.takenShare(support); share > 0 {
		t.Add("Auflager " + support + " ist voll aufgeführt, obwohl Bauteile seine Last mit dem Faktor " + twoDecimals(share) + " übernehmen.")
	}
}

// addPartialTakers names the members that take a support over a part of their length only.
func (n *node) addPartialTakers(t *trace.Table, support string) {
	var takers []string
	for _, e := range n.out {
		if e.Place == support && e.IsPartial && !slices.Contains(takers, e.to.ID) {
			takers = append(takers, e.to.ID)
		}
	}
	if takers != nil {
		t.Add("Auflager " + support + " gilt, soweit Pos. " + n.ID + " nicht auf Pos. " + strings.Join(takers, " oder ") + " liegt.")
	}
}

func twoDecimals(value float64) string {
	if math.Abs(value) < 0.005 {
		value = 0 // It would keep its sign.
	}
	return trace.German(strconv.FormatFloat(value, 'f', 2, 64))
}
