package position

import (
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
)

// CutsOf tells where an input cuts into members, whatever faults it has.
func (k Kinds) CutsOf(doc *input.Document) []handover.Cut {
	in := input.NewReader(doc)
	name := in.Choice(k.key)
	for _, each := range k.List {
		if each.Name == name && each.Cuts != nil {
			return each.Cuts(in)
		}
	}
	return nil
}

// meetNeighbours holds a detail against the others that cut into its member.
func (p *Position) meetNeighbours(in *input.Reader) {
	if p.Kind.Cuts == nil || p.kinds.Sources == nil || in.HasFaults() {
		return
	}
	p.neighbour = handover.Meet(in, p.kinds.Sources, p.kinds.CutsOf(p.doc))
	p.passNeighbour(p.neighbour)
}

func (p *Position) passNeighbour(nearest handover.Neighbour) {
	if spaced, ok := p.Detail.(kind.Spaced); ok && nearest.Gap > 0 {
		spaced.KeepClearOf(nearest)
	}
}
