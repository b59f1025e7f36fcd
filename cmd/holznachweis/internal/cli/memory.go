package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// garbageRoom is how much garbage may gather between two collections.
const garbageRoom = 70 << 20

// paceCollector gives the garbage a fixed room, and a share of the heap only once that is more. So a small
// project is seldom collected, and a large one needs little more memory than its pages.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	var pace func(struct{})
	pace = func(struct{}) {
		metrics.Read(live)
		const leastHeap = 12 << 20 // a larger room at the start would cost more to map than it saves
		const leastShare = 25      // with less, a large project would spend its time being collected
		debug.SetGCPercent(max(leastShare, int(100*garbageRoom/max(live[0].Value.Uint64(), leastHeap))))
		runtime.AddCleanup(new([32]byte), pace, struct{}{}) // runs after the next collection
	}
	pace(struct{}{})
}
