package output

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"sync"
	"time"

	"golang.org/x/term"

	"krdbg/internal/words"
)

// A Progress shows on a terminal how far some work is. Work that is quick shows nothing.
type Progress struct {
	Status func() string // is called from another goroutine than the work's

	mu    sync.Mutex
	news  []string // the lines from Tell that are not yet shown
	width int      // the length of the status on the screen, or 0 if none is shown
}

// WithProgress is [Progress.During] for work that has no news to tell.
func WithProgress(ctx context.Context, status func() string, work func(context.Context)) {
	p := Progress{Status: status}
	p.During(ctx, work)
}

// During calls work, and shows the status until that returns. Ctrl+c cancels the context that work gets.
func (p *Progress) During(ctx context.Context, work func(context.Context)) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop) // a second ctrl+c ends krdbg

	if !term.IsTerminal(int(os.Stderr.Fd())) {
		work(ctx)
		return
	}
	done := make(chan struct{})
	var showing sync.WaitGroup
	showing.Go(func() { p.showUntil(done) })
	work(ctx)
	close(done)
	showing.Wait()
}

// Tell has a line shown above the status, if the work goes on for long enough.
func (p *Progress) Tell(line string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.news = append(p.news, line)
}

func (p *Progress) showUntil(done <-chan struct{}) {
	start := time.Now()
	ticker := time.NewTicker(time.Second / 2)
	defer ticker.Stop()
	for {
		select {
		case <-done:
			p.eraseStatus()
			return
		case <-ticker.C:
			p.showNews()
			p.showStatus(time.Since(start))
		}
	}
}

func (p *Progress) showNews() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, line := range p.news {
		p.eraseStatus()
		fmt.Fprintln(os.Stderr, words.Printable(line))
	}
	p.news = nil
}

func (p *Progress) showStatus(spent time.Duration) {
	p.width, _ = fmt.Fprintf(os.Stderr, "\r%.0f s: %s; ctrl+c stops ", spent.Seconds(), p.Status())
}

// eraseStatus erases the status, and the ^C that the terminal may have echoed after it.
func (p *Progress) eraseStatus() {
	if p.width > 0 {
		fmt.Fprintf(os.Stderr, "\r%s\r", spaces(p.width+len("^C")))
	}
	p.width = 0
}
