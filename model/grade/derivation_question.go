package grade

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/lazy"
	"krdbg/internal/spelling"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
)

// A Question says what a derivation must do, beside having steps that hold.
type Question struct {
	From, To   model.Expression // what the first and the last line must be, or nil for any
	Form       *model.Form      // the canonical form that the last line must be in, or nil
	AllowLeaps bool             // whether a step may take more than one use of a rule
}

// An Opener reads the named file. If there is no such file, its error is [fs.ErrNotExist].
type Opener func(name string) (notation.Text, error)

// NewQuestion returns the question that --from, --to and --allow-leaps ask. If open is nil, their values are never read
// as files.
func NewQuestion(f notation.Flags, dialect notation.Dialect, open Opener) (Question, error) {
	q := Question{AllowLeaps: f.AllowLeaps}
	if f.From != "" {
		text, _, err := flagText("--from", f.From, open)
		if err != nil {
			return q, err
		}
		lines, err := linesOf(text, dialect)
		if err != nil {
			return q, err
		}
		q.From = lines[0].Expression
	}

	if f.To == "" {
		return q, nil
	}
	if form, ok := formNamed(f.To); ok {
		q.Form = &form
		return q, nil
	}
	text, isFile, err := flagText("--to", f.To, open)
	if err != nil {
		return q, err
	}
	lines, err := linesOf(text, dialect)
	if err != nil {
		return q, err
	}
	q.To = lines[len(lines)-1].Expression
	if isFile || strings.Contains(f.To, ";") { // then it is surely meant as a program
		return q, nil
	}
	return q, refuseMisspeltForm(q.To)
}

// formNamed returns the canonical form with a name. It allows any case, and a blank or an underscore for a hyphen.
func formNamed(name string) (model.Form, bool) {
	name = strings.NewReplacer("_", "-", " ", "-").Replace(name)
	for _, form := range model.Forms() {
		if strings.EqualFold(name, form.String()) {
			return form, true
		}
	}
	return 0, false
}

// refuseMisspeltForm catches a typo such as --to secnd-min. That names no canonical
// form, so it would otherwise be accepted as a program of one action.
func refuseMisspeltForm(to model.Expression) error {
	if len(to) != 1 {
		return nil
	}
	var names []string
	for _, form := range model.Forms() {
		names = append(names, form.String())
	}
	nearest, isLikely := spelling.Nearest(to.String(), names)
	if !isLikely {
		return nil
	}
	return fault.New(fmt.Sprintf("--to: there is no form `%v`", to), fmt.Sprintf("Did you mean `%s`?", nearest))
}

// linesOf reads a text that is one program or a whole derivation.
func linesOf(text notation.Text, dialect notation.Dialect) ([]notation.Line, error) {
	noneIsKnown := func(model.Action) bool { return false }
	text = text.Trim(noneIsKnown, false).Text

	source, err := notation.ParseProgram(text, dialect)
	if err == nil && !text.ShowsSteps() {
		return []notation.Line{{Expression: source.Expression()}}, nil
	}
	return notation.ParseDerivation(text, dialect)
}

// fileLike matches what is more likely the name of a file than a program.
var fileLike = lazy.Regexp(`^[^;#!]*(?:\.(?i:kr|txt|pga)|[/\\][^;#!]*)$`)

// flagText returns the text of the file that a flag's value names or, if there is no such file, the value itself as a
// text. A value that looks like the name of a missing file is an error.
func flagText(flag, value string, open Opener) (text notation.Text, isFile bool, err error) {
	if open != nil {
		text, err = open(value)
		if !errors.Is(err, fs.ErrNotExist) {
			return text, true, err
		}
	}
	if fileLike().MatchString(value) {
		cause := fmt.Sprintf("%s: there is no file %s", flag, words.Printable(value))
		return notation.Text{}, false, fault.New(cause, "Give a file, or the program itself")
	}
	text, err = notation.Read(flag, strings.NewReader(value))
	return text, false, err
}
