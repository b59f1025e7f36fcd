package table

import (
	"strings"
	"unicode/utf8"

	"holznachweis/calc/internal/input"
)

// labelWord matches a word with what marks it as a unit, and the sign that marks it as a symbol.
var labelWord = input.Pattern(`(?i)(\[\s*|\(\s*|\bin\s+)?([^\s\[\]()=:]+)\s*(=)?`)

// labelUnit finds the unit in the words that a format adds, as in "x [cm] = ". One that is marked as a unit may be unknown.
// isClear is false for several units, and for a lone letter such as N, which may as well be a symbol.
func labelUnit(label string) (found string, isClear bool) {
	letter := ""
	for _, match := range labelWord().FindAllStringSubmatch(label, -1) {
		mark := strings.ToLower(strings.TrimSpace(match[1]))
		word := strings.TrimRight(match[2], ".,;")
		if _, divisor, _ := strings.Cut(word, "/"); mark == "" && !input.IsUnit(word) && input.IsUnit(divisor) {
			mark = "/"
			word = divisor // as in x/cm
		}
		switch {
		case unitOf(word) == "", !input.IsUnit(word) && mark != "[" && mark != "in":
		case mark == "" && utf8.RuneCountInString(word) == 1:
			if match[3] == "" {
				letter = word
			}
		case found != "" && input.Fold(found) != input.Fold(word):
			return found, false
		default:
			found = word
		}
	}
	if found == "" && letter != "" {
		return letter, false
	}
	return found, true
}

// unitAround gives the unit that a format shows before or after a quantity.
func unitAround(before, after string) (string, *input.Problem) {
	front, isClear := labelUnit(before)
	isSymbol := !isClear && utf8.RuneCountInString(front) == 1
	switch {
	case front == "", isSymbol && after != "":
		return after, nil
	case isSymbol:
		return "", formatDoubt("zeigt durch ihr Zahlenformat " + input.Quote(front) + " vor der Zahl; das kann ein Formelzeichen oder eine Einheit sein.")
	case !isClear, after != "" && input.Fold(after) != input.Fold(front):
		return "", formatDoubt("zeigt durch ihr Zahlenformat mehrere Einheiten.")
	}
	return front, nil
}

// shownTitles adds to each title of a header the unit that its format shows.
func (r *workbookReader) shownTitles(p *parser, header row) []string {
	titles := header.texts()
	for i, title := range titles {
		if title == "" {
			continue
		}
		c := columnOf(input.Clean(title))
		added := r.book.styles.at(header.cells[i].style).format.showText(" ")
		shown, isClear := labelUnit(added)
		switch {
		case r.words.Keys[c.Address] == nil, shown == "", input.Fold(shown) == input.Fold(c.unit):
		case isClear && c.unit == "":
			titles[i] += " [" + shown + "]"
		default:
			doubt := formatDoubt("Das Zahlenformat der Überschrift " + cellName(header.line, i) + " lässt die Einheit der Spalte offen.")
			p.file.Fail(p.cellAt(header.line, i, title), "", doubt.Text, doubt.Remedy)
		}
	}
	return titles
}
