// Package table reads tables that hold one position a row: CSV files, and the sheets of workbooks.
package table

import (
	"fmt"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/table/xlsx"
	"holznachweis/calc/internal/sheet/unit"
)

// headerSearchRows is how far below the top the header may stand.
const headerSearchRows = 50

// rowsToJudgeBy is how many rows tell whether a table holds positions.
const rowsToJudgeBy = 1000

// cell is what one cell holds.
type cell struct {
	text     string
	isNumber bool           // stored as one, so that its spelling leaves no doubt
	isBroken bool           // its fault is reported
	unit     string         // that its number format shows
	origin   int            // the line of the first cell, if it is merged
	doubt    *input.Problem // a fault of its position
}

// parser turns the rows of one table into positions.
type parser struct {
	file      *input.Document // holds the faults of the table as a whole
	sheet     string          // "" in a CSV file
	words     Vocabulary
	form      input.Form
	rows      int      // that are not empty
	unitLine  int      // 0 without a row of units
	titles    []string // as they are written
	columns   []column
	header    *input.TableHeader
	positions []*input.Document
	byName    map[string]*input.Document
	taken     map[mergedCell]bool
}

// mergedCell is a cell of a load, as one position has it.
type mergedCell struct {
	position *input.Document
	origin   int
	column   string
}

// entry is a cell under its key.
type entry struct {
	input.Entry
	cell cell
}

// keyOf is nil for a column that no position can have.
func (p *parser) keyOf(column int) *input.Key {
	if column >= len(p.columns) {
		return nil
	}
	return p.words.Keys[p.columns[column].Address]
}

func newParser(file, sheet string, words Vocabulary) *parser {
	return &parser{file: &input.Document{File: file}, sheet: sheet, words: words, taken: map[mergedCell]bool{}, form: input.GermanCell, byName: map[string]*input.Document{}}
}

func (p *parser) at(line int) input.Place { return input.Place{Sheet: p.sheet, Line: line} }

func (p *parser) cellAt(line, column int, source string) input.Place {
	return input.Place{Sheet: p.sheet, Line: line, Column: ColumnName(column), Source: input.Excerpt(source, 120)}
}

// ColumnName is the name that Excel gives a column, counted from 0.
func ColumnName(index int) string { return xlsx.ColumnName(index) }

func texts(cells []cell) []string {
	all := make([]string, len(cells))
	for i, c := range cells {
		all[i] = c.text
	}
	return all
}

// addRow reads a row below the header, and reports whether there may be more.
func (p *parser) addRow(cells []cell, line int) bool {
	written := texts(cells)
	switch {
	case slices.EqualFunc(written, p.titles, func(cell, title string) bool { return input.Clean(cell) == title }):
		return true // the header again, as where two tables were joined
	case len(cells) == 0, isNote(written), p.takeUnits(written, line):
		return true
	}
	if entries := p.entries(cells, line); len(entries) > 0 {
		p.addEntries(entries, p.at(line))
		p.rows++
	}
	if len(p.positions) > input.MaxPositions || p.rows > input.MaxRows {
		p.failTooLong(line)
		return false
	}
	return len(p.file.Faults) <= input.MaxFaults
}

func (p *parser) failTooLong(line int) {
	p.file.Fail(p.at(line), "", fmt.Sprintf("Die Tabelle hat mehr als %d Positionen oder %d Zeilen.", input.MaxPositions, input.MaxRows),
		"Teilen Sie das Projekt auf.")
	p.positions = nil
}

func (p *parser) failIfEmpty() {
	if len(p.positions) == 0 && len(p.file.Faults) == 0 {
		p.file.Fail(p.at(1), "", "Die Tabelle enthält keine Position.", "Tragen Sie unter der Kopfzeile je Position eine Zeile ein.")
	}
}

func isNote(cells []string) bool {
	return strings.HasPrefix(input.Trim(cells[0]), input.NotePrefix) && input.Trim(strings.Join(cells[1:], "")) == ""
}

func (p *parser) entries(cells []cell, line int) []entry {
	var entries []entry
	for i, c := range cells {
		c.text = input.Trim(c.text)
		if c.text == "" {
			continue
		}
		at := p.cellAt(line, i, c.text)
		if i >= len(p.titles) || p.titles[i] == "" {
			p.file.Fail(at, "", "Die Zelle steht in einer Spalte ohne Überschrift.",
				"Löschen Sie die Zelle. Trennt das Komma die Spalten, braucht ein Dezimalkomma Anführungszeichen.")
			return nil
		}
		if p.isNoteColumn(i) {
			continue
		}
		column := p.columns[i]
		value := input.Value{Form: p.form, Text: c.text, Typed: c.text, Unit: column.unit}
		switch {
		case c.isBroken, c.doubt != nil && column.Address != positionColumn && column.Address != activeColumn:
			value.Form = input.Broken
		case c.isNumber:
			value.Form = input.NumberCell
			value.Text = strings.TrimSpace(c.text + " " + c.unit)
			value.Typed = ""
		}
		entries = append(entries, entry{input.Entry{Address: column.Address, Place: at, Written: column.written, Value: value}, c})
	}
	return entries
}

