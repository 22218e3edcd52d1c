package notation

import (
	"regexp"
	"strings"
	"sync"

	"krdbg/internal/lazy"
	"krdbg/model/service"
)

// This file turns the conditions of other languages into tests.

// A test is one that services answer, with what must be done before it.
type test struct {
	setUp    string // or ""
	positive bool
	action   string
}

func (t test) String() string {
	signed := "- " + t.action
	if t.positive {
		signed = "+ " + t.action
	}
	if t.setUp == "" {
		return signed
	}
	return t.setUp + "; " + signed
}

const testInSteps = "A test is one action with a sign, and `==` compares. Work anything else out before it, in a focus."

// test is the mender of a condition that stands where a test would.
func (d *draft) test() string {
	positive := d.sign != "-"
	headsLoop := strings.HasPrefix(strings.ReplaceAll(shorten(d.after, 8), " ", ""), "{*")
	t, isSimple := d.simple(d.written, positive)
	switch {
	case isSimple && t.setUp == "":
		return write(t.String())
	case isSimple && headsLoop:
		return "`decr` replies false if it would go below 0, so write `" + t.String() + "`. End the loop's body with `" + t.setUp + "` again."
	case isSimple:
		return "`decr` replies false if it would go below 0, so write `" + t.String() + "`."
	}
	code, ok := d.branches(d.written, positive, "…", "")
	if headsLoop {
		code, ok = d.repeats(d.written, positive)
	}
	if !ok {
		return testInSteps
	}
	if _, rest, _ := strings.Cut(d.after, "}"); !headsLoop && strings.HasPrefix(strings.TrimSpace(rest), "{") {
		code, _ = d.branches(d.written, positive, "THEN", "ELSE")
		return "Put one test inside another, and repeat a part where it stands twice: `" + code + "`."
	}
	return "Put one test inside another: `" + code + "`."
}

func (d *draft) loop() string {
	code, ok := d.repeats(d.groups[2], d.groups[1] == "while")
	if !ok {
		return "A loop is a test with a starred brace after it. " + testInSteps
	}
	if strings.Contains(code, "##") {
		return "Put one test inside another, and jump back: `" + code + "`."
	}
	return "A loop has starred braces: write `" + code + "`."
}

func (d *draft) conditional() string {
	if t, ok := d.simple(d.groups[2], true); ok {
		return "Write `" + t.String() + " { … }{ … }`, where `}{` stands for else and may be left out with its part."
	}
	code, ok := d.branches(d.groups[2], true, "…", "")
	if !ok {
		return "A conditional is a test with a brace after it. " + testInSteps
	}
	return "Put one test inside another: `" + code + "`."
}

func (d *draft) elseIf() string {
	code, ok := d.branches(d.groups[2], true, "…", "")
	if !ok {
		return "Put a test inside the else part, after `}{`. " + testInSteps
	}
	return "Put a test inside the else part: `}{ " + code + " }`."
}

// repeats writes a loop that goes on for as long as a condition is true, or false.
func (d *draft) repeats(condition string, positive bool) (string, bool) {
	if always := strings.ToLower(unbracketed(condition)); positive && (always == "true" || always == "1") {
		return "{* … *}", true
	}
	t, ok := d.simple(condition, positive)
	if !ok {
		label := d.freshLabel()
		code, ok := d.branches(condition, positive, "…; ##"+label, "")
		return label + "; " + code, ok
	}
	if t.setUp == "" {
		return t.String() + " {* … *}", true
	}
	return t.String() + " {* …; " + t.setUp + " *}", true
}

// branches writes a conditional that does one thing if a condition is true, or false, and otherwise another, which may be "".
func (d *draft) branches(condition string, positive bool, then, otherwise string) (string, bool) {
	const longest = 300
	if len(then)+len(otherwise) > longest {
		return "", false
	}
	condition = unbracketed(condition)
	left, right, isOr := cutAt(condition, orSign())
	isAnd := false
	if !isOr {
		left, right, isAnd = cutAt(condition, andSign())
	}
	if !isOr && !isAnd {
		return d.branchesOnOne(condition, positive, then, otherwise)
	}
	inner, ok := d.branches(right, positive, then, otherwise)
	if !ok {
		return "", false
	}
	// That a or b is false means that a is false and b is false, and the other way round.
	if isAnd == positive {
		return d.branches(left, positive, inner, otherwise)
	}
	return d.branches(left, positive, then, inner)
}

