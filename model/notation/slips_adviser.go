package notation

import (
	"strconv"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model"
	"krdbg/model/service"
)

// An adviser finds the slips in one program of a text. Each mend that it gives can be typed as it stands.
type adviser struct {
	Text
	start, end int // of the program
	on         occasion
	inSystem   bool
	member     int                   // the program's number, which keeps its helpers apart from those of the others
	given      map[service.Name]bool // or nil, if the text could not be read
}

// statementAt returns the instruction that a person would see round an offset, whether or not it can be read.
func (a adviser) statementAt(offset int) (start int, written string) {
	const reach, separators = 400, ";{}\n"
	from := min(max(offset-reach, a.start), offset)
	start = from + strings.LastIndexAny(a.Content[from:offset], separators) + 1
	end := max(min(offset+reach, a.end), offset)
	if at := strings.IndexAny(a.Content[offset:end], separators); at >= 0 {
		end = offset + at
	}
	written, _, _ = strings.Cut(a.Content[start:end], "//")
	trimmed := strings.TrimLeft(written, " \t*")
	return start + len(written) - len(trimmed), strings.TrimRight(trimmed, " \t*")
}

// adviceAt returns the cause and the mend of the slip that the instruction round an offset is, if it is one.
func (a adviser) adviceAt(offset int) (cause, mend string, ok bool) {
	const longest = 200
	start, written := a.statementAt(offset)
	if len(written) > longest {
		return "", "", false
	}
	d := &draft{adviser: a, slips: compiledSlips()}
	d.before = strings.TrimSpace(a.Content[min(a.start, start):start])
	d.after = strings.TrimSpace(a.Content[start+len(written):])
	if !isIncrement(written) && (strings.HasPrefix(written, "+") || strings.HasPrefix(written, "-")) {
		d.sign = written[:1]
		written = strings.TrimSpace(written[1:])
	}
	// An assignment that cannot be read may hide the bars after it, which are then not at fault.
	first, _, hasBars := strings.Cut(written, " || ")
	if hasBars && d.sign == "" && assignment().MatchString(first) {
		if _, isSlip := d.match(first); isSlip {
			written = first
		}
	}
	s, ok := d.match(written)
	if !ok {
		return "", "", false
	}
	cause = d.fill(s.cause)
	mend = d.mend(s)
	if strings.Contains(mend, "; ") && d.followsBareTest() {
		mend += " The test before it skips only one instruction, so give that test a block in braces, and put all this inside."
	}
	return cause, mend, true
}

var assignment = lazy.Regexp(`^[\pL_][\pL\pN_.]* *[-+*/:]?=[^=]`)

// advise puts advice in the place of what the reader said of an instruction, where that is a known slip.
func (a adviser) advise(messages []Diagnostic) []Diagnostic {
	var advised []Diagnostic
	last := -1
	for _, d := range messages {
		start, written := a.statementAt(d.Offset)
		cause, mend, isSlip := a.adviceAt(d.Offset)
		if isSlip && start == last {
			continue
		}
		if isSlip && !a.liesElsewhere(d, written) {
			warning := d.Warning
			d = a.diagnose(start, cause, mend)
			d.Warning = warning
			last = start
		}
		advised = append(advised, d)
	}
	return advised
}

// liesElsewhere reports whether a message is not about the instruction that it points at, as with a brace that it leaves open.
func (a adviser) liesElsewhere(d Diagnostic, written string) bool {
	action, readable := ParseAction(strings.TrimLeft(written, "+-"))
	if isServed(action.String()) {
		return true
	}
	return readable && !d.Warning && !isIncrement(written) && !strings.HasPrefix(a.Content[d.Offset:], "{")
}

// isIncrement reports whether an instruction starts with ++ or --, which is then no sign of a test.
func isIncrement(written string) bool {
	return strings.HasPrefix(written, "++") || strings.HasPrefix(written, "--")
}

func isServed(action string) bool {
	served, _ := service.Check(action)
	return served
}

// afterWord returns what follows each place where a word stands whole in the text.
func (a adviser) afterWord(word string) (rests []string) {
	const most = 1000
	for at := 0; len(rests) < most; {
		n := strings.Index(a.Content[at:], word)
		if n < 0 {
			break
		}
		before := a.Content[:at+n]
		at += n + len(word)
		rest := scanner{Text: a.Text, pos: at}
		if len(strings.TrimRightFunc(before, isWordPart)) == len(before) && !isWordPart(rest.peek()) {
			rests = append(rests, rest.rest())
		}
	}
	return rests
}

// assigned returns the first character of the first value that the text gives a name, or endOfText.
func (a adviser) assigned(name string) rune {
	for _, rest := range a.afterWord(name) {
		value, ok := strings.CutPrefix(strings.TrimLeft(rest, " \t:"), "=")
		if ok && !strings.HasPrefix(value, "=") {
			return afterBlanks(value)
		}
	}
	return endOfText
}

// hasValue reports whether something gives one to the focus that a path starts from.
func (a adviser) hasValue(path string) bool {
	focus, _, _ := strings.Cut(path, ".")
	return a.given[service.Name{Text: focus}] || a.assigned(focus) != endOfText
}

// fresh returns a name that the text lacks. In a system, each program gets another.
func (a adviser) fresh(stem string) string {
	if a.inSystem {
		stem += strconv.Itoa(a.member)
	}
	name := stem
	for n := 2; len(a.afterWord(name)) > 0 || a.given[service.Name{Text: name}]; n++ {
		name = stem + "_" + strconv.Itoa(n)
	}
	return name
}

// freshLabel returns one that the text lacks.
func (a adviser) freshLabel() string {
	for n := 1; ; n++ {
		if label := "L" + strconv.Itoa(n); len(a.afterWord(label)) == 0 {
			return label
		}
	}
}

// ParseOwnAction reads one action that a user types by itself, and gives the mend if that is a slip. Its error is a [*service.Error].
func ParseOwnAction(text string) (model.Action, error) {
	action, ok := ParseAction(text)
	a := adviser{Text: Text{Content: text}, end: len(text), on: computing}
	if cause, mend, isSlip := a.adviceAt(0); isSlip && !isServed(action.String()) {
		if strings.Contains(mend, "; ") {
			mend += " Here, give one action at a time."
		}
		return action, &service.Error{Cause: cause, Mend: mend}
	}
	if !ok {
		return action, &service.Error{Cause: "this is not one action", Mend: "Write one with no sign, such as n = 0."}
	}
	return action, nil
}