// addEntries starts a position, or adds loads to one. The other cells of a further row must be empty or repeat the first.
func (p *parser) addEntries(entries []entry, at input.Place) {
	name := ""
	if i := slices.IndexFunc(entries, func(e entry) bool { return e.Address == positionColumn }); i >= 0 {
		name = entries[i].Value.Text
	}
	d, isFurther := p.byName[name]
	if !isFurther && !slices.ContainsFunc(entries, func(e entry) bool { return !input.Repeats(e.Table) && e.Name != "position" }) {
		p.file.Fail(at, "position", "Die Zeile enthält nur Lasten, aber keine Position darüber hat ihre Nummer.",
			"Wiederholen Sie die Nummer in jeder Zeile einer Position, in gleicher Schreibweise.")
		return
	}
	if !isFurther {
		d = &input.Document{File: p.file.File, Start: at, Header: p.header}
		p.positions = append(p.positions, d)
		if name != "" {
			p.byName[name] = d
		}
	}
	indices := map[string]int{}
	for _, fresh := range p.withoutTakenLoads(d, entries) {
		entry := fresh.Entry
		if doubt := fresh.cell.doubt; doubt != nil {
			d.Fail(entry.Place, "", doubt.Text, doubt.Remedy)
		}
		switch i := input.IndexOf(d.Entries, entry.Address); {
		case input.Repeats(entry.Table):
			if _, isOpen := indices[entry.Table]; !isOpen {
				indices[entry.Table] = open(d, entry.Table, at)
			}
			entry.Index = indices[entry.Table]
			if entry.Index < input.MaxRepeats {
				d.Entries = append(d.Entries, entry)
			}
		case !isFurther:
			d.Entries = append(d.Entries, entry)
		case i < 0 || p.spelling(d.Entries[i]) != p.spelling(entry):
			d.Fail(entry.Place, input.Excerpt(input.Join(entry.Table, entry.Written), 60),
				fmt.Sprintf("Die Position steht schon in Zeile %d, dort mit einem anderen Wert in dieser Spalte.", d.Start.Line),
				"Weitere Zeilen einer Position fügen nur Lasten hinzu: Leeren Sie die Zelle oder ändern Sie die Positionsnummer.")
		}
	}
	if isFurther && len(indices) == 0 && len(d.Faults) == 0 {
		d.Fail(at, "", fmt.Sprintf("Die Position steht schon in Zeile %d, und diese Zeile fügt keine Last hinzu.", d.Start.Line),
			"Tragen Sie die Last ein oder löschen Sie die Zeile.")
	}
}

// spelling makes values equal that differ only in naming the unit that applies anyway.
func (p *parser) spelling(e input.Entry) string {
	implied := e.Value.Unit
	if key := p.words.Keys[e.Address]; implied == "" && key != nil {
		implied = string(key.Unit)
	}
	return input.Fold(strings.TrimSuffix(e.Value.Text, " "+implied))
}

var loadUnits = []unit.Unit{unit.Force, unit.Moment, unit.LineLoad, unit.AreaLoad}

// withoutTakenLoads drops a load whose cells are all merged with an earlier row of the position, since the sheet shows it once.
// A load that is merged only in part is a fault where it would count twice.
func (p *parser) withoutTakenLoads(d *input.Document, entries []entry) []entry {
	isNew := map[string]bool{}
	hasNewValue := map[string]bool{}
	var shared []entry
	for _, e := range entries {
		if !input.Repeats(e.Table) {
			continue
		}
		merged := mergedCell{d, e.cell.origin, e.Column}
		isNew[e.Table] = isNew[e.Table] || !p.taken[merged]
		switch key := p.words.Keys[e.Address]; {
		case key == nil:
		case !p.taken[merged]:
			hasNewValue[e.Table] = hasNewValue[e.Table] || key.Type != input.TextType
		case slices.Contains(loadUnits, key.Unit):
			shared = append(shared, e)
		}
		if e.cell.origin > 0 {
			p.taken[merged] = true
		}
	}
	for _, e := range shared {
		// Actions add up, while design loads are cases of their own that may share a force.
		if isNew[e.Table] && (input.SchemaOf(e.Table).AddsUp || !hasNewValue[e.Table]) {
			d.Fail(e.Place, "", fmt.Sprintf("Die Last in der verbundenen Zelle %s%d steht neben mehreren Einträgen; ob sie einmal oder mehrmals zählt, ist offen.", e.Column, e.cell.origin),
				"Lösen Sie die Verbindung, und geben Sie jeder Last eine eigene Zeile mit ihrem Wert.")
		}
	}
	return slices.DeleteFunc(entries, func(e entry) bool { return input.Repeats(e.Table) && !isNew[e.Table] })
}

// open adds one more of a table that repeats, and gives its index.
func open(d *input.Document, table string, at input.Place) int {
	index := d.Count(table)
	if index < input.MaxRepeats {
		d.Tables = append(d.Tables, input.Table{Name: table, Index: index, Place: at})
	} else if len(d.Faults) == 0 {
		d.FailTooMany(table, at)
	}
	return index
}
