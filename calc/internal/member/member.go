// Package member is the one model of a straight member of rectangular section, for all kinds that are one.
//
// It works in three stages. Reading turns the actions into parts, each solved once by package statics.
// The analysis adds the parts up to find, for each check, the governing place, combination and pattern.
// The files named sheet_… then work each finding out again in formulas, on which alone the verdict rests.
package member

import (
	"strconv"
	"sync"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/contact"
)

// Member is a member with its loads.
type Member struct {
	Section
	system
	basis   *timber.Basis
	floor   *floor         // nil without a requirement on vibration
	joists  handover.Floor // of those that it carries
	carried carried
	bearing *contact.Bearings // nil if they are verified elsewhere

	entries []entry
	set     *action.Set // nil if the input is faulty
	model

	analysing sync.Once
	findings  *findings
}

// Section is the member's rectangle, with the keys that give it.
type Section struct {
	KeyWidth, KeyDepth *input.Key
	b, h               float64
}

// Read reads a member whose section has these keys.
func Read(in *input.Reader, basis *timber.Basis, sources handover.Sources, section Section) *Member {
	m := &Member{Section: section, basis: basis}
	m.b = in.Number(section.KeyWidth)
	m.h = in.Number(section.KeyDepth)
	m.readSystem(in)
	if in.HasTable(floorTable) {
		m.floor = m.readFloor(in)
	}
	if in.HasTable(contact.Table) {
		m.readBearings(in)
	}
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
	switch {
	case m.left > 0 && m.right > 0:
		name += " mit zwei Kragarmen"
	case m.left > 0 || m.right > 0:
		name += " mit Kragarm"
	}
	return name + ", " + m.sectionText() + " aus " + m.basis.Class
}

func (m *Member) sectionText() string { return unit.None.Exact(m.b) + "/" + unit.MM(m.h) }

// Verify writes the whole calculation on one sheet that has the inputs and the timber's values.
func (m *Member) Verify(s *sheet.Sheet) {
	m.analysing.Do(func() { m.findings = m.analyse(s) })
	s.HoldSeveralCases()
	m.writeSystem(s)
	m.writeStrength(s)
	m.writeService(s)
	m.writeScope(s)
}
