package cli

import (
	"encoding/csv"
	"fmt"
	"io"
	"regexp"
	"strings"

	"holznachweis/calc"
)

// printCSV writes what German Excel opens with a double click: a byte-order mark, semicolons, decimal commas.
// No column is called "art", or the table would be taken for an input.
func printCSV(w io.Writer, positions []*calc.Position, faults []calc.Fault) error {
	rows := [][]string{{"Position", "Detail", "Titel", "Maßgebend", "Lastfall", "Ausnutzung", "Ergebnis", "Hinweise", "Datei"}}
	for _, p := range positions {
		s := p.Summary()
		v := s.Verdict
		load, eta, notes := "", "", v.Warnings
		if v.Governing != nil {
			load, eta = v.Governing.Load, strings.Replace(v.Governing.Eta.Text, ".", ",", 1)
		}
		for _, rule := range v.Rules {
			if !rule.Passed {
				notes = append([]string{rule.Text() + "."}, notes...)
			}
		}
		rows = append(rows, []string{
			asText(s.ID), s.Kind, asText(s.Title), asText(v.Reason()), asText(load), eta, v.Word(), asText(strings.Join(notes, " ")), asText(s.File),
		})
	}
	for _, f := range faults {
		rows = append(rows, []string{"", "", "", "", "", "", "Eingabefehler", asText(fmt.Sprintf("Zeile %d, %s", f.Line, faultText(f))), asText(f.File)})
	}
	fmt.Fprint(w, "\ufeff")
	writer := csv.NewWriter(w)
	writer.Comma, writer.UseCRLF = ';', true
	return writer.WriteAll(rows)
}

const month = `(j[aä]n|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*`

// longestLiteral is the most characters that Excel takes between the quotes of a formula.
const longestLiteral = 255

var (
	// likeValue matches what a spreadsheet would take for a number, a date, a time or a truth value.
	// It must match no quote, since a match is put between quotes in a formula.
	likeValue = regexp.MustCompile(`(?i)^(wahr|falsch|true|false)$|^[-+]?[\d.,(€$][-+\d\s.,:/()%€$e]*([ap]m?)?$|` +
		`^(\d+[-\s./]*` + month + `[-\d\s./]*|` + month + `[-\s./]*\d[-\d\s./]*)$`)
	// keptAsTyped matches what it shows unchanged all the same.
	keptAsTyped = regexp.MustCompile(`^[1-9]\d{0,10}[a-z]?$`)
	likeFormula = regexp.MustCompile(`^\s*[=+\-@＝＋－＠]`)
)

// asText keeps a spreadsheet from changing or running a cell. Only ="01" shows 01: quotes alone do not keep it,
// and an apostrophe stays visible. Free text never enters a formula, so it gets the apostrophe.
func asText(cell string) string {
	cell = plain(cell)
	isChanged := likeValue.MatchString(cell) && !keptAsTyped.MatchString(cell)
	switch {
	case isChanged && len(cell) <= longestLiteral:
		return `="` + cell + `"`
	case isChanged, likeFormula.MatchString(cell):
		return "'" + cell
	}
	return cell
}
