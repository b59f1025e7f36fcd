// Package beam verifies a straight beam over one or more spans. All its work is done by package member.
package beam

import (
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/member"
	"holznachweis/calc/internal/timber"
)

// Kind is the beam.
var Kind = kind.Kind{
	Name: "traeger", Title: "Träger",
	Keys:      member.BeamKeys,
	Placement: slices.Concat(member.PlacementKeys, member.DirectionKeys), Derived: member.DerivedKeys,
	ReadMember: func(in *input.Reader, basis *timber.Basis, sources handover.Sources) kind.Member {
		return member.ReadBeam(in, basis, sources)
	},
}
