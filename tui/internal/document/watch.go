package document

import (
	"io/fs"
	"os"
	"time"
)

const (
	lookEvery = 100 * time.Millisecond
	// Some file systems keep times in steps so coarse that two writes may look like one.
	coarsestTime = 2 * time.Second
)

// A Watcher notices changes to whatever file a path leads to. It looks again
// and again, since the system's notices end when a folder or link on the way is replaced.
type Watcher struct {
	path   string
	known  look
	unsure bool // whether it may have changed unseen since
	closed chan struct{}
}

// Watch starts watching a file that has just been read.
func Watch(path string) *Watcher {
	w := &Watcher{path: path, closed: make(chan struct{})}
	w.known = lookAt(path)
	w.unsure = w.known.info != nil && time.Since(w.known.info.ModTime()) < time.Minute
	return w
}

// A look is what can be told of a file without reading it.
type look struct {
	info    fs.FileInfo // nil if there is no file
	touched time.Time   // which, unlike its time of change, no program can set; zero where the system does not say
}

func lookAt(path string) look {
	info, _ := os.Stat(path)
	return look{info, touched(path)}
}

func alike(x, y look) bool {
	a, b := x.info, y.info
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return os.SameFile(a, b) && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime()) && a.Mode() == b.Mode() && x.touched.Equal(y.touched)
}

// Wait returns true when the file may have changed and is at rest, and false once the watcher is closed.
func (w *Watcher) Wait() bool {
	ticker := time.NewTicker(lookEvery)
	defer ticker.Stop()
	for last, start := w.known, time.Now(); ; {
		select {
		case <-w.closed:
			return false
		case <-ticker.C:
		}
		now := lookAt(w.path)
		unsure := now.info != nil && (w.unsure || now.touched.IsZero())
		if changed := !alike(now, w.known); alike(now, last) && (changed || unsure && time.Since(start) > coarsestTime) {
			w.known, w.unsure = now, changed
			return true
		}
		last = now
	}
}

// Close stops watching.
func (w *Watcher) Close() { close(w.closed) }
