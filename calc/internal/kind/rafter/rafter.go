// Package rafter verifies a rafter of a purlin roof with its seats. All its work is done by package member.
package rafter

import (
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/member"
	"holznachweis/calc/internal/timber"
)

// Kind is the rafter.
var Kind = kind.Kind{
	Name: "sparren", Title: "Sparren",
	Keys:      member.RafterKeys,
	Placement: member.PlacementKeys, Derived: member.DerivedKeys,
	ReadMember: func(in *input.Reader, basis *timber.Basis, sources handover.Sources) kind.Member {
		return member.ReadRafter(in, basis, sources)
	},
}
