package notation

import (
	"regexp"
	"strings"
	"sync"

	"krdbg/model"
	"krdbg/model/service"
)

// A slip is a habit from another language, and how to write the same here.
type slip struct {
	// The pattern is for an instruction as it is written, without its sign. In it E is a focus or a
	// path, V that or a literal, and a blank any number of them.
	pattern string
	// These may hold the pattern's groups. In them ± is the test's own sign, and ∓ the other.
	cause, mend string
	when        occasion
}

// An occasion is the kind of program in which something is likelier a slip than an action of its author's own.
type occasion uint8

const (
	always    occasion = iota
	practical          // it is in a higher notation, or has services in use
	computing          // that, and services answer some of it
)

const (
	noComparison = "no service compares with `$2`"
	noArithmetic = "no service works out a sum or a difference in one go"
	noKeyword    = "there is no `$1` here"
)

// slips are tried in order.
var slips = []slip{
	{`(while|until)\b \(? (.*?) \)? (?:do|:)?`, noKeyword, "A loop is a test with a starred brace: `+ $2 {* … *}` goes on while that is true, and `- $2 {* … *}` until it is.", practical},
	{`(else if|elif|elsif)\b \(? (.*?) \)? (?:then|:)?`, noKeyword, "Put a test inside the else part: `}{ + $2 { … } }`.", practical},
	{`(if)\b \(? (.*?) \)? (?:then\b.*|:)?`, noKeyword, "Write `+ $2 { … }{ … }`, where `}{` stands for else and may be left out with its part.", practical},
	{`(else)\b.*`, noKeyword, "Write `}{` for it, as in `+ x == 1 { … }{ … }`.", practical},
	{`(for|foreach)(?:\s+\S+\s+(?:in|:=|=)| \().*`, noKeyword, "Count down: `n = 3; + decr n {* … *}` goes round three times.", practical},
	{`(do|repeat|begin) :?`, noKeyword, "A loop is `+ x == 1 {* … *}` or `{* … *}`, and a conditional `+ x == 1 { … }`.", computing},
	{`(break|continue|goto)\b.*`, noKeyword, "Put a label such as `L1` where the program should go on, and jump there with `##L1`.", computing},
	{`(return|exit)\b.*`, noKeyword, "`!` terminates, and `!t` and `!f` do so with a value. Leave any other result in a focus.", computing},
	{`(?:System\.out\.print(?:ln|f)?|console\.log|Console\.Write(?:Line)?|print(?:ln|f)?|puts|write(?:ln)?) \((.*)\)`,
		"no service prints like this", "`Console.println(some text)` prints its text as it stands. For a number, `str x s; write s` adds it to OUTPUT.", computing},

	{`[^"(]*\|\|.*`, "`||` joins no tests and parts no programs here, so this is one action", barsMend, practical},
	{`(.*(?:[=<>?/]|\.is).*?) (&&|\band\b|\bor\b|\bAND\b|\bOR\b|&) (.+)`, "`$2` does not join tests, so this is one action that no service knows",
		"Put one test inside another. And is `+ $1 { + $3 { … } }`; or is `+ $1 { … }{ + $3 { … } }`.", practical},
	{`(?:not\s+|! )\(? (E.*?) \)?`, "there is no `not` here", "Give the test the other sign: `∓ $1`.", practical},
	{`(E) (!==?|<>|/=|≠|\bis not\b) (V)`, noComparison, "Write `∓ $1 == $3`.", practical},
	{`(E) (===|\bis\b) (V)`, noComparison, "Write `± $1 == $3`.", practical},
	{`(E) (>) 0`, noComparison, "Write `∓ $1 == 0`.", practical},
	{`(V) (<=|≤) (V)`, noComparison, "`decr` replies false if it would go below 0, so write `t = $3; ± decr t $1`.", practical},
	{`(V) (>=|≥) (V)`, noComparison, "`decr` replies false if it would go below 0, so write `t = $1; ± decr t $3`.", practical},
	{`(V) (<) (V)`, noComparison, "`decr` replies false if it would go below 0, so write `t = $1; ∓ decr t $3`.", practical},
	{`(V) (>) (V)`, noComparison, "`decr` replies false if it would go below 0, so write `t = $3; ∓ decr t $1`.", practical},
	{`\( (E (?:[=!<>]=?) V) \)`, "a test stands in no brackets", "Write `± $1`.", practical},

	{`(E) (:=|<-|←) (.+)`, "`$2` assigns nothing", "Write `$1 = $3`.", always},
	{`(?:int|long|bool|boolean|string|String|char|var|let|const|auto)\s+(E) :?= (.+)`, "a focus is not declared", "Write just `$1 = $2`.", practical},
	{`(?:int|long|bool|boolean|string|String|char|var|let)\s+(E)(?: : \w+)?`, "a focus is not declared", "Give it a value, as in `$1 = 0`.", practical},
	{`(E) \+= (".*")`, "`+=` changes nothing", "Write `append $1 $2`.", practical},
	{`(E) \+= (V)`, "`+=` changes nothing", "Write `incr $1 $2`.", practical},
	{`(E) -= (V)`, "`-=` changes nothing", "Write `decr $1 $2`.", practical},
	{`(E) \+\+|\+\+? (E)`, "there is no `++` here", "Write `incr $1$2`.", practical},
	{`(E) --|--? (E)`, "there is no `--` here", "Write `decr $1$2`.", practical},
	{`(?i:inc|incr|increment|succ)(?:\s+(E)| \( (E) \))(?:,? (V))?`, "no service knows this way to count up", "Write `incr $1$2 $3`.", practical},
	{`(?i:dec|decr|decrement|pred)(?:\s+(E)| \( (E) \))(?:,? (V))?`, "no service knows this way to count down", "Write `decr $1$2 $3`.", practical},
	{`(E) = (V) \+ (".*")`, "no service joins strings in one go", "Write `$1 = $2; append $1 $3`.", practical},
	{`(E) = (V) \+ (V)`, noArithmetic, "Write `$1 = $2; incr $1 $3`.", practical},
	{`(E) = (V) - (V)`, noArithmetic, "Write `$1 = $2; decr $1 $3`.", practical},
	{`(E) (?:= V \*|\*=) (V)`, "no service multiplies", "Add in a loop: `r = 0; t = $2; + decr t {* incr r … *}`.", practical},
	{`(E) (?:= V /|/=) (V)`, "no service divides", "Subtract in a loop: `q = 0; + decr t $2 {* incr q *}` leaves the quotient of t in q, and the rest in t.", practical},
	{`(E) = (E) % (\d+|\pL)`, "`%` starts a comment, so this is just `$1 = $2`", "For a remainder, write `$1 = $2; + decr $1 $3 {* *}`.", practical},
	{`(E) = (?:-\d+|\d+\.\d+)`, "numbers are natural here: none is negative or has a fraction", "Keep a sign in a focus of its own, or count in smaller units.", practical},
	{`(.*?)'([^']*)'`, "single quotes make no string", "Write `$1\"$2\"`.", practical},
	{`(E) = (?:new\s+\w+.*|new \(.*|malloc\b.*)`, "`new` takes nothing", "Write `$1 = new`, and add each field as in `$1.+next`.", practical},
	{`(.*E) -> (.+)`, "`->` follows no field", "Write `$1.$2`.", computing},
	{`.*E \[.*\].*`, "there are no arrays", "Use a list of atoms, as the sample list does, or a stack: `smnns.push(1)`.", computing},
}

