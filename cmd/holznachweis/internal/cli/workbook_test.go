package cli

import (
	"bytes"
	"path/filepath"
	"reflect"
	"strconv"
	"testing"

	"github.com/xuri/excelize/v2"

	"holznachweis/calc"
	"holznachweis/templates"
)

const resultSheet = "Ergebnisse"

func TestAWorkbookKeepsTextAsText(t *testing.T) {
	template, _ := templates.Named("ausklinkung")
	positions, _ := calc.Parse("a.toml", append([]byte("position = \"01\"\n"), bytes.Replace(template.Content, []byte("Deckenbalken, ausgeklinkt"), []byte("=1+1"), 1)...))
	var out bytes.Buffer
	if err := printWorkbook(&out, positions, nil); err != nil {
		t.Fatal(err)
	}
	book, _ := excelize.OpenReader(&out)
	for cell, want := range map[string]string{"A2": "01", "C2": "=1+1", "F2": "0.69"} {
		value, _ := book.GetCellValue(resultSheet, cell, excelize.Options{RawCellValue: true})
		kind, _ := book.GetCellType(resultSheet, cell)
		if value != want || (kind == excelize.CellTypeSharedString) == (cell == "F2") {
			t.Errorf("%s is %q of type %v", cell, value, kind)
		}
	}
}

func TestOnlyAWorkbookOfResultsAloneIsOurs(t *testing.T) {
	var ours bytes.Buffer
	if err := printWorkbook(&ours, nil, []calc.Fault{{Text: "Fehler"}}); err != nil {
		t.Fatal(err)
	}
	book, _ := excelize.OpenReader(bytes.NewReader(ours.Bytes()))
	resaved, _ := book.WriteToBuffer()
	_, _ = book.NewSheet("Notizen")
	extended, _ := book.WriteToBuffer()
	if !isResultWorkbook(&ours) || !isResultWorkbook(resaved) {
		t.Error("our results are not recognised")
	}
	if isResultWorkbook(extended) {
		t.Error("a workbook with a sheet of the user's would be replaced")
	}
}

func TestAWorkbookHoldsAContinuousBeam(t *testing.T) {
	book := excelize.NewFile()
	for i, row := range [][]string{
		{"position", "art", "nutzungsklasse", "holz.klasse", "traeger.b", "traeger.h", "system.l", "system.kragarm_rechts", "auflager.l", "einwirkung.kategorie", "einwirkung.q_k"},
		{"J", "traeger", "1", "C24", "120", "240", "4,2 m; 3,4 m", "800", "100/160/120", "staendig", "1,5"},
		{"J", "", "", "", "", "", "", "", "", "A", "1/2,5"},
	} {
		if err := book.SetSheetRow("Sheet1", "A"+strconv.Itoa(i+1), &row); err != nil {
			t.Fatal(err)
		}
	}
	path := filepath.Join(t.TempDir(), "liste.xlsx")
	if err := book.SaveAs(path); err != nil {
		t.Fatal(err)
	}
	batch, err := calc.Load(t.Context(), nil, path)
	if err != nil {
		t.Fatal(err)
	}
	typed, faults := calc.Parse("J.toml", []byte(`art = "traeger"
		nutzungsklasse = 1
		holz = {klasse = "C24"}
		traeger = {b = 120, h = 240}
		system = {l = [4200, 3400], kragarm_rechts = 800}
		auflager = {l = [100, 160, 120]}
		einwirkung = [{kategorie = "staendig", q_k = 1.5}, {kategorie = "A", q_k = [1, 2.5]}]`))
	if len(batch.Positions) != 1 || len(typed) != 1 {
		t.Fatalf("the workbook has the faults %v, the file %v", batch.Faults, faults)
	}
	if got, want := batch.Positions[0].Trace().Body, typed[0].Trace().Body; !reflect.DeepEqual(got, want) {
		t.Error("the workbook's beam is calculated otherwise than the file's")
	}
}
