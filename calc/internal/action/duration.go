package action

import (
	"strconv"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
)

// Duration is a load-duration class. A larger value is a shorter duration.
type Duration int

// The classes of EC5, Tab. 3.1, and the annex's class for wind.
const (
	Lasting Duration = iota
	Long
	Medium
	Short
	Gust
	Instant
)

var durations = [...]struct {
	input.Choice
	sheltered, exposed float64 // k_mod in service classes 1 and 2, and in 3
}{
	Lasting: {input.Choice{Value: "staendig", Label: "ständig"}, 0.6, 0.5},
	Long:    {input.Choice{Value: "lang"}, 0.7, 0.55},
	Medium:  {input.Choice{Value: "mittel"}, 0.8, 0.65},
	Short:   {input.Choice{Value: "kurz"}, 0.9, 0.7},
	Gust:    {input.Choice{Value: "kurz/sehr kurz", Aliases: []string{"wind"}}, 1.0, 0.8},
	Instant: {input.Choice{Value: "sehr kurz"}, 1.1, 0.9},
}

// KMod is the modification factor in a service class.
func (d Duration) KMod(serviceClass int) float64 {
	if serviceClass == 3 {
		return durations[d].exposed
	}
	return durations[d].sheltered
}

func (d Duration) String() string { return durations[d].Text() }

// PutKMod puts the modification factor on a sheet.
func (d Duration) PutKMod(s *sheet.Sheet, serviceClass int) {
	clause := norm.EC5("Tab. 3.1")
	if d == Gust {
		clause = norm.NA("KLED für Wind") // the mean of two columns, which the table does not list
	}
	s.Lookup("NKL "+strconv.Itoa(serviceClass)+", KLED "+d.String(), "k_mod", d.KMod(serviceClass), unit.None, clause)
}

// DurationKey defines a key that names a duration.
func DurationKey(path string) *input.Key {
	var choices []input.Choice
	for _, d := range durations {
		choices = append(choices, d.Choice)
	}
	return input.OneOf(path, "Lasteinwirkungsdauer", choices...).Unlist()
}

// ReadDuration reads such a key, and reports whether it is sound.
func ReadDuration(in *input.Reader, k *input.Key) (Duration, bool) {
	name := in.Choice(k)
	for i, d := range durations {
		if d.Value == name {
			return Duration(i), true
		}
	}
	return Lasting, false
}

// LastingShare is the part of a compression, permanent or quasi-permanent, beyond which a member creeps under all of it.
const LastingShare = 0.7
