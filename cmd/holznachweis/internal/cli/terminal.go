package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/rivo/uniseg"

	"holznachweis/calc"
	"holznachweis/calc/trace"
)

// plain is text for one line of the terminal.
func plain(text string) string {
	return strings.ReplaceAll(trace.Verbatim(trace.Plain(text)), "\n", " ")
}

func printTable(w io.Writer, table trace.Table) {
	head := trace.Row{}
	for _, column := range table.Columns {
		head.Cells = append(head.Cells, column.Title)
	}
	rows := append([]trace.Row{head}, table.Rows...)
	widths := make([]int, len(table.Columns))
	for _, row := range rows {
		for i, cell := range row.Cells {
			if len(row.Cells) > 1 {
				widths[i] = max(widths[i], uniseg.StringWidth(plain(cell)))
			}
		}
	}
	for _, row := range rows {
		if len(row.Cells) == 1 { // a note below a row
			fmt.Fprintln(w, "    "+plain(row.Cells[0]))
			continue
		}
		cells := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			cell = plain(cell)
			padding := strings.Repeat(" ", widths[i]-uniseg.StringWidth(cell))
			cells[i] = cell + padding
			if table.Columns[i].Numeric {
				cells[i] = padding + cell
			}
		}
		fmt.Fprintln(w, strings.TrimRight(strings.Join(cells, "  "), " "))
	}
}

// outcome is a verdict in a few words.
func outcome(v trace.Verdict) string {
	if v.Governing == nil {
		return v.Word()
	}
	return plain(v.Word() + ", η = " + v.EtaText())
}

// printWarnings lists the warnings of positions, below the line that gives their verdict.
func printWarnings(w io.Writer, positions ...*calc.Position) {
	for _, p := range positions {
		s := p.Summary()
		for _, warning := range s.Verdict.Messages {
			if warning.Reason == "" {
				fmt.Fprintf(w, "  Warnung zu Pos. %s: %s\n    %s\n", plain(s.ID), plain(warning.Text), plain(remedyOf(warning)))
			}
		}
	}
}

// remedyOf says how to get rid of an open warning, or how to answer it.
func remedyOf(w trace.Warning) string {
	return "Abhilfe: " + w.Remedy + " Zum Bestätigen: [[bestaetigt]] mit warnung = \"" + w.ID + "\" und grund."
}

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}
