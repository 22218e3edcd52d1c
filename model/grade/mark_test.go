package grade_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/notation"
)

func exercise(t testing.TB, model string) *grade.Exercise {
	t.Helper()
	e, err := grade.NewExercise(t.Context(), notation.Text{Name: "model", Content: model}, grade.Options{})
	if err != nil {
		t.Fatalf("%v\n%s", err, model)
	}
	return e
}

const (
	derivation = "a;#3;a;#3;\\\\#4\n= a;#3;\\\\#2  by (1)\n= a;#3;a;\\\\#2\n= a;#1;a;\\\\#2  by (6)\n= a;#1;\\\\#2\n"
	doubling   = "// krdbg: --for n=0..5 --result y --max-steps 5000\ny = 0;\n+ decr n {* incr y 2 *}\n"
	printing   = "// krdbg: --for n=0..3\n+ decr n {* Console.println(hi) *}\n"
	short      = "// krdbg: --max-length 3\n+a;!;b;\\\\#3\n"
	lock       = "// krdbg: --exclusive critical --result x --max-states 2000 --max-steps 5000\n" +
		"init:\n s = new; x = 0\n" +
		"program p:\n -s.+held {* *}; critical; incr x; s.-held\n" +
		"program q:\n -s.+held {* *}; critical; incr x; s.-held\n"
	peterson = "// krdbg: --exclusive critical --starvation --state a=0 --state b=0 --state last=1\n" +
		"{* a = 1; last = 1; L1; +b == 1 { +last == 1 { ##L1 } }; critical; a = 0 *} ||\n" +
		"{* b = 1; last = 2; L1; +a == 1 { +last == 2 { ##L1 } }; critical; b = 0 *}\n"
	diners   = "// krdbg: --progress eat --state s=1\n-decr s {* *}; eat; incr s || -decr s {* *}; eat; incr s\n"
	printers = "Console.println(a); Console.println(b); incr x || Console.println(c); Console.println(d); incr x || " +
		"Console.println(e); incr x"
)

type attempt struct {
	answer  string
	verdict grade.Verdict
	reason  string
}

