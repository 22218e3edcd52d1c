package notation_test

import (
	"fmt"
	"strings"
	"testing"

	"krdbg/model/notation"
)

func parseDerivation(stored string) ([]notation.Line, error) {
	text, err := notation.Read("p.kr", strings.NewReader(stored))
	if err != nil {
		return nil, err
	}
	return notation.ParseDerivation(text, notation.Kr)
}

var acceptedDerivations = []struct{ text, want string }{
	{"Exercise 3\nAnswer:\n\n a;b // start\n= c by (3)\n  ^^\n=_spc d (6).", "[{4 a;b []} {5 c [3]} {7 d [6]}]"},
	{"a\n=sc b  axiom (1)\n=_{sc} c unfold\n≡ d // by 4, again", "[{1 a []} {2 b [1]} {3 c [unfold]} {4 d [4]}]"},
	{
		"a;b\nc;d by 5 and 6\ne;f // not (4)\ng;h\n  by PGA4",
		"[{1 a;b []} {2 c;d [5 6]} {3 e;f []} {4 g;h [3 unfold]}]",
	},
	{"Espc ⊢ (a; b)ω = a; (b; a)ω =\na;b;# 2,", `[{1 a;b;\\#2 []} {1 a;b;a;\\#2 []} {2 a;b;#2 []}]`},
	{"+a;#1;b;\nc;!\n= +a;#1;\n  b;c;#0 (4)", "[{1 +a;#1;b;c;! []} {3 +a;#1;b;c;#0 [4]}]"},
	{"a;b;\nc;d;", "[{1 a;b []} {2 c;d []}]"},
	{"a;b\n= c;d // unfolding is not needed", "[{1 a;b []} {2 c;d []}]"},
	{"a;b\n= c;d // (5) would not do\n// by (3)", "[{1 a;b []} {2 c;d [3]}]"},
	{"a;b = by (3)\nc;d = (rule 5)\ne;f", "[{1 a;b []} {2 c;d [3]} {3 e;f [5]}]"},
	{"a;b = // by (3)\nc;d\n= { by 4 }\ne;f", "[{1 a;b []} {2 c;d [3]} {4 e;f [4]}]"},
	{"a;b = c;d (3) = e;f (axiom 5)", "[{1 a;b []} {1 c;d [3]} {1 e;f [5]}]"},
	{"a;b by (1)\n= c;d by (2)\n= e;f", "[{1 a;b []} {2 c;d [1]} {3 e;f [2]}]"},
	{"a;b\n=(3) c;d\n= e;f (as before) QED", "[{1 a;b []} {2 c;d [3]} {3 e;f []}]"},
	{"X = +a;b\n= c;d (chained jumps)\nQED", "[{1 +a;b []} {2 c;d [4 5]}]"},
	{"X\n= a;b\nNow we unfold; see (3).\n= c;d\n∎", "[{2 a;b []} {4 c;d []}]"},
	{"Ann Lee, 123\nExercise #2 (3)\n----\na;b\n= c", "[{4 a;b []} {5 c []}]"},
	{"Show that a;b = c;d.\n1. a;b\n2. = c;d", "[{2 a;b []} {3 c;d []}]"},
	{"Exercise 2: a;b\n= c;d", "[{1 a;b []} {2 c;d []}]"},
	{"X=1;a\n= X=1;b", "[{1 X=1;a []} {2 X=1;b []}]"},
	{`a;\\#1=a;a;\\#1`, `[{1 a;\\#1 []} {1 a;a;\\#1 []}]`},
	{"TODO\n= TODO\nTODO", "[{1 TODO []}]"},
	{" ,\na;b\n= c\n.", "[{2 a;b []} {3 c []}]"},
	{"x = y;unfold\n= unfold\n= f(3);(a)^2 [1]", "[{1 x=y;unfold []} {2 unfold []} {3 f(3);a;a [1]}]"},
	{"\xff\xfea\x00\r\x00\n\x00=\x00b\x00", "[{1 a []} {2 b []}]"},
	{
		"\\begin{align*}\n" +
			"\\#1;\\herhaal 1\n" +
			"&=_{sc}\\#0;\\herhaal 1\n" +
			"&&\\text{by~\\eqref{P7}}\\\\[1mm]\n" +
			"&=\\#0^2;\\herhaal 2 &&\\text{by~(1)}\n" +
			"\\end{align*}",
		`[{2 #1;\\#1 []} {3 #0;\\#1 []} {5 #0;#0;\\#2 [1]}]`,
	},
}

func TestDerivationsAsPeopleWriteThem(t *testing.T) {
	for _, c := range acceptedDerivations {
		if lines, err := parseDerivation(c.text); fmt.Sprint(lines) != c.want {
			t.Errorf("%q is read as %v, want %s: %v", c.text, lines, c.want, err)
		}
	}
}

func TestRefusedDerivations(t *testing.T) {
	for text, want := range map[string][2]string{
		"a;b=a;c":                               {"1:4", "may be a step's"},
		"a;b = a;c = d":                         {"1:5", "may be a step's"},
		"// nothing":                            {"1:1", "no derivation"},
		"a;b\n= a;b;...":                        {"2:7", "left out"},
		"a;b\n= a +b":                           {"2:5", "`;` is missing"},
		"a;b\n= a;b by (9)":                     {"2:6", "no axiom (9)"},
		"a;b\n= a;b   obviously":                {"2:9", "neither part of the program nor a citation"},
		"a;b\n= a;b\nby (1)\nby (3)":            {"4:1", "which line"},
		"a;b\n= a^2000000":                      {"2:2", "2000000 instructions"},
		"a;b" + strings.Repeat("\n= a", 10_001): {"10002:1", "10000 steps"},
	} {
		_, err := parseDerivation(text)
		checkRefusal(t, text, err, want)
	}
}

func FuzzDerivation(f *testing.F) {
	for _, c := range acceptedDerivations {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if lines, err := parseDerivation(text); err != nil {
			checkMessage(t, err)
		} else if len(lines) == 0 || len(lines[0].Expression) == 0 {
			t.Errorf("%q is read as %v", text, lines)
		}
	})
}
