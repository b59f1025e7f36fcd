package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	// collectorPercent is how far the heap may grow between two collections. A position leaves little behind and makes
	// much garbage, so Go's usual 100 would save little memory and cost much time.
	collectorPercent = 300
	// usualMemory is the size near which the collector runs sooner than that.
	usualMemory = 260 << 20
)

// paceCollector sets the garbage collector up, unless the user has done so.
func paceCollector() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(collectorPercent)
	limitMemory(struct{}{})
}

// limitMemory raises the limit where the live heap comes close to it, as with many photos.
// Under a fixed limit the collector would then run without a pause.
func limitMemory(struct{}) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetMemoryLimit(max(usualMemory, int64(live[0].Value.Uint64())*7/4))
	runtime.AddCleanup(new([32]byte), limitMemory, struct{}{}) // runs after the next collection
}
