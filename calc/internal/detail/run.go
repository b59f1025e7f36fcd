package detail

import (
	"slices"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
	"holznachweis/calc/trace"
)

// run is a position verified for all its load cases.
type run struct {
	*Position
	sheets    []*sheet.Sheet
	checks    []worstCheck
	governing int // the load case

	annexSheet *sheet.Sheet
	annex      []trace.Block
}

// worstCheck is a check in the load case that uses it most.
type worstCheck struct {
	trace.Check
	load int
}

func (p *Position) run() *run {
	r := &run{Position: p, annexSheet: p.blank()}
	for i, load := range p.loads {
		s := p.verify(load)
		r.sheets = append(r.sheets, s)
		for _, check := range s.Checks() {
			check.Load = load.Name
			r.keepWorst(worstCheck{check, i})
		}
	}
	if top := r.top(); top != nil {
		r.governing = top.load
	}
	if annexed, ok := p.detail.(Annexed); ok {
		r.annex = annexed.Annex(r.annexSheet)
	}
	return r
}

func (r *run) keepWorst(check worstCheck) {
	i := slices.IndexFunc(r.checks, func(c worstCheck) bool { return c.ID == check.ID })
	switch {
	case i < 0:
		r.checks = append(r.checks, check)
	case check.Eta.Value > r.checks[i].Eta.Value:
		r.checks[i] = check
	}
}

// top is the check with the largest utilisation, among those that count if any does.
func (r *run) top() *worstCheck {
	var top *worstCheck
	for i, check := range r.checks {
		if top == nil || check.Counts && !top.Counts || check.Counts == top.Counts && check.Eta.Value > top.Eta.Value {
			top = &r.checks[i]
		}
	}
	return top
}

// reportGaps turns a value that was needed and not given, or a result that is no number, into a fault.
func (r *run) reportGaps(in *input.Reader) {
	var missing, undefined []string
	for _, s := range append(slices.Clone(r.sheets), r.annexSheet) {
		missing, undefined = append(missing, s.Missing...), append(undefined, s.Undefined...)
	}
	reported := false
	for _, k := range timberValues {
		if slices.Contains(missing, k.Symbol) {
			reported = true
			in.Fail(k, "Für das Holz "+input.Quote(r.basis.Class)+" fehlt ein Kennwert: "+k.Label+".",
				"Tragen Sie "+k.Name+" in "+string(k.Unit)+" nach der Leistungserklärung ein.")
		}
	}
	if gaps := slices.Concat(undefined, missing); !reported && len(gaps) > 0 {
		in.Fail(r.kinds.key, "Mit diesen Werten lässt sich „"+trace.Plain(gaps[0])+"“ nicht berechnen.", "Prüfen Sie Abmessungen und Einheiten.")
	}
}

func (r *run) notes() sheet.Notes {
	var notes sheet.Notes
	notes.Merge(r.sheets[r.governing].Notes)
	for _, s := range r.sheets {
		notes.Merge(s.Notes)
	}
	return notes
}

func (r *run) verdict() trace.Verdict {
	notes := r.notes()
	v := trace.Verdict{Passed: true, Rules: r.rules(), Warnings: slices.Concat(r.slips, notes.Warnings())}
	for _, check := range r.checks {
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

// rules gives each rule once: as the governing load case has it, unless another one breaks it.
func (r *run) rules() []trace.Rule {
	rules := r.sheets[r.governing].Rules()
	for load, s := range r.sheets {
		if load == r.governing {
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
