package cli

import (
	"strings"
	"testing"
)

func TestASpreadsheetKeepsPositionNumbers(t *testing.T) {
	for _, id := range []string{"01", "1.2.", "1.2", "1.10", "1,5", "1e3", "3/4", "1-2", "12:30", "5%", "(1)", "Mai 1", "1. Mrz", "WAHR", "-1", "1 a", "123456789012"} {
		if got := asText(id); got != `="`+id+`"` {
			t.Errorf("%q is written as %q", id, got)
		}
	}
	for _, id := range []string{"1", "120", "1a", "A1", "E1", "1 Dach", "Decke", ""} {
		if got := asText(id); got != id {
			t.Errorf("%q is written as %q", id, got)
		}
	}
}

func TestFreeTextNeverEntersAFormula(t *testing.T) {
	for _, text := range []string{"=A1", "+A1", "-A1", "@A1", "=1+1", `="01"`, `-1"&A1&"`, strings.Repeat("0", longestLiteral+1)} {
		if got := asText(text); got != "'"+text {
			t.Errorf("%q is written as %q", text, got)
		}
	}
	for _, text := range []string{`01"&A1&"`, `Mai 1"`, `1.2.;A1`} {
		if got := asText(text); got != text {
			t.Errorf("%q is written as %q", text, got)
		}
	}
}
