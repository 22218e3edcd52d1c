package input

import (
	"fmt"
	"os"
	"strings"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/notation"
	"krdbg/samples"
)

// Contents are an item's text, and what its origin says about it.
type Contents struct {
	Text     notation.Text
	Path     string // "" unless it is a regular file, which can be watched and saved to
	IsSample bool

	dialect notation.Dialect // the dialect that a sample is written in
}

// Dialect returns the dialect to read the text in: PGLA for a sample that is written in it, and otherwise ofFlags.
func (c Contents) Dialect(ofFlags notation.Dialect) notation.Dialect {
	if c.dialect == notation.PGLA {
		return notation.PGLA
	}
	return ofFlags
}

// Read returns an item's contents. It may be called from several goroutines.
func (t *Texts) Read(item Item) (Contents, error) {
	switch {
	case item.WasFound():
		return textAlone(item.answer.Read())
	case item.origin == fromText:
		return textAlone(notation.Read(item.Name(), strings.NewReader(item.value)))
	case item.origin == fromSample:
		s, err := FindSample(item.value)
		return Contents{Text: s.Text, IsSample: true, dialect: s.Dialect}, err
	case item.isStdin():
		return textAlone(notation.Read(item.Name(), os.Stdin))
	}
	return t.readFile(item.value)
}

func textAlone(text notation.Text, err error) (Contents, error) {
	return Contents{Text: text}, err
}

func (t *Texts) readFile(path string) (Contents, error) {
	file, err := os.Open(path)
	if err != nil {
		return Contents{}, t.cannotOpen(path, err)
	}
	defer file.Close()

	var c Contents
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		c.Path = path
	}
	c.Text, err = notation.Read(path, file)
	return c, err
}

func (t *Texts) cannotOpen(path string, err error) error {
	cause := fmt.Errorf("%s: %w", words.Printable(path), handin.Cause(err))
	return fault.Wrap(cause, t.guessMend(path))
}

// guessMend returns advice on a file that cannot be opened, from a guess at what the user meant by its name.
func (t *Texts) guessMend(name string) string {
	if strings.ContainsAny(name, ";#!+=") {
		return "If this is the text itself, put -e before it"
	}
	if _, ok := samples.Find(name); ok {
		return "For the sample, write --sample " + name
	}
	if commands := t.cmd.SuggestionsFor(name); len(commands) > 0 {
		return "Did you mean `krdbg " + commands[0] + "`?"
	}
	return "Check the file's name and permissions"
}

// FindSample returns the sample that has a name.
func FindSample(name string) (samples.Sample, error) {
	s, ok := samples.Find(name)
	if !ok {
		return s, fault.New(fmt.Sprintf("there is no sample %q", name), "`krdbg samples` lists them")
	}
	return s, nil
}
