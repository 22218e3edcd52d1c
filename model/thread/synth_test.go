package thread_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

func spec(t rapid.TB, text string) thread.Thread {
	th, err := notation.ParseThread(notation.Text{Content: text})
	if err != nil {
		t.Fatal(err)
	}
	return th
}

func TestTheThreadQ(t *testing.T) {
	q := spec(t, "Q = a ∘ R,\nR = c ∘ R ⊴ b ⊵ (S ⊴ d ⊵ Q).")
	if got := q.Program().String(); got != `+a;#2;#1;+b;#2;#4;+c;#11;#10;+d;#2;#4;!;#0;#0;\\#15` {
		t.Errorf("the construction gives %s", got)
	}
	short := modeltest.Source(t, `a;+b;#2;#3;c;#4;+d;!;\\#8`).Expression()
	if got := q.CompactProgram(); len(got) > len(short) || modeltest.Parting(got, short, 0, 0) >= 0 {
		t.Errorf("the compact program is %v", got)
	}
}

// randomThread has up to 40 equations. Of every ten, about one is S, one is D, and prefixes are action prefixes.
func randomThread(t rapid.TB, r *rand.Rand, prefixes int) thread.Thread {
	states := make([]thread.State, 1+r.IntN(40))
	for i := range states {
		s := thread.State{
			Kind:   thread.Postconditional,
			Action: model.NewAction(string(rune('a' + r.IntN(4)))),
			True:   thread.ID(r.IntN(len(states))),
			False:  thread.ID(r.IntN(len(states))),
		}
		n := r.IntN(10)
		switch {
		case n == 8:
			s.Kind = thread.S
		case n == 9:
			s.Kind = thread.D
		case n < prefixes:
			s.False = s.True
		}
		states[i] = s
	}
	th, err := thread.New(states)
	if err != nil {
		t.Fatal(err)
	}
	return th
}

func cyclic(th thread.Thread) bool {
	level := map[thread.ID]bool{0: true}
	for range th.Len() {
		deeper := map[thread.ID]bool{}
		for id := range level {
			for _, next := range th.State(id).Successors() {
				deeper[next] = true
			}
		}
		level = deeper
	}
	return len(level) > 0
}

func checkCompact(t rapid.TB, th thread.Thread) model.Expression {
	plain, compact := th.Program(), th.CompactProgram()
	hasThread := modeltest.Parting(plain, compact, 0, 0) < 0
	hasRepeater := modeltest.Must(t, compact).Period() > 0
	if !hasThread || len(compact) > len(th.Minimal().Program()) || hasRepeater != cyclic(th) {
		t.Fatalf("%s has the compact program %v", equations(t, th), compact)
	}
	return compact
}

func TestThreadToTextToProgramAndBack(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		th := thread.Extract(modeltest.Must(t, x))
		var linear strings.Builder
		if err := notation.ASCII().WriteLinear(&linear, th); err != nil {
			t.Fatal(err)
		}
		for _, text := range []string{equations(t, th), linear.String()} {
			if y := spec(t, text).Program(); modeltest.Parting(x, y, 0, 0) >= 0 {
				t.Fatalf("%v came back from %s as %v", x, text, y)
			}
		}
		checkCompact(t, th)
	})
}

func TestCompactLength(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for _, prefixes := range []int{0, 3} {
		var plain, minimal, compact float64
		for range 1000 {
			th := randomThread(t, r, prefixes)
			if back := spec(t, equations(t, th)); thread.Distinguish(th, back) != nil {
				t.Fatalf("%s reads back as %s", equations(t, th), equations(t, back))
			}
			plain += float64(len(th.Program()))
			minimal += float64(len(th.Minimal().Program()))
			compact += float64(len(checkCompact(t, th)))
		}
		t.Logf("%d in 10 are prefixes: compact is %.2f of plain, and %.2f of plain for the minimal thread",
			prefixes, compact/plain, compact/minimal)
		if compact > 0.6*plain || prefixes > 0 && compact > 0.6*minimal {
			t.Error("the compact programs are too long")
		}
	}
}
