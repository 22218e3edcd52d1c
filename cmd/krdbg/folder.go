package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"

	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
)

// clutter matches what systems and editors leave beside a file.
var clutter = regexp.MustCompile(`(?i)^(?:__MACOSX|thumbs\.db|desktop\.ini|#.*#|~\$.*|.*~|.*\.(?:sw[op]|bak|orig))$`)

var (
	errLink      = errors.New("this is a link, which is not followed\nHand in the file itself")
	errNoFile    = errors.New("this is a pipe, a socket or a device, not a file")
	errNoAnswers = errors.New("this folder has no answer in it")
)

// A walker finds the files in folders. It follows no link, since an answer must not make krdbg read another file.
type walker struct {
	models []fs.FileInfo // which are passed over
}

// passOver is for a file and, if it is named by a link, for that link.
func (w *walker) passOver(path string) {
	for _, stat := range []func(string) (fs.FileInfo, error){os.Stat, os.Lstat} {
		if info, err := stat(path); err == nil {
			w.models = append(w.models, info)
		}
	}
}

func (w *walker) isModel(info fs.FileInfo) bool {
	return slices.ContainsFunc(w.models, func(model fs.FileInfo) bool { return os.SameFile(model, info) })
}

// files returns those in a folder and below it, in the order of their names. A folder below it that holds nothing stands for itself.
func (w *walker) files(folder string) (found []input) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return []input{{value: folder, trouble: causeOf(err)}}
	}
	for _, e := range entries {
		if strings.HasPrefix(e.Name(), ".") || clutter.MatchString(e.Name()) {
			continue
		}
		file := input{value: filepath.Join(folder, e.Name())}
		info, err := os.Lstat(file.value) // on Windows a folder's own list may not say which file this is
		switch {
		case err != nil:
			file.trouble = causeOf(err)
		case e.IsDir():
			if below := w.files(file.value); len(below) > 0 || w.holdsModel(file.value) {
				found = append(found, below...)
				continue
			}
			file.trouble = errNoAnswers
		case w.isModel(info):
			continue
		default:
			file.trouble = irregular(info)
		}
		found = append(found, file)
	}
	slices.SortFunc(found, byName)
	return found
}

// holdsModel is for a folder with no answers, which is then nobody's.
func (w *walker) holdsModel(folder string) (holds bool) {
	_ = filepath.WalkDir(folder, func(path string, _ fs.DirEntry, _ error) error {
		info, err := os.Lstat(path)
		holds = holds || err == nil && w.isModel(info)
		return nil
	})
	return holds
}

func byName(a, b input) int {
	return strings.Compare(filepath.Clean(a.name()), filepath.Clean(b.name()))
}

func irregular(info fs.FileInfo) error {
	switch mode := info.Mode(); {
	case mode&fs.ModeSymlink != 0:
		return errLink
	case mode&(fs.ModeNamedPipe|fs.ModeSocket|fs.ModeDevice) != 0: // a file in Windows' cloud is irregular too, and can be read
		return errNoFile
	}
	return nil
}

// expand puts its files in place of each folder among some inputs, and leaves the models out unless nothing else is named.
func (w *walker) expand(named []input) (all []input) {
	for _, from := range named {
		info, err := os.Stat(from.value)
		switch {
		case !from.isPath() || from.trouble != nil || err != nil:
			all = append(all, from)
		case info.IsDir():
			files := w.files(from.value)
			if all = append(all, files...); len(files) == 0 && !w.holdsModel(from.value) {
				all = append(all, input{value: from.value, trouble: errNoAnswers})
			}
		case !w.isModel(info) || len(named) == 1:
			all = append(all, from)
		}
	}
	return all
}

func causeOf(err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return cause.Err
	}
	return err
}

// readAnswer reads a file of at most so many bytes, and never waits for one.
func readAnswer(path string, most int64) (notation.Text, error) {
	f, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return notation.Text{}, fmt.Errorf("this cannot be opened: %w", causeOf(err))
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return notation.Text{}, causeOf(err)
	} else if err := irregular(info); err != nil {
		return notation.Text{}, err
	}
	text, err := notation.Read(path, io.LimitReader(f, most)) // which still knows a large PDF
	if err == nil && info.Size() > most {
		return notation.Text{}, fmt.Errorf("this is too large for an answer, at %d bytes\nHand in just the text", info.Size())
	}
	return text, err
}

// opener reads the files that --from and --to name. One that is not here may be in another folder.
func (in *inputs) opener(w *walker, other string) grade.Opener {
	return func(name string) (notation.Text, error) {
		for _, path := range []string{name, filepath.Join(other, name)} {
			if _, err := os.Stat(path); err == nil {
				w.passOver(path)
				return in.read(input{value: path}, &load.Program{})
			}
		}
		return notation.Text{}, fs.ErrNotExist
	}
}
