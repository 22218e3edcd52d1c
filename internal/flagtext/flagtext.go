// Package flagtext reads flags that are written in a text, as in a `krdbg:` comment, where no shell splits them.
package flagtext

import (
	"strings"

	"krdbg/internal/lazy"
	"krdbg/internal/spelling"
)

// A Flag is one flag as it is written.
type Flag struct {
	Name     string // with its dashes
	Value    string
	HasValue bool
	Offset   int // of its name in the text
}

// shellWord matches one word, as a shell would split a line. Double quotes stay, since they make a value a string.
var shellWord = lazy.Regexp(`(?:[^\s\p{Zs}"']|"(?:[^"\\]|\\.)*"|'[^']*')+|\S+`)

// Split pairs each flag with its value, which follows an = or is the next word.
// isSwitch reports whether a flag, named with no dashes, takes no next word.
func Split(text string, isSwitch func(name string) bool) []Flag {
	var flags []Flag
	matches := shellWord().FindAllStringIndex(text, -1)
	word := func(i int) string { return text[matches[i][0]:matches[i][1]] }
	for i := 0; i < len(matches); i++ {
		f := Flag{Offset: matches[i][0]}
		f.Name, f.Value, f.HasValue = strings.Cut(word(i), "=")
		needsValue := !f.HasValue && !isSwitch(strings.TrimPrefix(f.Name, "--"))
		if needsValue && i+1 < len(matches) {
			i++
			f.Value = word(i)
			f.HasValue = true
		}
		if len(f.Value) > 1 && f.Value[0] == '\'' {
			f.Value = strings.TrimSuffix(f.Value[1:], "'")
		}
		flags = append(flags, f)
	}
	return flags
}

// Unquoted returns a value without the double quotes round it, as a shell would.
func Unquoted(value string) string {
	inside, opens := strings.CutPrefix(value, `"`)
	inside, closes := strings.CutSuffix(inside, `"`)
	if opens && closes && !strings.Contains(inside, `"`) {
		return inside
	}
	return value
}

// label matches a comment's first word, if a colon or a flag follows it.
var label = lazy.Regexp(`^[-\s]*(\pL+)\s*(?:[:;]|\s[-–—]+\pL)`)

// IsAddressed reports whether the inside of a comment starts with `krdbg:`, or with a likely slip for that.
func IsAddressed(comment string) bool {
	const mostTypos = 2
	m := label().FindStringSubmatch(comment)
	return m != nil && spelling.Distance(m[1], "krdbg") <= mostTypos
}
