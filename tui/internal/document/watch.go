package document

import (
	"io/fs"
	"os"
	"time"
)

const (
	pollInterval = 100 * time.Millisecond
	// Some file systems keep times in steps so coarse that two writes may look like one.
	coarsestTime = 2 * time.Second
	// A file that was written so recently may still be in that step, even if its clock is a little off.
	recently = time.Minute
)

// A Watcher notices changes to whatever file a path leads to. It polls, since the system's notifications end when a
// folder or link on the way is replaced.
type Watcher struct {
	path   string
	known  fingerprint // of the file when it was last read
	unsure bool        // whether it may have been written again with the same fingerprint
	closed chan struct{}
}

// Watch starts watching a file that has just been read.
func Watch(path string) *Watcher {
	known := fingerprintOf(path)
	return &Watcher{
		path:   path,
		known:  known,
		unsure: known.exists() && time.Since(known.info.ModTime()) < recently,
		closed: make(chan struct{}),
	}
}

// Wait blocks until the file may have changed and has stopped changing, and then returns true. It returns false once
// the watcher is closed.
func (w *Watcher) Wait() bool {
	ticker := time.NewTicker(pollInterval)
	defer ticker.Stop()

	start := time.Now()
	last := w.known
	for {
		select {
		case <-w.closed:
			return false
		case <-ticker.C:
		}

		now := fingerprintOf(w.path)
		isAtRest := now.equal(last)
		hasChanged := !now.equal(w.known)
		isWorthReading := w.mayMissWrite(now) && time.Since(start) > coarsestTime
		if isAtRest && (hasChanged || isWorthReading) {
			w.known = now
			w.unsure = hasChanged
			return true
		}
		last = now
	}
}

// mayMissWrite reports whether the file may have changed although its fingerprint has not.
func (w *Watcher) mayMissWrite(now fingerprint) bool {
	return now.exists() && (w.unsure || now.changeTime.IsZero())
}

// Close stops watching.
func (w *Watcher) Close() { close(w.closed) }

// A fingerprint is what can be told of a file without reading it.
type fingerprint struct {
	info       fs.FileInfo // nil if there is no file
	changeTime time.Time   // unlike ModTime, no program can set it; zero where the system does not say
}

func fingerprintOf(path string) fingerprint {
	info, _ := os.Stat(path)
	return fingerprint{info, changeTime(path)}
}

func (f fingerprint) exists() bool { return f.info != nil }

func (f fingerprint) equal(g fingerprint) bool {
	if !f.exists() || !g.exists() {
		return f.exists() == g.exists()
	}
	return os.SameFile(f.info, g.info) &&
		f.info.Size() == g.info.Size() &&
		f.info.ModTime().Equal(g.info.ModTime()) &&
		f.info.Mode() == g.info.Mode() &&
		f.changeTime.Equal(g.changeTime)
}
