package input

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"holznachweis/calc/internal/unit"
)

// Reader reads a Document by its Keys. A faulty number reads as NaN and a
// faulty choice as "", so that reading goes on and no follow-up fault fires:
// every comparison with NaN is false.
type Reader struct {
	*reading
	index int // of the load case
}

type reading struct {
	doc       *Document
	positions map[Address]int // in doc.Entries
	read      []bool
	faults    []Fault
	missing   []missingKey
	undecided bool // a choice is faulty, so it is unknown which keys apply
	settings  []Setting
}

type missingKey struct {
	key   *Key
	index int
}

// Setting is a value that was read, or a default that holds.
type Setting struct {
	Key     *Key
	Index   int
	Number  float64
	Display string // for the page
	TOML    string // empty for a default
}

// NewReader starts reading a document.
func NewReader(doc *Document) *Reader {
	r := &reading{
		doc: doc, positions: make(map[Address]int, len(doc.Entries)),
		read: make([]bool, len(doc.Entries)), faults: slices.Clone(doc.Faults),
	}
	for i, entry := range doc.Entries {
		r.positions[entry.Address] = i
	}
	return &Reader{reading: r}
}

// LoadCases gives a reader for each load case.
func (r *Reader) LoadCases() []*Reader {
	count := 1
	for _, table := range r.doc.Tables {
		count = max(count, table.Index+1)
	}
	cases := make([]*Reader, count)
	for i := range cases {
		cases[i] = &Reader{r.reading, i}
	}
	return cases
}

// Settings lists what has been read, in that order.
func (r *Reader) Settings() []Setting { return r.settings }

func (r *Reader) find(k *Key) (int, bool) {
	address := k.address
	address.Index = r.index
	i, ok := r.positions[address]
	return i, ok
}

// Has reports whether the key is given.
func (r *Reader) Has(k *Key) bool {
	_, ok := r.find(k)
	return ok
}

// HasTable reports whether a table or one below it is given.
func (r *Reader) HasTable(name string) bool {
	return slices.ContainsFunc(r.doc.Tables, func(t Table) bool { return within(t.Name, name) }) ||
		slices.ContainsFunc(r.doc.Entries, func(e Entry) bool { return within(e.Table, name) })
}

func within(table, parent string) bool {
	rest, ok := strings.CutPrefix(table, parent)
	return ok && (rest == "" || rest[0] == '.')
}

// Place is where a key stands, or else where it should.
func (r *Reader) Place(k *Key) Place {
	if i, ok := r.find(k); ok {
		return r.doc.Entries[i].Place
	}
	for _, table := range r.doc.Tables {
		if table.Name == k.address.Table && table.Index == r.index {
			return table.Place
		}
	}
	return r.doc.Start
}

// Fail reports a fault at a key.
func (r *Reader) Fail(k *Key, text, remedy string) {
	if i, ok := r.find(k); ok {
		r.read[i] = true
	}
	r.report(r.Place(k), k.Path(), text, remedy)
}

func (r *Reader) report(at Place, key, text, remedy string) {
	r.faults = append(r.faults, Fault{File: r.doc.File, Place: at, Key: key, Text: text, Remedy: remedy})
}

// HasFaults reports whether a value read so far was faulty or missing.
func (r *Reader) HasFaults() bool { return len(r.faults)+len(r.missing) > 0 }

// DoubtIfBare asks whether centimetres were meant, unless the length carries its unit.
// It is for a length that is suspicious beside another, and reports whether it asked.
func (r *Reader) DoubtIfBare(k *Key) bool {
	i, _ := r.find(k)
	items, _ := r.doc.Entries[i].Value.items()
	var confirmed []string
	for _, item := range items {
		number, hasUnit, _ := parseQuantity(item, k.Unit)
		if !hasUnit {
			p := doubt(number)
			r.Fail(k, p.text, p.remedy)
			return true
		}
		confirmed = append(confirmed, withMillimetres(number))
	}
	// Keep the unit, or the value would be doubted when it is read back.
	setting := &r.settings[slices.IndexFunc(r.settings, func(s Setting) bool { return s.Key == k })]
	if setting.TOML = strings.Join(confirmed, ", "); k.Type == ListType {
		setting.TOML = "[" + setting.TOML + "]"
	}
	return false
}

// Undecided says that a fault leaves open which of the remaining keys apply.
func (r *Reader) Undecided() { r.undecided = true }

