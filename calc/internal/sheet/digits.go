package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/unit"
)

// Significant digits of a printed value.
const (
	exact       = 0 // inputs and constants keep all of theirs
	usualDigits = 4
	mostDigits  = 15
)

// tolerance is how far a calculator may land from a printed result, unless one unit of its last digit is more.
const tolerance = 0.0015

// value is a number with the digits that it is printed with, the same wherever it appears.
type value struct {
	symbol      string
	number      float64
	digits      int
	utilisation bool
	byUser      bool
	used        bool
	round       int // of a scratch sheet, in which it was bound

	written       string // what text has given for writtenDigits, since settling asks for it many times
	writtenDigits int
}

func (v *value) text() string {
	if v.written == "" || v.writtenDigits != v.digits {
		v.written, v.writtenDigits = v.write(), v.digits
	}
	return v.written
}

func (v *value) write() string {
	switch {
	case v.utilisation:
		return EtaText(v.number)
	case v.digits == exact, v.number == 0:
		return unit.Shortest(v.number)
	}
	magnitude := int(math.Floor(math.Log10(math.Abs(v.number))))
	text := strconv.FormatFloat(v.number, 'f', max(0, v.digits-1-magnitude), 64)
	if rounded := parse(text); math.Abs(rounded-v.number) <= noise*math.Abs(v.number) {
		return unit.Shortest(rounded) // 0.5 is not a rounded 0.5000
	}
	return text
}

func (v *value) printed() float64 { return parse(v.text()) }

// EtaText writes a utilisation with two decimals, and more where two would hide a failure.
func EtaText(eta float64) string {
	for decimals := 2; ; decimals++ {
		text := strconv.FormatFloat(eta, 'f', decimals, 64)
		if !(eta > 1) || parse(text) > 1 {
			return text
		}
	}
}

func parse(text string) float64 {
	number, _ := strconv.ParseFloat(text, 64) // the text is our own
	return number
}

// refine gives each rounded value one more digit, and reports whether any could take it.
func refine(values ...*value) bool {
	refined := false
	for _, v := range values {
		if v.digits != exact && v.digits < mostDigits {
			v.digits++
			refined = true
		}
	}
	return refined
}

// settle fixes all digits. It runs backwards, since a step can ask more digits of earlier ones only.
func (s *Sheet) settle() {
	if s.settled {
		return
	}
	s.settled = true
	for _, r := range s.rules {
		r.settle()
	}
	for _, l := range slices.Backward(s.lines) {
		if l.step != nil && l.step.expr != nil {
			l.step.settle()
		}
	}
}

// settle adds digits to the operands until a calculator gets the printed result from them.
func (st *step) settle() {
	text := st.result.text()
	_, fraction, _ := strings.Cut(text, ".")
	printed, lastDigit := parse(text), math.Pow10(-len(fraction))
	allowed := tolerance * math.Abs(printed)
	if st.check != nil {
		allowed = 0.6 * lastDigit
	}
	for {
		calculated := formula.Eval(st.expr, func(symbol string) float64 { return st.operand(symbol).printed() })
		if math.Abs(calculated-printed) <= allowed || !refine(st.operands...) {
			return
		}
	}
}

func (st *step) operand(symbol string) *value {
	return st.operands[slices.IndexFunc(st.operands, func(v *value) bool { return v.symbol == symbol })]
}
