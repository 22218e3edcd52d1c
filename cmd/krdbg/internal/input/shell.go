package input

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"unicode"
)

// This file does what a Unix shell would have, and Windows' shells do not.

// matches returns the files that a pattern with * or ? stands for, unless there is a file of that very name.
func Matches(pattern string, anyCase bool) []string {
	if _, err := os.Lstat(pattern); err == nil || !strings.ContainsAny(pattern, "*?") {
		return nil
	}
	pattern = strings.ReplaceAll(pattern, "[", "[[]")
	if anyCase {
		// What stands before the first part with a wildcard is looked up, and not matched.
		fixed, _ := filepath.Split(pattern[:strings.IndexAny(pattern, "*?")])
		pattern = fixed + inAnyCase(pattern[len(fixed):])
	}
	found, _ := filepath.Glob(pattern)
	return slices.DeleteFunc(found, func(path string) bool {
		return strings.HasPrefix(filepath.Base(path), ".") && !strings.HasPrefix(filepath.Base(pattern), ".")
	})
}

// inAnyCase turns each letter of a pattern into the class of all its cases. Some have three: k, K and the Kelvin sign.
func inAnyCase(pattern string) string {
	var b strings.Builder
	for _, letter := range pattern {
		cases := []rune{letter}
		for other := unicode.SimpleFold(letter); other != letter; other = unicode.SimpleFold(other) {
			cases = append(cases, other)
		}
		if len(cases) == 1 {
			b.WriteRune(letter)
		} else {
			b.WriteString("[" + string(cases) + "]")
		}
	}
	return b.String()
}

// commandWord matches a word of a Windows command line: one in single quotes, perhaps after a flag; a folder in
// double quotes, whose last backslash the tab key has added and would take for an escape; or any other.
var commandWord = regexp.MustCompile(`(?:--?[\w-]+=)?'(.*?)'(?:\s|$)|"([^";=]*[^";=\\]\\)"(?:\s|$)|(?:\\[\\"]|"(?:\\[\\"]|[^"])*"?|\S)+`)

// commandWords parts a command line as cmd.exe hands it on, single quotes and all. Plain reads a word that has none.
func commandWords(line string, plain func(word string) []string) (words []string) {
	for _, m := range commandWord.FindAllStringSubmatchIndex(line, -1) {
		switch {
		case m[2] >= 0:
			words = append(words, line[m[0]:m[2]-1]+line[m[2]:m[3]])
		case m[4] >= 0:
			words = append(words, line[m[4]:m[5]])
		default:
			words = append(words, plain(line[m[0]:m[1]])...)
		}
	}
	return words
}

// ForShell writes examples as the user's shell wants them. Only double quotes keep ^, < and | from cmd.exe, and PowerShell takes them too.
func ForShell(examples string) string {
	if runtime.GOOS == "windows" {
		return strings.ReplaceAll(examples, "'", `"`)
	}
	return examples
}
