package input

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/BurntSushi/toml"
)

// tomlParser splits a file into statements and lets the TOML library decode
// each string, array or inline table by itself. So one run finds all syntax
// faults, every entry knows its line, and a bare value keeps its text for
// the readers of "10,2" and "30 cm".
type tomlParser struct {
	*Document
	rest      string // from the start of the current statement
	line      int
	table     string
	index     int
	loadCases int
	skipping  bool // below a header that was refused
	seen      map[Address]int
}

// ParseTOML reads a position or project file.
func ParseTOML(file string, data []byte) *Document {
	p := &tomlParser{Document: &Document{File: file, Start: Place{Line: 1}}, line: 1, seen: map[Address]int{}}
	p.rest, _ = p.decode(data)
	for p.rest != "" {
		used := p.statement()
		p.line += 1 + strings.Count(p.rest[:used], "\n")
		p.rest = p.rest[min(used+1, len(p.rest)):]
		if p.exceedsLimits() {
			p.Entries = nil
			break
		}
	}
	return p.Document
}

func (p *tomlParser) exceedsLimits() bool {
	at := Place{Line: p.line - 1}
	switch {
	case p.loadCases > MaxLoadCases:
		p.failTooManyLoads(at)
	case len(p.Entries)+len(p.Tables) > MaxEntries:
		p.fail(at, "", fmt.Sprintf("Die Datei hat mehr als %d Einträge.", MaxEntries), "Eine Datei beschreibt eine Position.")
	default:
		return len(p.Faults) > MaxFaults
	}
	return true
}

func (d *Document) failTooManyLoads(at Place) {
	d.fail(at, LoadTable, fmt.Sprintf("Die Position hat mehr als %d Lastfälle.", MaxLoadCases),
		"Geben Sie je Lasteinwirkungsdauer nur die größte Last an.")
}

func isBlank(r rune) bool { return r != '\n' && (unicode.IsSpace(r) || unicode.Is(unicode.Cf, r)) }

func trim(text string) string { return strings.TrimFunc(text, isBlank) }

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// statement reads one statement and returns its length without the last line feed.
func (p *tomlParser) statement() int {
	line := firstLine(p.rest)
	text := trim(line)
	if text == "" || text[0] == '#' {
		return len(line)
	}
	at := Place{Line: p.line, Source: excerpt(text, 120)}
	if text[0] == '[' {
		p.header(text, at)
		return len(line)
	}
	key, _, found := strings.Cut(line, "=")
	path, ok := splitKey(key)
	if !found || !ok {
		p.fail(at, "", "Die Zeile hat nicht die Form „Schlüssel = Wert“.",
			"Schreiben Sie etwa b = 160. Ein Kommentar beginnt mit #.")
		return len(line)
	}
	written := strings.TrimLeftFunc(p.rest[len(key)+1:], isBlank)
	length := p.value(path, written, at)
	return len(p.rest) - len(written) + length
}

// splitKey splits a dotted key. Unlike TOML it allows umlauts without quotes.
func splitKey(key string) ([]string, bool) {
	path := strings.SplitN(key, ".", MaxNesting+1)
	for i, part := range path {
		path[i] = strings.Trim(trim(part), `"'`+typographicQuotes)
		if path[i] == "" || strings.ContainsAny(path[i], "[]#=") {
			return nil, false
		}
	}
	return path, true
}

func (p *tomlParser) header(text string, at Place) {
	text, _, _ = strings.Cut(text, "#")
	text = trim(text)
	name := strings.TrimRight(strings.TrimLeft(text, "["), "]")
	opening := len(text) - len(strings.TrimLeft(text, "["))
	path, ok := splitKey(name)
	if !ok || opening > 2 || len(text) != len(name)+2*opening {
		p.fail(at, "", "Die Überschrift des Abschnitts ist nicht richtig geklammert.",
			"Schreiben Sie sie allein in eine Zeile, etwa [traeger] oder [[last]].")
	}
	if p.skipping = !ok; ok {
		written := strings.Join(path, ".")
		p.table = fold(written)
		p.index, p.skipping = p.open(written, at)
	}
}

