package member

import (
	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Table lists the actions for the first page.
func (m *Member) Table() (actions trace.Table) {
	actions.Columns = []trace.Column{{Title: "Zeichen"}, {Title: "Einwirkung"}, {Title: "Last"}, {Title: "Lage"}, {Title: "Herkunft"}}
	for i, e := range m.entries {
		symbols, title := m.set.Label(i)
		place := m.placeText(e)
		if course := m.courseText(e.course); course != "" && e.shape != roaming && e.shape != axial && e.shape != couple || e.course == level {
			place += ", " + course
		}
		actions.Add(symbols, title, "⟨"+m.entrySymbol(i)+"⟩\u00a0=\u00a0"+sizeText(e), place, e.Source())
	}
	return actions
}

func sizeText(e entry) string {
	switch e.shape {
	case ownWeight:
		return unit.LineLoad.Significant(e.size)
	case roaming:
		return unit.Force.Exact(e.size)
	default:
	}
	size := action.Cell(e.size, e.IsComputed)
	if e.size != e.endSize {
		size += " bis " + action.Cell(e.endSize, e.IsComputed)
	}
	return sizeKeys[e.shape].Unit.After(size)
}

func (m *Member) placeText(e entry) string {
	start, end := m.extent()
	switch {
	case e.shape == roaming:
		return "ungünstigste Stelle"
	case e.shape == axial || e.from == start && e.to == end:
		return "ganze Länge"
	case !e.isSpread():
		return "bei " + metres(m.onPlan(e.from))
	}
	return metres(m.onPlan(e.from)) + " bis " + metres(m.onPlan(e.to))
}
