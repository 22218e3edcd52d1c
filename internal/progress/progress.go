package progress

import (
	"encoding/json"
	"os"
	"path/filepath"
	"sync"

	"krdbg/internal/lesson"
)

// A Status says how far a student has come with a task.
type Status uint8

// The statuses.
const (
	Open  Status = iota
	Shown        // its answer was seen before it was solved
	Done
)

var statusNames = [...]string{Open: "open", Shown: "shown", Done: "done"}

func (s Status) String() string { return statusNames[s] }

// A Progress is that of one lesson. A change is known at once, and reaches the disk with the next [Progress.Save].
// It is safe for concurrent use.
type Progress struct {
	title    string
	folder   string // or "" if nothing is kept
	noFolder error  // why not, unless that was asked for

	saving sync.Mutex // is held all through a save

	mutex    sync.Mutex // guards what follows
	statuses map[string]Status
	works    map[string]*work
	place    *lesson.Bookmark // nil until it is set
	pending  map[string]write // by the name of what is to be saved
}

// Of returns the progress in the lesson with a title.
func (s Store) Of(title string) *Progress {
	p := &Progress{
		title:    title,
		statuses: map[string]Status{},
		works:    map[string]*work{},
		pending:  map[string]write{},
	}
	folder, err := s.folder()
	p.noFolder = err
	if folder != "" {
		p.folder = filepath.Join(folder, "lesson-"+lesson.Digest(title))
	}
	return p
}

// nameOf returns how the names of a task's files start.
func nameOf(t *lesson.Task) string { return lesson.Digest(t.Scene) + "." + t.Key }

// Status returns a task's status. It asks the disk each time, since another copy of krdbg may have shown the answer.
func (p *Progress) Status(t *lesson.Task) Status {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.status(nameOf(t))
}

func (p *Progress) status(name string) Status {
	for status := Done; status > p.statuses[name] && p.folder != ""; status-- {
		if _, err := os.Lstat(filepath.Join(p.folder, name+"."+status.String())); err == nil {
			p.statuses[name] = status
		}
	}
	return p.statuses[name]
}

// Raise gives a task a status, unless it has come that far already. So a task that is done stays done.
func (p *Progress) Raise(t *lesson.Task, to Status) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	name := nameOf(t)
	if p.statuses[name] >= to || p.status(name) >= to {
		return
	}
	p.statuses[name] = to
	mark := name + "." + to.String()
	titles := p.title + "\n" + t.Scene + "\n" + t.Kind.String() + "\n"
	p.pending[mark] = func() error { return p.writeMark(mark, titles) }
}

// Count returns how many tasks a lesson has, and how many of them are done.
func (p *Progress) Count(l *lesson.Lesson) (tasks, done int) {
	for _, t := range l.Tasks() {
		tasks++
		if p.Status(t) == Done {
			done++
		}
	}
	return tasks, done
}

const (
	placeFile    = "place.json"
	placeVersion = 1
)

// A savedPlace is what the place's file holds.
type savedPlace struct {
	Version int    `json:"version"`
	Lesson  string `json:"lesson"`
	lesson.Bookmark
}

// Place returns where the student was last. It reports false if that is not known.
func (p *Progress) Place() (lesson.Bookmark, bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.place != nil {
		return *p.place, true
	}
	var saved savedPlace
	content, ok := p.read(placeFile)
	ok = ok && json.Unmarshal([]byte(content), &saved) == nil && saved.Version == placeVersion
	return saved.Bookmark, ok
}

// SetPlace records where the student is.
func (p *Progress) SetPlace(mark lesson.Bookmark) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.place = &mark
	p.pending[placeFile] = func() error {
		content, _ := json.Marshal(savedPlace{Version: placeVersion, Lesson: p.title, Bookmark: mark}) // cannot fail
		return p.writeWhole(placeFile, string(content)+"\n")
	}
}
