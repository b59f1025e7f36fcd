package project

import (
	"fmt"
	"slices"
	"strings"
)

// circle is a set of jobs each of which takes loads from every other, directly or not.
type circle struct{ size int }

// longestSpeltCircle is the number of positions up to which a message names them all.
const longestSpeltCircle = 8

// findCircles visits each takeover once, by Tarjan's algorithm for strongly connected components.
func findCircles(l *library) map[*job]*circle {
	circles := make(map[*job]*circle, len(l.jobs))
	order := map[*job]int{} // in which the jobs are first visited, from 1
	var open []*job
	var visit func(*job) int // gives the earliest open job that it reaches
	visit = func(j *job) int {
		order[j] = len(order) + 1
		earliest, start := order[j], len(open)
		open = append(open, j)
		for _, source := range l.sourcesOf(j) {
			if order[source] == 0 {
				earliest = min(earliest, visit(source))
			} else if circles[source] == nil {
				earliest = min(earliest, order[source])
			}
		}
		if earliest == order[j] {
			found := &circle{size: len(open) - start}
			for _, member := range open[start:] {
				circles[member] = found
			}
			open = open[:start]
		}
		return earliest
	}
	for _, j := range l.jobs {
		if order[j] == 0 {
			visit(j)
		}
	}
	return circles
}

// circleThrough describes the circle that a takeover closes, or gives "".
func (l *library) circleThrough(taker, source *job) string {
	own := l.circles[taker] // nil for a draft, which the library does not hold
	switch {
	case own != nil && own != l.circles[source]:
		return ""
	case own != nil && own.size > longestSpeltCircle:
		return longCircle(taker, source, own.size)
	}
	way := l.wayBack(source, taker, map[*job]bool{})
	switch {
	case way == nil:
		return ""
	case len(way) > longestSpeltCircle:
		return longCircle(taker, source, len(way))
	}
	way = append(way, taker.id)
	slices.Reverse(way)
	return strings.Join(way, " ← ")
}

func longCircle(taker, source *job, size int) string {
	return fmt.Sprintf("%s ← %s ← … ← %s, mit %d Positionen", taker.id, source.id, taker.id, size)
}

// wayBack gives the numbers along which loads pass from the goal to a job, or nil if they never do.
func (l *library) wayBack(from, goal *job, seen map[*job]bool) []string {
	if goal.isSelf(from) {
		return []string{from.id}
	}
	within := l.circles[goal]
	if seen[from] || within != nil && within != l.circles[from] {
		return nil
	}
	seen[from] = true
	for _, next := range l.sourcesOf(from) {
		if way := l.wayBack(next, goal, seen); way != nil {
			return append(way, from.id)
		}
	}
	return nil
}
