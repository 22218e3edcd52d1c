package load_test

import (
	"errors"
	"testing"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

func TestTrouble(t *testing.T) {
	for text, want := range map[string]string{
		"a;!":      "",
		"a":        "",
		"a;#0":     "it ends in deadlock at #0",
		"+a;!":     "no service answers +a",
		`a;\\#1`:   "it repeats for ever",
		"a;a;a;a;": "it has not ended after 3 steps",
	} {
		source, err := notation.Parse(notation.Text{Name: "init", Content: text}, notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		system, err := parallel.Bind(nil, source.Program)
		if err != nil {
			t.Fatal(err)
		}
		runner := parallel.NewRunner(system, parallel.Cyclic, step.Replies{})
		outcome, err := runner.Run(3, nil, nil)
		if err != nil {
			t.Fatal(err)
		}

		got := ""
		if refusal, ok := errors.AsType[*load.InitError](load.Trouble(source, runner, outcome.Stop)); ok {
			got = refusal.Cause
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
