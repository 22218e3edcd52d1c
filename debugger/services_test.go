package debugger_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
	"krdbg/model/use"
)

func source(t testing.TB, text string) *notation.Source {
	t.Helper()
	s, err := notation.Parse(notation.Text{Content: text}, notation.Options{Use: notation.UseAlways})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func using(t testing.TB, p model.Program) *debugger.Debugger {
	t.Helper()
	d := debugger.New(p, 1)
	if err := d.Use(service.NewState()); err != nil {
		t.Fatal(err)
	}
	return d
}

// state writes all that the services hold, and their output.
func state(d *debugger.Debugger) string {
	v := d.State()
	text := string(v.Output())
	for i := range v.Roots() {
		if p, used := v.Root(i); used {
			text += p.Name + "=" + v.Show(p, 1000, 1000) + " "
		}
	}
	for atom := range v.Atoms() {
		text += fmt.Sprint(atom, v.Fields(atom))
	}
	return text
}

// forServedPrograms runs a property on seeded random programs over some actions.
func forServedPrograms(t *testing.T, actions string, property func(r *rand.Rand, p model.Program) error) {
	r, choices := rand.New(rand.NewPCG(3, 4)), strings.Fields(actions+" +a +a -b c #1 #2 #3 #5 Console.println(hi)")
	for range 1500 {
		parts := make([]string, 2+r.IntN(12))
		for i := range parts {
			parts[i] = strings.ReplaceAll(choices[r.IntN(len(choices))], "_", " ")
		}
		p := source(t, fmt.Sprintf(`%s;\\#%d`, strings.Join(parts, ";"), 1+r.IntN(len(parts)))).Program
		if err := property(r, p); err != nil {
			t.Fatalf("%v: %v", p, err)
		}
	}
}

const finite = "aux:1.com +aux:1.get -aux:2.i/c +out.com smbr.set:true +smbr.eq:true" +
	" x=new x.+f y=x x.f=y +x==y -x/f x.-f ! !t"

func TestGoingBackAndForthRestoresStateAndOutput(t *testing.T) {
	const growing = ` smnnc.succ +smnnc.pred smnns.push:1 smnns.push:2 -smnns.pop` +
		` s="a" append_s"b" delfirst_s write_s x.+g=new x=x.g`
	forServedPrograms(t, strings.TrimSuffix(finite, "! !t")+growing, func(r *rand.Rand, p model.Program) error {
		d := using(t, p)
		var replies step.Script
		for range 4 {
			states, first := []string{state(d)}, d.Now().Step
			for n := r.IntN(40); n > 0 && d.Now().Ending == model.NoEnding; n-- {
				if reply := r.IntN(2) == 0; d.Reply(reply) {
					replies = append(replies, reply)
				} else {
					d.Step()
				}
				states = append(states, state(d))
			}
			// A debugger that never went back has the same state.
			fresh, script := using(t, p), slices.Clone(replies)
			fresh.SetReplier(&script)
			if fresh.GoTo(d.Now().Step, plenty) == step.Waiting || state(fresh) != state(d) {
				return fmt.Errorf("with %v, the state is %s and should be %s", replies, state(d), state(fresh))
			}
			for range 5 {
				n := r.IntN(len(states))
				d.GoTo(first+int64(n), plenty)
				if state(d) != states[n] {
					return fmt.Errorf("step %d had %s, and has %s", d.Now().Step, states[n], state(d))
				}
			}
			replies = nil
			for e := range d.Executed(step.PositionOf(1)) {
				if e.Instruction.IsTest() && !d.Answers(e.Index) {
					replies = append(replies, e.Reply)
				}
			}
		}
		return nil
	})
}

// threadUnderUse reports false if the thread is too large, since a chain of atoms may grow for ever.
func threadUnderUse(p model.Program) (th thread.Thread, ok bool) {
	b, err := use.Extract(p, service.NewState(), 300)
	if err != nil {
		return th, false
	}
	return b.Thread, true
}

// isSilent reports whether what is due is a jump, or an action that a service answers unseen.
func isSilent(d *debugger.Debugger) bool {
	name := does(d)
	isOutput := strings.HasPrefix(name, "out") || strings.HasPrefix(name, "Console")
	return name == "" || d.Answers(d.Now().Index) && !isOutput
}

func TestARunAgreesWithTheThreadUnderUse(t *testing.T) {
	forServedPrograms(t, finite, func(r *rand.Rand, p model.Program) error {
		th, ok := threadUnderUse(p)
		if !ok {
			return nil
		}
		d, s := using(t, p), th.State(0)
		for range 25 {
			silent := 0
			for d.Now().Ending == model.NoEnding && silent < 1000 && isSilent(d) {
				d.Step()
				silent++
			}
			got := does(d)
			if silent == 1000 {
				got = "D"
			}
			if got != s.String() {
				return fmt.Errorf("at step %d the run does %s, and the thread %v", d.Now().Step, got, s)
			}
			if s.Kind != thread.Postconditional {
				break
			}
			reply := r.IntN(2) == 0
			s = th.State(s.Next(reply))
			if !d.Reply(reply) {
				d.Step()
			}
		}
		return nil
	})
}

func TestALoopIsReportedOnlyIfTheStateComesRound(t *testing.T) {
	const actions = finite + " smnnc.succ smnnc.pred smnns.push:1 smnns.pop"
	forServedPrograms(t, actions, func(_ *rand.Rand, p model.Program) error {
		d := using(t, p)
		for _, a := range d.Tested() {
			d.SetToggle(a, step.True)
		}
		if continueOn(d, 2000) != step.Endless {
			return nil
		}
		now, held := d.Now(), strings.ReplaceAll(state(d), "hi\n", "")
		d.GoTo(now.Step-d.Round(), plenty)
		if d.Now().Index != now.Index || strings.ReplaceAll(state(d), "hi\n", "") != held || d.Now() == now {
			return fmt.Errorf("%s at step %d is not %s", state(d), d.Now().Step, held)
		}
		return nil
	})
	for text, want := range map[string]step.Stop{
		"{*; smbr.set(true); *}":                   step.Endless,
		"{*; smnnc.succ; smnnc.pred; *}":           step.Endless,
		"{*; smnnc.succ; *}":                       step.Paused,
		`s = ""; {*; append s "a"; delfirst s; *}`: step.Endless,
		"x = 1; {*; incr x x; *}":                  step.Limited,
	} {
		if got := using(t, source(t, text).Program).Continue(10_000); got != want {
			t.Errorf("%s stops with %d, want %d", text, got, want)
		}
	}
}

// continueOn continues past silent failures.
func continueOn(d *debugger.Debugger, steps int64) step.Stop {
	for {
		if stop := d.Continue(steps - d.Now().Step); stop != step.Failed {
			return stop
		}
	}
}

// failureAt says why the first action from a step on failed.
func failureAt(d *debugger.Debugger, at int64) string {
	for e := range d.Timeline().Entries(at) {
		return d.Timeline().Failure(e)
	}
	return ""
}

func TestFailuresAndWatchesStopARun(t *testing.T) {
	d := using(t, source(t, "n = 1; +x.f = 1; a; x.f = 1; n = 1; incr n; b; c; !").Program)
	for range 2 {
		expect(t, d, d.Continue(plenty), step.Failed, 3)
		if why := failureAt(d, 2); why != "x is no atom" || failureAt(d, 1) != "" {
			t.Errorf("the reason is %q", why)
		}
		d.GoTo(0, plenty)
	}
	d.GoTo(3, plenty)
	d.SetWatch(service.Place{Name: "n"}, true)
	expect(t, d, d.Continue(plenty), step.Watched, 5)
	expect(t, d, d.Continue(plenty), step.Ended, 7)
	expect(t, d, d.ContinueBack(plenty), step.Watched, 4)
	expect(t, d, d.ContinueBack(plenty), step.Watched, 0)
}

func TestTheLatestChangeOfSeveralWatchedValuesCounts(t *testing.T) {
	d := using(t, source(t, "y = 1; x = 1; a; !").Program)
	d.Continue(plenty)
	d.SetWatch(service.Place{Name: "x"}, true)
	d.SetWatch(service.Place{Name: "y"}, true)
	if at, changed := d.LastWatched(); at != 1 || changed.Name != "x" {
		t.Errorf("the latest change is of %v, at step %d", changed, at)
	}
}

func TestAServicesTestIsForeseenAndTakesNoReply(t *testing.T) {
	d := using(t, source(t, "n = 1; +decr n; +a; !").Program)
	d.Step()
	if reply, known := d.Planned(); !reply || !known || d.Reply(false) || state(d) != "n=1 " || len(d.Tested()) != 1 {
		t.Errorf("planned %t, %t in %s; the toggles are %v", reply, known, state(d), d.Tested())
	}
}
