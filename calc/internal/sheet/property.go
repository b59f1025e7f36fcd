package sheet

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Property is a value of a material or a factor, with its origin.
type Property struct {
	Label, Symbol string
	Value         float64
	Unit          unit.Unit
	Origin        norm.Clause
}

type property struct {
	Property
	bound *value
}

// Offer makes a property available to the formulas. It is printed if one of them uses it.
func (s *Sheet) Offer(p Property) {
	bound := s.bind(p.Symbol, p.Value)
	if !s.IsRecording() {
		return
	}
	bound.byUser = p.Origin == norm.User
	s.properties = append(s.properties, &property{p, bound})
}

// PropertyTable lists the properties that were used, and all that the user gave.
// It cites their sources, so call it before reading Sources.
func (s *Sheet) PropertyTable(otherCases ...*Sheet) trace.Table {
	table := trace.Table{Columns: []trace.Column{
		{Title: "Kennwert"}, {Title: "Zeichen"}, {Title: "Wert", Numeric: true}, {Title: "Einheit"}, {Title: "Herkunft"},
	}}
	for _, p := range s.properties {
		used := p.bound.used
		for _, other := range otherCases {
			used = used || other.Has(p.bound.symbol) && other.values[p.bound.symbol].used
		}
		origin := p.Origin.String()
		switch {
		case used:
			s.Cite(p.Origin.Source)
		case p.bound.byUser:
			origin += ", hier ohne Einfluss"
		default:
			continue
		}
		table.Rows = append(table.Rows, trace.Row{Cells: []string{
			p.Label, "⟨" + p.bound.symbol + "⟩", unit.None.Exact(p.Value), string(p.Unit), origin,
		}})
	}
	return table
}

// HasOnlyListedProperties reports whether the user overrides none.
func (s *Sheet) HasOnlyListedProperties() bool {
	return !slices.ContainsFunc(s.properties, func(p *property) bool { return p.bound.byUser })
}

// PropertyText is PropertyTable as running text, origin by origin.
func (s *Sheet) PropertyText() string {
	var origins []string
	values := map[string][]string{}
	for _, p := range s.properties {
		if !p.bound.used {
			continue
		}
		origin := p.Origin.String()
		if values[origin] == nil {
			origins = append(origins, origin)
		}
		values[origin] = append(values[origin], "⟨"+p.bound.symbol+"⟩\u00a0=\u00a0"+p.Unit.Exact(p.Value))
	}
	for i, origin := range origins {
		origins[i] = "Nach " + origin + ": " + strings.Join(values[origin], "; ") + "."
	}
	return strings.Join(origins, " ")
}
