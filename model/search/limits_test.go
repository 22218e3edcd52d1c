package search_test

import (
	"context"
	"runtime"
	"strings"
	"testing"

	"krdbg/model"
	"krdbg/model/search"
)

// runaway has an outcome for each value of x, with a schedule as long as that value is large.
const runaway = "init:\n x = 0; done = 0\nprogram p:\n - done == 1 {* incr x *}\nprogram q:\n done = 1"

func heldBytes() int {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestAResultHoldsNoMoreThanTheLimit(t *testing.T) {
	const limit = 16 << 20
	for name, text := range map[string]string{
		"outcomes": runaway,
		"a stack":  "{* smnns:s.push:1 *} || {* a *}",
		"a list":   "{* x = new; x.+next = l; l = x *} || a",
		"a string": `s = ""; {* append s "a" *} || a`,
		"programs": strings.Repeat("a || ", 31) + "a",
	} {
		before := heldBytes()
		r := check(t, text, search.Options{MaxBytes: limit})
		if held := heldBytes() - before; held > limit || r.Halt != search.MemoryLimit {
			t.Errorf("with %s it holds %d bytes, and gave up since %s", name, held, r.GaveUp)
		}
		runtime.KeepAlive(r)
	}
}

func TestOutcomesThatDoNotFitAreCountedButNotListed(t *testing.T) {
	const bounded = "init:\n x = 0; done = 0\nprogram p:\n - done == 1 {* + x == 4000 { ! }; incr x *}\n" +
		"program q:\n done = 1"
	all := check(t, bounded, search.Options{MaxBytes: 16 << 20})
	if all.Halt != search.ListLimit || all.OutcomeCount != 4001 || len(all.Outcomes) >= 4001 {
		t.Errorf("it lists %d of %d outcomes, and gave up since %s", len(all.Outcomes), all.OutcomeCount, all.GaveUp)
	}
	few := check(t, bounded, search.Options{MaxBytes: 16 << 20, Listed: 3})
	if !few.Complete() || few.OutcomeCount != 4001 || len(few.Outcomes) != 3 {
		t.Errorf("it lists %d of %d outcomes, and gave up since %s", len(few.Outcomes), few.OutcomeCount, few.GaveUp)
	}
	last := few.Outcome(4000)
	if len(last.Schedule) < 4000 || last.Values != few.Outline(4000).Values {
		t.Errorf("the last outcome takes %d turns", len(last.Schedule))
	}
}

func TestASearchEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	const enough = 5000
	stop := func(states int) {
		if states >= enough {
			cancel()
		}
	}
	r, err := system(t, runaway).Search(ctx, search.Options{Progress: stop})
	if err != nil || r.Halt != search.Stopped || r.States > 2*enough {
		t.Errorf("it gave up after %d configurations since %s (%v)", r.States, r.GaveUp, err)
	}
}

func TestAFindingIsToldAtOnceAndMayEndTheSearch(t *testing.T) {
	const text = "init:\n n = 0\nprogram p:\n {* incr n; critical *}\nprogram q:\n a; critical"
	o := search.Options{Exclusive: []model.Action{critical}, MaxStates: 50_000}
	visited, toldAfter := 0, -1
	o.Progress = func(states int) { visited = states }
	o.Found = func(search.Finding) { toldAfter = visited }
	whole := check(t, text, o)
	if whole.Halt != search.StateLimit || toldAfter < 0 || toldAfter > 20 {
		t.Errorf("it is told after %d configurations, and gave up since %s", toldAfter, whole.GaveUp)
	}
	o.First = true
	first := check(t, text, o)
	if first.Halt != search.FoundFirst || first.States > 20 || len(first.Findings) != 1 {
		t.Fatalf("it finds %+v in %d configurations", first.Findings, first.States)
	}
	if got, want := first.Findings[0].Schedule.Format(2), whole.Findings[0].Schedule.Format(2); got != want {
		t.Errorf("its schedule is %s, and that of the whole search %s", got, want)
	}
}
