package notation

import (
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/lazy"
	"krdbg/model"
	"krdbg/model/service"
)

// An adviser finds the slips in one program of a text. Each mend that it gives can be typed as it stands.
type adviser struct {
	Text
	start, end int // of the program
	occasion   occasion
	inSystem   bool
	member     int                   // the program's number, which keeps its fresh names apart from the others'
	given      map[service.Name]bool // the names that get a value; nil if the text could not be read
}

// ParseOwnAction reads one action that a user types by itself. If the text is a slip or is not one action, it returns a
// [*service.Error] with the mend.
func ParseOwnAction(text string) (model.Action, error) {
	action, readable := ParseAction(text)
	a := adviser{Text: Text{Content: text}, end: len(text), occasion: computing}
	advice, isSlip := a.adviceAt(0)
	if isSlip && !isServed(action.String()) {
		if hasSeveralInstructions(advice.Mend) {
			advice.Mend += " Here, give one action at a time."
		}
		return action, &service.Error{Cause: advice.Cause, Mend: advice.Mend}
	}
	if !readable {
		return action, &service.Error{Cause: "this is not one action", Mend: "Write one with no sign, such as n = 0."}
	}
	return action, nil
}

func hasSeveralInstructions(mend string) bool { return strings.Contains(mend, "; ") }

func isServed(action string) bool {
	served, _ := service.Check(action)
	return served
}

// advise returns the messages with each one that is about a known slip replaced by that slip's cause and mend.
func (a adviser) advise(messages []Diagnostic) []Diagnostic {
	var advised []Diagnostic
	lastAdvised := -1 // the offset of that statement, whose other messages are dropped
	for _, d := range messages {
		start, written := a.statementAt(d.Offset)
		advice, isSlip := a.adviceAt(d.Offset)
		switch {
		case isSlip && start == lastAdvised:
		case isSlip && !a.isAboutSomethingElse(d, written):
			replacement := a.diagnose(start, advice.Cause, advice.Mend)
			replacement.Warning = d.Warning
			advised = append(advised, replacement)
			lastAdvised = start
		default:
			advised = append(advised, d)
		}
	}
	return advised
}

// isAboutSomethingElse reports whether d is about something other than the instruction written at its place, such as a
// brace that the instruction leaves open.
func (a adviser) isAboutSomethingElse(d Diagnostic, written string) bool {
	action, readable := ParseAction(strings.TrimLeft(written, "+-"))
	if isServed(action.String()) {
		return true
	}
	pointsAtBrace := strings.HasPrefix(a.Content[d.Offset:], "{")
	return readable && !d.Warning && !isIncrement(written) && !pointsAtBrace
}

// isIncrement reports whether an instruction starts with ++ or --, which is then not the sign of a test.
func isIncrement(written string) bool { return hasAnyPrefix(written, "++", "--") }

// statementEnds are the characters at which a person sees an instruction end.
const statementEnds = ";{}\n"

// statementAt returns the start and the text of what a person would see as the instruction round an offset, whether or
// not it parses.
func (a adviser) statementAt(offset int) (start int, written string) {
	// Look at most reach bytes to each side, and not outside the program unless the offset itself is.
	const reach = 400
	start = min(max(offset-reach, a.start), offset)
	end := max(min(offset+reach, a.end), offset)

	start += strings.LastIndexAny(a.Content[start:offset], statementEnds) + 1
	if i := strings.IndexAny(a.Content[offset:end], statementEnds); i >= 0 {
		end = offset + i
	}

	const margin = " \t*" // the star is that of {* or *}
	code, _, _ := strings.Cut(a.Content[start:end], "//")
	written = strings.TrimLeft(code, margin)
	start += len(code) - len(written)
	return start, strings.TrimRight(written, margin)
}

// adviceAt returns the cause and the mend of the slip that the instruction round an offset is, if it is one.
func (a adviser) adviceAt(offset int) (advice fault.Error, isSlip bool) {
	const longest = 200
	start, written := a.statementAt(offset)
	if len(written) > longest {
		return fault.Error{}, false
	}
	sign, unsigned := cutSign(written)
	d := &draft{
		adviser: a,
		slips:   compiledSlips(),
		before:  strings.TrimSpace(a.Content[min(a.start, start):start]),
		after:   strings.TrimSpace(a.Content[start+len(written):]),
		sign:    sign,
	}
	s, isSlip := d.matchStatement(unsigned)
	if !isSlip {
		return fault.Error{}, false
	}

	advice.Cause = d.fill(s.cause) // before the mend, which may match another slip
	advice.Mend = d.mend(s)
	if hasSeveralInstructions(advice.Mend) && d.followsBareTest() {
		advice.Mend += " The test before it skips only one instruction, " +
			"so give that test a block in braces, and put all this inside."
	}
	return advice, true
}

// cutSign splits a test into its sign and the rest. The sign of any other instruction is "".
func cutSign(written string) (sign, rest string) {
	if isIncrement(written) || !hasAnyPrefix(written, "+", "-") {
		return "", written
	}
	return written[:1], strings.TrimSpace(written[1:])
}

var assignment = lazy.Regexp(`^[\pL_][\pL\pN_.]* *[-+*/:]?=[^=]`)

// matchStatement is like match, but first tries only what stands before a ||, if that is an assignment. One that does
// not parse hides the bars after it, so the statement runs on into the next program.
func (d *draft) matchStatement(written string) (slip, bool) {
	first, _, hasBars := strings.Cut(written, " || ")
	if hasBars && d.sign == "" && assignment().MatchString(first) {
		if s, ok := d.match(first); ok {
			return s, true
		}
	}
	return d.match(written)
}
