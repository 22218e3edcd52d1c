package notation

import (
	"strconv"
	"strings"

	"krdbg/model/service"
)

// This file tells what a text does with a name, from its words alone, since a text with a slip may not be readable.

// textsAfterWord returns the rest of the text after each of the first 1000 places where word stands as a whole word.
func (a adviser) textsAfterWord(word string) []string {
	const most = 1000
	var rests []string
	s := scanner{Text: a.Text}
	for len(rests) < most {
		i := strings.Index(s.rest(), word)
		if i < 0 {
			break
		}
		before := s.Content[:s.pos+i]
		s.pos += i + len(word)
		startsWord := len(strings.TrimRightFunc(before, isWordPart)) == len(before)
		if startsWord && !isWordPart(s.peek()) {
			rests = append(rests, s.rest())
		}
	}
	return rests
}

func (a adviser) hasWord(word string) bool { return len(a.textsAfterWord(word)) > 0 }

// valueStart returns the first character of the first value that the text assigns to a name, or endOfText.
// It shows the value's type.
func (a adviser) valueStart(name string) rune {
	for _, rest := range a.textsAfterWord(name) {
		value, ok := strings.CutPrefix(strings.TrimLeft(rest, " \t:"), "=")
		if ok && !strings.HasPrefix(value, "=") {
			return afterBlanks(value)
		}
	}
	return endOfText
}

// hasValue reports whether something gives a value to the focus that a path starts from.
func (a adviser) hasValue(path string) bool {
	focus := focusOf(path)
	return a.given[focus] || a.valueStart(focus.Text) != endOfText
}

// isString reports whether value is a string literal, or a path to which the text assigns one.
func (a adviser) isString(value string) bool {
	return strings.HasPrefix(value, `"`) || isPath(value) && a.valueStart(value) == '"'
}

// isPath reports whether a text looks like a focus, perhaps with fields after it.
func isPath(text string) bool { return isLetter(afterBlanks(text)) && hasOnlyPathParts(text) }

func hasOnlyPathParts(text string) bool { return strings.TrimFunc(text, isPathPart) == "" }

// focusOf returns the focus that a path starts from.
func focusOf(path string) service.Name {
	focus, _, _ := strings.Cut(path, ".")
	return service.Name{Text: focus}
}

// freshName returns a name that starts with stem and that the text does not use. In a system, it has the program's
// number in it.
func (a adviser) freshName(stem string) string {
	if a.inSystem {
		stem += strconv.Itoa(a.member)
	}
	name := stem
	for n := 2; a.hasWord(name) || a.given[service.Name{Text: name}]; n++ {
		name = stem + "_" + strconv.Itoa(n)
	}
	return name
}

// freshLabel returns a label that the text does not use.
func (a adviser) freshLabel() string {
	for n := 1; ; n++ {
		if label := "L" + strconv.Itoa(n); !a.hasWord(label) {
			return label
		}
	}
}