// take reads a required key with convert, and reports whether that worked.
func (r *Reader) take(k *Key, convert func(Value) (Setting, *problem)) bool {
	i, ok := r.find(k)
	if !ok {
		r.missing = append(r.missing, missingKey{k, r.index})
		return false
	}
	r.read[i] = true
	value := r.doc.Entries[i].Value
	if value.Form == Broken {
		return false
	}
	setting, p := convert(value)
	if value.Form == Array && k.Type != ListType && k.Type != ChoicesType {
		p = &problem{"Hier steht eine Liste, gebraucht wird ein einzelner Wert.", "Zulässig: " + k.Expects() + "."}
	}
	if p != nil {
		r.Fail(k, p.text, p.remedy)
		return false
	}
	setting.Key, setting.Index = k, r.index
	r.settings = append(r.settings, setting)
	return true
}

func (r *Reader) assume(k *Key, number float64, display string) {
	r.settings = append(r.settings, Setting{Key: k, Index: r.index, Number: number, Display: display})
}

// Number reads a required quantity.
func (r *Reader) Number(k *Key) float64 {
	result := math.NaN()
	r.take(k, func(v Value) (Setting, *problem) {
		number, p := k.number(v)
		if p == nil {
			result = number
		}
		return Setting{Number: number, Display: k.Unit.Exact(number), TOML: k.numberTOML(number)}, p
	})
	return result
}

// numberTOML writes a number so that it reads back without a question.
func (k *Key) numberTOML(number float64) string {
	text := unit.Shortest(number)
	if k.Unit == unit.Length && threeDecimals.MatchString(text) || number > 0 && number < k.Doubt {
		return withMillimetres(number)
	}
	return text
}

func withMillimetres(number float64) string {
	text := unit.Shortest(number)
	if threeDecimals.MatchString(text) {
		text += "0"
	}
	return `"` + text + ` mm"`
}

// NumberOr reads an optional quantity.
func (r *Reader) NumberOr(k *Key, otherwise float64) float64 {
	if r.Has(k) {
		return r.Number(k)
	}
	r.assume(k, otherwise, k.Unit.Exact(otherwise))
	return otherwise
}

// items gives the values of a list. A single value is a list of one, and a cell separates with ";" or "/".
func (v Value) items() ([]Value, *problem) {
	items := v.Items
	if v.Form != Array {
		text := v.Text
		if inner, bracketed := strings.CutPrefix(text, "["); bracketed {
			text = strings.ReplaceAll(strings.TrimSuffix(inner, "]"), ", ", ";")
		}
		for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ';' || r == '/' }) {
			items = append(items, Value{Form: v.Form, Text: part})
		}
	}
	if len(items) == 0 || len(items) > MaxListItems {
		return nil, &problem{fmt.Sprintf("Die Liste hat %d Werte.", len(items)),
			fmt.Sprintf("Geben Sie mindestens einen und höchstens %d an.", MaxListItems)}
	}
	return items, nil
}

// MaxListItems limits the length of a list.
const MaxListItems = 30

// takeList reads a list, each item with convert.
func (r *Reader) takeList(k *Key, convert func(Value) (Setting, *problem)) bool {
	return r.take(k, func(v Value) (Setting, *problem) {
		items, p := v.items()
		var display, source []string
		for _, item := range items {
			setting, p := convert(item)
			if p != nil {
				return Setting{}, p
			}
			display, source = append(display, setting.Display), append(source, setting.TOML)
		}
		return Setting{Display: k.Unit.After(strings.Join(display, "; ")), TOML: "[" + strings.Join(source, ", ") + "]"}, p
	})
}

// Numbers reads a required list of quantities. It is nil if the list is faulty.
func (r *Reader) Numbers(k *Key) []float64 {
	var numbers []float64
	if !r.takeList(k, func(v Value) (Setting, *problem) {
		number, p := k.number(v)
		numbers = append(numbers, number)
		return Setting{Display: unit.None.Exact(number), TOML: k.numberTOML(number)}, p
	}) {
		return nil
	}
	return numbers
}

