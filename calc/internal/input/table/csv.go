// Package table reads tables that hold one position a row.
package table

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
)

// headerSearchRows is how far below the top the header may stand.
const headerSearchRows = 50

// DottedTitle gives away a table of positions that lacks its column "art".
var DottedTitle = regexp.MustCompile(`(?im)(^|[;,\t|])"?(holz\.klasse|last\.(kled|k_mod))\b`)

// parser reads a table of positions as Excel saves it.
type parser struct {
	file      *input.Document // holds the faults of the table as a whole
	kinds     []string
	form      input.Form
	text      rationed
	rows      int // that are not empty
	header    []string
	positions []*input.Document
	byName    map[string]*input.Document
}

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

func (p *parser) next(rows *csv.Reader) ([]string, error) {
	p.text.left = input.MaxRowBytes
	return rows.Read()
}

// ParseCSV reads one position a row; rows with the same position add load cases.
// isTable is false for a file that has nothing to do with positions. kinds are the values of "art".
func ParseCSV(file string, data []byte, kinds ...string) (positions []*input.Document, faults []input.Fault, isTable bool) {
	p := &parser{file: &input.Document{File: file}, kinds: kinds, byName: map[string]*input.Document{}}
	text, ok := p.file.Decode(data)
	if !ok {
		return nil, p.file.Faults, true // it may hold positions
	}
	rows := p.findHeader(text)
	if rows == nil {
		p.file.Fail(input.Place{Line: 1}, "art", "Die Tabelle hat keine Kopfzeile mit der Spalte „art“.",
			"Eine Vorlage schreibt: holznachweis neu tabelle positionen.csv")
		return nil, p.file.Faults, DottedTitle.MatchString(text[:min(len(text), 1<<16)])
	}
	for len(p.file.Faults) <= input.MaxFaults && p.readRow(rows) {
		continue
	}
	if len(p.positions) == 0 && len(p.file.Faults) == 0 {
		p.file.Fail(input.Place{Line: 1}, "", "Die Tabelle enthält keine Position.", "Tragen Sie unter der Kopfzeile je Position eine Zeile ein.")
	}
	return p.positions, p.file.Faults, true
}

