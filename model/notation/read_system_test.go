package notation_test

import (
	"errors"
	"strings"
	"testing"

	"krdbg/model/notation"
	"krdbg/model/parallel"
)

// FuzzSystem holds each program of a system to the stretch of the text that it was read from.
func FuzzSystem(f *testing.F) {
	for _, seed := range []string{
		"a || b",
		"init:\n x = 0\nprogram p:\n +a {* b *}\nprogram q:\n #0",
		`s = "a || b" ∥ (a || b)`,
		"+a || b { c }",
		"a || || b",
		"program p:\nprogram p:",
	} {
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
		names := map[string]bool{}
		end := 0
		for _, m := range s.System.Members {
			first, last := m.Source.Span(0)
			if names[m.Name] || first < end {
				t.Fatalf("%q: %s is repeated, or overlaps the program before it", text, m.Name)
			}
			names[m.Name] = true
			end = last
		}
		if len(names) < 2 || len(names) > parallel.MaxPrograms {
			t.Fatalf("%q has %d programs", text, len(names))
		}
	})
}

func TestWhereAProgramEnds(t *testing.T) {
	for text, want := range map[string]int{
		"L1; a; ##L1 || b":                 2,
		"a || L1; b; ##L1 || c":            3,
		"Console.println(50% done) || b":   2,
		"Console.println(it's # 1) || b":   2,
		`s = "a || b" || s = 'c || d'`:     2,
		"while-open || b":                  2,
		"if || else || b":                  3,
		"a;!;x' || y'":                     2,
		"/a; #; /b || /c; # || d":          3,
		"(a;+b)^w || (+c)^{2} ∥ d":         3,
		"+a {* b *}\n|| c":                 2,
		"+a; || b":                         2,
		`|a;b;\\#1| || $\mathtt{c};\#1$`:   2,
		"// a || b\nc":                     1,
		"# || parts programs\nc":           1,
		"a % b || c":                       1,
		"+a || b":                          1,
		"f(a || b)":                        1,
		"{* a || b *}":                     1,
		"\u200bprogram p: a\nprogram q: b": 2,
	} {
		s, err := notation.Parse(notation.Text{Content: text}, notation.Options{})
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		got := 1
		if s.System != nil {
			got = len(s.System.Members)
		}
		if got != want {
			t.Errorf("%s has %d programs, and is read as %d", text, want, got)
		}
	}
}

func TestBarsThatPartNothingDrawAWarning(t *testing.T) {
	for _, text := range []string{
		"+a || b",
		"a % b || c",
		"f(x)||b",
		"{* f(x) || b *}",
		"program p: f(x) || b\nprogram q: c",
	} {
		s, err := notation.Parse(notation.Text{Content: text}, notation.Options{})
		if err != nil || len(s.Warnings) == 0 {
			t.Errorf("%s draws no warning: %v", text, err)
		}
	}
}

func TestInitDoesNotGoWithBars(t *testing.T) {
	for _, text := range []string{"init: s = 0\na || b", "init:\n x = 0\nincr x || incr x"} {
		_, err := notation.Parse(notation.Text{Content: text}, notation.Options{})
		if err == nil || !strings.Contains(err.Error(), "program NAME:") {
			t.Errorf("%s gets %v", text, err)
		}
	}
}

func TestPlacesAreFoundBelowALongDamagedTitle(t *testing.T) {
	text := strings.Repeat("\x80", 600) + " é:\nprogram p:\n a\nprogram q:\n b\n"
	s, err := notation.Parse(notation.Text{Content: text}, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if place := s.System.Members[1].Source.Place(0); place.Line != 5 || place.Column != 2 {
		t.Errorf("b is at %v", place)
	}
}
