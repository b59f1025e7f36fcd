package action

import (
	"iter"
	"slices"
	"strings"

	"holznachweis/calc/internal/input"
)

// variant is one way in which the entries of a category act.
type variant struct {
	name    string
	entries []int
}

// naming is the origins that call their variants alike. Spelling does not make another name.
type naming struct {
	names, folded []string
	origins       []string
}

// variantsOf gives the variants of some entries. An entry without a name belongs to each.
// Origins that name their variants alike choose together; those that do not are paired in every way.
func (s *Set) variantsOf(entries []int) []variant {
	variants := []variant{{entries: slices.DeleteFunc(slices.Clone(entries), func(i int) bool { return s.Entries[i].Variant != "" })}}
	for _, n := range s.namingsOf(entries) {
		var paired []variant
		for _, v := range variants[:min(len(variants), mostSubsets+1)] {
			for k, name := range n.names {
				next := variant{strings.TrimPrefix(v.name+" + "+name, " + "), slices.Clone(v.entries)}
				for _, i := range entries {
					if e := s.Entries[i]; slices.Contains(n.origins, e.SourceID) && input.Fold(e.Variant) == n.folded[k] {
						next.entries = append(next.entries, i)
					}
				}
				slices.Sort(next.entries)
				paired = append(paired, next)
			}
		}
		variants = paired
	}
	return variants
}

func (s *Set) namingsOf(entries []int) (namings []naming) {
	var byOrigin []naming
	for _, i := range entries {
		e := s.Entries[i]
		if e.Variant == "" {
			continue
		}
		at := slices.IndexFunc(byOrigin, func(n naming) bool { return n.origins[0] == e.SourceID })
		if at < 0 {
			at = len(byOrigin)
			byOrigin = append(byOrigin, naming{origins: []string{e.SourceID}})
		}
		if n, folded := &byOrigin[at], input.Fold(e.Variant); !slices.Contains(n.folded, folded) {
			n.names, n.folded = append(n.names, e.Variant), append(n.folded, folded)
		}
	}
	sorted := func(n naming) []string { return slices.Sorted(slices.Values(n.folded)) }
	for _, own := range byOrigin {
		if at := slices.IndexFunc(namings, func(n naming) bool { return slices.Equal(sorted(n), sorted(own)) }); at >= 0 {
			namings[at].origins = append(namings[at].origins, own.origins...)
		} else {
			namings = append(namings, own)
		}
	}
	return namings
}

// Paired spells the pairings of differently named variants out, so that the entries can be handed on as those of one origin.
// It yields the index of each entry with the name of each variant that it belongs to.
func Paired(entries []Action) iter.Seq2[int, string] {
	s := &Set{Entries: entries}
	return func(yield func(int, string) bool) {
		for _, category := range Categories {
			for _, v := range s.pairedVariants(category) {
				for _, i := range v.entries {
					if !yield(i, v.name) {
						return
					}
				}
			}
		}
	}
}

// pairedVariants gives those of one category. An entry that needs no pairing stands alone, under its own name.
func (s *Set) pairedVariants(category *Category) (variants []variant) {
	var own []int
	for i, e := range s.Entries {
		if e.Category == category {
			own = append(own, i)
		}
	}
	needsPairing := len(s.namingsOf(own)) > 1
	var named []int
	for _, i := range own {
		if name := s.Entries[i].Variant; name == "" || !needsPairing {
			variants = append(variants, variant{name, []int{i}})
		} else {
			named = append(named, i)
		}
	}
	return append(variants, s.variantsOf(named)...)
}
