package search

import (
	"context"
	"time"
)

// grace is how long a search that was stopped may still look through what it has. A small one needs no more.
const grace = 200 * time.Millisecond

// withGrace returns a context that ends the grace period after ctx does, and a function that releases it.
func withGrace(ctx context.Context) (context.Context, func()) {
	graceCtx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	stopWatching := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	release := func() {
		stopWatching()
		cancel()
	}
	return graceCtx, release
}

// poll returns the context's error, but checks it only in every 64th round of a loop, and is nil in the others.
func poll(ctx context.Context, round int) error {
	const roundsPerLook = 64
	if round%roundsPerLook != 0 {
		return nil
	}
	return ctx.Err()
}
