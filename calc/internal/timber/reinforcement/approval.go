package reinforcement

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
	"holznachweis/calc/internal/warning"
	"holznachweis/calc/trace"
)

// readScope reads as much of an approval's scope as one table gives.
func (k ScrewKeys) readScope(in *input.Reader) (given material.Scope) {
	if in.Has(k.timbers) {
		for _, name := range in.Choices(k.timbers) {
			given.Timbers = append(given.Timbers, material.Type(name))
		}
	}
	if in.Has(k.mostDensity) {
		given.Density = in.Number(k.mostDensity)
	}
	if in.Has(k.mostClass) {
		given.ServiceClass, _ = strconv.Atoi(in.Choice(k.mostClass))
	}
	return given
}

// readApproval settles the scope of a position's screw: what the position gives, else what the office does.
func (k ScrewKeys) readApproval(in screwInput, screw *Screw) {
	for _, key := range []*input.Key{k.timbers, k.mostDensity, k.mostClass} {
		if setting, ok := in.fromOffice(key); ok && !in.Reader.Has(key) {
			in.Derive(key, setting.Display) // The record keeps the office's value, so that an addendum notices a change to it.
		}
	}
	screw.Scope = filled(k.readScope(in.Reader), in.office.Scope)
	screw.widensOffice = isWider(screw.Scope, in.office.Scope)
}

// isWider reports whether a scope goes beyond a limit that another one states.
func isWider(scope, other material.Scope) bool {
	isNew := func(timber material.Type) bool {
		return other.Timbers != nil && !slices.Contains(other.Timbers, timber)
	}
	return slices.ContainsFunc(scope.Timbers, isNew) || other.Density > 0 && scope.Density > other.Density ||
		other.ServiceClass > 0 && scope.ServiceClass > other.ServiceClass
}

// filled takes what a scope lacks from another.
func filled(scope, other material.Scope) material.Scope {
	if scope.Timbers == nil {
		scope.Timbers = other.Timbers
	}
	scope.Density, scope.ServiceClass = cmp.Or(scope.Density, other.Density), cmp.Or(scope.ServiceClass, other.ServiceClass)
	return scope
}

// presumedScope completes the scope that a screw states. A high reference density marks values for hardwood.
func presumedScope(screw material.Screw) material.Scope {
	usual := material.CatalogScope
	if screw.ReferenceDensity > denseTimber {
		usual.Timbers = []material.Type{material.Hardwood}
	}
	if slices.Contains(filled(screw.Scope, usual).Timbers, material.Hardwood) {
		usual.Density = 0
	}
	return filled(screw.Scope, usual)
}

// Proposable lists the screws whose approval covers a position, with the spacings that hold in its timber.
func Proposable(basis *timber.Basis) (screws []material.Screw) {
	for _, screw := range basis.Screws() {
		if !presumedScope(screw).Covers(basis.Timber, basis.Density(), basis.ServiceClass) {
			continue
		}
		if needsWideSpacings(basis, screw) {
			screw.Spacings = screw.Spacings.AtLeast(material.LVLSpacings)
		}
		screws = append(screws, screw)
	}
	return screws
}

// needsWideSpacings reports whether a screw stands in the edge of LVL without being declared for it.
func needsWideSpacings(basis *timber.Basis, screw material.Screw) bool {
	return basis.Timber == material.LVL && !slices.Contains(screw.Scope.Timbers, material.LVL)
}

// holdToApproval compares timber and service class with the approval.
// A limit that is known is a rule, and one that is presumed gives a warning.
func (screw *Screw) holdToApproval(s *sheet.Sheet, idPrefix, titlePrefix string) {
	screw.holdToClass(s, trace.Rule{ID: idPrefix + "korrosion", Title: titlePrefix + "Korrosionsschutz"})
	screw.holdToTimber(s, trace.Rule{ID: idPrefix + "holzart", Title: titlePrefix + "Holzart der Zulassung"})
	screw.holdToDensity(s, trace.Rule{ID: idPrefix + "rohdichte", Title: titlePrefix + "Rohdichte der Zulassung"})
	if screw.widensOffice {
		s.Warn(screw.topic(widerThanOffice, screw.keys.Product), "Die Position setzt für die Schraube "+screw.Product+
			" einen weiteren Geltungsbereich an als das Projekt. Er ist mit der Zulassung zu belegen.")
	}
}

