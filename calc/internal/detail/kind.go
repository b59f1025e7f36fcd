// Package detail is what all kinds of detail share: timber, factors and load
// cases, the run over all cases, the outline of the pages, and the search for proposals.
package detail

import (
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// Kind is one value of the key "art".
type Kind struct {
	Name, Title string
	Keys        []*input.Key // its own
	Loads       []*input.Key // the design loads of a load case

	// Read reads the kind's keys and reports geometry that cannot be built.
	Read func(*input.Reader, *Basis) Detail
	// ReadStudy stands instead of Read for a document without timber, loads and verdict.
	ReadStudy func(*input.Reader) Study
}

// Detail is one timber detail, read and found buildable.
type Detail interface {
	// Describe names the variant, for the line below the title.
	Describe() string
	// Verify writes the calculation for one load case. All numeric inputs are on the sheet already.
	Verify(*sheet.Sheet, Load)
	// Sketch draws the detail. The sheet is that of the governing load case.
	Sketch(*sheet.Sheet) trace.Sketch
	// Propose looks for changes with which the position passes.
	Propose(*Search)
}

// Charted is a Detail with charts that help to judge it.
type Charted interface {
	Charts(*sheet.Sheet) []trace.Block
}

// Annexed is a Detail that can have an informative annex, calculated on a sheet of its own.
type Annexed interface {
	Annex(*sheet.Sheet) []trace.Block
}

// Study is a document without a verdict.
type Study interface {
	Describe() string
	Write(*sheet.Sheet) []trace.Block
}

// The keys at the top of every position.
var (
	keyID     = input.Name("position", "Positionsnummer").Optional("Name der Datei").Unlist()
	keyTitle  = input.Text("titel", "Titel", 200).Optional("Bezeichnung der Art")
	keyRemark = input.Text("bemerkung", "Bemerkung", 4000).Optional("keine")
)

// The keys of a beam's section.
var (
	KeyWidth = input.Length("traeger.b", "Trägerbreite", 10, 5000).DoubtBelow(30)
	KeyDepth = input.Length("traeger.h", "Trägerhöhe", 20, 5000).DoubtBelow(60)
)

// Kinds is the list of all kinds.
type Kinds struct {
	List []Kind
	key  *input.Key
}

// NewKinds makes the list, and the key "art" from it.
func NewKinds(list ...Kind) Kinds {
	choices := make([]input.Choice, len(list))
	for i, kind := range list {
		choices[i] = input.Choice{Value: kind.Name}
	}
	return Kinds{list, input.OneOf("art", "Art des Nachweises", choices...).Unlist()}
}

// TopKeys are the keys that every kind has.
func (k Kinds) TopKeys() []*input.Key { return []*input.Key{k.key, keyID, keyTitle, keyRemark} }

// SharedKeys are the keys of all kinds that verify something.
func SharedKeys() []*input.Key { return slices.Concat(basisKeys, loadKeys) }

// KeysOf are all keys that a position of a kind may have.
func (k Kinds) KeysOf(kind Kind) []*input.Key {
	if kind.Read == nil {
		return slices.Concat(k.TopKeys(), kind.Keys)
	}
	return slices.Concat(k.TopKeys(), basisKeys, kind.Keys, kind.Loads, loadKeys)
}
