package timber

import (
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/timber/material"
)

// override is a value of the user's that is more favourable than the listed one.
type override struct {
	sheet.Property
	listed float64
	origin string
}

// lvlAdvantage is by how much LVL may exceed other timber before its value looks like a slip.
const lvlAdvantage = 1.5

// compare holds a value of the user's against its class. A timber outside the tables is held against the best class of its type.
// The factors k_cr and k_c,90 are compared where they are worked out.
func (b *Basis) compare(k *input.Key, p sheet.Property, class *material.Class) {
	o := override{Property: p}
	isFavourable := false
	switch {
	case k == keyGammaM:
		o.listed = gammaM
		o.origin = "NA, Tab. NA.2"
		isFavourable = p.Value < gammaM
	case k.Table != KeyClass.Table:
	case k == valueKey("rho_mean"):
		b.compareWeight(p, class)
	case class != nil:
		o.listed, o.origin = class.Number(k.Name), class.Name+" nach "+class.Source.Short
		isFavourable = p.Value > o.listed
	case b.Timber == material.LVL:
		// No table lists LVL, so only the strengths that guard against a brittle failure are held against other timber.
		for _, other := range material.Classes() {
			o.listed = max(o.listed, other.Number(k.Name))
		}
		o.origin = "höchster Wert für Voll- und Brettschichtholz"
		isBrittle := k == valueKey("f_v_k") || k == valueKey("f_t_90_k")
		isFavourable = isBrittle && sheet.Exceeds(p.Value, lvlAdvantage*o.listed)
	default:
		for _, other := range material.Classes() {
			if other.Type == b.Timber {
				o.listed, o.origin = max(o.listed, other.Number(k.Name)), "höchster Wert für "+b.Timber.Label()+" nach "+other.Source.Short
			}
		}
		isFavourable = o.listed > 0 && p.Value > o.listed
	}
	if isFavourable {
		b.overrides = append(b.overrides, o)
	}
}

// compareWeight holds a mean density against that of its class, or of the lightest class.
func (b *Basis) compareWeight(p sheet.Property, class *material.Class) {
	if class == nil {
		class = &material.Classes()[0]
	}
	if listed := class.Number(p.Symbol); p.Value < listed {
		b.lighter = &override{p, listed, class.Name + " nach " + class.Source.Short}
	}
}

// WarnIfLighter warns of a mean density that lowers a member's own weight.
func (b *Basis) WarnIfLighter(s *sheet.Sheet) {
	if o := b.lighter; o != nil {
		s.WarnOverride(o.Property, o.listed, o.origin)
	}
}

// PutOn offers the values of the timber to the formulas, and warns of the favourable ones.
func (b *Basis) PutOn(s *sheet.Sheet) {
	s.Material(b.material())
	for _, property := range b.properties {
		s.Offer(property)
	}
	for _, o := range b.overrides {
		s.WarnOverride(o.Property, o.listed, o.origin)
	}
}

// WarnIfAbove warns if the user has set a factor that is on the sheet above the one that its clause gives.
func WarnIfAbove(s *sheet.Sheet, symbol string, listed float64, origin string) {
	if value := s.Value(symbol); sheet.Exceeds(value, listed) {
		s.WarnOverride(sheet.Property{Symbol: symbol, Value: value}, listed, origin)
	}
}

// HasOwn reports whether the user gives a value or a factor.
func (b *Basis) HasOwn(symbol string) bool {
	return slices.ContainsFunc(b.properties, func(p sheet.Property) bool { return p.Symbol == symbol && p.Origin == norm.User })
}