func (k *Key) choice(v Value) (Choice, *problem) {
	word := Fold(v.Text)
	if number, hasUnit, p := parseQuantity(v, unit.None); p == nil && !hasUnit {
		word = unit.Shortest(number) // a spreadsheet writes 1 as "1,00" too
	}
	for _, choice := range k.Choices {
		if Fold(choice.Value) == word || slices.ContainsFunc(choice.Aliases, func(alias string) bool { return Fold(alias) == word }) {
			return choice, nil
		}
	}
	return Choice{}, &problem{Quote(v.Text) + " ist hier nicht vorgesehen.",
		Suggest(v.Text, k.choiceValues()) + "Zulässig: " + k.Expects() + "."}
}

func (c Choice) setting() Setting {
	setting := Setting{Display: c.Text(), TOML: quoteTOML(c.Value)}
	if len(c.Value) == 1 && plainDigits.MatchString(c.Value) {
		setting.TOML = c.Value
	}
	return setting
}

// Choice reads a required choice and gives its Value.
func (r *Reader) Choice(k *Key) string {
	var choice Choice
	if !r.take(k, func(v Value) (_ Setting, p *problem) {
		choice, p = k.choice(v)
		return choice.setting(), p
	}) {
		r.undecided = true
	}
	return choice.Value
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
	if !r.takeList(k, func(v Value) (Setting, *problem) {
		choice, p := k.choice(v)
		values = append(values, choice.Value)
		return choice.setting(), p
	}) {
		r.undecided = true
	}
	return values
}

// Text reads a required text. known are spellings to which an equal one is normalised.
func (r *Reader) Text(k *Key, known ...string) string {
	var text string
	if !r.take(k, func(v Value) (Setting, *problem) {
		if length := utf8.RuneCountInString(v.Text); length > int(k.Max) {
			return Setting{}, &problem{fmt.Sprintf("Der Text hat %d Zeichen.", length), "Zulässig: " + k.Expects() + "."}
		}
		if text = Clean(v.Text); k.Max <= longestLine {
			text = strings.Join(strings.Fields(text), " ")
		}
		switch {
		case v.Form == Bare && k.Type == TextType && !plainDigits.MatchString(text):
			return Setting{}, &problem{"Der Text steht nicht in Anführungszeichen.", "Schreiben Sie " + k.Name + " = " + quoteTOML(excerpt(text, 60))}
		case text == "" && k.Default == "":
			return Setting{}, &problem{"Der Text ist leer.", "Tragen Sie ein: " + k.Label + "."}
		}
		word := Fold(text)
		if i := slices.IndexFunc(known, func(name string) bool { return Fold(name) == word }); i >= 0 {
			text = known[i]
		}
		return Setting{Display: text, TOML: quoteTOML(text)}, nil
	}) {
		return ""
	}
	return text
}

// longestLine is the length up to which a text is one line, without breaks of its own.
const longestLine = 200

// TextOr reads an optional text.
func (r *Reader) TextOr(k *Key, otherwise string) string {
	if r.Has(k) {
		if text := r.Text(k); text != "" {
			return text
		}
	}
	return otherwise
}

// Flag reads an optional yes or no, whose default is no.
func (r *Reader) Flag(k *Key) bool {
	if !r.Has(k) {
		r.assume(k, 0, "nein")
		return false
	}
	var set bool
	r.take(k, func(v Value) (Setting, *problem) {
		switch Fold(v.Text) {
		case "true", "wahr", "ja", "yes", "1":
			set = true
			return Setting{Display: "ja", TOML: "true"}, nil
		case "false", "falsch", "nein", "no", "0":
			return Setting{Display: "nein", TOML: "false"}, nil
		}
		return Setting{}, &problem{Quote(v.Text) + " ist weder ja noch nein.", "Schreiben Sie true oder false."}
	})
	return set
}

// Date reads an optional day.
func (r *Reader) Date(k *Key, otherwise time.Time) time.Time {
	if !r.Has(k) {
		return otherwise
	}
	var day time.Time
	r.take(k, func(v Value) (Setting, *problem) {
		for _, layout := range []string{"2006-1-2", "2.1.2006", "2. 1. 2006", "2006-01-02T15:04:05", time.DateTime, time.RFC3339} {
			if t, err := time.Parse(layout, Clean(v.Text)); err == nil && t.Year() >= 1900 {
				day = time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)
				return Setting{TOML: day.Format(time.DateOnly)}, nil
			}
		}
		return Setting{}, &problem{Quote(v.Text) + " ist kein eindeutiges, gültiges Datum.", "Zulässig: " + k.Expects() + "."}
	})
	return day
}
