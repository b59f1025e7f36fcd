package detail

import (
	"fmt"
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/norm"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/unit"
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
	keyLoadName = input.Text("last.name", "Name des Lastfalls", 100).Optional("LF 1, LF 2 …")
	keyOrigin   = input.Text("last.herkunft", "Herkunft der Last", 200).Optional("keine").Explain("Etwa „aus Pos. 3“.")
	keyDuration = input.OneOf("last.kled", "Klasse der Lasteinwirkungsdauer", durationChoices()...).Unlist().
			Explain("Darf fehlen, wenn `k_mod` angegeben ist.")
	keyKMod  = input.Number("last.k_mod", "Modifikationsbeiwert", unit.None, 0.2, 1.1).Optional("folgt aus `kled`").Unlist()
	loadKeys = []*input.Key{keyLoadName, keyOrigin, keyDuration, keyKMod}
)

// Force defines a design force of a load case.
func Force(name, label string) *input.Key {
	return input.Number(input.LoadTable+"."+name, label, unit.Force, 0, 10000).Unlist()
}

// Load is a load case.
type Load struct {
	Name     string
	IsShort  bool // of short duration, or shorter
	origin   string
	duration string // "" if the user gives k_mod
	kMod     float64
	values   []float64 // by Kind.Loads; negative where an optional one is left out
}

const absent = -1

func readLoads(in *input.Reader, keys []*input.Key, serviceClass int) []Load {
	var loads []Load
	for i, in := range in.LoadCases() {
		load := Load{Name: in.TextOr(keyLoadName, fmt.Sprintf("LF %d", i+1)), origin: in.TextOr(keyOrigin, "")}
		for _, k := range keys {
			value := float64(absent)
			if k.Default == "" || in.Has(k) {
				value = in.Number(k)
			}
			load.values = append(load.values, value)
		}
		load.readDuration(in, serviceClass)
		load.IsShort = load.kMod >= durationNamed("kurz").kMod(serviceClass)
		loads = append(loads, load)
	}
	return loads
}

func (l *Load) readDuration(in *input.Reader, serviceClass int) {
	if in.Has(keyDuration) || !in.Has(keyKMod) {
		if value := in.Choice(keyDuration); value != "" {
			d := durationNamed(value)
			l.kMod, l.duration = d.kMod(serviceClass), d.Text()
		}
	}
	if !in.Has(keyKMod) {
		return
	}
	given, most := in.Number(keyKMod), durationNamed("sehr kurz").kMod(serviceClass)
	switch {
	case l.duration != "" && serviceClass != 0 && (given < l.kMod || given > l.kMod):
		in.Fail(keyKMod, fmt.Sprintf("k_mod = %s widerspricht kled = „%s“ mit k_mod = %s.",
			unit.None.Exact(given), l.duration, unit.None.Exact(l.kMod)), "Geben Sie nur kled oder nur k_mod an.")
	case given > most:
		in.Fail(keyKMod, fmt.Sprintf("In Nutzungsklasse %d ist k_mod höchstens %s.", serviceClass, unit.None.Exact(most)),
			"Verringern Sie k_mod oder geben Sie kled an.")
	}
	l.kMod = given
}

func (l Load) putOn(s *sheet.Sheet, keys []*input.Key, serviceClass int) {
	for i, k := range keys {
		if l.values[i] != absent {
			s.Given(k.Symbol, l.values[i])
		}
	}
	if l.duration == "" {
		s.Lookup(keyKMod.Label, "k_mod", l.kMod, unit.None, norm.User)
		return
	}
	clause := norm.EC5("Tab. 3.1")
	if l.duration == wind {
		clause = norm.NA("KLED für Wind") // the mean of two columns, which the table does not list
	}
	s.Lookup(fmt.Sprintf("NKL %d, KLED %s", serviceClass, l.duration), "k_mod", l.kMod, unit.None, clause)
}

// covers reports whether no check can be worse under the other load case.
// Of several forces their ratio may decide, as at a hole, so they must be the same.
func (l Load) covers(other Load) bool {
	return l.kMod <= other.kMod && (len(l.values) == 1 && l.values[0] >= other.values[0] || slices.Equal(l.values, other.values))
}
