package input

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// A slip is a valid spelling that may mean something else. It earns a warning and no
// fault, since a file that a release has read must open in every later one.

func (r *Reader) warnIfUnitAbove(k *Key, v Value) {
	if !r.doc.IsRow() || r.doc.Header.UnitsAbove[k.address] == "" {
		return
	}
	above := r.doc.Header.UnitsAbove[k.address]
	m, _ := measureOf(above)
	if _, hasUnit, _ := parseQuantity(v, k.Unit); !hasUnit && m.in(k.Unit) != (measure{unit: k.Unit}) {
		r.slip(k, unitAbove, fmt.Sprintf("Die Einheit %s über der Kopfzeile der Tabelle gilt nicht; gelesen sind %s.", Quote(above), k.Unit))
	}
}

// WarnIfBare warns that centimetres may be meant, unless the length carries its unit.
// It is for a length that has been read and is suspiciously small beside another. Of several spans or the like, the shortest is in doubt.
func (r *Reader) WarnIfBare(k *Key) {
	at := slices.IndexFunc(r.settings, func(s Setting) bool { return s.Key == k && s.Index == r.index && s.TOML != "" })
	if at < 0 {
		return
	}
	i, _ := r.find(k)
	items, _ := k.items(r.doc.Entries[i].Value)
	shortest := k.shortest(items)
	var confirmed []string
	for _, item := range items {
		number, hasUnit, _ := parseQuantity(item, k.Unit)
		isSuspect := number != 0 && (!k.MayBeList || math.Abs(number) == shortest)
		if isSuspect && !hasUnit && !item.isOurs {
			written := trace.German(unit.Shortest(number))
			typed := strings.Replace(strings.Trim(withMillimetres(number), `" m`), ".", ",", 1)
			remedy := fmt.Sprintf(`Sind %s cm gemeint, schreiben Sie "%s cm"; "%s mm" bestätigt den Wert.`, written, typed, typed)
			text := fmt.Sprintf("%s ohne Einheit wurde als %s gelesen, nicht als %s\u00a0cm.", written, k.Unit.Exact(number), written)
			r.slip(k, centimetres.WithRemedy(remedy), text, r.otherReading(k, 10*number)...)
			return
		}
		confirmed = append(confirmed, withMillimetres(number))
	}
	r.settings[at].source = k.listed(confirmed)
}

// shortest is the least size among the items that are not 0.
func (k *Key) shortest(items []Value) float64 {
	least := math.Inf(1)
	for _, item := range items {
		if number, _, _ := parseQuantity(item, k.Unit); number != 0 {
			least = min(least, math.Abs(number))
		}
	}
	return least
}

// mayBeThousands reports whether digits such as 1.200 could stand for a thousand times the number.
// A load is doubted even beyond its range, since the smaller reading would pass.
func (k *Key) mayBeThousands(digits string, number float64) bool {
	return threeDecimals.MatchString(strings.TrimLeft(digits, "+-")) &&
		(k.Unit == unit.Force || k.Unit == unit.Moment || k.Min <= 1000*number && 1000*number <= k.Max)
}

// unmistakable writes a number with any count of decimals but three.
func unmistakable(number float64) string {
	text := unit.Shortest(number)
	if threeDecimals.MatchString(strings.TrimPrefix(text, "-")) {
		text += "0"
	}
	return text
}

// warnIfThousands gives the spelling with which the number reads back as it did here, doubted or not.
func (r *Reader) warnIfThousands(k *Key, v Value, number float64) (source string) {
	if typed := Clean(v.Typed); v.Form != GermanCell && v.Form != NumberCell && k.mayBeThousands(typed, number) {
		larger := k.Unit.Exact(shedNoise(1000 * number))
		remedy := fmt.Sprintf("Sind %s gemeint, schreiben Sie %s; die Schreibweise %s bestätigt den Wert.", larger, groupMarks.Replace(typed), unmistakable(number))
		text := fmt.Sprintf("%s wurde als %s gelesen, nicht als %s.", Quote(typed), k.Unit.Exact(number), larger)
		r.slip(k, thousands.WithRemedy(remedy), text, r.otherReading(k, 1000*number)...)
		return strings.Replace(typed, ",", ".", 1)
	}
	source = k.numberTOML(number)
	if k.mayBeThousands(source, number) {
		return unmistakable(number)
	}
	return source
}

// twoInOne is a list outside TOML's brackets that reads as one number with a decimal comma.
var twoInOne = regexp.MustCompile(`^\[?\s*(\d+),([1-9]\d)\s*\]?$`)

// warnIfDecimalComma doubts a list such as [280,50]. If it does, it gives a spelling that keeps the doubt.
func (r *Reader) warnIfDecimalComma(k *Key, list Value) (source string) {
	if parts := twoInOne.FindStringSubmatch(list.Typed); parts != nil && (list.Form != GermanCell || list.Typed[0] == '[') {
		remedy := fmt.Sprintf("Sind zwei Werte gemeint, schreiben Sie [%s, %s]; %s.%s bestätigt den einen.", parts[1], parts[2], parts[1], parts[2])
		r.slip(k, decimalComma.WithRemedy(remedy), Quote(parts[1]+","+parts[2])+" wurde als ein Wert mit Dezimalkomma gelesen, nicht als zwei Werte.")
		return parts[1] + "," + parts[2]
	}
	// A comma is in doubt if the list falls into such pairs, or if the number after it breaks the rising order.
	var apart, joined []string
	isPairs := len(list.Items)%2 == 0
	for i, item := range list.Items {
		if item.Form != Bare || strings.Contains(item.Text, ".") {
			return "" // whoever writes a decimal point or quotes knows the rule
		}
		isPairs = isPairs && (i%2 == 0 || item.FollowsComma)
		apart = append(apart, item.Text)
	}
	for i, item := range list.Items {
		last := len(joined) - 1
		if item.FollowsComma && last >= 0 && !strings.Contains(joined[last], ".") && (isPairs || len(item.Text) < len(apart[i-1])) {
			joined[last] += "." + item.Text
		} else {
			joined = append(joined, item.Text)
		}
	}
	if len(joined) == len(apart) {
		return ""
	}
	source = "[" + strings.Join(apart, ",") + "]"
	remedy := fmt.Sprintf("Ist ein Dezimalkomma gemeint, schreiben Sie %s; %s mit Leerzeichen bestätigt die Werte.", k.listed(joined), k.listed(apart))
	r.slip(k, decimalComma.WithRemedy(remedy), fmt.Sprintf("%s wurde als %d Werte gelesen.", Quote(strings.Join(apart, ",")), len(apart)))
	return source
}
