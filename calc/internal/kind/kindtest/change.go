package kindtest

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// table is a header of a TOML file with the lines below it. The lines at the top have no header.
type table struct {
	header string
	lines  []string
}

func (t *table) name() string { return strings.Trim(t.header, "[]") }

// changeWord is a word of a change. Only a quoted text or a list may hold spaces.
var changeWord = regexp.MustCompile(`\w+="[^"]*"|\w+=\[[^]]*\]|\S+`)

// Changed gives a reference case after some changes, each a line of words that begins at the top of the file:
//
//	key=value    sets a key, and key= deletes it
//	[name]       goes to the last table of that name, or adds one
//	[[name]]     adds an entry to a repeated table
//	-name        deletes the tables of that name
func Changed(t testing.TB, name string, changes ...string) string {
	t.Helper()
	tables := splitTables(string(caseFile(t, name+".toml")))
	for _, change := range changes {
		current := tables[0]
		for _, word := range changeWord.FindAllString(change, -1) {
			switch {
			case strings.HasPrefix(word, "-"):
				tables = slices.DeleteFunc(tables, func(each *table) bool { return each.name() == word[1:] })
			case strings.HasPrefix(word, "["):
				tables, current = openTable(tables, word)
			case strings.Contains(word, "="):
				current.set(word)
			default:
				t.Fatalf("%q in %q is no change", word, change)
			}
		}
	}
	var lines []string
	for _, each := range tables {
		lines = append(lines, each.header)
		lines = append(lines, each.lines...)
	}
	return strings.Join(lines, "\n") + "\n"
}

func splitTables(text string) []*table {
	tables := []*table{{}}
	for line := range strings.SplitSeq(text, "\n") {
		if strings.HasPrefix(line, "[") {
			tables = append(tables, &table{header: strings.Fields(line)[0]})
			continue
		}
		last := tables[len(tables)-1]
		last.lines = append(last.lines, line)
	}
	return tables
}

func openTable(tables []*table, header string) (all []*table, opened *table) {
	opened = &table{header: header}
	if !strings.HasPrefix(header, "[[") {
		for _, each := range slices.Backward(tables) {
			if each.name() == opened.name() {
				return tables, each
			}
		}
	}
	return append(tables, opened), opened
}

func (t *table) set(word string) {
	key, value, _ := strings.Cut(word, "=")
	t.lines = slices.DeleteFunc(t.lines, func(line string) bool { return strings.HasPrefix(line, key+" ") })
	if value != "" {
		t.lines = append(t.lines, key+" = "+value)
	}
}
