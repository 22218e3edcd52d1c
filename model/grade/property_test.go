package grade_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/projection"
)

// A statement is one of a small structured language on the numbers x, y and z, which the tests run by themselves.
type statement struct {
	op       int // 0 to 3: incr, decr, copy, print; 4: if equal; 5: a loop that counts down
	a, b     int
	children []statement
}

func randomStatements(r *rand.Rand, depth int) (all []statement) {
	for range 1 + r.IntN(3) {
		s := statement{op: r.IntN(4 + 2*min(depth, 1)), a: r.IntN(3), b: r.IntN(3)}
		if s.op >= 4 {
			s.children = randomStatements(r, depth-1)
		}
		all = append(all, s)
	}
	return all
}

func write(all []statement) string {
	var parts []string
	for _, s := range all {
		a, b := "xyz"[s.a:s.a+1], "xyz"[s.b:s.b+1]
		byOp := []string{
			"incr " + a,
			"decr " + a,
			a + " = " + b,
			"Console.println(" + a + ")",
			"+ " + a + " == " + b + " { " + write(s.children) + " }",
			"+ decr " + a + " {* " + write(s.children) + " *}",
		}
		parts = append(parts, byOp[s.op])
	}
	return strings.Join(parts, "; ")
}

type naiveRun struct {
	values [3]int
	output string
	fuel   int
}

func (n *naiveRun) run(all []statement) {
	for _, s := range all {
		a := &n.values[s.a]
		switch s.op {
		case 0:
			*a++
		case 1:
			*a = max(*a-1, 0)
		case 2:
			*a = n.values[s.b]
		case 3:
			n.output += "xyz"[s.a : s.a+1]
		case 4:
			if *a == n.values[s.b] {
				n.run(s.children)
			}
		default:
			for ; *a > 0 && n.fuel > 0; n.fuel-- {
				*a--
				n.run(s.children)
			}
		}
	}
}

// naiveResults has z and the output for each input, or nil if some run seems not to end.
func naiveResults(all []statement) (results []string) {
	for i := range 16 {
		n := naiveRun{values: [3]int{i / 4, i % 4, 1}, fuel: 300}
		n.run(all)
		if n.fuel <= 0 {
			return nil
		}
		results = append(results, fmt.Sprint(n.values[2], n.output))
	}
	return results
}

func mutant(r *rand.Rand, all []statement) []statement {
	all = slices.Clone(all)
	s := &all[r.IntN(len(all))]
	switch {
	case s.children != nil && r.IntN(2) == 0:
		s.children = mutant(r, s.children)
	case s.children == nil && r.IntN(2) == 0:
		s.op = r.IntN(4)
	default:
		s.a = r.IntN(3)
	}
	return all
}

const (
	asking  = "// krdbg: --for x=0..3 --for y=0..3 --state z=1 --result z --notation pglecw\n"
	mention = "x = x; y = y; z = z; "
)

func endingProgram(r *rand.Rand) []statement {
	for {
		if p := randomStatements(r, 2); naiveResults(p) != nil {
			return p
		}
	}
}

func TestAMutantIsWrongWhereANaiveRunFirstTellsItApart(t *testing.T) {
	r := rand.New(rand.NewPCG(18, 1))
	verdicts := map[grade.Verdict]int{}
	for range 300 {
		p := endingProgram(r)
		e := exercise(t, asking+mention+write(p))
		want := naiveResults(p)
		for range 5 {
			q := mutant(r, p)
			got := naiveResults(q)
			if got == nil {
				continue
			}
			first := 0
			for first < len(want) && want[first] == got[first] {
				first++
			}
			m := e.Mark(t.Context(), notation.Text{Content: write(q)})
			verdicts[m.Verdict]++
			isAsExpected := m.Verdict == grade.OK
			if first < len(want) {
				input := fmt.Sprintf("for x=%d, y=%d ", first/4, first%4)
				isAsExpected = m.Verdict == grade.Wrong && strings.HasPrefix(m.Reason, input)
			}
			if !isAsExpected {
				t.Fatalf("%s\n%s\nfirst differ at input %d, and get %v", write(p), write(q), first, m)
			}
		}
	}
	if verdicts[grade.OK] < 100 || verdicts[grade.Wrong] < 100 {
		t.Errorf("too few of a kind: %v", verdicts)
	}
}

func TestAProgramAgreesWithItsProjections(t *testing.T) {
	r := rand.New(rand.NewPCG(18, 2))
	notations := []projection.Notation{
		projection.PGLEc, projection.PGLDg, projection.PGLD, projection.PGLC, projection.PGLB,
	}
	for range 100 {
		e := exercise(t, asking+mention+write(endingProgram(r)))
		source := e.Model.Members[0].Source
		answers := []string{source.Program.String()}
		for _, n := range notations {
			lower, err := source.Higher.To(n)
			if err != nil {
				t.Fatal(err)
			}
			answers = append(answers, fmt.Sprintf("// krdbg: --notation %v\n%v", n, lower))
		}
		for _, answer := range answers {
			if m := e.Mark(t.Context(), notation.Text{Content: answer}); m.Verdict != grade.OK {
				t.Fatalf("%s\n%s\n%v", source.Text.Content, answer, m)
			}
		}
	}
}

func TestMarksDependOnNeitherOrderNorCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	r := rand.New(rand.NewPCG(18, 3))
	for _, x := range exercises {
		e := exercise(t, x.model)
		markIn := func(order []int, cores int) []grade.Mark {
			runtime.GOMAXPROCS(cores)
			read := func(i int) (notation.Text, error) {
				return notation.Text{Content: x.attempts[order[i]].answer}, nil
			}
			marks := make([]grade.Mark, len(order))
			for i, m := range e.MarkAll(t.Context(), len(order), read, func() {}) {
				marks[order[i]] = m
			}
			return marks
		}
		one := markIn(r.Perm(len(x.attempts)), 1)
		four := markIn(r.Perm(len(x.attempts)), 4)
		if !slices.Equal(one, four) {
			t.Errorf("one core gives\n%v\nand four give\n%v", one, four)
		}
	}
}
