package trace

import (
	"strings"
	"unicode"
)

var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "epsilon": "ε", "eta": "η", "kappa": "κ",
	"lambda": "λ", "psi": "ψ", "delta": "δ", "nu": "ν", "phi": "φ", "rho": "ρ", "sigma": "σ", "tau": "τ", "Sigma": "Σ",
}

// SplitSymbol gives a symbol's letter and subscript: "f_c_alpha_d" is f and "c,α,d".
func SplitSymbol(name string) (letter, subscript string) {
	parts := strings.Split(name, "_")
	for i, part := range parts {
		if g, ok := greek[part]; ok {
			parts[i] = g
		}
	}
	return parts[0], strings.Join(parts[1:], ",")
}

// Emphasis sets a word off. It stands first between ⟨ and ⟩, as in "⟨*Achtung⟩".
type Emphasis string

// The kinds of emphasis.
const (
	Bold   Emphasis = "*"
	Italic Emphasis = "/"
)

// SplitEmphasis takes apart what stands between ⟨ and ⟩. The emphasis of a symbol is empty.
func SplitEmphasis(marked string) (word string, _ Emphasis) {
	for _, emphasis := range [...]Emphasis{Bold, Italic} {
		if word, ok := strings.CutPrefix(marked, string(emphasis)); ok {
			return word, emphasis
		}
	}
	return marked, ""
}

// Plain removes the markup of symbols, for terminals, bookmarks and JSON.
func Plain(text string) string {
	var plain strings.Builder
	for {
		before, rest, found := strings.Cut(text, "⟨")
		plain.WriteString(before)
		if !found {
			return plainSpaces.Replace(plain.String())
		}
		var name string
		name, text, _ = strings.Cut(rest, "⟩")
		if g, ok := greek[name]; ok {
			name = g
		} else if word, emphasis := SplitEmphasis(name); emphasis != "" {
			name = word
		}
		plain.WriteString(name)
	}
}

var plainSpaces = strings.NewReplacer("\u00a0", " ", "\u202f", " ")

// Verbatim makes text from outside safe for page and terminal: it holds no
// markup afterwards, and no control character but the line feed.
func Verbatim(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '⟨':
			return '‹'
		case r == '⟩':
			return '›'
		case r == '\n':
			return r
		case unicode.IsSpace(r):
			return ' '
		case unicode.In(r, unicode.Cc, unicode.Cf), r == 0xFFFE, r == 0xFFFF:
			return -1
		}
		return r
	}, text)
}

// German rewrites a number such as "-1234.5" with a true minus, thin spaces and a decimal comma.
func German(number string) string {
	var out strings.Builder
	digits, negative := strings.CutPrefix(number, "-")
	if negative {
		out.WriteString("−")
	}
	whole, fraction, hasFraction := strings.Cut(digits, ".")
	for i, digit := range whole {
		if i > 0 && (len(whole)-i)%3 == 0 {
			out.WriteRune('\u202f')
		}
		out.WriteRune(digit)
	}
	if hasFraction {
		out.WriteString("," + fraction)
	}
	return out.String()
}
