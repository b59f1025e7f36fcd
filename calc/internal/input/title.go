package input

import (
	"strconv"
	"strings"

	"holznachweis/calc/internal/unit"
)

// titleRow is a row above a table's header.
type titleRow struct {
	cells []string
	line  int
}

// refuseData reports the rows above the header that hold a position or a load case, as sorting in Excel leaves them.
func (p *tableParser) refuseData(rows []titleRow) {
	for _, row := range rows {
		if p.holdsData(row.cells) {
			p.file.fail(Place{Line: row.line, Source: excerpt(strings.Join(row.cells, ";"), 120)}, "",
				"Die Zeile enthält Eingaben, steht aber über der Kopfzeile; so fehlte sie im Nachweis.",
				"Verschieben Sie die Kopfzeile über alle Positionen, oder löschen Sie die Zeile.")
		}
	}
}

// holdsData tells data from titles, units and column numbers by how well the cells fit their columns.
func (p *tableParser) holdsData(cells []string) bool {
	var filled, counting, numbers, loads int
	var namesKind, namesDuration bool
	for i, cell := range cells {
		if cell = Clean(cell); cell == "" {
			continue
		}
		filled++
		title := ""
		if i < len(p.header) {
			title = fold(p.header[i])
		}
		if cell == strconv.Itoa(i+1) {
			counting++
		}
		switch isNumber := isQuantity(cell); {
		case title == "art":
			namesKind = isKind(cell, p.kinds)
		case title == LoadTable+".kled":
			namesDuration = namesDuration || !isNumber
		case title == LoadTable+".k_mod":
			namesDuration = namesDuration || isNumber
		case isNumber && strings.Contains(title, "."):
			if numbers++; strings.HasPrefix(title, LoadTable+".") {
				loads++
			}
		}
	}
	return counting < filled && (namesKind && filled > 1 || loads > 0 && namesDuration || numbers >= 3)
}

// isQuantity reports whether a cell is a number, bare or with a unit that we know.
func isQuantity(cell string) bool {
	match := quantityPattern.FindStringSubmatch(strings.ReplaceAll(cell, "−", "-"))
	if match == nil || ungroup(match[2]) == "" {
		return false
	}
	return match[4] == "" || measures[unitSpelling.Replace(strings.ToLower(match[4]))].unit != unit.None
}
