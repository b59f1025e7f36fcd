// Package editor lays an input out as a form, and makes a form's changes in its text.
package editor

import (
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"holznachweis/calc/form"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/unit"
)

// Survey reads a document. It gives the keys of its kind, those that apply, and the defaults that hold.
type Survey func(*input.Document) ([]*input.Key, *input.Survey, []input.Setting)

// Sections gives a section for each table that applies or is given.
func Sections(doc *input.Document, read Survey) (sections []form.Section) {
	keys, survey, settings := read(doc)
	l := layout{doc, survey, settings}
	var tables []string
	for _, k := range keys {
		if !slices.Contains(tables, k.Table) {
			tables = append(tables, k.Table)
		}
	}
	for _, table := range loadsFirst(tables) {
		own := slices.DeleteFunc(slices.Clone(keys), func(k *input.Key) bool { return k.Table != table })
		if section := l.section(table, own); section.IsOptional || len(section.Rows) > 0 {
			sections = append(sections, section)
		}
	}
	return sections
}

// loadsFirst moves the loads ahead of what most positions do without, so that a template's load is not overlooked below the fold.
func loadsFirst(tables []string) []string {
	extras := slices.IndexFunc(tables, func(table string) bool {
		return table == "verstaerkung" || table == "bericht" || table == "brand" || table == "schwingung"
	})
	if extras < 0 {
		return tables
	}
	loads := slices.DeleteFunc(slices.Clone(tables[extras:]), func(table string) bool { return !input.Repeats(table) })
	return slices.Concat(tables[:extras], loads, slices.DeleteFunc(slices.Clone(tables[extras:]), input.Repeats))
}

type layout struct {
	doc      *input.Document
	survey   *input.Survey
	settings []input.Setting
}

func (l layout) section(table string, keys []*input.Key) form.Section {
	in := input.NewReader(l.doc)
	s := form.Section{
		Table: table, Title: title(table), IsGiven: in.HasTable(table), Repeats: input.Repeats(table), IsOptional: l.survey.OptionalTables[table],
	}
	for index := range in.Count(table) {
		var row []form.Field
		for _, k := range keys {
			if l.survey.Asked[k.Address(index)] || input.IndexOf(l.doc.Entries, k.Address(index)) >= 0 {
				row = append(row, l.field(k, index))
			}
		}
		if row != nil {
			s.Rows = append(s.Rows, row)
		}
	}
	return s
}

var umlauts = strings.NewReplacer("ae", "ä", "oe", "ö", ".", " ")

// title is that of the table's schema, or else is made from its name.
func title(table string) string {
	if table == "" {
		return "Position"
	}
	if title := input.SchemaOf(table).Title; title != "" {
		return title
	}
	return strings.ReplaceAll(cases.Title(language.German).String(umlauts.Replace(table)), " ", ": ")
}

func (l layout) field(k *input.Key, index int) form.Field {
	f := form.Field{Name: k.FieldName(index), Label: k.Label, Symbol: k.Symbol, Unit: string(k.Unit), Default: k.Default, Control: form.Line, Help: Help(k)}
	if i := input.IndexOf(l.doc.Entries, k.Address(index)); i >= 0 {
		f.Value = k.Show(l.doc.Entries[i].Value)
	}
	for _, s := range l.settings {
		if s.Key == k && s.Index == index && s.TOML == "" && s.Display != "" {
			f.Default = s.Display
			if k.Type == input.NumberType {
				f.Default = unit.None.Exact(s.Number)
			}
		}
	}
	f.IsRare = k.IsRare || k.Unlisted && k.Default != "" && k.Table != "" && k.Type != input.TextType && !input.Repeats(k.Table)
	switch k.Type {
	case input.NumberType, input.CountType, input.ListType:
		f.Control = form.Number
	case input.ChoiceType:
		if !k.MayBeList { // A list is typed, so the choices are only suggested.
			f.Control = form.Choice
		}
		possible := l.survey.Possible[k.Address(index)]
		for _, choice := range k.Choices {
			if possible == nil || slices.Contains(possible, choice.Value) || choice.Value == f.Value {
				f.Options = append(f.Options, form.Option{Value: choice.Value, Label: choice.Text()})
			}
		}
	case input.FlagType:
		f.Control = form.Choice
		f.Options = []form.Option{{Value: "true", Label: "ja"}, {Value: "false", Label: "nein"}}
		f.Default = strings.NewReplacer("true", "ja", "false", "nein").Replace(f.Default)
	case input.TextType:
		if k.Max > input.LongestLine {
			f.Control = form.Lines
		}
	}
	for _, known := range l.survey.Known[k] {
		f.Options = append(f.Options, form.Option{Value: known, Label: known})
	}
	f.IsReference = k.IsReference
	if f.IsReference {
		f.Control = form.Choice
	}
	return f
}

// Help says all that is known of a key.
func Help(k *input.Key) string {
	text := k.Label + ". " + k.Help
	if k.Condition != "" {
		text += " Nur " + k.Condition + "."
	}
	if k.Type <= input.ListType || k.Type == input.DateType || k.Type == input.ChoicesType || k.MayBeList {
		text += " Zulässig: " + k.Expects() + "."
	}
	if k.MayBeList {
		text += " Mehrere Werte trennt ein Semikolon."
	}
	if k.Default != "" {
		text += " Ohne Angabe: " + k.Default + "."
	}
	return strings.Join(strings.Fields(strings.ReplaceAll(text, "`", "")), " ")
}
