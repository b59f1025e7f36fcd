package input

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Values as a form shows and takes them, and their spelling in a file.

var (
	bareNumber    = Pattern(`^-?(0|[1-9]\d*)([.,]\d+)?$`)
	listSeparator = Pattern(`\s*[;/]\s*|,\s+`)
)

// Show gives a value as a user would type it into a field.
func (k *Key) Show(v Value) string {
	switch {
	case v.Form == Array:
		items := make([]string, len(v.Items))
		for i, item := range v.Items {
			items[i] = k.Show(item)
		}
		return strings.Join(items, "; ")
	case k.Type == ChoiceType || k.Type == ChoicesType:
		if choice, p := k.choice(v); p == nil {
			return choice.Value
		}
	case k.Type == FlagType:
		if set, ok := truth(v.Text); ok {
			return strconv.FormatBool(set)
		}
	case k.Type <= ListType && v.Form == Bare && bareNumber().MatchString(v.Text):
		return strings.Replace(cmp.Or(v.Typed, v.Text), ".", ",", 1)
	}
	return v.Text
}

// Spell gives what a user has typed as a TOML value that reads as the same. What is no value of the key becomes a text, to be refused in reading.
func (k *Key) Spell(typed string) string {
	if k.Type == TextType {
		return SpellText(typed)
	}
	typed = Trim(typed)
	if k.MayBeList {
		return k.spellOneOrList(typed)
	}
	if k.Type != ListType && k.Type != ChoicesType {
		return k.spellOne(typed)
	}
	items := listSeparator().Split(strings.Trim(typed, "[]; "), -1)
	if len(items) == 1 && strings.Contains(items[0], ",") {
		return SpellText(items[0]) // reading asks whether it is one value or two
	}
	for i, item := range items {
		items[i] = k.spellOne(strings.Trim(item, `"`))
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// spellOneOrList leaves a text as it is if it has two readings, so that reading asks which is meant.
func (k *Key) spellOneOrList(typed string) string {
	value := Value{Form: Quoted, Text: typed}
	items, p := k.items(value)
	switch {
	case p != nil, k.unclearList(value, items) != nil, k.mayBeTwoLengths(typed):
		return SpellText(typed)
	case !k.isList(value):
		return k.spellOne(typed)
	}
	spelt := make([]string, len(items))
	for i, item := range items {
		spelt[i] = k.spellOne(strings.Trim(Trim(item.Text), `"`))
	}
	return k.listed(spelt)
}

func (k *Key) spellOne(typed string) string {
	switch {
	case k.takesNumbers() && bareNumber().MatchString(typed):
		return strings.Replace(typed, ",", ".", 1)
	case k.Type == FlagType && (typed == "true" || typed == "false"), k.Type == ChoiceType && len(typed) == 1 && bareNumber().MatchString(typed):
		return typed
	}
	return SpellText(typed)
}

// SpellText writes a text as a TOML string that reads back as it is, in the plainest quotes that allow it.
func SpellText(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' || r == utf8.RuneError {
			return -1
		}
		return r
	}, text)
	switch hasLines := strings.Contains(text, "\n"); {
	case hasLines && !strings.Contains(text, "'''") && !strings.HasSuffix(text, "'"):
		return "'''\n" + text + "'''"
	case !hasLines && !strings.Contains(text, `\`):
		return QuoteTOML(text)
	case !hasLines && !strings.Contains(text, "'"):
		return "'" + text + "'"
	}
	return `"` + codedEscapes.Replace(text) + `"`
}
