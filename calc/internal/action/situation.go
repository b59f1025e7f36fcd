package action

import (
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// Situation is a design situation.
type Situation int

// The situations.
const (
	Persistent Situation = iota
	Accidental
)

// Clause is what the combination of a situation cites.
func (s Situation) Clause() norm.Clause {
	if s == Accidental {
		return norm.Clause{Source: norm.Basics, Place: "Gl. (6.11b)"}
	}
	return norm.Clause{Source: norm.Basics, Place: "Gl. (6.10)"}
}

// PutOn puts the partial factors of a situation on a sheet, where they differ from the usual ones.
func (s Situation) PutOn(on *sheet.Sheet) {
	if s == Accidental {
		on.RelyOn(norm.Accidental)
		on.Lookup("Außergewöhnlich, für Holz und Verbindungsmittel", "gamma_M", 1, unit.None, norm.Textbook)
		on.Given("gamma_M_V", 1)
	}
}
