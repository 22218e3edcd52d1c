package projection_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model/internal/modeltest"
	"krdbg/model/notation"
	"krdbg/model/projection"
	"krdbg/model/thread"
)

func read(t rapid.TB, n projection.Notation, text string) *notation.Source {
	t.Helper()
	language, err := notation.LanguageNamed(n.String())
	if err != nil {
		t.Fatal(err)
	}
	s, err := notation.Parse(notation.Text{Content: text}, notation.Options{Language: language})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestWorkedProjections(t *testing.T) {
	for _, c := range []struct {
		from, to      projection.Notation
		input, output string
	}{
		{projection.PGLB, projection.Kr, `+a;!;\#2;#5;-b;!`, `+a;!;#6;#0;-b;!;#0;#0;\\#8`},
		{projection.PGLC, projection.PGLB, `+c;#10;\#1;-c;#2;+b`, `+c;!;\#1;-c;!;+b;!;!`},
		{projection.PGLD, projection.PGLC, `a;+b;##1;##8;c;##5;f`, `a;+b;\#2;#4;c;\#1;f`},
		{projection.PGLDg, projection.PGLD, `L0;-a;##L1;##L0;L1`, `##2;-a;##5;##1;##6`},
		{projection.PGLEc, projection.PGLDg, `+a{;b;}{;c;};d`, `-a;##L1;b;##L3;L1;c;L3;d`},
		{projection.PGLEc, projection.PGLE, `+a{;b;}`, `-a;##L1;b;L1`},
		{projection.PGLEcw, projection.PGLEc, `L0;-a{*;##L0;*}`, `L5;L2;+a;##L4;##L5;##L2;L4`},
		{projection.PGLEcw, projection.Kr, `+a{*;b;*};c`, `#1;-a;#3;b;#7;#1;c;!;!;#0;#0;\\#11`},
		{projection.C, projection.PGLB, `/a;+/b;\c;#`, `a;+b;#2;#3;c;\#4;#0`},
	} {
		if got, err := read(t, c.from, c.input).Higher.To(c.to); err != nil || got.String() != c.output {
			t.Errorf("%s from %v to %v is %v, want %s: %v", c.input, c.from, c.to, got, c.output, err)
		}
	}
}

func TestAProjectionOnlyGoesDown(t *testing.T) {
	p := read(t, projection.PGLEc, "+a;b;+c{;}").Higher
	for _, n := range []projection.Notation{projection.PGLEcw, projection.C, projection.PGLE} {
		if q, err := p.To(n); err == nil {
			t.Errorf("it projects to %v as %v", n, q)
		}
	}
}

func TestTheThreadQInC(t *testing.T) {
	q := modeltest.Source(t, `a;+b;#2;#3;c;#4;+d;!;\\#8`).Expression()
	if got := read(t, projection.C, `/a;+/b;\c;+/d;!;\#5`).Expression(); modeltest.Parting(got, q, 0, 0) >= 0 {
		t.Errorf("%v is not Q", got)
	}
}

const common = "a b +a -a +b -b !t !f "

// vocabulary has N for a small number.
var vocabulary = map[projection.Notation]string{
	projection.PGLB:   common + `! #N #N \#N \#N`,
	projection.PGLC:   common + `#N #N \#N \#N`,
	projection.PGLD:   common + "##N ##N ##N",
	projection.PGLDg:  common + "! LN LN LN ##LN ##LN",
	projection.PGLE:   "a b +a;##LN -b;##LN +a;! LN LN LN ##LN",
	projection.PGLEc:  common + "! LN ##LN if if else",
	projection.PGLEcw: common + "! LN ##LN if else while while loop",
	projection.C:      `/a \a /b \b +/a +\a -/a -\b +/b /#P /#P \#P # ! !t`,
}

// bracesOf returns the braces of the block that a word of the vocabulary stands for, or nil.
func bracesOf(word, test string) []string {
	switch word {
	case "if":
		return []string{test + "{", "}"}
	case "else":
		return []string{test + "{", "}{", "}"}
	case "while":
		return []string{test + "{*", "*}"}
	case "loop":
		return []string{"{*", "*}"}
	}
	return nil
}

// draw draws the instructions of a program, or of a block at some depth. Only a block may be empty.
func draw(t *rapid.T, n projection.Notation, depth int) []string {
	least := 0
	if depth == 0 {
		least = 1
	}
	var code []string
	for range rapid.IntRange(least, 7-2*depth).Draw(t, "length") {
		word := rapid.SampledFrom(strings.Fields(vocabulary[n])).Draw(t, "word")
		number := rapid.IntRange(0, 5).Draw(t, "number")
		test := rapid.SampledFrom([]string{"+a", "-a", "+b", "-b"}).Draw(t, "test")
		braces := bracesOf(word, test)
		switch {
		case braces == nil:
			numbers := strings.NewReplacer("N", strconv.Itoa(number), "P", strconv.Itoa(number+1))
			code = append(code, strings.Split(numbers.Replace(word), ";")...)
		case depth < 3:
			afterTest := len(code) > 0 && strings.ContainsAny(code[len(code)-1][:1], "+-")
			if word != "loop" && afterTest {
				code = append(code, "b")
			}
			for _, brace := range braces[:len(braces)-1] {
				code = append(code, brace)
				code = append(code, draw(t, n, depth+1)...)
			}
			code = append(code, braces[len(braces)-1])
		}
	}
	return code
}

// An interpreter runs a text as its notation is defined, with no projection.
type interpreter struct {
	notation projection.Notation
	code     []string
}

// partner scans from a brace to the one that it closes, or that closes it.
func (p interpreter) partner(i, way int) int {
	opens := func(u string) bool { return strings.Contains(u, "{") }
	closes := func(u string) bool { return strings.Contains(u, "}") }
	if way < 0 {
		opens, closes = closes, opens
	}
	for depth := 1; ; {
		i += way
		if closes(p.code[i]) {
			depth--
			if depth == 0 {
				return i
			}
		}
		if opens(p.code[i]) {
			depth++
		}
	}
}

// silent returns where an instruction with no action leads.
func (p interpreter) silent(i int) (int, bool) {
	u := p.code[i]
	n, _ := strconv.Atoi(strings.TrimLeft(u, `/\#L`))
	switch strings.TrimRight(u, "0123456789") {
	case "#", "/#":
		return i + n, true
	case `\#`:
		return i - n, true
	case "##":
		return n - 1, true
	case "##L":
		return slices.Index(p.code, u[2:]), true
	case "L", "}", "{*":
		return i + 1, true
	case "}{":
		return p.partner(i, 1), true
	case "*}":
		return p.partner(i, -1), true
	}
	return i, false
}

var terminations = map[string]string{"!": "S", "!t": "S+", "!f": "S-"}

// onLeaving returns the thread of going outside the program.
func (p interpreter) onLeaving() string {
	if p.notation == projection.PGLB || p.notation == projection.C {
		return "D"
	}
	return "S"
}

// behaviour returns what is done first from index i, and where true and false lead.
func (p interpreter) behaviour(i int) (string, [2]int) {
	for range len(p.code) + 1 {
		if i < 0 || i >= len(p.code) {
			return p.onLeaving(), [2]int{}
		}
		if next, ok := p.silent(i); ok {
			i = next
			continue
		}
		u := p.code[i]
		way := 1
		if strings.Contains(u, `\`) {
			way = -1
		}
		next := [2]int{i + way, i + 2*way}
		if strings.Contains(u, "{") {
			next[1] = p.partner(i, 1) + 1
		}
		switch u[0] {
		case '!':
			return terminations[u], next
		case '-':
			next[0], next[1] = next[1], next[0]
		case '+':
		default:
			next[1] = next[0]
		}
		return strings.Trim(u, `+-/\{*`), next
	}
	return "D", [2]int{}
}

func (p interpreter) agrees(th thread.Thread, i int, id thread.ID, seen map[[2]int]bool) bool {
	if seen[[2]int{i, int(id)}] {
		return true
	}
	seen[[2]int{i, int(id)}] = true
	does, next := p.behaviour(i)
	s := th.State(id)
	if does != s.String() {
		return false
	}
	if s.Kind != thread.Postconditional {
		return true
	}
	return p.agrees(th, next[0], s.True, seen) && p.agrees(th, next[1], s.False, seen)
}

func TestEveryProjectionHasTheThreadOfItsSource(t *testing.T) {
	for _, n := range projection.Notations()[1:] {
		t.Run(n.String(), func(t *testing.T) {
			modeltest.Check(t, func(t *rapid.T) {
				p := interpreter{n, draw(t, n, 0)}
				text := strings.Join(p.code, ";")
				s := read(t, n, text)
				hasThread := p.agrees(thread.Extract(s.Program), 0, 0, map[[2]int]bool{})
				if !hasThread || s.Higher.String() != text || s.Higher.KrLen() != s.Program.Len() {
					t.Fatalf("%s is read as %v, and projects to %v", text, s.Higher, s.Program)
				}
				for i := range s.Program.Len() {
					if start, end := s.Span(i); !s.IsAppended(i) && text[start:end] != p.code[s.Origin(i)] {
						t.Fatalf("index %d of %s is said to come from %q", i, text, text[start:end])
					}
				}
				chain := n.Chain()
				lower, err := s.Higher.To(rapid.SampledFrom(chain).Draw(t, "lower"))
				if err != nil || !read(t, lower.Notation(), lower.String()).Program.Equal(s.Program) {
					t.Fatalf("%s by way of %v has another K_r form: %v", text, lower, err)
				}
			})
		})
	}
}

func TestAMirroredProgramInCHasTheSameThread(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		code := draw(t, projection.C, 0)
		text := strings.Join(code, ";")
		slices.Reverse(code)
		// It must start at its right end, and going past its left end must stay deadlock.
		turned := strings.NewReplacer("/", `\`, `\`, "/").Replace(strings.Join(code, ";"))
		mirrored := fmt.Sprintf("/#%d;#^7;%s", len(code)+7, turned)
		x, y := read(t, projection.C, text).Expression(), read(t, projection.C, mirrored).Expression()
		if modeltest.Parting(x, y, 0, 0) >= 0 {
			t.Fatalf("%s and %s differ", text, mirrored)
		}
	})
}

func Example() {
	source, err := notation.Parse(notation.Text{Content: "+a {* b *}"}, notation.Options{})
	if err == nil {
		fmt.Println(source.Higher.To(projection.PGLD))
	}
	// Output: ##2;-a;##6;b;##1;##7 <nil>
}
