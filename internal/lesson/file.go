package lesson

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"krdbg/internal/fault"
	"krdbg/model/notation"
	"krdbg/samples"
)

// OfCourse returns the lesson of the course that has a name, and reports whether there is one.
func OfCourse(name string) (*Lesson, bool) {
	text, ok := samples.FindLesson(name)
	if !ok {
		return nil, false
	}
	l := Parse(text, "")
	l.InCourse = true
	return l, true
}

// Course returns all lessons of the course, in order.
func Course() []*Lesson {
	var all []*Lesson
	for _, entry := range samples.Course() {
		l, _ := OfCourse(entry.Name)
		all = append(all, l)
	}
	return all
}

// Open reads the lesson in a file. It fails only if the file cannot be opened: all else is a problem of the lesson.
func Open(path string) (*Lesson, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()

	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("this is a folder, and a lesson is one file")
	case !info.Mode().IsRegular(): // a pipe lies in no folder, and cannot be read again
		return Read(path, file, ""), nil
	}
	l := Read(path, file, filepath.Dir(path))
	l.Path = path
	return l, nil
}

// Read is [Parse] for the bytes of a lesson, in any encoding that a program may have.
func Read(name string, r io.Reader, folder string) *Lesson {
	text, err := readText(name, r)
	if err != nil {
		return &Lesson{Name: bareName(name), Text: notation.Text{Name: name}, Problems: []Problem{ProblemAt(1, err)}}
	}
	return Parse(text, folder)
}

// Parse reads a lesson. It may read files in a folder, for --init; with "" it reads none.
func Parse(text notation.Text, folder string) *Lesson {
	l := &Lesson{Name: bareName(text.Name), Text: text}
	r := &reader{folder: folder, instructions: mostInstructions}
	if checkLimits(text.Content, &r.problems) {
		o := outlineOf(blocksOf(text.Content, &r.problems, &r.warnings), &r.problems)
		l.Title = o.title
		for _, scene := range o.scenes {
			l.Scenes = append(l.Scenes, r.readScene(scene))
		}
	}
	l.tellTasksApart()
	l.Problems = Sorted(r.problems)
	l.Warnings = Sorted(r.warnings)
	return l
}

// A reader is what the scenes of one lesson share while they are read.
type reader struct {
	folder       string
	instructions int // how many more the lesson's programs may have
	problems     problems
	warnings     problems
}

// bareName returns a file's name without its folder and its extension.
func bareName(path string) string {
	name := filepath.Base(path)
	return strings.TrimSuffix(name, filepath.Ext(name))
}

func readText(name string, r io.Reader) (notation.Text, error) {
	stored, err := io.ReadAll(io.LimitReader(r, mostBytes+1))
	switch {
	case err != nil:
		return notation.Text{}, err
	case len(stored) > mostBytes:
		cause := fmt.Sprintf("the file is larger than the limit of %d MiB", mostBytes>>20)
		return notation.Text{}, fault.New(cause, "Split it")
	}
	return notation.Read(name, bytes.NewReader(stored))
}

// readBeside reads an ordinary file in the lesson's folder, or below it. [os.Root] lets no link and no .. lead out.
func (r *reader) readBeside(name string) (notation.Text, error) {
	const mend = "Name an ordinary file in the lesson's own folder"
	if r.folder == "" {
		return notation.Text{}, fault.New("this lesson lies in no folder, and so can read no file", "Save it first")
	}
	root, err := os.OpenRoot(r.folder)
	if err != nil {
		return notation.Text{}, err
	}
	defer root.Close()

	info, err := root.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return notation.Text{}, fault.New("there is no such file", mend)
	case err != nil || !info.Mode().IsRegular():
		return notation.Text{}, fault.New("this lies outside the lesson's folder, or is no file to read", mend)
	}
	file, err := root.Open(name)
	if err != nil {
		return notation.Text{}, err
	}
	defer file.Close()
	return readText(filepath.Join(r.folder, name), file)
}
