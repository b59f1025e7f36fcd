package xlsx

import (
	"strconv"
	"strings"
)

// The size of a sheet in Excel.
const (
	MaxLines   = 1 << 20
	MaxColumns = 1 << 14
)

// ColumnName gives the letters of a column, which counts from 0.
func ColumnName(column int) string {
	name := ""
	for ; column >= 0; column = column/26 - 1 {
		name = string(rune('A'+column%26)) + name
	}
	return name
}

// CellName gives a name such as B7. Lines count from 1 and columns from 0.
func CellName(line, column int) string { return ColumnName(column) + strconv.Itoa(line) }

// ParseColumn is the inverse of ColumnName. It gives −1 for letters that name no column.
func ParseColumn(letters string) int {
	number := 0
	for _, letter := range strings.ToUpper(letters) {
		number = 26*number + int(letter-'A') + 1
		if letter < 'A' || letter > 'Z' || number > MaxColumns {
			return -1
		}
	}
	return number - 1
}

// ParseCell is the inverse of CellName. It ignores the dollar signs of a fixed reference.
func ParseCell(name string) (line, column int, ok bool) {
	name = strings.ReplaceAll(name, "$", "")
	letters := strings.TrimRight(name, "0123456789")
	column = ParseColumn(letters)
	line, err := strconv.Atoi(name[len(letters):])
	return line, column, err == nil && column >= 0 && line >= 1 && line <= MaxLines
}
