package project

import (
	"crypto/sha256"
	"fmt"
	"sync"
	"weak"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/trace"
)

// Position is a valid input with its verdict.
type Position struct {
	Summary         trace.Summary
	ProjectSettings []input.Setting // the project's keys that the input itself carries
	Notices         []string        // about those, and about the input

	job   *job
	place input.Place // of its number

	kept      *position.Position // nil in a large project, see job.keepsCore
	rereading sync.Mutex
	reread    weak.Pointer[position.Position] // serves several calls in a row, until it is collected
}

// Core gives the position as its kind has read it. In a large project that may mean reading it again.
func (p *Position) Core() *position.Position {
	if p.kept != nil {
		return p.kept
	}
	p.rereading.Lock()
	defer p.rereading.Unlock()
	if core := p.reread.Value(); core != nil {
		return core
	}
	doc, kinds := p.Input()
	core, _, faults := kinds.Read(doc, p.job.id)
	if core == nil {
		panic(fmt.Sprintf("project: position %s was valid, and has faults on a second reading: %v", p.job.id, faults))
	}
	p.reread = weak.Make(core)
	return core
}

// Input gives the position's document, and the kinds that read it within its project.
func (p *Position) Input() (*input.Document, position.Kinds) {
	doc, _ := p.job.documents()
	return doc, p.job.kinds()
}

// DuplicateOf is the fault of a position that has the number of another.
func (p *Position) DuplicateOf(other *Position) input.Fault {
	return input.Fault{
		File: p.Summary.File, Place: p.place, Key: "position", Remedy: "Geben Sie einer der beiden eine andere Nummer.",
		Text: fmt.Sprintf("Die Position %s steht auch in %s, Zeile %d.", input.Quote(p.Summary.ID), input.Clean(other.Summary.File), other.place.Line),
	}
}

func checksum(p *position.Position) string {
	sum := sha256.Sum256([]byte(input.TOML(p.Settings)))
	return fmt.Sprintf("%x", sum[:4])
}
