package search_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/systemtest"
	"krdbg/model/thread"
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
	source, _ := notation.Parse(notation.Text{Content: "t = x; incr t; x = t || u = x; incr u; x = u"}, notation.Options{})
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

// A naive is a configuration, found with no keys, no undoing and no components: each turn is taken on a copy.
type naive struct {
	at     []int // -1 for S and -2 for D
	state  *service.State
	output string
	turns  int
	next   []naiveTurn
}

type naiveTurn struct {
	program int
	seen    bool
	to      *naive
}

func settle(p model.Program, i int) int {
	for range p.Len() + 1 {
		switch u := p.At(i); {
		case u.IsAction():
			return i
		case u.Op() == model.OpTermination:
			return -1
		}
		i = p.Next(i, true)
	}
	return -2
}

func values(v service.View) string {
	var all []service.Place
	for i := range v.Roots() {
		p, _ := v.Root(i)
		all = append(all, p)
	}
	return string(v.AppendValues(nil, all))
}

// naiveSearch returns nil past some size. With output, that is part of a configuration.
func naiveSearch(s *load.System, withOutput bool) []*naive {
	bound, _ := s.Bind()
	programs, first := s.Programs(), &naive{state: bound.State()}
	for _, p := range programs {
		first.at = append(first.at, settle(p, 0))
	}
	key := func(c *naive) string { return fmt.Sprint(c.at, c.output, values(c.state.Now())) }
	all, known := []*naive{first}, map[string]*naive{key(first): first}
	for n := 0; n < len(all); n++ {
		if len(all) > 400 {
			return nil
		}
		for i, p := range programs {
			for _, reply := range []bool{true, false} {
				c := all[n]
				if c.at[i] < 0 {
					break
				}
				to := &naive{at: slices.Clone(c.at), state: c.state.Clone(), turns: c.turns + 1}
				call, _ := to.state.Resolve(p.At(c.at[i]).Action())
				if call != nil {
					reply = to.state.Perform(call, 0).Reply
				}
				if to.at[i] = settle(p, p.Next(c.at[i], reply)); withOutput {
					to.output = string(to.state.Now().Output())
				}
				if known[key(to)] == nil {
					known[key(to)], all = to, append(all, to)
				}
				c.next = append(c.next, naiveTurn{i, call == nil || call.IsOutput(), known[key(to)]})
			}
		}
	}
	return all
}

func reachable(from *naive, follow func(naiveTurn) bool) []*naive {
	all := []*naive{from}
	for n := 0; n < len(all); n++ {
		for _, u := range all[n].next {
			if follow(u) && !slices.Contains(all, u.to) {
				all = append(all, u.to)
			}
		}
	}
	return all
}

func (c *naive) isStuck(p int) bool {
	return !slices.ContainsFunc(reachable(c, func(naiveTurn) bool { return true }), func(d *naive) bool {
		return d.at[p] == -1 || slices.ContainsFunc(d.next, func(u naiveTurn) bool { return u.program == p && u.seen })
	})
}

func (c *naive) starves(p int) bool {
	unseen := func(u naiveTurn) bool { return u.program != p || !u.seen }
	moves := make([]bool, len(c.at))
	for _, d := range reachable(c, unseen) {
		for _, u := range d.next {
			moves[u.program] = moves[u.program] || unseen(u) && slices.Contains(reachable(u.to, unseen), c)
		}
	}
	for i, at := range c.at {
		if at >= 0 && !moves[i] {
			return false
		}
	}
	return c.at[p] >= 0
}

// fewest returns the fewest turns to a configuration that is wanted, and the fewest switches in so many; or -1.
func fewest(all []*naive, wanted func(*naive) bool) (turns, switches int) {
	i := slices.IndexFunc(all, wanted)
	if i < 0 {
		return -1, -1
	}
	type walk struct {
		at   *naive
		last int
	}
	best := map[walk]int{{all[0], -1}: -1}
	for range all[i].turns {
		next := map[walk]int{}
		for w, n := range best {
			for _, u := range w.at.next {
				cost := n + min(max(u.program-w.last, w.last-u.program), 1)
				if old, ok := next[walk{u.to, u.program}]; !ok || cost < old {
					next[walk{u.to, u.program}] = cost
				}
			}
		}
		best = next
	}
	switches = all[i].turns
	for w, n := range best {
		if wanted(w.at) {
			switches = min(switches, max(n, 0))
		}
	}
	return all[i].turns, switches
}

