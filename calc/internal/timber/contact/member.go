package contact

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/timber"
)

// Bearings are those of one member. They differ only in their length and in what lies beyond them.
type Bearings struct {
	*Bearing // the shortest, as at the member's end
	lengths  []float64
}

// ReadUnderMember reads the bearings of a member with some supports.
func ReadUnderMember(in *input.Reader, basis *timber.Basis, seat Seat, supports int) *Bearings {
	lengths := in.NumberList(KeyLength)
	switch {
	case len(lengths) > 1 && len(lengths) != supports && !in.HasFaults():
		in.Fail(KeyLength, fmt.Sprintf("Die Liste hat %d Werte, der Träger aber %d Auflager.", len(lengths), supports), "Geben Sie eine Länge für alle an, oder eine je Auflager.")
	case len(lengths) > 1 && slices.Min(lengths) != slices.Max(lengths) && in.HasTable(groupTable):
		in.Fail(KeyLength, "Druckschrauben sind nur für gleich lange Auflager vorgesehen.", "Weisen Sie ein verstärktes Auflager als eigene Position mit bauteil nach.")
	}
	if len(lengths) == 0 {
		lengths = []float64{math.NaN()}
	}
	return &Bearings{readRest(in, basis, seat, slices.Min(lengths)), lengths}
}

// LengthAt is the length of one support's bearing.
func (b *Bearings) LengthAt(support int) float64 { return b.lengths[min(support, len(b.lengths)-1)] }

// At gives the bearing of one support, and puts its lengths on the sheet.
// overhang is how far the member runs on past the support's axis: 0 at an end, +Inf between two spans.
func (b *Bearings) At(s *sheet.Sheet, support int, overhang float64) *Bearing {
	own := *b.Bearing
	own.Length = b.LengthAt(support)
	s.Given(KeyLength.Symbol, own.Length)
	if overhang > 0 {
		own.Overhang = max(0, overhang-own.Length/2)
		own.isInner = own.Overhang >= own.runOn()
		s.Given(keyOverhang.Symbol, own.Overhang)
	}
	return &own
}
