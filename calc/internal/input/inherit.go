package input

import "slices"

// Inheritance is what a position takes from another, and so must not give itself.
type Inheritance struct {
	Keys   []*Key   // with those that the other leaves at their defaults
	Values []Change // of some of them
}

// legacy is an Inheritance as a document holds it.
type legacy struct {
	Inheritance
	by     *Key   // names the other position
	origin string // as in "Pos. T1"
}

// Inherit lays inherited values over the document, so that they read like given ones. by is the key that names their origin.
// A key that is given although it is inherited is a fault. No values mean that the origin has a fault of its own,
// and then no key is reported as missing or as given twice.
func (r *Reader) Inherit(by *Key, origin string, inherited Inheritance) {
	isGiven := func(k *Key) bool { return IndexOf(r.doc.Entries, k.address) >= 0 }
	for _, k := range inherited.Keys {
		if isGiven(k) && inherited.Values != nil {
			r.Fail(k, k.Label+": Diese Angabe erbt die Position von "+origin+".", "Löschen Sie "+k.Name+" hier. Ändern lässt sich der Wert in "+origin+".")
		}
		if r.survey != nil {
			r.survey.Inherited = append(r.survey.Inherited, k.address)
			delete(r.survey.Asked, k.address)
		}
	}
	if inherited.Values == nil {
		inherited.Keys = slices.DeleteFunc(slices.Clone(inherited.Keys), isGiven)
	}
	r.doc = r.doc.With(inherited.Values)
	r.doc.legacy = &legacy{inherited, by, origin}
	for i := len(r.read); i < len(r.doc.Entries); i++ {
		r.read = append(r.read, true)
		if r.positions != nil {
			r.positions[r.doc.Entries[i].Address] = i
		}
	}
}

// Document gives what is being read, with all that it inherits.
func (r *Reader) Document() *Document { return r.doc }

// Peek gives a reader for a look ahead. What it reads and finds fault with does not count.
func (r *Reader) Peek() *Reader {
	ahead := NewReader(r.doc)
	ahead.isQuiet = true
	return ahead
}

// Inherits reports whether the key's value comes from another position.
func (r *Reader) Inherits(k *Key) bool {
	return r.doc.legacy != nil && slices.Contains(r.doc.legacy.Keys, k)
}

// Repeat gives the change that sets a key to a number, a name or a choice that another position has read.
func Repeat(k *Key, s Setting) Change {
	switch k.Type {
	case NameType:
		return SetText(k, s.Display)
	case ChoiceType:
		return SetText(k, k.Choices[slices.IndexFunc(k.Choices, func(c Choice) bool { return c.setting().TOML == s.TOML })].Value)
	}
	return Set(k, s.Number)
}

// OwnChanges drops the changes that only repeat an inherited value. It reports false if one would alter such a value.
func (d *Document) OwnChanges(changes []Change) ([]Change, bool) {
	if d.legacy == nil {
		return changes, true
	}
	own := make([]Change, 0, len(changes))
	for _, c := range changes {
		switch {
		case !slices.Contains(d.legacy.Keys, c.key):
			own = append(own, c)
		case !slices.Contains(d.legacy.Values, c):
			return nil, false
		}
	}
	return own, true
}

// mark keeps an inherited setting out of input files, and has the page say where it comes from.
func (l *legacy) mark(s *Setting) {
	s.isDerived = true
	s.Display += " (" + l.origin + ")"
}
