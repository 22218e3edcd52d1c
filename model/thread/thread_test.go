package thread_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

func equations(t rapid.TB, th thread.Thread) string {
	var b strings.Builder
	if err := notation.Unicode().WriteThread(&b, th); err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(strings.TrimSpace(b.String()), "\n", ", ")
}

func TestThePapersThreads(t *testing.T) {
	const example1 = "P0 = D ⊴ a ⊵ P2, P2 = D ⊴ b ⊵ (P2 ⊴ c ⊵ D)"
	for text, want := range map[string]string{
		`+a;\\#1`:                   "P0 = a ∘ P0",
		`#4;a;\\#2`:                 "P0 = D",
		`+a;#0;+b;#4;-c;#0;\\#4`:    example1,
		`+a;#0;+b;#4;-c;\\#4`:       example1,
		`+a;#2;+b;#2;-c;#4;\\#4`:    example1,
		`a;+b;#2;#3;c;#4;+d;!;\\#8`: "P0 = a ∘ P1, P1 = c ∘ P1 ⊴ b ⊵ (S ⊴ d ⊵ P0)",
		`a`:                         "P0 = a ∘ D",
		`+a`:                        "P0 = a ∘ D",
		`a;!`:                       "P0 = a ∘ S",
		`+a;!`:                      "P0 = S ⊴ a ⊵ D",
	} {
		if got := equations(t, thread.Extract(modeltest.Program(t, text))); got != want {
			t.Errorf("%s has the thread %s, want %s", text, got, want)
		}
	}
}

func TestPGLAPadding(t *testing.T) {
	for k := range 12 {
		s, err := notation.ParseProgram(notation.Text{Content: fmt.Sprintf(`a;#%d;\\#3`, k)}, notation.PGLA)
		if err != nil {
			t.Fatal(err)
		}
		want := "P0 = a ∘ D"
		if k%3 == 2 {
			want = "P0 = a ∘ P0"
		}
		got := equations(t, thread.Extract(s.Program))
		if got != want || s.Program.String() != fmt.Sprintf(`a;#%d;#0;\\#3`, k) {
			t.Errorf("k = %d: %v has the thread %s, want %s", k, s.Program, got, want)
		}
	}
}

func TestThePapersVerdicts(t *testing.T) {
	for _, row := range [][3]string{
		{`+a;#0;+b;#4;-c;#0;\\#4`, `+a;#0;+b;#4;-c;\\#4`, "spc sc be"},
		{`#1;\\#1`, `#0;\\#1`, "sc be"},
		{`+a;#2;+b;#2;c;d;e`, `+a;#4;+b;#2;c;d;e`, "sc be"},
		{`+a;#2;+b;#2;c;d;e`, `+a;#5;+b;#2;c;d;e`, ""},
		{`a;\\#1`, `+a;a;\\#2`, "be"},
		{`a`, `+a`, "be"},
		{`a;!`, `+a;!`, ""},
		{`#5;a`, `#0;a`, "be"},
		{`a`, `a;#0;\\#1`, "be"},
		{`a;#1;a;#3;\\#4`, `a;#1;\\#2`, "be"},
	} {
		v := thread.Compare(modeltest.Program(t, row[0]), modeltest.Program(t, row[1]))
		got := [...]bool{v.SinglePass == nil, v.Structural == nil, v.Behaviour == nil}
		if got != [...]bool{strings.Contains(row[2], "spc"), strings.Contains(row[2], "sc"), row[2] != ""} {
			t.Errorf("%s and %s: %v, want %q", row[0], row[1], got, row[2])
		}
	}
}

