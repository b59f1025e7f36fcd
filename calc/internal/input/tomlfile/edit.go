package tomlfile

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"holznachweis/calc/internal/input"
)

// Editor changes the text of a TOML file and leaves the rest of it as it is: comments, order, spelling and line ends.
type Editor struct {
	text string   // with line feeds alone
	ends []string // what each of them is in the file
	*input.Document
}

var lineEnd = input.Pattern(`\r\r\n|\r\n|\r|\n`)

// NewEditor starts with a text as input.Unpack gives it.
func NewEditor(text string) *Editor {
	e := &Editor{text: lineEnd().ReplaceAllString(text, "\n"), ends: lineEnd().FindAllString(text, -1)}
	e.Document = Parse("", []byte(e.text))
	return e
}

func (e *Editor) String() string {
	var out strings.Builder
	for i, line := range strings.Split(e.text, "\n") {
		out.WriteString(line)
		if i < len(e.ends) {
			out.WriteString(e.ends[i])
		}
	}
	return out.String()
}

func (e *Editor) splice(from, to int, text string) {
	usual := "\n"
	if len(e.ends) > 0 {
		usual = e.ends[0]
	}
	first := strings.Count(e.text[:from], "\n")
	e.ends = slices.Replace(e.ends, first, first+strings.Count(e.text[from:to], "\n"), slices.Repeat([]string{usual}, strings.Count(text, "\n"))...)
	e.text = e.text[:from] + text + e.text[to:]
	e.Document = Parse("", []byte(e.text))
}

// lineStart is the offset of a line, counted from 1.
func (e *Editor) lineStart(line int) (offset int) {
	for ; line > 1 && offset < len(e.text); line-- {
		offset = e.nextLine(offset)
	}
	return offset
}

func (e *Editor) nextLine(offset int) int {
	return min(len(e.text), offset+len(firstLine(e.text[offset:]))+1)
}

func (e *Editor) insertLines(offset int, lines string) {
	if offset > 0 && e.text[offset-1] != '\n' {
		lines = "\n" + lines
	}
	e.splice(offset, offset, lines+"\n")
}

func (e *Editor) header(table string, index int) (input.Table, bool) {
	i := slices.IndexFunc(e.Tables, func(t input.Table) bool {
		return t.Name == table && t.Index == index && strings.HasPrefix(t.Source, "[")
	})
	if i < 0 {
		return input.Table{}, false
	}
	return e.Tables[i], true
}

// Set gives a key a value, which is TOML already.
func (e *Editor) Set(k *input.Key, index int, value string) {
	address := k.Address(index)
	e.unfold(address.Table)
	if i := input.IndexOf(e.Entries, address); i >= 0 {
		e.replaceValue(int(e.Entries[i].Span.From), int(e.Entries[i].Span.To), value)
		return
	}
	for input.Repeats(address.Table) && e.Count(address.Table) <= min(index, input.MaxRepeats-1) {
		if !e.Add(k.Table) {
			return
		}
	}
	header, hasHeader := e.header(address.Table, index)
	end, name := -1, k.Name
	if hasHeader {
		end = e.nextLine(e.lineStart(header.Line))
	}
	for _, entry := range e.Entries {
		if entry.Table == address.Table && entry.Index == index {
			end = e.nextLine(int(entry.Span.To))
			if entry.Span.IsDotted {
				written, _, _ := strings.Cut(e.text[e.lineStart(entry.Line):], "=")
				name = written[:strings.LastIndex(written, ".")+1] + k.Name
			}
		}
	}
	switch {
	case end < 0 && k.Table == "":
		e.insertLines(0, name+" = "+value)
	case end < 0:
		e.Add(k.Table)
		e.insertLines(len(e.text), name+" = "+value)
	case name != k.Name || !e.revive(e.lineStart(header.Line), k.Name, value):
		e.insertLines(end, name+" = "+value)
	}
}

// replaceValue keeps a comment that follows in its column.
func (e *Editor) replaceValue(from, to int, value string) {
	tail := firstLine(e.text[to:])
	if gap := len(tail) - len(strings.TrimLeft(tail, " ")); strings.HasPrefix(tail[gap:], "#") && (gap > 1 || from == to) {
		width := utf8.RuneCountInString(e.text[from:to]) + gap
		value, to = value+strings.Repeat(" ", max(1, width-utf8.RuneCountInString(value))), to+gap
	}
	e.splice(from, to, value)
}

// revive uses the line of a key that stands commented out in the section at an offset, as in the templates.
func (e *Editor) revive(section int, name, value string) bool {
	dormant := regexp.MustCompile(`^# (` + regexp.QuoteMeta(name) + ` = )("[^"]*"|[^\s"]+)( +#.*)?$`)
	for at := section; at < len(e.text) && (at == section || e.text[at] != '['); at = e.nextLine(at) {
		isInValue := slices.ContainsFunc(e.Entries, func(entry input.Entry) bool { return int(entry.Span.From) < at && at < int(entry.Span.To) })
		if match := dormant.FindStringSubmatch(firstLine(e.text[at:])); match != nil && !isInValue {
			e.splice(at, at+len("# "+match[1]+match[2]), match[1]+match[2]+strings.Repeat(" ", min(2, len(match[3]))))
			e.replaceValue(at+len(match[1]), at+len(match[1]+match[2]), value)
			return true
		}
	}
	return false
}

