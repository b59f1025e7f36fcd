// Package calc reads positions and projects and verifies them. It knows
// nothing of PDF: what it has to say, it says in the types of package trace.
package calc

import (
	"holznachweis/calc/internal/kind/beam"
	"holznachweis/calc/internal/kind/bearing"
	"holznachweis/calc/internal/kind/connection"
	"holznachweis/calc/internal/kind/hole"
	"holznachweis/calc/internal/kind/notch"
	"holznachweis/calc/internal/kind/post"
	"holznachweis/calc/internal/kind/rafter"
	"holznachweis/calc/internal/kind/seat"
	"holznachweis/calc/internal/kind/stepjoint"
	"holznachweis/calc/internal/kind/tenon"
	"holznachweis/calc/internal/kind/text"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/internal/research/study"
)

var kinds = position.NewKinds(
	notch.Kind,
	stepjoint.Kind,
	bearing.Kind,
	hole.Kind,
	connection.Kind,
	seat.Kind,
	tenon.Kind,
	beam.Kind,
	rafter.Kind,
	post.Kind,
	text.Kind,
	study.Kind,
)
