package load

import (
	"cmp"
	"strconv"
	"strings"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// PutOn puts the loads, k_mod and the partial factors of the situation on a sheet. A member works out its loads itself.
func (c Case) PutOn(s *sheet.Sheet) {
	if c.Role == Loading || c.Role == Service {
		return
	}
	if c.Actions != nil {
		c.introduce(s)
	}
	if c.scheme.Reactions == nil {
		c.putForces(s)
	}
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
	if c.LeadsJointly(c.Actions.Groups) {
		s.RelyOn(norm.JointLead)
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
		g, value := c.Actions.Groups[t.Group], c.Actions.sums[t.Group][force][c.edge]
		if value == Absent {
			continue
		}
		symbol := strings.TrimSuffix(f.Design.Symbol, "d") + g.Tag + "_k"
		parts = append(parts, t.Times(symbol))
		if c.Actions.isComputed(g) {
			s.Carry(symbol, value)
		} else {
			s.Given(symbol, value)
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

func (a *Actions) isComputed(g action.Group) bool {
	return len(g.Entries) > 1 || a.Entries[g.Entries[0]].IsComputed
}
