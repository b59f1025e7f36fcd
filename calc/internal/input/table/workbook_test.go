package table_test

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"holznachweis/calc"
	"holznachweis/calc/internal/input"
)

func TestSavedWorkbooksAreReadAsShown(t *testing.T) {
	// η grows with the force: 10.2 kN give 0.69 at x = 50 mm, so 30 kN give 2.03. Short loads have k_mod 0.9 for 0.8.
	for name, want := range map[string]map[string]float64{
		"unit-in-format.xlsx": {"T1": 1.73},
		"merged-hidden.xlsx":  {"T1": 2.03, "T2": 2.03},
		"merged-formula.xlsx": {"T1": 0.69 * 12 / 10.2 * 0.8 / 0.9},
		"position-1-10.xlsx":  {"1.1": 0.69, "1.10": 0.69 * 8 / 10.2 * 0.8 / 0.9},
	} {
		positions, faults := calc.Parse(name, fixture(t, name))
		if len(faults) > 0 || len(positions) != len(want) {
			t.Errorf("%s: %d positions, %v", name, len(positions), faults)
		}
		for _, p := range positions {
			if s := p.Summary(); math.Abs(s.Verdict.Eta()-want[s.ID]) > 0.01 {
				t.Errorf("%s: %s has η = %v", name, s.ID, s.Verdict.Eta())
			}
		}
	}
	positions, faults := calc.Parse("t.xlsx", fixture(t, "formula-false.xlsx"))
	if len(positions) > 0 || len(faults) != 2 || !strings.Contains(faults[0].Text, "J2 im Blatt „Sheet“ zeigt FALSCH") || !strings.Contains(faults[1].Text, "B7 im Blatt „Lasten“") {
		t.Error(faults)
	}
}

func TestACellIsReadAsIfTypedAsShown(t *testing.T) {
	for _, c := range []struct {
		column              byte
		format, cell, shown string
	}{
		{'H', `0" cm"`, formatted("40"), "40 cm"},
		{'H', `0\ \c\m`, formatted("40"), "40 cm"},
		{'H', `0 mm`, formatted("40"), "40"},
		{'H', `General" cm"`, formatted("40"), "40 cm"},
		{'H', `#,##0.000\ [$m-407]`, formatted("1.125"), "1125"},
		{'H', `"x [cm] = "0`, formatted("40"), "40 cm"},
		{'H', `"x in cm: "0`, formatted("40"), "40 cm"},
		{'H', `"(cm) x="0`, formatted("40"), "40 cm"},
		{'H', `"x/cm = "0`, formatted("40"), "40 cm"},
		{'I', `"N = "0`, formatted("30"), "30"},
		{'I', `"N "0" kN"`, formatted("30"), "30"},
		{'I', `#\ ##0" N"`, formatted("10200"), "10,2"},
		{'F', `#\ ##0.0`, formatted("300"), "300"},
		{'H', `"cm "0`, formatted("40"), "40 cm"},
		{'H', `"x = "0" [cm]"`, formatted("40"), "40 cm"},
		{'H', `@" cm"`, `<c s="1" t="str"><v>40</v></c>`, "40 cm"},
		{'I', `#,##0" N";[Red]\-#,##0" N"`, formatted("10200"), "10,2"},
		{'I', `_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-`, formatted("10.2"), "10,2"},
		{'I', `_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-`, formatted("0"), "0"},
		{'I', `[Red][>20]0.0;0.0`, formatted("10.2"), "10,2"},
		{'I', `0`, formatted("10.2"), "10,2"},
		{'I', `0.00E+00`, formatted("10.2"), "10,2"},
		{'I', `# ?/?`, formatted("10.5"), "10,5"},
		{'I', ``, `<c><f>IF(Lasten!B7="",0,1)</f><v>0</v></c>`, "0"},
		{'I', ``, `<c><f>Lasten!A1</f><v>0</v></c>`, "0"},
		{'I', ``, `<c><f>5+Lasten!B7</f><v>5</v></c>`, "5"},
		{'C', `"NKL "0`, formatted("2"), "2"},
		{'D', `"C"0`, formatted("30"), "C30"},
		{'A', `000`, formatted("7"), "007"},
		{'A', `"A"0.00`, formatted("1.1"), "A1.10"},
		{'A', `0\.00`, formatted("110"), "1.10"},
		{'A', `0"-"00`, formatted("5"), "0-05"},
	} {
		got := outcome("t.xlsx", pack(c.format, grid(header, withCell(notch, c.column, c.cell)), grid("0")))
		if want := typed(t, header, withCell(notch, c.column, c.shown)); got != want {
			t.Errorf("%s %s: got %s, want %s", c.format, c.cell, got, want)
		}
	}
}

