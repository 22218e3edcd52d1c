package grade_test

import (
	"testing"

	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/use"
)

func TestOneProgramDiffersFromItselfAfterAnotherInit(t *testing.T) {
	parse := func(text string) *notation.Source {
		source, err := notation.Parse(notation.Text{Content: text}, notation.Options{Use: notation.UseAlways})
		if err != nil {
			t.Fatal(err)
		}
		return source
	}
	after := func(init string) grade.Subject {
		setup := load.Setup{Inits: []*notation.Source{parse(init)}}
		return grade.Subject{System: load.Program{Source: parse("+x == 1; a; !"), Setup: setup}.System()}
	}
	for init, wantAlike := range map[string]bool{"x = 1": true, "x = 0; incr x": true, "x = 2": false} {
		c, err := grade.Compare(after("x = 1"), after(init), use.Limits{})
		if err != nil {
			t.Fatal(err)
		}
		if alike := c.Verdict.Behaviour == nil; alike != wantAlike {
			t.Errorf("after %s: alike is %t", init, alike)
		}
	}
}
