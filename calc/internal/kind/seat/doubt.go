package seat

import (
	"math"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber/birdsmouth"
)

// rounding is the share of an expected shear force from which a given one is believed.
const rounding = 0.95

// doubtShear holds a given shear force against the reaction, which the two sides of the seat carry together.
func (k *detail) doubtShear(s *sheet.Sheet, c load.Case) {
	given := math.Abs(s.Value("V_d"))
	both := math.Abs(c.Main()) * math.Cos(k.pitch*math.Pi/180)
	isPressing := c.Main() > 0
	place := k.Place
	if !isPressing {
		place = birdsmouth.Middle // Under uplift no corner is pulled open.
	}
	expected := given
	if given < rounding*both/2 {
		expected = both - given
		k.tryShear(s, place, expected, "⟨V_d⟩ ist kleiner als die Hälfte der Auflagerkraft mal cos\u00a0⟨delta⟩ und gehört damit zur geringer belasteten Seite.")
	}
	if aligned := math.Abs(c.Aligned(shear)); given < rounding*aligned {
		expected = max(expected, aligned)
		k.tryShear(s, place, aligned, "Die Querkräfte der Einwirkungen heben sich teilweise auf, ihre Auflagerkräfte nicht.")
	}
	if !isPressing || place != birdsmouth.Top && place != "" {
		return
	}
	if atTop := both - k.overhangShear(s); given < rounding*atTop {
		expected = max(expected, atTop)
		if place == birdsmouth.Top {
			k.tryShear(s, place, atTop, "⟨V_d⟩ ist kleiner als der Teil von ⟨F_d⟩\u00a0cos\u00a0⟨delta⟩, den am obersten Auflager das Feld trägt.")
		}
	}
	if place == "" && expected > given {
		k.TryTopUnder(s, shearing, expected)
	}
}

// overhangShear is the most that an overhang can carry under the given moment, since its load acts at least a depth from the seat.
func (k *detail) overhangShear(s *sheet.Sheet) float64 {
	if !s.Has("M_d") {
		return 0
	}
	return math.Abs(s.Value("M_d")) * 1000 / k.h
}

// tryShear warns if the seat fails at a place under a larger shear force. reason says why that may be the true one.
func (k *detail) tryShear(s *sheet.Sheet, place birdsmouth.Place, force float64, reason string) {
	seat := k.Seat
	seat.Place = place
	eta := s.Trial(func(s *sheet.Sheet) {
		s.Given("V_d", force)
		seat.Shear(s, shearing)
	})
	s.WarnIfFails(smallShear, eta, func(eta string) string {
		return reason + " Mit " + unit.Force.Significant(force) + " ergibt der Schub " + eta + "."
	})
}
