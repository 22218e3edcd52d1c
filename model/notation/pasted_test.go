package notation_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/diagram"
	"krdbg/model/internal/modeltest"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

var copied = map[string]string{
	"aω":                         `a;\\#1`,
	"a;bω":                       `a;b;\\#1`,
	"+a ω":                       `+a;\\#1`,
	"x = aω":                     `x=a;\\#1`,
	"(a;b)\nω":                   `a;b;\\#2`,
	"a\nω\n":                     `a;\\#1`,
	"(a;b)𝜔":                     `a;b;\\#2`,
	"𝑎𝜔":                         `a;\\#1`,
	"τρέχω;ω;aωb;a_ω":            "τρέχω;ω;aωb;a_ω",
	"+𝑎;a;ﬁnd;𝚊𝟷":                "+a;a;find;a1",
	`s = "𝑎²ω"`:                  `s="𝑎²ω"`,
	"(a;b)²;c¹⁰":                 "a;b;a;b" + strings.Repeat(";c", 10),
	"(a; b)2 ; \\\\#2.":          `a;b;a;b;\\#2`,
	"+a; −b;\n\fc,":              "+a;-b;c",
	"d; e .\n":                   "d;e",
	"|+a;#2;b;!|":                "+a;#2;b;!",
	"// x\n|(a; #1)ω | // y":     `a;#1;\\#2`,
	`|a; #2; \\#3|pgla ,`:        `a;#2;#0;\\#3`,
	"⟦a;b⟧":                      "a;b",
	"J+a; #2;\n!; \\\\#3\nKKr .": `+a;#2;!;\\#3`,
	"Jump;K":                     "Jump;K",
	"JKKr":                       "JKKr",
	"aω?;aω.b;aω = 3":            "aω?;aω.b;aω=3",
	"+a{ f(x_{1}) }":             "-a;#2;f(x_{1});!;!;!;#0;#0;\\\\#8",

	`+a;\#2;(b;!)^\omega`:                          `+a;#2;b;!;\\#2`,
	`$\mathtt{a};\#2;b_{1}$`:                       "a;#2;b_1",
	`\[+\mathtt a; -\mathtt b;\#4;\herhaal 2,\]`:   `+a;-b;#4;\\#2`,
	`\mathtt{\llbracket a;+b;\#2;\herhaal 3\rris}`: `a;+b;#2;\\#3`,
	`|\mathtt a;\#1;\herhaal{3}|_{pgla}`:           `a;#1;#0;\\#3`,
	"$!;\\#0^{2};\\alpha$ % two":                   "!;#0;#0;α",
	"\\llbracket&\\mathtt{ +a;\\# 2;}\n\\\\\n&\\mathtt{!;\\herhaal 3}\\\\\n&\\rris.": `+a;#2;!;\\#3`,
}

func TestProgramsAsTheyAreCopied(t *testing.T) {
	for text, want := range copied {
		s, err := parseAny(text)
		if err != nil || s.Expression().String() != want || len(s.Warnings) > 0 || s.Text.Content != text {
			t.Errorf("%q is read as %+v, want %s: %v", text, s, want, err)
		}
	}
	s, err := parseAny(`$+\mathtt{a}\{;b;\}$`)
	start, end := s.Span(2)
	if err != nil || reading(s) != "pglec +a{;b;}" || s.Text.Content[start:end] != "b" {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestWhatIsAmbiguousInACopyNamesItsReadings(t *testing.T) {
	for text, want := range map[string]string{
		"!;#02":    "the power #0^2",
		"ω\n(a;b)": "read as an action",
		"αω":       "repetition",
	} {
		s, err := parseAny(text)
		if err != nil || len(s.Warnings) != 1 || !strings.Contains(s.Warnings[0].String(), want) {
			t.Errorf("%q: want a warning with %q, got %+v, %v", text, want, s, err)
		}
	}
	for text, want := range map[string][2]string{
		"(a;b);c\nω":               {"2:1", "the last instruction, or the bracket at 1:1"},
		"()⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹":           {"1:1", "empty"},
		`\mathtt{a;b`:              {"1:8", "no partner"},
		`+a{; b_{i}; }`:            {"1:8", "brace"},
		"!;#0\n2":                  {"2:1", "a power"},
		"a; . . . ;b":              {"1:4", "left out"},
		`$a;\ldots;b$`:             {"1:4", "left out"},
		`$a;\foo{b}$`:              {"1:4", "`\\foo` is no command"},
		`$\mathtt{a} \mathtt{+b}$`: {"1:21", "`;` is missing"},
	} {
		_, err := parseAny(text)
		checkRefusal(t, text, err, want)
	}
}

func TestSpecificationsAsTheyAreCopied(t *testing.T) {
	const q = "Q = a o R, R = c o R <| b |> (S+ <| d |> Q)"
	want, _ := parseThread(q)
	for _, text := range []string{
		"𝑄 = 𝑎 ◦ 𝑅,\n𝑅 = c◦R ⊴ b ⊵ (S⁺ ⊴ d ⊵ Q) .",
		"\\begin{align*}\nQ&=\\mathtt a\\circ R,\\\\\n" +
			"R&=\\mathtt c\\circ R\\unlhd \\mathtt b\\unrhd(\\st^{+}\\unlhd \\mathtt d\\unrhd Q).\n\\end{align*}",
	} {
		if got, err := parseThread(text); err != nil || thread.Distinguish(got, want) != nil {
			t.Errorf("%q: %v", text, err)
		}
	}
	if _, err := parseThread("P = aω o S"); err != nil {
		t.Error(err)
	}
}

func TestLaTeXReadsBack(t *testing.T) {
	names := []string{
		"a", "x=new", "a_1", "o", "S", "λόγο", "żółć", "действие", "f(a--b,,c<<d)", `s="\\{%$~^` + "`\t\"",
		"Å",
	}
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		for i, u := range x {
			if u.IsTest() {
				x[i] = model.NegativeTest(model.NewAction(rapid.SampledFrom(names).Draw(t, "name")))
			}
		}
		p := modeltest.Must(t, x)
		if s, err := parseAny(diagram.LaTeXProgram(p)); err != nil || !s.Program.Equal(p) {
			t.Fatalf("%s does not read back as %v: %v", diagram.LaTeXProgram(p), p, err)
		}
		var text strings.Builder
		if err := diagram.LaTeX(&text, thread.Extract(p)); err != nil {
			t.Fatal(err)
		}
		if th, err := parseThread(text.String()); err != nil || thread.Distinguish(th, thread.Extract(p)) != nil {
			t.Fatalf("%s does not read back: %v", &text, err)
		}
	})
}

func TestAnUnchainedProgramReadsBack(t *testing.T) {
	text := "#2;a;#1;#1000000000000"
	for {
		s, err := parse(text, notation.Kr)
		if err != nil {
			t.Fatal(err)
		}
		text = s.Program.Canonical(model.Second).String()
		if text == s.Text.Content {
			break
		}
	}
	_, err := parse("a;#1000000000002;b", notation.Kr)
	checkRefusal(t, "too far", err, [2]string{"1:4", "10^12"})
}
