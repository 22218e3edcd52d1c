package grade_test

import (
	"fmt"
	"strings"
	"testing"

	"krdbg/model/grade"
	"krdbg/model/notation"
)

func TestWhatIsNotComparedIsNamed(t *testing.T) {
	for _, c := range []struct{ model, warning string }{
		{"// krdbg: --result x\nx = 1; rest || x = 1", "not compared: `rest`"},
		{"// krdbg: --result x\nx = 1; write x || x = 1", "not compared: `write x`"},
		{"// krdbg: --result x\nx = 1; out:1.set:1 || x = 1", "not compared: `out:1.set:1`"},
		{"// krdbg: --result x\n{* x = 1; Console.println(a) *} || x = 1", "not compared: `Console.println(a)`"},
		{
			"// krdbg: --result x --state x=0\n+x == 0 {* Console.println(a) *} || x = 1",
			"the output is not compared, since a run can print without bound",
		},
		{"// krdbg: --for n=0..1 --result n\nincr n; beep", "not compared: `beep`"},
		{"// krdbg: --for n=0..1 --result n\nincr n; write n", "not compared: `write n`"},
		{"// krdbg: --for n=0..1\nincr n; write n; Console.println(a)", ""},
		{"// krdbg: --result out:1\nout:1.set:1; Console.println(a) || Console.println(b)", ""},
		{"// krdbg: --progress eat\n{* +idle {* *}; eat *} || {* +idle {* *}; eat *}", ""},
		{"+a; b; !", ""},
	} {
		got := strings.Join(exercise(t, c.model).Warnings, "\n")
		if !strings.Contains(got, c.warning) || c.warning == "" && got != "" {
			t.Errorf("%s\nwant a warning with %q, and got %q", c.model, c.warning, got)
		}
	}
}

func TestAModelWarnsOfFlagsThatAreOnlyAComment(t *testing.T) {
	for comment, wantsWarning := range map[string]bool{
		"// krdgb: --max-length 3":  true,
		"// Krdbg: --max-length 3":  true,
		"// krdbg --max-length 3":   true,
		"// krdbg: max-length 3":    true,
		"// --max-length 3":         true,
		"// krdbg: --max-length 3":  false,
		"// try it with --replies":  false,
		"// krdbg shows the thread": false,
		"// ------":                 false,
	} {
		got := strings.Join(exercise(t, "a;b;!\n"+comment).Warnings, "\n")
		if strings.Contains(got, "line 2 of the model is only a comment") != wantsWarning {
			t.Errorf("%s gives the warnings %q", comment, got)
		}
	}
}

func TestOutputInManyOrdersIsStillCompared(t *testing.T) {
	const format = "Console.println(a%d); Console.println(b%[1]d); " +
		"Console.println(c%[1]d); Console.println(d%[1]d); incr x"
	var programs []string
	for p := range 3 {
		programs = append(programs, fmt.Sprintf(format, p))
	}
	e := exercise(t, "// krdbg: --result x --state x=0\n"+strings.Join(programs, " || "))
	m := e.Mark(t.Context(), notation.Text{Content: "incr x || incr x || incr x"})
	if m.Verdict != grade.Wrong || len(e.Warnings) > 0 {
		t.Errorf("an answer that prints nothing gets %v, with the warnings %q", m, e.Warnings)
	}
}

func TestAFaultWithOneAnswerLeavesTheOthersMarked(t *testing.T) {
	read := func(i int) (notation.Text, error) {
		if i == 1 {
			panic("a fault")
		}
		return notation.Text{Content: "a;!"}, nil
	}
	marks := exercise(t, "a;!").MarkAll(t.Context(), 3, read, func() {})
	if marks[0].Verdict != grade.OK || marks[1].Verdict != grade.Undecided || marks[2].Verdict != grade.OK {
		t.Errorf("the marks are %v", marks)
	}
}
