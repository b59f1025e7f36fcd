package detail

import (
	"math"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/unit"
	"holznachweis/calc/trace"
)

// Proposal is a change with which a position passes the full verification.
type Proposal struct {
	Text     string
	Verdict  trace.Verdict
	Lines    string // the TOML lines that change
	Settings []input.Setting
}

// Varied picks the first few proposals. One that begins like an earlier one, or that only lowers the load, goes to the back.
func Varied(proposals []Proposal, count int) []Proposal {
	var unlike, alike []Proposal
	for _, p := range proposals {
		if strings.HasPrefix(p.Text, largestLoad) || slices.ContainsFunc(unlike, func(other Proposal) bool { return other.topic() == p.topic() }) {
			alike = append(alike, p)
		} else {
			unlike = append(unlike, p)
		}
	}
	return append(unlike, alike...)[:min(count, len(proposals))]
}

// topic is a proposal's text up to its first number.
func (p Proposal) topic() string { return p.Text[:max(0, strings.IndexAny(p.Text, "0123456789"))] }

// Edit is a set of changes.
type Edit = []input.Change

// Search tries changes on a position. Each try reads and verifies the changed input anew.
type Search struct {
	*findings
	first     Edit // comes before every edit
	firstText string
	relevant  func(id string) bool // nil: every check and rule
}

type findings struct {
	position  *Position
	verdict   trace.Verdict
	unloaded  *input.Document // without load cases, which no probe changes
	critical  []Load          // those that no other covers
	stubborn  []string        // the ids that failed in every probe
	proposals []Proposal
}

// mostProbed keeps the search quick. Of more load cases, probes use those that govern now; Offer still verifies all.
const mostProbed = 12

// Propose gives the proposals, the most useful first. If there is none, obstacle says why.
func (p *Position) Propose() (proposals []Proposal, obstacle string) {
	if p.study != nil {
		return nil, "Eine Studie enthält keinen Nachweis, der sich bemessen ließe."
	}
	r := p.run()
	s := &Search{findings: &findings{position: p, verdict: r.verdict(), unloaded: p.doc.With(Edit{input.Clear(input.LoadTable)})}}
	for i, load := range p.loads {
		s.stubborn = append(s.stubborn, r.sheets[i].Failures()...)
		if !slices.ContainsFunc(s.critical, func(kept Load) bool { return kept.covers(load) }) {
			s.critical = append(slices.DeleteFunc(s.critical, load.covers), load)
		}
	}
	if len(s.critical) > mostProbed {
		s.critical = nil
		for _, i := range r.decisiveLoads() {
			s.critical = append(s.critical, p.loads[i])
		}
	}
	p.detail.Propose(s)
	s.offerLargestLoad()
	if len(s.proposals) > 0 {
		return s.proposals, ""
	}
	return nil, s.obstacle()
}

// Fails reports whether the position as given fails a check or rule whose id is accepted.
func (s *Search) Fails(accept func(id string) bool) bool {
	return slices.ContainsFunc(s.verdict.Checks, func(c trace.Check) bool { return c.Counts && !c.Passed && accept(c.ID) }) ||
		slices.ContainsFunc(s.verdict.Rules, func(r trace.Rule) bool { return !r.Passed && accept(r.ID) })
}

// FailsAny reports whether the position as given fails one of these checks or rules.
func (s *Search) FailsAny(ids ...string) bool {
	return s.Fails(func(id string) bool { return slices.Contains(ids, id) })
}

// Only gives a search whose probes look at some checks and rules alone. Offer still asks for all.
func (s *Search) Only(relevant func(id string) bool) *Search {
	narrowed := *s
	narrowed.relevant = relevant
	return &narrowed
}

// After gives a search that builds on an edit.
func (s *Search) After(text string, edit Edit) *Search {
	return &Search{findings: s.findings, first: slices.Concat(s.first, edit), firstText: s.firstText + text + ", dazu: "}
}

// Passes probes an edit.
func (s *Search) Passes(edit Edit) bool {
	doc := s.unloaded.With(slices.Concat(s.first, edit))
	in := input.NewReader(doc)
	p := s.position.kinds.readDetail(in, doc)
	if in.HasFaults() {
		return false
	}
	var failures []string
	for _, load := range s.critical {
		calculation := p.verify(load)
		if len(calculation.Missing)+len(calculation.Undefined) > 0 {
			return false
		}
		failures = append(failures, calculation.Failures()...)
	}
	s.stubborn = slices.DeleteFunc(s.stubborn, func(id string) bool { return !slices.Contains(failures, id) })
	return !slices.ContainsFunc(failures, func(id string) bool { return s.relevant == nil || s.relevant(id) })
}

// Span is the multiples of Step from From to To.
type Span struct{ From, To, Step float64 }

// Values lists the span.
func (span Span) Values() (values []float64) {
	for n := math.Ceil(span.From / span.Step); n*span.Step <= span.To; n++ {
		values = append(values, n*span.Step)
	}
	return values
}

