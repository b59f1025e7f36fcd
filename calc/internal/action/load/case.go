package load

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/internal/timber"
)

const accidental = "aussergewoehnlich"

var (
	keyLoadName = input.Text("last.name", "Lastfall", 100).Optional("LF 1, LF 2 …")
	keyOrigin   = input.Text("last.herkunft", "Herkunft", 200).Optional("keine").Explain("Etwa „aus Pos. 3“.")
	keyDuration = input.OneOf("last.kled", "Lasteinwirkungsdauer", durationChoices()...).Unlist().
			Explain("Darf fehlen, wenn `k_mod` angegeben ist.")
	keyKMod      = input.Number("last.k_mod", "Modifikationsbeiwert", unit.None, 0.2, 1.1).Optional("folgt aus `kled`").Unlist().Rare()
	keySituation = input.OneOf("last.situation", "Bemessungssituation",
		input.Choice{Value: "staendig", Label: "ständig und vorübergehend", Aliases: []string{"voruebergehend", "normal"}},
		input.Choice{Value: accidental, Label: "außergewöhnlich"}).Optional("staendig").Unlist().Rare().
		Explain("In der außergewöhnlichen Situation ist gamma_M = 1,0.")

	caseKeys = []*input.Key{keyLoadName, keyOrigin, keyDuration, keyKMod, keySituation}
)

// Role says what a Case is for.
type Role int

// The roles. All but the first have a sheet that is printed in full, under the case's Heading.
const (
	Strength Role = iota
	Loading       // the characteristic loads of a member
	Service       // its deflections and vibration
	Reversal      // the first force at its most negative
)

// Case is a load case: given by the user, or a combination of actions.
type Case struct {
	Name         string
	Role         Role
	Heading      string
	IsShort      bool // of short duration, or shorter
	IsAccidental bool
	Alternates   bool // at an opening: the first force takes both signs among the position's cases
	MayAlternate bool // at an opening: among the user's design loads only the moment takes both signs
	Origin       string
	Duration     string // "" if the user gives k_mod
	KMod         float64
	Values       []float64 // by the forces of the kind; Absent where an optional one is left out

	Actions  *Actions // nil for a design load of the user's
	Terms    []Term
	edge     int
	lead     string
	reversed reversal
}

// Absent stands for a load that is left out.
const Absent = -math.MaxFloat64

func readCases(in *input.Reader, ctx Context) (cases []Case) {
	for i, in := range in.Each(input.LoadTable) {
		c := Case{Name: in.TextOr(keyLoadName, fmt.Sprintf("LF %d", i+1)), Origin: in.TextOr(keyOrigin, "")}
		for _, f := range ctx.Forces {
			value := float64(Absent)
			if f.Design.Default == "" || in.Has(f.Design) {
				value = in.Number(f.Design)
			}
			c.Values = append(c.Values, value)
		}
		c.readDuration(in, ctx.ServiceClass)
		c.IsShort, c.IsAccidental = isShort(c.KMod, ctx.ServiceClass), in.Has(keySituation) && in.Choice(keySituation) == accidental
		cases = append(cases, c)
	}
	for i, f := range ctx.Forces {
		lacks := func(c Case) bool { return c.Values[i] == Absent }
		if first := slices.IndexFunc(cases, lacks); first >= 0 && slices.ContainsFunc(cases, func(c Case) bool { return !lacks(c) }) {
			in.Warn(missingForce.About(f.Design.Name), "⟨"+f.Design.Name+"⟩ fehlt im Lastfall „"+cases[first].Name+"“; dort ist ohne diese Größe gerechnet.")
		}
	}
	return cases
}

func (c *Case) readDuration(in *input.Reader, serviceClass int) {
	if in.Has(keyDuration) || !in.Has(keyKMod) {
		if value := in.Choice(keyDuration); value != "" {
			d := durationNamed(value)
			c.KMod, c.Duration = d.kMod(serviceClass), d.Text()
		}
	}
	if !in.Has(keyKMod) {
		return
	}
	given, most := in.Number(keyKMod), durationNamed("sehr kurz").kMod(serviceClass)
	switch {
	case c.Duration != "" && serviceClass != 0 && (given < c.KMod || given > c.KMod):
		in.Fail(keyKMod, fmt.Sprintf("k_mod = %s widerspricht kled = „%s“ mit k_mod = %s.",
			unit.None.Exact(given), c.Duration, unit.None.Exact(c.KMod)), "Geben Sie nur kled oder nur k_mod an.")
	case given > most:
		in.Fail(keyKMod, fmt.Sprintf("In Nutzungsklasse %d ist k_mod höchstens %s.", serviceClass, unit.None.Exact(most)),
			"Verringern Sie k_mod oder geben Sie kled an.")
	}
	c.KMod = given
}

// PutOn puts the loads, k_mod and the partial factors of the situation on a sheet. A member works out its loads itself.
func (c Case) PutOn(s *sheet.Sheet, sc Scheme, serviceClass int) {
	if c.Role == Loading || c.Role == Service {
		return
	}
	if c.Actions != nil && c.Role == Strength {
		s.Section("Bemessungswerte")
	}
	if c.Actions != nil {
		c.noteRules(s)
	}
	if sc.Along == nil {
		c.putForces(s, sc)
	}
	if c.Role != Strength {
		return
	}
	c.putKMod(s, serviceClass)
	if c.IsAccidental {
		s.RelyOn(norm.Accidental)
		s.Lookup("Außergewöhnlich, für Holz und Verbindungsmittel", "gamma_M", 1, unit.None, norm.Textbook)
		s.Given("gamma_M_V", 1)
	}
}

func (c Case) putForces(s *sheet.Sheet, sc Scheme) {
	for i, f := range sc.Forces {
		switch k, value := f.Design, c.Values[i]; {
		case value == Absent, c.Role == Reversal && i > 0:
		case c.Actions != nil:
			c.writeSum(s, sc, i)
		case sc.AtOpening && value < 0:
			s.Lookup("Betrag der Eingabe", k.Symbol, -value, k.Unit, norm.Clause{Place: "Eingabe"})
		default:
			s.Given(k.Symbol, value)
		}
	}
}

func (c Case) putKMod(s *sheet.Sheet, serviceClass int) {
	if c.Duration == "" {
		s.Lookup(keyKMod.Label, "k_mod", c.KMod, unit.None, norm.User)
		timber.WarnIfAbove(s, "k_mod", durationNamed("kurz").kMod(serviceClass), "KLED kurz in NKL "+strconv.Itoa(serviceClass))
		return
	}
	clause := norm.EC5("Tab. 3.1")
	if c.Duration == wind {
		clause = norm.NA("KLED für Wind") // the mean of two columns, which the table does not list
	}
	s.Lookup("NKL "+strconv.Itoa(serviceClass)+", KLED "+c.Duration, "k_mod", c.KMod, unit.None, clause)
}

// Covers reports whether no check can be worse under the other load case.
// Of several forces their ratio may decide, as at a hole, so they must be the same.
func (c Case) Covers(other Case) bool {
	return c.Role == Strength && other.Role == Strength && c.KMod <= other.KMod && (other.IsAccidental || !c.IsAccidental) &&
		(len(c.Values) == 1 && c.Values[0] >= other.Values[0] || slices.Equal(c.Values, other.Values))
}

// Times is a design load of the user's with all its forces multiplied.
func (c Case) Times(factor float64) Case {
	if factor == 1 {
		return c
	}
	c.Values = slices.Clone(c.Values)
	for i, value := range c.Values {
		if value != Absent {
			c.Values[i] *= factor
		}
	}
	return c
}
