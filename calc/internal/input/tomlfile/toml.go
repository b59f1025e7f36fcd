// Package tomlfile reads TOML files as engineers type them.
package tomlfile

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"holznachweis/calc/internal/input"

	"github.com/BurntSushi/toml"
)

// parser splits a file into statements and lets the TOML library decode
// each string, array or inline table by itself. So one run finds all syntax
// faults, every entry knows its line, and a bare value keeps its text for
// the readers of "10,2" and "30 cm".
type parser struct {
	*input.Document
	rest     string     // from the start of the current statement
	size     int        // of the whole text
	span     input.Span // of the current value
	line     int
	table    string
	index    int
	repeats  map[string]int // how often each table that repeats has stood
	crowded  string         // one that has stood too often
	skipping bool           // below a header that was refused
	seen     map[input.Address]int
}

// usualEntries is the room that a document starts with at most.
const usualEntries = 32

// Parse reads a position or project file.
func Parse(file string, data []byte) *input.Document {
	p := &parser{Document: &input.Document{File: file, Start: input.Place{Line: 1}}, line: 1, seen: map[input.Address]int{}, repeats: map[string]int{}}
	p.rest, _ = p.Decode(data)
	p.size = len(p.rest)
	p.Entries = make([]input.Entry, 0, min(strings.Count(p.rest, "="), usualEntries))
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

func (p *parser) exceedsLimits() bool {
	at := input.Place{Line: p.line - 1}
	switch {
	case p.crowded != "":
		p.FailTooMany(p.crowded, at)
	case len(p.Entries)+len(p.Tables) > input.MaxEntries:
		p.Fail(at, "", fmt.Sprintf("Die Datei hat mehr als %d Einträge.", input.MaxEntries), "Eine Datei beschreibt eine Position.")
	default:
		return len(p.Faults) > input.MaxFaults
	}
	return true
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// statement reads one statement and returns its length without the last line feed.
func (p *parser) statement() int {
	line := firstLine(p.rest)
	text := input.Trim(line)
	if text == "" || text[0] == '#' {
		return len(line)
	}
	at := input.Place{Line: p.line, Source: input.Excerpt(text, 120)}
	if text[0] == '[' {
		p.header(text, at)
		return len(line)
	}
	key, _, found := strings.Cut(line, "=")
	path, ok := splitKey(key)
	if !found || !ok {
		p.Fail(at, "", "Die Zeile hat nicht die Form „Schlüssel = Wert“.",
			"Schreiben Sie etwa b = 160. Ein Kommentar beginnt mit #.")
		return len(line)
	}
	written := strings.TrimLeftFunc(p.rest[len(key)+1:], input.IsBlank)
	length := p.value(path, written, at)
	return len(p.rest) - len(written) + length
}

// splitKey splits a dotted key. Unlike TOML it allows umlauts without quotes.
func splitKey(key string) ([]string, bool) {
	path := strings.SplitN(key, ".", input.MaxNesting+1)
	for i, part := range path {
		path[i] = strings.Trim(input.Trim(part), `"'`+typographicQuotes)
		if path[i] == "" || strings.ContainsAny(path[i], "[]#=") {
			return nil, false
		}
	}
	return path, true
}

func (p *parser) header(text string, at input.Place) {
	text, _, _ = strings.Cut(text, "#")
	text = input.Trim(text)
	name := strings.TrimRight(strings.TrimLeft(text, "["), "]")
	opening := len(text) - len(strings.TrimLeft(text, "["))
	path, ok := splitKey(name)
	if !ok || opening > 2 || len(text) != len(name)+2*opening {
		p.Fail(at, "", "Die Überschrift des Abschnitts ist nicht richtig geklammert.",
			"Schreiben Sie sie allein in eine Zeile, etwa [traeger] oder [[last]].")
	}
	p.skipping = !ok
	if ok {
		written := strings.Join(path, ".")
		p.table = input.FoldKey(written)
		p.index, p.skipping = p.open(written, at)
	}
}

// open registers a table, and gives its index and whether it was refused.
func (p *parser) open(written string, at input.Place) (index int, refused bool) {
	name := input.FoldKey(written)
	if input.Repeats(name) {
		index = p.repeats[name]
		if index >= input.MaxRepeats {
			p.crowded = name
		}
		p.repeats[name]++
	}
	if first, twice := p.seen[input.Address{Table: name, Index: index}]; twice {
		p.Fail(at, input.Excerpt(written, 60), fmt.Sprintf("Der Abschnitt steht schon in Zeile %d.", first),
			"Fassen Sie beide Abschnitte zu einem zusammen.")
		return index, true
	}
	p.seen[input.Address{Table: name, Index: index}] = at.Line
	p.Tables = append(p.Tables, input.Table{Name: name, Index: index, Written: written, Place: at})
	return index, false
}

// value reads what follows the "=" and returns its length.
func (p *parser) value(path []string, text string, at input.Place) int {
	literal, length, problem := scanValue(text)
	from := int32(p.size - len(text))
	p.span = input.Span{From: from, To: from + int32(valueLength(text[:length], literal)), IsDotted: len(path) > 1}
	var decoded any
	if problem == nil && literal.Form != input.Bare {
		decoded, problem = decode(literal.Text)
	}
	switch {
	case p.skipping:
	case problem != nil:
		p.Fail(at, input.Excerpt(input.Join(p.table, strings.Join(path, ".")), 60), problem.Text, problem.Remedy)
		p.add(path, p.index, input.Value{Form: input.Broken}, at)
	case literal.Form == input.Bare:
		p.add(path, p.index, literal, at)
	default:
		first := len(p.Entries)
		p.flatten(path, p.index, decoded, at)
		markBrokenPath(p.Entries[first:], input.DoubtfulPath(literal.Text))
	}
	return length
}

// decode has the library read a string, an array or an inline table. Most strings are too plain to need it.
func decode(source string) (any, *input.Problem) {
	if inner, isPlain := plainString(source); isPlain {
		return inner, nil
	}
	var decoded struct{ V any }
	if _, err := toml.Decode("V = "+source, &decoded); err != nil {
		return nil, explain(err)
	}
	return decoded.V, nil
}

// plainString gives the text between two double quotes, if it holds no escape and nothing but printable ASCII.
func plainString(source string) (inner string, isPlain bool) {
	inner, isOpened := strings.CutPrefix(source, `"`)
	inner, isClosed := strings.CutSuffix(inner, `"`)
	return inner, isOpened && isClosed && input.IsPrintableASCII(inner) && !strings.ContainsAny(inner, `"\`)
}

// markBrokenPath notes the word at those entries in whose text it has become two lines.
func markBrokenPath(entries []input.Entry, word string) {
	for i, entry := range entries {
		if word != "" && strings.Contains(entry.Value.Text, strings.ReplaceAll(word, `\n`, "\n")) {
			entries[i].Value.BrokenPath = word
		}
	}
}

// flatten adds a decoded value, and the keys of inline tables one by one.
func (p *parser) flatten(path []string, index int, decoded any, at input.Place) {
	switch v := decoded.(type) {
	case map[string]any:
		p.span.IsShared = true
		index, _ = p.open(input.Join(p.table, strings.Join(path, ".")), at)
		for _, name := range slices.Sorted(maps.Keys(v)) {
			p.flatten(append(slices.Clone(path), name), index, v[name], at)
		}
		return
	case []any:
		if len(v) > 0 && !slices.ContainsFunc(v, func(item any) bool { _, ok := item.(map[string]any); return !ok }) {
			for _, table := range v[:min(len(v), input.MaxRepeats+1)] {
				p.flatten(path, index, table, at)
			}
			return
		}
	}
	p.add(path, index, asValue(decoded), at)
}

func asValue(decoded any) input.Value {
	switch v := decoded.(type) {
	case string:
		if match := markedNumber.FindStringSubmatch(v); match != nil {
			number, _ := strconv.ParseFloat(match[2], 64) // the pattern admits only numbers
			return input.Value{Text: strconv.FormatFloat(number, 'f', -1, 64), Typed: match[2], FollowsComma: match[1] != ""}
		}
		return input.Value{Form: input.Quoted, Text: v, Typed: v}
	case float64:
		return input.Value{Text: strconv.FormatFloat(v, 'f', -1, 64)}
	case time.Time:
		return input.Value{Text: v.Format(time.DateOnly)}
	case []any:
		array := input.Value{Form: input.Array, Text: "[…]"}
		for _, item := range v {
			array.Items = append(array.Items, asValue(item))
		}
		return array
	}
	return input.Value{Text: fmt.Sprint(decoded)}
}

func (p *parser) add(path []string, index int, value input.Value, at input.Place) {
	last := len(path) - 1
	table := p.table
	if last > 0 {
		table = input.Join(table, input.FoldKey(strings.Join(path[:last], ".")))
	}
	address := input.Address{Table: table, Index: index, Name: input.FoldKey(path[last])}
	if first, twice := p.seen[address]; twice {
		p.Fail(at, input.Excerpt(input.Join(table, path[last]), 60),
			fmt.Sprintf("Der Schlüssel steht schon in Zeile %d, vielleicht in anderer Schreibweise.", first),
			"Löschen Sie eine der beiden Zeilen.")
		return
	}
	p.seen[address] = at.Line
	p.Entries = append(p.Entries, input.Entry{Address: address, Place: at, Written: path[last], Span: p.span, Value: value})
}
