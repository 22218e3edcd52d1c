package grade

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/lazy"
	"krdbg/internal/words"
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
func NewQuestion(f notation.Flags, dialect notation.Dialect, open Opener) (Question, error) {
	q := Question{AllowLeaps: f.AllowLeaps}
	if f.From != "" {
		lines, err := flagLines("--from", f.From, dialect, open)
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
	lines, err := flagLines("--to", f.To, dialect, open)
	if err != nil {
		return q, err
	}
	q.To = lines[len(lines)-1].Expression
	return q, refuseMisspelledForm(q.To)
}

// formNamed allows any case, and a blank or an underscore for a hyphen.
func formNamed(name string) (model.Form, bool) {
	name = strings.NewReplacer("_", "-", " ", "-").Replace(name)
	for _, form := range model.Forms() {
		if strings.EqualFold(name, form.String()) {
			return form, true
		}
	}
	return 0, false
}

// refuseMisspelledForm refuses a goal of one instruction that is nearly the name of a form.
func refuseMisspelledForm(goal model.Expression) error {
	if len(goal) != 1 {
		return nil
	}
	var names []string
	for _, form := range model.Forms() {
		names = append(names, form.String())
	}
	nearest, isLikely := spelling.Nearest(goal.String(), names)
	if !isLikely {
		return nil
	}
	return fault.New(fmt.Sprintf("--to: there is no form `%v`", goal), fmt.Sprintf("Did you mean `%s`?", nearest))
}

// flagLines reads what a flag gives, which is a program or a whole derivation.
func flagLines(flag, value string, dialect notation.Dialect, open Opener) ([]notation.Line, error) {
	text, err := flagText(flag, value, open)
	if err != nil {
		return nil, err
	}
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

// flagText returns the file that a flag's value names or, if there is none, the value itself.
func flagText(flag, value string, open Opener) (notation.Text, error) {
	if open != nil {
		text, err := open(value)
		if !errors.Is(err, fs.ErrNotExist) {
			return text, err
		}
	}
	if fileLike().MatchString(value) {
		cause := fmt.Sprintf("%s: there is no file %s", flag, words.Printable(value))
		return notation.Text{}, fault.New(cause, "Give a file, or the program itself")
	}
	return notation.Read(flag, strings.NewReader(value))
}
