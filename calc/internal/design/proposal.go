package design

import (
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/trace"
)

// Proposal is a change with which a position passes the full verification.
type Proposal struct {
	Text     string
	Verdict  trace.Verdict
	Lines    string // the TOML lines that change
	Settings []input.Setting

	onlyLowersLoad bool
}

// varied splits off the proposals that begin like an earlier one, or that only lower the load.
func varied(proposals []Proposal) (unlike, alike []Proposal) {
	for _, p := range proposals {
		if p.onlyLowersLoad || slices.ContainsFunc(unlike, func(other Proposal) bool { return other.topic() == p.topic() }) {
			alike = append(alike, p)
		} else {
			unlike = append(unlike, p)
		}
	}
	return unlike, alike
}

// topic is a proposal's text up to its first number.
func (p Proposal) topic() string { return p.Text[:max(0, strings.IndexAny(p.Text, "0123456789"))] }
