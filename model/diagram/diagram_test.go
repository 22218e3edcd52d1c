package diagram_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"krdbg/model"
	"krdbg/model/diagram"
	"krdbg/model/internal/modeltest"
	"krdbg/model/thread"
)

var formats = map[string]func(io.Writer, thread.Thread) error{
	"dot":     diagram.DOT,
	"mermaid": diagram.Mermaid,
	"tikz":    diagram.TikZ,
	"latex":   diagram.LaTeX,
	"aut":     diagram.Aldebaran,
}

func expect(t *testing.T, th thread.Thread, parts map[string][]string) {
	t.Helper()
	for format, wanted := range parts {
		var b strings.Builder
		if err := formats[format](&b, th); err != nil {
			t.Fatal(err)
		}
		for _, want := range wanted {
			if !strings.Contains(b.String(), want) {
				t.Errorf("%s lacks %s:\n%s", format, want, &b)
			}
		}
	}
}

func TestThePapersShapes(t *testing.T) {
	expect(t, thread.Extract(modeltest.Program(t, `a;+b;!`)), map[string][]string{
		"dot": {
			`P0 [shape=box, label="a"]`, `P1 [shape=diamond`, `P2 [shape=circle, label="S"]`,
			`P0 -> P1;`, `P1 -> P2 [label="true"]`, `P1 -> P3 [label="false"]`,
		},
		"mermaid": {`P0["a"]`, `P1{"b"}`, `P3(("D"))`, `P0 --> P1`, `P1 -->|false| P3`},
		"tikz": {
			`\node[action] (P0)`, `\node[test] (P1)`, `\node[ending] (P2)`,
			`{$\mathsf{S}$}`, `(P3) node[reply] at`,
		},
		"latex": {`P_{0} &= \texttt{a} \circ (\mathsf{S} \unlhd \texttt{b} \unrhd \mathsf{D})`},
		"aut": {
			"des (0, 5, 5)\n",
			`(0, "a(false)", 1)`, `(1, "b(true)", 2)`, `(1, "b(false)", 3)`, `(2, "Terminate", 4)`,
		},
	})
}

func TestANameStaysText(t *testing.T) {
	th, err := thread.New([]thread.State{{Kind: thread.Postconditional, Action: model.NewAction(`"]\N&<$%}é動`)}})
	if err != nil {
		t.Fatal(err)
	}
	const latex = `\texttt{\symbol{34}]\textbackslash{}N\&<\$\%\}\'{e}\ifdefined\Umathchar 動\else[U+52D5]\fi{}}`
	expect(t, th, map[string][]string{
		"dot":     {`label="\"]\\N&amp;<$%}é動"`},
		"mermaid": {`["#34;#93;#92;N#38;#60;#36;#37;#125;é動"]`},
		"tikz":    {latex},
		"latex":   {latex},
		"aut":     {`"%22]\N&<$%25}é動(true)"`},
	})
}

func TestLaTeXProgram(t *testing.T) {
	const want = `{+}\texttt{a\_1};\#2;{-}\texttt{b};{!};\backslash\!\backslash\#4`
	if got := diagram.LaTeXProgram(modeltest.Program(t, `+a_1;#2;-b;!;\\#4`)); got != want {
		t.Errorf("got %s", got)
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	r, w := io.Pipe()
	r.CloseWithError(io.ErrShortWrite)
	for format, write := range formats {
		if err := write(w, thread.Extract(modeltest.Program(t, "a"))); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s: got %v", format, err)
		}
	}
}

func TestAwkwardNames(t *testing.T) {
	for name, want := range map[string]map[string][]string{
		"move(direction TB)": {"mermaid": {`direction#32;TB`}, "aut": {`"move(direction TB)(true)"`}},
		`a|"1) go"`:          {"aut": {`"a%7C%221%29 go%22(true)"`}},
		"f(--<<,,ł)":         {"latex": {`f(-{}-<{}<,{},\textrm{\l})`}},
	} {
		th, err := thread.New([]thread.State{{Kind: thread.Postconditional, Action: model.NewAction(name)}})
		if err != nil {
			t.Fatal(err)
		}
		expect(t, th, want)
	}
}

func TestEveryFormatTellsTheTerminationsApart(t *testing.T) {
	expect(t, thread.Extract(modeltest.Program(t, `+a;!t;!f`)), map[string][]string{
		"dot":     {`"S+"`, `"S-"`},
		"mermaid": {`"S#43;"`, `"S#45;"`},
		"aut":     {"TerminateTrue", "TerminateFalse"},
		"tikz":    {`\mathsf{S}{+}`, `\mathsf{S}{-}`},
		"latex":   {`\mathsf{S}{+}`, `\mathsf{S}{-}`},
	})
}