// open registers a table, and gives its index and whether it was refused.
func (p *tomlParser) open(written string, at Place) (index int, refused bool) {
	name := fold(written)
	if name == LoadTable {
		index = p.loadCases
		p.loadCases++
	}
	if first, twice := p.seen[Address{Table: name, Index: index}]; twice {
		p.fail(at, excerpt(written, 60), fmt.Sprintf("Der Abschnitt steht schon in Zeile %d.", first),
			"Fassen Sie beide Abschnitte zu einem zusammen.")
		return index, true
	}
	p.seen[Address{Table: name, Index: index}] = at.Line
	p.Tables = append(p.Tables, Table{Name: name, Index: index, Written: written, Place: at})
	return index, false
}

// value reads what follows the "=" and returns its length.
func (p *tomlParser) value(path []string, text string, at Place) int {
	literal, length, problem := scanValue(text)
	var decoded struct{ V any }
	if problem == nil && literal.Form != Bare {
		if _, err := toml.Decode("V = "+literal.Text, &decoded); err != nil {
			problem = explain(err)
		}
	}
	switch {
	case p.skipping:
	case problem != nil:
		p.fail(at, excerpt(join(p.table, strings.Join(path, ".")), 60), problem.text, problem.remedy)
		p.add(path, p.index, Value{Form: Broken}, at)
	case literal.Form == Bare:
		p.add(path, p.index, literal, at)
	default:
		first := len(p.Entries)
		p.flatten(path, p.index, decoded.V, at)
		markBrokenPath(p.Entries[first:], doubtfulPath(literal.Text))
	}
	return length
}

// markBrokenPath notes the word at those entries in whose text it has become two lines.
func markBrokenPath(entries []Entry, word string) {
	for i, entry := range entries {
		if word != "" && strings.Contains(entry.Value.Text, strings.ReplaceAll(word, `\n`, "\n")) {
			entries[i].Value.brokenPath = word
		}
	}
}

// flatten adds a decoded value, and the keys of inline tables one by one.
func (p *tomlParser) flatten(path []string, index int, decoded any, at Place) {
	switch v := decoded.(type) {
	case map[string]any:
		index, _ = p.open(join(p.table, strings.Join(path, ".")), at)
		for _, name := range slices.Sorted(maps.Keys(v)) {
			p.flatten(append(slices.Clone(path), name), index, v[name], at)
		}
		return
	case []any:
		if len(v) > 0 && !slices.ContainsFunc(v, func(item any) bool { _, ok := item.(map[string]any); return !ok }) {
			for _, table := range v[:min(len(v), MaxLoadCases+1)] {
				p.flatten(path, index, table, at)
			}
			return
		}
	}
	p.add(path, index, asValue(decoded), at)
}

func asValue(decoded any) Value {
	switch v := decoded.(type) {
	case string:
		if match := markedNumber.FindStringSubmatch(v); match != nil {
			number, _ := strconv.ParseFloat(match[2], 64) // the pattern admits only numbers
			return Value{Text: strconv.FormatFloat(number, 'f', -1, 64), typed: match[2], followsComma: match[1] != ""}
		}
		return Value{Form: Quoted, Text: v, typed: v}
	case float64:
		return Value{Text: strconv.FormatFloat(v, 'f', -1, 64)}
	case time.Time:
		return Value{Text: v.Format(time.DateOnly)}
	case []any:
		array := Value{Form: Array, Text: "[…]"}
		for _, item := range v {
			array.Items = append(array.Items, asValue(item))
		}
		return array
	}
	return Value{Text: fmt.Sprint(decoded)}
}

func (p *tomlParser) add(path []string, index int, value Value, at Place) {
	last := len(path) - 1
	table := p.table
	if last > 0 {
		table = join(table, fold(strings.Join(path[:last], ".")))
	}
	address := Address{Table: table, Index: index, Name: fold(path[last])}
	if first, twice := p.seen[address]; twice {
		p.fail(at, excerpt(join(table, path[last]), 60),
			fmt.Sprintf("Der Schlüssel steht schon in Zeile %d, vielleicht in anderer Schreibweise.", first),
			"Löschen Sie eine der beiden Zeilen.")
		return
	}
	p.seen[address] = at.Line
	p.Entries = append(p.Entries, Entry{Address: address, Place: at, Written: path[last], Value: value})
}
