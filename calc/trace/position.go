package trace

import (
	"slices"
	"time"
)

// Check is a verification with a utilisation.
type Check struct {
	ID, Title string
	Eta       Number
	Passed    bool
	Counts    bool   // false if it is shown only as an explanation
	Load      string // the load case that it belongs to
}

// Rule is a limit that holds or fails.
type Rule struct {
	ID, Title        string
	Actual, Required string
	Clause           string
	Passed           bool
}

// Text states the rule in one line.
func (r Rule) Text() string {
	return r.Title + ": " + r.Actual + "; verlangt: " + r.Required
}

// Verdict is the result of a position over all its load cases.
type Verdict struct {
	Informative bool // there is nothing to pass or fail
	Passed      bool
	Governing   *Check  // nil if no check counts
	Checks      []Check // each for its worst load case
	Rules       []Rule
	Warnings    []string  // the texts of those that are still open
	Messages    []Warning // all warnings, the answered ones too
	Unverified  []string  // what the position leaves to other calculations
}

// Warning is a doubt that could turn the verdict.
type Warning struct {
	ID     string // by which the input answers it
	Text   string // for the page
	Remedy string // for terminal and form; it may name keys
	Field  string // the key that it concerns, as in "last.1.V_d"; may be empty
	Reason string // the engineer's answer; empty while it is open
}

// Judged is the text of an answered warning with its answer.
func (w Warning) Judged() string { return w.Text + " Urteil des Aufstellers: " + w.Reason }

// Word is the verdict as the engineer reads it.
func (v Verdict) Word() string {
	switch {
	case v.Informative:
		return "informativ"
	case v.Passed:
		return "erfüllt"
	}
	return "nicht erfüllt"
}

// Eta is the largest utilisation that counts, or 0 if none does.
func (v Verdict) Eta() float64 {
	if v.Governing == nil {
		return 0
	}
	return v.Governing.Eta.Value
}

// EtaText is Eta as it is printed, or a dash if no check counts.
func (v Verdict) EtaText() string {
	if v.Governing == nil {
		return "–"
	}
	return German(v.Governing.Eta.Text)
}

// RulesHold reports whether no rule is broken.
func (v Verdict) RulesHold() bool {
	return !slices.ContainsFunc(v.Rules, func(r Rule) bool { return !r.Passed })
}

// Reason names what decides the verdict: a broken rule where no check fails, else the governing check.
func (v Verdict) Reason() string {
	if v.Governing == nil || v.Governing.Passed {
		for _, rule := range v.Rules {
			if !rule.Passed {
				return "Regel verletzt: " + rule.Title
			}
		}
	}
	if v.Governing == nil {
		return "–"
	}
	return v.Governing.Title
}

// Word is the check's result as the engineer reads it.
func (c Check) Word() string {
	if !c.Counts {
		return "nur zur Information"
	}
	return Verdict{Passed: c.Passed}.Word()
}

// Summary identifies a position and gives its verdict.
type Summary struct {
	ID, Kind, Title string
	Chapter         []string // subfolders, outermost first
	File            string   // as the user named it
	Checksum        string   // of the input's values
	Project         Project
	Verdict         Verdict
	IsUnnumbered    bool // its ID is only the name of a file, and no heading prints it
}

// Position is all that the pages of one position show.
type Position struct {
	Summary
	Subtitle  string
	Remark    string
	Advice    []string // what to do about a failure
	Sketch    Sketch
	Inputs    []Input
	Actions   Table // characteristic; without rows if there are none
	Loads     Table
	Body      []Block
	Sources   []Source
	Materials []string
	Parts     []Part
	PartList  PartList // how a project lists the parts
	Caveat    string   // sources and limits in brief, for a page that stands alone
	PathNode  PathNode // for the load path of a project
}

// Part is something that the carpenter builds in.
type Part struct{ Product, Size, Count, Spacings string }

// PartList is the wording of the list in which a project gathers the parts of all its positions.
type PartList struct {
	Title   string
	Preface string // above the table
	Legend  string // below it
	Failure string // below the parts of a position that fails
}

// Input is a given value on the first page.
type Input struct {
	Label, Symbol, Value string
	IsDefault            bool // the program chose it
}

// Source is a standard, approval or publication.
type Source struct {
	Short   string // as the steps cite it
	Edition string
	Title   string
}

// SourceTable lists documents.
func SourceTable(sources []Source) Table {
	table := Table{Columns: []Column{{Title: "Kürzel"}, {Title: "Ausgabe"}, {Title: "Titel"}}}
	for _, source := range sources {
		table.Rows = append(table.Rows, Row{Cells: []string{source.Short, source.Edition, source.Title}})
	}
	return table
}

// Project describes the building project and the office.
type Project struct {
	Name, Number, Client, Site, Engineer, Preface string
	Date                                          time.Time // zero if not given
	Office, Address                               string
	Logo                                          []byte // PNG or JPEG
}

// Combination is a combination of actions with its design loads.
type Combination struct {
	Name, Formula string
	KMod          float64
	IsAccidental  bool
	Loads         []Load
}

// Load is a force or moment by its symbol.
type Load struct {
	Symbol string
	Value  float64
}

// Reaction is what one action gives at a support of a member, characteristic.
type Reaction struct {
	Support, Category, Variant string
	Force                      float64 // vertical
	Horizontal                 float64 // on a rafter towards its ridge, on a turned beam towards the eaves; else in the direction of the member's sideways loads
	Title                      string  // names the action on a page; only a PathNode has it
}
