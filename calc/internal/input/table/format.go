package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
)

// numberFormat is a number format: sections for positive numbers, negative ones, zero and text.
type numberFormat struct {
	sections     []section
	hasCondition bool // that chooses the section instead of the sign
}

// section is how a format shows a number.
type section struct {
	before, after string // the words around the number
	digits        string // the placeholders with their point, or general
	inner         string // the same with the words that stand between them; "" if there are none
	isDate        bool
	isPercent     bool
	isScaled      bool // it shows thousands or millions
	isColoured    bool
	isForText     bool
}

const general = "General"

var generalFormat = &numberFormat{sections: []section{{digits: general}}}

// builtInFormat gives a format that means the same as one that a workbook names only by its number (ECMA-376, 18.8.30).
func builtInFormat(id int) string {
	switch {
	case id == 2, id == 4, id == 39, id == 40:
		return "0.00"
	case id == 9, id == 10:
		return "0%"
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58:
		return "d"
	}
	return general
}

var (
	formatToken = input.Pattern(`(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]|general|s\.0+|[#0?][#0?,.]*(?:e[+-]0+| *[#?]*/[#?\d]+)?|\.[#0?]+|.`)
	elapsedTime = input.Pattern(`(?i)^\[(h+|m+|s+)\]$`)
)

func parseFormat(code string) *numberFormat {
	f := &numberFormat{}
	var s section
	hasDateLetter := false
	const longestCode = 255 // that Excel takes
	for _, token := range append(formatToken().FindAllString(code, longestCode), ";") {
		switch first := token[0]; {
		case token == ";":
			s.isDate = s.isDate || hasDateLetter && s.digits == ""
			f.sections = append(f.sections, s)
			s = section{}
			hasDateLetter = false
		case first == '"':
			s.addWords(strings.Trim(token, `"`))
		case first == '\\':
			s.addWords(token[1:])
		case first == '_', first == '*': // padding
		case strings.HasPrefix(token, "[$"): // a currency, which may be any word, and a language
			symbol, _, _ := strings.Cut(strings.TrimSuffix(token[2:], "]"), "-")
			s.addWords(symbol)
		case elapsedTime().MatchString(token), len(token) > 1 && (first == 's' || first == 'S'):
			s.isDate = true
		case first == '[' && strings.ContainsAny(token, "<=>"):
			f.hasCondition = true
		case first == '[':
			s.isColoured = true
		case token == "%":
			s.isPercent = true
		case token == "@", strings.EqualFold(token, general):
			s.isForText = token == "@"
			s.addDigits(general)
		case strings.ContainsAny(token, "#0?"):
			s.isScaled = s.isScaled || strings.HasSuffix(token, ",") || strings.Contains(token, ",.")
			s.addDigits(strings.ReplaceAll(token, ",", ""))
		default:
			hasDateLetter = hasDateLetter || strings.ContainsAny(token, "dmyhsDMYHS")
			s.addWords(token)
		}
	}
	if code == "" {
		f.sections[0].digits = general
	}
	return f
}

func (s *section) addWords(words string) {
	if s.digits == "" {
		s.before += words
	} else {
		s.after += words
	}
}

func (s *section) addDigits(placeholders string) {
	if s.digits != "" {
		if s.inner == "" {
			s.inner = s.digits
		}
		s.inner += s.after + placeholders
		s.after = ""
	}
	s.digits += placeholders
}

// sectionFor gives the section that shows a number. isClear is false if the format changes its sign or may show it in several ways.
func (f *numberFormat) sectionFor(number float64) (s section, isClear bool) {
	s = f.sections[0]
	switch {
	case f.hasCondition:
		return s, !slices.ContainsFunc(f.sections, func(other section) bool {
			return !other.isForText && (other.before != s.before || other.after != s.after || other.isScaled != s.isScaled || other.isPercent != s.isPercent)
		})
	case number < 0 && len(f.sections) > 1 && !f.sections[1].isForText:
		s = f.sections[1]
		isMarked := s.isColoured || strings.ContainsAny(s.before+s.after, "-−–(")
		s.before, s.after = strings.Trim(s.before, "-−–( "), strings.Trim(s.after, "-−–) ")
		return s, isMarked
	case number == 0 && len(f.sections) > 2 && !f.sections[2].isForText:
		return f.sections[2], true
	}
	return s, number == 0 || !slices.Contains([]string{"-", "−", "–"}, input.Trim(s.before))
}

// showText gives a text as the format shows it, which may be not at all.
func (f *numberFormat) showText(plain string) string {
	switch last := f.sections[len(f.sections)-1]; {
	case last.isForText:
		return last.before + plain + last.after
	case len(f.sections) == 4 && last.digits == "":
		return last.before
	}
	return plain
}

// show spells a number with the zeros and words of the section, and with a decimal point.
// isExact is false if the section rounds it.
func (s section) show(number float64) (shown string, isExact bool) {
	whole, fraction, _ := strings.Cut(input.StoredNumber(math.Abs(number)), ".")
	wholePlaces, places, _ := strings.Cut(s.digits, ".")
	isExact = s.digits == general || len(fraction) <= len(places) && !strings.ContainsAny(s.digits, "eE/")
	shown = strings.Repeat("0", max(0, strings.Count(wholePlaces, "0")-len(whole))) + whole
	fraction += strings.Repeat("0", max(0, strings.Count(places, "0")-len(fraction)))
	if s.inner != "" {
		isExact = isExact && places == "" && fraction == ""
		shown = fill(s.inner, shown)
	} else if fraction != "" {
		shown += "." + fraction
	}
	if number < 0 {
		shown = "-" + shown
	}
	return s.before + shown + s.after, isExact
}

// fill puts digits into the placeholders of a pattern such as 0-00, from the right.
func fill(pattern, digits string) string {
	var filled []byte
	for _, character := range slices.Backward([]byte(pattern)) {
		if !strings.ContainsRune("#0?", rune(character)) {
			filled = append(filled, character)
		} else if digits != "" {
			filled = append(filled, digits[len(digits)-1])
			digits = digits[:len(digits)-1]
		}
	}
	slices.Reverse(filled)
	return digits + string(filled)
}

// parseStored reads the number of a cell.
func parseStored(plain string) (number float64, isNumber bool) {
	number, err := strconv.ParseFloat(strings.TrimSpace(plain), 64)
	return number, err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
}