func (screw *Screw) holdToClass(s *sheet.Sheet, rule trace.Rule) {
	class := screw.basis.ServiceClass
	most := screw.Scope.ServiceClass
	usual := material.CatalogScope.ServiceClass
	if !screw.isOwn {
		most = min(cmp.Or(most, usual), usual)
	}
	if most == 0 {
		if class > usual {
			screw.doubtApproval(s, corrosion, screw.keys.mostClass,
				"Der Korrosionsschutz der Schraube "+screw.Product+" für Nutzungsklasse 3 ist nach ihrer Zulassung zu belegen.")
		}
		return
	}
	rule.Passed = class <= most
	rule.Actual = fmt.Sprintf("NKL %d", class)
	rule.Required = [...]string{1: "NKL 1", 2: "NKL 1 oder 2", 3: "NKL 1 bis 3"}[most]
	if !rule.Passed {
		rule.Required += "; sonst eine dafür zugelassene Schraube mit eigenen Kennwerten"
	}
	s.Require(rule, screw.Clause())
}

func (screw *Screw) holdToTimber(s *sheet.Sheet, rule trace.Rule) {
	scope := presumedScope(screw.Screw)
	basis := screw.basis
	rule.Passed = scope.CoversTimber(basis.Timber, basis.Density())
	rule.Required = timberNames(scope.Timbers...)
	rule.Actual = timberNames(material.Species(basis.Timber, basis.Density()))
	if basis.Timber == material.LVL || basis.Timber == material.Glulam {
		rule.Actual = basis.Timber.Label() + " aus " + rule.Actual
	}
	switch {
	case screw.Scope.Timbers != nil:
		s.Require(rule, screw.Clause())
	case !rule.Passed && screw.hasOwnWithdrawal:
		screw.doubtApproval(s, wrongTimber, screw.keys.timbers, "Die Kennwerte der Schraube "+screw.Product+" gelten vermutlich nur für "+
			rule.Required+"; das Bauteil ist "+rule.Actual+". Dass ihre Zulassung dieses Holz mit diesen Werten erfasst, ist zu belegen.")
	}
}

func (screw *Screw) holdToDensity(s *sheet.Sheet, rule trace.Rule) {
	density := screw.basis.Density()
	most := screw.Scope.Density
	scope := presumedScope(screw.Screw)
	if !screw.hasOwnWithdrawal && density > material.SoftwoodDensity {
		most = min(cmp.Or(most, material.SoftwoodDensity), material.SoftwoodDensity)
	}
	switch {
	case most > 0:
		if !s.Limit(rule.ID, rule.Title, "rho_k <= "+unit.Shortest(most), unit.Density, screw.Clause()) {
			s.Remedy("sonst eine dafür zugelassene Schraube mit eigenen Kennwerten")
		}
	case scope.Density > 0 && density > scope.Density && scope.CoversTimber(screw.basis.Timber, density):
		screw.doubtApproval(s, tooDense, screw.keys.mostDensity, "Das Holz ist mit ⟨rho_k⟩ = "+unit.Density.Exact(density)+
			" dichter als "+unit.Density.Exact(scope.Density)+". Dass die Zulassung der Schraube "+screw.Product+" es erfasst, ist zu belegen.")
	}
}

// neverProposed is an advisory utilisation that keeps a design out of the proposals, whatever its load.
const neverProposed = 2

func (screw *Screw) doubtApproval(s *sheet.Sheet, topic warning.Topic, k *input.Key, text string) {
	s.Warn(screw.topic(topic, k), text)
	s.Advisory = max(s.Advisory, neverProposed)
}

// topic places a warning at a key of the screw. A notch may have screws at its bearing too, which are answered on their own.
func (screw *Screw) topic(topic warning.Topic, k *input.Key) warning.Topic {
	if k.Table != Table {
		topic = topic.About("auflager")
	}
	return topic.At(k.Path())
}

var timberChoices = []input.Choice{
	{Value: string(material.Softwood), Label: "Nadelholz", Aliases: []string{string(material.Glulam)}},
	{Value: string(material.Hardwood), Label: "Laubholz"},
	{Value: string(material.LVL), Label: "Furnierschichtholz", Aliases: []string{"fsh", "furnierschichtholz"}},
}

func timberNames(timbers ...material.Type) string {
	var names []string
	for _, choice := range timberChoices {
		if slices.Contains(timbers, material.Type(choice.Value)) {
			names = append(names, choice.Label)
		}
	}
	return strings.Join(names, " oder ")
}

// DescribeScope says where an office's screw is taken to be approved.
func DescribeScope(screw material.Screw) string {
	scope := presumedScope(screw)
	text := timberNames(scope.Timbers...)
	if scope.Density > 0 {
		text += " bis " + unit.Density.Exact(scope.Density)
	}
	return text + fmt.Sprintf(", bis NKL %d", scope.ServiceClass)
}
