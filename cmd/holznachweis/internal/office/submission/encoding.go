package submission

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"holznachweis/cmd/holznachweis/internal/pattern"
)

// misread is a verdict whose UTF-8 was read as Windows-1252 and saved again, as PowerShell 5 does.
var misread = pattern.Lazy(`"ergebnis":\s*"(nicht )?erfÃ¼llt"`)

// decode gives a record as UTF-8, however an editor has saved it. If isANSI, that may have cost characters.
func decode(data []byte) (text []byte, isANSI bool, err error) {
	text, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if err != nil {
		return nil, false, err
	}
	if !utf8.Valid(text) {
		text, err = charmap.Windows1252.NewDecoder().Bytes(text)
		return text, true, err
	}
	if misread().Match(text) {
		var original []byte
		for _, r := range string(text) {
			b, ok := charmap.Windows1252.EncodeRune(r)
			if !ok {
				b = byte(r) // Windows passes on the five bytes that the code page leaves undefined
			}
			original = append(original, b)
		}
		original = bytes.TrimPrefix(original, []byte("\ufeff"))
		if utf8.Valid(original) {
			text = original
		}
	}
	return text, false, nil
}

func isBeyondANSI(r rune) bool {
	_, ok := charmap.Windows1252.EncodeRune(r)
	return !ok
}

// escape rewrites the characters of JSON that saving as Windows-1252 would destroy.
func escape(json []byte) []byte {
	escaped := make([]byte, 0, len(json))
	for _, r := range string(json) {
		if r < utf8.RuneSelf || !isBeyondANSI(r) {
			escaped = utf8.AppendRune(escaped, r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			escaped = fmt.Appendf(escaped, `\u%04x`, unit)
		}
	}
	return escaped
}

// isRemnantOf reports whether saving text as Windows-1252 can have left remnant.
// Windows puts a question mark or a similar letter for each UTF-16 unit that it lacks.
func isRemnantOf(remnant, text string) bool {
	if !strings.ContainsFunc(text, isBeyondANSI) || strings.ContainsFunc(remnant, isBeyondANSI) {
		return false
	}
	var expression strings.Builder
	for _, r := range text {
		if isBeyondANSI(r) {
			fmt.Fprintf(&expression, ".{1,%d}", utf16.RuneLen(r))
		} else {
			expression.WriteString(regexp.QuoteMeta(string(r)))
		}
	}
	matches, _ := regexp.MatchString("^"+expression.String()+"$", remnant)
	return matches
}

// restore takes from the present inputs the characters that a record of release 1.0.0 lost as Windows-1252.
func (r *Record) restore(present []State) {
	hasID := func(states []State, id string) bool {
		return slices.ContainsFunc(states, func(s State) bool { return s.ID == id })
	}
	for i := range r.Positions {
		before := &r.Positions[i]
		isGone := !hasID(present, before.ID)
		at := slices.IndexFunc(present, func(now State) bool {
			return now.ID == before.ID || isGone && isRemnantOf(before.ID, now.ID) && !hasID(r.Positions, now.ID)
		})
		if at < 0 {
			continue
		}
		before.ID = present[at].ID
		for j, remnant := range before.Inputs {
			for _, line := range present[at].Inputs {
				if isRemnantOf(remnant, line) {
					before.Inputs[j] = line
				}
			}
		}
	}
}
