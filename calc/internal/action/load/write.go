package load

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/combine"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// PutOn puts the loads, k_mod and the partial factors of the situation on a sheet.
func (c Case) PutOn(s *sheet.Sheet) {
	if c.Actions != nil {
		c.introduce(s)
	}
	if c.isBesideActions {
		s.Presume("Lastfälle mit Bemessungswerten sind für sich nachgewiesen und zu den Einwirkungen nicht addiert.")
	}
	c.putForces(s)
	if c.Role == Strength {
		c.putKMod(s)
		c.Situation.PutOn(s)
	}
}

func (c Case) introduce(s *sheet.Sheet) {
	if c.Role == Strength {
		s.Section("Bemessungswerte")
	}
	s.Cite(norm.Basics)
	c.Actions.explain(s)
	if c.LeadsJointly(c.Actions.Groups) {
		s.RelyOn(norm.JointLead)
	}
}

// explain says which entries do not simply add up.
func (a *Actions) explain(s *sheet.Sheet) {
	if slices.Contains(a.isSplit, true) {
		s.Assume("Jeder nummerierte Eintrag einer Einwirkung kann für sich fehlen. Die Kombinationen nennen die angesetzten.")
	}
	if a.scheme.AtOpening && slices.ContainsFunc(a.entries, func(e entry) bool { return e.IsComputed && e.MayBeAbsent() }) {
		s.Assume("Übernommene Nutzlasten stehen feldweise, und auch allein links oder rechts des Durchbruchs. Gleich wirkende Anteile sind ein Eintrag.")
	}
}

func (c Case) putForces(s *sheet.Sheet) {
	for i, f := range c.scheme.Forces {
		k, value := f.Design, c.values[i]
		switch {
		case value == Absent, c.Role == Reversal && i != mainForce:
		case c.Actions != nil:
			c.writeSum(s, i)
		case c.scheme.AtOpening && value < 0:
			s.Lookup("Betrag der Eingabe", k.Symbol, -value, k.Unit, norm.Clause{Place: "Eingabe"})
		default:
			s.Given(k.Symbol, value)
		}
	}
}

func (c Case) putKMod(s *sheet.Sheet) {
	if !c.HasOwnKMod {
		c.Duration.PutKMod(s, c.serviceClass)
		return
	}
	s.Lookup(keyKMod.Label, "k_mod", c.KMod, unit.None, norm.User)
	if short := action.Short.KMod(c.serviceClass); sheet.Exceeds(c.KMod, short) {
		s.WarnOverride(sheet.Property{Symbol: "k_mod", Value: c.KMod}, short, "KLED kurz in NKL "+strconv.Itoa(c.serviceClass))
	}
}

// writeSum records the step that gives one design force of a combination.
func (c Case) writeSum(s *sheet.Sheet, force int) {
	f := c.scheme.Forces[force]
	var parts []string
	for _, t := range c.Terms {
		if symbols := c.putParts(s, t.Group, force); symbols != nil {
			parts = append(parts, t.Times(bracketed(symbols)))
		}
	}
	sum, label := cmp.Or(strings.Join(parts, " + "), "0"), f.Design.Label
	switch {
	case c.values[force] >= 0 || c.Role == Reversal:
	case c.scheme.AtOpening:
		sum, label = "-("+sum+")", label+", Betrag"
	case f.isOneWay():
		sum = "max(0, " + sum + ")"
	}
	s.Step(label, f.Design.Symbol+" = "+sum, f.Design.Unit, c.Situation.Clause())
}

// putParts puts on the sheet what a group gives of one force, and gives the symbols: that of its sum, or of each entry of a split group that is present.
func (c Case) putParts(s *sheet.Sheet, group, force int) (symbols []string) {
	put := func(tag string, value float64, isComputed bool) {
		if value == Absent {
			return
		}
		symbol := strings.TrimSuffix(c.scheme.Forces[force].Design.Symbol, "d") + tag + "_k"
		symbols = append(symbols, symbol)
		if isComputed {
			s.Carry(symbol, value)
		} else {
			s.Given(symbol, value)
		}
	}
	g, present := c.Actions.Groups[group], c.pattern.parts[group]
	if !c.Actions.isSplit[group] {
		put(g.Tag, present.sums[force], c.Actions.isComputed(g))
		return symbols
	}
	for _, i := range present.entries {
		e := c.Actions.entries[i]
		put(g.Tag+entryIndex(g, i), e.values[force][c.pattern.edge], e.IsComputed)
	}
	return symbols
}

// formula writes the combination as running text. Of a split group it names the entries that are present.
func (c Case) formula() string {
	var parts []string
	for _, t := range c.Terms {
		g := c.Actions.Groups[t.Group]
		text := combine.Formula(c.Actions.Groups, []combine.Term{t})
		if !c.Actions.isSplit[t.Group] {
			parts = append(parts, text)
			continue
		}
		var symbols []string
		for _, i := range c.pattern.parts[t.Group].entries {
			symbols = append(symbols, entrySymbol(g, i))
		}
		if symbols != nil {
			parts = append(parts, strings.Replace(text, g.Symbol(), bracketed(symbols), 1))
		}
	}
	return cmp.Or(strings.Join(parts, " + "), "ohne Last")
}

// entryIndex numbers an entry within its group, for the end of a symbol.
func entryIndex(g action.Group, entry int) string {
	return "_" + strconv.Itoa(slices.Index(g.Entries, entry)+1)
}

func entrySymbol(g action.Group, entry int) string {
	return strings.TrimSuffix(g.Symbol(), "⟩") + entryIndex(g, entry) + "⟩"
}

func bracketed(summands []string) string {
	if len(summands) == 1 {
		return summands[0]
	}
	return "(" + strings.Join(summands, " + ") + ")"
}

func (a *Actions) isComputed(g action.Group) bool {
	return len(g.Entries) > 1 || a.Entries[g.Entries[0]].IsComputed
}
