package sheet

import (
	"slices"

	"holznachweis/calc/internal/warning"
	"holznachweis/calc/trace"
)

// weighedWarning is a warning with the weight by which the worst of all load cases is found.
type weighedWarning struct {
	trace.Warning
	group  string // of each group only the heaviest warning is kept
	weight float64
}

// Warn adds a warning whose text does not depend on the load. It stands beside the verdict and does not change it.
func (s *Sheet) Warn(topic warning.Topic, text string) {
	s.warn(weighedWarning{Warning: topic.Warning(text), group: text})
}

// WarnWorst adds a warning whose figures depend on the load. The position keeps that of the load case with the most weight.
func (s *Sheet) WarnWorst(topic warning.Topic, weight float64, text string) {
	s.warn(weighedWarning{Warning: topic.Warning(text), group: topic.ID, weight: weight})
}

// WarnIfFails warns if the worse reading of a doubt fails. eta is the utilisation under that reading,
// usually from a Trial. text gets it as it is printed, such as "⟨eta⟩ = 1,15".
func (s *Sheet) WarnIfFails(topic warning.Topic, eta float64, text func(eta string) string) {
	if withoutNoise(eta) > 1 {
		s.WarnWorst(topic, eta, text("⟨eta⟩\u00a0=\u00a0"+trace.German(EtaText(eta))))
	}
}

func (s *Sheet) warn(w weighedWarning) {
	if s.IsRecording() {
		s.keep(w)
		return
	}
	s.scratch.warningIDs = append(s.scratch.warningIDs, w.ID)
	s.scratch.score("warning "+w.group, w.weight)
}

func (n *Notes) keep(w weighedWarning) {
	i := slices.IndexFunc(n.warnings, func(other weighedWarning) bool { return other.group == w.group })
	switch {
	case i < 0:
		n.warnings = append(n.warnings, w)
	case w.weight > n.warnings[i].weight:
		n.warnings[i] = w
	}
}

// Warnings gives the warnings in the order in which they came up.
func (n *Notes) Warnings() (warnings []trace.Warning) {
	for _, w := range n.warnings {
		warnings = append(warnings, w.Warning)
	}
	return warnings
}

// WarningIDs gives those of a scratch sheet. They are valid until it is wiped.
func (s *Sheet) WarningIDs() []string { return s.scratch.warningIDs }

var favourableValue = warning.Define(warning.Topic{
	ID:     "anwenderwert",
	Cause:  "Ein eigener Kennwert oder Beiwert ist günstiger als der Tabellenwert. An die Kennung ist sein Zeichen angehängt.",
	Remedy: "Löschen Sie den eigenen Wert, oder bestätigen Sie ihn mit seiner Quelle.",
})

// WarnOverride warns of a value of the user's that is more favourable than the listed one, which origin names.
func (s *Sheet) WarnOverride(p Property, listed float64, origin string) {
	symbol := s.Name(p.Symbol)
	s.Warn(favourableValue.About(symbol), "Der Anwenderwert ⟨"+symbol+"⟩ = "+p.Unit.Exact(p.Value)+" ist günstiger als "+
		p.Unit.Rounded(listed, 3)+" ("+origin+") und ist zu belegen.")
}
