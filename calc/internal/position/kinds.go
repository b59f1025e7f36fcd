package position

import (
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/kind"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/load"
)

// The keys at the top of every position.
var (
	keyID     = input.Name("position", "Positionsnummer").Optional("Name der Datei").Unlist()
	keyTitle  = input.Text("titel", "Titel", 200).Optional("Bezeichnung der Art")
	keyRemark = input.Text("bemerkung", "Bemerkung", 4000).Optional("keine")
)

// Kinds is the list of all kinds.
type Kinds struct {
	List []kind.Kind
	key  *input.Key
}

// NewKinds makes the list, and the key "art" from it.
func NewKinds(list ...kind.Kind) Kinds {
	choices := make([]input.Choice, len(list))
	for i, each := range list {
		choices[i] = input.Choice{Value: each.Name}
	}
	return Kinds{list, input.OneOf("art", "Art des Nachweises", choices...).Unlist()}
}

// TopKeys are the keys that every kind has.
func (k Kinds) TopKeys() []*input.Key { return []*input.Key{k.key, keyID, keyTitle, keyRemark} }

// SharedKeys are the keys of all kinds that verify something.
func SharedKeys() []*input.Key { return slices.Concat(timber.Keys, load.Keys) }

// KeysOf are all keys that a position of a kind may have.
func (k Kinds) KeysOf(of kind.Kind) []*input.Key {
	if of.Read == nil {
		return slices.Concat(k.TopKeys(), of.Keys)
	}
	return slices.Concat(k.TopKeys(), timber.Keys, of.Keys, of.Loads, load.Keys)
}

// Names are the values of the key "art".
func (k Kinds) Names() (names []string) {
	for _, each := range k.List {
		names = append(names, each.Name)
	}
	return names
}
