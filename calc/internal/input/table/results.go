package table

import (
	"io"
	"slices"
	"strings"

	"holznachweis/calc/internal/input/table/xlsx"
)

const resultSheet = "Ergebnisse"

// ResultColumn is a column of a workbook of results.
type ResultColumn struct {
	Title    string
	Width    float64
	IsNumber bool
}

var (
	resultHeading  = xlsx.Style{IsWrapped: true, IsBold: true}
	resultText     = xlsx.Style{IsWrapped: true, Format: xlsx.TextFormat}
	resultNumber   = xlsx.Style{IsWrapped: true, Format: "0.00######"}
	resultAlarming = xlsx.Style{IsWrapped: true, Format: xlsx.TextFormat, IsBold: true, Colour: "A61B1B"}
)

// WriteResults writes every cell outside the columns of numbers as text, so that none can become a formula or a date.
func WriteResults(w io.Writer, columns []ResultColumn, rows [][]string, isAlarming func(row, column int) bool) error {
	sheet := xlsx.Sheet{Name: resultSheet, FrozenRows: 1}
	var titles []xlsx.Cell
	for _, c := range columns {
		sheet.Columns = append(sheet.Columns, xlsx.Column{Width: c.Width})
		titles = append(titles, xlsx.Text(c.Title, resultHeading))
	}
	sheet.Rows = append(sheet.Rows, titles)
	for i, row := range rows {
		cells := make([]xlsx.Cell, len(row))
		for j, text := range row {
			number, isNumber := parseStored(text)
			switch {
			case isNumber && j < len(columns) && columns[j].IsNumber:
				cells[j] = xlsx.Number(number, resultNumber)
			case isAlarming(i, j):
				cells[j] = xlsx.Text(text, resultAlarming)
			default:
				cells[j] = xlsx.Text(text, resultText)
			}
		}
		sheet.Rows = append(sheet.Rows, cells)
	}
	return xlsx.Write(w, sheet)
}

// HoldsOnlyResults reports whether a workbook has the one sheet that WriteResults writes, with these titles.
func HoldsOnlyResults(data []byte, titles []string) bool {
	book, err := readBook(data)
	if err != nil || len(book.sheets) != 1 {
		return false
	}
	s := book.sheets[0]
	return strings.EqualFold(s.name, resultSheet) && len(s.rows) > 0 && s.rows[0].line == 1 && slices.Equal(s.rows[0].texts(), titles)
}
