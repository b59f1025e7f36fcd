// Package kind says what a kind of detail is. Each package below it is one.
package kind

import (
	"holznachweis/calc/internal/action/handover"
	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/timber"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// Kind is one value of the key "art". It has one of the three functions that read.
type Kind struct {
	Name, Title string
	Keys        []*input.Key // its own
	Loads       load.Scheme
	Placement   []*input.Key // those that put a load on a member
	Derived     []*input.Key // that its record holds beside the input; see Reader.Derive

	// Read reads the keys of a detail, and reports geometry that cannot be built.
	Read func(*input.Reader, *timber.Basis) Detail
	// Site reads where on a member a detail sits, and says what it inherits there. It is nil for a kind that sits on none.
	Site func(*input.Reader, handover.Sources) handover.Site
	// Cuts reads where the detail takes timber out of members, whatever faults the input has. It is nil for a kind that takes none.
	Cuts func(*input.Reader) []handover.Cut
	// ReadMember reads a whole member with its loads. The sources are nil outside a project.
	ReadMember func(*input.Reader, *timber.Basis, handover.Sources) Member
	// ReadStudy reads a document without timber, loads and verdict.
	ReadStudy func(*input.Reader) Study
}

// LoadKeys are the keys of loads that differ from kind to kind.
func (k Kind) LoadKeys() []*input.Key { return append(k.Loads.Keys(), k.Placement...) }

// Structure is what details and members have in common.
type Structure interface {
	// Describe names the variant, for the line below the title.
	Describe() string
	// Propose looks for changes with which the position passes.
	Propose(*design.Search)
}

// Detail is one timber detail, read and found buildable.
type Detail interface {
	Structure
	// Taking says how it takes its loads.
	Taking() load.Taking
	// Verify writes the calculation for one load case. All numeric inputs are on the sheet already.
	Verify(*sheet.Sheet, load.Case)
	// Sketch draws the detail in the governing load case.
	Sketch(*sheet.Sheet, load.Case) trace.Sketch
}

// Member is a whole member. It combines its actions itself, and hands its reactions on.
type Member interface {
	Structure
	handover.Source
	// Verify writes the whole calculation on one sheet, and comes before all that follows here.
	Verify(*sheet.Sheet)
	Sketch() trace.Sketch
	// Table lists the actions.
	Table() trace.Table
	Diagrams() []trace.Block
	Combinations() []trace.Combination
}

// Spaced is a Detail with a rule on the distance to the next of its kind.
type Spaced interface {
	// KeepClearOf comes before Verify, if the member has such a neighbour.
	KeepClearOf(handover.Neighbour)
}

// Charted is a Detail with charts that help to judge it. Like Annexed, a kind claims it with "var _ kind.Charted = …".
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
