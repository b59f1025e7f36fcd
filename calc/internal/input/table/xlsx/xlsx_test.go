package xlsx

import (
	"bytes"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// reopened reads what we write with excelize, which shares no code with it.
func reopened(t *testing.T, sheets ...Sheet) *excelize.File {
	var out bytes.Buffer
	if err := Write(&out, sheets...); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	return book
}

func TestTextsComeBackAsWritten(t *testing.T) {
	for written, want := range map[string]string{
		"=1+1": "=1+1", " 01 ": " 01 ", "<a> & \"b\"\nc": "<a> & \"b\"\nc", "_x0041_x0042_": "_x0041_x0042_", "a\x00b": "a\uFFFDb",
		strings.Repeat("ä", 40000): strings.Repeat("ä", 32767),
	} {
		book := reopened(t, Sheet{Name: "A & B", Rows: [][]Cell{{{}, Text(written, Style{})}}})
		got, _ := book.GetCellValue("A & B", "B1")
		kind, _ := book.GetCellType("A & B", "B1")
		if got != want || kind != excelize.CellTypeSharedString {
			t.Errorf("%.20q became %.20q of type %v", written, got, kind)
		}
	}
}

func TestLooksAndGuidesComeBack(t *testing.T) {
	book := reopened(t, Sheet{
		Name: "A", FrozenRows: 1,
		Columns: []Column{{Width: 12, Style: Style{Format: TextFormat}, Guide: &Guide{LastLine: 9, Title: "Art", Help: "Hilfe", Choices: "B!$A$1:$A$2"}}},
		Rows:    [][]Cell{{Text("x", Style{}), Number(0.5, Style{Format: "0.000", IsBold: true, Colour: "A61B1B", Fill: "E3E9F1", IsWrapped: true})}},
	}, Sheet{Name: "B", IsHidden: true})
	styleAt := func(cell string) *excelize.Style {
		id, _ := book.GetCellStyle("A", cell)
		style, _ := book.GetStyle(id)
		return style
	}
	if styleAt("A1").NumFmt != 49 || styleAt("A5").NumFmt != 49 {
		t.Error("the column's cells lack its text format")
	}
	if shown, _ := book.GetCellValue("A", "B1"); shown != "0.500" {
		t.Errorf("the number shows as %q", shown)
	}
	if s := styleAt("B1"); !s.Font.Bold || s.Font.Color != "A61B1B" || book.Styles.Fills.Fill[2].PatternFill.FgColor.RGB != "FFE3E9F1" || s.Fill.Pattern != 1 || !s.Alignment.WrapText {
		t.Errorf("the number looks like %+v", s)
	}
	if guides, _ := book.GetDataValidations("A"); len(guides) != 1 || guides[0].Sqref != "A2:A9" || guides[0].Formula1 != "B!$A$1:$A$2" {
		t.Errorf("the guides are %+v", guides)
	}
	if panes, _ := book.GetPanes("A"); !panes.Freeze || panes.TopLeftCell != "A2" {
		t.Errorf("the panes are %+v", panes)
	}
	if isVisible, _ := book.GetSheetVisible("B"); isVisible {
		t.Error("the hidden sheet is visible")
	}
}

func TestCellNamesAgreeWithExcelize(t *testing.T) {
	for _, name := range []string{"A1", "z9", "AA10", "$B$7", "XFD1048576", "XFE1", "A1048577", "A0", "A", "7", "", "A-1", "A1B", "Ä1", "AAAAAAAAAAAAAAAAAAAA1"} {
		wantColumn, wantLine, err := excelize.CellNameToCoordinates(name)
		line, column, ok := ParseCell(name)
		if ok != (err == nil) || ok && (line != wantLine || column != wantColumn-1) {
			t.Errorf("%q gives %d, %d, %t", name, line, column, ok)
		}
	}
}
