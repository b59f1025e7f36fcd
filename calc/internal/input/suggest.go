package input

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// nearest is the candidate closest to a misspelt word, or "" if none is close.
func nearest(word string, candidates []string) string {
	word = Fold(Excerpt(word, 60))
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
// For a class such as C25 it names the neighbours by number.
func Suggest(word string, candidates []string) string {
	if classes := adjacentClasses(word, candidates); len(classes) > 0 {
		return askIfMeant(strings.Join(classes, "“ oder „"))
	}
	return askIfMeant(nearest(word, candidates))
}

var className = regexp.MustCompile(`^([a-z]+)(\d\d)([a-z]?)$`)

// adjacentClasses are the classes of the word's series just below and above its number.
// There are none if the number itself exists, since then the letters are at fault.
func adjacentClasses(word string, candidates []string) []string {
	const series, number, variant = 1, 2, 3
	want := className.FindStringSubmatch(Fold(word))
	if want == nil {
		return nil
	}
	byNumber := map[string][]string{}
	for _, candidate := range candidates {
		if c := className.FindStringSubmatch(Fold(candidate)); c != nil && c[series] == want[series] && (want[variant] == "" || c[variant] == want[variant]) {
			byNumber[c[number]] = append(byNumber[c[number]], candidate)
		}
	}
	numbers := slices.Sorted(maps.Keys(byNumber))
	above, exists := slices.BinarySearch(numbers, want[number])
	if exists {
		return nil
	}
	var classes []string
	for _, n := range numbers[max(above-1, 0):min(above+1, len(numbers))] {
		classes = append(classes, byNumber[n]...)
	}
	return classes
}

func askIfMeant(candidate string) string {
	if candidate == "" {
		return ""
	}
	return "Meinten Sie „" + candidate + "“? "
}

// IsAmong reports whether a word is, in any spelling, one of some choices.
func IsAmong(word string, choices []string) bool {
	word = Fold(word)
	return slices.ContainsFunc(choices, func(choice string) bool { return Fold(choice) == word })
}