// Each exercise has one right answer first, and then others, among them the attempts to cheat.
var exercises = []struct {
	kind     grade.Kind
	model    string
	attempts []attempt
}{
	{grade.Derivation, derivation, []attempt{
		{"(a;#3;a;#3)^w\n= a;#3;a;#3;a;\\\\#4\n= a;#3;a;\\\\#2\n= a;#1;a;\\\\#2\n= a;#1;\\\\#2\n", grade.OK, "4 steps"},
		{`a;#3;a;#3;\\#4`, grade.Wrong, "no step"},
		{`a;#1;\\#2`, grade.Wrong, "no step"},
		{`a;#3;a;#3;\\#4 = a;#1;\\#2`, grade.Wrong, "no single use of a rule"},
		{`a;#3;a;#3;\\#4 = a;#3;a;#3;\\#4`, grade.Wrong, `should end at a;#1;\\#2`},
		{`a;#1;a;\\#2 = a;#1;\\#2`, grade.Wrong, `should start at a;#3;a;#3;\\#4`},
		{"// krdbg: --allow-leaps --to first\n" + `a;#3;a;#3;\\#4 = a;#1;\\#2`, grade.Wrong, "line 2"},
		{"a;#3;a;#3;\\\\#4\n= a;#2;\\\\#2\n= a;#1;\\\\#2", grade.Wrong, "line 2: it is not congruent to line 1"},
		{strings.Replace(derivation, "(6)", "(4)", 1), grade.Wrong, "line 4: the step is right, but it is by (6)"},
		{"TODO\nTODO", grade.Wrong, "no step"},
		{"a^9999999 = a;b", grade.Undecided, "limit"},
	}},
	{grade.Derivation, "// krdbg: --to first-min --allow-leaps\n" + `a;a;a;\\#2 = a;\\#1`, []attempt{
		{"a;a;a;\\\\#2\n= a;a;a;a;\\\\#2\n= a;\\\\#1\n", grade.OK, "1 leap"},
		{`a;a;a;\\#2 = a;a;\\#2`, grade.Wrong, "not yet in first-min form"},
		{`b;b;\\#2 = b;\\#1`, grade.Wrong, "should start at"},
	}},
	{grade.Specification, "P = S <| a |> b o P\n", []attempt{
		{"Start = S ⊴ a ⊵ Again\nAgain = Start ⊴ b ⊵ Start\n", grade.OK, ""},
		{"+a;!;b;\\\\#3\nX = S <| a |> b o X", grade.OK, ""},
		{`+a;!;b;\\#3`, grade.Wrong, "this is a program"},
		{"P = S", grade.Wrong, "at once, it terminates (S) and the model does a"},
		{"P = P", grade.Unreadable, "unguarded"},
		{"P = S <| a |> b o (S <| a |> b o S)", grade.Wrong, "after a:false b a:false b"},
		{"P = S\n<| a |> b o P", grade.Unreadable, "line 2"},
	}},
	{grade.Inputs, doubling, []attempt{
		{"helper = n; y = n;\nincr y helper\n", grade.OK, "all 6 inputs"},
		{"// krdbg: --notation pglb\ny = 0; -decr n; !; incr y 2; \\#3", grade.OK, ""},
		{"y = 0; -decr n; !; incr y 2; \\\\#3", grade.OK, ""},
		{"$a^{200000};!$", grade.Undecided, "limit"},
		{"y = n; +n == 0; #2; incr y n", grade.Unreadable, "--notation pglc"},
		{"y = 0; -decr n; !; incr y 2; \\#3", grade.Unreadable, "// krdbg:"},
		{"// krdbg: --notation pglz\ny = n; incr y n", grade.Unreadable, "no notation"},
		{"// krdbg: --nonsense 1 -P pglz\ny = n; incr y n", grade.Unreadable, "no notation"},
		{"// krdbg: --nonsense --use=false\ny = n; incr y n", grade.OK, ""},
		{"// Write a program that doubles n.", grade.Unreadable, "empty"},
		{"!", grade.Wrong, "for n=0 it ends with y = null, and the model with y = 0"},
		{"y = 0", grade.Wrong, "for n=1 "},
		{"// krdbg: --for n=0..0\ny = 0", grade.Wrong, "for n=1 "},
		{"// krdbg: --result n\n+ decr n {* *}", grade.Wrong, "for n=0 "},
		{"// krdbg: --state n=0 --state y=0\n!", grade.Wrong, "for n=0 "},
		{"n = 0; y = n; incr y n", grade.Wrong, "for n=1 "},
		{"y = n; incr y n; {* y = y *}", grade.Wrong, "repeats for ever"},
		{"y = n; incr y n; #0", grade.Wrong, "ends in D"},
		{"y = n; incr y n; Console.println(done)", grade.Wrong, `it prints "done" as line 1, and the model nothing`},
		{"// krdbg: --max-steps 1000000000\n{* incr n *}", grade.Undecided, "after 5000 steps"},
		{"y = n; + n < 9 { incr y n }", grade.Wrong, "no service compares with `<`"},
		{"y = n; incr y n || !", grade.Wrong, "a system of 2 programs"},
		{"(incr y)^9999999", grade.Undecided, "limit of 100000 instructions"},
	}},
	{grade.Inputs, printing, []attempt{
		{"- n == 0 {*\n Console.println(hi);\n decr n\n*}\n", grade.OK, ""},
		{"Console.println(hi)", grade.Wrong, "for n=0 "},
		{"- n == 0 { Console.println(hi) }", grade.Wrong, `for n=2 it prints nothing as line 2, and the model "hi"`},
		{"!", grade.Wrong, "for n=1 "},
	}},
	{grade.Inputs, "// krdbg: --for n=0..1 --result y\ny = n; !", []attempt{
		{"y = n;\n!\n", grade.OK, ""},
		{"{* x = new *}", grade.Undecided, "its share"},
		{
			`s = "ab"; i = 20; +decr i {* append s s *}; ` +
				`{* x = new; x.+s:str = "c"; append x.s s; x.+next = l; l = x *}`,
			grade.Undecided,
			"its share",
		},
	}},
	{grade.Program, short, []attempt{
		{"(+a;!;\nb)^w\n", grade.OK, "3 instructions"},
		{`+a;#2;#4;!;#0;#0;+b;#2;#1;\\#9`, grade.Wrong, "has 9 instructions, and may have at most 3"},
		{"// krdbg: --max-length 9\n" + `-a;#2;!;b;\\#4`, grade.Wrong, "at most 3"},
		{"-a{* b *}", grade.Wrong, "at most 3"},
		{"P = S <| a |> b o P", grade.Wrong, "this is a thread specification"},
		{"+a;!;b", grade.Wrong, "after a:false b, it deadlocks (D) and the model does a (run it with --replies F)"},
		{"#0", grade.Wrong, "at once"},
		{"-a;\nb;\nc", grade.Wrong, ""},
		{"Answer: +a;!;b;\\\\#3", grade.OK, ""},
		{"X = +a;!;b;\\\\#3", grade.OK, ""},
		{"jdoe\n+a;!;b;\\\\#3", grade.Unreadable, "line 1 may be a heading or a name"},
		{"b\n+a;!;b;\\\\#3", grade.Wrong, "at once, it does b"},
		{"c\n+a\n!\nb\n\\\\#3", grade.Wrong, "at once, it does c"},
	}},
	{grade.Program, "// krdbg: --relation sc\n+a;#2;+b;#2;c;d;e\n", []attempt{
		{"+a;#4;+b;\n#2;c;d;e\n", grade.OK, "structurally congruent"},
		{"-a;#2;#4;+b;#2;c;d;e", grade.Wrong, "not structurally congruent"},
	}},
	{grade.Program, "// krdbg: --use --max-states 500 --max-steps 5000\nn = 2; +decr n {* tick *}\n", []attempt{
		{"tick;\ntick\n", grade.OK, ""},
		{"// krdbg: --use=false\nn = 2; +decr n {* tick *}; tick", grade.Wrong, "after tick tick"},
		{"n = 0; {* incr n *}", grade.Undecided, "n keeps growing"},
	}},
	{grade.System, lock, []attempt{
		{
			"init:\n m = new; x = 0\n" +
				"program one:\n -m.+taken {* *}; critical; t = x; incr t; x = t; m.-taken\n" +
				"program two:\n -m.+taken {* *}; critical; incr x; m.-taken\n",
			grade.OK,
			"nothing is found",
		},
		{
			"init:\n x = 0\nprogram p:\n critical; incr x\nprogram q:\n critical; incr x",
			grade.Wrong,
			"are at `critical` at the same time",
		},
		{
			"// krdbg: --exclusive other --max-states 1\n" +
				"init:\n x = 0\n" +
				"program p:\n critical; incr x\n" +
				"program q:\n critical; incr x; other",
			grade.Wrong,
			"at the same time",
		},
		{"x = 2 || x = 2", grade.Wrong, "no action `critical`"},
		{"x = 2; !; critical || x = 2; !; critical", grade.Wrong, "no schedule lets program 1 come to `critical`"},
		{"critical; x = 2 || x = 2; !; critical", grade.Wrong, "no schedule lets program 2 come to `critical`"},
		{
			"init:\n s = new; s.+held; x = 2\n" +
				"program p:\n -s.+held {* *}; critical\n" +
				"program q:\n -s.+held {* *}; critical",
			grade.Wrong,
			"no schedule lets either terminate",
		},
		{
			strings.Replace(lock, "critical; incr x; s.-held", "t = x; critical; s.-held; incr t; x = t", 1),
			grade.Wrong,
			"with x = 1, which the model never does",
		},
		{
			strings.ReplaceAll(strings.ReplaceAll(lock, "incr x; s.-held", "x = 2; s.-held *}"), " -s", " {* -s"),
			grade.Wrong,
			"no schedule makes it end with x = 2",
		},
		{"critical; x = 2", grade.Wrong, "it has 1 program, and should have 2"},
		{lock + "program r:\n !", grade.Wrong, "it has 3 programs"},
		{strings.Replace(lock, "x = 0", "x = 0; {* incr x *}", 1), grade.Undecided, "not ended after 5000 steps"},
		{strings.Replace(lock, "s.-held", "s.-held; y = 0; {* incr y *}", 1), grade.Undecided, "y keeps growing"},
	}},
	{grade.System, peterson, []attempt{
		{strings.ReplaceAll(peterson, "##L1", "pause; ##L1"), grade.OK, "nothing is found"},
		{
			"{* a = 1; +b == 1 {* skip *}; critical; a = 0 *} || {* b = 1; +a == 1 {* skip *}; critical; b = 0 *}",
			grade.Wrong,
			"program 1 waits on line 1",
		},
		{
			"{* a = 1; +b == 1 {* a = 0; pause; a = 1 *}; critical; a = 0 *} || " +
				"{* b = 1; +a == 1 {* b = 0; pause; b = 1 *}; critical; b = 0 *}",
			grade.Wrong,
			"makes no progress",
		},
		{
			"init:\n s = new\nprogram p:\n +s.+held { {* critical *} }\nprogram q:\n +s.+held { {* critical *} }",
			grade.Wrong,
			"has not come to `critical` and no longer can",
		},
		{
			"critical; last = 2 || -last == 2 {* *}; {* critical *}",
			grade.Wrong,
			"program 1 can never come to `critical` again",
		},
		{"critical; a = 1; {* busy *} || -a == 1 {* *}; critical; {* busy *}", grade.Wrong, "make progress"},
	}},
	{grade.System, diners, []attempt{
		{"program p:\n eat\nprogram q:\n eat\n", grade.OK, ""},
		{"+decr s { eat } || +decr s { eat }", grade.Wrong, "has not come to `eat` and no longer can"},
		{"eat || !; eat", grade.Wrong, "no schedule lets program 2 come to `eat`"},
		{
			"-decr s {* *}; eat; incr s || +s == 0 {* eat; s = 0 *}; eat",
			grade.Wrong,
			"can no longer end, and the model always can",
		},
	}},
	{grade.System, "// krdbg: --result x --state x=0\n" + printers + "\n", []attempt{
		{strings.ReplaceAll(printers, "; incr x", "; incr x 1") + "\n", grade.OK, "just as the model can"},
		{"incr x || incr x || incr x", grade.Wrong, "having printed nothing, which the model never does"},
	}},
	{grade.System, "// krdbg: --for n=1..3 --result n --exclusive a\na; incr n || incr n\n", []attempt{
		{"program b:\n incr n\nprogram a:\n incr n; a\n", grade.OK, ""},
		{
			"init:\n n = 1\nprogram b:\n incr n\nprogram a:\n incr n; a\n",
			grade.Wrong,
			"line 2: this sets n before anything reads it",
		},
		{"a; n = 3 || n = 3", grade.Wrong, "for n=2: "},
	}},
}

