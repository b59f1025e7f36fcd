// Package project loads files and folders as one project. It finds the inputs, verifies each after
// the positions that it takes loads from, and puts them in the order of the document.
package project

import (
	"slices"
	"sync"

	"holznachweis/calc/internal/input"
	"holznachweis/calc/internal/input/projectfile"
	"holznachweis/calc/internal/input/table"
	"holznachweis/calc/internal/position"
	"holznachweis/calc/trace"
)

// Loader reads the positions of some kinds.
type Loader struct {
	kinds      position.Kinds
	vocabulary func() table.Vocabulary // is made on first use
}

// NewLoader gives a loader that knows these kinds.
func NewLoader(kinds position.Kinds) *Loader {
	return &Loader{kinds: kinds, vocabulary: sync.OnceValue(func() table.Vocabulary { return vocabularyOf(kinds) })}
}

// vocabularyOf lists what the columns of a table may be called, and its kinds.
func vocabularyOf(kinds position.Kinds) table.Vocabulary {
	words := table.Vocabulary{Kinds: kinds.Names(), Keys: map[input.Address]*input.Key{}}
	for _, each := range kinds.List {
		for _, k := range slices.Concat(kinds.KeysOf(each), projectfile.Keys) {
			words.Keys[k.Address(0)] = k
		}
	}
	return words
}

// Project is what some files and folders hold.
type Project struct {
	Data      trace.Project   // of the first path
	Positions []*Position     // the valid ones, by chapter and in natural order
	Faults    [][]input.Fault // each group concerns one file
	Notices   []Notice
	Foreign   []Foreign
	Inactive  []string // the numbers of the positions that ask to be left out
	Files     []string // all that were read, project files and pictures too

	Surroundings *Surroundings
}

// Notice tells of a file that was passed over, of a copy, or of a doubt that turns no verdict.
type Notice struct{ File, Text string }

// Foreign is a table, or one sheet of a workbook, that could be read and holds no positions.
type Foreign struct{ File, Sheet string }

// Surroundings are what a draft may rest on: the project files and the other positions. The zero value has none yet.
type Surroundings struct {
	folder   string     // of the first path
	library  *library   // of that folder's project
	finding  sync.Mutex // guards projects and offices, since drafts are tried concurrently
	projects projectfile.Finder
	offices  map[*projectfile.File]*Office
}
