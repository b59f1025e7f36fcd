package input

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"holznachweis/calc/trace"
)

// ExplainChange puts the change of a value into words, as in "10,2 → 12 kN". Both are spelt as Setting.TOML, and "" if left out.
func (k *Key) ExplainChange(before, after string) string {
	const longest = 120
	switch {
	case !k.IsDigest && utf8.RuneCountInString(before) <= longest && utf8.RuneCountInString(after) <= longest:
	case before == "":
		return "neu"
	case after == "":
		return "entfällt"
	default:
		return "geändert"
	}
	if after == "" {
		return k.Unit.After(k.shown(before)) + " → " + k.shown(after)
	}
	return k.shown(before) + " → " + k.Unit.After(k.shown(after))
}

func (k *Key) shown(value string) string {
	if value == "" {
		return "ohne Angabe"
	}
	if list, isList := strings.CutPrefix(value, "["); isList {
		items := strings.Split(strings.TrimSuffix(list, "]"), ", ")
		for i, item := range items {
			items[i] = k.shown(item)
		}
		return strings.Join(items, "; ")
	}
	if text, err := strconv.Unquote(value); err == nil {
		value = text
	}
	if number, err := strconv.ParseFloat(strings.TrimSuffix(value, " mm"), 64); err == nil && k.takesNumbers() {
		return trace.German(strconv.FormatFloat(number, 'f', -1, 64))
	}
	switch k.Type {
	case FlagType:
		if value == "true" {
			return "ja"
		}
		return "nein"
	case ChoiceType, ChoicesType:
		if choice, p := k.choice(Value{Text: value}); p == nil {
			return choice.Text()
		}
	}
	return "„" + Excerpt(value, 200) + "“"
}
