package search_test

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/systemtest"
)

func system(t testing.TB, text string) *load.System {
	t.Helper()
	source, err := notation.Parse(notation.Text{Content: text}, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return load.Program{Source: source}.System()
}

func check(t testing.TB, text string, o search.Options) *search.Result {
	t.Helper()
	r, err := system(t, text).Search(t.Context(), o)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func Example() {
	text := notation.Text{Content: "t = x; incr t; x = t || u = x; incr u; x = u"}
	source, _ := notation.Parse(text, notation.Options{})
	zero, _ := service.ParseSetting("x=0")
	s := load.Program{Source: source, Setup: load.Setup{Settings: []service.Setting{zero}}}.System()
	r, _ := s.Search(context.Background(), search.Options{Results: []service.Place{zero.Place()}})
	for _, o := range r.Outcomes {
		fmt.Println(r.Replay(o.Path).Value(zero.Place()), "after", len(o.Schedule), "turns")
	}
	// Output:
	// 1 after 6 turns
	// 2 after 6 turns
}

func TestTheCounter(t *testing.T) {
	x := service.Place{Name: "x"}
	r := check(t, systemtest.Counter(2, 5), search.Options{Results: []service.Place{x}})
	var got []int64
	for _, o := range r.Outcomes {
		got = append(got, r.Replay(o.Path).Value(x).Int())
	}
	if r.States != 10617 || fmt.Sprint(got) != "[2 3 4 5 6 7 8 9 10]" {
		t.Errorf("%d configurations, and x is %v", r.States, got)
	}
}

func TestTheNumberOfCoresChangesNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, text := range []string{systemtest.Counter(3, 2), systemtest.Philosophers(7)} {
		for _, most := range []int{0, 3000} {
			var found []string
			for cores := range 2 {
				runtime.GOMAXPROCS(cores + 1)
				r := check(t, text, search.Options{Starvation: true, MaxStates: most})
				found = append(found, fmt.Sprint(r.States, r.GaveUp, r.Findings))
				for _, o := range r.Outcomes {
					found[cores] += fmt.Sprint(o.Values, o.Path)
				}
			}
			if found[0] != found[1] {
				t.Errorf("one core finds %s, and two %s", found[0], found[1])
			}
		}
	}
}

func TestGivingUpClaimsOnlyWhatIsCertain(t *testing.T) {
	const growing = "init:\n n = 0; x = 0\nprogram a:\n {* incr n *}\nprogram b:\n -n == 900 {* *}; x = 1"
	r := check(t, growing, search.Options{MaxStates: 500})
	if r.Stuck != nil || !strings.Contains(r.GaveUp, "n keeps growing") {
		t.Errorf("it gave up since %s, with %v", r.GaveUp, r.Stuck)
	}
	r = check(t, growing+"\nprogram c:\n a; #0", search.Options{MaxStates: 500})
	if r.Stuck == nil || r.Stuck.Programs != 1<<2 {
		t.Errorf("D is certain, but it finds %v", r.Stuck)
	}
	r = check(t, `s = "a"; {* append s s *} || a`, search.Options{})
	if !strings.Contains(r.GaveUp, "16 MiB") {
		t.Errorf("it gave up since %s", r.GaveUp)
	}
	r = check(t, `{* smnns.push(1) *} || a`, search.Options{MaxBytes: 1 << 20})
	if !strings.Contains(r.GaveUp, "1 MiB, and smnns keeps growing") {
		t.Errorf("it gave up since %s", r.GaveUp)
	}
}

func TestManyFieldsAndAtoms(t *testing.T) {
	fields := "x = new; x.+a; x.+b; x.+c; x.+d; x.+e; x.+f; x.+g; x.+h; x.+i; x.+j:int; " +
		"n = 70; +decr n {* y = new; y.+k = x.a; x.a = y *}"
	text := "init:\n" + fields + "\nprogram a:\n x.-i; incr x.j; x.+i\nprogram b:\n x.+i; x.-j; x.a = x"
	r := check(t, text, search.Options{})
	all := naiveSearch(system(t, text), false)
	if r.States != len(all) {
		t.Errorf("%d configurations, not %d", r.States, len(all))
	}
}

func TestAnUnknownPropertyHasAName(t *testing.T) {
	if got := search.Property(200).String(); got != "Property(200)" {
		t.Errorf("it is called %q", got)
	}
}

func TestAnIncompleteSearchClaimsNoDeadEnd(t *testing.T) {
	// One reply ends the run at once. The other ends it too, but further on than the search may go.
	const text = "+hurry; !; n = 900; +decr n {* tick *} || b"
	r := check(t, text, search.Options{MaxStates: 100})
	if r.Complete() || r.DeadEnd != nil {
		t.Errorf("it gave up since %q, with the dead end %+v", r.GaveUp, r.DeadEnd)
	}
}
