// Package input turns files as engineers type them into checked values.
//
// Bytes become a Document, a flat list of entries with their lines. A Reader
// holds a Document against the Keys of one kind of detail and collects every fault.
package input

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"holznachweis/calc/trace"
)

// Limits lie well above real use, and keep a wrong file from eating the memory.
const (
	MaxFileBytes     = 1 << 20
	MaxTableBytes    = 16 << 20
	MaxUnpackedBytes = 48 << 20 // of a workbook
	MaxCells         = 2_000_000
	MaxLogoBytes     = 5 << 20
	MaxLogoPixels    = 25_000_000
	MaxPictureBytes  = 20 << 20
	MaxPicturePixels = 50_000_000
	MaxPictures      = 30 // of one position
	MaxNesting       = 4
	MaxRepeats       = 200 // of one table
	MaxEntries       = 5000
	MaxPositions     = 20_000
	MaxRows          = 100_000
	MaxRowBytes      = 64 << 10
	MaxColumns       = 200
	MaxFaults        = 50 // of one file
)

// Problem is a fault that does not know its place yet.
type Problem struct{ Text, Remedy string }

// Place is a spot in a file.
type Place struct {
	Sheet  string // of a workbook
	Line   int    // 0 if the fault concerns the whole file
	Column string // of a table, as Excel names it
	Source string // the line's text
}

// Fault is something wrong with an input.
type Fault struct {
	File string
	Place
	Key    string
	Index  int // of the table, if it repeats
	Text   string
	Remedy string

	IsOfHeader bool // every row of a table may run into it
}

// TableHeader is the header of the table that a position is a row of.
type TableHeader struct {
	Line    int
	Columns map[string]Address // by Excel's name for the column

	UnitsAbove map[Address]string // in a row above the header, where they do not count
	Warnings   []string           // on rows that a quoted cell has swallowed, for each of the table's positions
}

// Has reports whether the table has a column for a key.
func (h *TableHeader) Has(address Address) bool {
	for _, column := range h.Columns {
		if column == address {
			return true
		}
	}
	return false
}

// Blame moves a fault from a row to the header.
func (h *TableHeader) Blame(f *Fault) { f.Line, f.Source, f.Index, f.IsOfHeader = h.Line, "", 0, true }

// IsRow reports whether the document comes from a table.
func (d *Document) IsRow() bool { return d.Header != nil }

// Document is one position or project file, parsed but not yet understood.
type Document struct {
	File     string
	Entries  []Entry
	Tables   []Table
	Start    Place // where to report what is missing at the top
	Faults   []Fault
	Header   *TableHeader // nil unless it comes from a table
	Root     string       // the project's folder, within which attached files must lie; "" for the file's own
	Attached []string     // the paths of those that were asked for

	legacy *legacy // nil unless it inherits, see Reader.Inherit
}

// Count is how often a table stands.
func (d *Document) Count(table string) (count int) {
	for _, t := range d.Tables {
		if t.Name == table {
			count = max(count, t.Index+1)
		}
	}
	if count == 0 && slices.ContainsFunc(d.Entries, func(entry Entry) bool { return entry.Table == table }) {
		return 1
	}
	return count
}

// Address locates a key: its table and name, folded, and its index if the table repeats.
type Address struct {
	Table string
	Index int
	Name  string
}

// Entry is one "key = value".
type Entry struct {
	Address
	Place
	Written string // the key as the user spelt it
	Span    Span
	Value   Value
}

// Span is where the value of a statement stands in the text of a TOML file, in bytes.
type Span struct {
	From, To int32
	IsShared bool // the value is an inline table, and holds other entries too
	IsDotted bool // the key names its table itself
}

// Table is the header of a table.
type Table struct {
	Name    string
	Index   int
	Written string
	Place
}

// Form says how a value was written.
type Form int

// The forms of a value.
const (
	Bare        Form = iota // in a TOML file, without quotes
	Quoted                  // a string
	Array                   // Items holds the values
	GermanCell              // in a table with semicolons or tabs
	EnglishCell             // in a table with commas
	NumberCell              // a number that a workbook stores as one
	Broken                  // it did not parse, and the fault is reported
)

// Value is a value as text.
type Value struct {
	Form  Form
	Text  string
	Items []Value

	Unit         string // of its column, for a number that names none
	Typed        string // the spelling that Text was read from, where it may be a slip
	FollowsComma bool   // one or two digits in a list, right after a number and a comma
	BrokenPath   string // a word of a text that was read as two lines and may be a path
	isOurs       bool   // a Change has set it, so it is no slip
}

// The names of the tables of loads, by which a table's rows are told from its title.
const (
	LoadTable     = "last"
	ActionTable   = "einwirkung"
	TakeoverTable = "uebernahme"
)

// Fail reports a fault.
func (d *Document) Fail(at Place, key, text, remedy string) {
	d.Faults = append(d.Faults, Fault{File: d.File, Place: at, Key: key, Text: text, Remedy: remedy})
}

// Unreadable reports that parsing was given up, so that the entries say nothing.
func (d *Document) Unreadable() bool { return len(d.Entries) == 0 && len(d.Faults) > 0 }

var umlauts = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ß", "ss")

// FoldKey makes spellings of a key equal.
func FoldKey(name string) string {
	if isFolded(name) {
		return name
	}
	return umlauts.Replace(strings.ToLower(norm.NFKC.String(strings.TrimSpace(name))))
}

// isFolded recognises most keys as they are typed, and spares them the work of FoldKey.
func isFolded(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return r <= ' ' || r > '~' || 'A' <= r && r <= 'Z' })
}

var separators = strings.NewReplacer(" ", "", "_", "", "-", "", ",", ".")

// Fold makes spellings of a choice equal: "gl 24 H" and "GL24h".
func Fold(choice string) string { return separators.Replace(FoldKey(trace.Verbatim(choice))) }

// Clean makes user text safe to print.
func Clean(text string) string {
	if IsPrintableASCII(text) {
		return strings.TrimSpace(text)
	}
	return strings.TrimSpace(norm.NFC.String(trace.Verbatim(text)))
}

// IsPrintableASCII reports a text that needs neither cleaning nor normalising.
func IsPrintableASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' })
}

// Quote shows user text in a message, on one line and cut to a readable length.
func Quote(text string) string { return "„" + Excerpt(text, 60) + "“" }

// Excerpt is user text on one line, cut to a length.
func Excerpt(text string, most int) string {
	cut := text
	if len(text) > most {
		cut = fmt.Sprintf("%.*s", most, text)
	}
	if len(cut) < len(text) {
		cut += "…"
	}
	return strings.ReplaceAll(Clean(cut), "\n", " ")
}

// Join gives the path of a key.
func Join(table, name string) string {
	if table == "" {
		return name
	}
	return table + "." + name
}

// IsBlank reports white space within a line.
func IsBlank(r rune) bool { return r != '\n' && (unicode.IsSpace(r) || unicode.Is(unicode.Cf, r)) }

// Trim cuts blanks from both ends.
func Trim(text string) string { return strings.TrimFunc(text, IsBlank) }

// IndexOf finds an entry, or gives −1.
func IndexOf(entries []Entry, address Address) int {
	for i := range entries { // an entry is too large to be copied for each comparison
		if a := &entries[i].Address; a.Name == address.Name && *a == address {
			return i
		}
	}
	return -1
}

// NotePrefix starts the title of a column, or the only cell of a row, that is not read.
const NotePrefix = "#"
