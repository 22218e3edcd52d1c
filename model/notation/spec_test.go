package notation_test

import (
	"io"
	"strings"
	"testing"

	"krdbg/model/notation"
	"krdbg/model/thread"
)

func parseThread(stored string) (thread.Thread, error) {
	text, err := notation.Read("p.kr", strings.NewReader(stored))
	if err != nil {
		return thread.Thread{}, err
	}
	return notation.ParseThread(text)
}

func written(t *testing.T, write func(io.Writer, thread.Thread) error, th thread.Thread) string {
	t.Helper()
	var b strings.Builder
	if err := write(&b, th); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

var specifications = map[string]string{
	"P = S":                             "P0 = S",
	"P = a∘P // for ever":               "P0 = P0 <| a |> P0",
	"P = Q; R = S; Q = R<|a|>P":         "P0 = P1 <| a |> P0, P1 = S",
	"A = C <| a |> B\nB = D\nC = D\n":   "P0 = P2 <| a |> P1, P1 = D, P2 = D",
	"P = ((a o b o S))":                 "P0 = P1 <| a |> P1, P1 = P2 <| b |> P2, P2 = S",
	"P = S+ <| a |> (S− <| b |> S)":     `P0 = P1 <| a |> P2, P1 = S+, P2 = P3 <| b |> P4, P3 = S-, P4 = S`,
	"o = o o S o o":                     `P0 = P1 <| "o" |> P1, P1 = P0 <| "S" |> P0`,
	`P = S ⊴ "x = \"a;\\\\\"" ⊵ S`:      `P0 = P1 <| "x=\"a;\\\\\"" |> P1, P1 = S`,
	"\ufeffP₀ = “x = new” ◦ P₀.\r\n% c": `P0 = P0 <| "x=new" |> P0`,
}

func TestSpecifications(t *testing.T) {
	for text, want := range specifications {
		th, err := parseThread(text)
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		got := strings.ReplaceAll(written(t, notation.ASCII().WriteLinear, th), "\n", ", ")
		if got != want+", " {
			t.Errorf("%q is read as %s, want %s", text, got, want)
		}
	}
}

var refusedSpecifications = map[string][2]string{
	"":                                   {"1:1", "empty"},
	"P = a o Q":                          {"1:9", "`Q` is not defined"},
	"P = S\nP = D":                       {"2:1", "`P` is defined twice"},
	"P = Q\nQ = P":                       {"1:1", "P = Q = P is unguarded"},
	"P = S\nQ = (Q)":                     {"2:1", "Q = Q is unguarded"},
	"S = D":                              {"1:1", "constant"},
	"a;b;!":                              {"1:2", "name and `=`"},
	"P = a o":                            {"1:8", "thread is missing"},
	"P = (a o P":                         {"1:5", "not closed"},
	"P = S <| x = y |> D":                {"1:12", "double quotes"},
	`P = "a;b" o P`:                      {"1:5", "no action"},
	"P = S <| a |> D <| b |> P":          {"1:17", "two ways"},
	"P = " + strings.Repeat("(", 100000): {"1:1005", "limit of 1000"},
}

func TestRefusedSpecifications(t *testing.T) {
	for text, want := range refusedSpecifications {
		_, err := parseThread(text)
		checkRefusal(t, text, err, want)
	}
}

func TestALongLineOfActionsIsWrittenInReadablePieces(t *testing.T) {
	th, err := parseThread("P = " + strings.Repeat("a o ", 100_000) + "S")
	if err != nil {
		t.Fatal(err)
	}
	text := written(t, notation.ASCII().WriteThread, th)
	first, _, _ := strings.Cut(text, "\n")
	if first != "P0 = a o a o a o a o a o a o a o a o P8" || strings.Count(text, "\n") != 12_500 {
		t.Errorf("starts with %s, and has %d lines", first, strings.Count(text, "\n"))
	}
}

func FuzzThread(f *testing.F) {
	for text := range specifications {
		f.Add(text)
	}
	for text := range refusedSpecifications {
		f.Add(text[:min(len(text), 1100)])
	}
	f.Fuzz(func(t *testing.T, text string) {
		th, err := parseThread(text)
		if err != nil {
			checkMessage(t, err)
			return
		}
		nested := written(t, notation.Unicode().WriteThread, th)
		linear := written(t, notation.ASCII().WriteLinear, th)
		for _, printed := range []string{nested, linear} {
			if again, err := parseThread(printed); err != nil || thread.Distinguish(th, again) != nil {
				t.Fatalf("%q prints as %q, which reads back otherwise: %v", text, printed, err)
			}
		}
		s, err := parse(th.CompactProgram().String(), notation.Kr)
		if err != nil || thread.Distinguish(th, thread.Extract(s.Program)) != nil {
			t.Fatalf("%q has the program %v, which reads back otherwise: %v", text, th.CompactProgram(), err)
		}
	})
}
