package folder

import (
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/table"
)

// content is what the start of a file looks like.
type content int

// The contents that a file may have.
const (
	otherContent content = iota
	positionContent
	tableContent
	projectContent
)

const sniffedBytes = 64 << 10

var (
	resultHeader  = input.Pattern(`^\W*Position\W+Detail\W+Titel\W+Maßgebend\W`)
	kindLine      = input.Pattern(`(?im)^[\s\pZ]*art[\s\pZ]*=[^\pL\n]*([\pL-]+)`)
	loadHeader    = input.Pattern(`(?im)^\s*\[\[?(last|einwirkung|uebernahme)\]\]?\s*(#.*)?$`)
	projectHeader = input.Pattern(`(?im)^\s*\[(projekt|buero|büro)\]\s*(#.*)?\n(\s*#.*\n)*\s*(name|nummer|bauherr|ort|bearbeiter|datum|anschrift|logo)\s*=`)
	kindColumn    = input.Pattern(`(?im)(^|[;,\t|]) *"?art"? *[;,\t|]|[;,\t|] *"?art"? *$`)
	kindCell      = input.Pattern(`(?m)(?:^|[;,\t|]) *"?([\pL-]+)`)
)

// sniff judges a file by its start, whatever its name. kinds are the values of "art".
// A file that cannot be read is otherContent.
func sniff(path string, kinds []string) content {
	data, _ := startOf(path) // what was read is judged
	text := input.DecodeStart(data)
	namesKind := func(pattern *regexp.Regexp) bool {
		return slices.ContainsFunc(pattern.FindAllStringSubmatch(text, 500), func(match []string) bool { return input.IsAmong(match[1], kinds) })
	}
	switch {
	case strings.Contains(text, "\x00"), resultHeader().MatchString(text):
		return otherContent
	case namesKind(kindLine()), loadHeader().MatchString(text):
		return positionContent
	case table.DottedTitle().MatchString(text) && strings.ContainsAny(text, ";,\t|"), kindColumn().MatchString(text) && namesKind(kindCell()):
		return tableContent
	case projectHeader().MatchString(text):
		return projectContent
	}
	return otherContent
}

// IsResultTable reports whether a file is the table of results that we write, even after Excel has saved it.
func IsResultTable(data []byte) bool {
	return resultHeader().MatchString(input.DecodeStart(data[:min(len(data), sniffedBytes)]))
}

// HoldsPositions reports whether a CSV file is a table of positions. One that cannot be read may be.
func HoldsPositions(path string, words table.Vocabulary) bool {
	data, isRead := startOf(path)
	return !isRead || !IsResultTable(data) && table.HoldsPositions(data, words)
}

func startOf(path string) (data []byte, isRead bool) {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil, false // opening a pipe would block
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, false
	}
	defer file.Close()
	data, err = io.ReadAll(io.LimitReader(file, sniffedBytes))
	return data, err == nil
}
