package use_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/thread"
	"krdbg/model/use"
)

func extract(text string, maxStates int) (*use.Behaviour, model.Program, error) {
	s, err := notation.Parse(notation.Text{Content: text}, notation.Options{})
	if err != nil {
		return nil, model.Program{}, err
	}
	b, err := use.Extract(s.Program, service.NewState(s.State...), maxStates)
	return b, s.Program, err
}

func must(t *testing.T, text string) (*use.Behaviour, model.Program) {
	t.Helper()
	b, p, err := extract(text, use.UsualStates)
	if err != nil {
		t.Fatal(err)
	}
	return b, p
}

func TestThreadsUnderUse(t *testing.T) {
	for text, want := range map[string]string{
		"n = 2; +decr n {* a *}":                            "P0 = a o a o S",
		"+out.set:0 { a }{ Console.println(b) }; !f":        `P0 = "out.set:0" o "Console.println(b)" o S-`,
		"a; {* aux:1.com *}":                                "P0 = a o D",
		"{* x = new; x.+f = new *}":                         "P0 = D",
		"{* x = new; x.+self = x; a *}":                     "P0 = a o P0",
		"// krdbg: --state in:1=1\n+in:1.get; +in:2.get; !": `P0 = S <| "in:2.get" |> D`,
	} {
		b, _ := must(t, text)
		var got strings.Builder
		if err := notation.ASCII().WriteThread(&got, b.Thread); err != nil || got.String() != want+"\n" {
			t.Errorf("%s has the thread %s", text, &got)
		}
	}
}

func TestTheParityProgramsAreAlikeOnlyUnderUse(t *testing.T) {
	long := "+in:1.get;"
	short := "+in:1.get;aux:1.com;"
	for n := 2; n <= 9; n++ {
		long += fmt.Sprintf("#4;+in:%d.get;#3;#3;-in:%[1]d.get;", n)
		short += fmt.Sprintf("+in:%d.get;aux:1.com;", n)
		a, p := must(t, long+"out.set:1;!")
		b, q := must(t, short+"+aux:1.get;out.1/1;!")
		left, _ := a.Plain()
		right, err := b.Plain()
		w := thread.Distinguish(left, right)
		differWithoutUse := thread.Compare(p, q).Behaviour != nil
		if w != nil || err != nil || !differWithoutUse || p.Len() != 5*n-2 || q.Len() != 2*n+3 {
			t.Errorf("for %d bits: %v, %v", n, w, err)
		}
	}
}

func TestRoutesHaveTheFewestRepliesAndSkipTheServices(t *testing.T) {
	b, _ := must(t, "n = 0; +a {* incr n; +n == 3 { {* n = 0 *} } *}; +n == 7 { b }")
	replies := fmt.Sprint(b.Termination.Replies, b.Deadlock.Replies)
	if replies != "[false] [true true true]" || b.Deadlock.Ending != model.SilentCycle {
		t.Errorf("the routes are %v and %v", b.Termination, b.Deadlock)
	}
}

func TestARefusalNamesWhatGrows(t *testing.T) {
	for text, want := range map[string]string{
		"k = 500; {* +a { smnnc:x.succ } aux:1.com *}":      "100 states: smnnc:x keeps growing",
		"{* a; c = new; c.+next = list; list = c; c = 0 *}": "list keeps growing",
		"x = 1; {* incr x x *}":                             "x would pass the limit",
	} {
		if _, _, err := extract(text, 100); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func Example() {
	if b, _, err := extract("smnnc.succ^2; +smnnc.pred {* tick *}", use.UsualStates); err == nil {
		_ = notation.Unicode().WriteThread(os.Stdout, b.Thread)
	}
	// Output: P0 = tick ∘ tick ∘ S
}
