package table_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"holznachweis/calc"
	"holznachweis/calc/internal/input/table"
)

const (
	header = "position;art;nutzungsklasse;holz.klasse;traeger.b;traeger.h;ausklinkung.h_ef;ausklinkung.x;last.V_d;last.kled"
	notch  = "T1;ausklinkung;1;C24;160;300;220;400;10.2;mittel"
)

// pack writes a workbook of the sheets "Pos" and "Lasten". Style 1 has the number format, and style 2 is struck out.
func pack(format, first, second string) []byte {
	const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	link := func(id, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id="%s" Type="%s/%s" Target="%s"/>`, id, types, kind, target)
	}
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range [][2]string{
		{"_rels/.rels", "<Relationships>" + link("a", "officeDocument", "xl/workbook.xml") + "</Relationships>"},
		{"xl/_rels/workbook.xml.rels", "<Relationships>" + link("a", "worksheet", "a.xml") + link("b", "worksheet", "/xl/b.xml") + link("c", "styles", "styles.xml") + "</Relationships>"},
		{"xl/workbook.xml", `<workbook xmlns:r="` + types + `"><sheets><sheet name="Pos" r:id="a"/><sheet name="Lasten" r:id="b"/></sheets></workbook>`},
		{"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="` + html.EscapeString(format) + `"/></numFmts>` +
			`<fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellXfs><xf/><xf numFmtId="164"/><xf fontId="1"/></cellXfs></styleSheet>`},
		{"xl/a.xml", "<worksheet>" + first + "</worksheet>"},
		{"xl/b.xml", "<worksheet>" + second + "</worksheet>"},
	} {
		w, _ := archive.CreateHeader(&zip.FileHeader{Name: part[0]})
		_, _ = w.Write([]byte(part[1]))
	}
	_ = archive.Close()
	return out.Bytes()
}

// grid turns rows with semicolons into a sheet. A cell that starts with < is XML already.
func grid(rows ...string) string {
	var out strings.Builder
	for _, row := range rows {
		out.WriteString("<row>")
		for text := range strings.SplitSeq(row, ";") {
			switch {
			case text == "":
				out.WriteString("<c/>")
			case text[0] == '<':
				out.WriteString(text)
			case strings.Trim(text, "0123456789.") == "":
				out.WriteString("<c><v>" + text + "</v></c>")
			default:
				out.WriteString(`<c t="inlineStr"><is><t>` + text + "</t></is></c>")
			}
		}
		out.WriteString("</row>")
	}
	return "<sheetData>" + out.String() + "</sheetData>"
}

func formatted(number string) string { return `<c s="1"><v>` + number + "</v></c>" }

func merged(areas ...string) string {
	return `<mergeCells><mergeCell ref="` + strings.Join(areas, `"/><mergeCell ref="`) + `"/></mergeCells>`
}

func fixture(t testing.TB, name string) []byte {
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// outcome is the number and the checksum of the input of each position, or else the faults.
func outcome(name string, data []byte) string {
	positions, faults := calc.Parse(name, data)
	if len(faults) > 0 {
		return fmt.Sprint(faults)
	}
	var out strings.Builder
	for _, p := range positions {
		fmt.Fprintln(&out, p.Summary().ID, p.Summary().Checksum)
	}
	return out.String()
}

// typed is the outcome of rows in a CSV file, where nothing but the text counts.
func typed(t *testing.T, rows ...string) string {
	data := []byte(strings.Join(rows, "\n"))
	if _, faults := calc.Parse("t.csv", data); len(faults) > 0 {
		t.Fatal(faults)
	}
	return outcome("t.csv", data)
}

// load reads a folder that holds a sound table beside the files.
func load(t *testing.T, files map[string][]byte) *calc.Batch {
	folder := t.TempDir()
	files["sound.csv"] = []byte(header + "\n" + strings.Replace(notch, "T1", "S", 1))
	for name, data := range files {
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	batch, err := calc.Load(t.Context(), nil, folder)
	if err != nil {
		t.Fatal(err)
	}
	return batch
}

func withCell(row string, column byte, cell string) string {
	cells := strings.Split(row, ";")
	for i := range cells {
		if table.ColumnName(i) == string(column) {
			cells[i] = cell
		}
	}
	return strings.Join(cells, ";")
}
