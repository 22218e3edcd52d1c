package notation_test

import (
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"krdbg/model/notation"
)

// parseAny reads a text, in the notation that stands before a `>` if there is one.
func parseAny(stored string) (*notation.Source, error) {
	var o notation.Options
	if name, rest, ok := strings.Cut(stored, "> "); ok {
		if language, err := notation.LanguageNamed(name); err == nil {
			o.Language = language
			stored = rest
		}
	}
	text, err := notation.Read("p.kr", strings.NewReader(stored))
	if err != nil {
		return nil, err
	}
	return notation.Parse(text, o)
}

func reading(s *notation.Source) string {
	if s.Higher == nil {
		return "kr " + s.Expression().String()
	}
	return s.Notation().String() + " " + s.Higher.String()
}

var acceptedHigher = map[string]string{
	"- x == y {*; a^2; *}":                     "pglecw -x==y{*;a;a;*}",
	"+a{b}{c}d":                                "pglec +a{;b;}{;c;};d",
	"+a // why\n{\n b\n}\n{\n c\n}":            "pglec +a{;b;}{;c;}",
	"+a { * b * } {* c*}":                      "pglecw +a{*;b;*};{*;c;*}",
	"+a{ } {* *}":                              "pglecw +a{;};{*;*}",
	"(+a{;b;})^{2}":                            "pglec +a{;b;};+a{;b;}",
	"L 0; L1 = new; ## L0":                     "pgldg L0;L1=new;##L0",
	"L0;a":                                     "kr L0;a",
	"a^{2} // {* \n f({) % ##1":                "kr a;a;f({)",
	"a;## 1;!t":                                "pgld a;##1;!t",
	"#;+ / a;\\ b;/#1;\\#1;# // end":           `c #;+/a;\b;/#1;\#1;#`,
	"# one\n#\n# two\n/x/f\n#\n!":              "c /x/f;#;!",
	"PGLB> +a;\\#1":                            `pglb +a;\#1`,
	"// krdbg: --notation pglc\n+a;\\#1":       `pglc +a;\#1`,
	"pglb> % krdbg: -P pglc\n\\#1":             `pglb \#1`,
	"// krdbg: --notation=pgla\na;\\\\#2":      `kr a;#0;\\#2`,
	"// krdbg: a debugger\na":                  "kr a",
	"// krdbg: --use\nincr x y":                "kr incr x y",
	"{*incr b a;append s \"{\";first s c*}":    `pglecw {*;incr b a;append s"{";first s c;*}`,
	"\xff\xfe{\x00*\x00\r\x00\n\x00*\x00}\x00": "pglecw {*;*}",
}

func TestHigherNotationsAsPeopleWriteThem(t *testing.T) {
	for text, want := range acceptedHigher {
		if s, err := parseAny(text); err != nil {
			t.Errorf("%q: %v", text, err)
		} else if reading(s) != want || len(s.Warnings) > 0 {
			t.Errorf("%q is read as %s with warnings %v, want %s", text, reading(s), s.Warnings, want)
		}
	}
}

func TestWarningsInHigherNotations(t *testing.T) {
	for text, want := range map[string]string{
		"a;##L7":                   "1:3: warning: there is no label L7",
		"L1;a;L1;##L1":             "1:6: warning: the label L1 also stands at 1:1",
		"##1;!":                    "1:5: warning: PGLD has no `!`",
		"pglc> !":                  "1:1: warning: PGLC has no `!`",
		"+a;{*;*}":                 "1:4: warning: this loop is endless",
		"Sum for n = 2:\n{**}":     "1:1: warning: this line is skipped as a title",
		"{*x = -1*}":               "1:3: warning: no service knows `x=-1`",
		"{*smnc:x.succ*}":          "1:3: warning: no service knows",
		"// krdbg: --replies T\na": "1:11: warning: `--replies` cannot stand",
	} {
		s, err := parseAny(text)
		if err != nil || len(s.Warnings) != 1 || !strings.Contains(s.Warnings[0].String(), want) {
			t.Errorf("%q: want the warning %q, got %v, %v", text, want, s, err)
		}
	}
}

