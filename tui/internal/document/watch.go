package document

import (
	"path/filepath"
	"slices"
	"time"

	"github.com/fsnotify/fsnotify"
)

// settling is how long a file must be left alone before it counts as saved.
const settling = 60 * time.Millisecond

// A Watcher notices changes to one file.
type Watcher struct {
	events *fsnotify.Watcher
	names  []string
}

// Watch watches the file's folder, since many editors save by renaming a new file over the old.
func Watch(path string) (*Watcher, error) {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	w := &Watcher{events: events}
	for _, name := range []string{resolve(path), path} {
		if err := events.Add(filepath.Dir(name)); err != nil {
			w.Close()
			return nil, err
		}
		w.names = append(w.names, filepath.Base(name))
	}
	return w, nil
}

// Wait returns true when the file may have changed, and false once the watcher is closed.
func (w *Watcher) Wait() bool {
	var settled <-chan time.Time
	for {
		select {
		case event, open := <-w.events.Events:
			if !open {
				return false
			}
			if event.Op != fsnotify.Chmod && slices.Contains(w.names, filepath.Base(event.Name)) {
				settled = time.After(settling)
			}
		case _, open := <-w.events.Errors: // events may have been lost
			return open
		case <-settled:
			return true
		}
	}
}

// Close stops watching.
func (w *Watcher) Close() { _ = w.events.Close() }
