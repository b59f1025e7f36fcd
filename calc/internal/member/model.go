package member

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/statics"
)

// model is the member as a bar, with its loads solved.
type model struct {
	bar    *statics.Bar
	fields []statics.Field
	lots   []lot
	parts  []part
	groups []group // as in the set of actions
}

// lot is the entries that lie alike and always act together, and so are summed.
type lot struct {
	entries    []int
	load       statics.Load
	symbol     string
	stem       string // of the symbols of all lots that lie alike, such as "q" or "F_3"
	number     string // in that stem
	isOptional bool
}

// part is what a lot puts on one field.
type part struct {
	lot, field int
	stem       string // that of its lot, or the one of all loads that cover their field evenly
	response
}

// response is the member under one load.
type response struct{ strong *statics.Solution }

// group is the parts of one group of actions.
type group struct {
	parts     []int
	roaming   float64 // the size of a concentrated load, which has no parts
	isUniform bool    // all its loads are
	sucks     bool    // it is wind, and lifts somewhere
}

// shearArea is by how much the section exceeds the area that counts for shear strain.
const shearArea = 1.2

func (m *Member) build() {
	m.bar = &statics.Bar{Supports: m.supportPlaces(), Bending: m.basis.Value("E_0_mean") * m.b * m.h * m.h * m.h / 12, Shear: math.Inf(1)}
	m.bar.Start, m.bar.End = m.extent()
	if m.hasShearStrain {
		m.bar.Shear = m.basis.Value("G_mean") * m.b * m.h / shearArea
	}
	m.fields = m.bar.Fields()
	for i, e := range m.entries {
		if e.shape != roaming {
			m.addToLot(i)
		}
	}
	m.nameLots()
	for i, l := range m.lots {
		for field := range m.fields {
			if load, ok := l.load.Within(m.fields, field); ok {
				m.parts = append(m.parts, part{i, field, m.stemIn(l, field), m.respond(load)})
			}
		}
	}
	for _, g := range m.set.Groups {
		m.groups = append(m.groups, m.partsOf(g))
	}
}

const evenStem = "q"

func (m *Member) stemIn(l lot, field int) string {
	if f := m.fields[field]; l.load.Shape == statics.Line && !varies(l.load) && l.load.From <= f.From && l.load.To >= f.To {
		return evenStem
	}
	return l.stem
}

func (m *Member) respond(load statics.Load) response { return response{m.bar.Solve(load)} }

// loadOf gives an entry as the bar takes it.
func (m *Member) loadOf(e entry) statics.Load {
	load := statics.Load{From: e.from, To: e.to, Size: e.size, EndSize: e.endSize}
	switch e.shape {
	case area:
		load = load.Times(m.spacing / 1000)
	case point:
		load.Shape = statics.Point
	case couple:
		load.Shape = statics.Couple
	default:
	}
	return load
}

func liesAlike(a, b statics.Load) bool {
	return a.Shape == b.Shape && a.From == b.From && a.To == b.To && !varies(a) && !varies(b)
}

func varies(l statics.Load) bool { return l.Size != l.EndSize }

func (m *Member) isUniform(l statics.Load) bool {
	return l.Shape == statics.Line && l.From == m.bar.Start && l.To == m.bar.End && !varies(l)
}

// groupsOf lists the groups that an entry belongs to.
func (m *Member) groupsOf(entry int) (groups []int) {
	for i, g := range m.set.Groups {
		if slices.Contains(g.Entries, entry) {
			groups = append(groups, i)
		}
	}
	return groups
}

// addToLot sums an entry with its like. Loads that may be absent are never netted against each other.
func (m *Member) addToLot(index int) {
	e := m.entries[index]
	load := m.loadOf(e)
	for i := range m.lots {
		l := &m.lots[i]
		isNetted := l.isOptional && (l.load.Size < 0) != (load.Size < 0)
		if liesAlike(l.load, load) && l.isOptional == e.MayBeAbsent() && !isNetted && slices.Equal(m.groupsOf(l.entries[0]), m.groupsOf(index)) {
			l.entries = append(l.entries, index)
			l.load.Size = action.Add(l.load.Size, load.Size)
			l.load.EndSize = l.load.Size
			return
		}
	}
	m.lots = append(m.lots, lot{entries: []int{index}, load: load, isOptional: e.MayBeAbsent()})
}

// nameLots numbers the places of the loads, and gives each lot a symbol such as q_G_k or F_2_S_k.
func (m *Member) nameLots() {
	count := 0
	for i := range m.lots {
		l := &m.lots[i]
		twin := slices.IndexFunc(m.lots[:i], func(other lot) bool { return liesAlike(other.load, l.load) })
		switch {
		case twin >= 0:
			l.stem, l.number = m.lots[twin].stem, m.lots[twin].number
		case m.isUniform(l.load):
			l.stem = evenStem
		default:
			count++
			l.number = strconv.Itoa(count)
			l.stem = [...]string{statics.Line: "q_", statics.Point: "F_", statics.Couple: "M_"}[l.load.Shape] + l.number
		}
		groups := m.groupsOf(l.entries[0])
		tag := m.set.Groups[groups[0]].Tag
		if len(groups) > 1 {
			tag = strings.TrimRight(tag, "0123456789")
		}
		l.symbol = l.stem + "_" + tag + "_k"
		for n := 2; slices.ContainsFunc(m.lots[:i], func(other lot) bool { return other.symbol == l.symbol }); n++ {
			l.symbol = l.stem + "_" + tag + "_" + strconv.Itoa(n) + "_k"
		}
	}
}

func (m *Member) partsOf(g action.Group) group {
	own := group{isUniform: !g.IsConcentrated}
	if g.IsConcentrated {
		own.roaming = m.entries[g.Entries[0]].size
	}
	for i, p := range m.parts {
		l := m.lots[p.lot]
		if slices.Contains(g.Entries, l.entries[0]) {
			own.parts = append(own.parts, i)
			own.isUniform = own.isUniform && m.isUniform(l.load)
			lifts := l.load.Shape != statics.Couple && min(l.load.Size, l.load.EndSize) < 0
			own.sucks = own.sucks || g.Family == action.Wind && lifts
		}
	}
	return own
}

// fieldTag is the index of a field in symbols.
func (m *Member) fieldTag(field int) string {
	switch f := m.fields[field]; {
	case f.Left == statics.Free:
		return "Kl"
	case f.Right == statics.Free:
		return "Kr"
	default:
		return strconv.Itoa(f.Right)
	}
}

// fieldName says in which field something lies, as in "im Feld 2".
func (m *Member) fieldName(field int) string {
	switch f := m.fields[field]; {
	case f.Left == statics.Free:
		return "am linken Kragarm"
	case f.Right == statics.Free:
		return "am rechten Kragarm"
	case len(m.spans) == 1:
		return "im Feld"
	default:
		return "im Feld " + strconv.Itoa(f.Right)
	}
}

// nextSpan is the span beside an overhang.
func (m *Member) nextSpan(overhang int) int {
	if overhang == 0 {
		return 1
	}
	return overhang - 1
}