var slipPatterns = sync.OnceValue(func() []*regexp.Regexp {
	const path = `[\pL_][\pL\pN\pM_]*(?:\.[\pL_][\pL\pN\pM_]*)*`
	parts := regexp.MustCompile(`\bE\b|\bV\b| `)
	patterns := make([]*regexp.Regexp, len(slips))
	for i, s := range slips {
		// A blank between two words of a pattern's own is one at least.
		pattern := strings.NewReplacer("else if", `else\s+if`, "is not", `is\s+not`).Replace(s.pattern)
		patterns[i] = regexp.MustCompile(`^(?:` + parts.ReplaceAllStringFunc(pattern, func(part string) string {
			return map[string]string{"E": `(?:` + path + `)`, "V": `(?:` + path + `|\d+|"[^"]*")`, " ": `\s*`}[part]
		}) + `)$`)
	}
	return patterns
})

// advice returns the cause and the mend of the slip that an instruction is, if it is one on this occasion.
func advice(written string, on occasion) (cause, mend string, ok bool) {
	const longest = 200
	if len(written) > longest {
		return "", "", false
	}
	signs := strings.NewReplacer("±", "+", "∓", "-")
	if strings.HasPrefix(written, "-") {
		signs = strings.NewReplacer("±", "-", "∓", "+")
	}
	if strings.HasPrefix(written, "-") || strings.HasPrefix(written, "+") {
		written = strings.TrimSpace(written[1:])
	}
	for i, pattern := range slipPatterns() {
		if at := pattern.FindStringSubmatchIndex(written); at != nil && slips[i].when <= on {
			fill := func(template string) string {
				return string(pattern.ExpandString(nil, signs.Replace(template), written, at))
			}
			return fill(slips[i].cause), tidied(fill(slips[i].mend)), true
		}
	}
	return "", "", false
}

