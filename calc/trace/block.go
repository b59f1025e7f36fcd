package trace

// Block is one item of a document's body: a Heading, Paragraph, List, Table, Step, Chart, Figure, Item or Picture.
type Block interface{ block() }

func (Heading) block()   {}
func (Paragraph) block() {}
func (List) block()      {}
func (Table) block()     {}
func (Step) block()      {}
func (Chart) block()     {}
func (Figure) block()    {}
func (Item) block()      {}
func (Picture) block()   {}

// Heading opens a section. The report numbers it.
type Heading struct {
	Text    string
	Minor   bool // a subsection
	NewPage bool
}

// Paragraph is running text.
type Paragraph string

// List is a bulleted list.
type List []string

// Item is an indented paragraph, as of a numbered or nested list.
type Item struct {
	Marker string // stands before it; may be empty
	Depth  int    // from 0
	Text   string
}

// Figure is a sketch with a caption. Without one it has no number, and stays with the blocks before and after it.
type Figure struct {
	Sketch  Sketch
	Caption string
}

// Picture is a PNG or JPEG with a caption.
type Picture struct {
	Data    []byte
	Caption string
}

// Table is a table whose head repeats on each page.
type Table struct {
	Columns []Column
	Rows    []Row
}

// Add appends a plain row.
func (t *Table) Add(cells ...string) { t.Rows = append(t.Rows, Row{Cells: cells}) }

// Column describes a column of a Table.
type Column struct {
	Title   string
	Numeric bool // set flush right
}

// Row is a row of a Table.
type Row struct {
	Cells  []string
	Strong bool
}

// Number is an unrounded value with the digits that are printed for it.
type Number struct {
	Value float64
	Text  string // with a decimal point
}

// Step is one line of a calculation: symbol = formula = numbers = result.
type Step struct {
	Label       string
	Symbol      string
	Formula     *Expr  // nil for a value that is looked up
	Substituted *Expr  // Formula with the printed numbers and unit factors put in
	Result      Number // without Text for a formula that stands by itself
	Unit        string
	Clause      string
	Remark      string // stands below the clause
	Check       *Check // set if the result is a utilisation
	IsBrief     bool   // it may share its row with a brief step next to it, if each fits into half the width
}
