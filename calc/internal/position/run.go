package position

import (
	"slices"

	"holznachweis/calc/internal/kind"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// Run is a position verified for all its load cases.
type Run struct {
	*Position
	Sheets    []*sheet.Sheet
	Checks    []WorstCheck
	Governing int // the load case

	AnnexSheet *sheet.Sheet
	Annex      []trace.Block
}

// WorstCheck is a check in the load case that uses it most.
type WorstCheck struct {
	trace.Check
	Case int
}

// Run verifies the position.
func (p *Position) Run() *Run {
	r := &Run{Position: p, AnnexSheet: p.Blank()}
	for i, load := range p.Loads {
		s := sheet.New()
		p.verifyOn(s, load)
		r.Sheets = append(r.Sheets, s)
		for _, check := range s.Checks() {
			check.Load = load.Name
			r.keepWorst(WorstCheck{check, i})
		}
	}
	if top := r.top(); top != nil {
		r.Governing = top.Case
	}
	if annexed, ok := p.Detail.(kind.Annexed); ok {
		r.Annex = annexed.Annex(r.AnnexSheet)
	}
	return r
}

func (r *Run) keepWorst(check WorstCheck) {
	i := slices.IndexFunc(r.Checks, func(c WorstCheck) bool { return c.ID == check.ID })
	switch {
	case i < 0:
		r.Checks = append(r.Checks, check)
	case check.Eta.Value > r.Checks[i].Eta.Value:
		r.Checks[i] = check
	}
}

// top is the check with the largest utilisation, among those that count if any does.
func (r *Run) top() *WorstCheck {
	var top *WorstCheck
	for i, check := range r.Checks {
		if top == nil || check.Counts && !top.Counts || check.Counts == top.Counts && check.Eta.Value > top.Eta.Value {
			top = &r.Checks[i]
		}
	}
	return top
}

// reportGaps turns a value that was needed and not given, or a result that is no number, into a fault.
func (r *Run) reportGaps(in *input.Reader) {
	var missing, undefined []string
	for _, s := range append(slices.Clone(r.Sheets), r.AnnexSheet) {
		missing, undefined = append(missing, s.Missing...), append(undefined, s.Undefined...)
	}
	reported := r.Basis.ReportMissing(in, missing)
	if gaps := slices.Concat(undefined, missing); !reported && len(gaps) > 0 {
		in.Fail(r.kinds.key, "Mit diesen Werten lässt sich „"+trace.Plain(gaps[0])+"“ nicht berechnen.", "Prüfen Sie Abmessungen und Einheiten.")
	}
}

// Notes gives the prose of all load cases.
func (r *Run) Notes() sheet.Notes {
	var notes sheet.Notes
	notes.Merge(r.Sheets[r.Governing].Notes)
	for _, s := range r.Sheets {
		notes.Merge(s.Notes)
	}
	return notes
}

// Verdict is the result over all load cases.
func (r *Run) Verdict() trace.Verdict {
	notes := r.Notes()
	v := trace.Verdict{Passed: true, Rules: r.Rules(), Warnings: slices.Concat(r.slips, notes.Warnings())}
	for _, check := range r.Checks {
		v.Checks = append(v.Checks, check.Check)
		v.Passed = v.Passed && (check.Passed || !check.Counts)
	}
	v.Passed = v.Passed && v.RulesHold()
	if top := r.top(); top != nil && top.Counts {
		governing := top.Check
		v.Governing = &governing
	}
	return v
}

// Rules gives each rule once: as the governing load case has it, unless another one breaks it.
func (r *Run) Rules() []trace.Rule {
	rules := r.Sheets[r.Governing].Rules()
	for load, s := range r.Sheets {
		if load == r.Governing {
			continue
		}
		for _, rule := range s.Rules() {
			switch i := slices.IndexFunc(rules, func(other trace.Rule) bool { return other.ID == rule.ID }); {
			case i < 0:
				rules = append(rules, rule)
			case rules[i].Passed && !rule.Passed:
				rules[i] = rule
			}
		}
	}
	return rules
}

// FewLoads is how many load cases the first page lists in full.
const FewLoads = 4

// DecisiveLoads gives all load cases if they are few, else those that govern a check.
func (r *Run) DecisiveLoads() []int {
	var loads []int
	for i := range r.Loads {
		if len(r.Loads) <= FewLoads || slices.ContainsFunc(r.Checks, func(c WorstCheck) bool { return c.Case == i }) {
			loads = append(loads, i)
		}
	}
	return loads
}