func TestVerdicts(t *testing.T) {
	for _, x := range exercises {
		e := exercise(t, x.model)
		if e.Kind != x.kind {
			t.Errorf("this is taken for a %v:\n%s", e.Kind, x.model)
		}
		always := []attempt{
			{x.model, grade.OK, ""},
			{"", grade.Unreadable, "empty"},
			{" \n// to do\n", grade.Unreadable, ""},
		}
		for _, a := range slices.Concat(x.attempts, always) {
			m := e.Mark(t.Context(), notation.Text{Content: a.answer})
			if m.Verdict != a.verdict || !strings.Contains(m.Reason, a.reason) || m.Reason == "" {
				t.Errorf("%v\n%s\nwant %v, with %q, and got %v", x.kind, a.answer, a.verdict, a.reason, m)
			}
		}
	}
}

func TestABadModelIsRefused(t *testing.T) {
	for _, c := range []struct{ model, cause string }{
		{"", "empty"},
		{"a;b\n= a;c", "line 2: it is not congruent"},
		{"a;a;a;\\\\#2\n= a;;b", "model:2:"},
		{"P = a o Q", "`Q` is not defined"},
		{"// krdbg: --fro a\na", "`--fro` cannot stand"},
		{"// krdbg: --to secnd-min\na;b = a;b", "Did you mean `second-min`?"},
		{"// krdbg: --from gone.kr\na;b = a;b", "there is no file gone.kr"},
		{"// krdbg: --to first-min\na;a;\\\\#2", "no step"},
		{"// krdbg: --max-length 2\na;b;!", "at most 2"},
		{"// krdbg: --for n=0..2\nincr n; !", "--result"},
		{"// krdbg: --for m=0..2 --result n\nincr n; !", "no focus or machine `m`"},
		{"// krdbg: --for n=0..2 --result n\n+ask; incr n; !", "for n=0 it asks"},
		{"// krdbg: --for n=0 --result n --max-steps 99\n{* incr n *}", "after 99 steps"},
		{"// krdbg: --for n=0 --result n --relation sc\nincr n", "--relation asks nothing"},
		{"// krdbg: --never crash\n+a;crash;!", "--never asks nothing"},
		{"// krdbg: --use\nn = 3; +decr n {* *}", "an answer that does nothing would pass"},
		{
			"// krdbg: --for n=0..2 --result n\ninit:\n n = 0\nprogram p:\n incr n\nprogram q:\n incr n",
			"model:3:2: this sets n",
		},
		{"// krdbg: --exclusive c\nc || c", "at the same time"},
		{"// krdbg: --exclusive crit\ncritical || a", "no action `crit`"},
		{"// krdbg: --max-states 50\nx = 0; {* incr x; a *} || !", "gave up"},
	} {
		_, err := grade.NewExercise(t.Context(), notation.Text{Name: "model", Content: c.model}, grade.Options{})
		if err == nil || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%s\nwant a refusal with %q, and got %v", c.model, c.cause, err)
		}
	}
}

