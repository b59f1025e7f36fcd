package member

import (
	"math"
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/trace"
)

// reactionTable lists each group with its factors and its reactions. Those of loads that may be absent are the largest and the least.
func (m *Member) reactionTable() trace.Table {
	table := trace.Table{Columns: append([]trace.Column{{Title: "Zeichen"}, {Title: "Auflagerkräfte in kN"}}, action.FactorColumns...)}
	for i := range m.bar.Supports {
		table.Columns = append(table.Columns, trace.Column{Title: "⟨" + statics.SupportName(i) + "_k⟩", Numeric: true})
	}
	for g, group := range m.set.Groups {
		if group.IsConcentrated {
			continue
		}
		further := func(title string, cells []string) {
			table.Add(slices.Concat([]string{"", title}, make([]string, len(action.FactorColumns)), cells)...)
		}
		largest, least := m.reactionsOf(g, 1, false), m.reactionsOf(g, -1, false)
		if slices.Equal(largest, least) || group.IsFree() && areZero(least) {
			table.Add(slices.Concat([]string{group.Symbol(), group.Title()}, group.FactorCells(), largest)...)
		} else {
			table.Add(slices.Concat([]string{group.Symbol(), group.Title() + ", max"}, group.FactorCells(), largest)...)
			further("min", least)
		}
		largest, least = m.reactionsOf(g, 1, true), m.reactionsOf(g, -1, true)
		if !areZero(largest) {
			further("waagerecht", largest)
		}
		if !areZero(least) && !slices.Equal(largest, least) {
			further("waagerecht, min", least)
		}
	}
	return table
}

func areZero(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return cell != "0" })
}

func (m *Member) reactionsOf(group int, sign float64, isHorizontal bool) (cells []string) {
	for support := range m.bar.Supports {
		sum := 0.0
		for _, i := range m.groups[group].parts {
			p := m.parts[i]
			force, horizontal := m.thrust(p.response, support)
			if isHorizontal {
				force = horizontal
			}
			if !m.lots[p.lot].isOptional || force*sign > 0 {
				sum = action.Add(sum, force)
			}
		}
		cells = append(cells, action.Cell(math.Round(sum*1e4)/1e4, true))
	}
	return cells
}
