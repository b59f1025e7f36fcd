package main

import (
	"context"
	"time"

	"holznachweis/cmd/holznachweis/internal/watch"
)

// watch builds whenever an input changes, until the user interrupts.
func (b *build) watch(ctx context.Context) {
	watcher := watch.New(b.paths...) // first, so that no save during a build is missed
	defer watcher.Close()
	b.isWatching = true
	for {
		b.status = exitPassed
		if err := b.run(ctx); err != nil && ctx.Err() == nil {
			b.fail(err)
		}
		watcher.Also(b.inputs...)
		b.say(time.Now().Format(time.TimeOnly) + " Warte auf Änderungen; Strg+C beendet.")
		if watcher.Wait(ctx) != nil {
			return
		}
	}
}
