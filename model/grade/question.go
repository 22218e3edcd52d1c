package grade

import (
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"strings"

	"krdbg/model"
	"krdbg/model/internal/spelling"
	"krdbg/model/notation"
)

// A Question says what a derivation must do, beside having steps that hold.
type Question struct {
	From, To   model.Expression // or nil
	Form       *model.Form      // that the last line must be, or nil
	AllowLeaps bool
}

// An Opener reads the file that has a name. If there is none, its error is [fs.ErrNotExist].
type Opener func(name string) (notation.Text, error)

// NewQuestion reads the one that some flags ask. With no opener, no flag names a file.
func NewQuestion(f notation.Flags, dialect notation.Dialect, open Opener) (q Question, err error) {
	q.AllowLeaps = f.AllowLeaps
	if f.From != "" {
		lines, err := linesNamed("--from", f.From, dialect, open)
		if err != nil {
			return q, err
		}
		q.From = lines[0].Expression
	}
	var names []string
	for _, form := range model.Forms() {
		if names = append(names, form.String()); strings.EqualFold(strings.NewReplacer("_", "-", " ", "-").Replace(f.To), form.String()) {
			q.Form = &form
			return q, nil
		}
	}
	if f.To != "" {
		lines, err := linesNamed("--to", f.To, dialect, open)
		if err != nil {
			return q, err
		}
		q.To = lines[len(lines)-1].Expression
		if nearest, likely := spelling.Nearest(q.To.String(), names); likely && len(q.To) == 1 {
			return q, fmt.Errorf("--to: there is no form `%v`\nDid you mean `%s`?", q.To, nearest)
		}
	}
	return q, nil
}

var fileLike = regexp.MustCompile(`^[^;#!]*(?:\.(?i:kr|txt|pga)|[/\\][^;#!]*)$`)

// linesNamed reads a flag's file or text, which is a program or a whole derivation.
func linesNamed(flag, value string, dialect notation.Dialect, open Opener) (lines []notation.Line, err error) {
	text, err := notation.Text{}, fs.ErrNotExist
	if open != nil {
		text, err = open(value)
	}
	if errors.Is(err, fs.ErrNotExist) && fileLike.MatchString(value) {
		return nil, fmt.Errorf("%s: there is no file %s\nGive a file, or the program itself", flag, notation.Printable(value))
	} else if errors.Is(err, fs.ErrNotExist) {
		text, err = notation.Read(flag, strings.NewReader(value))
	}
	if err != nil {
		return nil, err
	}
	text = text.Trim(func(model.Action) bool { return false }, false).Text
	if s, err := notation.ParseProgram(text, dialect); err == nil && !text.ShowsSteps() {
		return []notation.Line{{Expression: s.Expression()}}, nil
	}
	return notation.ParseDerivation(text, dialect)
}
