package handin

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// ErrNoAnswers is the [Answer.Trouble] of a folder or an archive that has no answer in it.
var ErrNoAnswers = errors.New("there is no answer in it")

// A Finder finds answers. Those that it has found may be read from several goroutines.
type Finder struct {
	MostBytes int64 // the largest answer; 0 means notation.MaxBytes on disk, and 16 MiB in an archive

	passedOver []fs.FileInfo // the files that were given to PassOver, such as the model answer
	archives   archiveCache
}

// An entry is a file or a folder, on disk or in an archive.
type entry struct {
	path         string
	name         string // the last part of the path
	isPassedOver bool
	trouble      error // why it is not to be read, or nil

	list   func() ([]entry, error) // nil unless it is a folder
	packed *packed                 // nil on disk
}

func (e entry) isFolder() bool { return e.list != nil }

func (e entry) isArchive() bool { return strings.EqualFold(filepath.Ext(e.name), ".zip") }

// PassOver leaves a file out of all that is found from now on. If the path is a link, both the link and its target are
// left out.
func (f *Finder) PassOver(path string) {
	if file, err := os.Stat(path); err == nil {
		f.passedOver = append(f.passedOver, file)
	}
	if link, err := os.Lstat(path); err == nil {
		f.passedOver = append(f.passedOver, link)
	}
}

// PassesOver reports whether a path leads to a file that was given to [Finder.PassOver].
func (f *Finder) PassesOver(path string) bool {
	info, err := os.Stat(path)
	return err == nil && f.isPassedOver(info)
}

func (f *Finder) isPassedOver(info fs.FileInfo) bool {
	return slices.ContainsFunc(f.passedOver, func(file fs.FileInfo) bool { return os.SameFile(file, info) })
}

// Named returns the answers at a path that the user has typed. That path is followed if it is a link, and counts even
// if it was given to [Finder.PassOver].
func (f *Finder) Named(path string) []Answer {
	e := f.onDisk(path, os.Stat)
	e.isPassedOver = false
	return f.sortedAnswers(e)
}

// Matched returns the answers at one of several paths. Those mostly come from a shell's pattern, so as in a folder no
// link is followed, and backups, an index.html and the files given to [Finder.PassOver] are left out.
func (f *Finder) Matched(path string) []Answer {
	e := f.onDisk(path, os.Lstat)
	if e.isLeftover() || e.isIndex() {
		return nil
	}
	return f.sortedAnswers(e)
}

// Close releases the archives that are open.
func (f *Finder) Close() { f.archives.clear() }

func (f *Finder) sortedAnswers(e entry) []Answer {
	found, _ := f.walk(e)
	slices.SortStableFunc(found, Compare)
	return found
}

// walk returns the answers in an entry and below it, and whether it met a file that is passed over. A folder with no
// answers is somebody's missing answer, unless it holds such a file.
func (f *Finder) walk(e entry) (found []Answer, holdsPassedOver bool) {
	switch {
	case e.isPassedOver:
		return nil, true
	case e.trouble != nil:
		return f.asOneAnswer(e, e.trouble), false
	case e.isFolder():
		return f.walkFolder(e)
	case e.isArchive():
		return f.walkArchive(e), false
	}
	return f.asOneAnswer(e, nil), false
}

func (f *Finder) walkFolder(folder entry) (found []Answer, holdsPassedOver bool) {
	entries, err := folder.list()
	if err != nil {
		return f.asOneAnswer(folder, err), false
	}
	var indexes []Answer
	for _, e := range entries {
		if e.isClutter() && !e.isPassedOver {
			continue
		}
		below, hasPassedOver := f.walk(e)
		holdsPassedOver = holdsPassedOver || hasPassedOver
		if e.isIndex() {
			indexes = append(indexes, below...)
		} else {
			found = append(found, below...)
		}
	}
	if len(found) == 0 { // then an index lists no other files, and may be an answer
		found = indexes
	}
	if len(found) == 0 && !holdsPassedOver {
		found = f.asOneAnswer(folder, ErrNoAnswers)
	}
	return found, holdsPassedOver
}
