package handin

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// ErrNoAnswers is the trouble with a folder or an archive that stands for itself, since nothing in it does.
var ErrNoAnswers = errors.New("there is no answer in it")

// A Finder finds answers. Those that it has found may be read from several goroutines.
type Finder struct {
	MostBytes int64 // of an answer; with 0 only one in an archive has a limit

	models []fs.FileInfo // which are passed over
	shelf  shelf
}

// An entry is a file or a folder, on disk or in an archive.
type entry struct {
	path    string
	name    string // the last part of the path
	isModel bool
	trouble error // why it is not to be read

	list   func() ([]entry, error) // nil unless it is a folder
	packed *packed                 // nil on disk
}

func (e entry) isFolder() bool { return e.list != nil }

func (e entry) isArchive() bool { return strings.EqualFold(filepath.Ext(e.name), ".zip") }

// PassOver leaves a file out of all that is found, and so it does a link by which the file is named.
func (f *Finder) PassOver(path string) {
	if file, err := os.Stat(path); err == nil {
		f.models = append(f.models, file)
	}
	if link, err := os.Lstat(path); err == nil {
		f.models = append(f.models, link)
	}
}

// PassesOver reports whether a path leads to a file that was given to [Finder.PassOver].
func (f *Finder) PassesOver(path string) bool {
	info, err := os.Stat(path)
	return err == nil && f.isModel(info)
}

func (f *Finder) isModel(info fs.FileInfo) bool {
	return slices.ContainsFunc(f.models, func(model fs.FileInfo) bool { return os.SameFile(model, info) })
}

// Named returns the answers at a path that the user has typed, and which may therefore be a link, or the model itself.
func (f *Finder) Named(path string) []Answer {
	e := f.onDisk(path, os.Stat)
	e.isModel = false
	return f.sorted(e)
}

// Matched returns the answers at one of several paths.
// Those mostly come from a shell's pattern, so the rules are those of a folder.
func (f *Finder) Matched(path string) []Answer {
	e := f.onDisk(path, os.Lstat)
	if e.isLeftover() || e.isIndex() {
		return nil
	}
	return f.sorted(e)
}

// Close releases the archives that are open.
func (f *Finder) Close() { f.shelf.clear() }

func (f *Finder) sorted(e entry) []Answer {
	found, _ := f.walk(e)
	slices.SortStableFunc(found, Compare)
	return found
}

// walk returns the answers in an entry and below it.
// A folder with none is somebody's missing answer, unless it holds the model.
func (f *Finder) walk(e entry) (found []Answer, holdsModel bool) {
	switch {
	case e.isModel:
		return nil, true
	case e.trouble != nil:
		return f.alone(e, e.trouble), false
	case e.isFolder():
		return f.walkFolder(e)
	case e.isArchive():
		return f.walkArchive(e), false
	}
	return f.alone(e, nil), false
}

func (f *Finder) walkFolder(folder entry) (found []Answer, holdsModel bool) {
	entries, err := folder.list()
	if err != nil {
		return f.alone(folder, err), false
	}
	var indexes []Answer
	for _, e := range entries {
		if e.isClutter() && !e.isModel {
			continue
		}
		below, hasModel := f.walk(e)
		holdsModel = holdsModel || hasModel
		if e.isIndex() {
			indexes = append(indexes, below...)
		} else {
			found = append(found, below...)
		}
	}
	if len(found) == 0 { // then an index lists no other files, and may be an answer
		found = indexes
	}
	if len(found) == 0 && !holdsModel {
		found = f.alone(folder, ErrNoAnswers)
	}
	return found, holdsModel
}
