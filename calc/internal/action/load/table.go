package load

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/trace"
)

var nameColumns = []trace.Column{{Title: "Zeichen"}, {Title: "Einwirkung"}}

// Table lists the actions on a detail.
func (a *Actions) Table() trace.Table {
	table := trace.Table{Columns: slices.Concat(nameColumns, a.forceColumns(), []trace.Column{{Title: "Herkunft"}})}
	for i, e := range a.entries {
		symbols, title := a.Label(i)
		for group, g := range a.Groups {
			if a.isSplit[group] && slices.Contains(g.Entries, i) {
				symbols = strings.Replace(symbols, g.Symbol(), entrySymbol(g, i), 1)
			}
		}
		table.Add(slices.Concat([]string{symbols, title}, a.forceCells(e.values, e.IsComputed), []string{e.Source()})...)
	}
	return table
}

// Factors lists the groups with their sums and combination factors.
func (a *Actions) Factors() trace.Table {
	table := trace.Table{Columns: slices.Concat(nameColumns, a.forceColumns(), action.FactorColumns)}
	for i, g := range a.Groups {
		cells := []string{g.Symbol(), g.Title()}
		if a.isSplit[i] {
			cells = append(cells, slices.Repeat([]string{"je Eintrag"}, len(a.forceColumns()))...)
		} else if a.sums != nil {
			cells = append(cells, a.forceCells(a.sums[i], a.isComputed(g))...)
		}
		table.Add(append(cells, g.FactorCells()...)...)
	}
	return table
}

func (a *Actions) forceColumns() (columns []trace.Column) {
	for i, f := range a.scheme.Forces {
		if !a.gives(i) {
			continue
		}
		title := "⟨" + f.Characteristic.Name + "⟩ in " + string(f.Characteristic.Unit)
		if a.edgeCount() > 1 {
			title += ", links; rechts"
		}
		columns = append(columns, trace.Column{Title: title, Numeric: true})
	}
	return columns
}

func (a *Actions) forceCells(values []edges, isComputed bool) (cells []string) {
	for force, both := range values {
		var texts []string
		for _, value := range both[:a.edgeCount()] {
			texts = append(texts, Cell(value, isComputed))
		}
		if a.gives(force) {
			cells = append(cells, strings.Join(texts, ";\u00a0"))
		}
	}
	return cells
}

// Cell writes a force that may be absent for a table.
func Cell(value float64, isComputed bool) string {
	if value == Absent {
		return "–"
	}
	return action.Cell(value, isComputed)
}
