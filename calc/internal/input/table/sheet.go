package table

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/table/xlsx"
)

// sheet is what a sheet of a workbook stores.
type sheet struct {
	name                   string
	rows                   []row // in order, without the empty ones
	merged                 []area
	hiddenColumns          []area
	isHidden               bool
	isTooLong              bool // only its first rows were read, which tell whether it is a table of positions
	hasTellingConditionals bool
}

type row struct {
	line     int
	isHidden bool
	cells    []*stored // nil where empty
}

// The types of a stored cell, other than a number.
const (
	sharedType  = "s"
	inlineType  = "inlineStr"
	resultType  = "str" // the text that a formula gave
	booleanType = "b"
	errorType   = "e"
	dateType    = "d"
)

// stored is a cell as the file has it.
type stored struct {
	text
	kind     string
	style    int
	line     int // of the first cell, if it is merged
	formula  *formula
	hasValue bool
}

func (c *stored) isNumber() bool { return c.kind == "" || c.kind == "n" }

func (c *stored) isZero() bool {
	number, isNumber := parseStored(c.plain)
	return isNumber && number == 0
}

func (r row) at(column int) *stored {
	if column >= len(r.cells) {
		return nil
	}
	return r.cells[column]
}

func (r *row) set(column int, c *stored) {
	r.cells = append(r.cells, make([]*stored, max(0, column+1-len(r.cells)))...)
	r.cells[column] = c
}

func (r row) texts() []string {
	all := make([]string, len(r.cells))
	for i, c := range r.cells {
		if c != nil {
			all[i] = c.plain
		}
	}
	return all
}

// area is a rectangle of cells. Lines count from 1 and columns from 0.
type area struct{ top, left, bottom, right int }

func areaOf(reference string) (area, error) {
	first, last, _ := strings.Cut(reference, ":")
	top, left, hasFirst := xlsx.ParseCell(first)
	bottom, right, hasLast := xlsx.ParseCell(cmp.Or(last, first))
	if !hasFirst || !hasLast {
		return area{}, errDamaged
	}
	return area{min(top, bottom), min(left, right), max(top, bottom), max(left, right)}, nil
}

func cellName(line, column int) string { return xlsx.CellName(line, column) }

func (s *sheet) rowsIn(a area) []row {
	byLine := func(r row, line int) int { return r.line - line }
	from, _ := slices.BinarySearchFunc(s.rows, a.top, byLine)
	to, _ := slices.BinarySearchFunc(s.rows, a.bottom+1, byLine)
	return s.rows[from:to]
}

// countFilledRows counts the rows that hold a value by their tags alone, which is many times faster than decoding them.
func countFilledRows(content []byte) (count int) {
	isCounted := false
	for piece := range bytes.SplitSeq(content, []byte("<")) {
		tag, value, _ := bytes.Cut(piece, []byte(">"))
		name, _, _ := bytes.Cut(tag, []byte(" "))
		if len(name) == 0 || name[0] == '/' {
			continue
		}
		switch string(name[bytes.IndexByte(name, ':')+1:]) {
		case "row":
			isCounted = false
		case "v", "t":
			if len(value) > 0 && !isCounted {
				isCounted = true
				count++
			}
		}
	}
	return count
}

// sheetDecoder walks through the elements of a sheet.
type sheetDecoder struct {
	*xml.Decoder
	book         *book
	sheet        *sheet
	row          row
	column       int
	cell         stored
	sharedByName map[string]*formula
}

