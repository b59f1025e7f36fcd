// Package kind says what a kind of detail is. Each package below it is one.
package kind

import (
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/timber"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// Kind is one value of the key "art".
type Kind struct {
	Name, Title string
	Keys        []*input.Key // its own
	Loads       load.Scheme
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
	// Sketch draws the detail in the governing load case.
	Sketch(*sheet.Sheet, load.Case) trace.Sketch
	// Propose looks for changes with which the position passes.
	Propose(*design.Search)
}

// Member is a Detail that is a whole member. Verify gets its cases of every role.
type Member interface {
	load.Member
	load.Beam
	// Cases gives those that stand before and after the combinations.
	Cases(*load.Actions) (before, after load.Case)
	// Table lists the actions.
	Table(*load.Actions) trace.Table
	// Diagrams draws the internal forces. governing gives the case that governs a check.
	Diagrams(governing func(checkID string) load.Case) []trace.Block
}

// Charted is a Detail with charts that help to judge it.
type Charted interface {
	Charts(*sheet.Sheet) []trace.Block
}

// Annexed is a Detail that can have an informative annex, calculated on a sheet of its own.
type Annexed interface {
	// Annex is written with every verification, so that a value which it lacks is a fault of the input.
	Annex(own, governing *sheet.Sheet) []trace.Block
	// Illustration follows on a sheet of its own. It may be costly, and is written only for the pages and the JSON.
	Illustration(own, governing *sheet.Sheet, loadName string) []trace.Block
}

// Study is a document without a verdict.
type Study interface {
	Describe() string
	Write(*sheet.Sheet) []trace.Block
}
