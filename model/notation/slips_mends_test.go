package notation_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// complaints returns all that is said of a program with services in use.
func complaints(text string) (*notation.Source, []notation.Diagnostic) {
	s, err := notation.Parse(notation.Text{Content: text}, notation.Options{Use: notation.UseAlways, InSystem: true})
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		return nil, refusal.Diagnostics
	}
	return s, notation.Review([]*notation.Source{s}, nil)[0]
}

var quotedCode = regexp.MustCompile("`([^`]+)`")

// suggested returns the pieces of code in the first mend for a program.
func suggested(t *testing.T, text string) (code []string) {
	t.Helper()
	_, all := complaints(text)
	if len(all) == 0 {
		t.Fatalf("nothing is said of %s", text)
	}
	for _, m := range quotedCode.FindAllStringSubmatch(all[0].Mend, -1) {
		if !slices.Contains([]string{"decr", "+", "-"}, m[1]) {
			code = append(code, m[1])
		}
	}
	if len(code) == 0 {
		t.Fatalf("%s\nhas no code in its mend: %v", text, all[0])
	}
	return code
}

// valuesAfter runs a program, which must draw no complaint, and returns x, y and t.
func valuesAfter(t *testing.T, slip, mended string) [3]int64 {
	t.Helper()
	source, all := complaints(mended)
	if len(all) > 0 {
		t.Fatalf("%s\nis mended to\n%s\nand that draws\n%v", slip, mended, all[0])
	}
	trial, err := load.Program{Source: source}.System().Trial(nil)
	if err != nil {
		t.Fatal(err)
	}
	trial.MaxSteps = 10_000
	if run, err := trial.Run(nil); err != nil || run.String() != "S" {
		t.Fatalf("%s\nis mended to\n%s\nand that ends in %v: %v", slip, mended, run, err)
	}
	var values [3]int64
	for i, name := range []string{"x", "y", "t"} {
		values[i] = trial.State().Value(service.Place{Name: name}).Int()
	}
	return values
}

// An expression is written as in another language, and worked out by Go.
type expression[T any] struct {
	text  string
	value func(x, y int64) T
}

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

func randomOperand(r *rand.Rand) expression[int64] {
	n := r.Int64N(4)
	operands := []expression[int64]{
		{"x", func(x, _ int64) int64 { return x }},
		{"y", func(_, y int64) int64 { return y }},
		{fmt.Sprint(n), func(_, _ int64) int64 { return n }},
	}
	return oneOf(r, operands...)
}

var comparisons = []expression[bool]{
	{"<", func(a, b int64) bool { return a < b }},
	{">", func(a, b int64) bool { return a > b }},
	{"<=", func(a, b int64) bool { return a <= b }},
	{">=", func(a, b int64) bool { return a >= b }},
	{"!=", func(a, b int64) bool { return a != b }},
	{"<>", func(a, b int64) bool { return a != b }},
	{"==", func(a, b int64) bool { return a == b }},
	{"is", func(a, b int64) bool { return a == b }},
}

func randomCondition(r *rand.Rand, depth int) expression[bool] {
	if depth == 0 {
		left, right := randomOperand(r), randomOperand(r)
		sign := oneOf(r, comparisons...)
		for !strings.ContainsAny(left.text+right.text, "xy") {
			left = randomOperand(r)
		}
		return expression[bool]{
			text:  left.text + " " + sign.text + " " + right.text,
			value: func(x, y int64) bool { return sign.value(left.value(x, y), right.value(x, y)) },
		}
	}
	a, b := randomCondition(r, r.IntN(depth)), randomCondition(r, 0)
	conditions := []expression[bool]{
		{"not (" + a.text + ")", func(x, y int64) bool { return !a.value(x, y) }},
		{"(" + a.text + ") and " + b.text, func(x, y int64) bool { return a.value(x, y) && b.value(x, y) }},
		{"(" + a.text + ") && " + b.text, func(x, y int64) bool { return a.value(x, y) && b.value(x, y) }},
		{"(" + a.text + ") or " + b.text, func(x, y int64) bool { return a.value(x, y) || b.value(x, y) }},
	}
	return oneOf(r, conditions...)
}

// In these tests t is the student's own, so that a mend must not take it for a helper.
func start(x, y int64) string { return fmt.Sprintf("x = %d; y = %d; t = 0; ", x, y) }

