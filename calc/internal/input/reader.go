package input

import (
	"slices"
	"strings"
)

// Reader reads a Document by its Keys. A faulty number reads as NaN and a
// faulty choice as "", so that reading goes on and no follow-up fault fires:
// every comparison with NaN is false.
type Reader struct {
	*reading
	index int // of the table, if it repeats
}

type reading struct {
	doc       *Document
	positions map[Address]int // in doc.Entries; nil if they are few
	read      []bool
	faults    []Fault
	missing   []missingKey
	undecided bool // a choice is faulty, so it is unknown which keys apply
	settings  []Setting
	doubts    []Doubt
	notices   []string
	isQuiet   bool
	isBroken  bool              // a value did not parse, which its file reports
	survey    *Survey           // nil unless a form asks
	reversals map[*Key]*Problem // what a negative value means
}

type missingKey struct {
	key     *Key
	index   int
	problem *Problem // instead of the usual message
	others  []*Key   // that would do as well
}

// Setting is a value that was read, or a default that holds.
type Setting struct {
	Key     *Key
	Index   int
	Number  float64
	Display string // for the page
	TOML    string // empty for a default. Records and checksums hold it, so its spelling is fixed

	isDerived bool
	source    string // replaces TOML in an input file, where that would read back with other warnings
}

// fewEntries are searched sooner than they are indexed.
const fewEntries = 64

// NewReader starts reading a document.
func NewReader(doc *Document) *Reader {
	r := &reading{doc: doc, read: make([]bool, len(doc.Entries)), faults: slices.Clone(doc.Faults)}
	if len(doc.Entries) > fewEntries {
		r.positions = make(map[Address]int, len(doc.Entries))
		for i, entry := range doc.Entries {
			r.positions[entry.Address] = i
		}
	}
	return &Reader{reading: r}
}

// Survey is what a reading has asked for, and so what applies to the input as it is.
type Survey struct {
	Asked          map[Address]bool
	OptionalTables map[string]bool
	Known          map[*Key][]string    // the usual values of a text
	Possible       map[Address][]string // the choices that remain of a key's
	Inherited      []Address            // the keys that the input must not give
}

// NewSurveyingReader is NewReader for a form. The survey fills as it reads.
func NewSurveyingReader(doc *Document) (*Reader, *Survey) {
	r := NewReader(doc)
	r.survey = &Survey{Asked: map[Address]bool{}, OptionalTables: map[string]bool{}, Known: map[*Key][]string{}, Possible: map[Address][]string{}}
	return r, r.survey
}

// Count is how often a table stands, but at least once.
func (r *Reader) Count(table string) int { return max(1, r.doc.Count(table)) }

// Each gives a reader for each entry of a table that repeats, but at least one.
func (r *Reader) Each(table string) []*Reader {
	entries := make([]*Reader, r.Count(table))
	for i := range entries {
		entries[i] = &Reader{r.reading, i}
	}
	return entries
}

// IsSurveying reports whether a form asks, and so wants to know the usual values of a text.
func (r *Reader) IsSurveying() bool { return r.survey != nil }

// Settings lists what has been read, in that order.
func (r *Reader) Settings() []Setting { return r.settings }

func (r *Reader) find(k *Key) (int, bool) {
	address := k.address
	address.Index = r.index
	if r.survey != nil && !r.Inherits(k) {
		r.survey.Asked[address] = true
	}
	if r.positions == nil {
		i := IndexOf(r.doc.Entries, address)
		return i, i >= 0
	}
	i, ok := r.positions[address]
	return i, ok
}

// Has reports whether the key is given.
func (r *Reader) Has(k *Key) bool {
	_, ok := r.find(k)
	return ok
}

// HasTable reports whether a table or one below it is given.
func (r *Reader) HasTable(name string) bool {
	if r.survey != nil {
		r.survey.OptionalTables[name] = true
	}
	return slices.ContainsFunc(r.doc.Tables, func(t Table) bool { return within(t.Name, name) }) ||
		slices.ContainsFunc(r.doc.Entries, func(e Entry) bool { return within(e.Table, name) })
}

