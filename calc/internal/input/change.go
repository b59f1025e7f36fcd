package input

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Change is an edit of a document, as a proposal makes it.
type Change struct {
	isUnset bool
	key     *Key // nil if a table is emptied
	index   int
	form    Form
	text    string   // the value, or the name of the table to empty
	items   *[]Value // of a list; a pointer keeps small what a search copies for each probe
}

// Set gives a key a number.
func Set(k *Key, number float64) Change {
	return Change{key: k, form: Bare, text: k.numberText(number)}
}

// At makes the change in one entry of a table that repeats.
func (c Change) At(index int) Change {
	c.index = index
	return c
}

// SetList gives a key a list of numbers.
func SetList(k *Key, numbers []float64) Change {
	items := make([]Value, len(numbers))
	for i, number := range numbers {
		items[i] = Set(k, number).value()
	}
	return Change{key: k, form: Array, items: &items}
}

func (k *Key) numberText(number float64) string {
	if number == math.Trunc(number) && k.Doubt <= number && number < 1e9 { // most of what a search tries
		return strconv.Itoa(int(number))
	}
	return strings.Trim(k.numberTOML(shedNoise(number)), `"`)
}

// SetText gives a key a text or a choice.
func SetText(k *Key, text string) Change { return Change{key: k, form: Quoted, text: text} }

// Unset takes a key out.
func Unset(k *Key) Change { return Change{key: k, isUnset: true} }

// Clear removes all keys of a table.
func Clear(table string) Change { return Change{text: table} }

func (c Change) value() Value {
	if c.form == Array {
		return Value{Form: Array, Items: *c.items}
	}
	return Value{Form: c.form, Text: c.text, isOurs: c.form == Bare}
}

// With returns a copy of the document with the changes made.
func (d *Document) With(changes []Change) *Document {
	changed := *d
	changed.Entries, changed.Tables = slices.Clone(d.Entries), slices.Clone(d.Tables)
	changed.apply(changes)
	return &changed
}

func (d *Document) apply(changes []Change) {
	for _, c := range changes {
		if c.key == nil {
			d.Entries = slices.DeleteFunc(d.Entries, func(e Entry) bool { return e.Table == c.text })
			d.Tables = slices.DeleteFunc(d.Tables, func(t Table) bool { return t.Name == c.text })
			continue
		}
		entry := Entry{Address: c.key.address, Written: c.key.Name, Value: c.value()}
		entry.Index = c.index
		if c.isUnset {
			d.Entries = slices.DeleteFunc(d.Entries, func(e Entry) bool { return e.Address == entry.Address })
			continue
		}
		if i := IndexOf(d.Entries, entry.Address); i >= 0 {
			d.Entries[i] = entry
		} else {
			d.Entries = append(d.Entries, entry)
		}
	}
}

// Take moves the named tables into a document of their own.
func (d *Document) Take(tables ...string) *Document {
	taken := &Document{File: d.File, Start: d.Start, Header: d.Header}
	d.Entries, taken.Entries = split(d.Entries, func(e Entry) bool { return slices.Contains(tables, e.Table) })
	d.Tables, taken.Tables = split(d.Tables, func(t Table) bool { return slices.Contains(tables, t.Name) })
	return taken
}

func split[T any](items []T, moves func(T) bool) (stay, moved []T) {
	if !slices.ContainsFunc(items, moves) {
		return items, nil
	}
	for _, item := range items {
		if moves(item) {
			moved = append(moved, item)
		} else {
			stay = append(stay, item)
		}
	}
	return stay, moved
}

// Changed picks the settings that the changes touch. A cleared table counts as a whole.
// They are spelt for a file.
func Changed(settings []Setting, changes []Change) []Setting {
	return slices.DeleteFunc(ForFile(settings), func(s Setting) bool {
		return !slices.ContainsFunc(changes, func(c Change) bool {
			return c.key == s.Key && c.index == s.Index || c.key == nil && c.text == s.Key.Table
		})
	})
}

// ForFile respells settings so that, read back, a confirmed value stays confirmed and a doubted one doubted.
func ForFile(settings []Setting) []Setting {
	settings = slices.DeleteFunc(slices.Clone(settings), func(s Setting) bool { return s.isDerived })
	for i, s := range settings {
		settings[i].TOML = cmp.Or(s.source, s.TOML)
	}
	return settings
}

// Cleared lists the tables of the document that the changes replace as a whole.
func (d *Document) Cleared(changes []Change) []string {
	var tables []string
	for _, c := range changes {
		if c.key == nil && slices.ContainsFunc(d.Entries, func(e Entry) bool { return e.Table == c.text }) {
			tables = append(tables, c.text)
		}
	}
	return tables
}

// TOML writes the given settings as a strict TOML file: the top first, then table by table.
func TOML(settings []Setting) string {
	type section struct {
		table string
		index int
	}
	order := []section{{}}
	for _, s := range settings {
		at := section{s.Key.Table, s.Index}
		if s.TOML != "" && !slices.Contains(order, at) {
			order = append(order, at)
		}
	}
	var out strings.Builder
	for _, at := range order {
		if at.table != "" {
			out.WriteString("\n" + Header(at.table) + "\n")
		}
		for i := range settings {
			if s := &settings[i]; s.Index == at.index && s.Key.Table == at.table && s.TOML != "" {
				out.WriteString(s.Key.Name + " = " + s.TOML + "\n")
			}
		}
	}
	return strings.TrimPrefix(out.String(), "\n")
}

var tomlEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)

// QuoteTOML writes a text as a TOML string.
func QuoteTOML(text string) string { return `"` + tomlEscapes.Replace(text) + `"` }