func TestAMendedConditionDrawsNoComplaintAndMeansTheSame(t *testing.T) {
	r := rand.New(rand.NewPCG(22, 1))
	for range 400 {
		c := randomCondition(r, r.IntN(3))
		x, y := r.Int64N(4), r.Int64N(4)
		slip := start(x, y) + "if " + c.text + " { incr t }"
		code := strings.ReplaceAll(suggested(t, slip)[0], "}{ … }", "}")
		if strings.Count(code, "{") > 1 {
			code = suggested(t, slip)[0]
		}
		got := valuesAfter(t, slip, start(x, y)+strings.ReplaceAll(code, "…", "incr t"))
		if want := c.value(x, y); (got[2] == 1) != want || got[0] != x || got[1] != y {
			t.Fatalf("%s\nis %t, but its mend %s gives %v", slip, want, code, got)
		}

		rounds := int64(0)
		for rounds < 20 && c.value(x+rounds, y) {
			rounds++
		}
		if rounds == 20 {
			continue
		}
		slip = start(x, y) + "while (" + c.text + ") { incr x }"
		code = suggested(t, slip)[0]
		got = valuesAfter(t, slip, start(x, y)+strings.ReplaceAll(code, "…", "incr x"))
		if got != [3]int64{x + rounds, y, 0} {
			t.Fatalf("%s\ngoes round %d times, but its mend %s gives %v", slip, rounds, code, got)
		}
	}
}

func TestAMendedHeadOfALoopIsWorkedOutInEachRound(t *testing.T) {
	slip := start(1, 4) + "+ x < y {* incr x *}"
	code := suggested(t, slip)
	if got := valuesAfter(t, slip, start(1, 4)+code[0]+" {* incr x; "+code[1]+" *}"); got != [3]int64{4, 4, 0} {
		t.Errorf("%q gives %v", code, got)
	}
}

func TestAMendedAssignmentDrawsNoComplaintAndMeansTheSame(t *testing.T) {
	r := rand.New(rand.NewPCG(22, 2))
	operators := []expression[int64]{
		{"+", func(a, b int64) int64 { return a + b }},
		{"-", func(a, b int64) int64 { return a - b }},
		{"*", func(a, b int64) int64 { return a * b }},
		{"/", func(a, b int64) int64 { return a / b }},
	}
	for range 600 {
		x, y := 1+r.Int64N(6), 1+r.Int64N(6)
		left, right := randomOperand(r), randomOperand(r)
		op := oneOf(r, operators...)
		form := oneOf(r, "x = ", "x := ", "x <- ", "int x = ", "var x := ")
		statement := form + left.text + " " + op.text + " " + right.text
		if left.text == "x" && op.text != "/" && r.IntN(2) == 0 {
			statement = "x " + op.text + "= " + right.text
		}
		if right.text == "0" || op.value(left.value(x, y), right.value(x, y)) < 0 {
			continue
		}
		code := suggested(t, start(x, y)+statement)[0]
		want := [3]int64{op.value(left.value(x, y), right.value(x, y)), y, 0}
		if got := valuesAfter(t, statement, start(x, y)+code); got != want {
			t.Fatalf("%s%s\ngives %v, but its mend %s gives %v", start(x, y), statement, want, code, got)
		}
	}
}

func TestOtherMendsDrawNoComplaint(t *testing.T) {
	const before = `x = 1; y = 2; s = "a"; b = true; p = new; p.+next = p; `
	runnable := strings.NewReplacer("+ open", "+ b == true", "{* … *}", "{* ! *}", "…", "!")
	for _, slip := range []string{
		"x++", "--x", "inc x 2", "Dec(y)", "x := True", "s := 'ab'", "s += 'b'", `s = "b" + s`,
		"p := new Node()", "q := p->next->next", "y = y % x",
		"print('hi')", "print(x)", "print(s)", "wait(x)", "V(x)", "x.wait()", "var z", "for i in range(3) { a }",
		"while b { ! }", "while True { ! }", "while p { p = null }", "until x = 1 { a }",
		"if s == 'a' { a }", "if p->next != None { a }", "if (open) { a }",
		"+ x = 1", "+ x := 1", "x == 1", "+ b", "+ p = new", "+ !b",
		"+ x == 1 && b { a }", "+ x < 2 or y < 2 {* ! *}",
	} {
		code := suggested(t, before+slip)[0]
		valuesAfter(t, slip, before+runnable.Replace(code))
	}
}

func TestProgramsOfASystemGetHelpersOfTheirOwn(t *testing.T) {
	s, err := notation.Parse(notation.Text{Content: "x = 1; + x < 2 { a } || + x < 2 { a }"}, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	own, _ := load.Program{Source: s}.System().Review()
	all := slices.Concat(own...)
	if len(all) != 2 || all[0].Mend == all[1].Mend {
		t.Errorf("want two mends with different helpers, and got %v", all)
	}
}
