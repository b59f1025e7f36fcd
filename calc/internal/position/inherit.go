package position

import (
	"slices"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/timber"
)

// inherit lays what a detail's member knows over its input, before the timber and the kind's own keys are read.
func (p *Position) inherit(in *input.Reader) {
	p.inheriting = in.Document()
	if p.Kind.Site == nil {
		return
	}
	if !in.Has(handover.KeyMember) {
		in.Offer(handover.KeyMember, handover.Offered(in, p.kinds.Sources))
		return
	}
	site := p.Kind.Site(in, p.kinds.Sources)
	site.Keys = slices.Concat(timber.Keys, []*input.Key{timber.KeyWidth, timber.KeyDepth}, site.Keys)
	if site.IsSound {
		site.Values = append(timberAndSection(site.Found), site.Values...)
	}
	in.Inherit(handover.KeyMember, "Pos. "+site.ID, site.Inheritance)
	p.site, p.inheriting = &site, in.Document()
}

func timberAndSection(member handover.Found) (values []input.Change) {
	for _, k := range timber.Keys {
		if setting, isGiven := member.Setting(k.Path()); isGiven {
			values = append(values, input.Repeat(k, setting))
		}
	}
	body := member.Body()
	return append(values, input.Set(timber.KeyWidth, body.B), input.Set(timber.KeyDepth, body.H))
}

// pointToMember adds to what stands in the way of a proposal that the rest is the member's to change.
func (p *Position) pointToMember(obstacle string, isFailing bool) string {
	if p.site == nil || obstacle == "" || !isFailing {
		return obstacle
	}
	return obstacle + " Querschnitt, Holz und Auflager erbt das Detail von Pos. " + p.site.ID + "; sie müssen dort geändert werden."
}
