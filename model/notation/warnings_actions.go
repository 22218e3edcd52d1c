package notation

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// An actionChecker goes through the actions of one program for a reviewer.
type actionChecker struct {
	*reviewer
	source  *Source
	adviser adviser
	warned  map[service.Name]bool // the names with no value that have had their warning
}

// checkAll returns the warnings with one added for each suspect action. It replaces any earlier ones about that action.
func (c *actionChecker) checkAll(warnings []Diagnostic) []Diagnostic {
	s := c.source
	passed := map[model.Instruction]bool{}
	lastChecked := -1 // an offset; the copies that a power or a projection makes lie no further
	for i := 0; i < s.Program.Len() && len(warnings) < maxWarnings && len(passed) < manyActions; i++ {
		u := s.Program.At(i)
		start, end := s.Span(i)
		if !u.IsAction() || start <= lastChecked {
			continue
		}
		// What follows an action can make a slip of it, although it was none elsewhere.
		follower := afterBlanks(s.Text.Content[end:])
		if passed[u] && follower != '%' && follower != '}' {
			continue
		}

		lastChecked = start
		bad := c.check(i)
		if bad == nil {
			passed[u] = true
			continue
		}
		warnings = slices.DeleteFunc(warnings, liesBetween(start, end))
		warnings = append(warnings, s.Text.warning(bad.offset, bad.Cause, bad.Mend))
	}
	return warnings
}

// A statement is an action instruction as a person sees it in the text.
type statement struct {
	model.Instruction
	index    int
	offset   int
	sign     string         // "-" if it has that one, and otherwise "+"
	unsigned string         // its text without the sign
	usage    *service.Usage // or nil, if no service knows it
}

func (c *actionChecker) statement(i int) statement {
	u := c.source.Program.At(i)
	offset, _ := c.source.Span(i)
	_, written := c.adviser.statementAt(offset)
	sign := "+"
	if strings.HasPrefix(written, "-") {
		sign = "-"
	}
	return statement{
		Instruction: u,
		index:       i,
		offset:      offset,
		sign:        sign,
		unsigned:    strings.TrimLeft(written, "+- "),
		usage:       c.usages[u.Action()],
	}
}

// check returns the problem with the action at an index, or nil.
func (c *actionChecker) check(i int) *problem {
	st := c.statement(i)
	if bad := c.checkForSlip(st); bad != nil {
		return bad
	}
	if c.adviser.occasion == always { // its actions are its author's own, and no service has a say in them
		return nil
	}
	if st.usage == nil {
		return c.checkForBareName(st)
	}
	if bad := c.checkSign(st); bad != nil {
		return bad
	}
	return c.checkValues(st)
}

// checkForSlip returns the slip that an action is, or nil. It looks up actions that no service knows, and two that a
// service misreads: in x = n-m it sees one name with a hyphen, and in x = n % 2 a comment.
func (c *actionChecker) checkForSlip(st statement) *problem {
	served := st.usage != nil
	hasPercent := strings.Contains(st.unsigned, "%")
	mayBeDifference := served && strings.Contains(st.unsigned, "-") && c.lacksValue(st.usage)
	if served && !hasPercent && !mayBeDifference {
		return nil
	}

	advice, isSlip := c.adviser.adviceAt(st.offset)
	if !isSlip {
		return nil
	}
	// After a served action, any other slip is in the words of a true comment.
	if served && hasPercent && !strings.HasPrefix(advice.Cause, "`%`") {
		return nil
	}
	return &problem{Error: advice, offset: st.offset}
}

// checkForBareName returns a problem for a test such as +x, where x is a focus, and otherwise nil.
func (c *actionChecker) checkForBareName(st statement) *problem {
	name := st.Action().String()
	if !st.IsTest() || !c.given[focusOf(name)] || !hasOnlyPathParts(name) {
		return nil
	}
	cause := cite(name) + " alone tests nothing, so it asks for a reply"
	isNonZero := serviceTest{positive: st.sign == "-", action: name + " == 0"}
	if isDigit(c.adviser.valueStart(name)) {
		return problemAt(st.offset, cause, writeMend(isNonZero.String()))
	}
	mend := fmt.Sprintf("Write `%s %s == true`, or `%v` for a number, or `%[1]s %[2]s?` to test for an atom.",
		st.sign, name, isNonZero)
	return problemAt(st.offset, cause, mend)
}

// checkSign returns a problem for an assignment that is tested, or a test that has no sign, and otherwise nil.
func (c *actionChecker) checkSign(st statement) *problem {
	if st.usage.AlwaysTrue && st.IsTest() {
		mend := fmt.Sprintf("To compare, write `%s %s`.", st.sign, strings.Replace(st.unsigned, "=", "==", 1))
		if strings.HasSuffix(st.Action().String(), "=new") {
			mend = fmt.Sprintf("Write just `%s`, with no sign and no braces.", st.unsigned)
		}
		return problemAt(st.offset, "this assigns, and always replies true", mend)
	}
	if st.usage.OnlyTests && !st.IsTest() && !c.source.headsBlock(st.index) {
		mend := fmt.Sprintf("A test needs `+` or `-` before it, as in `%s`. To assign, write one `=`.",
			c.source.asTest(st.unsigned))
		return problemAt(st.offset, "this is a test, and nothing heeds its reply", mend)
	}
	return nil
}

// asTest writes an action as a test, with a block if the program's notation has those or would come to have them.
func (s *Source) asTest(action string) string {
	if s.Notation().Has(projection.If) || s.showsNoNotation() {
		return "+ " + action + " { … }"
	}
	return "+ " + action
}

// headsBlock reports whether the instruction at index i comes from the test of a conditional or a loop.
func (s *Source) headsBlock(i int) bool {
	if s.Higher == nil {
		return false
	}
	op := s.Higher.At(s.Origin(i)).Op
	return op == projection.If || op == projection.While
}
