package load_test

import (
	"errors"
	"testing"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
)

func TestAnInputThatIsThrownAwayIsRefused(t *testing.T) {
	for _, c := range []struct {
		input, init string
		line        int // or 0 if the input is kept
	}{
		{"n=1", "m = 0;\nn = 0", 3},
		{"n=1", "+m == 0 {\nn = 0 }", 3},
		{"n=1", "read n", 2},
		{"smnnr:n=1", "smnnr:n.set:0", 2},
		{"aux:1=1", "aux:1.set:0", 2},
		{"aux:1=1", "aux:1.1/0", 2},
		{"n=1", "m = n; n = 0", 0},
		{"n=1", "incr n", 0},
		{"n=1", "n = n", 0},
		{"n=1", "+n == 0 { n = 1 }", 0},
		{"n=1", "!; n = 0", 0},
		{"smnnc=1", "smnnc.succ", 0},
		{"smnns=1", "smnns.push:2", 0},
		{"aux:1=1", "aux:1.com", 0},
		{"in:1=1", "+in:1.i/0 { m = 1 }", 0},
	} {
		text := notation.Text{Content: "init:\n" + c.init + "\nprogram p:\n a\nprogram q:\n b"}
		source, err := notation.Parse(text, notation.Options{})
		if err != nil {
			t.Fatal(err)
		}
		input, err := service.ParseSetting(c.input)
		if err != nil {
			t.Fatal(err)
		}
		_, err = load.Program{Source: source}.System().Trial([]service.Setting{input})
		line := 0
		if lost, ok := errors.AsType[*load.LostInputError](err); ok {
			line = lost.Place.Line
		}
		if line != c.line {
			t.Errorf("%s, under %q: want a refusal of line %d, and got %v", c.input, c.init, c.line, err)
		}
	}
}
