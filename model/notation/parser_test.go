package notation_test

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
)

func parse(stored string, dialect notation.Dialect) (*notation.Source, error) {
	text, err := notation.Read("p.kr", strings.NewReader(stored))
	if err != nil {
		return nil, err
	}
	return notation.ParseProgram(text, dialect)
}

// accepted maps what people write to the expression that it is.
var accepted = map[string]string{
	" + a ; # 2 ;\n\n\t\\\\# 2 ;":            `+a;#2;\\#2`,
	"a\n-b\n;#1\n!\n":                        `a;-b;#1;!`,
	"// x\na % y\n# z\n#\n## T\nb # - c;d\n": `a;b`,
	"#!/usr/bin/env krdbg\n#### 3\na":        `a`,
	"\ufeffa\r\nb\rc":                        `a;b;c`,
	"−a;\u00a0–\u00a0b;c\u200b":              `-a;-b;c`,
	"caf\xe9;\x96b":                          `café;-b`,
	"\xff\xfe+\x00\xe9\x00\r\x00\n\x00!\x00": `+é;!`,
	"\xfe\xff\x00a\x00;\x00!":                `a;!`,
	"a\x00;\x00!\x00":                        `a;!`,
	"cafe\u0301;Café;действие;動作;a';🍵":       `café;Café;действие;動作;a';🍵`,
	`(a;b)^ω`:                                `a;b;\\#2`,
	`(a;b)ω`:                                 `a;b;\\#2`,
	`(a;b) ^w`:                               `a;b;\\#2`,
	`(a;b;)^omega`:                           `a;b;\\#2`,
	`(a;b)^{\omega}`:                         `a;b;\\#2`,
	`(a;b)*;c`:                               `a;b;\\#2;c`,
	`b;+a*`:                                  `b;+a;\\#1`,
	`a;f(x)ω`:                                `a;f(x);\\#1`,
	`(a;(b;c)^w;d)^w`:                        `a;b;c;\\#2;d`,
	`((a;b)^2;#0^2)^2`:                       `a;b;a;b;#0;#0;a;b;a;b;#0;#0`,
	`(a^2)^w`:                                `a;a;\\#2`,
	"+a;!t;!f":                               "+a;!t;!f",
	"smnnc:x.succ:\nb":                       "smnnc:x.succ:;b",
	`a;\\#1;\\#9`:                            `a;\\#1;\\#9`,
	`#1000000000000`:                         `#1000000000000`,
	`x = new;x=new;y.+f;y . - f`:             `x=new;x=new;y.+f;y.-f`,
	`+x == y;-x/s;- smnnc:c2.isZero`:         `+x==y;-x/s;-smnnc:c2.isZero`,
	`smbr.x:set(true);x.+f:int = -1`:         `smbr.x:set(true);x.+f:int=-1`,
	`Console.println(x is true, 100% // #1)`: `Console.println(x is true, 100% // #1)`,
	`s = "a; \"b\" // c)";f("x;y")`:          `s="a; \"b\" // c)";f("x;y")`,
	`s = “a;b”;c = ';'`:                      `s="a;b";c=';'`,
	`turn-left;+x != y;+ready?;a[i]`:         `turn-left;+x!=y;+ready?;a[i]`,
}

func TestWhatPeopleWrite(t *testing.T) {
	for text, want := range accepted {
		s, err := parse(text, notation.Kr)
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := s.Expression().String(); got != want || len(s.Warnings) > 0 {
			t.Errorf("%q is read as %s with warnings %v, want %s", text, got, s.Warnings, want)
		}
	}
}

func TestWarnings(t *testing.T) {
	for text, want := range map[string]string{
		"incr  x y":                   "incr x y",
		"a b;!":                       "a b;!",
		"Exercise 3\na":               "Exercise 3;a",
		"f(x) g(y)":                   "f(x)g(y)",
		"Sum for n = 2:\na":           "a",
		"// x\n3. Jumps {again}:\n+a": "+a",
		"X = a;b":                     "X=a;b",
		`a;#k;\\#3`:                   "a",
		`'a;b'`:                       `'a;b'`,
		"a (b)^w":                     `a(b);\\#1`,
	} {
		s, err := parse(text, notation.Kr)
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := s.Expression().String(); got != want || len(s.Warnings) != 1 {
			t.Errorf("%q is read as %s with warnings %v, want %s and one warning", text, got, s.Warnings, want)
		}
	}
}

