package input

import (
	"strings"

	"github.com/agnivade/levenshtein"
)

// nearest is the candidate closest to a misspelt word, or "" if none is close.
func nearest(word string, candidates []string) string {
	word = Fold(excerpt(word, 60))
	best, least := "", 0
	for _, candidate := range candidates {
		folded := Fold(candidate)
		distance := levenshtein.ComputeDistance(word, folded)
		if len(word) >= 3 && len(folded) >= 3 && (strings.HasPrefix(folded, word) || strings.HasPrefix(word, folded)) {
			distance = min(distance, 1)
		}
		longer := max(len(word), len(folded))
		if distance <= (longer+1)/3 && (best == "" || distance < least) {
			best, least = candidate, distance
		}
	}
	return best
}

// Suggest asks whether the nearest candidate was meant. It is empty if none is close.
func Suggest(word string, candidates []string) string { return askIfMeant(nearest(word, candidates)) }

func askIfMeant(candidate string) string {
	if candidate == "" {
		return ""
	}
	return "Meinten Sie „" + candidate + "“? "
}