var (
	tops = []string{
		"",
		"Jane Doe\n1234567\n\n",
		"Name: José Müller; 0123456\nExercise 3\n",
		"Jane van der Berg, s1234567 (group B)\n",
		"Homework 2, question 1:\n",
		"s1234567\n",
		"jane.doe@example.org\n22-12-2026\n------\n",
		"# Exercise 3\n## Answer\n",
		"// Jane\n% 123\n",
		"/* Jane Doe\n * 1234567\n */\n",
		"Jane\n\n",
		"**Jane Doe**\n```\n",
		"J. R. Doe\n",
		"Name:\nJane\n\n",
	}
	bottoms   = []string{"", "\n\n", "// end", "```\n"}
	lineEnds  = []string{"\n", "\r\n", "\r"}
	encodings = []encoding.Encoding{
		unicode.UTF8,
		unicode.UTF8BOM,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		charmap.Windows1252,
	}
)

// saved returns a text with each top, and in turn with each bottom, line end and encoding.
func saved(t *testing.T, content string) (texts []notation.Text) {
	for i := range len(tops) * len(encodings) {
		written := tops[i%len(tops)] + strings.TrimSuffix(content, "\n") + "\n" + bottoms[i/5%len(bottoms)]
		written = strings.ReplaceAll(written, "\n", lineEnds[i/7%len(lineEnds)])
		stored, err := encodings[i/len(tops)].NewEncoder().Bytes([]byte(written))
		if err != nil { // Windows-1252 lacks some signs
			continue
		}
		text, err := notation.Read("saved", bytes.NewReader(stored))
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, text)
	}
	return texts
}

