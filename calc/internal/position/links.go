package position

import (
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// PathNode gives the position's part in the load path.
func (p *Position) PathNode(verdict trace.Verdict) trace.PathNode {
	node := trace.PathNode{ID: p.ID, Title: p.Title, Fails: !verdict.Passed, IsDetail: p.Detail != nil, Links: p.links()}
	if verdict.Governing != nil {
		node.Eta = verdict.EtaText()
	}
	if p.Member == nil {
		return node
	}
	source, _ := p.Source(verdict.Passed)
	node.Spacing = source.Body().Spacing
	for _, support := range p.Member.Supports() {
		for _, r := range handover.Sum(support.Reactions, 1) {
			node.Reactions = append(node.Reactions, trace.Reaction{
				Support: support.Name, Category: r.Value, Variant: r.Variant, Force: r.Vertical, Horizontal: r.Horizontal, Title: r.Title(),
			})
		}
	}
	node.Remark = furtherForces(source, node.Reactions)
	return node
}

// furtherForces names those of a post that are no force at its foot.
func furtherForces(source handover.Found, reactions []trace.Reaction) string {
	switch {
	case source.IsClamped():
		return "Dazu kommt das Einspannmoment am Fuß. Es steht in Pos. " + source.ID + ", und kein Bauteil übernimmt es."
	case source.Body().IsPost && slices.ContainsFunc(reactions, func(r trace.Reaction) bool { return r.Horizontal != 0 }):
		return "Der Kopf gibt ebenso große waagerechte Kräfte an die Aussteifung ab wie der Fuß."
	}
	return ""
}

// links reads from the settings which positions this one sits on or takes loads from.
func (p *Position) links() []trace.PathLink {
	links := make([]trace.PathLink, 1+p.doc.Count(handover.Table)) // The first is for the member of a detail.
	self, isMember := p.Source(true)
	isPost := isMember && self.Body().IsPost
	for i := range links {
		links[i] = trace.PathLink{Factor: 1, IsSpread: isMember && !isPost, LeavesHorizontal: isPost && !self.IsClamped()}
	}
	for _, s := range p.Settings {
		if s.TOML == "" || s.Key.Table != "" && s.Key.Table != handover.Table {
			continue
		}
		link := &links[0]
		if s.Key.Table == handover.Table {
			link = &links[1+s.Index]
		}
		switch s.Key.Path() {
		case "bauteil", "uebernahme.position":
			link.Source = p.sourceID(s.Display)
		case "stelle", "uebernahme.auflager":
			link.Place = placeOf(s)
		case "uebernahme.faktor":
			link.Factor = s.Number
		case "uebernahme.waagerecht":
			link.LeavesHorizontal = link.LeavesHorizontal || s.TOML == "false"
		case "uebernahme.x":
			link.IsSpread = false
			if p.Detail != nil { // A member's x lies on itself, and not on the source.
				link.Place = placeOf(s)
			}
		}
	}
	p.markPartial(links[1:])
	return slices.DeleteFunc(links, func(link trace.PathLink) bool { return link.Source == "" })
}

// sourceID spells a number as its own position does.
func (p *Position) sourceID(written string) string {
	found, problem := p.kinds.Sources.Find(written)
	if problem != nil {
		return written
	}
	return found.ID
}

// placeOf gives the name of a support, or a distance from the first.
func placeOf(s input.Setting) string {
	written := strings.Trim(s.TOML, `"`)
	x, err := strconv.ParseFloat(strings.TrimSuffix(written, " mm"), 64)
	if err != nil {
		return written
	}
	return unit.None.Rounded(x/1000, 3) + "\u00a0m"
}
