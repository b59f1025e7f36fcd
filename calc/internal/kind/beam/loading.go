package beam

import (
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
	"holznachweis/calc/trace"
)

// loading is the beam under its actions.
type loading struct {
	*beam
	set      *action.Set
	stations []station // the uniform one first
}

// station is the actions that lie in one spot. Its symbols bear the number of the first of them.
type station struct {
	spot
	unit    *statics.Solution
	number  string
	entries []int
	sizes   []float64 // by group
	present []bool
}

func (m *beam) loading(actions *action.Set) *loading {
	l := &loading{beam: m, set: actions}
	for i, a := range m.entries {
		at := m.spotOf(a.placement)
		j := slices.IndexFunc(l.stations, func(st station) bool { return st.spot == at })
		if j < 0 {
			j = len(l.stations)
			if at.isUniform() {
				j = 0
			}
			count := len(actions.Groups)
			l.stations = slices.Insert(l.stations, j, station{spot: at, unit: m.unitLoad(at), number: strconv.Itoa(i + 1), sizes: make([]float64, count), present: make([]bool, count)})
		}
		st, size := &l.stations[j], m.size(a.placement)
		st.entries = append(st.entries, i)
		for g, group := range actions.Groups {
			if slices.Contains(group.Entries, i) {
				st.sizes[g], st.present[g] = formula.Sum(st.sizes[g], size), true
			}
		}
	}
	return l
}

func (l *loading) isUniform() bool { return len(l.stations) == 1 && l.stations[0].isUniform() }

// symbol is that of the station's load, with an ending such as "d" or "G_k".
func (st station) symbol(ending string) string {
	switch {
	case st.isPoint():
		return "F_" + st.number + "_" + ending
	case st.isUniform():
		return "q_" + ending
	}
	return "q_" + st.number + "_" + ending
}

// start and end are the symbols of where the station lies.
func (st station) start() string {
	if st.isPoint() {
		return "x_" + st.number
	}
	return "x_" + st.number + "_a"
}

func (st station) end() string { return "x_" + st.number + "_e" }

// spell writes a formula for the station, in which F or q is its load, and a and e are where it begins and ends.
func (st station) spell(text, load string) string {
	return formula.Spell(text, sheet.Aliases{"F": load, "q": load, "a": st.start(), "e": st.end()})
}

func (st station) label() (string, unit.Unit) {
	switch {
	case st.isPoint():
		return "Einzellast", unit.Force
	case st.isUniform():
		return "Gleichlast", unit.LineLoad
	}
	return "Teillast", unit.LineLoad
}

func (l *loading) places() []float64 {
	places := []float64{0, l.span}
	for _, st := range l.stations {
		places = append(places, st.from, st.to)
	}
	slices.Sort(places)
	return slices.Compact(places)
}

// profiles gives that of each group.
func (l *loading) profiles() []*profile {
	groups, places := make([]*profile, len(l.set.Groups)), l.places()
	for g := range groups {
		groups[g] = newProfile(places)
		for _, st := range l.stations {
			if st.present[g] {
				groups[g].addLoad(st.sizes[g], st.unit)
			}
		}
	}
	return groups
}

// carry puts the characteristic loads and their places on a sheet.
func (l *loading) carry(s *sheet.Sheet) {
	for _, st := range l.stations {
		s.Given(st.start(), st.from)
		s.Given(st.end(), st.to)
		for g, group := range l.set.Groups {
			if st.present[g] {
				s.Carry(st.symbol(group.Tag+"_k"), st.sizes[g])
			}
		}
	}
}

// entrySymbol is the symbol of an action in the table of the first page.
func entrySymbol(index int, a entry) string {
	if a.Shape == ownWeight {
		return "g_0"
	}
	return sizeKeys[a.Shape].Name[:1] + "_" + strconv.Itoa(index+1)
}

// introduce adds the actions up by station and group, and lists the reactions.
func (l *loading) introduce(s *sheet.Sheet) {
	for i, a := range l.entries {
		switch {
		case a.Shape == ownWeight:
			s.Step("Eigengewicht, mit 10 N/kg", selfWeight, unit.LineLoad, norm.Geometry)
			l.basis.WarnIfLighter(s)
		case a.IsComputed:
			s.Carry(entrySymbol(i, a), a.Size)
		default:
			s.Given(entrySymbol(i, a), a.Size)
		}
	}
	for _, st := range l.stations {
		for g, group := range l.set.Groups {
			if label, u := st.label(); st.present[g] {
				s.Step(label+" aus "+group.Symbol(), st.symbol(group.Tag+"_k")+" = "+l.sum(st, group), u, norm.Statics)
			}
		}
	}
	table := trace.Table{Columns: []trace.Column{{Title: "Zeichen"}, {Title: "Auflagerkräfte, charakteristisch"}, {Title: "⟨A_k⟩ in kN", Numeric: true}, {Title: "⟨B_k⟩ in kN", Numeric: true}}}
	for g, f := range l.profiles() {
		group := l.set.Groups[g]
		table.Add(group.Symbol(), group.Title(), action.Cell(f.reactions[0], true), action.Cell(f.reactions[1], true))
	}
	s.Show(table)
}

func (l *loading) sum(st station, group action.Group) string {
	var parts []string
	for _, i := range st.entries {
		a := l.entries[i]
		switch {
		case !slices.Contains(group.Entries, i):
		case a.Shape == area:
			parts = append(parts, entrySymbol(i, a)+" * e * 10^-3")
		default:
			parts = append(parts, entrySymbol(i, a))
		}
	}
	return strings.Join(parts, " + ")
}

// Table lists the actions.
func (m *beam) Table() trace.Table {
	table := trace.Table{Columns: []trace.Column{{Title: "Zeichen"}, {Title: "Einwirkung"}, {Title: "Last"}, {Title: "Lage in mm"}, {Title: "Herkunft"}}}
	l := m.loading(m.actions.Set)
	for i, a := range m.entries {
		st := l.stations[slices.IndexFunc(l.stations, func(st station) bool { return slices.Contains(st.entries, i) })]
		size, where := unit.LineLoad.Significant(m.size(a.placement)), "ganze Länge"
		if a.Shape != ownWeight {
			size = sizeKeys[a.Shape].Unit.After(action.Cell(a.Size, a.IsComputed))
		}
		if !st.isUniform() {
			where = "⟨" + st.start() + "⟩\u00a0=\u00a0" + unit.None.Exact(st.from)
		}
		if !st.isUniform() && !st.isPoint() {
			where += " bis ⟨" + st.end() + "⟩\u00a0=\u00a0" + unit.None.Exact(st.to)
		}
		symbols, title := l.set.Label(i)
		table.Add(symbols, title, "⟨"+entrySymbol(i, a)+"⟩\u00a0=\u00a0"+size, where, a.Source())
	}
	return table
}
