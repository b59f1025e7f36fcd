// Package sheet records a calculation for one load case. A formula is written
// once, as text, and gives the value, the symbolic line and the line with numbers.
package sheet

import (
	"cmp"
	"math"

	"holznachweis/calc/internal/sheet/formula"
	"holznachweis/calc/internal/sheet/norm"
	"holznachweis/calc/internal/sheet/unit"
	"holznachweis/calc/trace"
)

// Sheet is a calculation in progress.
type Sheet struct {
	*record
	aliases Aliases
	outer   *Sheet // the view that this one was made from
}

// Aliases maps the symbols of a shared formula to those printed for it.
type Aliases map[string]string

type record struct {
	values     map[string]*value
	lines      []line
	rules      []*rule
	properties []*property
	synonyms   [][2]string
	settled    bool
	several    several
	scratch    *scratch // nil on a sheet that records

	Notes
	// Advisory is a utilisation by a stricter rule than the verdict's. Proposals keep it at or below 1.
	Advisory  float64
	Missing   []string // symbols that a formula needed and nobody gave
	Undefined []string // labels of steps without a finite result
}

// line is a step, or else a heading or paragraph between steps.
type line struct {
	step  *step
	prose trace.Block
}

type step struct {
	label    string
	expr     *trace.Expr // nil if looked up
	operands []*value
	result   *value
	unit     unit.Unit
	clause   norm.Clause
	check    *trace.Check
}

// usualSymbols is the room that a sheet starts with.
const usualSymbols = 56

// New starts an empty sheet.
func New() *Sheet { return &Sheet{record: &record{values: make(map[string]*value, usualSymbols)}} }

// With returns a view of the sheet that renames symbols, so that one formula serves twice.
func (s *Sheet) With(aliases Aliases) *Sheet { return &Sheet{s.record, aliases, s} }

// Name gives the printed symbol. Where two views rename it, the outer one wins.
func (s *Sheet) Name(symbol string) string {
	name := symbol
	for view := s; view.outer != nil; view = view.outer {
		if alias, ok := view.aliases[symbol]; ok {
			name = alias
		}
	}
	return name
}

// Given binds an input that the first page prints.
func (s *Sheet) Given(symbol string, number float64) { s.bind(symbol, number) }

// Carry binds a result from elsewhere. It is printed rounded, like that of a step.
func (s *Sheet) Carry(symbol string, number float64) { s.bind(symbol, number).digits = usualDigits }

func (s *Sheet) bind(symbol string, number float64) *value {
	name := s.Name(symbol)
	if !s.IsRecording() {
		return s.overwrite(name, number)
	}
	v := &value{symbol: name, number: number, digits: exact}
	s.values[name] = v
	return v
}

// find gives the value of a printed symbol, or nil.
func (r *record) find(name string) *value {
	v := r.values[name]
	switch {
	case r.scratch == nil, v != nil && v.round == r.scratch.round:
		return v
	case r.scratch.base != nil:
		return r.scratch.base.find(name)
	}
	return nil
}

// Has reports whether a symbol has a value.
func (s *Sheet) Has(symbol string) bool { return s.find(s.Name(symbol)) != nil }

// Value is the unrounded value of a symbol.
func (s *Sheet) Value(symbol string) float64 { return s.use(s.Name(symbol)).number }

func (s *Sheet) use(symbol string) *value {
	v := s.find(symbol)
	if v == nil {
		s.Missing = appendNew(s.Missing, symbol)
		return &value{symbol: symbol, number: math.NaN()}
	}
	if s.IsRecording() { // what only a trial uses is not printed
		v.used = true
	}
	return v
}

// Section opens a section of the calculation.
func (s *Sheet) Section(title string) {
	if s.IsRecording() {
		s.Show(trace.Heading{Text: title, Minor: true})
	}
}

// Say puts a paragraph between the steps.
func (s *Sheet) Say(text string) {
	if s.IsRecording() {
		s.Show(trace.Paragraph(text))
	}
}

// Show puts a table or any other block between the steps.
func (s *Sheet) Show(block trace.Block) {
	if s.IsRecording() {
		s.lines = append(s.lines, line{prose: block})
	}
}

// Step computes "symbol = formula", records it and returns the unrounded result.
func (s *Sheet) Step(label, text string, u unit.Unit, clause norm.Clause) float64 {
	statement := formula.Must(text)
	if !s.IsRecording() {
		return s.bind(statement.Symbol, s.evaluate(label, statement.Expr)).number
	}
	st := s.compute(label, statement.Expr, u, clause)
	st.result.symbol = s.Name(statement.Symbol)
	s.values[st.result.symbol] = st.result
	s.lines = append(s.lines, line{step: st})
	return st.result.number
}

// Lookup records a value that is read from a table or fixed by a rule.
func (s *Sheet) Lookup(label, symbol string, number float64, u unit.Unit, clause norm.Clause) {
	result := s.bind(symbol, number)
	if !s.IsRecording() {
		return
	}
	s.Cite(clause.Source)
	result.byUser = clause == norm.User
	s.lines = append(s.lines, line{step: &step{label: label, result: result, unit: u, clause: clause}})
}

// Report records a number that a numerical method has given. It is printed rounded, like the result of a step.
func (s *Sheet) Report(label, symbol string, number float64, u unit.Unit, clause norm.Clause) {
	s.Lookup(label, symbol, number, u, clause)
	s.values[s.Name(symbol)].digits = usualDigits
}

// AlsoAs lists a result under a second name, which a release has given it in the JSON.
func (s *Sheet) AlsoAs(name, symbol string) { note(s, &s.synonyms, [2]string{name, symbol}) }

func (s *Sheet) compute(label string, expr *trace.Expr, u unit.Unit, clause norm.Clause) *step {
	if s.outer != nil {
		expr = formula.Rename(expr, s.Name)
	}
	st := &step{label: label, expr: expr, operands: make([]*value, 0, 4), unit: u, clause: clause}
	number := formula.Eval(expr, func(symbol string) float64 {
		operand := s.use(symbol)
		st.operands = appendNew(st.operands, operand)
		return operand.number
	})
	if math.IsNaN(number) || math.IsInf(number, 0) {
		s.Undefined = append(s.Undefined, label)
	}
	st.result = &value{number: number, digits: usualDigits}
	s.Cite(clause.Source)
	return st
}

// Check names a verification.
type Check struct {
	ID, Title   string
	Label       string // of its step, where no heading names the check
	Informative bool   // shown to explain, without a say in the verdict
}

// Check records a verification whose formula is "eta = …", and returns the utilisation.
func (s *Sheet) Check(check Check, text string, clause norm.Clause) float64 {
	label := cmp.Or(check.Label, "Ausnutzung")
	if !s.IsRecording() {
		eta := withoutNoise(s.evaluate(label, formula.Must(text).Expr))
		s.scratch.judge(check.ID, check.Informative || eta <= 1)
		s.scratch.score(check.ID, eta)
		if !check.Informative {
			s.scratch.largest = max(s.scratch.largest, eta)
		}
		return eta
	}
	st := s.compute(label, formula.Must(text).Expr, unit.None, clause)
	eta := withoutNoise(st.result.number)
	st.result = &value{symbol: "eta", number: eta, utilisation: true}
	st.check = &trace.Check{
		ID: check.ID, Title: check.Title, Counts: !check.Informative, Load: s.several.name,
		Eta: trace.Number{Value: eta}, Passed: eta <= 1,
	}
	s.lines = append(s.lines, line{step: st})
	return eta
}

func withoutNoise(eta float64) float64 {
	if math.Abs(eta-1) < noise {
		return 1
	}
	return eta
}
