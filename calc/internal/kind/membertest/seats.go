package membertest

import "math"

// PurlinWidth is that of every purlin below a seat.
const PurlinWidth = 140

// checkSeats verifies the weakened section on both sides of each support of a rafter.
func (a analysis) checkSeats(worst Utilisations, s state, toDesign float64) {
	depth := a.H - a.SeatDepth
	strength := 2.0 // k_cr f_v,k
	if a.Timber.IsGlulam {
		strength = 2.5
	}
	for support, beside := range a.beside {
		for _, i := range beside {
			at := s.stations[i]
			moment := math.Abs(at.moment)*1e6 + math.Abs(at.axial)*1e3*a.SeatDepth/2
			bending := moment / (a.B * depth * depth / 6) / (a.Timber.Bending * toDesign)
			stress := at.axial * 1e3 / (a.B * depth)
			tension, compression := max(stress, 0)/(a.Timber.Tension*toDesign), min(stress, 0)/(a.Timber.Compression*toDesign)
			worst.note("biegung_kerve", bending+tension+compression*compression)

			shear := 1.5 * math.Abs(at.shear) * 1e3 / (a.B * depth) / (strength * toDesign)
			facesTheSpan := support == len(a.Spans) && !a.stations[i].isOverhang()
			if facesTheSpan && at.shear < 0 {
				shear /= a.kV()
			}
			worst.note("schub_kerve", shear)
		}
	}
}

// kV is the notch factor of the highest seat.
func (m Member) kV() float64 {
	sin, cos := sinCos(m.Pitch)
	corner := min(m.SeatDepth/sin, PurlinWidth) * cos / 2
	alpha := 1 - m.SeatDepth/m.H
	kN := 5.0
	if m.Timber.IsGlulam {
		kN = 6.5
	}
	return min(1, kN/(math.Sqrt(m.H)*(math.Sqrt(alpha*(1-alpha))+0.8*corner/m.H*math.Sqrt(1/alpha-alpha*alpha))))
}
