package calc

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"holznachweis/calc/internal/input"
)

const notchHeader = "position;art;nutzungsklasse;holz.klasse;traeger.b;traeger.h;ausklinkung.h_ef;ausklinkung.x;last.V_d;last.kled\n"

func TestUnitsOfAColumnApply(t *testing.T) {
	want := results(valid(t, edited(t, "notch-square")))["schub_ausklinkung"]
	const row = "A;ausklinkung;1;C24;16;0,3;220 mm;50;10200;kurz\n"
	for _, table := range []string{
		strings.NewReplacer(".b;", ".b (cm);", ".h;", ".h [m];", "h_ef", "h_ef[cm]", "V_d", "V_d [N]", "kled", "kled [-]").Replace(notchHeader) + row,
		notchHeader + "Einheit;;-;;cm;[m];cm;;N;\n" + row,
	} {
		positions, faults := Parse("t.csv", []byte(table))
		if len(positions) != 1 || results(positions[0])["schub_ausklinkung"] != want || len(positions[0].Summary().Verdict.Warnings) > 0 {
			t.Errorf("%s: %v", table, faults)
		}
	}
}

func TestAFaultOfTheHeaderIsReportedOnce(t *testing.T) {
	var rows string
	for i := range 80 {
		rows += fmt.Sprintf("A%d;ausklinkung;1;C24;160;300;220;50;10;kurz\n", i)
	}
	for _, title := range []string{"traeger.breite", "treger.b", "traeger.b [kN]", "traeger.b [Zoll]", "# b"} {
		if _, faults := Parse("t.csv", []byte(strings.Replace(notchHeader, "traeger.b", title, 1)+rows)); len(faults) != 1 || faults[0].Line != 1 {
			t.Errorf("%s: %v", title, faults)
		}
	}
	if _, faults := Parse("t.csv", []byte(notchHeader+rows+";;;;cm;;;;;\n")); len(faults) != 1 || faults[0].Line != 82 {
		t.Errorf("a unit further down: %v", faults)
	}
}

func TestWhatATableHidesIsSaid(t *testing.T) {
	const row = "A;ausklinkung;1;C24;160;300;220;50;5;kurz"
	for want, table := range map[string]string{
		"„MN“ über der Kopfzeile der Tabelle gilt nicht": ";;;;mm;;;;MN;\n" + notchHeader + row,
		"eine ganze Tabellenzeile":                       strings.TrimSpace(notchHeader) + ";#\n" + row + ";\"\nA;;;;;;;;90;kurz;\"",
		"Wiederholen Sie die Nummer":                     notchHeader + row + "\na;;;;;;;;90;kurz",
		"„t“ der Spalte ist nicht bekannt":               notchHeader + ";;;;;;;;t;\n" + row,
	} {
		positions, faults := Parse("t.csv", []byte(table))
		said := fmt.Sprint(faults)
		for _, p := range positions {
			said = fmt.Sprint(p.Summary().Verdict.Warnings)
		}
		if !strings.Contains(said, want) {
			t.Errorf("want %q, got %s", want, said)
		}
	}
}

func TestADateIsNoForce(t *testing.T) {
	book, _ := excelize.OpenReader(bytes.NewReader(savedWorkbook(t)))
	_ = book.SetCellValue("Dach", "I3", 12*time.Hour)
	style, _ := book.NewStyle(&excelize.Style{NumFmt: 20})
	_ = book.SetCellStyle("Dach", "I3", "I3", style)
	data, _ := book.WriteToBuffer()
	if _, faults := Parse("t.xlsx", data.Bytes()); len(faults) != 1 || !strings.Contains(faults[0].Text, "I3 im Blatt „Dach“ enthält ein Datum") {
		t.Error(faults)
	}
}

