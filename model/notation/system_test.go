package notation_test

import (
	"errors"
	"testing"

	"krdbg/model/notation"
	"krdbg/model/parallel"
)

// FuzzSystem holds each program of a system to the stretch of the text that it was read from.
func FuzzSystem(f *testing.F) {
	for _, seed := range []string{"a || b", "init:\n x = 0\nprogram p:\n +a {* b *}\nprogram q:\n #0", `s = "a || b" ∥ (a || b)`, "+a || b { c }", "a || || b", "program p:\nprogram p:"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := notation.Parse(notation.Text{Content: text}, notation.Options{})
		if err != nil {
			if refusal, ok := errors.AsType[*notation.Error](err); !ok || refusal.Diagnostics[0].Line < 1 {
				t.Fatalf("%q is refused without a place: %v", text, err)
			}
			return
		}
		if s.System == nil {
			return
		}
		names, end := map[string]bool{}, 0
		for _, m := range s.System.Members {
			first, last := m.Source.Span(0)
			if names[m.Name] || first < end {
				t.Fatalf("%q: %s is repeated, or overlaps the program before it", text, m.Name)
			}
			names[m.Name], end = true, last
		}
		if len(names) < 2 || len(names) > parallel.MaxPrograms {
			t.Fatalf("%q has %d programs", text, len(names))
		}
	})
}
