package table

import (
	"bytes"
	"fmt"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/table/xlsx"
	"holznachweis/calc/internal/sheet/unit"
)

// Sheet is one sheet of a template.
type Sheet struct {
	Name    string
	Columns []Column
	Rows    [][]string
}

// Column is a key with what a template says of it.
type Column struct {
	Key     *input.Key
	Help    string
	Choices []string
	Kinds   string // the kinds that have the key, for the sheet of help
}

func (c Column) title() string {
	if c.Key.Unit == unit.None {
		return c.Key.Path()
	}
	return c.Key.Path() + " [" + string(c.Key.Unit) + "]"
}

const (
	helpSheet  = input.NotePrefix + " Hilfe"
	listSheet  = input.NotePrefix + " Listen"
	guidedRows = 2000 // the rows that get drop-downs
)

var instructions = []string{
	"Jede Zeile ist eine Position. Weitere Zeilen mit derselben Nummer fügen Lastfälle, Einwirkungen oder Übernahmen hinzu.",
	"Die Einheit in der Überschrift gilt für die Spalte und lässt sich ändern, etwa in [cm]. Formeln sind erlaubt.",
	"Spalten und Blätter, deren Name mit # beginnt, sind für eigene Notizen. Jede Angabe dieser Liste kann eine Spalte werden.",
}

var (
	headingStyle = xlsx.Style{IsBold: true, Fill: "E3E9F1"}
	wrappedStyle = xlsx.Style{IsWrapped: true}
)

// Template writes a workbook with drop-downs and help. all is every column that a table can have.
func Template(sheets []Sheet, all []Column) ([]byte, error) {
	lists := xlsx.Sheet{Name: listSheet, IsHidden: true}
	var written []xlsx.Sheet
	for _, sheet := range sheets {
		written = append(written, inputSheet(sheet, &lists))
	}
	var out bytes.Buffer
	err := xlsx.Write(&out, append(written, helpOn(all), lists)...)
	return out.Bytes(), err
}

// inputSheet lays out a sheet of positions, and adds the choices of its drop-downs to lists.
func inputSheet(sheet Sheet, lists *xlsx.Sheet) xlsx.Sheet {
	const longestTitle, longestHelp = 31, 254 // Excel's limits for a guide
	out := xlsx.Sheet{Name: sheet.Name, FrozenRows: 1, FrozenColumns: 1, Rows: make([][]xlsx.Cell, 1+len(sheet.Rows))}
	for i, c := range sheet.Columns {
		out.Rows[0] = append(out.Rows[0], xlsx.Text(c.title(), headingStyle))
		width := len(c.title())
		for j, row := range sheet.Rows {
			out.Rows[j+1] = append(out.Rows[j+1], exampleCell(row[i]))
			width = max(width, len(row[i]))
		}
		guide := &xlsx.Guide{LastLine: guidedRows, Title: input.Excerpt(c.Key.Label, longestTitle), Help: input.Excerpt(c.Help, longestHelp)}
		if len(c.Choices) > 0 {
			guide.Choices = addList(lists, c.Choices)
		}
		column := xlsx.Column{Width: float64(width + 2), Guide: guide}
		if c.Key.Type == input.NameType || c.Key.Type == input.TextType {
			column.Style.Format = xlsx.TextFormat // or Excel would make a date of position 1.2
		}
		out.Columns = append(out.Columns, column)
	}
	return out
}

func exampleCell(text string) xlsx.Cell {
	if text == "" {
		return xlsx.Cell{}
	}
	if number, isNumber := parseStored(text); isNumber {
		return xlsx.Number(number, xlsx.Style{})
	}
	return xlsx.Text(text, xlsx.Style{})
}

// addList puts choices into the next free column of lists, and gives the range that they fill.
func addList(lists *xlsx.Sheet, choices []string) string {
	for len(lists.Rows) < len(choices) {
		lists.Rows = append(lists.Rows, nil)
	}
	column := len(lists.Rows[0])
	for i, choice := range choices {
		gap := make([]xlsx.Cell, column-len(lists.Rows[i])) // below the shorter lists to its left
		lists.Rows[i] = append(append(lists.Rows[i], gap...), xlsx.Text(choice, xlsx.Style{}))
	}
	return fmt.Sprintf("'%s'!$%s$1:$%[2]s$%d", lists.Name, ColumnName(column), len(choices))
}

func helpOn(all []Column) xlsx.Sheet {
	help := xlsx.Sheet{Name: helpSheet, Columns: []xlsx.Column{{Width: 38}, {Width: 100, Style: wrappedStyle}, {Width: 40, Style: wrappedStyle}}}
	addRow := func(style xlsx.Style, texts ...string) {
		var row []xlsx.Cell
		for _, text := range texts {
			row = append(row, xlsx.Text(text, style))
		}
		help.Rows = append(help.Rows, row)
	}
	for _, instruction := range instructions {
		addRow(xlsx.Style{}, instruction)
	}
	addRow(xlsx.Style{})
	addRow(headingStyle, "Überschrift", "Bedeutung", "Gilt für")
	for _, c := range all {
		addRow(xlsx.Style{}, c.title(), c.Help, c.Kinds)
	}
	return help
}
