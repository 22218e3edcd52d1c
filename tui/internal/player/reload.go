package player

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"krdbg/internal/lesson"
	"krdbg/internal/words"
	"krdbg/tui/internal/beat"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
)

const lastGoodStays = " The last good lesson stays."

// watchFile has the lesson read again whenever its file changes.
func (p *Player) watchFile() mode.Request {
	if p.lesson.Path == "" {
		return nil
	}
	p.watcher = document.Watch(p.lesson.Path)
	return p.awaitChange(p.watcher, p.lesson.Path, p.lesson.Text.Content)
}

func (p *Player) stopWatching() {
	if p.watcher != nil {
		p.watcher.Close()
		p.watcher = nil
	}
}

// awaitChange waits until a file may have changed, and takes it in if it no longer has some known content.
func (p *Player) awaitChange(w *document.Watcher, path, known string) mode.Request {
	return mode.Await(func() mode.Then {
		if !w.Wait() {
			return nil
		}
		l, err := reopen(path)
		return func() mode.Request {
			switch {
			case p.watcher != w:
				return nil
			case err != nil:
				complaint := mode.Complain("The lesson cannot be read again: " + document.Explain(err) + lastGoodStays)
				return mode.All{mode.Hush{}, complaint, p.awaitChange(w, path, "")}
			case l.Text.Content == known && known != "":
				return p.awaitChange(w, path, known)
			}
			return mode.All{mode.Hush{}, p.offer(l), p.awaitChange(w, path, l.Text.Content)}
		}
	})
}

func reopen(path string) (*lesson.Lesson, error) {
	info, err := os.Stat(path)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, pathErr.Err
	}
	if err == nil && !info.Mode().IsRegular() { // a pipe might never answer
		return nil, errors.New("it is not an ordinary file")
	}
	return lesson.Open(path)
}

// offer lets a new version take the lesson's place, if it can be read and the present beat opens in it.
func (p *Player) offer(l *lesson.Lesson) mode.Request {
	if len(l.Problems) > 0 {
		p.offered = nil
		return refuse(l, l.Problems[0])
	}
	p.offered = l
	place := l.Find(p.lesson.Bookmark(p.place))
	return mode.Background(func() mode.Then {
		_, err := beat.Open(context.Background(), l, place)
		return func() mode.Request {
			switch {
			case p.offered != l:
				return nil
			case err != nil:
				return refuse(l, lesson.ProblemAt(l.Beat(place).FlagsLine, err))
			}
			p.reloaded = l
			return nil
		}
	})
}

func refuse(l *lesson.Lesson, problem lesson.Problem) mode.Request {
	said := problem.In(filepath.Base(l.Path))
	return mode.Complain(words.Ended(said) + lastGoodStays)
}

func (p *Player) takeReloaded() mode.Request {
	place := p.reloaded.Find(p.lesson.Bookmark(p.place))
	p.carryWork(p.reloaded, place)
	p.lesson = p.reloaded
	p.reloaded = nil
	return mode.All{p.goTo(place), mode.Say("Reloaded: the lesson has changed.")}
}

// carryWork gives the student's text for the present task to the beat that takes its place in a new version. Progress
// alone would not find the text again once the lesson's title has changed, or both the scene's title and the task.
func (p *Player) carryWork(l *lesson.Lesson, place lesson.Place) {
	old, successor := p.beat().Task, l.Beat(place).Task
	if old == nil || successor == nil || old.Kind != successor.Kind {
		return
	}
	hasSameCaption := p.lesson.Bookmark(p.place).Caption == l.Bookmark(place).Caption
	if !hasSameCaption && old.Key != successor.Key && old.Scene != successor.Scene {
		return
	}

	found, isFound := p.progress().Work(p.lesson, old)
	_, hasOwn := p.progressIn(l).Work(l, successor)
	if isFound && !hasOwn {
		p.progressIn(l).SetWork(successor, found.Text)
	}
}
