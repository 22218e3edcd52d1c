package search

import (
	"context"
	"time"
)

// grace is how long a search that was stopped may still look through what it has. A small one needs no more.
const grace = 200 * time.Millisecond

// withGrace returns a context that ends a moment after another.
func withGrace(ctx context.Context) (context.Context, func()) {
	patient, cancel := context.WithCancel(context.WithoutCancel(ctx))
	forget := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	return patient, func() {
		forget()
		cancel()
	}
}

// poll returns the context's error, but looks only in one of many rounds of a loop.
func poll(ctx context.Context, round int) error {
	if round%64 != 0 {
		return nil
	}
	return ctx.Err()
}