func TestAnAmbiguousCellIsNamed(t *testing.T) {
	runs := func(font, first, second string) string {
		return `<c t="inlineStr"><is><r><t>` + first + `</t></r><r><rPr>` + font + `</rPr><t>` + second + `</t></r></is></c>`
	}
	for _, c := range []struct {
		column             byte
		format, cell, want string
	}{
		{'I', `0.0" t"`, formatted("3"), "keine bekannte Einheit"},
		{'I', `"N "0.0`, formatted("3"), "Formelzeichen"},
		{'I', `"V [t] = "0`, formatted("3"), "keine bekannte Einheit"},
		{'H', `"in cm "0" mm"`, formatted("40"), "mehrere Einheiten"},
		{'I', `0" cm"`, formatted("3"), "ist eine Länge"},
		{'H', `0" cm"`, `<c s="1" t="str"><v>40</v></c>`, "Zahl als Text"},
		{'I', `0%`, formatted("0.3"), "Prozentwert"},
		{'I', `0.0,`, formatted("300"), "Tausender"},
		{'I', `0"00"`, formatted("3"), "andere Ziffern"},
		{'I', `0\.0`, formatted("30"), "andere Ziffern"},
		{'I', `;;;`, formatted("3"), "verbirgt"},
		{'J', `;;;`, `<c s="1" t="str"><v>kurz</v></c>`, "verbirgt"},
		{'I', `0;0`, formatted("-3"), "Vorzeichen"},
		{'I', `\-0`, formatted("3"), "Vorzeichen"},
		{'I', `[<100]0" kN";0" N"`, formatted("3"), "Einheit"},
		{'I', `dd/\ mmm`, formatted("32"), "Datum"},
		{'I', `[$-407]d\.m\.;@`, formatted("32"), "Datum"},
		{'I', `mm:ss.0`, formatted("0.5"), "Datum"},
		{'I', `[h]:mm`, formatted("0.5"), "Datum"},
		{'A', ``, `<c t="d"><v>2026-02-01T00:00:00</v></c>`, "Datum"},
		{'A', `0.0`, formatted("1.15"), "gerundet"},
		{'I', ``, `<c t="b"><v>1</v></c>`, "WAHR"},
		{'I', ``, `<c t="e"><v>#N/A</v></c>`, "Fehlerwert"},
		{'I', ``, `<c s="2"><v>3</v></c>`, "Durchgestrichenes"},
		{'I', ``, runs("<strike/>", "3", "0"), "Durchgestrichenes"},
		{'I', ``, runs(`<vertAlign val="superscript"/>`, "10", "2"), "hoch- oder tief"},
		{'I', ``, `<c><f>K9</f><v>0</v></c>`, "K9 im Blatt „Pos“"},
		{'I', ``, `<c><f>1.35*'Lasten'!$B$7</f><v>0</v></c>`, "B7 im Blatt „Lasten“"},
		{'I', ``, `<c><f>SUM(Lasten!B2:B9)</f><v>0</v></c>`, "B2:B9"},
		{'I', ``, `<c><f>Lasten!A1</f><v>0</v></c>`, "C5 im Blatt „Lasten“"},
	} {
		data := pack(c.format, grid(header, withCell(notch, c.column, c.cell)), grid("<c><f>C5</f><v>0</v></c>"))
		positions, faults := calc.Parse("t.xlsx", data)
		if len(positions) > 0 || len(faults) != 1 || faults[0].Line != 2 || faults[0].Column != string(c.column) || !strings.Contains(faults[0].Text, c.want) {
			t.Errorf("%s %s: want %q, got %v", c.format, c.cell, c.want, faults)
		}
	}
}

