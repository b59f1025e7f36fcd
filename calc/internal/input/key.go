package input

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/sheet/unit"
)

// Type is the type of a key's value.
type Type int

// The types of values.
const (
	NumberType Type = iota
	CountType
	ListType // of numbers
	ChoiceType
	ChoicesType // a list of choices
	NameType    // a short text, which may go without quotes
	TextType
	FlagType
	DateType
)

// Key describes an input once, for validation, messages, the first page and the manual.
type Key struct {
	Table, Name string
	Label       string
	Symbol      string
	Type        Type
	Unit        unit.Unit
	Min, Max    float64 // for a text, Max is its length
	Choices     []Choice
	Doubt       float64 // a bare length of less than this size looks like centimetres
	Default     string  // what holds without the key; empty if it is required
	Condition   string  // when the key applies
	Help        string
	IsDigest    bool // its value stands for a content, and means nothing to a reader
	IsReference bool // its value is the number of another position
	MayBeList   bool // Reader.NumberList also takes a list of numbers
	IsRare      bool // a form shows it only on request
	Unlisted    bool // not among the inputs on the first page

	address Address
}

// Choice is one allowed value.
type Choice struct {
	Value, Label string
	Aliases      []string
}

// Text is the choice as the page prints it.
func (c Choice) Text() string { return cmp.Or(c.Label, c.Value) }

func newKey(path, label string, t Type) *Key {
	k := &Key{Name: path, Label: label, Type: t}
	if dot := strings.LastIndex(path, "."); dot >= 0 {
		k.Table, k.Name = path[:dot], path[dot+1:]
	}
	k.address = Address{Table: FoldKey(k.Table), Name: FoldKey(k.Name)}
	return k
}

// Number defines a quantity. Its name is its symbol in formulas, unless As gives another.
func Number(path, label string, u unit.Unit, least, most float64) *Key {
	k := newKey(path, label, NumberType)
	k.Symbol, k.Unit, k.Min, k.Max = k.Name, u, least, most
	return k
}

// Length defines a length in mm.
func Length(path, label string, least, most float64) *Key {
	return Number(path, label, unit.Length, least, most)
}

// Count defines a whole number from 1 up.
func Count(path, label string, most float64) *Key {
	k := Number(path, label, unit.None, 1, most)
	k.Type = CountType
	return k
}

// List defines a list of quantities.
func List(path, label string, u unit.Unit, least, most float64) *Key {
	k := Number(path, label, u, least, most)
	k.Type, k.Symbol = ListType, ""
	return k
}

// OneOf defines a choice.
func OneOf(path, label string, choices ...Choice) *Key {
	k := newKey(path, label, ChoiceType)
	k.Choices = choices
	return k
}

// SomeOf defines a list of choices.
func SomeOf(path, label string, choices ...Choice) *Key {
	k := OneOf(path, label, choices...)
	k.Type = ChoicesType
	return k
}

// Name defines a short text on one line.
func Name(path, label string) *Key {
	k := newKey(path, label, NameType)
	k.Max = 60
	return k
}

// Text defines free text of at most the given length.
func Text(path, label string, most float64) *Key {
	k := newKey(path, label, TextType)
	k.Max, k.Unlisted = most, true
	return k
}

// Digest defines what Reader.Derive notes of a content.
func Digest(path, label string) *Key {
	k := Text(path, label, 0)
	k.IsDigest = true
	return k
}

// Flag defines a yes or no.
func Flag(path, label string) *Key { return newKey(path, label, FlagType) }

// Date defines a day.
func Date(path, label string) *Key { return newKey(path, label, DateType) }

// As names the key's symbol.
func (k *Key) As(symbol string) *Key {
	k.Symbol = symbol
	return k
}

// Optional says what holds without the key.
func (k *Key) Optional(otherwise string) *Key {
	k.Default = otherwise
	return k
}

// Only says when the key applies, as in "bei form = „doppelt“".
func (k *Key) Only(condition string) *Key {
	k.Condition = condition
	return k
}

// Explain adds to the label in the manual.
func (k *Key) Explain(help string) *Key {
	k.Help = help
	return k
}

// DoubtBelow asks back if a bare length is smaller.
func (k *Key) DoubtBelow(mm float64) *Key {
	k.Doubt = mm
	return k
}

// Refers marks a key that names another position.
func (k *Key) Refers() *Key {
	k.IsReference = true
	return k
}

// Rare marks a key that few inputs need.
func (k *Key) Rare() *Key {
	k.IsRare = true
	return k
}

// Unlist keeps the key out of the first page's inputs, since it is printed elsewhere.
func (k *Key) Unlist() *Key {
	k.Unlisted = true
	return k
}

// Address is where the key stands, in the table of this index if that repeats.
func (k *Key) Address(index int) Address { return Address{k.address.Table, index, k.address.Name} }

// FieldName is Path with the number of a table that repeats, as in "last.1.V_d".
func (k *Key) FieldName(index int) string { return FieldName(k.Path(), index) }

// FieldName is that of a key's path.
func FieldName(path string, index int) string {
	if table, name, ok := strings.Cut(path, "."); ok && Repeats(table) {
		return table + "." + strconv.Itoa(index+1) + "." + name
	}
	return path
}

// SplitFieldName is the reverse of FieldName. It takes "last.2" apart too.
func SplitFieldName(name string) (path string, index int) {
	parts := strings.Split(name, ".")
	if len(parts) > 1 && Repeats(parts[0]) {
		if number, err := strconv.Atoi(parts[1]); err == nil && number > 0 {
			return strings.Join(slices.Delete(parts, 1, 2), "."), number - 1
		}
	}
	return name, 0
}

// Path is the key with its table, as a table's header names it.
func (k *Key) Path() string { return Join(k.Table, k.Name) }

func (k *Key) choiceValues() []string {
	values := make([]string, len(k.Choices))
	for i, choice := range k.Choices {
		values[i] = choice.Value
	}
	return values
}

// Expects describes the values that the key takes.
func (k *Key) Expects() string {
	span := unit.None.Exact(k.Min) + " bis " + k.Unit.Exact(k.Max)
	switch {
	case k.MayBeList && k.Type == ChoiceType:
		return strings.Join(k.choiceValues(), ", ") + " oder Liste, je " + span
	case k.MayBeList:
		return "Zahl oder Liste, je " + span
	}
	switch k.Type {
	case NumberType:
		return span
	case CountType:
		return "ganze Zahl, " + span
	case ListType:
		return "Liste, je " + span
	case ChoiceType:
		return strings.Join(k.choiceValues(), ", ")
	case ChoicesType:
		return "Liste aus " + strings.Join(k.choiceValues(), ", ")
	case FlagType:
		return "true oder false"
	case DateType:
		return "Datum wie 20.12.2026 oder 2026-12-20"
	}
	return "Text bis " + unit.None.Exact(k.Max) + " Zeichen"
}

// Header is a table's header as the user writes it.
func Header(table string) string {
	if Repeats(table) {
		return "[[" + table + "]]"
	}
	return "[" + table + "]"
}