// refused maps a text to the place and some words of its only error.
var refused = map[string][2]string{
	`a +b`:                        {"1:3", "`;` is missing"},
	`a -b`:                        {"1:3", "`;` is missing"},
	`a #2`:                        {"1:3", "`;` is missing"},
	"b\né !":                      {"2:3", "`;` is missing"},
	`a,b`:                         {"1:2", "`;` is missing"},
	`a(b;c)^ω`:                    {"1:2", "`;` is missing"},
	`a;b;\#2`:                     {"1:5", "PGLB"},
	`##3`:                         {"1:1", "PGLD\n"},
	`##L0`:                        {"1:1", "PGLDg"},
	`+a {`:                        {"1:4", "PGLEc\n"},
	`}{`:                          {"1:1", "PGLEc\n"},
	`+a {*`:                       {"1:4", "PGLEcw"},
	`a *}`:                        {"1:3", "PGLEcw"},
	`X = +a;!`:                    {"1:3", "Drop `X=`"},
	`X = (a;b)^w`:                 {"1:3", "Drop `X=`"},
	"b\nExercise 3:\na":           {"2:11", "title"},
	"b\n3. Jumps, again:\na":      {"2:16", "title"},
	`a;\\#0`:                      {"1:3", "repeats nothing"},
	`#-1`:                         {"1:2", "negative"},
	`+`:                           {"1:1", "needs an action"},
	`+!`:                          {"1:1", "needs an action"},
	`a;(b;c`:                      {"1:3", "not closed"},
	`f(x`:                         {"1:2", "not closed"},
	`s = "x`:                      {"1:5", "not closed"},
	`a)`:                          {"1:2", "closes nothing"},
	`a;()`:                        {"1:3", "empty"},
	`a;;b`:                        {"1:3", "instruction is missing"},
	`a;2`:                         {"1:3", "#2"},
	`a^0`:                         {"1:2", "at least 1"},
	`x/ /y`:                       {"1:1", "cannot be the name"},
	"a // \x1b[31m":               {"1:6", "U+001B"},
	"a\u202eb":                    {"1:2", "U+202E"},
	"é;\xe9":                      {"1:3", "not UTF-8"},
	"":                            {"1:1", "empty"},
	"// nothing\n":                {"1:1", "empty"},
	"\x7fELF\x02\x00\x00":         {"1:1", "binary"},
	`a;\\#2`:                      {"1:3", "needs 2 instructions before it, and has 1"},
	`#7;+a;\\#5`:                  {"1:7", "--pgla"},
	`a;\\#1;+`:                    {"1:8", "needs an action"},
	`#1000000000001`:              {"1:2", "10^12"},
	`((a^9999)^9999)^9999`:        {"1:10", "10000000 instructions"},
	`a^10000000;b`:                {"1:12", "10000000 instructions"},
	`(a^9999999)^1000000000000`:   {"1:12", "10000000 instructions"},
	"#" + strings.Repeat("9", 40): {"1:2", "10^12"},
	strings.Repeat("(", 1001):     {"1:1001", "limit of 1000"},
}

