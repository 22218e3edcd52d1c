package notation

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/service"
)

// A Directive is what a text's comment lines of the form `// krdbg: --notation pglb` say.
type Directive struct {
	Language Language
	Use      Use
	State    []service.Setting
	Flags    Flags

	problem    *Diagnostic
	noLanguage *Diagnostic // the problem, if it is with the notation
	meant      bool        // whether it has a flag that belongs there
}

const directiveMark = "krdbg:"

// directiveIn returns the flags of a line that is a directive.
func directiveIn(line string) (flags string, ok bool) {
	line = strings.TrimSpace(line)
	mark := commentMark(line)
	flags, ok = strings.CutPrefix(strings.TrimSpace(line[mark:]), directiveMark)
	flags = strings.TrimSpace(flags)
	return flags, ok && mark > 0 && strings.HasPrefix(flags, "-")
}

// flagWord matches a word as a shell would part them. Double quotes stay, since they make a value a string.
var flagWord = lazy.Regexp(`(?:[^\s\p{Zs}"']|"(?:[^"\\]|\\.)*"|'[^']*')+|\S+`)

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

func (d *Directive) read(t Text, flags string, offset int) {
	for words := flagWord().FindAllStringIndex(flags, -1); len(words) > 0; {
		start := offset + words[0][0]
		next := func() (word string) {
			if len(words) > 0 {
				word, words = flags[words[0][0]:words[0][1]], words[1:]
			}
			return word
		}
		flag, value, joined := strings.Cut(next(), "=")
		if !joined && !IsSwitch(strings.TrimPrefix(flag, "--")) {
			value = next()
		}
		if len(value) > 1 && value[0] == '\'' {
			value = strings.TrimSuffix(value[1:], "'")
		}
		if err := d.take(flag, value); err != nil && (d.problem == nil || d.noLanguage == nil && flag == "--notation") {
			cause, mend, ok := strings.Cut(err.Error(), "\n")
			if !ok {
				mend = "This line may hold --notation NAME, --use, --state NAME=VALUE, and the flags of check and mark."
			}
			problem := new(t.diagnose(start, shorten(cause, 200), mend))
			if d.problem = cmp.Or(d.problem, problem); flag == "--notation" || flag == "-P" {
				d.noLanguage = problem
			}
		}
	}
}

func (d *Directive) take(flag, value string) (err error) {
	switch flag {
	case "--notation", "-P":
		d.Language, err = LanguageNamed(value)
	case "--state":
		var setting service.Setting
		setting, err = service.ParseSetting(value)
		d.State = append(d.State, setting)
	case "--use":
		use, unreadable := strconv.ParseBool(value)
		if d.Use = UseNever; use || value == "" {
			d.Use = UseAlways
		} else if unreadable != nil {
			err = errors.New("--use is true or false")
		}
	default:
		if err = d.Flags.Set(strings.TrimPrefix(flag, "--"), value); errors.Is(err, errNoFlag) {
			return errors.New(cite(flag) + " cannot stand in a `krdbg:` comment")
		}
		// The release took these for an old comment in K_r, so there a bad value is still only warned of.
		return err
	}
	d.meant = true
	return err
}

// Undirected returns what the `krdbg:` lines of any text say, and the text with those lines left empty.
func (t Text) Undirected() (Directive, Text) {
	var rest strings.Builder
	for line := range strings.Lines(t.Content) {
		if _, ok := directiveIn(line); ok {
			line = "\n"
		}
		rest.WriteString(line)
	}
	d := t.directive()
	t.Content = rest.String()
	return d, t
}

// Err returns an [*Error] if some flag could not be read.
func (d Directive) Err() error { return refusal(d.problem) }

// LanguageErr is Err for the notation alone.
func (d Directive) LanguageErr() error { return refusal(d.noLanguage) }

func refusal(d *Diagnostic) error {
	if d == nil {
		return nil
	}
	return &Error{[]Diagnostic{*d}}
}
