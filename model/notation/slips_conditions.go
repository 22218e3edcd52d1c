package notation

import (
	"regexp"
	"strings"
	"sync"

	"krdbg/internal/lazy"
	"krdbg/internal/words"
	"krdbg/model/service"
)

// This file turns the conditions of other languages into tests.
// Throughout, the test should succeed when the condition is true if positive is set, and otherwise when it is false.

// A serviceTest is a test that services answer, with what must be done before it.
type serviceTest struct {
	setUp    string // the instruction to do first, or ""
	positive bool
	action   string
}

func (t serviceTest) String() string {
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
	if t, ok := d.singleTest(d.written, positive); ok {
		return d.testMend(t)
	}

	code, ok := d.asConditional(d.written, positive, "…", "")
	if d.headsLoop() {
		code, ok = d.asLoop(d.written, positive)
	}
	if !ok {
		return testInSteps
	}
	if !d.headsLoop() && d.hasElse() {
		code, _ = d.asConditional(d.written, positive, "THEN", "ELSE")
		return "Put one test inside another, and repeat a part where it stands twice: `" + code + "`."
	}
	return "Put one test inside another: `" + code + "`."
}

// testMend returns the mend that says to write t.
func (d *draft) testMend(t serviceTest) string {
	if t.setUp == "" {
		return writeMend(t.String())
	}
	mend := "`decr` replies false if it would go below 0, so write `" + t.String() + "`."
	if d.headsLoop() {
		mend += " End the loop's body with `" + t.setUp + "` again."
	}
	return mend
}

// headsLoop reports whether a {* follows the instruction.
func (d *draft) headsLoop() bool {
	const reach = 8
	next := words.Shorten(d.after, reach)
	return strings.HasPrefix(strings.ReplaceAll(next, " ", ""), "{*")
}

// hasElse reports whether the first } after the instruction is that of a }{.
func (d *draft) hasElse() bool {
	_, rest, _ := strings.Cut(d.after, "}")
	return strings.HasPrefix(strings.TrimSpace(rest), "{")
}

// loop is the mender of while and until.
func (d *draft) loop() string {
	code, ok := d.asLoop(d.argument(), d.keyword() == "while")
	if !ok {
		return "A loop is a test with a starred brace after it. " + testInSteps
	}
	if strings.Contains(code, "##") {
		return "Put one test inside another, and jump back: `" + code + "`."
	}
	return "A loop has starred braces: write `" + code + "`."
}

// conditional is the mender of if.
func (d *draft) conditional() string {
	if t, ok := d.singleTest(d.argument(), true); ok {
		return "Write `" + t.String() + " { … }{ … }`, where `}{` stands for else and may be left out with its part."
	}
	code, ok := d.asConditional(d.argument(), true, "…", "")
	if !ok {
		return "A conditional is a test with a brace after it. " + testInSteps
	}
	return "Put one test inside another: `" + code + "`."
}

func (d *draft) elseIf() string {
	code, ok := d.asConditional(d.argument(), true, "…", "")
	if !ok {
		return "Put a test inside the else part, after `}{`. " + testInSteps
	}
	return "Put a test inside the else part: `}{ " + code + " }`."
}

// asLoop returns the code of a loop that goes on while the condition equals positive. It reports false if the condition
// cannot be written as tests.
func (d *draft) asLoop(condition string, positive bool) (string, bool) {
	constant := strings.ToLower(unbracketed(condition))
	if positive && (constant == "true" || constant == "1") {
		return "{* … *}", true
	}

	t, ok := d.singleTest(condition, positive)
	if !ok { // a loop's head holds just one test, so it takes a conditional and a goto
		label := d.freshLabel()
		code, ok := d.asConditional(condition, positive, "…; ##"+label, "")
		return label + "; " + code, ok
	}
	if t.setUp == "" {
		return t.String() + " {* … *}", true
	}
	return t.String() + " {* …; " + t.setUp + " *}", true
}

// asConditional returns the code of a conditional. Its branch for when the condition equals positive is the code in
// then; its else branch is the code in otherwise, which may be "". It reports false if the condition cannot be written
// as tests, or the code would be too long.
func (d *draft) asConditional(condition string, positive bool, then, otherwise string) (string, bool) {
	const longest = 300 // each connective may double the code
	if len(then)+len(otherwise) > longest {
		return "", false
	}
	condition = unbracketed(condition)
	left, right, joiner := splitCondition(condition)
	if joiner == noConnective {
		return d.asConditionalOnOne(condition, positive, then, otherwise)
	}

	inner, ok := d.asConditional(right, positive, then, otherwise)
	if !ok {
		return "", false
	}
	// Both sides must succeed for an "and" that should be true, and for an "or" that should be false.
	// Then the right side is tested where the left succeeds. Otherwise it is tested where the left fails.
	needsBoth := (joiner == andConnective) == positive
	if needsBoth {
		return d.asConditional(left, positive, inner, otherwise)
	}
	return d.asConditional(left, positive, then, inner)
}

