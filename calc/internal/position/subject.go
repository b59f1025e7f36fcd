package position

import (
	"slices"

	"holznachweis/calc/internal/action/load"
	"holznachweis/calc/internal/design"
	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/sheet"
)

// subject is a position under a search for proposals.
type subject struct {
	*Position
	rereader *input.Rereader // of a detail without its loads, which no probe changes
	critical []load.Case     // those that no other covers
	scratch  *sheet.Sheet
	warned   []string // the ids of the warnings that it has already; a proposal brings no other
}

// mostProbed keeps the search quick. Of more load cases, probes use those that govern now; Verify still takes all.
const mostProbed = 12

const nothingToDesign = "Eine Studie enthält keinen Nachweis, der sich bemessen ließe."

// Propose gives the proposals, the most useful first. If there is none, obstacle says why.
func (p *Position) Propose() (proposals []design.Proposal, obstacle string) {
	if p.Study != nil {
		return nil, nothingToDesign
	}
	s, given := p.subject()
	proposals, obstacle = design.All(s, given)
	return proposals, p.pointToMember(obstacle, !given.Verdict.Passed)
}

// Advise is Propose for the few proposals that a first page has room for.
func (p *Position) Advise(count int) (proposals []design.Proposal, obstacle string) {
	s, given := p.subject()
	proposals, obstacle = design.Few(s, given, count)
	return proposals, p.pointToMember(obstacle, !given.Verdict.Passed)
}

func (p *Position) subject() (design.Subject, design.Given) {
	r := p.Run()
	doc := p.inheriting
	if p.Detail != nil {
		doc = doc.WithoutLoads()
	}
	s := &subject{Position: p, rereader: input.NewRereader(doc), scratch: sheet.NewScratch()}
	given := design.Given{Verdict: r.Verdict(), Settings: p.Settings, Advisory: p.advisory}
	if p.Actions == nil { // actions are what the building has, and not for a proposal to lower
		given.Loads = p.Loads
	}
	s.warned = warningIDs(given.Verdict)
	for _, own := range r.Sheets {
		given.Failures = append(given.Failures, own.Failures()...)
	}
	for _, c := range p.Loads {
		if !slices.ContainsFunc(s.critical, func(kept load.Case) bool { return kept.Covers(c) }) {
			s.critical = append(slices.DeleteFunc(s.critical, c.Covers), c)
		}
	}
	if len(s.critical) > mostProbed {
		s.critical = nil
		for _, i := range r.DecisiveLoads() {
			s.critical = append(s.critical, p.Loads[i])
		}
	}
	return s, given
}

func (s *subject) Propose(search *design.Search) { s.Structure.Propose(search) }

// Probe reads only the kind's own keys again, since no edit changes the timber.
func (s *subject) Probe(edit design.Edit, factor float64) (failures []string, ok bool) {
	edit, isOwn := s.inheriting.OwnChanges(edit)
	if !isOwn {
		return nil, false
	}
	in := s.rereader.With(edit)
	probe := Position{Kind: s.Kind, Basis: s.Basis, kinds: s.kinds}
	probe.readStructure(in)
	if in.HasFaults() {
		return nil, false
	}
	probe.Settings = in.Settings()
	probe.passNeighbour(s.neighbour)
	if probe.Member != nil {
		return s.failuresOf(func(on *sheet.Sheet) {
			probe.putOn(on)
			probe.Member.Verify(on)
		})
	}
	for _, c := range s.critical {
		own, ok := s.failuresOf(func(on *sheet.Sheet) { probe.verifyOn(on, c.Times(factor)) })
		if !ok {
			return nil, false
		}
		failures = append(failures, own...)
	}
	return failures, true
}

// failuresOf runs a verification on the scratch sheet, and reports whether it could be worked out.
func (s *subject) failuresOf(verify func(*sheet.Sheet)) (failures []string, ok bool) {
	s.scratch.Wipe()
	verify(s.scratch)
	failures = s.scratch.Failures()
	if slices.ContainsFunc(s.scratch.WarningIDs(), s.isNewWarning) {
		failures = append(failures, design.NewWarning)
	}
	return failures, len(s.scratch.Missing)+len(s.scratch.Undefined) == 0
}

func (s *subject) isNewWarning(id string) bool { return !slices.Contains(s.warned, id) }

func (s *subject) Verify(edit design.Edit) (design.Proposal, bool) {
	edit, isOwn := s.inheriting.OwnChanges(edit)
	if !isOwn {
		return design.Proposal{}, false
	}
	p, verdict, faults := s.kinds.Read(s.doc.With(edit), s.ID)
	if len(faults) > 0 || !verdict.Passed || p.advisory > 1 || slices.ContainsFunc(warningIDs(verdict), s.isNewWarning) {
		return design.Proposal{}, false
	}
	lines := input.TOML(input.Changed(p.Settings, edit))
	for _, table := range slices.Compact(s.doc.Cleared(edit)) {
		lines = "# Löschen Sie zuerst den bisherigen Abschnitt " + input.Header(table) + ".\n" + lines
	}
	return design.Proposal{Verdict: verdict, Lines: lines, Settings: p.Settings}, true
}
