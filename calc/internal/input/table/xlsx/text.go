package xlsx

import (
	"encoding/xml"
	"strings"
	"unicode/utf16"
)

// longestText is the most UTF-16 units that Excel takes in a cell.
const longestText = 32767

func textsXML(texts []string) string {
	var out strings.Builder
	out.WriteString(`<sst xmlns="` + mainNamespace + `">`)
	for _, text := range texts {
		out.WriteString(`<si><t xml:space="preserve">` + escape(protectUnderscores(shortened(text))) + "</t></si>")
	}
	return out.String() + "</sst>"
}

func shortened(text string) string {
	length := 0
	for i, character := range text {
		length += utf16.RuneLen(character)
		if length > longestText {
			return text[:i]
		}
	}
	return text
}

// protectUnderscores keeps a text such as _x0041_ from being read as the code of a character.
func protectUnderscores(text string) string {
	const codeLength = len("_x0041_")
	var out strings.Builder
	for i := range len(text) {
		out.WriteByte(text[i])
		rest := text[i:]
		if len(rest) >= codeLength && rest[:2] == "_x" && rest[codeLength-1] == '_' && strings.Trim(rest[2:codeLength-1], "0123456789abcdefABCDEF") == "" {
			out.WriteString("x005F_") // with the underscore before it, this is the code of an underscore
		}
	}
	return out.String()
}

// escape makes a text safe within an element or an attribute in double quotes.
func escape(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a Builder takes every write
	// Some readers take a range's quotes only as they are.
	return strings.ReplaceAll(out.String(), "&#39;", "'")
}
