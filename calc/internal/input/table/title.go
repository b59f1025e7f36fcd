package table

import (
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
)

// titleRow is a row above a table's header.
type titleRow struct {
	cells []string
	line  int
}

// refuseData reports the rows above the header that hold a position or a load case, as sorting in Excel leaves them.
func (p *parser) refuseData(rows []titleRow) {
	for _, row := range rows {
		for i, cell := range row.cells[:min(len(row.cells), len(p.columns))] {
			if input.IsUnit(unitOf(cell)) {
				p.header.UnitsAbove[p.columns[i].Address] = unitOf(cell)
			}
		}
		if p.holdsData(row.cells) {
			p.file.Fail(input.Place{Sheet: p.sheet, Line: row.line, Source: input.Excerpt(strings.Join(row.cells, ";"), 120)}, "",
				"Die Zeile enthält Eingaben, steht aber über der Kopfzeile; so fehlte sie im Nachweis.",
				"Verschieben Sie die Kopfzeile über alle Positionen, oder löschen Sie die Zeile.")
		}
	}
}

// holdsData tells data from titles, units and column numbers by how well the cells fit their columns.
func (p *parser) holdsData(cells []string) bool {
	var filled, counting, numbers, loads int
	var namesKind, namesDuration bool
	for i, cell := range cells {
		cell = input.Clean(cell)
		if cell == "" {
			continue
		}
		filled++
		title := ""
		if i < len(p.columns) {
			title = input.Join(p.columns[i].Table, p.columns[i].Name)
		}
		if cell == strconv.Itoa(i+1) {
			counting++
		}
		switch isNumber := input.IsQuantity(cell); {
		case title == "art":
			namesKind = input.IsAmong(cell, p.words.Kinds)
		case title == input.LoadTable+".kled", title == input.ActionTable+".kategorie":
			namesDuration = namesDuration || !isNumber
		case title == input.TakeoverTable+".auflager" && input.IsAmong(cell, []string{"A", "B"}):
			loads++
			namesDuration = true
		case title == input.LoadTable+".k_mod":
			namesDuration = namesDuration || isNumber
		case isNumber && strings.Contains(title, "."):
			numbers++
			if input.Repeats(p.columns[i].Table) {
				loads++
			}
		}
	}
	return counting < filled && (namesKind && filled > 1 || loads > 0 && namesDuration || numbers >= 3)
}
