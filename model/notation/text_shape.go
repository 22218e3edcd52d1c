package notation

import (
	"strings"

	"krdbg/internal/lazy"
)

var (
	equationStart = lazy.Regexp(`^(?:[^;=]*=|\$|\\[\[(b])`)
	composed      = lazy.Regexp(`^\s*[\pL_][\pL\pN_']*\s*=[^;"]*(?:"[^"]*"[^;"]*)*(?:\so\s|[∘◦⊴⊲◁]|<\|)[^;]*$`)
)

// ShowsThread reports whether a text is a thread specification, or is meant for one, and so is no program.
func (t Text) ShowsThread() bool {
	s := scanner{Text: t}
	s.skipLines()
	first, _, _ := strings.Cut(s.rest(), "\n")
	if !equationStart().MatchString(shorten(first, 200)) {
		return false
	}
	if _, err := ParseThread(t); err == nil {
		return true
	}
	composes := false
	for line := range strings.Lines(s.rest()) {
		code := line[:CommentIn(line)]
		if composed().MatchString(code) {
			composes = true
		} else if strings.Contains(code, ";") {
			return false
		}
	}
	return composes
}

var signedLine = lazy.Regexp(`(?m)^[\s&]*[=≡]|=_\{?sp?c\b|[=≡][ \t]*$`)

// ShowsSteps reports whether a text has a sign or a conclusion that only a derivation has.
func (t Text) ShowsSteps() bool {
	for line := range strings.Lines(t.Content) {
		if code := line[:CommentIn(line)]; !decoration().MatchString(code) && signedLine().MatchString(code) || ownConclusion().MatchString(strings.TrimSuffix(line, "\n")) {
			return true
		}
	}
	return false
}
