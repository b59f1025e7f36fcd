// Package load reads the load cases of a position.
package load

import (
	"fmt"
	"math"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// duration is a load-duration class with its k_mod (EC5, Tab. 3.1).
type duration struct {
	input.Choice
	sheltered, exposed float64 // service classes 1 and 2; 3
}

const wind = "kurz/sehr kurz"

var durations = []duration{
	{input.Choice{Value: "staendig", Label: "ständig"}, 0.6, 0.5},
	{input.Choice{Value: "lang"}, 0.7, 0.55},
	{input.Choice{Value: "mittel"}, 0.8, 0.65},
	{input.Choice{Value: "kurz"}, 0.9, 0.7},
	{input.Choice{Value: wind, Aliases: []string{"wind"}}, 1.0, 0.8},
	{input.Choice{Value: "sehr kurz"}, 1.1, 0.9},
}

func durationNamed(value string) duration {
	return durations[slices.IndexFunc(durations, func(d duration) bool { return d.Value == value })]
}

func (d duration) kMod(serviceClass int) float64 {
	if serviceClass == 3 {
		return d.exposed
	}
	return d.sheltered
}

func durationChoices() (choices []input.Choice) {
	for _, d := range durations {
		choices = append(choices, d.Choice)
	}
	return choices
}

var (
	keyLoadName = input.Text("last.name", "Lastfall", 100).Optional("LF 1, LF 2 …")
	keyOrigin   = input.Text("last.herkunft", "Herkunft", 200).Optional("keine").Explain("Etwa „aus Pos. 3“.")
	keyDuration = input.OneOf("last.kled", "Lasteinwirkungsdauer", durationChoices()...).Unlist().
			Explain("Darf fehlen, wenn `k_mod` angegeben ist.")
	keyKMod = input.Number("last.k_mod", "Modifikationsbeiwert", unit.None, 0.2, 1.1).Optional("folgt aus `kled`").Unlist().Rare()

	// Keys are the keys that every load case has.
	Keys = []*input.Key{keyLoadName, keyOrigin, keyDuration, keyKMod}
)

// Force defines a design force of a load case.
func Force(name, label string) *input.Key {
	return input.Number(input.LoadTable+"."+name, label, unit.Force, 0, 10000).Unlist()
}

// Case is a load case.
type Case struct {
	Name     string
	IsShort  bool // of short duration, or shorter
	Origin   string
	Duration string // "" if the user gives k_mod
	KMod     float64
	Values   []float64 // by the keys of the kind; Absent where an optional one is left out
}

// Absent stands for a load that is left out.
const Absent = -math.MaxFloat64

// Read reads all load cases. keys are the design loads of the kind.
func Read(in *input.Reader, keys []*input.Key, serviceClass int) []Case {
	var loads []Case
	for i, in := range in.LoadCases() {
		load := Case{Name: in.TextOr(keyLoadName, fmt.Sprintf("LF %d", i+1)), Origin: in.TextOr(keyOrigin, "")}
		for _, k := range keys {
			value := float64(Absent)
			if k.Default == "" || in.Has(k) {
				value = in.Number(k)
			}
			load.Values = append(load.Values, value)
		}
		load.readDuration(in, serviceClass)
		load.IsShort = load.KMod >= durationNamed("kurz").kMod(serviceClass)
		loads = append(loads, load)
	}
	return loads
}

func (l *Case) readDuration(in *input.Reader, serviceClass int) {
	if in.Has(keyDuration) || !in.Has(keyKMod) {
		if value := in.Choice(keyDuration); value != "" {
			d := durationNamed(value)
			l.KMod, l.Duration = d.kMod(serviceClass), d.Text()
		}
	}
	if !in.Has(keyKMod) {
		return
	}
	given, most := in.Number(keyKMod), durationNamed("sehr kurz").kMod(serviceClass)
	switch {
	case l.Duration != "" && serviceClass != 0 && (given < l.KMod || given > l.KMod):
		in.Fail(keyKMod, fmt.Sprintf("k_mod = %s widerspricht kled = „%s“ mit k_mod = %s.",
			unit.None.Exact(given), l.Duration, unit.None.Exact(l.KMod)), "Geben Sie nur kled oder nur k_mod an.")
	case given > most:
		in.Fail(keyKMod, fmt.Sprintf("In Nutzungsklasse %d ist k_mod höchstens %s.", serviceClass, unit.None.Exact(most)),
			"Verringern Sie k_mod oder geben Sie kled an.")
	}
	l.KMod = given
}

// PutOn puts the loads and k_mod on a sheet.
func (l Case) PutOn(s *sheet.Sheet, keys []*input.Key, serviceClass int) {
	for i, k := range keys {
		if l.Values[i] != Absent {
			s.Given(k.Symbol, l.Values[i])
		}
	}
	if l.Duration == "" {
		s.Lookup(keyKMod.Label, "k_mod", l.KMod, unit.None, norm.User)
		return
	}
	clause := norm.EC5("Tab. 3.1")
	if l.Duration == wind {
		clause = norm.NA("KLED für Wind") // the mean of two columns, which the table does not list
	}
	s.Lookup(fmt.Sprintf("NKL %d, KLED %s", serviceClass, l.Duration), "k_mod", l.KMod, unit.None, clause)
}

// Covers reports whether no check can be worse under the other load case.
// Of several forces their ratio may decide, as at a hole, so they must be the same.
func (l Case) Covers(other Case) bool {
	return l.KMod <= other.KMod && (len(l.Values) == 1 && l.Values[0] >= other.Values[0] || slices.Equal(l.Values, other.Values))
}

// Times is the load case with all its loads multiplied.
func (l Case) Times(factor float64) Case {
	if factor == 1 {
		return l
	}
	l.Values = slices.Clone(l.Values)
	for i, value := range l.Values {
		if value != Absent {
			l.Values[i] *= factor
		}
	}
	return l
}
