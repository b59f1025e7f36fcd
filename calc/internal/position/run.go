package position

import (
	"slices"

	"holznachweis/calc/internal/action/load"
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
	Governing int // the load case that uses the strength most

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
	if p.Member != nil {
		s := p.Blank()
		p.Member.Verify(s)
		r.Sheets = []*sheet.Sheet{s}
		for _, check := range s.Checks() {
			r.keepWorst(WorstCheck{Check: check})
		}
		return r
	}
	for i, c := range p.Loads {
		s := sheet.New()
		p.verifyOn(s, c)
		r.Sheets = append(r.Sheets, s)
		for _, check := range s.Checks() {
			check.Load = c.Name
			r.keepWorst(WorstCheck{check, i})
		}
	}
	isStrength := func(c load.Case) bool { return c.Role == load.Strength }
	r.Governing = slices.IndexFunc(p.Loads, isStrength)
	if top := top(slices.DeleteFunc(slices.Clone(r.Checks), func(c WorstCheck) bool { return !isStrength(p.Loads[c.Case]) })); top != nil {
		r.Governing = top.Case
	}
	if annexed, ok := p.Detail.(kind.Annexed); ok {
		r.Annex = annexed.Annex(r.AnnexSheet, r.Sheets[r.Governing])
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
func top(checks []WorstCheck) *WorstCheck {
	var top *WorstCheck
	for i, check := range checks {
		if top == nil || check.Counts && !top.Counts || check.Counts == top.Counts && check.Eta.Value > top.Eta.Value {
			top = &checks[i]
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
	v := trace.Verdict{Passed: true, Rules: r.Rules(), Unverified: append(notes.Unverified, r.neverVerified()...)}
	r.answer(&v, notes.Warnings())
	for _, check := range r.Checks {
		v.Checks = append(v.Checks, check.Check)
		v.Passed = v.Passed && (check.Passed || !check.Counts)
	}
	v.Passed = v.Passed && v.RulesHold()
	if top := top(r.Checks); top != nil && top.Counts {
		governing := top.Check
		v.Governing = &governing
	}
	return v
}

// neverVerified names what no position of this kind verifies.
func (r *Run) neverVerified() []string {
	if r.Member != nil {
		if r.Member.Body().FireMinutes > 0 {
			return nil
		}
		return []string{"Brandfall"}
	}
	return []string{"Bauteil außerhalb des Details", "Brandfall"}
}

// Rules gives each rule once: as the governing load case has it, unless another one breaks it.
func (r *Run) Rules() []trace.Rule {
	rules := r.Sheets[r.Governing].Rules()
	for index, s := range r.Sheets {
		if index == r.Governing {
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

// DecisiveLoads gives the load cases that govern a check, the user's others if they are few, and those of a reversed force.
func (r *Run) DecisiveLoads() (loads []int) {
	isFew := len(r.WithRole(load.Strength)) <= FewLoads
	for i, c := range r.Loads {
		governs := slices.ContainsFunc(r.Checks, func(c WorstCheck) bool { return c.Case == i })
		if c.Role == load.Strength && (isFew || governs) || c.Role == load.Reversal {
			loads = append(loads, i)
		}
	}
	return loads
}

// WithRole gives the indices of the load cases with a role.
func (p *Position) WithRole(role load.Role) (loads []int) {
	for i, c := range p.Loads {
		if c.Role == role {
			loads = append(loads, i)
		}
	}
	return loads
}
