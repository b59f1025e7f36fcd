package input

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"holznachweis/calc/internal/sheet/unit"
)

// Number reads a required quantity.
func (r *Reader) Number(k *Key) float64 {
	result := math.NaN()
	r.take(k, func(v Value) (Setting, *Problem) {
		setting, p := r.quantity(k, v)
		if p == nil {
			result = setting.Number
		}
		return setting, p
	})
	return result
}

func (r *Reader) quantity(k *Key, v Value) (Setting, *Problem) {
	number, p := k.number(v)
	if p != nil {
		if signed, _, _ := parseQuantity(v, k.Unit); signed < 0 && k.Min >= 0 {
			p = cmp.Or(r.reversals[k], p)
		}
		return Setting{}, p
	}
	if r.isQuiet {
		return Setting{Number: number}, nil
	}
	r.warnIfUnitAbove(k, v)
	return Setting{Number: number, Display: k.Unit.Exact(number), TOML: k.numberTOML(number), source: r.warnIfThousands(k, v, number)}, nil
}

// numberTOML writes a number so that it reads back without a question.
func (k *Key) numberTOML(number float64) string {
	text := unit.Shortest(number)
	if k.Unit == unit.Length && threeDecimals.MatchString(text) || k.isDoubtful(number) {
		return withMillimetres(number)
	}
	return text
}

func withMillimetres(number float64) string { return `"` + unmistakable(number) + ` mm"` }

// NumberOr reads an optional quantity.
func (r *Reader) NumberOr(k *Key, otherwise float64) float64 {
	if r.Has(k) {
		return r.Number(k)
	}
	display := ""
	if !r.isQuiet {
		display = k.Unit.Exact(otherwise)
	}
	r.assume(k, otherwise, display)
	return otherwise
}

// DoubtIfBare asks whether centimetres were meant, unless the length carries its unit.
// It is for a length that is suspicious beside another, and reports whether it asked.
func (r *Reader) DoubtIfBare(k *Key) bool {
	i, _ := r.find(k)
	items, _ := k.items(r.doc.Entries[i].Value)
	var confirmed []string
	for _, item := range items {
		number, hasUnit, _ := parseQuantity(item, k.Unit)
		if !hasUnit {
			p := k.doubt(number)
			r.Fail(k, p.Text, p.Remedy)
			return true
		}
		confirmed = append(confirmed, withMillimetres(number))
	}
	// Keep the unit, or the value would be doubted when it is read back.
	setting := &r.settings[slices.IndexFunc(r.settings, func(s Setting) bool { return s.Key == k })]
	setting.TOML, setting.source = k.listed(confirmed), ""
	return false
}

// takeList reads a list, each item with convert. A key of one number spells a list of one as that number.
func (r *Reader) takeList(k *Key, convert func(Value) (Setting, *Problem)) bool {
	return r.takeAny(k, func(v Value) (Setting, *Problem) {
		items, p := k.items(v)
		p = cmp.Or(p, k.unclearList(v, items))
		if p != nil {
			return Setting{}, p
		}
		var list Setting
		var display, fixed, source []string
		for i, item := range items {
			setting, p := convert(item)
			if p != nil {
				return Setting{}, k.inList(p, items, i)
			}
			if k.Type == NumberType && len(items) == 1 {
				list.Number = setting.Number
			}
			display = append(display, setting.Display)
			fixed = append(fixed, setting.TOML)
			source = append(source, cmp.Or(setting.source, setting.TOML))
		}
		list.Display = k.Unit.After(strings.Join(display, "; "))
		list.TOML = k.listed(fixed)
		if k.takesNumbers() {
			list.source = cmp.Or(r.warnIfDecimalComma(k, v), k.listed(source))
		}
		return list, nil
	})
}

// Numbers reads a required list of quantities. It is nil if the list is faulty.
func (r *Reader) Numbers(k *Key) []float64 {
	var numbers []float64
	if !r.takeList(k, func(v Value) (Setting, *Problem) {
		setting, p := r.quantity(k, v)
		numbers = append(numbers, setting.Number)
		setting.Display = unit.None.Exact(setting.Number)
		return setting, p
	}) {
		return nil
	}
	return numbers
}

func (k *Key) choice(v Value) (Choice, *Problem) {
	if i := slices.IndexFunc(k.Choices, func(c Choice) bool { return c.Value == v.Text }); i >= 0 {
		return k.Choices[i], nil
	}
	word := Fold(v.Text)
	if number, hasUnit, p := parseQuantity(v, unit.None); p == nil && !hasUnit {
		word = unit.Shortest(number) // a spreadsheet writes 1 as "1,00" too
	}
	for _, choice := range k.Choices {
		if Fold(choice.Value) == word || slices.ContainsFunc(choice.Aliases, func(alias string) bool { return Fold(alias) == word }) {
			return choice, nil
		}
	}
	return Choice{}, &Problem{Quote(v.Text) + " ist hier nicht vorgesehen.",
		Suggest(v.Text, k.choiceValues()) + "Zulässig: " + k.Expects() + "."}
}

func (c Choice) setting() Setting {
	setting := Setting{Display: c.Text(), TOML: QuoteTOML(c.Value)}
	if len(c.Value) == 1 && plainDigits.MatchString(c.Value) {
		setting.TOML = c.Value
	}
	return setting
}

// Choice reads a required choice and gives its Value.
func (r *Reader) Choice(k *Key) string {
	var choice Choice
	if !r.take(k, func(v Value) (_ Setting, p *Problem) {
		choice, p = k.choice(v)
		if r.isQuiet {
			return Setting{}, p
		}
		return choice.setting(), p
	}) {
		r.undecided = true
	}
	return choice.Value
}

