package progress

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"krdbg/internal/lesson"
)

// A work is a student's text for one task.
type work struct {
	text    string
	isSaved bool
	file    workFile // the version on disk that the text came from; its name is "" if there is none
}

// A workFile is a version of a text on disk. Its name is SCENE.TASK.TIME-RANDOM.EXTENSION.
type workFile struct {
	name                   string
	scene, task, extension string
	time                   int64 // in nanoseconds since 1970
}

func parseWorkFile(name string) (f workFile, ok bool) {
	parts := strings.Split(name, ".")
	if len(parts) != 4 {
		return f, false
	}
	stamp, _, _ := strings.Cut(parts[2], "-")
	when, err := strconv.ParseInt(stamp, 10, 64)
	return workFile{name: name, scene: parts[0], task: parts[1], extension: parts[3], time: when}, err == nil
}

func extensionOf(t *lesson.Task) string {
	if t.Kind == lesson.Derive {
		return "txt"
	}
	return "kr"
}

// A Found is a student's text for a task.
type Found struct {
	Text      string
	IsAdopted bool   // whether it was written before the task changed
	Other     string // the path of a version that was not taken, being older or damaged; or ""
}

// Work returns what the student last wrote for a task of a lesson, and reports whether there is any.
func (p *Progress) Work(l *lesson.Lesson, t *lesson.Task) (Found, bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if w, ok := p.works[nameOf(t)]; ok {
		return Found{Text: w.text}, true
	}

	files, areAdopted := p.filesFor(l, t)
	found := Found{IsAdopted: areAdopted}
	isFound := false
	for _, f := range files {
		text, isReadable := p.read(f.name)
		if isFound || !isReadable {
			found.Other = filepath.Join(p.folder, f.name)
			continue
		}
		found.Text = text
		isFound = true
		if !areAdopted { // the file of another task is never removed
			p.works[nameOf(t)] = &work{text: text, isSaved: true, file: f}
		}
	}
	return found, isFound
}

// Disown is for a text that has turned out to be of no use. The file that it came from stays, whatever is written next.
// It returns the file's path, or "" if there is none.
func (p *Progress) Disown(t *lesson.Task) string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	w, ok := p.works[nameOf(t)]
	if !ok || !w.isSaved {
		return ""
	}
	delete(p.works, nameOf(t))
	return filepath.Join(p.folder, w.file.name)
}

// filesFor returns a task's own texts, the newest first. If it has none, it adopts those of a task that the lesson has
// no more: the same task in another scene, or another in the same scene.
func (p *Progress) filesFor(l *lesson.Lesson, t *lesson.Task) (files []workFile, areAdopted bool) {
	present := map[string]bool{}
	for _, task := range l.Tasks() {
		present[nameOf(task)] = true
	}

	var own, orphans []workFile
	for _, f := range p.workFiles() {
		sameScene := f.scene == lesson.Digest(t.Scene)
		sameTask := f.task == t.Key
		switch {
		case f.extension != extensionOf(t):
		case sameScene && sameTask:
			own = append(own, f)
		case (sameScene || sameTask) && !present[f.scene+"."+f.task]:
			orphans = append(orphans, f)
		}
	}
	if own != nil {
		return own, false
	}
	return orphans, true
}

// workFiles lists all texts on disk, the newest first.
func (p *Progress) workFiles() []workFile {
	if p.folder == "" {
		return nil
	}
	entries, _ := os.ReadDir(p.folder) // with no folder there is no text
	var files []workFile
	for _, entry := range entries {
		if f, ok := parseWorkFile(entry.Name()); ok {
			files = append(files, f)
		}
	}
	slices.SortStableFunc(files, func(a, b workFile) int { return cmp.Compare(b.time, a.time) })
	return files
}

// read returns the text in one of the lesson's files. It reports false unless that is an ordinary file of text.
func (p *Progress) read(name string) (string, bool) {
	const mostBytes = 1 << 20 // which is also all that the editor takes
	path := filepath.Join(p.folder, name)
	info, err := os.Stat(path)
	if p.folder == "" || err != nil || !info.Mode().IsRegular() || info.Size() > mostBytes {
		return "", false
	}
	content, err := os.ReadFile(path)
	if err != nil || !utf8.Valid(content) || slices.Contains(content, 0) {
		return "", false
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n"), true
}

// SetWork records what the student has written for a task.
func (p *Progress) SetWork(t *lesson.Task, text string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	w := p.works[nameOf(t)]
	if w == nil {
		w = &work{}
		p.works[nameOf(t)] = w
	}
	w.text = text
	w.isSaved = false
	p.pending[nameOf(t)] = func() error { return p.writeWork(t, w, text) }
}

// writeWork saves a version of a text under a new name, and then removes the version that it came from.
func (p *Progress) writeWork(t *lesson.Task, w *work, text string) error {
	p.mutex.Lock()
	old := w.file
	p.mutex.Unlock()

	when := max(time.Now().UnixNano(), old.time+1) // even if the clock has been put back
	name := fmt.Sprintf("%s.%d-%.8s.%s", nameOf(t), when, rand.Text(), extensionOf(t))
	if err := p.writeWhole(name, text); err != nil {
		return err
	}
	if old.name != "" {
		_ = os.Remove(filepath.Join(p.folder, old.name)) // another copy of krdbg may have gone on from it first
	}

	p.mutex.Lock()
	defer p.mutex.Unlock()
	w.file, _ = parseWorkFile(name)
	w.isSaved = w.text == text
	return nil
}

// Unsaved returns the student's texts that are not on disk.
func (p *Progress) Unsaved() []string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	var texts []string
	for _, name := range slices.Sorted(maps.Keys(p.works)) {
		if w := p.works[name]; !w.isSaved && strings.TrimSpace(w.text) != "" {
			texts = append(texts, w.text)
		}
	}
	return texts
}