// findHeader tries each separator, and returns a reader that stands below the header.
func (p *parser) findHeader(text string) *csv.Reader {
	for _, separator := range ";,\t|" {
		p.text.Reader = strings.NewReader(text)
		rows := csv.NewReader(&p.text)
		rows.Comma, rows.FieldsPerRecord, rows.LazyQuotes = separator, -1, true
		rows.TrimLeadingSpace = separator != '\t'
		var above []titleRow
		for range headerSearchRows {
			cells, err := p.next(rows)
			if err != nil {
				break
			}
			line, _ := rows.FieldPos(0)
			if len(cells) > 1 && slices.ContainsFunc(cells, func(cell string) bool { return input.FoldKey(input.Clean(cell)) == "art" }) {
				if p.form = input.GermanCell; separator == ',' {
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

func (p *parser) setHeader(cells []string, line int) {
	for i, cell := range cells {
		title := input.Clean(cell)
		at := input.Place{Line: line, Column: columnName(i)}
		switch {
		case title != "" && i >= input.MaxColumns:
			p.file.Fail(at, "", fmt.Sprintf("Die Tabelle hat mehr als %d Spalten.", input.MaxColumns), "Löschen Sie die übrigen Spalten.")
			return
		case title != "" && slices.ContainsFunc(p.header, func(other string) bool { return input.FoldKey(other) == input.FoldKey(title) }):
			p.file.Fail(at, input.Excerpt(title, 60), "Die Spalte steht zweimal in der Kopfzeile.", "Löschen Sie eine der beiden.")
		}
		p.header = append(p.header, title)
	}
}

func columnName(index int) string {
	name := ""
	for ; index >= 0; index = index/26 - 1 {
		name = string(rune('A'+index%26)) + name
	}
	return name
}

// readRow reports whether there may be more rows.
func (p *parser) readRow(rows *csv.Reader) bool {
	cells, err := p.next(rows)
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
	line, _ := rows.FieldPos(0)
	if slices.EqualFunc(cells, p.header, func(cell, title string) bool { return input.Clean(cell) == title }) {
		return true // the header again, as where two tables were joined
	}
	if isNote(cells) {
		return true
	}
	if entries := p.entries(cells, line); len(entries) > 0 {
		p.addRow(entries, input.Place{Line: line})
		p.rows++
	}
	if len(p.positions) > input.MaxPositions || p.rows > input.MaxRows {
		p.file.Fail(input.Place{Line: line}, "", fmt.Sprintf("Die Tabelle hat mehr als %d Positionen oder %d Zeilen.", input.MaxPositions, input.MaxRows),
			"Teilen Sie das Projekt auf.")
		p.positions = nil
		return false
	}
	return true
}

func isNote(cells []string) bool {
	return strings.HasPrefix(input.Trim(cells[0]), input.NotePrefix) && input.Trim(strings.Join(cells[1:], "")) == ""
}

func (p *parser) entries(cells []string, line int) []input.Entry {
	var entries []input.Entry
	for i, cell := range cells {
		if cell = input.Trim(cell); cell == "" {
			continue
		}
		at := input.Place{Line: line, Column: columnName(i), Source: input.Excerpt(cell, 120)}
		if i >= len(p.header) || p.header[i] == "" {
			p.file.Fail(at, "", "Die Zelle steht in einer Spalte ohne Überschrift.",
				"Löschen Sie die Zelle. Trennt das Komma die Spalten, braucht ein Dezimalkomma Anführungszeichen.")
			return nil
		}
		if strings.HasPrefix(p.header[i], input.NotePrefix) {
			continue
		}
		table, name := "", p.header[i]
		if dot := strings.LastIndex(name, "."); dot >= 0 {
			table, name = name[:dot], name[dot+1:]
		}
		entries = append(entries, input.Entry{
			Address: input.Address{Table: input.FoldKey(table), Name: input.FoldKey(name)}, Place: at, Written: name, Value: input.Value{Form: p.form, Text: cell, Typed: cell},
		})
	}
	return entries
}

func (p *parser) addRow(entries []input.Entry, at input.Place) {
	name := ""
	if i := input.IndexOf(entries, input.Address{Name: "position"}); i >= 0 {
		name = entries[i].Value.Text
	}
	if position := p.byName[name]; position != nil {
		addLoadCase(position, entries, at)
		return
	}
	position := &input.Document{File: p.file.File, Start: at, Entries: entries, IsRow: true, Tables: []input.Table{{Name: input.LoadTable, Place: at}}}
	p.positions = append(p.positions, position)
	if name != "" {
		p.byName[name] = position
	}
}

// addLoadCase adds a further row, whose other cells must be empty or repeat the first row.
func addLoadCase(d *input.Document, entries []input.Entry, at input.Place) {
	index := len(d.Tables)
	if index >= input.MaxLoadCases {
		if len(d.Faults) == 0 {
			d.FailTooManyLoads(at)
		}
		return
	}
	d.Tables = append(d.Tables, input.Table{Name: input.LoadTable, Index: index, Place: at})
	for _, entry := range entries {
		if entry.Table == input.LoadTable {
			entry.Index = index
			d.Entries = append(d.Entries, entry)
		} else if i := input.IndexOf(d.Entries, entry.Address); i < 0 || input.Fold(d.Entries[i].Value.Text) != input.Fold(entry.Value.Text) {
			d.Fail(entry.Place, input.Excerpt(input.Join(entry.Table, entry.Written), 60),
				fmt.Sprintf("Die Position steht schon in Zeile %d, dort mit einem anderen Wert in dieser Spalte.", d.Start.Line),
				"Weitere Zeilen einer Position fügen nur Lastfälle hinzu: Leeren Sie die Zelle oder ändern Sie die Positionsnummer.")
		}
	}
}