func TestThreadsFollowThePapersEquations(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		extracted := thread.Extract(modeltest.Must(t, x))
		for _, th := range []thread.Thread{extracted, extracted.Minimal()} {
			seen := map[[2]int]bool{}
			var walk func(id thread.ID, i int)
			walk = func(id thread.ID, i int) {
				s := th.State(id)
				does, next := modeltest.Behaviour(x, i)
				if at, ok := th.StateAt(i); s.String() != does || ok && at != id {
					t.Fatalf("%v: %v does %v, but index %d does %s", x, id, s, i, does)
				}
				if key := [2]int{int(id), i}; s.Kind == thread.Postconditional && !seen[key] {
					seen[key] = true
					walk(s.True, next[0])
					walk(s.False, next[1])
				}
			}
			walk(0, 0)
		}
	})
}

func checkNoTwoAlike(t rapid.TB, th thread.Thread) {
	x := th.Program()
	for i := range th.Len() {
		for k := range i {
			if modeltest.Parting(x, x, 3*i, 3*k) < 0 {
				t.Fatalf("P%d and P%d are alike in %s", i, k, equations(t, th))
			}
		}
	}
}

func TestMinimalHasNoTwoStatesAlike(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		checkNoTwoAlike(t, thread.Extract(modeltest.Must(t, modeltest.Expression(t))).Minimal())
	})
}

// States in long rows of one action differ only after many replies, which no quick hash shows.
func TestMinimalTellsLateDifferencesApart(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		states := make([]thread.State, 10+r.IntN(50))
		for i := range states {
			next := thread.ID((i + 1) % len(states))
			s := thread.State{Kind: thread.Postconditional, Action: model.NewAction("a"), True: next, False: next}
			switch r.IntN(40) {
			case 0, 1:
				s.Action = model.NewAction("b")
			case 2, 3:
				s.True = thread.ID(r.IntN(len(states)))
			case 4:
				s.False = thread.ID(r.IntN(len(states)))
			}
			states[i] = s
		}
		th, err := thread.New(states)
		if err != nil {
			t.Fatal(err)
		}
		minimal := th.Minimal()
		if modeltest.Parting(th.Program(), minimal.Program(), 0, 0) >= 0 {
			t.Fatalf("minimising changes the behaviour of %s", equations(t, th))
		}
		checkNoTwoAlike(t, minimal)
	}
}

func TestVerdictsAgreeWithAProductSearch(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x, y := modeltest.Pair(t)
		p, q := modeltest.Must(t, x), modeltest.Must(t, y)
		// Compare relies on the implications, so they are tested without it.
		spc := model.SinglePassDifference(p, q) == nil
		sc := model.StructuralDifference(p, q) == nil
		w := thread.Distinguish(thread.Extract(p), thread.Extract(q))
		if spc && !sc || sc && w != nil {
			t.Fatalf("%v and %v: spc %t, sc %t, witness %v", x, y, spc, sc, w)
		}
		alike := equations(t, thread.Extract(p).Minimal()) == equations(t, thread.Extract(q).Minimal())
		if alike != (w == nil) {
			t.Fatalf("%v and %v: minimal threads print alike is %t", x, y, alike)
		}
		want := modeltest.Parting(x, y, 0, 0)
		if (w == nil) != (want < 0) || w != nil && len(w.Trace) != want {
			t.Fatalf("%v and %v: witness %v, want length %d", x, y, w, want)
		}
	})
}

func TestCoprimeCyclesDoNotCostTheirProduct(t *testing.T) {
	v := thread.Compare(modeltest.Program(t, `(a^300000)^w`), modeltest.Program(t, `((+a)^300001)^w`))
	if v.Structural == nil || v.Behaviour != nil {
		t.Errorf("sc %t, be %t", v.Structural == nil, v.Behaviour == nil)
	}
}

func TestNewRefusesDanglingStates(t *testing.T) {
	for _, states := range [][]thread.State{
		nil,
		{{Kind: thread.Postconditional, False: 1}},
		{{Kind: thread.Postconditional, True: -1}},
	} {
		if _, err := thread.New(states); err == nil {
			t.Errorf("%v was accepted", states)
		}
	}
}
