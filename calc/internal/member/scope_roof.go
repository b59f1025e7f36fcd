package member

import (
	"strings"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/statics"
)

// writeRoofScope is about rafters, sideways loads and axial forces.
func (m *Member) writeRoofScope(s *sheet.Sheet) {
	switch {
	case m.seat != nil:
		s.Instruct("Die Kerven ohne Überschnitt herstellen, sodass sie vollflächig aufliegen.")
		if m.fire != nil {
			s.Warn(seatInFire, "Die Kerven sind für den Brandfall nicht nachgewiesen.")
		}
	case m.isRafter():
		s.Omit("Kerven; der Sparren ist ungeschwächt gerechnet")
	case m.bearsAxial():
		s.Omit("Einleitung der Normalkraft, die mittig angesetzt ist")
	}
	if m.sideways != nil && m.h > slenderestSkew*m.b {
		s.Warn(slenderSkew, "Der Querschnitt ist mehr als viermal so hoch wie breit. Für ihn gelten die Gleichungen für Kippen mit Doppelbiegung nicht.")
	}
	if m.addsAmounts {
		s.Presume(handover.ByAmounts)
	}
	if m.bearsAxial() && !m.isRafter() && m.basis.ServiceClass > 1 {
		m.doubtCreep(s)
	}
	for _, id := range m.braced {
		s.Omit("waagerechte Kräfte aus Pos. " + id + ", die der Aussteifung zugewiesen sind")
	}
	if s.IsRecording() && (m.isRafter() || m.sideways != nil) {
		m.writeHorizontalForces(s)
	}
}

// slenderestSkew is the h/b up to which the equations for tilting with a sideways moment hold.
const slenderestSkew = 4

func (m *Member) writeHorizontalForces(s *sheet.Sheet) {
	var forces []string
	for support := range m.bar.Supports {
		if force := m.largestHorizontal(support); force > noise {
			forces = append(forces, statics.SupportName(support)+" für "+unit.Force.Significant(force))
		}
	}
	direction, name := "Waagerecht", "waagerechten Auflagerkräfte"
	if m.turn > 0 {
		direction, name = "Längs zum Dach", "Auflagerkräfte längs zum Dach"
		s.Assume("Abhebende Kräfte zählen rechtwinklig zum Dach; die Tabelle der Auflagerkräfte nennt lotrechte und waagerechte.")
	}
	if forces != nil {
		s.Omit("Anschluss der " + name)
		s.Instruct(direction + " anschließen, als Bemessungswert: Auflager " + strings.Join(forces, ", ") + ".")
	}
}
