// Package member is the one model of a straight member of rectangular section, for all kinds that are one.
//
// It works in three stages. Reading turns the actions into parts, each solved once by package statics.
// The analysis adds the parts up to find, for each check, the governing place, combination and pattern.
// The files named sheet_… then work each finding out again in formulas, on which alone the verdict rests.
package member

import (
	"slices"
	"strconv"
	"sync"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/birdsmouth"
	"holznachweis/calc/internal/timber/contact"
	"holznachweis/calc/internal/timber/fire"
)

// Member is a member with its loads.
type Member struct {
	Section
	system
	basis   *timber.Basis
	floor   *floor         // nil without a requirement on vibration
	joists  handover.Floor // of those that it carries
	carried []carried
	bearing *contact.Bearings // nil if they are verified elsewhere

	seat        *birdsmouth.Seat // nil unless a rafter is cut
	cut         float64          // the depth of that seat
	fire        *fire.Fire       // nil unless it must outlast one
	isBurnt     bool             // it stands for what remains in that fire
	entries     []entry
	addsAmounts bool        // of the horizontal reactions that it takes
	braced      []string    // the sources whose horizontal reactions go to the bracing
	set         *action.Set // nil if the input is faulty
	model

	analysing sync.Once
	findings  *findings
}

// Section is the member's rectangle, with the keys that give it.
type Section struct {
	keyWidth, keyDepth *input.Key
	b, h               float64
}

// BeamKeys are those of a beam.
var BeamKeys = slices.Concat([]*input.Key{timber.KeyWidth, timber.KeyDepth}, systemKeys, []*input.Key{keyTurn}, floorKeys, contact.Keys, fire.Keys)

// ReadBeam reads a level member.
func ReadBeam(in *input.Reader, basis *timber.Basis, sources handover.Sources) *Member {
	m := &Member{Section: readSection(in, timber.KeyWidth, timber.KeyDepth), basis: basis}
	m.readSystem(in)
	m.turn = in.NumberIfGiven(keyTurn, 0)
	if in.HasTable(floorTable) {
		m.floor = m.readFloor(in)
	}
	if in.HasTable(contact.Table) {
		m.readBearings(in)
	}
	return m.complete(in, sources)
}

func readSection(in *input.Reader, width, depth *input.Key) Section {
	return Section{keyWidth: width, keyDepth: depth, b: in.Number(width), h: in.Number(depth)}
}

// complete reads what all members end with, and solves the loads.
func (m *Member) complete(in *input.Reader, sources handover.Sources) *Member {
	m.fire = fire.Read(in, m.basis, m.hasRestraints())
	m.readLoads(in, sources)
	if in.HasFaults() {
		return m
	}
	m.group(in)
	if m.set != nil {
		m.build()
		m.doubtLoads(in)
	}
	return m
}

// Describe names system, section and timber.
func (m *Member) Describe() string {
	name := [...]string{1: "Einfeldträger", 2: "Zweifeldträger", 3: "Dreifeldträger"}[min(3, len(m.spans))]
	if len(m.spans) > 3 {
		name = "Durchlaufträger über " + strconv.Itoa(len(m.spans)) + " Felder"
	}
	if m.isRafter() {
		name = "Sparren auf " + strconv.Itoa(len(m.spans)+1) + " Pfetten"
	}
	switch {
	case m.left > 0 && m.right > 0:
		name += " mit zwei Kragarmen"
	case m.left > 0 || m.right > 0:
		name += " mit Kragarm"
	}
	name += ", " + m.sectionText() + " aus " + m.basis.Class
	switch {
	case m.isRafter():
		name += ", Neigung " + unit.Angle.Exact(m.pitch)
	case m.turn > 0:
		name += ", um " + unit.Angle.Exact(m.turn) + " gedreht"
	}
	if m.fire != nil {
		name += ", " + m.fire.Name()
	}
	return name
}

// twin gives a member with the same input, to be changed for some purpose.
func (m *Member) twin() *Member {
	return &Member{Section: m.Section, system: m.system, basis: m.basis, fire: m.fire, entries: m.entries, set: m.set, model: m.model}
}

func (m *Member) sectionText() string { return unit.None.Exact(m.b) + "/" + unit.MM(m.h) }

// Verify writes the whole calculation on one sheet that has the inputs and the timber's values.
func (m *Member) Verify(s *sheet.Sheet) {
	m.analysing.Do(func() { m.findings = m.analyse(s) })
	s.HoldSeveralCases()
	m.writeSystem(s)
	m.writeStrength(s)
	m.writeService(s)
	if m.fire != nil {
		m.writeFire(s)
	}
	m.writeScope(s)
}
