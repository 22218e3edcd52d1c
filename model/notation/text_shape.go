package notation

import (
	"strings"

	"krdbg/internal/lazy"
	"krdbg/internal/words"
)

var (
	// equationStart matches a line with an = before any ;, and the start of a formula in LaTeX.
	equationStart = lazy.Regexp(`^(?:[^;=]*=|\$|\\[\[(b])`)

	// composingEquation matches an equation with a ∘ or a ⊴, and with no ; outside its quotes.
	composingEquation = lazy.Regexp(`^\s*[\pL_][\pL\pN_']*\s*=[^;"]*(?:"[^"]*"[^;"]*)*(?:\so\s|[∘◦⊴⊲◁]|<\|)[^;]*$`)

	// stepSign matches an = at either end of a line, and an =_sc or =_spc anywhere.
	stepSign = lazy.Regexp(`(?m)^[\s&]*[=≡]|=_\{?sp?c\b|[=≡][ \t]*$`)
)

// ShowsThread reports whether a text is a thread specification, or looks like a faulty one, rather than a program.
func (t Text) ShowsThread() bool {
	const reach = 200 // how far into the first line its = may stand
	s := scanner{Text: t}
	s.skipEmptyLines()
	if !equationStart().MatchString(words.Shorten(firstLine(s.rest()), reach)) {
		return false
	}
	if _, err := ParseThread(t); err == nil {
		return true
	}

	// It is meant for one if some line composes threads, and no other line joins instructions.
	composes := false
	for line := range strings.Lines(s.rest()) {
		code := withoutComment(line)
		if composingEquation().MatchString(code) {
			composes = true
		} else if strings.Contains(code, ";") {
			return false
		}
	}
	return composes
}

// ShowsSteps reports whether a text has a sign or a conclusion that only a derivation has.
func (t Text) ShowsSteps() bool {
	for line := range strings.Lines(t.Content) {
		code := withoutComment(line)
		hasSign := !decoration().MatchString(code) && stepSign().MatchString(code)
		if hasSign || ownConclusion().MatchString(strings.TrimSuffix(line, "\n")) {
			return true
		}
	}
	return false
}
