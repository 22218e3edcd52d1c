// Package modeltest has what the tests of the algebra share: random programs,
// and naive implementations of the paper to compare the real code with.
package modeltest

import (
	"flag"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/notation"
)

// rapidDefaults are the values of rapid's flags where the command line gives none.
var rapidDefaults = map[string]string{
	"rapid.seed":       "1",
	"rapid.checks":     "2000",
	"rapid.nofailfile": "true",
}

// Check runs a property on a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	for name, value := range rapidDefaults {
		f := flag.Lookup(name)
		if f.Value.String() != f.DefValue {
			continue
		}
		if err := f.Value.Set(value); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Source reads a program in K_r, as it is written.
func Source(t rapid.TB, text string) *notation.Source {
	t.Helper()
	s, err := notation.ParseProgram(notation.Text{Content: text}, notation.Kr)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// Program reads a program in K_r.
func Program(t rapid.TB, text string) model.Program {
	t.Helper()
	return Source(t, text).Program
}

// Must returns the program of an expression, and fails the test if it is none.
func Must(t rapid.TB, x model.Expression) model.Program {
	t.Helper()
	p, err := model.NewProgram(x)
	if err != nil {
		t.Fatal(err)
	}
	return p
}
