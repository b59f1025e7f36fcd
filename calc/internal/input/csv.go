package input

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
)

// headerSearchRows is how far below the top the header may stand.
const headerSearchRows = 50

// dottedTitle gives away a table of positions that lacks its column "art".
var dottedTitle = regexp.MustCompile(`(?im)(^|[;,\t|])"?(holz\.klasse|last\.(kled|k_mod))\b`)

// tableParser reads a table of positions as Excel saves it.
type tableParser struct {
	file      *Document // holds the faults of the table as a whole
	kinds     []string
	form      Form
	text      rationed
	rows      int // that are not empty
	header    []string
	positions []*Document
	byName    map[string]*Document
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

func (p *tableParser) next(rows *csv.Reader) ([]string, error) {
	p.text.left = MaxRowBytes
	return rows.Read()
}

// ParseCSV reads one position a row; rows with the same position add load cases.
// isTable is false for a file that has nothing to do with positions. kinds are the values of "art".
func ParseCSV(file string, data []byte, kinds ...string) (positions []*Document, faults []Fault, isTable bool) {
	p := &tableParser{file: &Document{File: file}, kinds: kinds, byName: map[string]*Document{}}
	text, ok := p.file.decode(data)
	if !ok {
		return nil, p.file.Faults, true // it may hold positions
	}
	rows := p.findHeader(text)
	if rows == nil {
		p.file.fail(Place{Line: 1}, "art", "Die Tabelle hat keine Kopfzeile mit der Spalte „art“.",
			"Eine Vorlage schreibt: holznachweis neu tabelle positionen.csv")
		return nil, p.file.Faults, dottedTitle.MatchString(text[:min(len(text), 1<<16)])
	}
	for len(p.file.Faults) <= MaxFaults && p.readRow(rows) {
		continue
	}
	if len(p.positions) == 0 && len(p.file.Faults) == 0 {
		p.file.fail(Place{Line: 1}, "", "Die Tabelle enthält keine Position.", "Tragen Sie unter der Kopfzeile je Position eine Zeile ein.")
	}
	return p.positions, p.file.Faults, true
}

// findHeader tries each separator, and returns a reader that stands below the header.
func (p *tableParser) findHeader(text string) *csv.Reader {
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
			if len(cells) > 1 && slices.ContainsFunc(cells, func(cell string) bool { return fold(Clean(cell)) == "art" }) {
				if p.form = GermanCell; separator == ',' {
					p.form = EnglishCell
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

func (p *tableParser) setHeader(cells []string, line int) {
	for i, cell := range cells {
		title := Clean(cell)
		at := Place{Line: line, Column: columnName(i)}
		switch {
		case title != "" && i >= MaxColumns:
			p.file.fail(at, "", fmt.Sprintf("Die Tabelle hat mehr als %d Spalten.", MaxColumns), "Löschen Sie die übrigen Spalten.")
			return
		case title != "" && slices.ContainsFunc(p.header, func(other string) bool { return fold(other) == fold(title) }):
			p.file.fail(at, excerpt(title, 60), "Die Spalte steht zweimal in der Kopfzeile.", "Löschen Sie eine der beiden.")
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
func (p *tableParser) readRow(rows *csv.Reader) bool {
	cells, err := p.next(rows)
	var syntax *csv.ParseError
	switch {
	case errors.Is(err, io.EOF):
		return false
	case errors.Is(err, errLongRow):
		p.file.fail(Place{}, "", fmt.Sprintf("Eine Zeile ist länger als %d kB.", MaxRowBytes>>10), "Prüfen Sie, ob ein Anführungszeichen offen steht.")
		return false
	case errors.As(err, &syntax):
		p.file.fail(Place{Line: syntax.StartLine}, "", "In der Zeile steht ein einzelnes Anführungszeichen.",
			"Entfernen Sie es, oder speichern Sie die Tabelle aus Excel als CSV.")
		return true
	}
	line, _ := rows.FieldPos(0)
	if slices.EqualFunc(cells, p.header, func(cell, title string) bool { return Clean(cell) == title }) {
		return true // the header again, as where two tables were joined
	}
	if isNote(cells) {
		return true
	}
	if entries := p.entries(cells, line); len(entries) > 0 {
		p.addRow(entries, Place{Line: line})
		p.rows++
	}
	if len(p.positions) > MaxPositions || p.rows > MaxRows {
		p.file.fail(Place{Line: line}, "", fmt.Sprintf("Die Tabelle hat mehr als %d Positionen oder %d Zeilen.", MaxPositions, MaxRows),
			"Teilen Sie das Projekt auf.")
		p.positions = nil
		return false
	}
	return true
}

// notePrefix starts the title of a column, or the only cell of a row, that is not read.
const notePrefix = "#"

func isNote(cells []string) bool {
	return strings.HasPrefix(trim(cells[0]), notePrefix) && trim(strings.Join(cells[1:], "")) == ""
}

func (p *tableParser) entries(cells []string, line int) []Entry {
	var entries []Entry
	for i, cell := range cells {
		if cell = trim(cell); cell == "" {
			continue
		}
		at := Place{Line: line, Column: columnName(i), Source: excerpt(cell, 120)}
		if i >= len(p.header) || p.header[i] == "" {
			p.file.fail(at, "", "Die Zelle steht in einer Spalte ohne Überschrift.",
				"Löschen Sie die Zelle. Trennt das Komma die Spalten, braucht ein Dezimalkomma Anführungszeichen.")
			return nil
		}
		if strings.HasPrefix(p.header[i], notePrefix) {
			continue
		}
		table, name := "", p.header[i]
		if dot := strings.LastIndex(name, "."); dot >= 0 {
			table, name = name[:dot], name[dot+1:]
		}
		entries = append(entries, Entry{
			Address: Address{Table: fold(table), Name: fold(name)}, Place: at, Written: name, Value: Value{Form: p.form, Text: cell, typed: cell},
		})
	}
	return entries
}

func (p *tableParser) addRow(entries []Entry, at Place) {
	name := ""
	if i := indexOf(entries, Address{Name: "position"}); i >= 0 {
		name = entries[i].Value.Text
	}
	if position := p.byName[name]; position != nil {
		position.addLoadCase(entries, at)
		return
	}
	position := &Document{File: p.file.File, Start: at, Entries: entries, IsRow: true, Tables: []Table{{Name: LoadTable, Place: at}}}
	p.positions = append(p.positions, position)
	if name != "" {
		p.byName[name] = position
	}
}

func indexOf(entries []Entry, address Address) int {
	return slices.IndexFunc(entries, func(e Entry) bool { return e.Address == address })
}

// addLoadCase adds a further row, whose other cells must be empty or repeat the first row.
func (d *Document) addLoadCase(entries []Entry, at Place) {
	index := len(d.Tables)
	if index >= MaxLoadCases {
		if len(d.Faults) == 0 {
			d.failTooManyLoads(at)
		}
		return
	}
	d.Tables = append(d.Tables, Table{Name: LoadTable, Index: index, Place: at})
	for _, entry := range entries {
		if entry.Table == LoadTable {
			entry.Index = index
			d.Entries = append(d.Entries, entry)
		} else if i := indexOf(d.Entries, entry.Address); i < 0 || Fold(d.Entries[i].Value.Text) != Fold(entry.Value.Text) {
			d.fail(entry.Place, excerpt(join(entry.Table, entry.Written), 60),
				fmt.Sprintf("Die Position steht schon in Zeile %d, dort mit einem anderen Wert in dieser Spalte.", d.Start.Line),
				"Weitere Zeilen einer Position fügen nur Lastfälle hinzu: Leeren Sie die Zelle oder ändern Sie die Positionsnummer.")
		}
	}
}
