package input

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"holznachweis/calc/internal/sheet/unit"
)

// MaxListItems limits the length of a list.
const MaxListItems = 30

// OrList lets a key that has one value also take a list of numbers.
func (k *Key) OrList() *Key {
	k.MayBeList = true
	return k
}

// takesNumbers reports whether the key's value, or each of its list, may be a number.
func (k *Key) takesNumbers() bool { return k.Type <= ListType || k.MayBeList }

// IsList reports whether the key is given as a list.
func (r *Reader) IsList(k *Key) bool {
	i, ok := r.find(k)
	return ok && k.isList(r.doc.Entries[i].Value)
}

func (k *Key) isList(v Value) bool {
	if v.Form == Array {
		return true
	}
	return k.takesNumbers() && (strings.HasPrefix(v.Text, "[") || k.separatorIn(v.Text) >= 0)
}

// separatorIn finds the first ";" or "/" that parts two values, or gives −1. The slash of a unit such as kN/m parts none.
func (k *Key) separatorIn(text string) int {
	for i, r := range text {
		isInUnit := r == '/' && k.takesNumbers() && isBetweenWords(text[:i], text[i+1:])
		if r == ';' || r == '/' && !isInUnit {
			return i
		}
	}
	return -1
}

func isBetweenWords(before, after string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(before, " ²2"))
	next, _ := utf8.DecodeRuneInString(Trim(after))
	return unicode.IsLetter(last) && unicode.IsLetter(next)
}

// split takes a list apart that is written as one text.
func (k *Key) split(text string) (parts []string) {
	if inner, isBracketed := strings.CutPrefix(text, "["); isBracketed {
		text = strings.ReplaceAll(strings.TrimSuffix(inner, "]"), ", ", ";")
	}
	for text != "" {
		end := k.separatorIn(text)
		if end < 0 {
			return append(parts, text)
		}
		if end > 0 {
			parts = append(parts, text[:end])
		}
		text = text[end+1:]
	}
	return parts
}

// items gives the values of a list. A single value is a list of one.
func (k *Key) items(v Value) ([]Value, *Problem) {
	items := v.Items
	if v.Form != Array {
		for _, part := range k.split(v.Text) {
			items = append(items, Value{Form: v.Form, Text: part, Typed: part, Unit: v.Unit, isOurs: v.isOurs})
		}
	}
	if len(items) == 0 || len(items) > MaxListItems {
		return nil, &Problem{fmt.Sprintf("Die Liste hat %d Werte.", len(items)),
			fmt.Sprintf("Geben Sie mindestens einen an; keine Liste fasst mehr als %d.", MaxListItems)}
	}
	return items, nil
}

// tightComma may part two values or be a decimal comma.
var tightComma = Pattern(`\d,\d`)

// unclearList refuses a list in one text that has two readings. Keys that are always lists only warn, since released files may hold such texts.
func (k *Key) unclearList(v Value, items []Value) *Problem {
	if !k.MayBeList || v.Form == Array || len(items) == 0 {
		return nil
	}
	if strings.HasPrefix(v.Text, "[") && len(items) == 1 && tightComma().MatchString(v.Text) {
		return &Problem{"In " + Quote(v.Text) + " ist unklar, ob das Komma Werte trennt oder ein Dezimalkomma ist.",
			"Lassen Sie die Klammern weg, und trennen Sie mehrere Werte mit Semikolon."}
	}
	last := quantityPattern.FindStringSubmatch(strings.ReplaceAll(Clean(items[len(items)-1].Text), "−", "-"))
	if last == nil || last[4] == "" {
		return nil
	}
	for _, item := range items {
		asWritten, _, _ := parseQuantity(item, k.Unit)
		item.Text += " " + last[4]
		if withUnit, p := k.number(item); p == nil && withUnit != asWritten {
			return &Problem{"In " + Quote(v.Text) + " ist unklar, ob " + Quote(last[4]) + " für alle Werte gilt.", "Schreiben Sie die Einheit zu jedem Wert."}
		}
	}
	return nil
}

// inList says which value of a list a problem concerns.
func (k *Key) inList(p *Problem, items []Value, index int) *Problem {
	if !k.MayBeList || len(items) == 1 {
		return p
	}
	remedy := p.Remedy
	if slices.ContainsFunc(items, func(item Value) bool { return item.FollowsComma }) {
		remedy += " In eckigen Klammern trennt das Komma die Werte; ein Dezimalkomma braucht dort Anführungszeichen."
	}
	return &Problem{fmt.Sprintf("%d. Wert der Liste: %s", index+1, p.Text), remedy}
}

// notSingle is the problem of a list where one value is needed.
func (k *Key) notSingle() *Problem {
	single := *k
	single.MayBeList = false
	return &Problem{"Hier steht eine Liste, gebraucht wird ein einzelner Wert.", "Zulässig: " + single.Expects() + "."}
}

// NumberList reads a required key that is one number or a list. It is nil if that is faulty.
func (r *Reader) NumberList(k *Key) []float64 {
	if r.IsList(k) {
		return r.Numbers(k)
	}
	number := r.Number(k)
	if math.IsNaN(number) {
		return nil
	}
	r.warnIfTwoLengths(k)
	return []float64{number}
}

// twoLengths reads as one length with a decimal comma, whose last 0 nobody would write.
var twoLengths = Pattern(`^(\d{2,5}),([1-9]\d{1,3}0)$`)

func (k *Key) mayBeTwoLengths(typed string) bool {
	return k.MayBeList && k.Unit == unit.Length && strings.Contains(typed, ",") && twoLengths().MatchString(typed)
}

// warnIfTwoLengths doubts the value that has just been read if it is written as 4400,3200.
func (r *Reader) warnIfTwoLengths(k *Key) {
	i, _ := r.find(k)
	value := r.doc.Entries[i].Value
	if r.isQuiet || value.Unit != "" && value.Unit != string(unit.Length) || !k.mayBeTwoLengths(value.Typed) {
		return
	}
	first, second, _ := strings.Cut(value.Typed, ",")
	remedy := fmt.Sprintf(`Sind zwei Werte gemeint, schreiben Sie "%s; %s"; %s.%s bestätigt den einen.`, first, second, first, second)
	r.slip(k, decimalComma.WithRemedy(remedy), Quote(value.Typed)+" wurde als ein Wert mit Dezimalkomma gelesen, nicht als zwei Werte.")
	r.settings[len(r.settings)-1].source = QuoteTOML(value.Typed)
}

// listed writes the TOML of a key's list, or of its only number.
func (k *Key) listed(items []string) string {
	if k.Type < ListType && len(items) == 1 {
		return items[0]
	}
	return "[" + strings.Join(items, ", ") + "]"
}
