package material

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/trace"
)

// Evidence says how well a value is sourced.
type Evidence string

// The grades of evidence.
const (
	FromSheet   Evidence = "S"
	FromPublic  Evidence = "P"
	Unconfirmed Evidence = "U"
)

// Label explains the grade in German.
func (e Evidence) Label() string {
	switch e {
	case FromSheet:
		return "Rechenbeispiel des Herstellers"
	case FromPublic:
		return "öffentliche Unterlagen"
	}
	return "nicht bestätigt"
}

// Spacings are the least distances of a fastener, in multiples of its diameter.
type Spacings struct {
	Along, Across, End, Edge float64
	Product                  float64 // of Along and Across; 0 if there is no such limit
	Clause                   norm.Clause
	// IsUnprovenInLVL marks spacings of an office's screw in LVL, for which the office does not declare it.
	IsUnprovenInLVL bool
}

// AtLeast widens each spacing to that of another set.
func (s Spacings) AtLeast(other Spacings) Spacings {
	s.Along, s.Across = max(s.Along, other.Along), max(s.Across, other.Across)
	s.End, s.Edge = max(s.End, other.End), max(s.Edge, other.Edge)
	return s
}

// The spacings that hold without an approval.
var (
	ScrewSpacings = Spacings{Along: 7, Across: 5, End: 10, Edge: 4, Clause: norm.EC5("8.7.2")}
	LVLSpacings   = Spacings{Along: 10, Across: 5, End: 12, Edge: 4, Clause: norm.Clause{Source: norm.LVLHandbook}} // in its edge
	RodSpacings   = Spacings{Across: 4, End: 2.5, Edge: 2.5, Clause: norm.NA("Tab. NA.23")}
)

// Screw is a fully threaded screw. A value that is not known is 0.
type Screw struct {
	Product          string
	Approval         trace.Source
	Evidence         Evidence
	Diameter         float64
	Withdrawal       float64 // f_ax,k
	Tension          float64 // f_tens,k
	MaxDensity       float64 // up to which the timber's density counts
	ReferenceDensity float64 // ρ_a, if the user gives it
	Scope            Scope   // as far as the user gives it
	Core             float64
	Yield            float64
	Spacings         Spacings
	Lengths          []float64 // that are on sale, ascending
}

// OfficeScrew is one that a project adds to the catalogue. Its values are the user's.
type OfficeScrew struct {
	Screw
	Settings []input.Setting // as the project's file gives them
}

// Is reports whether the screw is this product in this diameter.
func (s Screw) Is(product string, diameter float64) bool {
	return s.Product == product && s.Diameter == diameter
}

// Screws is the catalogue.
var Screws = sync.OnceValue(func() []Screw {
	var screws []Screw
	for _, row := range ReadTable(tables, "screws.csv") {
		screw := Screw{
			Product: row.Text("product"), Evidence: Evidence(row.Text("evidence")), Diameter: row.Number("d"),
			Withdrawal: row.Number("f_ax_k"), Tension: row.Number("f_tens_k"), MaxDensity: row.Number("rho_max"),
			Core: row.Number("d_core"), Yield: row.Number("f_y_k"), Spacings: ScrewSpacings, Lengths: lengths(row.Text("lengths")),
			Approval: trace.Source{Short: row.Text("approval"), Edition: row.Text("approval"),
				Title: "Europäische Technische Bewertung für " + row.Text("product")},
		}
		if edition := row.Text("edition"); edition != "" {
			screw.Approval.Edition += ", Ausgabe " + edition
		}
		if row.Number("a_1") > 0 {
			screw.Spacings = Spacings{
				Along: row.Number("a_1"), Across: row.Number("a_2"), End: row.Number("a_3c"), Edge: row.Number("a_edge"),
				Product: row.Number("a_1_a_2"), Clause: norm.Clause{Source: screw.Approval},
			}
		}
		screws = append(screws, screw)
	}
	return screws
})

// lengths spells out a list such as "200-300/20 350".
func lengths(list string) (all []float64) {
	for item := range strings.FieldsSeq(list) {
		var from, to, step float64
		if n, _ := fmt.Sscanf(item, "%g-%g/%g", &from, &to, &step); n < 3 {
			to, step = from, 1
		}
		for length := from; length <= to; length += step {
			all = append(all, length)
		}
	}
	return all
}

// Products lists the names of some screws.
func Products(screws []Screw) (names []string) {
	for _, screw := range screws {
		if !slices.Contains(names, screw.Product) {
			names = append(names, screw.Product)
		}
	}
	return names
}

// Thread is a metric thread with its stress area in mm².
type Thread struct{ Diameter, Area float64 }

// Threads lists the rods.
var Threads = []Thread{{8, 36.6}, {10, 58}, {12, 84.3}, {16, 157}, {20, 245}}

// Steel is a property class of rods with its yield strength.
type Steel struct {
	Class string
	Yield float64
}

// Steels lists the property classes.
var Steels = []Steel{{"4.6", 240}, {"4.8", 320}, {"5.6", 300}, {"5.8", 400}, {"8.8", 640}}

// Adhesive gives the strength of a glue line over its length.
type Adhesive struct {
	Name, Label string
	Evidence    Evidence
	Length      string      // formula of l_ad, the length that counts
	LengthFrom  norm.Clause // where that limit stands
	Ranges      []BondRange
	Clause      norm.Clause // of the strength
	Design      norm.Clause // of its design value
	// NeedsReach makes the reach of a rod a rule, as the maker's sheet reads the annex; otherwise it is a warning.
	NeedsReach bool
	Bores      map[float64]float64 // by the rod's diameter, where a source gives one
}

// BondRange is the strength f_k1_k up to a length.
type BondRange struct {
	UpTo        float64
	Formula     string
	Unconfirmed norm.Unconfirmed
}

// HiltiApproval is the approval of the one adhesive by name.
var HiltiApproval = trace.Source{Short: "ETA-19/0194", Edition: "ETA-19/0194 vom 12.09.2019",
	Title: "Hilti HIT-RE 500 V3, eingeklebte Stahlstangen für Holzverbindungen"}

// Adhesives lists the adhesives.
var Adhesives = []Adhesive{
	{
		Name: "NA", Label: "allgemeine Werte des NA", Evidence: FromPublic,
		Length: "l_ad = min(l_ef, 1000)", LengthFrom: norm.NA("Tab. NA.12"),
		Clause: norm.NA("Tab. NA.12"), Design: norm.DesignStrength,
		Ranges: []BondRange{
			{UpTo: 250, Formula: "f_k1_k = 4"},
			{UpTo: 500, Formula: "f_k1_k = 5.25 - 0.005 * l_ad"},
			{UpTo: 1000, Formula: "f_k1_k = 3.5 - 0.0015 * l_ad"},
		},
	},
	{
		Name: "Hilti HIT-RE 500 V3", Label: "Hilti HIT-RE 500 V3", Evidence: FromSheet, NeedsReach: true, Bores: map[float64]float64{12: 14},
		Length: "l_ad = min(l_ef, 40 * d, 750)", LengthFrom: norm.Clause{Source: norm.GluedRods, Place: "Gl. 4.4"},
		Clause: norm.Clause{Source: HiltiApproval}, Design: norm.Clause{Source: norm.GluedRods, Place: "Gl. 4.3"},
		Ranges: []BondRange{
			{UpTo: 250, Formula: "f_k1_k = 4.3", Unconfirmed: norm.ShortBond},
			{UpTo: 750, Formula: "f_k1_k = 5.55 - 0.005 * l_ad"},
		},
	},
}
