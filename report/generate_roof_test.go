package report

import (
	"fmt"
	"math"
	"strings"
)

// fields writes spans and overhangs, and gives the member's ends.
func (m *maker) fields(h float64) (start, end float64) {
	spans := make([]string, m.count(1, 4))
	for i := range spans {
		span := math.Ceil(m.between(max(800, 4*h), 25*h))
		spans[i] = fmt.Sprint(span)
		end += span
	}
	m.line("l = [%s]", strings.Join(spans, ", "))
	if m.maybe() {
		start -= m.length("kragarm_links", 300, 6*h)
	}
	if m.maybe() {
		end += m.length("kragarm_rechts", 300, 6*h)
	}
	return math.Ceil(start), math.Floor(end)
}

// fire may add a fire on some of the given numbers of sides.
func (m *maker) fire(hasRestraints bool, sides ...string) {
	if m.count(0, 2) > 0 {
		return
	}
	m.line("[brand]\ndauer = %s\nseiten = %s", m.pick("30", "60", "90"), m.pick(sides...))
	if hasRestraints {
		m.line("halterung = %v", m.maybe())
	}
}

func (m *maker) rafter() {
	m.head("sparren", softwoods...)
	pitch := m.between(2, 75)
	m.line("[sparren]\nneigung = %v", pitch)
	m.length("b", 40, 200)
	h := m.length("h", 100, 400)
	m.line("[system]\ntragwerk = \"pfettendach\"\ne = 800\ngabel = true\nl_kipp = %s\nfest = %q", m.pick("0", "600"), m.pick("A", "B"))
	start, end := m.fields(h)
	if m.maybe() {
		m.line("[pfette]")
		purlin := m.length("b", 100, 300)
		m.line("[kerve]")
		m.length("t", 1, min(0.4*h, purlin*math.Sin(pitch*math.Pi/180)))
	}
	m.fire(true, "3", "4")
	for range m.count(1, 5) {
		m.action()
		m.memberLoad(start, end)
	}
}

// purlin writes a beam that is turned, or loaded sideways and along its axis.
func (m *maker) purlin() {
	m.head("traeger", softwoods...)
	m.line("[traeger]")
	m.length("b", 60, 300)
	h := m.length("h", 100, 800)
	m.line("[system]\ne = 1200\ngabel = true\nl_kipp = %s", m.pick("0", "600"))
	start, end := m.fields(h)
	isTurned := m.maybe()
	if isTurned {
		m.line("drehung = %v", m.between(1, 60))
	}
	m.fire(true, "3", "4")
	for range m.count(1, 5) {
		m.action()
		switch shape := m.pick("upright", "sideways", "axial"); {
		case shape == "axial":
			m.line("N_k = %v", m.between(-40, 40))
		case shape == "sideways" && !isTurned:
			m.line("richtung = \"waagerecht\"\nq_k = %v", m.between(-3, 3))
		default:
			m.memberLoad(start, end)
		}
	}
}

func (m *maker) post() {
	m.head("stuetze", append(softwoods, "D30")...)
	support := m.pick("pendel", "eingespannt")
	m.line("[stuetze]\nlagerung = %q", support)
	b, h := m.length("b", 60, 400), m.length("h", 60, 800)
	m.length("l", max(600, 3*max(b, h)), 8000)
	for _, key := range []string{"ausmitte_h", "ausmitte_b"} {
		if m.maybe() {
			m.length(key, 0, 60)
		}
	}
	if m.maybe() {
		m.line("verankerung = %v", m.between(1, 40))
	}
	m.fire(false, "4")
	for range m.count(1, 5) {
		m.action()
		switch key := m.pick("F_k", "F_k", "q_k", "H_k"); {
		case key == "q_k" || key == "H_k" && support == "eingespannt":
			m.line("%s = %v\nrichtung = %q", key, m.between(-3, 3), m.pick("h", "b"))
		default:
			m.line("F_k = %v", m.between(-20, 200))
		}
	}
}
