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

	sideways   *Member // the same member about its weak axis, with the same lots and parts; nil if nothing loads it so
	isSideways bool
	paperWidth float64 // of its figures, in mm
}

// lot is the entries that lie alike and always act together, and so are summed.
type lot struct {
	entries    []int
	given      statics.Load
	course     course
	load       statics.Load // the share of it that the bar takes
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
type response struct {
	strong *statics.Solution
	weak   *statics.Solution // nil unless the member has sideways loads
}

// isWeight reports whether a lot can be a mass.
func (l lot) isWeight() bool {
	return l.course != level && (l.given.Shape == statics.Line || l.given.Shape == statics.Point)
}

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
	m.model = model{bar: m.newBar(m.b, m.h), paperWidth: figureWidth}
	m.fields = m.bar.Fields()
	for i, e := range m.entries {
		if e.shape != roaming {
			m.addToLot(i)
		}
	}
	m.nameLots()
	m.solveParts()
	for _, g := range m.set.Groups {
		m.groups = append(m.groups, m.partsOf(g))
	}
	if m.bearsSideways() {
		m.buildSideways()
	}
}

// newBar gives the bar that bends in the direction of some depth.
func (m *Member) newBar(width, depth float64) *statics.Bar {
	bar := &statics.Bar{Supports: m.supportPlaces(), Bending: m.basis.Value("E_0_mean") * width * depth * depth * depth / 12, Shear: math.Inf(1), Pitch: m.pitch, Held: m.held}
	bar.Start, bar.End = m.extent()
	if m.hasShearStrain {
		bar.Shear = m.basis.Value("G_mean") * width * depth / shearArea
	}
	return bar
}

func (m *Member) solveParts() {
	m.parts = nil
	for i := range m.lots {
		l := &m.lots[i]
		l.load = m.resolve(l.given, l.course)
		for field := range m.fields {
			if load, ok := l.within(m.fields, field); ok {
				m.parts = append(m.parts, part{i, field, m.stemIn(*l, field), response{strong: m.bar.Solve(load)}})
			}
		}
	}
}

// within gives what a lot puts on a field. An axial force counts with the first.
func (l lot) within(fields []statics.Field, field int) (statics.Load, bool) {
	if l.load.Shape == statics.Tension {
		return l.load, field == 0
	}
	return l.load.Within(fields, field)
}

// sidewaysTag marks the symbols of sideways loads and of what they cause.
const sidewaysTag = "_seit"

func (m *Member) buildSideways() {
	weak := m.twin()
	weak.isSideways, weak.bar, weak.lots = true, m.newBar(m.h, m.b), slices.Clone(m.lots)
	for i, l := range weak.lots {
		weak.lots[i].symbol = strings.TrimSuffix(l.symbol, "_k") + sidewaysTag + "_k"
	}
	weak.solveParts()
	for i := range m.parts {
		m.parts[i].weak = weak.parts[i].strong
	}
	m.sideways = weak
}

const evenStem = "q"

func (m *Member) stemIn(l lot, field int) string {
	if f := m.fields[field]; l.given.Shape == statics.Line && !varies(l.given) && l.given.From <= f.From && l.given.To >= f.To {
		return evenStem
	}
	return l.stem
}

// respond solves a vertical load.
func (m *Member) respond(load statics.Load) response {
	r := response{strong: m.bar.Solve(m.resolve(load, plumb))}
	if m.sideways != nil {
		r.weak = m.sideways.respond(load).strong
	}
	return r
}

// bends reports whether a lot loads the model's own bar across its axis.
func (m *Member) bends(l lot) bool {
	return l.given.Shape != statics.Tension && m.shareOf(l.course).value != 0
}

// loadOf gives an entry as a load on the bar, before it is split by direction.
func (m *Member) loadOf(e entry) statics.Load {
	load := statics.Load{From: e.from, To: e.to, Size: e.size, EndSize: e.endSize}
	switch e.shape {
	case area:
		load = load.Times(m.spacing / 1000)
	case point:
		load.Shape = statics.Point
	case couple:
		load.Shape = statics.Couple
	case axial:
		load.Shape = statics.Tension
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
		isNetted := l.isOptional && (l.given.Size < 0) != (load.Size < 0)
		if liesAlike(l.given, load) && l.course == e.course && l.isOptional == e.MayBeAbsent() && !isNetted && slices.Equal(m.groupsOf(l.entries[0]), m.groupsOf(index)) {
			l.entries = append(l.entries, index)
			l.given.Size = action.Add(l.given.Size, load.Size)
			l.given.EndSize = l.given.Size
			return
		}
	}
	m.lots = append(m.lots, lot{entries: []int{index}, given: load, course: e.course, isOptional: e.MayBeAbsent()})
}

// nameLots numbers the places of the loads, and gives each lot a symbol such as q_G_k or F_2_S_k.
func (m *Member) nameLots() {
	count := 0
	for i := range m.lots {
		l := &m.lots[i]
		twin := slices.IndexFunc(m.lots[:i], func(other lot) bool { return liesAlike(other.given, l.given) })
		switch {
		case twin >= 0:
			l.stem, l.number = m.lots[twin].stem, m.lots[twin].number
		case m.isUniform(l.given):
			l.stem = evenStem
		case l.given.Shape == statics.Tension:
			l.stem = "N"
		default:
			count++
			l.number = strconv.Itoa(count)
			l.stem = [...]string{statics.Line: "q_", statics.Point: "F_", statics.Couple: "M_"}[l.given.Shape] + l.number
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
			own.isUniform = own.isUniform && (m.isUniform(l.given) || !m.bends(l))
			lifts := l.isWeight() && min(l.load.Size, l.load.EndSize) < 0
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
