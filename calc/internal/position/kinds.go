package position

import (
	"slices"

	"holznachweis/calc/internal/action"
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/material"
)

// The keys at the top of every position.
var (
	keyID     = input.Name("position", "Positionsnummer").Optional("Name der Datei").Unlist()
	keyTitle  = input.Text("titel", "Titel", 200).Optional("Bezeichnung der Art")
	keyActive = input.Flag("aktiv", "Position rechnen").Optional("true").Unlist().Explain("`false` lässt sie aus, mit einem Hinweis.").Rare()
	keyRemark = input.Text("bemerkung", "Bemerkung", 4000).Optional("keine").Rare()
)

// Kinds is the list of all kinds.
type Kinds struct {
	List []kind.Kind
	key  *input.Key

	Sources handover.Sources // the members that a position may take loads from; nil outside a project
	Screws  []material.OfficeScrew
}

// NewKinds makes the list, and the key "art" from it.
func NewKinds(list ...kind.Kind) Kinds {
	choices := make([]input.Choice, len(list))
	for i, each := range list {
		choices[i] = input.Choice{Value: each.Name, Label: each.Title}
	}
	return Kinds{List: list, key: input.OneOf("art", "Art des Nachweises", choices...).Unlist().Rare()}
}

// TopKeys are the keys that every kind has.
func (k Kinds) TopKeys() []*input.Key {
	return []*input.Key{k.key, keyID, keyTitle, keyRemark, keyActive}
}

// SharedKeys are the keys of all kinds that verify something.
func SharedKeys() []*input.Key { return slices.Concat(timber.Keys, load.Keys) }

// KeysOf are all keys that a position of a kind may have.
func (k Kinds) KeysOf(of kind.Kind) []*input.Key {
	if of.ReadStudy != nil {
		return slices.Concat(k.TopKeys(), of.Keys, AnswerKeys)
	}
	shared := load.Keys
	if of.ReadMember != nil {
		shared = slices.Concat(action.Keys, handover.Keys)
	}
	return slices.Concat(k.TopKeys(), timber.Keys, of.Keys, of.LoadKeys(), shared, AnswerKeys)
}

// Names are the values of the key "art".
func (k Kinds) Names() (names []string) {
	for _, each := range k.List {
		names = append(names, each.Name)
	}
	return names
}

// Identify gives the number of an input, whether its kind hands loads on, and whether it asks to be left out, whatever faults it has.
func (k Kinds) Identify(doc *input.Document, defaultID string) (id string, isMember, isInactive bool) {
	in := input.NewReader(doc)
	isInactive = !in.Flag(keyActive) && len(in.Settings()) > 0 // a faulty value is reported with the rest
	name := in.Choice(k.key)
	isMember = slices.ContainsFunc(k.List, func(each kind.Kind) bool { return each.Name == name && each.ReadMember != nil })
	return in.TextOr(keyID, defaultID), isMember, isInactive
}

// KeyAt finds a key by its path, by preference among those of one kind. It gives nil if there is none.
func (k Kinds) KeyAt(path string, preferred kind.Kind) *input.Key {
	for _, each := range append([]kind.Kind{preferred}, k.List...) {
		for _, key := range slices.Concat(k.KeysOf(each), each.Derived, []*input.Key{handover.KeyTaken, handover.KeyInherited}) {
			if key.Path() == path {
				return key
			}
		}
	}
	return nil
}
