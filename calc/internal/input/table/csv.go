package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"holznachweis/calc/internal/input"
)

// DottedTitle gives away a table of positions that lacks its column "art".
var DottedTitle = input.Pattern(`(?im)(^|[;,\t|])"?(holz\.klasse|last\.(kled|k_mod)|einwirkung\.kategorie)\b`)

// rationed stops the CSV reader within a row that is absurdly long, since it takes memory for every cell.
type rationed struct {
	io.Reader
	left int
}

var errLongRow = errors.New("row too long")

func (r *rationed) Read(p []byte) (int, error) {
	if r.left <= 0 {
		return 0, errLongRow
	}
	n, err := r.Reader.Read(p)
	r.left -= n
	return n, err
}

// csvRows reads the rows of a CSV file.
type csvRows struct {
	*csv.Reader
	text rationed
}

func (r *csvRows) next() (cells []string, line int, err error) {
	r.text.left = input.MaxRowBytes
	cells, err = r.Read()
	if err == nil {
		line, _ = r.FieldPos(0)
	}
	return cells, line, err
}

// ParseCSV reads a table as Excel saves it: one position a row, and rows with the same position add loads.
// isTable is false for a file that has nothing to do with positions.
func ParseCSV(file string, data []byte, words Vocabulary) (positions []*input.Document, faults []input.Fault, isTable bool) {
	p := newParser(file, "", words)
	text, ok := p.file.Decode(data)
	if !ok {
		return nil, p.file.Faults, HoldsPositions(data, words)
	}
	rows := p.findHeader(text)
	if rows == nil {
		p.failHeaderless()
		return nil, p.file.Faults, HoldsPositions(data, words)
	}
	for len(p.file.Faults) <= input.MaxFaults && p.readRow(rows) {
		continue
	}
	p.failIfEmpty()
	return p.positions, p.file.Faults, HoldsPositions(data, words)
}

// HoldsPositions judges by its start whether a CSV file is meant as a table of positions, sound or not.
func HoldsPositions(data []byte, words Vocabulary) bool {
	text := input.DecodeStart(data[:min(len(data), input.MaxRowBytes)])
	if DottedTitle().MatchString(strings.ReplaceAll(text, "\x00", "")) {
		return true
	}
	p := newParser("", "", words)
	rows := p.findHeader(text)
	if rows == nil {
		return false
	}
	var below [][]string
	for range rowsToJudgeBy {
		cells, _, _ := rows.next() // a row that cannot be read says nothing
		below = append(below, cells)
	}
	return words.isOwnHeader(p.titles, below)
}

func (p *parser) failHeaderless() {
	p.file.Fail(p.at(1), "art", "Die Tabelle hat keine Kopfzeile mit der Spalte „art“ und Schlüsseln wie „holz.klasse“.",
		"Eine Vorlage schreibt: holznachweis neu tabelle positionen"+strings.Replace(strings.ToLower(filepath.Ext(p.file.File)), ".xlsm", ".xlsx", 1))
}

// findHeader tries each separator, and returns a reader that stands below the header.
func (p *parser) findHeader(text string) *csvRows {
	for _, separator := range ";,\t|" {
		rows := &csvRows{text: rationed{Reader: strings.NewReader(text)}}
		rows.Reader = csv.NewReader(&rows.text)
		rows.Comma = separator
		rows.FieldsPerRecord = -1
		rows.LazyQuotes = true
		rows.TrimLeadingSpace = separator != '\t'
		var above []titleRow
		for range headerSearchRows {
			cells, line, err := rows.next()
			if err != nil {
				break
			}
			if isHeader(cells) {
				if separator == ',' {
					p.form = input.EnglishCell
				}
				p.setHeader(cells, line)
				p.refuseData(above)
				rows.LazyQuotes = false // an open quote would swallow the rows below it
				return rows
			}
			above = append(above, titleRow{cells, line})
		}
	}
	return nil
}

// readRow reports whether there may be more rows.
func (p *parser) readRow(rows *csvRows) bool {
	written, line, err := rows.next()
	var syntax *csv.ParseError
	switch {
	case errors.Is(err, io.EOF):
		return false
	case errors.Is(err, errLongRow):
		p.file.Fail(input.Place{}, "", fmt.Sprintf("Eine Zeile ist länger als %d kB.", input.MaxRowBytes>>10), "Prüfen Sie, ob ein Anführungszeichen offen steht.")
		return false
	case errors.As(err, &syntax):
		p.file.Fail(input.Place{Line: syntax.StartLine}, "", "In der Zeile steht ein einzelnes Anführungszeichen.",
			"Entfernen Sie es, oder speichern Sie die Tabelle aus Excel als CSV.")
		return true
	}
	cells := make([]cell, len(written))
	for i, text := range written {
		cells[i].text = text
		if strings.Contains(text, "\n") && strings.Count(text, string(rows.Comma)) >= max(4, len(p.titles)-2) && p.header.Warnings == nil {
			p.header.Warnings = []string{"Eine Zelle der Spalte " + ColumnName(i) + " enthält eine ganze Tabellenzeile, die nicht gerechnet wird."}
		}
	}
	return p.addRow(cells, line)
}
