package input

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode turns a file into text with line feeds, or reports why it cannot.
func (d *Document) Decode(data []byte) (string, bool) {
	const remedy = "Speichern Sie die Datei als Text in der Codierung UTF-8."
	if from := detect(data); from != nil {
		data, _ = from.NewDecoder().Bytes(data) // these decoders replace what they cannot read
	}
	if bytes.IndexByte(data, 0) >= 0 {
		d.Fail(Place{}, "", "Das ist keine Textdatei.", remedy)
		return "", false
	}
	text := lineEnds.Replace(strings.TrimSuffix(strings.TrimLeft(string(data), "\ufeff"), "\x1a"))
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 {
		d.Fail(Place{Line: 1 + strings.Count(text[:at], "\n")}, "",
			"Die Zeile enthält ein unlesbares Zeichen; vermutlich sind Codierungen gemischt.", remedy)
		return "", false
	}
	return text, true
}

// detect returns nil for UTF-8.
func detect(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), len(data) > 1 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), len(data) > 1 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data), hasUTF8Letters(data):
		return nil
	}
	return charmap.Windows1252
}

// hasUTF8Letters tells a damaged UTF-8 file from one in Windows-1252, where "Ã¤" does not occur.
func hasUTF8Letters(data []byte) bool {
	return bytes.ContainsAny(data, "äöüßÄÖÜ\ufeff")
}

// DecodeStart decodes the start of a file as well as it can.
func DecodeStart(data []byte) string {
	if from := detect(data); from != nil {
		data, _ = from.NewDecoder().Bytes(data) // these decoders replace what they cannot read
	}
	return lineEnds.Replace(strings.TrimLeft(string(data), "\ufeff"))
}

// Encoding is how a text file is stored.
type Encoding struct {
	from    encoding.Encoding // nil for UTF-8
	hasMark bool
}

// Unpack gives the text of a file with its own line ends, and the way back.
func Unpack(data []byte) (string, Encoding) {
	e := Encoding{from: detect(data), hasMark: bytes.HasPrefix(data, []byte("\ufeff"))}
	if e.from != nil {
		data, _ = e.from.NewDecoder().Bytes(data) // these decoders replace what they cannot read
	}
	return strings.TrimLeft(string(data), "\ufeff"), e
}

// Pack stores a text as its file was stored, or as UTF-8 if that would lose a character.
func (e Encoding) Pack(text string) []byte {
	if e.from != nil {
		if data, err := e.from.NewEncoder().Bytes([]byte(text)); err == nil && detect(data) != nil {
			return data
		}
	}
	if e.hasMark {
		text = "\ufeff" + text
	}
	return []byte(text)
}