// Least finds the smallest value that passes, where more is never worse.
func (s *Search) Least(span Span, edit func(float64) Edit) (float64, bool) {
	return s.least(span, 1, edit)
}

// LeastOf is Least for ascending values.
func (s *Search) LeastOf(values []float64, edit func(float64) Edit) (float64, bool) {
	i, ok := s.Least(Span{To: float64(len(values) - 1), Step: 1}, func(i float64) Edit { return edit(values[int(i)]) })
	if !ok {
		return 0, false
	}
	return values[int(i)], true
}

// First finds the smallest value that passes, where too much may fail again.
func (s *Search) First(span Span, edit func(float64) Edit) (float64, bool) {
	return s.least(span, 24, edit)
}

// least probes evenly spaced values from below, then bisects before the first that passes.
func (s *Search) least(span Span, probes int, edit func(float64) Edit) (float64, bool) {
	failing, last := int(math.Ceil(span.From/span.Step))-1, int(math.Floor(span.To/span.Step))
	passes := func(n int) bool { return s.Passes(edit(float64(n) * span.Step)) }
	stride := (last - failing + probes - 1) / probes
	for failing < last {
		passing := min(failing+stride, last)
		if !passes(passing) {
			failing = passing
			continue
		}
		for passing-failing > 1 {
			if middle := (failing + passing) / 2; passes(middle) {
				passing = middle
			} else {
				failing = middle
			}
		}
		return float64(passing) * span.Step, true
	}
	return 0, false
}

// Offer verifies an edit in full, and keeps it if the position then passes and differs from the given one.
func (s *Search) Offer(text string, edit Edit) bool {
	edit = slices.Concat(s.first, edit)
	p, verdict, faults := s.position.kinds.Read(s.position.doc.With(edit), s.position.ID)
	if len(faults) > 0 || !verdict.Passed || p.advisory > 1 {
		return false
	}
	whole := input.TOML(p.Settings)
	if whole == input.TOML(s.position.Settings) ||
		slices.ContainsFunc(s.proposals, func(other Proposal) bool { return input.TOML(other.Settings) == whole }) {
		return true
	}
	lines := input.TOML(input.Changed(p.Settings, edit))
	for _, table := range slices.Compact(s.position.doc.Cleared(edit)) {
		lines = "# Löschen Sie zuerst den bisherigen Abschnitt " + input.Header(table) + ".\n" + lines
	}
	s.proposals = append(s.proposals, Proposal{Text: s.firstText + text, Verdict: verdict, Lines: lines, Settings: p.Settings})
	return true
}

// OfferLeast offers the smallest value of one key that passes. The text reads "what symbol = value".
func (s *Search) OfferLeast(what string, k *input.Key, span Span, also ...input.Change) {
	edit := func(value float64) Edit { return append(slices.Clone(also), input.Set(k, value)) }
	if value, ok := s.First(span, edit); ok {
		s.Offer(what+" ⟨"+k.Symbol+"⟩ = "+k.Unit.Exact(value), edit(value))
	}
}

const largestLoad = "Größte Last"

// offerLargestLoad scales all loads by 1/η, since every check is linear in them.
func (s *Search) offerLargestLoad() {
	eta := max(s.verdict.Eta(), s.position.advisory)
	if eta == 0 {
		return
	}
	var edit Edit
	var parts []string
	carriesLoad := false
	for index, load := range s.position.loads {
		for i, k := range s.position.Kind.Loads {
			if load.values[i] == absent {
				continue
			}
			largest := math.Floor(load.values[i]/eta*10) / 10
			carriesLoad = carriesLoad || largest > 0
			edit = append(edit, input.SetInLoadCase(k, index, largest))
			parts = append(parts, "⟨"+k.Symbol+"⟩ = "+k.Unit.Exact(largest))
		}
	}
	text := largestLoad + " " + strings.Join(parts, ", ")
	if len(s.position.loads) > 1 {
		text = largestLoad + ": alle Lastfälle mal " + unit.None.Exact(math.Floor(1000/eta)/1000)
	}
	if carriesLoad {
		s.Offer(text, edit)
	}
}

func (s *Search) obstacle() string {
	if s.verdict.Passed {
		return "Die Position ist erfüllt; eine sparsamere Ausführung wurde nicht gefunden."
	}
	var names []string
	blocks := func(id string) bool { return len(s.stubborn) == 0 || slices.Contains(s.stubborn, id) }
	for _, check := range s.verdict.Checks {
		if check.Counts && !check.Passed && blocks(check.ID) {
			names = append(names, check.Title+" (⟨eta⟩ = "+trace.German(check.Eta.Text)+")")
		}
	}
	for _, rule := range s.verdict.Rules {
		if !rule.Passed && blocks(rule.ID) {
			names = append(names, "Regel „"+rule.Title+"“ (verlangt: "+rule.Required+")")
		}
	}
	return "Keine der untersuchten Änderungen genügt. Im Weg steht: " + strings.Join(names, "; ") + "."
}
