package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"time"

	"golang.org/x/term"
)

// withProgress does work that ctrl+c may cut short. On a terminal it shows meanwhile how far that is.
func withProgress(ctx context.Context, status func() string, work func(context.Context)) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop) // a second ctrl+c ends krdbg
	done := make(chan struct{})
	go func() {
		defer close(done)
		work(ctx)
	}()
	ticker, start, shown := time.NewTicker(time.Second/2), time.Now(), 0
	defer ticker.Stop()
	for {
		select {
		case <-done:
			if shown > 0 {
				fmt.Fprintf(os.Stderr, "\r%*s\r", shown+len("^C"), "")
			}
			return
		case <-ticker.C:
			if term.IsTerminal(int(os.Stderr.Fd())) {
				shown, _ = fmt.Fprintf(os.Stderr, "\r%.0f s: %s; ctrl+c stops ", time.Since(start).Seconds(), status())
			}
		}
	}
}
