package project

import (
	"iter"
	"slices"
	"strings"

	"holznachweis/calc/internal/action/handover"
)

// ownedCut is a cut with the job that makes it.
type ownedCut struct {
	handover.Cut
	owner *job
}

// indexCuts lists the cuts of the active jobs by member. Their order does not depend on which files were asked for.
func indexCuts(jobs []*job) map[string][]ownedCut {
	byMember := map[string][]ownedCut{}
	for _, j := range jobs {
		if j.isInactive {
			continue
		}
		for _, cut := range j.cuts {
			cut.ID = j.id
			member := strings.ToLower(cut.Member)
			byMember[member] = append(byMember[member], ownedCut{cut, j})
		}
	}
	for _, cuts := range byMember {
		slices.SortStableFunc(cuts, func(a, b ownedCut) int { return strings.Compare(a.ID, b.ID) })
	}
	return byMember
}

// Cuts gives those that other positions make in a member.
func (j *job) Cuts(member string) iter.Seq[handover.Cut] {
	return func(yield func(handover.Cut) bool) {
		for _, cut := range j.library.cuts[strings.ToLower(member)] {
			if !j.isSelf(cut.owner) && !yield(cut.Cut) {
				return
			}
		}
	}
}
