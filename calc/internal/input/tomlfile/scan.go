package tomlfile

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"holznachweis/calc/internal/input"
)

const typographicQuotes = "„“”‟‚‘’«»"

var unclosedString = &input.Problem{Text: "Dem Text fehlt das schließende Anführungszeichen.",
	Remedy: `Schreiben Sie "Text" in eine Zeile; mehrzeiliger Text steht zwischen """ und """.`}

// scanValue finds the value at the start of text. It gives the value's TOML
// source, and the length up to the end of its last line.
func scanValue(text string) (literal input.Value, length int, _ *input.Problem) {
	line := firstLine(text)
	first, _ := utf8.DecodeRuneInString(line)
	var end int
	var p *input.Problem
	switch {
	case line == "" || first == '#':
		return input.Value{}, len(line), &input.Problem{Text: "Nach dem Gleichheitszeichen fehlt der Wert.",
			Remedy: "Tragen Sie einen Wert ein oder löschen Sie die Zeile."}
	case first == '[' || first == '{':
		literal.Form = input.Array
		literal.Text, end, p = scanBrackets(text)
	case first == '"' || first == '\'' || strings.ContainsRune(typographicQuotes, first):
		literal.Form = input.Quoted
		end = stringLength(text)
		if end > 0 {
			literal.Text = input.KeepPaths(text[:end])
		} else {
			literal.Text, end, p = repairQuotes(line)
		}
	default:
		bare, _, _ := strings.Cut(line, "#")
		return input.Value{Form: input.Bare, Text: input.Trim(bare), Typed: input.Trim(bare)}, len(line), nil
	}
	if p != nil {
		return literal, max(end, len(line)), p
	}
	tail := firstLine(text[end:])
	if extra := input.Trim(tail); extra != "" && extra[0] != '#' {
		p = &input.Problem{Text: "Nach dem Wert steht noch " + input.Quote(extra) + ".",
			Remedy: `Jede Zeile trägt einen Wert. Ein Anführungszeichen im Text schreiben Sie als \".`}
	}
	return literal, end + len(tail), p
}

// stringLength is the length of the TOML string at the start of text, or 0 if there is none.
func stringLength(text string) int {
	quote := text[0]
	if quote != '"' && quote != '\'' {
		return 0
	}
	delimiter := text[:1]
	if triple := strings.Repeat(delimiter, 3); strings.HasPrefix(text, triple) {
		delimiter = triple
	}
	multiline := len(delimiter) > 1
	for i := len(delimiter); i < len(text) && (multiline || text[i] != '\n'); i++ {
		if text[i] == '\\' && quote == '"' && !strings.HasPrefix(text[i+1:], "\n") {
			i++
		} else if strings.HasPrefix(text[i:], delimiter) {
			end := i + len(delimiter)
			for multiline && end < len(text) && text[end] == quote {
				end++
			}
			return end
		}
	}
	return 0
}

var wordQuotes = regexp.MustCompile(`^["'` + typographicQuotes + `](.*?)["'` + typographicQuotes + `]([\s\pZ]*(?:#.*)?)$`)

// repairQuotes rewrites a string that Word has quoted, and leaves its inside alone.
func repairQuotes(line string) (source string, end int, _ *input.Problem) {
	match := wordQuotes.FindStringSubmatch(line)
	if match == nil || strings.HasPrefix(line, `"""`) || strings.HasPrefix(line, "'''") {
		return "", 0, unclosedString
	}
	return input.QuoteTOML(match[1]), len(line) - len(match[2]), nil
}

var tightComma, looseComma = regexp.MustCompile(`\d,\d`), regexp.MustCompile(`,\s+[\d_]|;`)

