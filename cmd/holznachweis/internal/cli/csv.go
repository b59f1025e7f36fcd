package cli

import (
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"

	"holznachweis/calc"
	"holznachweis/cmd/holznachweis/internal/pattern"
)

// No column of the results is called "art", or the table would be taken for an input.
var resultTitles = []string{"Position", "Detail", "Titel", "Maßgebend", "Lastfall", "Ausnutzung", "Ergebnis", "Hinweise", "Datei"}

const (
	etaColumn     = 5
	verdictColumn = 6
)

// resultRows gives the cells as plain text, the utilisation with a decimal point.
func resultRows(positions []*calc.Position, faults []calc.Fault) (rows [][]string) {
	for _, p := range positions {
		s := p.Summary()
		v := s.Verdict
		load := ""
		eta := ""
		notes := slices.Clone(v.Warnings)
		if v.Governing != nil {
			load = v.Governing.Load
			eta = v.Governing.Eta.Text
		}
		for _, warning := range v.Messages {
			if warning.Reason != "" {
				notes = append(notes, "Bestätigt: "+warning.Judged())
			}
		}
		for _, rule := range v.Rules {
			if !rule.Passed {
				notes = append([]string{rule.Text() + "."}, notes...)
			}
		}
		rows = append(rows, each([]string{s.ID, s.Kind, s.Title, v.Reason(), load, eta, v.Word(), strings.Join(notes, " "), s.File}, plain))
	}
	for _, f := range faults {
		place := fmt.Sprintf("Zeile %d, ", f.Line)
		if f.Sheet != "" {
			place = "Blatt „" + f.Sheet + "“, " + place
		}
		rows = append(rows, []string{"", "", "", "", "", "", "Eingabefehler", place + faultText(f), plain(f.File)})
	}
	return rows
}

// printCSV writes what German Excel opens with a double click: a byte-order mark, semicolons, decimal commas.
func printCSV(w io.Writer, positions []*calc.Position, faults []calc.Fault) error {
	rows := [][]string{resultTitles}
	for _, row := range resultRows(positions, faults) {
		cells := each(row, asText)
		cells[etaColumn] = strings.Replace(row[etaColumn], ".", ",", 1)
		rows = append(rows, cells)
	}
	fmt.Fprint(w, "\ufeff")
	writer := csv.NewWriter(w)
	writer.Comma = ';'
	writer.UseCRLF = true
	return writer.WriteAll(rows)
}

const month = `(j[aä]n|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*`

// longestLiteral is the most characters that Excel takes between the quotes of a formula.
const longestLiteral = 255

var (
	// likeValue matches what a spreadsheet would take for a number, a date, a time or a truth value.
	// It must match no quote, since a match is put between quotes in a formula.
	likeValue = pattern.Lazy(`(?i)^(wahr|falsch|true|false)$|^[-+]?[\d.,(€$][-+\d\s.,:/()%€$e]*([ap]m?)?$|` +
		`^(\d+[-\s./]*` + month + `[-\d\s./]*|` + month + `[-\s./]*\d[-\d\s./]*)$`)
	// keptAsTyped matches what it shows unchanged all the same.
	keptAsTyped = pattern.Lazy(`^[1-9]\d{0,10}[a-z]?$`)
	likeFormula = pattern.Lazy(`^\s*[=+\-@＝＋－＠]`)
)

// asText keeps a spreadsheet from changing or running a cell. Only ="01" shows 01: quotes alone do not keep it,
// and an apostrophe stays visible. Free text never enters a formula, so it gets the apostrophe.
func asText(cell string) string {
	cell = plain(cell)
	isChanged := likeValue().MatchString(cell) && !keptAsTyped().MatchString(cell)
	switch {
	case isChanged && len(cell) <= longestLiteral:
		return `="` + cell + `"`
	case isChanged, likeFormula().MatchString(cell):
		return "'" + cell
	}
	return cell
}
