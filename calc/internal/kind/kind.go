// Package kind says what a kind of detail is. Each package below it is one.
package kind

import (
	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/timber"
	"holznachweis/calc/internal/timber/load"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// Kind is one value of the key "art".
type Kind struct {
	Name, Title string
	Keys        []*input.Key // its own
	Loads       []*input.Key // the design loads of a load case
	Derived     []*input.Key // that its record holds beside the input; see Reader.Derive

	// Read reads the kind's keys and reports geometry that cannot be built.
	Read func(*input.Reader, *timber.Basis) Detail
	// ReadStudy stands instead of Read for a document without timber, loads and verdict.
	ReadStudy func(*input.Reader) Study
}

// Detail is one timber detail, read and found buildable.
type Detail interface {
	// Describe names the variant, for the line below the title.
	Describe() string
	// Verify writes the calculation for one load case. All numeric inputs are on the sheet already.
	Verify(*sheet.Sheet, load.Case)
	// Sketch draws the detail. The sheet is that of the governing load case.
	Sketch(*sheet.Sheet) trace.Sketch
	// Propose looks for changes with which the position passes.
	Propose(*design.Search)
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
