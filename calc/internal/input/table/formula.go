package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/table/xlsx"
)

// formula is a formula as it is written in one cell. Cells that were filled from it share it.
type formula struct {
	written      string
	line, column int
}

var (
	// operand matches a cell or a range, with its sheet if it names one.
	operand = input.Pattern(`(?:('(?:[^']|'')+'|[\pL\d_.\[\]]+)!)?(\$?\b[A-Z]{1,3}\$?\d+)(?::(\$?[A-Z]{1,3}\$?\d+))?\b`)
	// arithmetic matches what is left of a plain formula without its operands. Other functions, such as IF, may expect an empty cell.
	arithmetic = input.Pattern(`^(?:[-+*/^(),.\d\s%]|(?:SUM|MAX|MIN|ABS|ROUND|ROUNDUP|ROUNDDOWN|PRODUCT)\()*$`)
	coordinate = input.Pattern(`^(\$?)([A-Z]+)(\$?)(\d+)$`)
)

// emptySource names an empty cell or range to which plain arithmetic in a cell refers, or gives "".
// hasZero tells that another of its cells holds 0, which may account for a result of 0.
// It follows a chain of references for some steps.
func (b *book) emptySource(s *sheet, line, column int, f *formula, steps int) (empty string, hasZero bool) {
	const longestRange = 1000 // rows
	if steps == 0 || !arithmetic().MatchString(operand().ReplaceAllString(f.written, "")) {
		return "", false
	}
	operands := operand().FindAllStringSubmatch(f.written, -1)
	for _, match := range operands {
		reference := moved(match[2], line-f.line, column-f.column)
		if match[3] != "" {
			reference += ":" + moved(match[3], line-f.line, column-f.column)
		}
		source := b.sheetNamed(match[1], s)
		cells, err := areaOf(reference)
		if err != nil || source == nil || source.isTooLong || len(source.rowsIn(cells)) > longestRange {
			continue
		}
		switch first := source.firstIn(cells); {
		case first == nil:
			empty = cmp.Or(empty, reference+" im Blatt "+input.Quote(source.name))
		case first.formula != nil && len(operands) == 1 && match[3] == "":
			return b.emptySource(source, cells.top, cells.left, first.formula, steps-1)
		case first.isZero():
			hasZero = true
		}
	}
	return empty, hasZero
}

// moved shifts a reference as filling a formula into another cell does.
func moved(reference string, down, right int) string {
	match := coordinate().FindStringSubmatch(reference)
	column := xlsx.ParseColumn(match[2])
	if column < 0 {
		return "" // areaOf refuses it
	}
	line, _ := strconv.Atoi(match[4])
	if match[1] == "" {
		column += right
	}
	if match[3] == "" {
		line += down
	}
	return cellName(line, column)
}

// sheetNamed is nil for a sheet of another workbook.
func (b *book) sheetNamed(written string, own *sheet) *sheet {
	if written == "" {
		return own
	}
	name := strings.ReplaceAll(strings.Trim(written, "'"), "''", "'")
	if i := slices.IndexFunc(b.sheets, func(s *sheet) bool { return strings.EqualFold(s.name, name) }); i >= 0 {
		return b.sheets[i]
	}
	return nil
}

func (s *sheet) firstIn(a area) *stored {
	for _, r := range s.rowsIn(a) {
		for column := a.left; column <= min(a.right, len(r.cells)-1); column++ {
			if r.cells[column] != nil {
				return r.cells[column]
			}
		}
	}
	return nil
}
