package input

import "slices"

// Rereader reads one document again and again with other changes, as the probes of a search do.
// It reuses its memory, so each reader ends with the next.
type Rereader struct {
	base    *Document
	changed Document
	reading reading
}

// NewRereader starts with a document that has no faults.
func NewRereader(base *Document) *Rereader {
	return &Rereader{base: base, changed: Document{legacy: base.legacy}}
}

// With gives a quiet reader: its settings have numbers but no texts, and it gives no warnings.
func (r *Rereader) With(changes []Change) *Reader {
	r.changed.Entries = append(r.changed.Entries[:0], r.base.Entries...)
	r.changed.Tables = append(r.changed.Tables[:0], r.base.Tables...)
	r.changed.apply(changes)
	count := len(r.changed.Entries)
	r.reading = reading{doc: &r.changed, isQuiet: true, read: slices.Grow(r.reading.read[:0], count)[:count], settings: r.reading.settings[:0]}
	return &Reader{reading: &r.reading}
}