// scanBrackets finds the end of an array or inline table.
func scanBrackets(text string) (source string, end int, _ *input.Problem) {
	var out, unquoted strings.Builder
	depth := 0
	for end < len(text) {
		r, size := utf8.DecodeRuneInString(text[end:])
		if length := stringLength(text[end:]); length > 0 {
			out.WriteString(input.KeepPaths(text[end : end+length]))
			end += length
			continue
		}
		if number, marked := markNumber(text, end); number != "" {
			out.WriteString(marked)
			unquoted.WriteString(number)
			end += len(number)
			continue
		}
		switch {
		case r == '#':
			end += len(firstLine(text[end:]))
			continue
		case r == '[' || r == '{':
			depth++
		case r == ']' || r == '}':
			depth--
		case input.IsBlank(r):
			r = ' '
		}
		if depth > input.MaxNesting || r == '.' && strings.Count(firstWord(text[end:]), ".") > input.MaxNesting {
			return "", 0, &input.Problem{Text: fmt.Sprintf("Der Wert ist tiefer als %d Ebenen verschachtelt.", input.MaxNesting),
				Remedy: "Eine Liste hat die input.Form [200, 280]."}
		}
		out.WriteRune(r)
		unquoted.WriteRune(r)
		end += size
		if unquoted.Len() > maxBracketBytes {
			break
		}
		if depth > 0 {
			continue
		}
		if tightComma.MatchString(unquoted.String()) && looseComma.MatchString(unquoted.String()) {
			return "", end + len(firstLine(text[end:])), &input.Problem{Text: "In der Liste ist unklar, ob ein Komma Werte trennt oder ein Dezimalkomma ist.",
				Remedy: `Schreiben Sie in Listen einen Dezimalpunkt oder Anführungszeichen: [0.5, 0.75] oder ["0,5", "0,75"].`}
		}
		return out.String(), end, nil
	}
	return "", 0, &input.Problem{Text: "Der Liste fehlt die schließende Klammer, oder sie ist zu lang.", Remedy: "Eine Liste hat die input.Form [200, 280]."}
}

const maxBracketBytes = 64 << 10

// The TOML library forgets how a number in brackets was typed. One that may be a slip
// therefore passes through it as a string that begins with a null character.
var (
	doubtfulNumber = regexp.MustCompile(`^(?:([+-]?[1-9]\d{0,2}\.\d{3})|([1-9]?\d))[\s\pZ,\]}#]`)
	markedNumber   = regexp.MustCompile(`^\x00(,?)([+-]?\d+(?:\.\d+)?)$`)
)

// markNumber gives the doubtful number that starts at text[at], if any, and the string that stands for it.
func markNumber(text string, at int) (number, marked string) {
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	if !strings.ContainsRune("[,=\n", before) && !input.IsBlank(before) {
		return "", ""
	}
	switch match := doubtfulNumber.FindStringSubmatch(text[at:min(len(text), at+12)]); {
	case match == nil:
	case match[1] != "":
		return match[1], `"\u0000` + match[1] + `"`
	case before == ',' && tightComma.MatchString(text[at-2:at+1]):
		return match[2], `"\u0000,` + match[2] + `"`
	}
	return "", ""
}

// firstWord is the text up to the next separator, so a dotted key whole.
func firstWord(text string) string {
	if end := strings.IndexAny(text, ",=]}\n"); end >= 0 {
		return text[:end]
	}
	return text
}

// explain puts a message of the TOML library into German.
func explain(err error) *input.Problem {
	switch message := err.Error(); {
	case strings.Contains(message, "escape"), strings.Contains(message, "hexadecimal digits"):
		return &input.Problem{Text: `Der Text enthält einen Rückstrich (\), der in TOML ein Sonderzeichen einleitet.`,
			Remedy: `Schreiben Sie Pfade mit / oder in einfachen Anführungszeichen: 'Bilder\logo.png'.`}
	case strings.Contains(message, "control character"):
		return &input.Problem{Text: "Der Text enthält ein unsichtbares Steuerzeichen.", Remedy: "Tippen Sie die Zeile neu ein."}
	case strings.Contains(message, "already"):
		return &input.Problem{Text: "Ein Schlüssel steht doppelt in der Klammer.", Remedy: "Löschen Sie einen der beiden."}
	}
	return &input.Problem{Text: "Der Wert ist kein gültiges TOML.",
		Remedy: `Trennen Sie Werte in Klammern mit Kommas und setzen Sie Texte und Einheiten in gerade Anführungszeichen: [200, "28 cm"].`}
}

// valueLength is the length of a value without the blanks and the comment that follow it.
func valueLength(text string, literal input.Value) int {
	end := len(text)
	lastLine := strings.LastIndexByte(text, '\n') + 1
	for i := 0; i < end; i++ {
		if length := stringLength(text[i:]); length > 0 && literal.Form != input.Bare {
			i += length - 1
		} else if text[i] == '#' && i < lastLine {
			i += len(firstLine(text[i:]))
		} else if text[i] == '#' {
			end = i
		}
	}
	if match := wordQuotes.FindStringSubmatch(text); match != nil && stringLength(text) == 0 {
		end = len(text) - len(match[2])
	}
	return len(strings.TrimRightFunc(text[:end], input.IsBlank))
}