// follow replays a path in a run and in the debugger, and returns the naive configuration that both come to.
func follow(t *testing.T, s *load.System, all []*naive, p search.Path) (*naive, string) {
	t.Helper()
	state, _ := s.Start()
	script := debugger.Script(p.Replies)
	run, err := debugger.Plan{Program: s.Programs()[0], Others: s.Programs()[1:], State: state, Schedule: p.Schedule, Replier: &script, MaxSteps: 1e6}.Execute()
	bound, _ := s.Bind()
	timeline := debugger.NewTimeline(bound, parallel.Cyclic, 0)
	if err := errors.Join(err, timeline.Load(p.Schedule, p.Replies)); err != nil || len(script) > 0 {
		t.Fatalf("%v does not replay: %v", p, err)
	}
	for range p.Schedule {
		timeline.Chosen().Turn(1)
	}
	if !slices.Equal(run.Point().Places(), timeline.Now().Places()) || values(state.Now()) != values(timeline.Chosen().State()) {
		t.Fatalf("after %v a run and the debugger differ", p)
	}
	return all[slices.IndexFunc(all, func(c *naive) bool {
		return values(c.state.Now()) == values(state.Now()) && slices.EqualFunc(c.at, run.Point().Places(), func(at int, p parallel.Place) bool {
			return at == int(p) || at == -1 && p.Kind() == thread.S || at == -2 && p.Kind() == thread.D
		})
	})], string(state.Now().Output())
}

func TestANaiveSearchFindsTheSame(t *testing.T) {
	random, critical, kinds := rand.New(rand.NewPCG(1, 2)), model.NewAction("critical"), map[string]int{}
	one, _ := service.ParseSetting("x=1")
	for range 500 {
		text := systemtest.RandomSystem(random)
		s, o := system(t, text), search.Options{Expect: []service.Setting{one}, Starvation: true}
		all := naiveSearch(s, false)
		if len(all) == 0 || len(all) > 150 {
			continue
		}
		if strings.Contains(text, "critical") {
			o.Exclusive, o.Never = []model.Action{critical}, []model.Action{critical}
		}
		r := check(t, text, o)
		if r.States != len(all) || !r.Complete() {
			t.Fatalf("%s\nhas %d configurations, not %d", text, len(all), r.States)
		}
		atCritical := func(c *naive) (n int) {
			for i, at := range c.at {
				if at >= 0 && s.Programs()[i].At(at).Action() == critical {
					n++
				}
			}
			return n
		}
		stuck := func(c *naive) (programs search.Programs) {
			for p := range c.at {
				if c.isStuck(p) {
					programs |= 1 << p
				}
			}
			return programs
		}
		for property, wanted := range map[search.Property]func(*naive) bool{
			search.Stuck:     func(c *naive) bool { return stuck(c) != 0 },
			search.Exclusive: func(c *naive) bool { return atCritical(c) > 1 },
			search.Never:     func(c *naive) bool { return atCritical(c) > 0 },
			search.Expect:    func(c *naive) bool { return c.next == nil && c.state.Now().Value(one.Place()).Int() != 1 },
		} {
			turns, switches := fewest(all, wanted)
			i := slices.IndexFunc(r.Findings, func(f search.Finding) bool { return f.Property == property })
			if (i < 0) != (turns < 0) {
				t.Fatalf("%s\n%v after %d turns, and found %v", text, property, turns, r.Findings)
			} else if i < 0 {
				continue
			}
			f := r.Findings[i]
			kinds[property.String()]++
			if end, _ := follow(t, s, all, f.Path); !wanted(end) || len(f.Schedule) != turns || max(len(slices.Compact(slices.Clone(f.Schedule)))-1, 0) != switches ||
				property == search.Stuck && f.Programs != stuck(end) {
				t.Fatalf("%s\n%v takes %d turns and %d switches, not %+v", text, property, turns, switches, f)
			}
		}
		kinds["starvation"] += checkStarvation(t, s, all, r)
		kinds["outcomes"] += checkOutcomes(t, s, all, r)
	}
	for kind := range strings.FieldsSeq("stuck exclusive never expect starvation outcomes") {
		if kinds[kind] < 5 {
			t.Errorf("too few cases: %v", kinds)
		}
	}
}

