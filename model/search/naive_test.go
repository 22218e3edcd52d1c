package search_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/systemtest"
	"krdbg/model/thread"
)

// A naive is a configuration, found with no keys, no undoing and no components: each turn is taken on a copy.
type naive struct {
	at     []int // -1 for S and -2 for D
	state  *service.State
	output string
	turns  int
	next   []naiveTurn
}

type naiveTurn struct {
	program  int
	progress bool
	asks     bool
	to       *naive
}

// aims walks forwards through a program's text, both ways at each test, and reports whether it meets a goal.
func aims(p model.Program, from int, goals []model.Action) bool {
	met := []int{from}
	for n := 0; n < len(met); n++ {
		if slices.Contains(goals, p.At(met[n]).Action()) {
			return true
		}
		for _, reply := range []bool{true, false} {
			next := settle(p, p.Next(met[n], reply))
			if next >= 0 && !slices.Contains(met, next) {
				met = append(met, next)
			}
		}
	}
	return false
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
func naiveSearch(s *load.System, withOutput bool, goals ...model.Action) []*naive {
	bound, _ := s.Bind()
	programs := s.Programs()
	first := &naive{state: bound.State()}
	for _, p := range programs {
		first.at = append(first.at, settle(p, 0))
	}
	key := func(c *naive) string { return fmt.Sprint(c.at, c.output, values(c.state.Now())) }
	all := []*naive{first}
	known := map[string]*naive{key(first): first}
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
				to.at[i] = settle(p, p.Next(c.at[i], reply))
				if withOutput {
					to.output = string(to.state.Now().Output())
				}
				if known[key(to)] == nil {
					known[key(to)] = to
					all = append(all, to)
				}
				u := p.At(c.at[i])
				isSeen := call == nil || call.IsOutput()
				c.next = append(c.next, naiveTurn{
					program:  i,
					progress: slices.Contains(goals, u.Action()) || isSeen && !aims(p, c.at[i], goals),
					asks:     call == nil && u.IsTest(),
					to:       known[key(to)],
				})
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
	isProgress := func(u naiveTurn) bool { return u.program == p && u.progress }
	return !slices.ContainsFunc(reachable(c, anyTurn), func(d *naive) bool {
		return d.at[p] == -1 || slices.ContainsFunc(d.next, isProgress)
	})
}

func (c *naive) starves(p int) bool {
	waiting := func(u naiveTurn) bool { return u.program != p || !u.progress && !u.asks }
	moves := make([]bool, len(c.at))
	for _, d := range reachable(c, waiting) {
		for _, u := range d.next {
			moves[u.program] = moves[u.program] || waiting(u) && slices.Contains(reachable(u.to, waiting), c)
		}
	}
	for i, at := range c.at {
		if at >= 0 && !moves[i] {
			return false
		}
	}
	return c.at[p] >= 0
}

func (c *naive) stuck() (programs search.Programs) {
	for p := range c.at {
		if c.isStuck(p) {
			programs |= 1 << p
		}
	}
	return programs
}

func anyTurn(naiveTurn) bool { return true }

func (c *naive) canEnd() bool {
	return slices.ContainsFunc(reachable(c, anyTurn), func(d *naive) bool { return d.next == nil })
}

// standingAt counts the programs whose next action is the given one.
func (c *naive) standingAt(s *load.System, a model.Action) (n int) {
	for i, at := range c.at {
		if at >= 0 && s.Programs()[i].At(at).Action() == a {
			n++
		}
	}
	return n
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
				cost := n
				if u.program != w.last {
					cost++
				}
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
	script := step.Script(p.Replies)
	plan := debugger.Plan{
		Program:  s.Programs()[0],
		Others:   s.Programs()[1:],
		State:    state,
		Schedule: p.Schedule,
		Replier:  &script,
		MaxSteps: 1e6,
	}
	run, err := plan.Execute()
	bound, _ := s.Bind()
	timeline := debugger.NewTimeline(bound, parallel.Cyclic, 0)
	if err := errors.Join(err, timeline.Load(p.Schedule, p.Replies)); err != nil || len(script) > 0 {
		t.Fatalf("%v does not replay: %v", p, err)
	}
	for range p.Schedule {
		timeline.Chosen().Turn(1)
	}
	places, held := run.Point().Places(), values(state.Now())
	if !slices.Equal(places, timeline.Now().Places()) || held != values(timeline.Chosen().State()) {
		t.Fatalf("after %v a run and the debugger differ", p)
	}
	samePlace := func(at int, p parallel.Place) bool {
		return at == int(p) || at == -1 && p.Kind() == thread.S || at == -2 && p.Kind() == thread.D
	}
	i := slices.IndexFunc(all, func(c *naive) bool {
		return values(c.state.Now()) == held && slices.EqualFunc(c.at, places, samePlace)
	})
	return all[i], string(state.Now().Output())
}

var critical = model.NewAction("critical")

// randomOptions asks for all that a system's text allows, with no goal, an exclusive one or another.
func randomOptions(random *rand.Rand, text string) search.Options {
	one, _ := service.ParseSetting("x=1")
	o := search.Options{Expect: []service.Setting{one}, Starvation: true}
	if strings.Contains(text, "critical") && random.IntN(4) > 0 {
		o.Exclusive = []model.Action{critical}
		o.Never = []model.Action{critical}
	}
	for _, goal := range []string{"x = 1", "Console.println(a)"} {
		if strings.Contains(text, goal) && random.IntN(4) == 0 {
			o.Goals = append(o.Goals, model.NewAction(strings.ReplaceAll(goal, " ", "")))
		}
	}
	return o
}

func TestANaiveSearchFindsTheSame(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	cases := map[string]int{}
	for i := range 900 {
		text := systemtest.RandomSystem(random)
		if i%2 == 0 {
			text = systemtest.RandomLock(random)
		}
		s := system(t, text)
		o := randomOptions(random, text)
		goals := o.Goals
		if len(goals) == 0 {
			goals = o.Exclusive
		}
		all := naiveSearch(s, false, goals...)
		if len(all) == 0 || len(all) > 100 {
			continue
		}
		r := check(t, text, o)
		if r.States != len(all) || !r.Complete() {
			t.Fatalf("%s\nhas %d configurations, not %d", text, len(all), r.States)
		}
		for property, wanted := range map[search.Property]func(*naive) bool{
			search.Stuck:     func(c *naive) bool { return c.stuck() != 0 },
			search.Exclusive: func(c *naive) bool { return o.Exclusive != nil && c.standingAt(s, critical) > 1 },
			search.Never:     func(c *naive) bool { return o.Never != nil && c.standingAt(s, critical) > 0 },
			search.Expect: func(c *naive) bool {
				return c.next == nil && c.state.Now().Value(o.Expect[0].Place()).Int() != 1
			},
		} {
			cases[property.String()] += checkFinding(t, s, all, r, property, wanted)
		}
		cases["starvation"] += checkStarvation(t, s, all, r)
		cases["outcomes"] += checkOutcomes(t, s, all, r)
		cases["waits"] += checkWaits(t, s, all, r)
		cases["dead-ends"] += checkDeadEnd(t, s, all, r)
		if r.Stuck != nil && check(t, text, search.Options{}).Stuck == nil {
			cases["stuck-by-goals"]++
		}
	}
	const kinds = "stuck exclusive never expect starvation outcomes waits dead-ends stuck-by-goals"
	for kind := range strings.FieldsSeq(kinds) {
		if cases[kind] < 5 {
			t.Errorf("too few cases of %s: %v", kind, cases)
		}
	}
}

func textOf(s *load.System) string { return s.Members[0].Source.Text.Content }

// checkFinding holds a finding to the fewest turns and switches that lead to a configuration that is wanted.
func checkFinding(
	t *testing.T, s *load.System, all []*naive, r *search.Result, p search.Property, wanted func(*naive) bool,
) (cases int) {
	t.Helper()
	turns, switches := fewest(all, wanted)
	i := slices.IndexFunc(r.Findings, func(f search.Finding) bool { return f.Property == p })
	if (i < 0) != (turns < 0) {
		t.Fatalf("%s\n%v after %d turns, and found %v", textOf(s), p, turns, r.Findings)
	}
	if i < 0 {
		return 0
	}
	f := r.Findings[i]
	end, _ := follow(t, s, all, f.Path)
	stretches := len(slices.Compact(slices.Clone(f.Schedule)))
	if !wanted(end) || len(f.Schedule) != turns || max(stretches-1, 0) != switches {
		t.Fatalf("%s\n%v takes %d turns and %d switches, not %+v", textOf(s), p, turns, switches, f)
	}
	if p == search.Stuck && f.Programs != end.stuck() {
		t.Fatalf("%s\n%v are stuck, not %v", textOf(s), end.stuck().List(), f.Programs.List())
	}
	return 1
}

// checkWaits makes sure that each stuck program can always come back to where it is said to wait.
func checkWaits(t *testing.T, s *load.System, all []*naive, r *search.Result) (cases int) {
	t.Helper()
	if r.Stuck == nil {
		return 0
	}
	if len(r.Stuck.Waits) != r.Stuck.Programs.Len() {
		t.Fatalf("%s\nnot all that are stuck wait: %+v", textOf(s), r.Stuck)
	}
	end, _ := follow(t, s, all, r.Stuck.Whole())
	for _, w := range r.Stuck.Waits {
		isThere := func(c *naive) bool {
			return c.at[w.Program] == int(w.At) || w.At.Ended() && c.at[w.Program] == -2
		}
		if !slices.ContainsFunc(reachable(end, anyTurn), isThere) {
			t.Fatalf("%s\nafter %v it never comes to %+v", textOf(s), r.Stuck.Whole(), w)
		}
	}
	return min(len(r.Stuck.Then.Schedule), 1)
}

func checkDeadEnd(t *testing.T, s *load.System, all []*naive, r *search.Result) (cases int) {
	t.Helper()
	turns, _ := fewest(all, func(c *naive) bool { return !c.canEnd() })
	hasOne := turns > 0 && r.Stuck == nil
	if hasOne != (r.DeadEnd != nil) {
		t.Fatalf("%s\ncannot end after %d turns, and found %+v", textOf(s), turns, r.DeadEnd)
	}
	if !hasOne {
		return 0
	}
	if end, _ := follow(t, s, all, r.DeadEnd.Path); end.canEnd() || len(r.DeadEnd.Schedule) != turns {
		t.Fatalf("%s\ncannot end after %d turns, not after %+v", textOf(s), turns, r.DeadEnd)
	}
	return 1
}

func checkStarvation(t *testing.T, s *load.System, all []*naive, r *search.Result) (cases int) {
	t.Helper()
	for p := range s.Members {
		i := slices.IndexFunc(r.Findings, func(f search.Finding) bool {
			return f.Property == search.Starvation && f.Programs.Has(p)
		})
		if len(all) <= 60 && (i >= 0) != slices.ContainsFunc(all, func(c *naive) bool { return c.starves(p) }) {
			t.Fatalf("%s\nstarvation of %d: %v", textOf(s), p, r.Findings)
		}
		if i < 0 {
			continue
		}
		f := r.Findings[i]
		start, _ := follow(t, s, all, f.Path)
		end, _ := follow(t, s, all, search.Path{
			Schedule: append(f.Schedule, f.Cycle.Schedule...),
			Replies:  append(f.Replies, f.Cycle.Replies...),
		})
		for q, at := range start.at {
			if start != end || at >= 0 && !slices.Contains(f.Cycle.Schedule, uint8(q)) {
				t.Fatalf("%s\n%+v is no fair cycle", textOf(s), f)
			}
		}
		cases++
	}
	return cases
}

func checkOutcomes(t *testing.T, s *load.System, all []*naive, r *search.Result) (cases int) {
	t.Helper()
	want := map[string]int{}
	printing := naiveSearch(s, r.NoOutput == "")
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
		turns, ok := want[name(end, o.Output)]
		wrongOutput := r.NoOutput == "" && output != o.Output
		wrongKind := slices.Contains(end.at, -2) != (o.Kind == thread.D)
		if !ok || turns != len(o.Schedule) || wrongOutput || wrongKind {
			t.Fatalf("%s\nhas no outcome %+v", textOf(s), o)
		}
	}
	if len(want) != len(r.Outcomes) {
		t.Fatalf("%s\nhas %d outcomes, not %d", textOf(s), len(want), len(r.Outcomes))
	}
	return len(want)
}
