package input

import (
	"slices"

	"holznachweis/calc/internal/warning"
	"holznachweis/calc/trace"
)

// Doubt is a warning that follows from the input alone.
type Doubt struct {
	trace.Warning
	// Otherwise leads to what a slip may have meant. If the position passes either way, the doubt is idle.
	// It is nil for a doubt that no calculation can settle.
	Otherwise []Change
}

// The slips. To each id the field is appended.
var (
	centimetres = warning.Define(warning.Topic{
		ID:     "zentimeter",
		Cause:  "Eine Länge ohne Einheit ist so klein, dass Zentimeter gemeint sein könnten. An die Kennung ist der Schlüssel angehängt.",
		Remedy: "Schreiben Sie die Einheit dazu.",
	})
	thousands = warning.Define(warning.Topic{
		ID:     "tausender",
		Cause:  "Eine Zahl wie 1.200 kann 1,2 oder 1200 bedeuten. An die Kennung ist der Schlüssel angehängt.",
		Remedy: "Schreiben Sie die Zahl ohne Tausenderzeichen oder mit mehr oder weniger als drei Nachkommastellen.",
	})
	decimalComma = warning.Define(warning.Topic{
		ID:     "dezimalkomma",
		Cause:  "In einer Liste kann ein Komma trennen oder ein Dezimalkomma sein. An die Kennung ist der Schlüssel angehängt.",
		Remedy: "Schreiben Sie Dezimalpunkte, und ein Leerzeichen nach jedem trennenden Komma.",
	})
	unitAbove = warning.Define(warning.Topic{
		ID:     "einheit-ueber-kopfzeile",
		Cause:  "In einer Tabelle steht eine andere Einheit über der Kopfzeile. An die Kennung ist der Schlüssel angehängt.",
		Remedy: "Schreiben Sie die Einheit in die Überschrift oder darunter.",
	})
	swallowedRow = warning.Define(warning.Topic{
		ID:     "zeile-in-zelle",
		Cause:  "Eine Zelle einer CSV-Tabelle enthält eine ganze Tabellenzeile.",
		Remedy: "Prüfen Sie die Anführungszeichen.",
	})
)

// Doubts gives the warnings on the input. No text names a line, so that moving one changes nothing.
func (r *Reader) Doubts() (doubts []Doubt) {
	if r.doc.IsRow() && len(r.doc.Entries) > 0 {
		for _, text := range r.doc.Header.Warnings {
			doubts = append(doubts, Doubt{Warning: swallowedRow.Warning(text)})
		}
	}
	return append(doubts, r.doubts...)
}

// Warn adds a warning that follows from the input alone.
func (r *Reader) Warn(topic warning.Topic, text string) { r.doubt(Doubt{Warning: topic.Warning(text)}) }

func (r *Reader) doubt(d Doubt) {
	if !slices.ContainsFunc(r.doubts, func(other Doubt) bool { return other.Warning == d.Warning }) {
		r.doubts = append(r.doubts, d)
	}
}

// slip doubts the spelling of a key's value. The page names the key by its label.
func (r *Reader) slip(k *Key, topic warning.Topic, text string, otherwise ...Change) {
	name := k.Label
	if k.Symbol != "" {
		name += " ⟨" + k.Symbol + "⟩"
	}
	for i := range otherwise {
		otherwise[i] = otherwise[i].At(r.index)
	}
	field := k.FieldName(r.index)
	r.doubt(Doubt{topic.About(field).At(field).Warning(name + r.entryName(k) + ": " + text), otherwise})
}

// otherReading sets a key to what a slip may have meant. Of a list, one item alone says too little.
func (r *Reader) otherReading(k *Key, number float64) []Change {
	if k.Type == ListType || r.IsList(k) {
		return nil
	}
	return []Change{Set(k, number)}
}

// Notice tells the user something about a key that cannot turn a verdict. No page prints it.
func (r *Reader) Notice(k *Key, text string) {
	notice := k.Path() + r.entryName(k) + ": " + text
	if !slices.Contains(r.notices, notice) {
		r.notices = append(r.notices, notice)
	}
}

// Notices gives what Notice has added.
func (r *Reader) Notices() []string { return r.notices }

// Remarks gives doubts and notices as plain sentences, for a file that has no verdict.
func (r *Reader) Remarks() (remarks []string) {
	for _, d := range r.Doubts() {
		remarks = append(remarks, trace.Plain(d.Text+" "+d.Remedy))
	}
	return append(remarks, r.notices...)
}

// WarnUnlessIdle is Warn for a doubt that is dropped if the position also passes with some changes to this entry.
func (r *Reader) WarnUnlessIdle(topic warning.Topic, text string, otherwise ...Change) {
	for i := range otherwise {
		otherwise[i] = otherwise[i].At(r.index)
	}
	r.doubt(Doubt{topic.Warning(text), otherwise})
}

// IsBare reports whether a key that is given has a number without a unit.
func (r *Reader) IsBare(k *Key) bool {
	i, _ := r.find(k)
	items, _ := k.items(r.doc.Entries[i].Value)
	return slices.ContainsFunc(items, func(item Value) bool {
		number, hasUnit, _ := parseQuantity(item, k.Unit)
		return !hasUnit && (number != 0 || len(items) == 1) // 0 is the same in every unit
	})
}

// FieldName is that of a key in the entry that is being read.
func (r *Reader) FieldName(k *Key) string { return k.FieldName(r.index) }