var (
	selfAssignment = regexp.MustCompile("`(\\S+) = (\\S+); ")
	byOne          = regexp.MustCompile("((?:`|= \\S+; )(?:in|de)cr \\S+) 1?`")
)

// tidied drops from a mend what does nothing: x = x, and the 1 of incr x 1.
func tidied(mend string) string {
	if m := selfAssignment.FindStringSubmatch(mend); m != nil && m[1] == m[2] {
		mend = strings.Replace(mend, m[0], "`", 1)
	}
	return byOne.ReplaceAllString(mend, "$1`")
}

// statementAt returns the instruction that a person would see round an offset, whether or not it can be read.
func (t Text) statementAt(offset int) (start int, written string) {
	const reach = 400
	before, after := t.Content[max(offset-reach, 0):offset], t.Content[offset:min(offset+reach, len(t.Content))]
	start = offset - len(before) + strings.LastIndexAny(before, ";{}\n") + 1
	if end := strings.IndexAny(after, ";{}\n"); end >= 0 {
		after = after[:end]
	}
	before = t.Content[start:offset]
	// In a system, an instruction may also start after a heading or bars, and end at bars.
	if at := programHeading().FindStringIndex(before); at != nil {
		start, before = start+at[1], before[at[1]:]
	}
	if code := strings.TrimLeft(before+after, " \t*"); !strings.HasPrefix(code, "+") && !strings.HasPrefix(code, "-") {
		for _, bars := range []string{" || ", " ∥ "} {
			if at := strings.LastIndex(before, bars); at >= 0 {
				start, before = start+at+len(bars), before[at+len(bars):]
			}
			after, _, _ = strings.Cut(after, bars)
		}
	}
	written, _, _ = strings.Cut(before+after, "//")
	trimmed := strings.TrimLeft(written, " \t*")
	return start + len(written) - len(trimmed), strings.TrimRight(trimmed, " \t*")
}

// advise puts advice in the place of what the reader said of an instruction, where that is a known slip.
func (t Text) advise(messages []Diagnostic, on occasion) []Diagnostic {
	var advised []Diagnostic
	last := -1
	for _, d := range messages {
		start, written := t.statementAt(d.Offset)
		// What is wrong with an instruction that can be read lies elsewhere, as with a brace that it leaves open.
		a, readable := ParseAction(strings.TrimLeft(written, "+-"))
		served, _ := service.Check(a.String())
		elsewhere := served || readable && !d.Warning && !strings.HasPrefix(t.Content[d.Offset:], "{") && !strings.HasPrefix(written, "++") && !strings.HasPrefix(written, "--")
		if cause, mend, ok := advice(written, on); ok && start == last {
			continue
		} else if ok && !elsewhere {
			warning := d.Warning
			d, last = t.diagnose(start, cause, mend), start
			d.Warning = warning
		}
		advised = append(advised, d)
	}
	return advised
}

// ParseOwnAction reads one action that a user types by itself, and gives the mend if that is a slip. Its error is a [*service.Error].
func ParseOwnAction(text string) (model.Action, error) {
	a, ok := ParseAction(text)
	served, _ := service.Check(a.String())
	if cause, mend, isSlip := advice(text, computing); isSlip && !served {
		return a, &service.Error{Cause: cause, Mend: mend}
	} else if !ok {
		return a, &service.Error{Cause: "this is not one action", Mend: "Write one with no sign, such as n = 0."}
	}
	return a, nil
}