func (b *book) readSheet(s *sheet, content []byte) error {
	s.isTooLong = countFilledRows(content) > 1+input.MaxRows
	d := sheetDecoder{Decoder: xml.NewDecoder(bytes.NewReader(content)), book: b, sheet: s, sharedByName: map[string]*formula{}}
	for !s.isTooLong || len(s.rows) < rowsToJudgeBy {
		token, err := d.Token() // it fails on a sheet that is cut short
		if errors.Is(err, io.EOF) {
			break
		}
		switch element := token.(type) {
		case xml.StartElement:
			err = d.start(element)
		case xml.EndElement:
			err = d.end(element.Name.Local)
		}
		if err != nil {
			return err
		}
		if b.cells > input.MaxCells {
			return errTooLarge
		}
	}
	return b.unmerge(s)
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// index is an attribute that is a whole number; a missing one is 0.
func index(e xml.StartElement, name string) int {
	number, _ := strconv.Atoi(cmp.Or(attribute(e, name), "0"))
	return number
}

func (d *sheetDecoder) start(e xml.StartElement) (err error) {
	switch s := d.sheet; e.Name.Local {
	case "row":
		line := cmp.Or(index(e, "r"), d.row.line+1)
		if line <= d.row.line || line > xlsx.MaxLines {
			return errDamaged
		}
		d.row = row{line: line, isHidden: isSet(attribute(e, "hidden"))}
		d.column = -1
	case "c":
		return d.startCell(e)
	case "v":
		d.cell.hasValue = true
		d.cell.plain, err = d.content()
	case "is":
		var inline richText
		err = d.DecodeElement(&inline, &e)
		d.cell.text = inline.text()
		d.cell.kind = inlineType
		d.cell.hasValue = true
	case "f":
		return d.readFormula(e)
	case "col":
		if isSet(attribute(e, "hidden")) {
			s.hiddenColumns = append(s.hiddenColumns, area{left: index(e, "min") - 1, right: index(e, "max") - 1})
		}
	case "mergeCell":
		merged, err := areaOf(attribute(e, "ref"))
		s.merged = append(s.merged, merged)
		return err
	case "cfRule":
		id := index(e, "dxfId")
		isTelling := d.book.styles.isTelling
		if attribute(e, "dxfId") != "" && id >= 0 && id < len(isTelling) && isTelling[id] {
			s.hasTellingConditionals = true
		}
	case "extLst", "AlternateContent": // extensions and controls use the names of rows and formulas for other things
		return d.Skip()
	}
	return err
}

func (d *sheetDecoder) startCell(e xml.StartElement) error {
	d.cell = stored{kind: attribute(e, "t"), style: index(e, "s"), line: d.row.line}
	d.column++
	if name := attribute(e, "r"); name != "" {
		_, column, ok := xlsx.ParseCell(name)
		if !ok {
			return errDamaged
		}
		d.column = column
	}
	return nil
}

// content reads the text of an element that has just begun.
func (d *sheetDecoder) content() (string, error) {
	var content []byte
	for {
		token, err := d.Token()
		switch piece := token.(type) {
		case xml.CharData:
			content = append(content, piece...)
		case xml.StartElement:
			return "", errDamaged
		case xml.EndElement, nil:
			return string(content), err
		}
	}
}

func (d *sheetDecoder) readFormula(e xml.StartElement) error {
	written, err := d.content()
	d.cell.formula = &formula{written, d.row.line, d.column}
	if attribute(e, "t") != "shared" {
		return err
	}
	name := attribute(e, "si")
	if written != "" {
		d.sharedByName[name] = d.cell.formula
	} else {
		d.cell.formula = cmp.Or(d.sharedByName[name], d.cell.formula)
	}
	return err
}

func (d *sheetDecoder) end(name string) error {
	switch {
	case name == "row" && len(d.row.cells) > 0:
		d.sheet.rows = append(d.sheet.rows, d.row)
		d.row.cells = nil
	case name == "c" && (d.cell.plain != "" || d.cell.formula != nil):
		return d.keepCell()
	}
	return nil
}

func (d *sheetDecoder) keepCell() error {
	c := d.cell
	switch {
	case d.column < 0:
		return errDamaged
	case c.kind == sharedType && c.plain != "":
		i, err := strconv.Atoi(strings.TrimSpace(c.plain))
		if err != nil || i < 0 || i >= len(d.book.texts) {
			return errDamaged
		}
		c.text = d.book.texts[i]
	case c.kind == resultType:
		c.plain = unescape(c.plain)
	}
	d.book.cells += max(1, d.column+1-len(d.row.cells))
	d.row.set(d.column, &c)
	return nil
}

// unmerge drops the values that lie hidden under merged cells. Each row of an area gets the value that it shows, in the first column.
func (b *book) unmerge(s *sheet) error {
	visited := 0
	for _, merged := range s.merged {
		rows := s.rowsIn(merged)
		var shown *stored
		if len(rows) > 0 && rows[0].line == merged.top {
			shown = rows[0].at(merged.left)
		}
		for i := range rows {
			r := &rows[i]
			covered := r.cells[min(merged.left, len(r.cells)):min(merged.right+1, len(r.cells))]
			clear(covered)
			visited += 1 + len(covered)
			if shown != nil {
				b.cells += max(0, merged.left+1-len(r.cells))
				r.set(merged.left, shown)
			}
			if max(visited, b.cells) > input.MaxCells {
				return errTooLarge
			}
		}
	}
	return nil
}
