package cli

import (
	"bytes"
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
