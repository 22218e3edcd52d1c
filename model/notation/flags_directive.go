package notation

import (
	"errors"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/flagtext"
	"krdbg/internal/lazy"
	"krdbg/internal/words"
	"krdbg/model/service"
)

// A Directive is what a text's comment lines of the form `// krdbg: --notation pglb` say.
type Directive struct {
	Language Language
	Use      Use
	State    []service.Setting
	Flags    Flags

	firstError    *Diagnostic // about a flag that could not be read, or nil
	languageError *Diagnostic // the same for the notation alone

	// isSurelyMeant is whether it has --notation, --use or --state. Without
	// those, a line with an error may be just an ordinary comment.
	isSurelyMeant bool
}

// Err returns an [*Error] if some flag could not be read.
func (d Directive) Err() error { return asError(d.firstError) }

// LanguageErr is like [Directive.Err], but only for the flag that names the notation.
func (d Directive) LanguageErr() error { return asError(d.languageError) }

func asError(d *Diagnostic) error {
	if d == nil {
		return nil
	}
	return &Error{[]Diagnostic{*d}}
}

// Undirected returns what the `krdbg:` lines of any text say, and the text with those lines left empty.
func (t Text) Undirected() (Directive, Text) {
	d := t.directive()
	var rest strings.Builder
	for line := range strings.Lines(t.Content) {
		if isDirective(line) {
			line = "\n"
		}
		rest.WriteString(line)
	}
	t.Content = rest.String()
	return d, t
}

// FailedDirectives returns the lines, counted from 1, whose comments seem meant as `krdbg:` lines but are none.
func (t Text) FailedDirectives() []int {
	var failed []int
	number := 0
	for line := range strings.Lines(t.Content) {
		number++
		comment := line[CommentIn(line):]
		if comment == "" || isDirective(line) {
			continue
		}
		said := commentText(comment)
		if flagtext.IsAddressed(said) || startsWithFlag().MatchString(said) {
			failed = append(failed, number)
		}
	}
	return failed
}

var startsWithFlag = lazy.Regexp(`^--[a-z]`)

const directiveMark = "krdbg:"

// directiveIn returns the flags of a `krdbg:` line, and whether the line is one.
func directiveIn(line string) (flags string, ok bool) {
	line = strings.TrimSpace(line)
	if commentMarkLen(line) == 0 {
		return "", false
	}
	flags, ok = strings.CutPrefix(commentText(line), directiveMark)
	flags = strings.TrimSpace(flags)
	return flags, ok && strings.HasPrefix(flags, "-")
}

func isDirective(line string) bool {
	_, ok := directiveIn(line)
	return ok
}

// directive reads all the `krdbg:` lines of a text.
func (t Text) directive() Directive {
	var d Directive
	if !strings.Contains(t.Content, directiveMark) {
		return d
	}
	offset := 0
	for line := range strings.Lines(t.Content) {
		if flags, ok := directiveIn(line); ok {
			d.read(t, flags, offset+strings.LastIndex(line, flags))
		}
		offset += len(line)
	}
	return d
}

// read reads the flags of one line, which stand at an offset of t.
func (d *Directive) read(t Text, flags string, offset int) {
	for _, f := range flagtext.Split(flags, IsSwitch) {
		if err := d.set(f.Name, f.Value); err != nil {
			d.recordError(t, offset+f.Offset, f.Name, err)
		}
	}
}

func (d *Directive) set(flag, value string) error {
	var err error
	switch flag {
	case "--notation", "-P":
		d.Language, err = LanguageNamed(value)
	case "--state":
		var setting service.Setting
		setting, err = service.ParseSetting(value)
		d.State = append(d.State, setting)
	case "--use":
		d.Use, err = parseUse(value)
	default:
		err = d.Flags.Set(strings.TrimPrefix(flag, "--"), value)
		if errors.Is(err, errNoFlag) {
			return errors.New(cite(flag) + " cannot stand in a `krdbg:` comment")
		}
		return err
	}
	d.isSurelyMeant = true
	return err
}

func parseUse(value string) (Use, error) {
	on, err := parseSwitch(value)
	switch {
	case err != nil:
		return UseNever, errors.New("--use is true or false")
	case on:
		return UseAlways, nil
	}
	return UseNever, nil
}

// recordError keeps the error of the flag at an offset if it is the first of all, or the first of --notation.
func (d *Directive) recordError(t Text, offset int, flag string, err error) {
	isFirst := d.firstError == nil
	isNotation := flag == "--notation" || flag == "-P"
	isFirstOfNotation := isNotation && d.languageError == nil
	if !isFirst && !isFirstOfNotation {
		return
	}

	cause, mend := fault.Split(err)
	if mend == "" {
		mend = "This line may hold --notation NAME, --use, --state NAME=VALUE, and the flags of check and mark."
	}
	diagnostic := t.diagnose(offset, words.Shorten(cause, longestBorrowed), mend)
	if isFirst {
		d.firstError = &diagnostic
	}
	if isFirstOfNotation {
		d.languageError = &diagnostic
	}
}