func (d *draft) branchesOnOne(condition string, positive bool, then, otherwise string) (string, bool) {
	if m := negation().FindStringSubmatch(condition); m != nil {
		return d.branches(m[1], !positive, then, otherwise)
	}
	t, ok := d.simple(condition, positive)
	if otherwise == "" {
		return t.String() + " { " + then + " }", ok
	}
	return t.String() + " { " + then + " }{ " + otherwise + " }", ok
}

var (
	orSign       = lazy.Regexp(`^(?:\|\||\s(?:or|OR)\s)`)
	andSign      = lazy.Regexp(`^(?:&&?|\s(?:and|AND)\s)`)
	negation     = lazy.Regexp(`^(?:not\s|!)\s*(.+)$`)
	singleQuoted = lazy.Regexp(`(^|[^\pL\pN_'])'([^'"]*)'`)
	comparison   = sync.OnceValue(func() *regexp.Regexp {
		return compileSlip(`(V) (!==?|<>|/=|≠|===?|:?=|<=|≤|>=|≥|<|>|\sis(?:\s+not)?\s) (V)`)
	})
)

// cutAt parts a condition at the first sign that stands outside its brackets and quotes.
func cutAt(condition string, sign *regexp.Regexp) (left, right string, found bool) {
	depth, quoted := 0, false
	for i, r := range condition {
		switch {
		case r == '"':
			quoted = !quoted
		case quoted:
		case r == '(':
			depth++
		case r == ')':
			depth--
		case depth == 0:
			if mark := sign.FindString(condition[i:]); mark != "" {
				return condition[:i], condition[i+len(mark):], true
			}
		}
	}
	return condition, "", false
}

// unbracketed takes off the blanks and the brackets that stand round a whole condition.
func unbracketed(condition string) string {
	condition = strings.TrimSpace(condition)
	if !strings.HasPrefix(condition, "(") {
		return condition
	}
	depth := 0
	for i, r := range condition {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 && i == len(condition)-1 {
			return unbracketed(condition[1:i])
		}
		if depth == 0 {
			break
		}
	}
	return condition
}

// simple returns the one test that succeeds where a condition is true, or false, if there is one.
func (d *draft) simple(condition string, positive bool) (test, bool) {
	condition = unbracketed(condition)
	_, _, isOr := cutAt(condition, orSign())
	_, _, isAnd := cutAt(condition, andSign())
	if isOr || isAnd {
		return test{}, false
	}
	if m := negation().FindStringSubmatch(condition); m != nil {
		return d.simple(m[1], !positive)
	}
	condition = singleQuoted().ReplaceAllString(condition, `$1"$2"`)
	condition = d.plainConstants(strings.ReplaceAll(condition, "->", "."))
	if m := comparison().FindStringSubmatch(condition); m != nil {
		return d.comparing(m[1], strings.Join(strings.Fields(m[2]), " "), m[3], positive)
	}
	if isPath(condition) && d.hasValue(condition) {
		return d.truthOf(condition, positive), true
	}
	action, ok := ParseAction(condition)
	usage, served := service.UsageOf(action.String())
	isOwn := isPath(strings.ReplaceAll(condition, "-", "")) && foreignConstants[condition] == ""
	return test{positive: positive, action: condition}, ok && (served && !usage.AlwaysTrue || isOwn)
}

// truthOf tests a focus as C and Python do.
func (d *draft) truthOf(path string, positive bool) test {
	switch first := d.assigned(path); {
	case isDigit(first):
		return test{positive: !positive, action: path + " == 0"}
	case first == 'n': // new or null
		return test{positive: positive, action: path + "?"}
	default:
		return test{positive: positive, action: path + " == true"}
	}
}

func (d *draft) comparing(left, sign, right string, positive bool) (test, bool) {
	switch sign {
	case "!=", "!==", "<>", "/=", "≠", "is not":
		return d.comparing(left, "==", right, !positive)
	case ">":
		return d.comparing(right, "<", left, positive)
	case "<=", "≤":
		return d.comparing(right, ">=", left, positive)
	case "<":
		if left == "0" {
			return d.comparing(right, "==", left, !positive)
		}
		return d.comparing(left, ">=", right, !positive)
	case ">=", "≥":
		helper := d.fresh("t")
		return test{helper + " = " + left, positive, "decr " + helper + " " + right}, !d.isString(left) && !d.isString(right)
	}
	isValue := func(side string) bool { return !isPath(side) || foreignConstants[side] != "" }
	if isValue(left) {
		left, right = right, left
	}
	return test{positive: positive, action: left + " == " + right}, !isValue(left) && right != "new"
}