// asConditionalOnOne is asConditional for a condition that has no connective outside its brackets.
func (d *draft) asConditionalOnOne(condition string, positive bool, then, otherwise string) (string, bool) {
	if match := negation().FindStringSubmatch(condition); match != nil {
		return d.asConditional(match[1], !positive, then, otherwise)
	}
	t, ok := d.singleTest(condition, positive)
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

// A connective is what joins two conditions.
type connective uint8

const (
	noConnective connective = iota
	orConnective
	andConnective
)

// splitCondition splits a condition at its first "or", or else at its first "and", which binds more tightly.
func splitCondition(condition string) (left, right string, joiner connective) {
	if left, right, ok := cutOutside(condition, orSign()); ok {
		return left, right, orConnective
	}
	if left, right, ok := cutOutside(condition, andSign()); ok {
		return left, right, andConnective
	}
	return condition, "", noConnective
}

// cutOutside is like [strings.Cut], at the first match of sign outside the condition's brackets and quotes.
func cutOutside(condition string, sign *regexp.Regexp) (left, right string, found bool) {
	depth := 0
	quoted := false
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
	for strings.HasPrefix(condition, "(") && closingBracket(condition) == len(condition)-1 {
		condition = strings.TrimSpace(condition[1 : len(condition)-1])
	}
	return condition
}

// closingBracket returns the offset of the partner of the ( with which a text starts, or -1.
func closingBracket(text string) int {
	depth := 0
	for i, r := range text {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return -1
}

// singleTest returns a test that succeeds when the condition equals positive. It reports false if no single test does.
func (d *draft) singleTest(condition string, positive bool) (serviceTest, bool) {
	condition = unbracketed(condition)
	if _, _, joiner := splitCondition(condition); joiner != noConnective {
		return serviceTest{}, false
	}
	if match := negation().FindStringSubmatch(condition); match != nil {
		return d.singleTest(match[1], !positive)
	}

	condition = singleQuoted().ReplaceAllString(condition, `$1"$2"`)
	condition = strings.ReplaceAll(condition, "->", ".")
	condition = d.plainConstants(condition)
	if match := comparison().FindStringSubmatch(condition); match != nil {
		return d.comparisonTest(match[1], singleSpaced(match[2]), match[3], positive)
	}
	if isPath(condition) && d.hasValue(condition) {
		return d.truthTest(condition, positive), true
	}
	return serviceTest{positive: positive, action: condition}, isTestable(condition)
}

// isTestable reports whether a condition can be tested as it stands: it is a service's test, or an action that the
// author made up.
func isTestable(condition string) bool {
	action, ok := ParseAction(condition)
	if !ok {
		return false
	}
	usage, served := service.UsageOf(action.String())
	isOwn := isPath(strings.ReplaceAll(condition, "-", "")) && !isConstant(condition)
	return served && !usage.AlwaysTrue || isOwn
}

func isConstant(word string) bool { return foreignConstants[word] != "" }

// truthTest returns the test for a path used as a condition, as in C and Python.
func (d *draft) truthTest(path string, positive bool) serviceTest {
	switch first := d.valueStart(path); {
	case isDigit(first):
		return serviceTest{positive: !positive, action: path + " == 0"}
	case first == 'n': // new or null
		return serviceTest{positive: positive, action: path + "?"}
	}
	return serviceTest{positive: positive, action: path + " == true"}
}

// comparisonTest returns the test for a comparison, built from the two that services have: == and, by way of decr, >=.
// It reports false if there is none.
func (d *draft) comparisonTest(left, sign, right string, positive bool) (serviceTest, bool) {
	switch sign {
	case "!=", "!==", "<>", "/=", "≠", "is not":
		return equality(left, right, !positive)
	case ">":
		return d.comparisonTest(right, "<", left, positive)
	case "<":
		if left == "0" { // numbers are natural
			return equality(right, left, !positive)
		}
		return d.atLeast(left, right, !positive)
	case "<=", "≤":
		return d.atLeast(right, left, positive)
	case ">=", "≥":
		return d.atLeast(left, right, positive)
	}
	return equality(left, right, positive)
}

// atLeast returns the test for left >= right, which subtracts right from a copy of left. It reports false if either is
// a string.
func (d *draft) atLeast(left, right string, positive bool) (serviceTest, bool) {
	helper := d.freshName("t")
	t := serviceTest{setUp: helper + " = " + left, positive: positive, action: "decr " + helper + " " + right}
	return t, !d.isString(left) && !d.isString(right)
}

// equality returns the test for left == right. A service needs a path on the left, so it reports false for two
// literals, and also for new.
func equality(left, right string, positive bool) (serviceTest, bool) {
	if isLiteral(left) {
		left, right = right, left
	}
	t := serviceTest{positive: positive, action: left + " == " + right}
	return t, !isLiteral(left) && right != "new"
}

func isLiteral(value string) bool { return !isPath(value) || isConstant(value) }