// ChoiceAmong is Choice where only some values are possible. A form offers those, and remedy names them if the key
// is missing or no choice at all. The caller refuses the other choices.
func (r *Reader) ChoiceAmong(k *Key, possible []string, remedy string) string {
	if r.survey != nil {
		r.survey.Possible[k.Address(r.index)] = possible
	}
	if !r.Has(k) {
		r.Lacks(k, "Die Angabe fehlt: "+k.Label+".", remedy)
		r.Undecided()
		return ""
	}
	known := len(r.faults)
	value := r.Choice(k)
	if len(r.faults) > known {
		r.faults[known].Remedy = remedy
	}
	return value
}

// ChoiceOr reads an optional choice, whose default is the first.
func (r *Reader) ChoiceOr(k *Key) string {
	if r.Has(k) {
		return r.Choice(k)
	}
	r.assume(k, 0, k.Choices[0].Text())
	return k.Choices[0].Value
}

// Choices reads an optional list of choices, whose default is all.
func (r *Reader) Choices(k *Key) []string {
	if !r.Has(k) {
		return k.choiceValues()
	}
	var values []string
	if !r.takeList(k, func(v Value) (Setting, *Problem) {
		choice, p := k.choice(v)
		values = append(values, choice.Value)
		return choice.setting(), p
	}) {
		r.undecided = true
	}
	return values
}

// NumberIfGiven reads an optional number whose absence the first page does not list as a default.
func (r *Reader) NumberIfGiven(k *Key, otherwise float64) float64 {
	if r.Has(k) {
		return r.Number(k)
	}
	return otherwise
}

// Offer tells a form the usual values of a text.
func (r *Reader) Offer(k *Key, known []string) {
	if r.survey != nil {
		r.survey.Known[k] = known
	}
}

// Text reads a required text. known are spellings to which an equal one is normalised.
func (r *Reader) Text(k *Key, known ...string) string {
	r.Offer(k, known)
	var text string
	if !r.take(k, func(v Value) (Setting, *Problem) {
		if slices.Contains(known, v.Text) {
			text = v.Text
			if r.isQuiet {
				return Setting{}, nil
			}
			return Setting{Display: text, TOML: QuoteTOML(text)}, nil
		}
		if length := utf8.RuneCountInString(v.Text); length > int(k.Max) {
			return Setting{}, &Problem{fmt.Sprintf("Der Text hat %d Zeichen.", length), "Zulässig: " + k.Expects() + "."}
		}
		text = Clean(v.Text)
		if k.Max <= LongestLine {
			text = strings.Join(strings.Fields(text), " ")
		}
		switch {
		case v.Form == Bare && k.Type == TextType && !plainDigits.MatchString(text):
			return Setting{}, &Problem{"Der Text steht nicht in Anführungszeichen.", "Schreiben Sie " + k.Name + " = " + QuoteTOML(Excerpt(text, 60))}
		case text == "" && k.Default == "":
			return Setting{}, &Problem{"Der Text ist leer.", "Tragen Sie ein: " + k.Label + "."}
		}
		word := Fold(text)
		if i := slices.IndexFunc(known, func(name string) bool { return Fold(name) == word }); i >= 0 {
			text = known[i]
		}
		return Setting{Display: text, TOML: QuoteTOML(text), source: r.warnIfBrokenPath(k, v, text)}, nil
	}) {
		return ""
	}
	return text
}

// LongestLine is the length up to which a text is one line, without breaks of its own.
const LongestLine = 200

// TextOr reads an optional text.
func (r *Reader) TextOr(k *Key, otherwise string) string {
	if r.Has(k) {
		if text := r.Text(k); text != "" {
			return text
		}
	}
	return otherwise
}

// Flag reads an optional yes or no.
func (r *Reader) Flag(k *Key) bool {
	switch {
	case r.Has(k):
	case k.Default == "true":
		r.assume(k, 0, "ja")
		return true
	default:
		r.assume(k, 0, "nein")
		return false
	}
	var set bool
	r.take(k, func(v Value) (Setting, *Problem) {
		var ok bool
		set, ok = truth(v.Text)
		switch {
		case set:
			return Setting{Display: "ja", TOML: "true"}, nil
		case ok:
			return Setting{Display: "nein", TOML: "false"}, nil
		}
		return Setting{}, &Problem{Quote(v.Text) + " ist weder ja noch nein.", "Schreiben Sie true oder false."}
	})
	return set
}

func truth(text string) (set, ok bool) {
	switch Fold(text) {
	case "true", "wahr", "ja", "yes", "1":
		return true, true
	case "false", "falsch", "nein", "no", "0":
		return false, true
	}
	return false, false
}

// Date reads an optional day.
func (r *Reader) Date(k *Key, otherwise time.Time) time.Time {
	if !r.Has(k) {
		return otherwise
	}
	var day time.Time
	r.take(k, func(v Value) (Setting, *Problem) {
		for _, layout := range []string{"2006-1-2", "2.1.2006", "2. 1. 2006", "2006-01-02T15:04:05", time.DateTime, time.RFC3339} {
			if t, err := time.Parse(layout, Clean(v.Text)); err == nil && t.Year() >= 1900 {
				day = time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)
				return Setting{TOML: day.Format(time.DateOnly)}, nil
			}
		}
		return Setting{}, &Problem{Quote(v.Text) + " ist kein eindeutiges, gültiges Datum.", "Zulässig: " + k.Expects() + "."}
	})
	return day
}
