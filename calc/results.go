package calc

import (
	"io"

	"holznachweis/calc/internal/input/table"
)

// ResultColumn is a column of a workbook of results.
type ResultColumn struct {
	Title    string
	Width    float64 // in characters
	IsNumber bool    // its cells are numbers where they can be read as such, with a decimal point
}

// WriteResultWorkbook writes rows as an Excel workbook. Cells are text, so that none can become a formula or a date.
// isAlarming chooses those that are set in bold red; it counts rows and columns from 0.
func WriteResultWorkbook(w io.Writer, columns []ResultColumn, rows [][]string, isAlarming func(row, column int) bool) error {
	converted := make([]table.ResultColumn, len(columns))
	for i, c := range columns {
		converted[i] = table.ResultColumn(c)
	}
	return table.WriteResults(w, converted, rows, isAlarming)
}

// IsResultWorkbook reports whether a workbook holds results under these titles and nothing else, so that it may be replaced.
func IsResultWorkbook(data []byte, titles []string) bool { return table.HoldsOnlyResults(data, titles) }