func within(table, parent string) bool {
	rest, ok := strings.CutPrefix(table, parent)
	return ok && (rest == "" || rest[0] == '.')
}

// Place is where a key stands, or else where it should.
func (r *Reader) Place(k *Key) Place {
	if i, ok := r.find(k); ok {
		return r.doc.Entries[i].Place
	}
	for _, table := range r.doc.Tables {
		if table.Name == k.address.Table && table.Index == r.index {
			return table.Place
		}
	}
	return r.doc.Start
}

// Fail reports a fault at a key.
func (r *Reader) Fail(k *Key, text, remedy string) {
	if i, ok := r.find(k); ok {
		r.read[i] = true
	}
	if r.Inherits(k) {
		remedy += " " + k.Path() + " ist geerbt und steht in " + r.doc.legacy.origin + "."
		k = r.doc.legacy.by
	}
	r.report(r.Place(k), k.Path(), text, remedy)
}

// Lacks reports that one of several keys is needed, unless a misspelt key explains it.
func (r *Reader) Lacks(k *Key, text, remedy string, others ...*Key) {
	r.missing = append(r.missing, missingKey{key: k, index: r.index, problem: &Problem{text, remedy}, others: others})
}

func (r *Reader) report(at Place, key, text, remedy string) {
	r.faults = append(r.faults, Fault{File: r.doc.File, Place: at, Key: key, Index: r.index, Text: text, Remedy: remedy})
}

// Reverse sets the fault of a negative value of the key, in every load case. Call it before reading the key.
func (r *Reader) Reverse(k *Key, text, remedy string) {
	if r.isQuiet {
		return
	}
	if r.reversals == nil {
		r.reversals = map[*Key]*Problem{}
	}
	r.reversals[k] = &Problem{text, remedy}
}

// HasFaults reports whether a value read so far was faulty or missing.
func (r *Reader) HasFaults() bool { return len(r.faults)+len(r.missing) > 0 || r.isBroken }

// Undecided says that a fault leaves open which of the remaining keys apply.
func (r *Reader) Undecided() { r.undecided = true }

// take reads a required key of one value with convert, and reports whether that worked.
func (r *Reader) take(k *Key, convert func(Value) (Setting, *Problem)) bool {
	return r.takeAny(k, func(v Value) (Setting, *Problem) {
		if k.isList(v) {
			return Setting{}, k.notSingle()
		}
		return convert(v)
	})
}

// takeAny is take for a value that may be a list.
func (r *Reader) takeAny(k *Key, convert func(Value) (Setting, *Problem)) bool {
	i, ok := r.find(k)
	if !ok && r.Inherits(k) { // Its origin is faulty, and that is reported.
		return false
	}
	if !ok {
		r.missing = append(r.missing, missingKey{key: k, index: r.index})
		return false
	}
	r.read[i] = true
	value := r.doc.Entries[i].Value
	if value.Form == Broken {
		r.isBroken = true
		return false
	}
	if p := k.columnUnitProblem(value.Unit); p != nil {
		r.Fail(k, p.Text, p.Remedy)
		r.blameHeader()
		return false
	}
	setting, p := convert(value)
	if p != nil {
		r.Fail(k, p.Text, p.Remedy)
		return false
	}
	setting.Key, setting.Index = k, r.index
	if r.Inherits(k) {
		r.doc.legacy.mark(&setting)
	}
	r.settings = append(r.settings, setting)
	return true
}

func (r *Reader) assume(k *Key, number float64, display string) {
	r.settings = append(r.settings, Setting{Key: k, Index: r.index, Number: number, Display: display})
}

// Derive notes something that the input does not say but rests on, such as the content of a picture.
// Checksum and record cover it, so a change to it is a change of the position.
func (r *Reader) Derive(k *Key, value string) {
	r.settings = append(r.settings, Setting{Key: k, Index: r.index, Display: value, TOML: QuoteTOML(value), isDerived: true})
}

// Forget keeps a key that has been read out of checksum and record.
func (r *Reader) Forget(k *Key) {
	r.settings = slices.DeleteFunc(r.settings, func(s Setting) bool { return s.Key == k })
}
