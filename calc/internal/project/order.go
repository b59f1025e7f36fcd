package project

import (
	"bytes"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
)

// dropDuplicates keeps neither of two positions with one number, since nobody can tell which is meant.
func (l *loading) dropDuplicates() {
	first := map[string]*Position{}
	twice := map[string]bool{}
	for _, p := range l.Positions {
		id := strings.ToLower(p.Summary.ID)
		other := first[id]
		if other == nil {
			first[id] = p
			continue
		}
		twice[id] = true
		l.fail(p.DuplicateOf(other))
	}
	l.Positions = slices.DeleteFunc(l.Positions, func(p *Position) bool { return twice[strings.ToLower(p.Summary.ID)] })
}

// sort puts A2 before A10, and a folder's own positions before its subfolders.
func (l *loading) sort() {
	if len(l.Positions) < 2 {
		return
	}
	collator := collate.New(language.German, collate.Numeric)
	buffer := &collate.Buffer{}
	type sortKey struct {
		chapter [][]byte
		id      []byte
	}
	keys := make(map[*Position]sortKey, len(l.Positions))
	for _, p := range l.Positions {
		key := sortKey{id: collator.KeyFromString(buffer, p.Summary.ID)}
		for _, name := range p.Summary.Chapter {
			key.chapter = append(key.chapter, collator.KeyFromString(buffer, name), []byte(name))
		}
		keys[p] = key
	}
	slices.SortStableFunc(l.Positions, func(a, b *Position) int {
		if order := slices.CompareFunc(keys[a].chapter, keys[b].chapter, bytes.Compare); order != 0 {
			return order
		}
		return bytes.Compare(keys[a].id, keys[b].id)
	})
}
