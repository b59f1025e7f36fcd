package post

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
)

var (
	keyAxial = input.Number("einwirkung.F_k", "Last am Kopf", unit.Force, -50000, 50000).Unlist().Optional("keine").
			Explain("Je Eintrag eines von `F_k`, `q_k` und `H_k`. Druck zählt positiv.")
	keyLine = input.Number("einwirkung.q_k", "Querlast", unit.LineLoad, -1000, 1000).Unlist().Optional("keine").
		Explain("Waagerecht, auf der ganzen Länge.")
	keyHead = input.Number("einwirkung.H_k", "Waagerechte Last am Kopf", unit.Force, -10000, 10000).Unlist().Optional("keine").
		Only(`bei lagerung = "eingespannt"`)
	keyDirection      = directionKey("einwirkung.richtung").Only("bei q_k und H_k").Explain("Die Seite des Querschnitts, längs der die Last wirkt.")
	keyTakenDirection = directionKey("uebernahme.richtung").Only("wenn eine eingespannte Stütze waagerechte Kräfte übernimmt").
				Explain("Die Seite des Querschnitts, längs der sie wirken. Ihr Vorzeichen bleibt das der genannten Position.")
)

func directionKey(path string) *input.Key {
	return input.OneOf(path, "Richtung", input.Choice{Value: "h", Label: "längs h"}, input.Choice{Value: "b", Label: "längs b"}).Unlist()
}

// component is one way in which a post is loaded.
type component int

const (
	axial component = iota // compression is positive
	lineH
	lineB
	headH
	headB
	componentCount
)

func (d direction) line() component { return lineH + component(d) }

func (d direction) head() component { return headH + component(d) }

// stem begins the symbols of a component's loads.
func (c component) stem() string { return [...]string{"F", "q_h", "q_b", "H_h", "H_b"}[c] }

func (c component) unit() unit.Unit {
	if c == lineH || c == lineB {
		return unit.LineLoad
	}
	return unit.Force
}

// loads has a size for each component.
type loads [componentCount]float64

// entry is an action on the post. Only one that is taken over has more than one component.
type entry struct {
	action.Action
	loads
	main        component // the one that a table lists even if it is 0
	isOwnWeight bool
	index       string // of its symbols, such as "G" or "W1_2"
}

func (e entry) symbol(c component) string {
	if e.isOwnWeight {
		return "G_0"
	}
	return c.stem() + "_" + e.index + "_k"
}

func (e entry) components() (all []component) {
	for c := range componentCount {
		if c == e.main || e.loads[c] != 0 {
			all = append(all, c)
		}
	}
	return all
}

func (p *post) readLoads(in *input.Reader, sources handover.Sources) {
	hasActions, hasTakeovers := in.HasTable(action.Table), in.HasTable(handover.Table)
	if hasActions || !hasTakeovers {
		for _, in := range in.Each(action.Table) {
			p.entries = append(p.entries, p.readEntry(in))
		}
	}
	if hasTakeovers {
		for _, in := range in.Each(handover.Table) {
			p.takeOver(in, sources)
		}
		p.alignHorizontal()
	}
}

func (p *post) readEntry(in *input.Reader) entry {
	e := entry{Action: action.Read(in)}
	size := p.sizeKey(in)
	switch size {
	case nil:
		in.Undecided()
		return e
	case keyLine:
		e.main = readDirection(in, keyDirection).line()
	case keyHead:
		e.main = readDirection(in, keyDirection).head()
	}
	e.loads[e.main] = in.Number(size)
	return e
}

// sizeKey finds the one key that gives an entry's size. It gives nil, and a fault, unless there is just one that the post can take.
func (p *post) sizeKey(in *input.Reader) *input.Key {
	keys := []*input.Key{keyAxial, keyLine}
	if p.support != pinned || !in.IsSurveying() {
		keys = append(keys, keyHead)
	}
	given := slices.DeleteFunc(keys, func(k *input.Key) bool { return !in.Has(k) })
	switch {
	case len(given) == 0:
		in.Lacks(keyAxial, "Die Angabe fehlt: die Größe der Last.", "Geben Sie F_k in kN an, oder eine Querlast q_k in kN/m mit ihrer richtung.", keyLine, keyHead)
	case len(given) > 1:
		for _, further := range given[1:] {
			in.Fail(further, "Der Eintrag hat schon die Last "+given[0].Name+".", "Geben Sie jede Last in einer eigenen [[einwirkung]] an.")
		}
	case given[0] == keyHead && p.support == pinned:
		in.Fail(keyHead, "Eine Pendelstütze nimmt am Kopf keine waagerechte Last auf.",
			`Weisen Sie die Last der Aussteifung zu, oder geben Sie lagerung = "eingespannt" an.`)
	default:
		return given[0]
	}
	return nil
}