func savedWorkbook(t *testing.T) []byte {
	data, err := os.ReadFile("testdata/positions.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// LibreOffice has saved the workbook from positions.fods beside it. Its row is notch-square, with a formula
// for the depth and a force of 10.2 that is shown as 10.
func TestAWorkbookIsReadByItsValues(t *testing.T) {
	batch := loadFolder(t, map[string]string{"liste.xlsx": string(savedWorkbook(t))})
	want := valid(t, edited(t, "notch-square")).Summary().Verdict.Eta()
	for _, id := range []string{"1.10", "verdeckt", "liste-Alt-2"} {
		if got := byID(t, batch, id).Summary().Verdict.Eta(); got != want {
			t.Errorf("%s has η = %v, want %v", id, got, want)
		}
	}
	notices := strings.Join(batch.Notices, "\n")
	for _, want := range []string{"„Dach“ hat ausgeblendete Zeilen, die mitgerechnet werden: 4.", "„Alt“ ist ausgeblendet", "„Notizen“ hat keine Spalte"} {
		if !strings.Contains(notices, want) {
			t.Errorf("no %q in %s", want, notices)
		}
	}
}

// rewritten gives a workbook with a pattern replaced in its first sheet.
func rewritten(t *testing.T, pattern, replacement string) []byte {
	data := savedWorkbook(t)
	parts, _ := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, part := range parts.File {
		content, _ := fs.ReadFile(parts, part.Name)
		if part.Name == "xl/worksheets/sheet1.xml" {
			content = regexp.MustCompile(pattern).ReplaceAllLiteral(content, []byte(replacement))
		}
		target, _ := w.Create(part.Name)
		_, _ = target.Write(content)
	}
	_ = w.Close()
	return out.Bytes()
}

func TestABadWorkbookIsRefused(t *testing.T) {
	const cell = `<c r="F3".*?</c>`
	for _, c := range [][3]string{
		{cell, `<c r="F3" t="e"><f>1/0</f><v>#DIV/0!</v></c>`, "Zelle F3 im Blatt „Dach“ enthält einen Fehlerwert"},
		{cell, `<c r="F3"><f>1+1</f><v></v></c>`, "Zelle F3 im Blatt „Dach“ enthält eine Formel ohne"},
		{cell, `<c r="F3" t="str"><f>1+1</f></c>`, "Zelle F3 im Blatt „Dach“ enthält eine Formel ohne"},
		{cell, `<c r="F3" t="str"><f>""</f><v></v></c>`, "Blatt „Dach“, Zeile 3, traeger.h: Die Angabe fehlt"},
		{`<row r="4".*`, "", "beschädigt"},
		{`</sheetData>`, strings.Repeat(`<row><c r="XFD9"><v>1</v></c></row>`, 200) + "</sheetData>", "Millionen Zellen"},
		{`</sheetData>`, strings.Repeat(" ", input.MaxUnpackedBytes) + "</sheetData>", "entpackt größer"},
	} {
		if _, faults := Parse("t.xlsx", rewritten(t, c[0], c[1])); !strings.Contains(fmt.Sprint(faults), c[2]) {
			t.Errorf("want %q, got %v", c[2], faults)
		}
	}
}

func TestTheCSVFileCountsBesideItsWorkbook(t *testing.T) {
	files := map[string]string{"Liste.xlsx": string(savedWorkbook(t)), "liste.csv": notchHeader + "A;ausklinkung;1;C24;160;300;220;50;10;kurz"}
	file := loadFolder(t, files).Positions[0].Summary().File
	for age, notice := range map[time.Duration]string{time.Hour: "wird nicht gelesen", -time.Hour: "ist neuer"} {
		if err := os.Chtimes(file, time.Time{}, time.Now().Add(age)); err != nil {
			t.Fatal(err)
		}
		if batch, _ := Load(t.Context(), nil, filepath.Dir(file)); len(batch.Positions) != 1 || !strings.Contains(fmt.Sprint(batch.Notices), notice) {
			t.Errorf("%d positions, %v", len(batch.Positions), batch.Notices)
		}
	}
}

func TestTheWorkbookTemplateRuns(t *testing.T) {
	data, err := WorkbookTemplate()
	if err != nil {
		t.Fatal(err)
	}
	batch := loadFolder(t, map[string]string{"liste.xlsx": string(data)})
	if len(batch.Positions) != 5 || len(batch.Faults)+len(batch.Notices) > 0 {
		t.Error(batch.Faults, batch.Notices)
	}
	book, _ := excelize.OpenReader(bytes.NewReader(data))
	guides, _ := book.GetDataValidations("Details")
	if kind := guides[1]; kind.Type != "list" || !strings.Contains(*kind.Prompt, "Art des Nachweises") {
		t.Errorf("%+v", kind)
	}
}
