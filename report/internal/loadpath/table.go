package loadpath

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/trace"
)

const tablePreface = "Die Tabelle nennt jede Auflagerkraft, die kein Bauteil dieser Berechnung übernimmt; ihre Weiterleitung ist gesondert nachzuweisen. " +
	"Die Werte sind charakteristisch und gelten je Bauteil; negative heben ab. Eine Last, die feldweise fehlen kann, steht mit ihrem drückenden und ihrem " +
	"abhebenden Teil getrennt. Die Einzellast ⟨Q_k⟩ ist nicht enthalten. Liegt ein Bauteil nur zum Teil auf dem übernehmenden, gelten für den Rest die Auflagerkräfte seiner Position."

const horizontalPreface = " ⟨F_k⟩ wirkt lotrecht, ⟨H_k⟩ waagerecht: am Sparren positiv zum First hin, an einem gedrehten Träger zur Traufe hin, " +
	"sonst in Richtung der waagerechten Lasten des Bauteils. Die Aussteifung, die ⟨H_k⟩ aufnimmt, ist nicht nachgewiesen."

// TablePreface explains the table of FreeReactions.
func (g *Graph) TablePreface() string {
	if g.hasFreeHorizontal() {
		return tablePreface + horizontalPreface
	}
	return tablePreface
}

func (g *Graph) hasFreeHorizontal() bool {
	return slices.ContainsFunc(g.nodes, func(n *node) bool { return slices.ContainsFunc(n.supports(), n.hasFreeHorizontal) })
}

// FreeReactions lists the reactions that no member takes, by position, support and action.
func (g *Graph) FreeReactions() trace.Table {
	t := trace.Table{Columns: []trace.Column{
		{Title: "Pos."}, {Title: "Auflager"}, {Title: "Einwirkung"}, {Title: "⟨F_k⟩ in kN", Numeric: true}, {Title: "⟨F_k⟩/⟨e⟩ in kN/m", Numeric: true},
	}}
	showsHorizontal := g.hasFreeHorizontal()
	if showsHorizontal {
		t.Columns = append(t.Columns, trace.Column{Title: "⟨H_k⟩ in kN", Numeric: true}, trace.Column{Title: "⟨H_k⟩/⟨e⟩ in kN/m", Numeric: true})
	}
	for _, n := range g.nodes {
		supports := slices.DeleteFunc(n.supports(), func(support string) bool { return n.isTaken(support) && !n.hasFreeHorizontal(support) })
		if len(supports) > 0 || n.Remark != "" {
			t.Rows = append(t.Rows, trace.Row{Cells: []string{n.heading()}, Strong: true})
		}
		for _, support := range supports {
			n.addReactions(&t, support, showsHorizontal)
			n.addRemarks(&t, support)
			n.addPartialTakers(&t, support)
		}
		if n.Remark != "" {
			t.Add(n.Remark)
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

func (n *node) addReactions(t *trace.Table, support string, showsHorizontal bool) {
	isVerticalFree, isHorizontalFree := !n.isTaken(support), n.hasFreeHorizontal(support)
	for _, r := range n.Reactions {
		hasHorizontal := isHorizontalFree && r.Horizontal != 0
		if r.Support != support || !isVerticalFree && !hasHorizontal {
			continue
		}
		cells := append([]string{n.ID, support, r.Title}, n.forceCells(r.Force, isVerticalFree)...)
		if showsHorizontal {
			cells = append(cells, n.forceCells(r.Horizontal, hasHorizontal)...)
		}
		t.Add(cells...)
	}
}

// forceCells gives a force by member and by metre.
func (n *node) forceCells(force float64, isListed bool) []string {
	cells := []string{"–", "–"}
	if isListed {
		cells[0] = twoDecimals(force)
	}
	if isListed && n.Spacing > 0 {
		cells[1] = twoDecimals(force / n.Spacing * 1000)
	}
	return cells
}

// addRemarks says what members take of a support that is listed.
func (n *node) addRemarks(t *trace.Table, support string) {
	switch share := n.takenShare(support); {
	case n.isTaken(support):
		t.Add("Auflager " + support + ": Die lotrechte Kraft übernehmen Bauteile, die waagerechte geht in die Aussteifung.")
	case share > 0:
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
