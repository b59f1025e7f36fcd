package cli

import (
	"io"

	"holznachweis/calc"
)

// printWorkbook sets the verdict in red where a position fails or an input is faulty.
func printWorkbook(w io.Writer, positions []*calc.Position, faults []calc.Fault) error {
	var columns []calc.ResultColumn
	for i, width := range []float64{12, 15, 36, 32, 22, 13, 15, 80, 30} {
		columns = append(columns, calc.ResultColumn{Title: resultTitles[i], Width: width, IsNumber: i == etaColumn})
	}
	isAlarming := func(row, column int) bool {
		if column != verdictColumn {
			return false
		}
		if row >= len(positions) {
			return true // the rows of the faults follow those of the positions
		}
		verdict := positions[row].Summary().Verdict
		return !verdict.Passed && !verdict.Informative
	}
	return calc.WriteResultWorkbook(w, columns, resultRows(positions, faults), isAlarming)
}

// isResultWorkbook reports whether a workbook holds our results and nothing else.
func isResultWorkbook(content io.Reader) bool {
	const mostBytes = 64 << 20
	data, err := io.ReadAll(io.LimitReader(content, mostBytes))
	return err == nil && calc.IsResultWorkbook(data, resultTitles)
}
