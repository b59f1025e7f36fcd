package position

import (
	"cmp"
	"slices"

	"holznachweis/calc/trace"
)

// stretch is the part of a member on which a takeover lies.
type stretch struct{ from, to float64 }

// markPartial marks the line loads that leave a part of the member bare, even with the others from the same support.
// The links are those of the takeovers, in their order.
func (p *Position) markPartial(links []trace.PathLink) {
	if !slices.ContainsFunc(links, func(link trace.PathLink) bool { return link.IsSpread }) {
		return
	}
	whole := p.extent()
	stretches := slices.Repeat([]stretch{whole}, len(links))
	for _, s := range p.Settings {
		switch s.Key.Path() {
		case "uebernahme.von":
			stretches[s.Index].from = s.Number
		case "uebernahme.bis":
			stretches[s.Index].to = s.Number
		}
	}
	alike := map[trace.PathLink][]stretch{}
	for i, link := range links {
		alike[link] = append(alike[link], stretches[i])
	}
	for i, link := range links {
		links[i].IsPartial = link.IsSpread && !whole.isCoveredBy(alike[link])
	}
}

// extent is the member's length with its overhangs, but without the timber past an end support.
func (p *Position) extent() stretch {
	body, supports := p.Member.Body(), p.Member.Supports()
	whole := stretch{body.Start, body.End}
	if first := supports[0]; first.IsEnd {
		whole.from = first.X
	}
	if last := supports[len(supports)-1]; last.IsEnd {
		whole.to = last.X
	}
	return whole
}

func (s stretch) isCoveredBy(parts []stretch) bool {
	const slack = 1 // in mm
	slices.SortFunc(parts, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	reached := s.from
	for _, part := range parts {
		if part.from <= reached+slack {
			reached = max(reached, part.to)
		}
	}
	return reached+slack >= s.to
}