// Unset takes a key out.
func (e *Editor) Unset(address input.Address) {
	if input.IndexOf(e.Entries, address) >= 0 {
		e.unfold(address.Table)
	}
	if i := input.IndexOf(e.Entries, address); i >= 0 {
		e.drop(e.lineStart(e.Entries[i].Line), int(e.Entries[i].Span.To))
	}
}

// drop deletes a statement. One with a comment becomes a comment itself.
func (e *Editor) drop(from, to int) {
	switch tail := firstLine(e.text[to:]); {
	case !strings.Contains(tail, "#"):
		e.splice(from, e.nextLine(to), "")
	case strings.HasPrefix(tail, "   "):
		e.splice(from, to+2, "# "+strings.ReplaceAll(e.text[from:to], "\n", "\n# "))
	default:
		e.splice(from, to, "# "+strings.ReplaceAll(e.text[from:to], "\n", "\n# "))
	}
}

// Add appends an empty table, unless it is there and cannot repeat. It reports whether it did.
func (e *Editor) Add(table string) bool {
	before := e.Count(table)
	if before > 0 && !input.Repeats(table) {
		return false
	}
	e.unfold(table)
	gap := "\n"
	if e.text == "" || strings.HasSuffix(e.text, "\n\n") {
		gap = ""
	}
	e.insertLines(len(e.text), gap+input.Header(table))
	return e.Count(table) > before // not so within a text that was never closed
}

// Remove takes out a table and those below it.
func (e *Editor) Remove(table string, index int) {
	isWithin := func(name string, at int) bool {
		return at == index && (name == table || strings.HasPrefix(name, table+"."))
	}
	e.unfold(table)
	for _, entry := range slices.Backward(e.Entries) {
		if isWithin(entry.Table, entry.Index) {
			e.Unset(entry.Address)
		}
	}
	for _, t := range slices.Backward(e.Tables) {
		if header, ok := e.header(t.Name, t.Index); ok && isWithin(t.Name, t.Index) {
			from := e.lineStart(header.Line)
			written, _, _ := strings.Cut(firstLine(e.text[from:]), "#")
			e.drop(from, from+len(strings.TrimRight(written, " ")))
			if strings.HasSuffix(e.text[:from], "\n\n") && (from == len(e.text) || e.text[from] == '\n') {
				e.splice(from-1, from, "")
			}
		}
	}
}

// unfold writes a table out line by line where its keys cannot be edited as they stand:
// within braces, or, if the table repeats, with no header.
func (e *Editor) unfold(table string) {
	i := slices.IndexFunc(e.Entries, func(entry input.Entry) bool {
		return entry.Table == table && (entry.Span.IsShared || entry.Span.IsDotted && input.Repeats(table))
	})
	if i < 0 {
		return
	}
	statement := e.Entries[i]
	if !input.Repeats(table) {
		from := e.lineStart(statement.Line)
		key, _, _ := strings.Cut(e.text[from:], "=")
		parent := statement.Table
		for _, t := range e.Tables {
			if t.Line == statement.Line && len(t.Name) < len(parent) {
				parent = t.Name
			}
		}
		var lines []string
		for _, entry := range e.Entries {
			if entry.Line == statement.Line {
				lines = append(lines, input.Trim(key)+strings.TrimPrefix(entry.Table, parent)+"."+entry.Written+" = "+literal(entry.Value))
			}
		}
		e.splice(from, int(statement.Span.To), strings.Join(lines, "\n"))
		return
	}
	sections := make([]string, e.Count(table))
	entries := e.Entries
	dropped := 0 // the line that was dropped last
	for _, entry := range slices.Backward(entries) {
		if entry.Table != table || !entry.Span.IsShared && !entry.Span.IsDotted {
			continue
		}
		sections[entry.Index] = "\n" + entry.Written + " = " + literal(entry.Value) + sections[entry.Index]
		if entry.Line != dropped {
			e.drop(e.lineStart(entry.Line), int(entry.Span.To))
			dropped = entry.Line
		}
	}
	at := len(e.text)
	if first, ok := e.header(table, 0); ok { // those that had a header came after them
		at = e.lineStart(first.Line)
	}
	for _, section := range slices.Backward(sections) {
		if section != "" {
			e.insertLines(at, "\n"+input.Header(table)+section)
			at += strings.Index(e.text[at:], "\n"+input.Header(table))
		}
	}
}

func literal(v input.Value) string {
	switch v.Form {
	case input.Quoted:
		return input.SpellText(v.Text)
	case input.Array:
		items := make([]string, len(v.Items))
		for i, item := range v.Items {
			items[i] = literal(item)
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	return cmp.Or(v.Typed, v.Text)
}