func TestAFilledFormulaLooksAtItsOwnRow(t *testing.T) {
	first := withCell(notch, 'I', `<c><f t="shared" si="0">Lasten!A1</f><v>5</v></c>`)
	second := `T1;;;;;;;;<c><f t="shared" si="0"/><v>0</v></c>;kurz`
	if got := outcome("t.xlsx", pack("", grid(header, first, second), grid("5"))); !strings.Contains(got, "A2 im Blatt „Lasten“") {
		t.Error(got)
	}
}

func TestALookedUpLoadOfZeroIsNoticed(t *testing.T) {
	row := withCell(notch, 'I', `<c><f>VLOOKUP(A2,Lasten!A1:B9,2)</f><v>0</v></c>`)
	batch := load(t, map[string][]byte{"t.xlsx": pack("", grid(header, row), "")})
	if !strings.Contains(fmt.Sprint(batch.Notices), "0 ergeben: I2") {
		t.Error(batch.Notices, batch.Faults)
	}
}

func TestATitleTakesTheUnitOfItsFormat(t *testing.T) {
	titles := withCell(header, 'H', `<c s="1" t="str"><v>ausklinkung.x</v></c>`)
	if got := outcome("t.xlsx", pack(`@" [cm]"`, grid(titles, withCell(notch, 'H', "40")), "")); got != typed(t, header, withCell(notch, 'H', "40 cm")) {
		t.Error(got)
	}
}

func TestAMergedActionDoesNotCountTwice(t *testing.T) {
	rows := grid(header+";einwirkung.kategorie;einwirkung.V_k;einwirkung.herkunft", notch+";staendig;5;Dach", "T1;;;;;;;;;;;;Decke")
	if got := outcome("t.xlsx", pack("", rows+merged("K2:K3", "L2:L3"), "")); !strings.Contains(got, "verbundenen Zelle L2") {
		t.Error(got)
	}
}

func TestAnEmptyCellBesideFilledOnesIsNoticed(t *testing.T) {
	for _, cell := range []string{`<c><f>Lasten!A1*2+Lasten!C1</f><v>0</v></c>`, `<c><f>Lasten!B1+Lasten!C1</f><v>5</v></c>`} {
		batch := load(t, map[string][]byte{"t.xlsx": pack("", grid(header, withCell(notch, 'I', cell)), grid("0;5"))})
		if len(batch.Faults) > 0 || !strings.Contains(fmt.Sprint(batch.Notices), "I2 mit C1 im Blatt „Lasten“") {
			t.Error(batch.Notices, batch.Faults)
		}
	}
}

func TestFreeTextKeepsItsPowersAndTellsOfStruckWords(t *testing.T) {
	const title = `<c t="inlineStr"><is><r><rPr><strike/></rPr><t>alt </t></r><r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r></is></c>`
	data := pack("", grid(header+";titel", notch+";"+title), "")
	if got := outcome("t.xlsx", data); got != typed(t, header+";titel", notch+";alt 10³") {
		t.Error(got)
	}
	if batch := load(t, map[string][]byte{"t.xlsx": data}); !strings.Contains(fmt.Sprint(batch.Notices), "gedruckt wird: K2") {
		t.Error(batch.Notices)
	}
}