func checkStarvation(t *testing.T, s *load.System, all []*naive, r *search.Result) (cases int) {
	t.Helper()
	for p := range s.Members {
		i := slices.IndexFunc(r.Findings, func(f search.Finding) bool { return f.Property == search.Starvation && f.Programs.Has(p) })
		if len(all) <= 60 && (i >= 0) != slices.ContainsFunc(all, func(c *naive) bool { return c.starves(p) }) {
			t.Fatalf("%s\nstarvation of %d: %v", s.Members[0].Source.Text.Content, p, r.Findings)
		} else if i < 0 {
			continue
		}
		f := r.Findings[i]
		start, _ := follow(t, s, all, f.Path)
		end, _ := follow(t, s, all, search.Path{Schedule: append(f.Schedule, f.Cycle.Schedule...), Replies: append(f.Replies, f.Cycle.Replies...)})
		for q, at := range start.at {
			if start != end || at >= 0 && !slices.Contains(f.Cycle.Schedule, uint8(q)) {
				t.Fatalf("%s\n%+v is no fair cycle", s.Members[0].Source.Text.Content, f)
			}
		}
		cases++
	}
	return cases
}

func checkOutcomes(t *testing.T, s *load.System, all []*naive, r *search.Result) (cases int) {
	t.Helper()
	want, printing := map[string]int{}, naiveSearch(s, r.NoOutput == "")
	if printing == nil { // it prints without bound, on its way to no end
		return 0
	}
	name := func(c *naive, output string) string {
		return fmt.Sprint(slices.Contains(c.at, -2), values(c.state.Now()), output)
	}
	for _, c := range slices.Backward(printing) {
		if c.next == nil {
			want[name(c, c.output)] = c.turns
		}
	}
	for _, o := range r.Outcomes {
		end, output := follow(t, s, all, o.Path)
		if turns, ok := want[name(end, o.Output)]; !ok || turns != len(o.Schedule) || r.NoOutput == "" && output != o.Output || slices.Contains(end.at, -2) != (o.Kind == thread.D) {
			t.Fatalf("%s\nhas no outcome %+v", s.Members[0].Source.Text.Content, o)
		}
	}
	if len(want) != len(r.Outcomes) {
		t.Fatalf("%s\nhas %d outcomes, not %d", s.Members[0].Source.Text.Content, len(want), len(r.Outcomes))
	}
	return len(want)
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
	if r := check(t, growing, search.Options{MaxStates: 500}); r.Stuck != nil || !strings.Contains(r.GaveUp, "n keeps growing") {
		t.Errorf("it gave up since %s, with %v", r.GaveUp, r.Stuck)
	}
	if r := check(t, growing+"\nprogram c:\n a; #0", search.Options{MaxStates: 500}); r.Stuck == nil || r.Stuck.Programs != 1<<2 {
		t.Errorf("D is certain, but it finds %v", r.Stuck)
	}
	if r := check(t, `s = "a"; {* append s s *} || a`, search.Options{}); !strings.Contains(r.GaveUp, "16 MiB") {
		t.Errorf("it gave up since %s", r.GaveUp)
	}
	if r := check(t, `{* smnns.push(1) *} || a`, search.Options{MaxBytes: 1 << 20}); !strings.Contains(r.GaveUp, "1 MiB, and smnns keeps growing") {
		t.Errorf("it gave up since %s", r.GaveUp)
	}
}

func TestManyFieldsAndAtoms(t *testing.T) {
	fields := "x = new; x.+a; x.+b; x.+c; x.+d; x.+e; x.+f; x.+g; x.+h; x.+i; x.+j:int; n = 70; +decr n {* y = new; y.+k = x.a; x.a = y *}"
	text := "init:\n" + fields + "\nprogram a:\n x.-i; incr x.j; x.+i\nprogram b:\n x.+i; x.-j; x.a = x"
	if r, all := check(t, text, search.Options{}), naiveSearch(system(t, text), false); r.States != len(all) {
		t.Errorf("%d configurations, not %d", r.States, len(all))
	}
}
