package canvas

import (
	"maps"
	"slices"
)

// characters are those that each face prints, and those that the fonts lack.
type characters struct {
	used    [faceCount]runeSet
	missing runeSet
}

func (c *characters) include(other *characters) {
	for face := range c.used {
		c.used[face].include(&other.used[face])
	}
	c.missing.include(&other.missing)
}

// runeSet is a set of characters. Latin and Greek ones are bits, since each letter of a page is added to a set.
type runeSet struct {
	common [commonRunes / 64]uint64
	rare   map[rune]bool
}

const commonRunes = 0x400

func (s *runeSet) add(r rune) {
	if r < commonRunes {
		s.common[uint(r)/64] |= 1 << (uint(r) % 64)
		return
	}
	if s.rare == nil {
		s.rare = map[rune]bool{}
	}
	s.rare[r] = true
}

func (s *runeSet) include(other *runeSet) {
	for i, bits := range other.common {
		s.common[i] |= bits
	}
	for r := range other.rare {
		s.add(r)
	}
}

func (s *runeSet) sorted() (all []rune) {
	for r := range rune(commonRunes) {
		if s.common[r/64]&(1<<(r%64)) != 0 {
			all = append(all, r)
		}
	}
	return append(all, slices.Sorted(maps.Keys(s.rare))...)
}