func TestFlagsDatesAndSharesKeepTheirMeaning(t *testing.T) {
	const action = "position;art;nutzungsklasse;holz.klasse;traeger.b;traeger.h;ausklinkung.h_ef;ausklinkung.x;last.V_d;last.k_mod;aktiv;projekt.datum"
	const start = "T1;ausklinkung;1;C24;160;300;220;50;10;"
	struck := withCell(withCell(start, 'A', "T2"), 'I', `<c s="2"><v>3</v></c>`) + `0.8;<c t="b"><v>0</v></c>`
	data := pack("0%", grid(action, start+formatted("0.8")+`;<c t="b"><v>1</v></c>;<c t="d"><v>2026-02-01</v></c>`, struck), "")
	if got, want := outcome("t.xlsx", data), typed(t, action, start+"0,8;ja;1.2.2026"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMergedCellsCountOnceForEachPosition(t *testing.T) {
	const further = ";;;;;;;;12;kurz"
	for name, c := range map[string]struct{ rows, areas, shown []string }{
		"a number over two loads": {[]string{notch, "alt" + further}, []string{"A2:A3", "F2:F3"}, []string{notch, "T1" + further}},
		"a row of double height":  {[]string{notch, ";;;;;;;;99"}, []string{"A2:A3", "I2:I3", "J2:J3"}, []string{notch}},
		"a duration for two":      {[]string{notch, "T1;;;;;;;;12"}, []string{"J2:J3"}, []string{notch, "T1;;;;;;;;12;mittel"}},
		"a load shown once": {[]string{notch + ";staendig;1", "T1;;;;;;;;12;kurz"}, []string{"K2:K3", "L2:L3"},
			[]string{notch + ";staendig;1", "T1" + further}},
		"a header of double height": {[]string{"alt;alt", notch}, []string{"A1:A2", "B1:B2"}, []string{notch}},
		"a value under a note":      {[]string{"# Dach;alt", notch}, []string{"A2:J2"}, []string{notch}},
	} {
		const titles = header + ";einwirkung.kategorie;einwirkung.V_k"
		got := outcome("t.xlsx", pack("", grid(append([]string{titles}, c.rows...)...)+merged(c.areas...), ""))
		if want := typed(t, append([]string{titles}, c.shown...)...); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestRowsAreCountedBeforeTheyAreLoaded(t *testing.T) {
	rows := slices.Repeat([]string{"T1;;;;;;;;12;kurz"}, input.MaxRows+1)
	data := pack("", grid(append([]string{header}, rows...)...), "")
	var got string
	allocations := testing.AllocsPerRun(1, func() { got = outcome("t.xlsx", data) })
	if !strings.Contains(got, "100000 Zeilen") || allocations > 2*input.MaxRows {
		t.Errorf("%v allocations for %s", allocations, got)
	}
	beside := pack("", grid(header, notch), grid(slices.Repeat([]string{"1"}, 2*input.MaxRows)...))
	if got := outcome("t.xlsx", beside); got != typed(t, header, notch) {
		t.Errorf("beside a long list: %s", got)
	}
}

func TestOtherFormatsAreReadOrRefusedByName(t *testing.T) {
	data := pack("", grid(header, notch), "")
	if got := outcome("t.XLSM", data); got != typed(t, header, notch) {
		t.Error(got)
	}
	for _, name := range []string{"t.xls", "t.xlsb", "t.ods"} {
		if got := outcome(name, data); !strings.Contains(got, "speichern Sie sie als .xlsx") {
			t.Error(got)
		}
	}
	if batch := load(t, map[string][]byte{"t.xlsm": data}); len(batch.Positions) != 1 || !strings.Contains(fmt.Sprint(batch.Notices), "mit Makros") {
		t.Error(batch.Notices)
	}
}

func checkFaults(t *testing.T, data []byte) {
	positions, faults := calc.Parse("t.xlsx", data)
	for _, f := range faults {
		if f.Text == "" || f.Remedy == "" || strings.ContainsFunc(f.Text+f.Remedy+f.Source+f.Sheet, unicode.IsControl) {
			t.Errorf("bad fault %#v", f)
		}
	}
	for _, p := range positions {
		if math.IsNaN(p.Summary().Verdict.Eta()) {
			t.Errorf("%s has no η", p.Summary().ID)
		}
	}
}

func FuzzWorkbook(f *testing.F) {
	names, _ := filepath.Glob("testdata/*.xlsx")
	for _, name := range names {
		f.Add(fixture(f, filepath.Base(name)))
	}
	f.Add(pack("0", grid(header, notch), ""))
	f.Fuzz(checkFaults)
}

// FuzzSheet gets past the checksums of the archive, at which most changes to a whole file end.
func FuzzSheet(f *testing.F) {
	f.Add(`0.0" cm";[Red]-0;;@`, grid(withCell(notch, 'H', formatted("40")), "T1;;;;;;;;12")+merged("J2:J3"))
	f.Add(`[>1]0\.00,%`, grid(withCell(notch, 'A', formatted("110"))))
	f.Add(`d.m.yy`, grid(withCell(notch, 'I', `<c r="I2"><f t="shared" si="0">SUM('Lasten'!$A1:B2)*I2</f><v>0</v></c>`)))
	f.Add(``, `<cols><col min="1" max="2" hidden="1"/></cols><row r="5" hidden="1"><c t="s"><v>0</v></c></row>`)
	f.Fuzz(func(t *testing.T, format, rows string) { checkFaults(t, pack(format, grid(header)+rows, grid("0"))) })
}
