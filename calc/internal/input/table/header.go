package table

import (
	"fmt"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
)

// column is what a title says.
type column struct {
	input.Address
	written string // the key, without its table
	unit    string // of the cells that name none
}

var titleWithUnit = input.Pattern(`^(.*\S)\s*(?:\[\s*(.*?)\s*\]|\(\s*(.*?)\s*\))$`)

func columnOf(title string) (c column) {
	if strings.ContainsAny(title, "[(") {
		if match := titleWithUnit().FindStringSubmatch(title); match != nil {
			title = match[1]
			c.unit = unitOf(match[2] + match[3])
		}
	}
	table := ""
	c.written = title
	if strings.Contains(title, ".") {
		dot := strings.LastIndex(title, ".")
		table, c.written = title[:dot], title[dot+1:]
	}
	c.Address = input.Address{Table: input.FoldKey(table), Name: input.FoldKey(c.written)}
	return c
}

// unitOf strips the brackets from a unit. A dash says that there is none.
func unitOf(text string) string {
	text = strings.Trim(input.Clean(text), "[]() ")
	if strings.Trim(text, "-–—") == "" {
		return ""
	}
	return text
}

var (
	kindColumn     = input.Address{Name: "art"}
	positionColumn = input.Address{Name: "position"}
	activeColumn   = input.Address{Name: "aktiv"}
)

func isHeader(cells []string) bool {
	return len(cells) > 1 && slices.ContainsFunc(cells, func(cell string) bool { return columnOf(input.Clean(cell)).Address == kindColumn })
}

func (p *parser) isNoteColumn(i int) bool {
	return i < len(p.titles) && strings.HasPrefix(p.titles[i], input.NotePrefix)
}

func (p *parser) setHeader(cells []string, line int) {
	p.header = &input.TableHeader{Line: line, Columns: map[string]input.Address{}, UnitsAbove: map[input.Address]string{}}
	for i, cell := range cells {
		title := input.Clean(cell)
		c := columnOf(title)
		at := p.cellAt(line, i, "")
		switch {
		case title == "":
		case i >= input.MaxColumns:
			p.file.Fail(at, "", fmt.Sprintf("Die Tabelle hat mehr als %d Spalten.", input.MaxColumns), "Löschen Sie die übrigen Spalten.")
			return
		case strings.HasPrefix(title, input.NotePrefix):
		case p.header.Has(c.Address):
			p.file.Fail(at, input.Excerpt(title, 60), "Die Spalte steht zweimal in der Kopfzeile.", "Löschen Sie eine der beiden.")
			title = input.NotePrefix + title // spares the user the faults of its cells
		default:
			p.header.Columns[at.Column] = c.Address
		}
		p.titles = append(p.titles, title)
		p.columns = append(p.columns, c)
	}
}

// takeUnits reports whether a row holds units, and applies them to the columns. Only the row below the header may set them.
func (p *parser) takeUnits(cells []string, line int) bool {
	cells = cells[:min(len(cells), len(p.columns))]
	isUnits := false
	isFirst := p.rows == 0 && p.unitLine == 0
	for i, cell := range cells {
		switch c := p.columns[i]; {
		case p.isNoteColumn(i), cell == "":
		case c.Address == kindColumn && input.IsAmong(cell, p.words.Kinds), c.Table != "" && input.IsQuantity(input.Trim(cell)):
			return false
		case c.Address == kindColumn && unitOf(cell) != "":
			isFirst = false
		case c.Table != "":
			isUnits = isUnits || input.IsUnit(unitOf(cell))
		}
	}
	// Right below the header, a row without a kind or a number holds units, known or not.
	isUnits = isUnits || isFirst && strings.Join(cells, "") != ""
	if isUnits {
		p.unitLine = line
	}
	for i, cell := range cells {
		c := &p.columns[i]
		unit := unitOf(cell)
		switch {
		case !isUnits, p.isNoteColumn(i), c.Table == "", unit == "", unit == c.unit:
		case c.unit == "" && p.rows == 0:
			c.unit = unit
		default:
			p.file.Fail(p.cellAt(line, i, cell), input.Excerpt(p.titles[i], 60), "Die Einheit weicht von der ab, die für diese Spalte schon gilt.",
				"Nennen Sie die Einheit einmal: in der Überschrift oder in der Zeile direkt darunter.")
		}
	}
	return isUnits
}
