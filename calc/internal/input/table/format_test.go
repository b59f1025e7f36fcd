package table_test

import (
	"strings"
	"testing"
)

// Excel stores a typed 1.2 as the first of February, which must not become a force of 46,054 kN.
func TestACustomDateFormatIsNoNumber(t *testing.T) {
	for _, format := range []string{`d`, `m`, `yyyy`, `h`, `s`, `DD.MM.YYYY`, `d/m/yy;@`, `[$-F800]dddd\,\ mmmm\ dd`, `"am "d\.m\.`, `[h]`, `[mm]`, `ss.00`} {
		got := outcome("t.xlsx", pack(format, grid(header, withCell(notch, 'I', formatted("46054"))), ""))
		if !strings.Contains(got, "I2 im Blatt „Pos“ enthält ein Datum") {
			t.Errorf("%s: %s", format, got)
		}
	}
}

func TestADateInACustomFormatIsTheProjectsDate(t *testing.T) {
	const titles = header + ";projekt.datum"
	got := outcome("t.xlsx", pack("dd.mm.yyyy", grid(titles, notch+";"+formatted("46054")), ""))
	if got != typed(t, titles, notch+";1.2.2026") {
		t.Error(got)
	}
}
