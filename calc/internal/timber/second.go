package timber

import (
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/timber/material"
)

// SecondClass defines the key for the strength class of a detail's second member.
func SecondClass(table, label, otherwise string) *input.Key {
	return input.Name(table+".klasse", label).Optional(otherwise).Explain("Eine Klasse aus `holznachweis katalog holz`.")
}

// Second is the timber of a detail's second member: the first one's, or a class of its own.
type Second struct {
	Timber          material.Type
	class           *material.Class // nil for the first member's
	role, subscript string
}

// ReadSecond reads the second member's class. role names the member, as in "Pfette", and subscript marks its symbols, as in "P".
func (b *Basis) ReadSecond(in *input.Reader, k *input.Key, role, subscript string) Second {
	second := Second{Timber: b.Timber, role: role, subscript: subscript}
	names := material.ClassNames()
	if !in.Has(k) {
		in.Offer(k, names)
		return second
	}
	name := in.Text(k, names...)
	i := slices.Index(names, name)
	switch {
	case i >= 0:
		second.class = &material.Classes()[i]
		second.Timber = second.class.Type
	case name != "" && name != b.Class:
		in.Fail(k, "Die Festigkeitsklasse "+input.Quote(name)+" ist nicht bekannt.", input.Suggest(name, names)+"Alle Klassen zeigt „holznachweis katalog holz“.")
	}
	return second
}

// Strength puts the design value of a strength such as "f_c_90" on the sheet, and gives a view in which its symbol means this timber's.
func (m Second) Strength(s *sheet.Sheet, symbol string) *sheet.Sheet {
	if m.class != nil {
		k := valueKey(symbol + "_k")
		mark := "_" + m.subscript
		s = s.With(sheet.Aliases{k.Symbol: symbol + mark + "_k", symbol + "_d": symbol + mark + "_d"})
		s.Material(m.role + " aus " + m.Timber.Label() + " " + m.class.Name)
		s.Offer(sheet.Property{
			Label: k.Label + ", " + m.role, Symbol: k.Symbol, Value: m.class.Number(k.Name), Unit: k.Unit, Origin: norm.Clause{Source: m.class.Source, Place: m.class.Name},
		})
	}
	Strength(s, symbol)
	return s
}

// IsOwn reports whether it is a class of its own.
func (m Second) IsOwn() bool { return m.class != nil }
