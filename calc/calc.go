// Package calc reads positions and projects and verifies them. It knows
// nothing of PDF: what it has to say, it says in the types of package trace.
package calc

import (
	"holznachweis/calc/internal/bearing"
	"holznachweis/calc/internal/connection"
	"holznachweis/calc/internal/detail"
	"holznachweis/calc/internal/hole"
	"holznachweis/calc/internal/notch"
	"holznachweis/calc/internal/stepjoint"
	"holznachweis/calc/internal/study"
)

var kinds = detail.NewKinds(
	notch.Kind,
	stepjoint.Kind,
	bearing.Kind,
	hole.Kind,
	connection.Kind,
	study.Kind,
)
