package search_test

import (
	"slices"
	"strings"
	"testing"

	"krdbg/model"
	"krdbg/model/search"
)

// mirrored returns a system of a program and its mirror image, in which the words of each pair are swapped.
func mirrored(init, program string, pairs ...string) string {
	swaps := slices.Clone(pairs)
	for i := 0; i < len(pairs); i += 2 {
		swaps = append(swaps, pairs[i+1], pairs[i])
	}
	image := strings.NewReplacer(swaps...).Replace(program)
	return "init:\n" + init + "\nprogram p:\n" + program + "\nprogram q:\n" + image
}

func starving(r *search.Result) (programs search.Programs) {
	for _, f := range r.Findings {
		if f.Property == search.Starvation {
			programs |= f.Programs
		}
	}
	return programs
}

func TestWhatAProgramDoesWhileItWaitsIsNoProgress(t *testing.T) {
	const both = search.Programs(0b11)
	for _, c := range []struct {
		text            string
		states          int
		stuck, starving search.Programs
	}{
		{mirrored("a = 0; b = 0", "{* a = 1; +b == 1 {* skip *}; critical; a = 0 *}", "a =", "b ="), 21, both, both},
		{
			mirrored(
				"a = 0; b = 0",
				"{* rest; a = 1; +b == 1 {* a = 0; pause; a = 1 *}; critical; a = 0 *}",
				"a =",
				"b =",
			),
			60,
			0,
			both,
		},
		{mirrored("turn = 1", "{* +idle {* *}; -turn == 1 {* *}; critical; turn = 2 *}", "1", "2"), 16, 0, both},
		{mirrored("w1 = 0; w2 = 0; last = 1",
			"{* +idle {* *}; w1 = 1; last = 1; L1; +w2 == 1 { +last == 1 { pause; ##L1 } }; critical; w1 = 0 *}",
			"w1", "w2", "last = 1", "last = 2", "last == 1", "last == 2"), 78, 0, 0},
		{mirrored("s = new", "-s.+held {* wait *}; critical; s.-held; {* rest *}"), 18, 0, 0},
	} {
		for _, o := range []search.Options{
			{Starvation: true, Exclusive: []model.Action{critical}},
			{Starvation: true, Goals: []model.Action{critical}},
		} {
			r := check(t, c.text, o)
			var stuck search.Programs
			if r.Stuck != nil {
				stuck = r.Stuck.Programs
			}
			if r.States != c.states || stuck != c.stuck || starving(r) != c.starving {
				t.Errorf("%s\nhas %d configurations, %v stuck and %v starving",
					c.text, r.States, stuck.List(), starving(r).List())
			}
			if r.Stuck != nil && len(r.Stuck.Schedule) != 2 {
				t.Errorf("%s\nis stuck after %v", c.text, r.Stuck.Schedule)
			}
		}
	}
}

func TestOnlyKnownActionsAreProgress(t *testing.T) {
	const text = "init:\n x = 0\nprogram p:\n {* shout *}\nprogram q:\n {* work *}"
	r := check(t, text, search.Options{Known: []model.Action{model.NewAction("work")}})
	if r.Stuck == nil || r.Stuck.Programs != 0b01 {
		t.Errorf("only p is stuck, but it finds %+v", r.Stuck)
	}
}

func TestAnActionIsTheSameHoweverItIsSpelled(t *testing.T) {
	const text = "smnnc:x.succ() || smnnc:x.succ"
	for _, spelling := range []string{"smnnc:x.succ", "smnnc:x.succ()"} {
		r := check(t, text, search.Options{Exclusive: []model.Action{model.NewAction(spelling)}})
		if len(r.Findings) != 1 || r.Findings[0].Property != search.Exclusive {
			t.Errorf("--exclusive %s finds %+v", spelling, r.Findings)
		}
	}
}

func TestStuckProgramsPlayOnToWhereTheyWait(t *testing.T) {
	const program = "- decr m {* *}; - decr b {* *}; incr m"
	s := system(t, mirrored("m = 1; b = 0", program))
	r, err := s.Search(t.Context(), search.Options{})
	if err != nil || r.Stuck == nil {
		t.Fatalf("nothing is stuck: %v", err)
	}
	if len(r.Stuck.Schedule) != 0 || len(r.Stuck.Then.Schedule) != 1 {
		t.Errorf("it is stuck after %v, and then %v", r.Stuck.Schedule, r.Stuck.Then.Schedule)
	}
	cause := s.Cause(r, *r.Stuck)
	if !strings.Contains(cause, "`decr m` to be true") || !strings.Contains(cause, "`decr b` to be true") {
		t.Errorf("it says that %s", cause)
	}
}
