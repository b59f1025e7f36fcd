package submission

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"holznachweis/calc"
)

// released gives a file of testdata/1.0.0: a position, and the record that release 1.0.0 wrote for it as Ł1.toml.
func released(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", "1.0.0", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func project(t *testing.T, edits ...string) *calc.Batch {
	t.Helper()
	parsed, faults := calc.Parse("Ł1.toml", []byte(strings.NewReplacer(edits...).Replace(released(t, "position.toml"))))
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	return &calc.Batch{Positions: parsed}
}

func read(t *testing.T, text string) (*Record, error) {
	t.Helper()
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, FileName), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	return Read(folder)
}

func savedAs(e encoding.Encoding) func(string) string {
	return func(text string) string {
		saved, _ := encoding.ReplaceUnsupported(e.NewEncoder()).String(text)
		if e == charmap.Windows1252 {
			saved = strings.ReplaceAll(saved, string(rune(encoding.ASCIISub)), "?")
		}
		return saved
	}
}

// savedAsANSI does as Windows does: a similar letter, or a question mark for each UTF-16 unit.
func savedAsANSI(text string) string {
	var saved []byte
	for _, r := range strings.NewReplacer("Ł", "L", "≤", "=").Replace(text) {
		if b, ok := charmap.Windows1252.EncodeRune(r); ok {
			saved = append(saved, b)
		} else {
			saved = append(saved, "??"[:utf16.RuneLen(r)]...)
		}
	}
	return string(saved)
}

func readAsANSI(text string) string {
	var runes []rune
	for _, b := range []byte(text) {
		r := charmap.Windows1252.DecodeByte(b)
		if r == '\ufffd' {
			r = rune(b)
		}
		runes = append(runes, r)
	}
	return string(runes)
}

func TestAResavedRecordShowsTrueChangesOnly(t *testing.T) {
	ours, folder := &Record{Format: format}, t.TempDir()
	ours.Add(Document{Kind: Whole}, nil, project(t))
	if err := ours.Write(folder); err != nil {
		t.Fatal(err)
	}
	written, _ := os.ReadFile(filepath.Join(folder, FileName))
	if !strings.Contains(string(written), `Süd, \u03b1 \u2264 90° – 5 € \ud83c\udf32`) {
		t.Errorf("not safe from ANSI:\n%s", written)
	}
	littleEndian := savedAs(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))
	for name, save := range map[string]func(string) string{
		"line endings":     strings.NewReplacer("\n", "\r\n").Replace,
		"UTF-8 with BOM":   savedAs(unicode.UTF8BOM),
		"UTF-16 LE":        littleEndian,
		"UTF-16 BE":        savedAs(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"Windows-1252":     savedAs(charmap.Windows1252),
		"similar letters":  savedAsANSI,
		"Get-Content > to": func(text string) string { return littleEndian(readAsANSI(text)) },
	} {
		for _, text := range []string{released(t, FileName), string(written)} {
			record, err := read(t, save(text))
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if changes := record.Compare(project(t, "5 €", "6 €")).Changes; len(changes) != 1 || changes[0].Action != "ersetzt" {
				t.Errorf("%s: a changed title gives %v", name, changes)
			}
			if changes := record.Compare(project(t)).Changes; len(changes) > 0 {
				t.Errorf("%s: no change gives %v", name, changes)
			}
		}
	}
}

func TestARecordWithoutItsUmlautsIsDamaged(t *testing.T) {
	text := released(t, FileName)
	for _, saved := range []string{strings.ReplaceAll(text, "ü", "?"), strings.ReplaceAll(text, "ü", "\ufffd"), savedAs(charmap.CodePage850)(text)} {
		if _, err := read(t, saved); err == nil || !strings.Contains(err.Error(), "beschädigt") {
			t.Errorf("got %v", err)
		}
	}
}

func TestAnAddedCheckIsNoChangeByItself(t *testing.T) {
	before := State{Verdict: "erfüllt", Eta: "0,70", Checks: map[string]float64{"a": 0.7, "b": 0.3}}
	for name, c := range map[string]struct {
		edit  func(*State)
		holds bool
	}{
		"added check":        {func(s *State) { s.Checks["c"] = 0.5 }, true},
		"governs, same η":    {func(s *State) { s.Checks["c"], s.governing = 0.701, "c" }, true},
		"governs, higher η":  {func(s *State) { s.Checks["c"], s.governing, s.Eta = 0.9, "c", "0,90" }, false},
		"other recorded η":   {func(s *State) { s.Checks["b"] = 0.31 }, false},
		"check gone":         {func(s *State) { delete(s.Checks, "b") }, false},
		"other verdict":      {func(s *State) { s.Verdict = "nicht erfüllt" }, false},
		"other broken rules": {func(s *State) { s.BrokenRules = []string{"r"} }, false},
	} {
		now := State{Verdict: "erfüllt", Eta: "0,70", Checks: map[string]float64{"a": 0.7, "b": 0.3}, governing: "a"}
		c.edit(&now)
		if before.stillHolds(now) != c.holds {
			t.Errorf("%s: want %t", name, c.holds)
		}
	}
}