func checkRefusal(t *testing.T, text string, err error, want [2]string) {
	t.Helper()
	var refusal *notation.Error
	if !errors.As(err, &refusal) || len(refusal.Diagnostics) != 1 ||
		!strings.HasPrefix(err.Error(), "p.kr:"+want[0]+": ") || !strings.Contains(err.Error(), want[1]) {
		t.Errorf("%.40q: want one error at %s with %q, got\n%v", text, want[0], want[1], err)
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range refused {
		_, err := parse(text, notation.Kr)
		checkRefusal(t, text, err, want)
	}
	_, err := parse(`a;\\#1000000000000`, notation.PGLA)
	checkRefusal(t, "padding", err, [2]string{"1:3", "10000000 instructions"})
}

func TestUpToTheLimits(t *testing.T) {
	s, err := parse(strings.Repeat("(", 1000)+"a^10000000"+strings.Repeat(")", 1000)+"*", notation.Kr)
	if err != nil || s.Program.Period() != notation.MaxInstructions {
		t.Error(err)
	}
}

func TestAFewErrorsTogetherEachAroundItsCaret(t *testing.T) {
	_, err := parse(strings.Repeat("動;", 500)+"a +b;"+strings.Repeat("+;", 500), notation.Kr)
	lines := strings.Split(err.Error(), "\n")
	if len(lines) != 5*4 || !strings.HasPrefix(lines[0], "p.kr:1:1003: ") {
		t.Fatalf("got\n%v", err)
	}
	// Sixteen wide characters stand before the caret.
	excerpt := "    ..." + strings.Repeat("動;", 16) + "a +b;"
	caret := strings.Repeat(" ", 4+3+16*3+2) + "^"
	if !strings.HasPrefix(lines[1], excerpt) || len(lines[1]) > 130 || lines[2] != caret {
		t.Errorf("got\n%v", err)
	}
}

// So many names make the reader look ahead for faults in the middle of its work.
func TestVeryManyNames(t *testing.T) {
	names := make([]string, 70_000)
	for i := range names {
		names[i] = "a" + strconv.Itoa(i)
	}
	text := strings.Join(names, ";")
	if s, err := parse(text, notation.Kr); err != nil || s.Program.String() != text {
		t.Errorf("they do not read back: %v", err)
	}
	_, err := parse("+;"+text+";+", notation.Kr)
	if err == nil || strings.Count(err.Error(), "a test needs an action") != 2 {
		t.Errorf("want two errors, got %v", err)
	}
}

func TestPlaces(t *testing.T) {
	s, err := parse("// "+strings.Repeat("é", 600)+"\r\né; + b^2\r\n\\\\#5", notation.PGLA)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for i := range s.Expression() {
		start, end := s.Span(i)
		got = append(got, s.Place(i).String()+" "+s.Text.Content[start:end])
	}
	pad := `p.kr:3:1 \\#5`
	want := []string{"p.kr:2:1 é", "p.kr:2:4 + b", "p.kr:2:4 + b", pad, pad, pad}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	if s.IsPadding(2) || !s.IsPadding(3) || !s.IsPadding(4) || s.IsPadding(5) {
		t.Error("the padding is misplaced")
	}
}

func checkMessage(t *testing.T, err error) {
	t.Helper()
	if message := strings.ReplaceAll(err.Error(), "\n", ""); words.Printable(message) != message {
		t.Fatalf("the message is not plain text: %q", message)
	}
}

func FuzzProgram(f *testing.F) {
	for text := range accepted {
		f.Add(text, false)
	}
	for text := range refused {
		f.Add(text, true)
	}
	f.Fuzz(func(t *testing.T, text string, pgla bool) {
		dialect := notation.Kr
		if pgla {
			dialect = notation.PGLA
		}
		s, err := parse(text, dialect)
		if err != nil {
			checkMessage(t, err)
			return
		}
		x := s.Expression()
		if len(x) > 10_000 {
			return
		}
		printings := map[string]model.Expression{
			x.String():                        x,
			notation.Unicode().PGA(s.Program): s.Program.Expression(),
		}
		for printed, want := range printings {
			if again, err := parse(printed, notation.Kr); err != nil || !slices.Equal(again.Expression(), want) {
				t.Fatalf("%q prints as %q, which reads back otherwise: %v", text, printed, err)
			}
		}
		for _, u := range x {
			if u.IsAction() {
				th, err := parseThread("P = " + notation.QuoteAction(u.Action()) + " o S")
				if err != nil || th.State(0).Action != u.Action() {
					t.Fatalf("the action %q does not read back in a thread: %v", u.Action(), err)
				}
			}
		}
	})
}
