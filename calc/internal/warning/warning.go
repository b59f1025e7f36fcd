// Package warning describes each kind of warning once: its id, its cause and its remedy.
//
// A warning appears only where a doubt could turn the verdict. Its text is printed for the checking engineer,
// so it names no key and no file syntax. What to type stands in the remedy, which only terminal and form show.
package warning

import "holznachweis/calc/trace"

// Topic is one kind of warning.
type Topic struct {
	ID     string // users answer a warning by it, so it never changes
	Field  string // the path of the key that a form shows the warning at; may be empty
	Cause  string // a short sentence for the manual
	Remedy string
}

// All lists the topics for the manual.
var All []Topic

// Define adds a topic to All.
func Define(t Topic) Topic {
	All = append(All, t)
	return t
}

// About narrows a topic to one subject, such as a symbol, so that each is answered on its own.
func (t Topic) About(subject string) Topic {
	t.ID += "." + subject
	return t
}

// At moves a topic to another field.
func (t Topic) At(field string) Topic {
	t.Field = field
	return t
}

// WithRemedy replaces the general remedy by one with figures.
func (t Topic) WithRemedy(remedy string) Topic {
	t.Remedy = remedy
	return t
}

// Warning gives the warning with its printed text.
func (t Topic) Warning(text string) trace.Warning {
	return trace.Warning{ID: t.ID, Text: text, Remedy: t.Remedy, Field: t.Field}
}
