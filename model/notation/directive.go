package notation

import (
	"errors"
	"strconv"
	"strings"

	"krdbg/model/internal/lazy"
	"krdbg/model/service"
)

// A directive is what a text's comment lines of the form `// krdbg: --notation pglb` say.
type directive struct {
	language Language
	use      Use
	state    []service.Setting
	flags    Flags
	problem  *Diagnostic
	meant    bool // whether it has a flag that belongs there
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

func (t Text) directive() directive {
	var d directive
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

func (d *directive) read(t Text, flags string, offset int) {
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
		if err := d.take(flag, value); err != nil && d.problem == nil {
			cause, mend, ok := strings.Cut(err.Error(), "\n")
			if !ok {
				mend = "This line may hold --notation NAME, --use, --state NAME=VALUE, and the flags of check and mark."
			}
			d.problem = new(t.diagnose(start, shorten(cause, 200), mend))
		}
	}
}

func (d *directive) take(flag, value string) (err error) {
	switch flag {
	case "--notation", "-P":
		d.language, err = LanguageNamed(value)
	case "--state":
		var setting service.Setting
		setting, err = service.ParseSetting(value)
		d.state = append(d.state, setting)
	case "--use":
		use, unreadable := strconv.ParseBool(value)
		if d.use = UseNever; use || value == "" {
			d.use = UseAlways
		} else if unreadable != nil {
			err = errors.New("--use is true or false")
		}
	default:
		if err = d.flags.Set(strings.TrimPrefix(flag, "--"), value); errors.Is(err, errNoFlag) {
			return errors.New(cite(flag) + " cannot stand in a `krdbg:` comment")
		}
		// The release took these for an old comment in K_r, so there a bad value is still only warned of.
		return err
	}
	d.meant = true
	return err
}

// Flags returns those in the `krdbg:` lines of any text. Its error is an [*Error].
func (t Text) Flags() (Flags, error) {
	d := t.directive()
	if d.problem != nil {
		return d.flags, &Error{[]Diagnostic{*d.problem}}
	}
	return d.flags, nil
}
