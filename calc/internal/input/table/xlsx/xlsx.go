// Package xlsx writes plain workbooks (ECMA-376): texts and numbers with a few styles, and no formulas.
// It takes the place of a spreadsheet library, whose tables would be built at every start of the program.
package xlsx

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

// Sheet is one sheet of a workbook.
type Sheet struct {
	Name                      string
	Columns                   []Column
	Rows                      [][]Cell
	FrozenRows, FrozenColumns int // these stay in view when the sheet scrolls
	IsHidden                  bool
}

// Column is how a column looks.
type Column struct {
	Width float64 // in characters
	Style Style   // of its cells that have none, the empty ones too
	Guide *Guide
}

// Guide helps with typing into a column, from its second line on.
type Guide struct {
	LastLine    int
	Title, Help string // shown while a cell is selected
	Choices     string // the range that fills the drop-down, if there is one
}

// Cell is a text or a number. The zero Cell is empty.
type Cell struct {
	Style Style

	kind   cellKind
	text   string
	number float64
}

type cellKind int

const (
	emptyCell cellKind = iota
	textCell
	numberCell
)

// Text gives a cell that no spreadsheet takes for a formula, a number or a date.
func Text(text string, style Style) Cell { return Cell{Style: style, kind: textCell, text: text} }

// Number gives a cell that holds a finite number.
func Number(number float64, style Style) Cell {
	return Cell{Style: style, kind: numberCell, number: number}
}

const (
	mainNamespace    = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	linkNamespace    = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageNamespace = "http://schemas.openxmlformats.org/package/2006"
)

// part is a file within the workbook.
type part struct {
	name    string
	kind    string // the word for it in its content type, and in the link to it
	content string
}

// Write writes a workbook that opens on its first sheet.
func Write(w io.Writer, sheets ...Sheet) error {
	var shared sharedTables
	shared.styles.indexOf(Style{}) // the first style is that of cells which name none
	var parts []part
	for i, sheet := range sheets {
		parts = append(parts, part{fmt.Sprintf("xl/worksheets/sheet%d.xml", i+1), "worksheet", sheetXML(sheet, i == 0, &shared)})
	}
	parts = append(parts,
		part{"xl/styles.xml", "styles", stylesXML(shared.styles.items)},
		part{"xl/sharedStrings.xml", "sharedStrings", textsXML(shared.texts.items)})
	workbook := part{"xl/workbook.xml", "sheet.main", workbookXML(sheets)}
	index := []part{
		{name: "[Content_Types].xml", content: contentTypesXML(append([]part{workbook}, parts...))},
		{name: "_rels/.rels", content: linksXML("", part{name: workbook.name, kind: "officeDocument"})},
		{name: "xl/_rels/workbook.xml.rels", content: linksXML("xl/", parts...)},
		workbook,
	}
	return pack(w, append(index, parts...))
}

func pack(w io.Writer, parts []part) error {
	archive := zip.NewWriter(w)
	for _, p := range parts {
		file, err := archive.Create(p.name)
		if err != nil {
			return err
		}
		_, err = io.WriteString(file, xml.Header+p.content)
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

func contentTypesXML(parts []part) string {
	var out strings.Builder
	fmt.Fprintf(&out, `<Types xmlns="%s/content-types">`, packageNamespace)
	out.WriteString(`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`)
	out.WriteString(`<Default Extension="xml" ContentType="application/xml"/>`)
	for _, p := range parts {
		fmt.Fprintf(&out, `<Override PartName="/%s" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml"/>`, p.name, p.kind)
	}
	return out.String() + "</Types>"
}

// linksXML numbers the links from rId1 on, and names their targets from a folder.
func linksXML(folder string, targets ...part) string {
	var out strings.Builder
	fmt.Fprintf(&out, `<Relationships xmlns="%s/relationships">`, packageNamespace)
	for i, target := range targets {
		fmt.Fprintf(&out, `<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`, i+1, linkNamespace, target.kind, strings.TrimPrefix(target.name, folder))
	}
	return out.String() + "</Relationships>"
}

// workbookXML relies on the sheets being the first of the workbook's links.
func workbookXML(sheets []Sheet) string {
	var out strings.Builder
	fmt.Fprintf(&out, `<workbook xmlns="%s" xmlns:r="%s"><bookViews><workbookView/></bookViews><sheets>`, mainNamespace, linkNamespace)
	for i, sheet := range sheets {
		state := "visible"
		if sheet.IsHidden {
			state = "hidden"
		}
		fmt.Fprintf(&out, `<sheet name="%s" sheetId="%d" state="%s" r:id="rId%[2]d"/>`, escape(sheet.Name), i+1, state)
	}
	return out.String() + "</sheets></workbook>"
}