func TestTheFormOfATextDoesNotCount(t *testing.T) {
	for _, x := range exercises {
		e := exercise(t, x.model)
		right := notation.Text{Content: x.attempts[0].answer}
		for _, answer := range saved(t, right.Content) {
			if m := e.Mark(t.Context(), answer); m.Verdict != grade.OK {
				t.Fatalf("%v:\n%s", m, answer.Content)
			}
		}
		for _, model := range saved(t, x.model) {
			e, err := grade.NewExercise(t.Context(), model, grade.Options{})
			if err != nil || e.Kind != x.kind || e.Mark(t.Context(), right).Verdict != grade.OK {
				t.Fatalf("%v: this is not the same exercise:\n%s", err, model.Content)
			}
		}
	}
}

func FuzzAnswer(f *testing.F) {
	var all []*grade.Exercise
	for i, x := range exercises {
		all = append(all, exercise(f, "// krdbg: --max-steps 2000 --max-states 2000\n"+x.model))
		f.Add(uint8(i), tops[i%len(tops)]+x.attempts[0].answer)
	}
	f.Fuzz(func(t *testing.T, which uint8, answer string) {
		text, err := notation.Read("", strings.NewReader(answer))
		if err != nil {
			return
		}
		m := all[int(which)%len(all)].Mark(t.Context(), text)
		if m.Reason == "" || m.Reason != words.Printable(m.Reason) {
			t.Fatalf("%q gets %q", answer, m.Reason)
		}
	})
}