var refusedHigher = map[string][2]string{
	"a;+b{;c":                          {"1:3", "Add its `}`, at the latest at the program's end, 1:8"},
	"a;*}":                             {"1:3", "closes nothing"},
	"+a{*;+b{;*};}":                    {"1:10", "cannot close the `+b{` at 1:6"},
	"+a{;}{;}{;}":                      {"1:8", "cannot close the `}{` at 1:5"},
	"+a;-b{*;*}":                       {"1:1", "cannot skip `-b{*`"},
	"{*;a;\\\\#1;*}":                   {"1:6", "a repeater, from K_r"},
	"{*;(a;b)^w;*}":                    {"1:9", "a repetition, from PGA"},
	"##1;##L1":                         {"1:1", "read as PGLDg, and this is an absolute jump, from PGLD"},
	"+a;{;}":                           {"1:4", "no test before it"},
	"L1;##L1;##Lend":                   {"1:12", "a counter is missing"},
	"pgle> +a;b":                       {"1:1", "a goto or `!` follows every test"},
	"kr> ##1":                          {"1:1", "read as K_r"},
	"/a;b":                             {"1:4", "which way to go on"},
	"/#0":                              {"1:1", "at least one place"},
	"{*;smnnc:x.suc;*}":                {"1:4", "Did you mean `succ`?"},
	"{*;smbr.set(1);*}":                {"1:4", "as in smbr.set(true)"},
	"{*;x = 9223372036854775808;*}":    {"1:4", "2^63-1"},
	"// krdbg: --notation pglx\na":     {"1:11", "no notation `pglx`"},
	"// krdbg: --use --init other\na":  {"1:17", "`--init` cannot stand"},
	"// krdbg: --state smnnc:x=-1\na":  {"1:11", "natural number"},
	"(+a{*;*})^2000000":                {"1:7", "projected to K_r"},
	strings.Repeat("{*", 1001) + "a*}": {"1:2001", "limit of 1000"},

	"+a{;#2;}": {"1:5", "read as PGLEc, and this is a jump by a counter, from K_r, PGLB and PGLC"},
	`a;\#2`:    {"1:3", "PGLB or of PGLC, the jump #k copied from LaTeX, or a repeater that lost a backslash"},
}

func TestRefusalsInHigherNotations(t *testing.T) {
	for text, want := range refusedHigher {
		_, err := parseAny(text)
		checkRefusal(t, text, err, want)
	}
}

func TestADirectiveIsNoPartOfTheOpeningComment(t *testing.T) {
	s, err := parseAny("// krdbg: --state 'INPUT=a b' --state s=\"c d\"\n// Hello\na")
	if err != nil {
		t.Fatal(err)
	}
	if s.Use || fmt.Sprint(s.State) != `[INPUT="a b" s="c d"]` {
		t.Errorf("got %+v", s)
	}
	if got := s.Text.OpeningComment(2); !slices.Equal(got, []string{"Hello"}) {
		t.Errorf("the opening comment is %q", got)
	}
}

func FuzzAnyNotation(f *testing.F) {
	for text := range acceptedHigher {
		f.Add(text)
	}
	for text := range copied {
		f.Add(text)
	}
	for text := range refusedHigher {
		if !strings.Contains(text, "^2000") {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, err := parseAny(text)
		if err != nil {
			checkMessage(t, err)
			return
		}
		if s.Higher == nil || s.Program.Len() > 10_000 {
			return
		}
		s.Place(s.Program.Len() - 1)
		for _, n := range s.Notation().Chain() {
			lower, _ := s.Higher.To(n)
			again, err := parseAny(n.String() + "> " + lower.String())
			if err != nil || !again.Program.Equal(s.Program) {
				t.Fatalf("%q projects to %v, which reads back otherwise: %v", text, lower, err)
			}
		}
	})
}

// BenchmarkProjection compares reading and projecting a text with the same for a tenth of it.
func BenchmarkProjection(b *testing.B) {
	for name, part := range map[string]func(i int) string{
		"labels": func(i int) string { return fmt.Sprintf("L%d;+a{*;##L%d;*};\n", i, i*i%(i/2+1)) },
		"nesting": func(i int) string {
			if i/500%2 == 0 {
				return "+a{*;-b{;c;\n"
			}
			return "}{;d;};*};\n"
		},
	} {
		b.Run(name, func(b *testing.B) {
			var texts [2]strings.Builder
			for k, n := range []int{50_000, 500_000} {
				for i := range n {
					texts[k].WriteString(part(i))
				}
			}
			var times [2][]time.Duration
			for b.Loop() {
				for round := range 14 {
					debug.FreeOSMemory() // or the small text would reuse the large one's
					text := notation.Text{Content: texts[round%2].String()}
					start := time.Now()
					if _, err := notation.Parse(text, notation.Options{}); err != nil {
						b.Fatal(err)
					}
					times[round%2] = append(times[round%2], time.Since(start))
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(times[1]).Seconds()/median(times[0]).Seconds(), "×time")
		})
	}
}

func median(times []time.Duration) time.Duration {
	slices.Sort(times)
	return times[len(times)/2]
}
