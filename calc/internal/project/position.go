package project

import (
	"crypto/sha256"
	"fmt"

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
	core  *position.Position
}

// Core gives the position as its kind has read it.
func (p *Position) Core() *position.Position { return p.core }

// Input gives the position's document, and the kinds that read it within its project.
func (p *Position) Input() (*input.Document, position.Kinds) { return p.job.doc, p.job.kinds() }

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
