package cli

import (
	"os"
	"runtime/debug"
)

const (
	// collectorPercent is how far the heap may grow between two collections. A position leaves little behind and makes
	// much garbage, so Go's usual 100 would save little memory and cost much time.
	collectorPercent = 300
	// softMemoryLimit ends that generosity where a project's photos fill the heap. A project that needs more still gets it.
	softMemoryLimit = 1 << 30
)

// paceCollector sets both once, unless the user has chosen values.
func paceCollector() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(collectorPercent)
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(softMemoryLimit)
	}
}
