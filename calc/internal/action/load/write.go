package load

import (
	"cmp"
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Clause is what the step of a combination cites.
func (c Case) Clause() norm.Clause {
	if c.IsAccidental {
		return norm.Clause{Source: norm.Basics, Place: "Gl. (6.11b)"}
	}
	return norm.Clause{Source: norm.Basics, Place: "Gl. (6.10)"}
}

// Formula writes a combination as running text.
func (a *Actions) Formula(terms []Term) string {
	parts := make([]string, len(terms))
	for i, t := range terms {
		if parts[i] = a.Groups[t.Group].Symbol(); t.Factor() != 1 {
			parts[i] = unit.None.Rounded(t.Factor(), 3) + "\u00a0" + parts[i]
		}
	}
	return strings.Join(parts, " + ")
}

// Symbol is the group's tag as it is printed: Q with the index A for "QA".
func (g Group) Symbol() string {
	return "⟨" + strings.TrimSuffix(g.Tag[:1]+"_"+g.Tag[1:], "_") + "⟩"
}

// Title names the group in a table.
func (g Group) Title() string {
	return Action{Category: g.Category, Variant: g.Variant, IsLowland: g.IsLowland}.Title()
}

// writeSum records the step that gives one design force of a combination.
func (c Case) writeSum(s *sheet.Sheet, sc Scheme, force int) {
	k := sc.Forces[force].Design
	var parts []string
	for _, t := range c.Terms {
		g := &c.Actions.Groups[t.Group]
		if value := g.sums[force][c.edge]; value != Absent {
			symbol := strings.TrimSuffix(k.Symbol, "d") + g.Tag + "_k"
			if parts = append(parts, t.Times(symbol)); c.Actions.isComputed(g) {
				s.Carry(symbol, value)
			} else {
				s.Given(symbol, value)
			}
		}
	}
	sum, label := cmp.Or(strings.Join(parts, " + "), "0"), k.Label
	switch {
	case c.Values[force] >= 0 || c.Role == Reversal:
	case sc.AtOpening:
		sum, label = "-("+sum+")", label+", Betrag"
	case sc.isOneWay(force):
		sum = "max(0, " + sum + ")"
	}
	s.Step(label, k.Symbol+" = "+sum, k.Unit, c.Clause())
}

func (a *Actions) isComputed(g *Group) bool {
	return len(g.Entries) > 1 || a.Entries[g.Entries[0]].IsComputed
}

// noteRules names the unconfirmed rule that a combination rests on.
func (c Case) noteRules(s *sheet.Sheet) {
	leading := 0
	for _, t := range c.Terms {
		if c.Actions.Groups[t.Group].family == imposed && c.lead == "Nutzlast" {
			leading++
		}
	}
	if s.Cite(norm.Basics); leading > 1 {
		s.RelyOn(norm.JointLead)
	}
}

// Label names an entry in a table, with the symbols of its groups.
func (a *Actions) Label(entry int) (symbols, title string) {
	var tags []string
	for _, g := range a.Groups {
		if slices.Contains(g.Entries, entry) {
			tags = append(tags, g.Symbol())
		}
	}
	e := a.Entries[entry]
	return strings.Join(tags, ", "), strings.TrimSuffix(e.Title()+": "+e.Name, ": ")
}

// Source says where an action comes from.
func (a Action) Source() string { return cmp.Or(a.Origin, "Eingabe") }

// Table lists the actions on a detail.
func (a *Actions) Table() trace.Table {
	table := trace.Table{Columns: slices.Concat([]trace.Column{{Title: "Zeichen"}, {Title: "Einwirkung"}}, a.forceColumns(), []trace.Column{{Title: "Herkunft"}})}
	for i, e := range a.Entries {
		symbols, title := a.Label(i)
		table.Add(slices.Concat([]string{symbols, title}, a.forceCells(e.Values, e.IsComputed), []string{e.Source()})...)
	}
	return table
}

func (a *Actions) forceColumns() (columns []trace.Column) {
	for i, f := range a.ctx.Forces {
		if k := f.Characteristic; a.gives(i) {
			columns = append(columns, trace.Column{Title: "⟨" + k.Name + "⟩ in " + string(k.Unit) + [...]string{1: "", 2: ", links; rechts"}[a.edges()], Numeric: true})
		}
	}
	return columns
}

func (a *Actions) forceCells(values [][2]float64, isComputed bool) (cells []string) {
	for force, edges := range values {
		var texts []string
		for _, value := range edges[:a.edges()] {
			texts = append(texts, Cell(value, isComputed))
		}
		if a.gives(force) {
			cells = append(cells, strings.Join(texts, ";\u00a0"))
		}
	}
	return cells
}

// Cell writes a load for a table: an input exactly, a result rounded.
func Cell(value float64, isComputed bool) string {
	switch {
	case value == Absent:
		return "–"
	case isComputed:
		return unit.None.Significant(value)
	}
	return unit.None.Exact(value)
}

// Factors lists the groups with their sums and combination factors.
func (a *Actions) Factors() trace.Table {
	table := trace.Table{Columns: slices.Concat([]trace.Column{{Title: "Zeichen"}, {Title: "Einwirkung"}}, a.forceColumns(), []trace.Column{
		{Title: "⟨psi_0⟩", Numeric: true}, {Title: "⟨psi_1⟩", Numeric: true}, {Title: "⟨psi_2⟩", Numeric: true}, {Title: "KLED"},
	})}
	for _, g := range a.Groups {
		psis := []string{unit.None.Exact(g.Psi0), unit.None.Exact(g.Psi1), unit.None.Exact(g.Psi2)}
		if g.family == permanent {
			psis = []string{"–", "–", "–"}
		}
		table.Add(slices.Concat([]string{g.Symbol(), g.Title()}, a.forceCells(g.sums, a.isComputed(&g)), psis, []string{durationNamed(g.duration).Text()})...)
	}
	return table
}