func readDirection(in *input.Reader, k *input.Key) direction {
	if in.Choice(k) == alongB.side() {
		return alongB
	}
	return alongH
}

// takeOver puts a reaction on the head. Its horizontal part goes to the bracing, unless the post is fixed and takes it.
func (p *post) takeOver(in *input.Reader, sources handover.Sources) {
	link, isSound := handover.AtSupport(in, sources, nil)
	// A key that a change of the source has made idle is no fault, but a form does not offer it.
	isGiven := func(k *input.Key) bool { return !in.IsSurveying() && in.Has(k) }
	isOffered := p.isFixed() && link.HasHorizontal()
	takesHorizontal := p.isFixed()
	if isOffered || isGiven(handover.KeyHorizontal) {
		takesHorizontal = in.Flag(handover.KeyHorizontal) && p.isFixed()
	}
	along := alongH
	if isOffered && takesHorizontal || isGiven(keyTakenDirection) {
		along = readDirection(in, keyTakenDirection)
	}
	if !isSound {
		return
	}
	link.CompareFire(in, p.fire.Duration())
	for _, r := range link.TakeReactions(in) {
		e := entry{Action: r.Action, loads: loads{axial: r.Vertical}}
		if takesHorizontal {
			e.loads[along.head()] = r.Horizontal
		} else if r.Horizontal != 0 {
			p.bracing = append(p.bracing, r)
		}
		p.entries = append(p.entries, e)
	}
}

// alignHorizontal lets the forces that several sources put on the head act in one direction.
func (p *post) alignHorizontal() {
	for _, d := range directions {
		var taken []action.Action
		for _, e := range p.entries {
			if e.IsComputed && e.loads[d.head()] != 0 {
				taken = append(taken, e.Action)
			}
		}
		if !handover.MayOppose(taken) {
			continue
		}
		p.addsAmounts = true
		for i, e := range p.entries {
			if e.IsComputed {
				p.entries[i].loads[d.head()] = math.Abs(e.loads[d.head()])
			}
		}
	}
}

const ownWeightFormula = "G_0 = 10 * rho_mean * b * h * l * 10^-12"

// group adds the post's own weight, and gathers what acts as one.
func (p *post) group(in *input.Reader) {
	if !slices.ContainsFunc(p.entries, func(e entry) bool { return e.loads != loads{} }) {
		action.WarnOfNoLoad(in)
	}
	if p.hasOwnWeight {
		weight := entry{Action: action.Action{Category: action.Permanent, Name: "Eigengewicht", Origin: "Querschnitt"}, isOwnWeight: true}
		weight.loads[axial] = formula.Values{"rho_mean": p.basis.Value("rho_mean"), "b": p.sides[alongB], "h": p.sides[alongH], "l": p.length}.Of(ownWeightFormula)
		p.entries = append(p.entries, weight)
	}
	actions := make([]action.Action, len(p.entries))
	for i, e := range p.entries {
		actions[i] = e.Action
	}
	p.set = action.NewSet(in, actions)
	if p.set != nil {
		p.nameEntries()
		p.chooseSwitches(in)
	}
}

// groupsOf lists the groups that an entry belongs to.
func (p *post) groupsOf(entry int) (groups []int) {
	for i, g := range p.set.Groups {
		if slices.Contains(g.Entries, entry) {
			groups = append(groups, i)
		}
	}
	return groups
}

// nameEntries gives each entry the tag of its group, with a number where two would have the same symbol.
func (p *post) nameEntries() {
	taken := map[string]bool{}
	for i := range p.entries {
		e, groups := &p.entries[i], p.groupsOf(i)
		tag := p.set.Groups[groups[0]].Tag
		if len(groups) > 1 {
			tag = strings.TrimRight(tag, "0123456789")
		}
		e.index = tag
		for n := 2; slices.ContainsFunc(e.components(), func(c component) bool { return taken[e.symbol(c)] }); n++ {
			e.index = tag + "_" + strconv.Itoa(n)
		}
		for _, c := range e.components() {
			taken[e.symbol(c)] = true
		}
	}
}

// has reports whether any entry loads the post in one of some ways.
func (p *post) has(components ...component) bool {
	return slices.ContainsFunc(p.entries, func(e entry) bool {
		return slices.ContainsFunc(components, func(c component) bool { return e.loads[c] != 0 })
	})
}

func (p *post) isPushed(d direction) bool { return p.has(d.line(), d.head()) }

func (p *post) isBent(d direction) bool { return p.isPushed(d) || p.eccentricity[d] > 0 }
