package table

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
)

// Vocabulary is what the tables of positions may say.
type Vocabulary struct {
	Kinds []string // the values of "art"
	Keys  map[input.Address]*input.Key
}

// plainKinds need no key with a dot.
var plainKinds = []string{"text", "kv-studie"}

// isOwnHeader tells the header of a table of positions from that of an office's list that also has a column "Art".
// One key with a dot is enough, so that slips in the other titles are reported. below are the first rows under it.
func (v Vocabulary) isOwnHeader(titles []string, below [][]string) bool {
	if !isHeader(titles) {
		return false
	}
	var kindAt, undotted int
	hasText := false
	areAllKeys := true
	for i, title := range titles {
		title = input.Clean(title)
		address := columnOf(title).Address
		switch {
		case title == "", strings.HasPrefix(title, input.NotePrefix):
		case address.Table != "" && v.Keys[address] != nil, DottedTitle().MatchString(title):
			return true
		case address == kindColumn:
			kindAt = i
		case address == input.Address{Name: "text"}:
			hasText = true
		case v.Keys[address] == nil:
			areAllKeys = false
			if i < input.MaxColumns && v.lacksOnlyItsDot(address) {
				undotted++
			}
		}
	}
	// An office's list may well have a column "Holzklasse", but hardly three of that sort.
	return undotted >= 3 || hasText && areAllKeys ||
		slices.ContainsFunc(below, func(row []string) bool { return kindAt < len(row) && input.IsAmong(row[kindAt], plainKinds) })
}

func (v Vocabulary) lacksOnlyItsDot(title input.Address) bool {
	written := input.Fold(title.Table + title.Name)
	for key := range v.Keys {
		if key.Table != "" && strings.HasPrefix(written, key.Table) && input.Fold(key.Table+key.Name) == written {
			return true
		}
	}
	return false
}

// lostItsHeader reports rows that look like positions. An office's list has titles, and writes "Träger" for "traeger".
func (v Vocabulary) lostItsHeader(rows [][]string) bool {
	for i, row := range rows {
		namesKind := slices.ContainsFunc(row, func(cell string) bool {
			return slices.Contains(v.Kinds, cell) || i == 0 && slices.Contains(v.Kinds, input.FoldKey(cell))
		})
		if isHeader(row) {
			return false
		}
		if len(row) > 4 && namesKind {
			return true
		}
	}
	return false
}
