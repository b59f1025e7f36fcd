// Package beam verifies a straight beam over one or more spans. All its work is done by package member.
package beam

import (
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/member"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/contact"
)

// Kind is the beam.
var Kind = kind.Kind{
	Name: "traeger", Title: "Träger",
	Keys:      slices.Concat([]*input.Key{timber.KeyWidth, timber.KeyDepth}, member.SystemKeys, member.FloorKeys, contact.Keys),
	Placement: member.PlacementKeys, Derived: member.DerivedKeys,
	ReadMember: func(in *input.Reader, basis *timber.Basis, sources handover.Sources) kind.Member {
		return member.Read(in, basis, sources, member.Section{KeyWidth: timber.KeyWidth, KeyDepth: timber.KeyDepth})
	},
}
