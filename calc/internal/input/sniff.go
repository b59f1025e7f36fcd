package input

import (
	"io"
	"os"
	"regexp"
	"slices"
	"strings"
)

// Content is what the start of a file looks like.
type Content int

// The contents that a file may have.
const (
	OtherContent Content = iota
	PositionContent
	TableContent
	ProjectContent
)

const sniffedBytes = 64 << 10

var (
	resultHeader  = regexp.MustCompile(`^\W*Position\W+Detail\W+Titel\W+Maßgebend\W`)
	kindLine      = regexp.MustCompile(`(?im)^[\s\pZ]*art[\s\pZ]*=[^\pL\n]*([\pL-]+)`)
	loadHeader    = regexp.MustCompile(`(?im)^\s*\[\[?last\]\]?\s*(#.*)?$`)
	projectHeader = regexp.MustCompile(`(?im)^\s*\[(projekt|buero|büro)\]\s*(#.*)?\n(\s*#.*\n)*\s*(name|nummer|bauherr|ort|bearbeiter|datum|anschrift|logo)\s*=`)
	kindColumn    = regexp.MustCompile(`(?im)(^|[;,\t|]) *"?art"? *[;,\t|]|[;,\t|] *"?art"? *$`)
	kindCell      = regexp.MustCompile(`(?m)(?:^|[;,\t|]) *"?([\pL-]+)`)
)

// Sniff judges a file by its start, whatever its name. kinds are the values of "art".
// A file that cannot be read is OtherContent.
func Sniff(path string, kinds []string) Content {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return OtherContent // opening a pipe would block
	}
	file, err := os.Open(path)
	if err != nil {
		return OtherContent
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, sniffedBytes)) // what was read is judged
	text := startOf(data)
	namesKind := func(pattern *regexp.Regexp) bool {
		return slices.ContainsFunc(pattern.FindAllStringSubmatch(text, 500), func(match []string) bool { return isKind(match[1], kinds) })
	}
	switch {
	case strings.Contains(text, "\x00"), resultHeader.MatchString(text):
		return OtherContent
	case namesKind(kindLine), loadHeader.MatchString(text):
		return PositionContent
	case dottedTitle.MatchString(text) && strings.ContainsAny(text, ";,\t|"), kindColumn.MatchString(text) && namesKind(kindCell):
		return TableContent
	case projectHeader.MatchString(text):
		return ProjectContent
	}
	return OtherContent
}

// IsResultTable reports whether a file is the table of results that we write, even after Excel has saved it.
func IsResultTable(data []byte) bool { return resultHeader.MatchString(startOf(data)) }

// startOf decodes the start of a file as well as it can.
func startOf(data []byte) string {
	data = data[:min(len(data), sniffedBytes)]
	if from := detect(data); from != nil {
		data, _ = from.NewDecoder().Bytes(data) // these decoders replace what they cannot read
	}
	return lineEnds.Replace(strings.TrimLeft(string(data), "\ufeff"))
}

func isKind(word string, kinds []string) bool {
	word = Fold(word)
	return slices.ContainsFunc(kinds, func(kind string) bool { return Fold(kind) == word })
}
