package design

import (
	"math"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

const largestLoad = "Größte Last"

// largestFactor is by how much all loads can be multiplied. Most checks are linear in them, so 1/η is tried
// first; where a check is not, as with buckling, or a rule turns on the load, it bisects.
func (s *Search) largestFactor(eta float64) (float64, bool) {
	passes := func(factor float64) bool {
		failures, ok := s.subject.Probe(nil, factor)
		return ok && len(failures) == 0
	}
	const precision, least, most = 1e-6, 1e-4, 1e4
	low, high := 1/eta, (1+precision)/eta
	for !passes(low) {
		if low < least {
			return 0, false
		}
		low, high = low/2, low
	}
	for passes(high) {
		if high > most {
			return 0, false
		}
		low, high = high, 2*high
	}
	for high > low*(1+2*precision) {
		if middle := (low + high) / 2; passes(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return low, true
}

func (s *Search) offerLargestLoad() {
	eta := max(s.given.Verdict.Eta(), s.given.Advisory)
	if eta == 0 || s.isDone || s.given.Loads == nil {
		return
	}
	factor, ok := s.largestFactor(eta)
	if !ok {
		return
	}
	var edit Edit
	var parts []string
	carriesLoad := false
	for index, c := range s.given.Loads {
		for _, given := range c.Loads() {
			k, largest := given.Key, math.Trunc(given.Value*factor*10)/10
			carriesLoad = carriesLoad || largest != 0
			edit = append(edit, input.Set(k, largest).At(index))
			parts = append(parts, "⟨"+k.Symbol+"⟩ = "+k.Unit.Exact(largest))
		}
	}
	text := largestLoad + " " + strings.Join(parts, ", ")
	if len(s.given.Loads) > 1 {
		text = largestLoad + ": alle Lastfälle mal " + unit.None.Exact(math.Floor(1000*factor)/1000)
	}
	if !carriesLoad {
		return
	}
	earlier := len(s.proposals)
	s.Offer(text, edit)
	if len(s.proposals) > earlier {
		s.proposals[earlier].onlyLowersLoad = true
	}
}
