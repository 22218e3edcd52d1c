package debugger_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// forPrograms runs a property on seeded random programs that are rich in jumps.
func forPrograms(t *testing.T, property func(r *rand.Rand, p model.Program) error) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		p := randomProgram(t, r)
		if err := property(r, p); err != nil {
			t.Fatalf("%v: %v", p, err)
		}
	}
}

func randomProgram(t *testing.T, r *rand.Rand) model.Program {
	choices := strings.Fields("a b +a +a +a -a +b -b #1 #1 #2 #2 #3 #4 #7 #0 ! !t !f")
	parts := make([]string, 1+r.IntN(12))
	for i := range parts {
		parts[i] = choices[r.IntN(len(choices))]
	}
	if r.IntN(5) > 0 {
		parts = append(parts, fmt.Sprintf(`\\#%d`, 1+r.IntN(len(parts))))
	}
	return program(t, strings.Join(parts, ";"))
}

// does says what is due, as a thread's state does.
func does(d *debugger.Debugger) string {
	switch ending := d.Now().Ending; {
	case ending == model.Terminated:
		kinds := map[string]string{"!": "S", "!t": "S+", "!f": "S-"}
		return kinds[d.Instruction().String()]
	case ending.IsDeadlock():
		return "D"
	}
	return d.Instruction().Action().String()
}

func TestSteppingAgreesWithTheThread(t *testing.T) {
	forPrograms(t, func(r *rand.Rand, p model.Program) error {
		d, th := debugger.New(p, 0), thread.Extract(p)
		s := th.State(0)
		for range 30 {
			if !d.Instruction().IsAction() {
				d.NextAction(plenty)
			}
			if index, _ := d.Now().J.In(p); does(d) != s.String() || index != d.Now().Index {
				return fmt.Errorf("%+v does %s, and the thread %v", d.Now(), does(d), s)
			}
			if s.Kind != thread.Postconditional {
				break
			}
			reply := r.IntN(2) == 0
			if !d.Reply(reply) {
				d.Step()
			}
			s = th.State(s.Next(reply))
		}
		return nil
	})
}

func TestGoingBackRestoresTheRun(t *testing.T) {
	forPrograms(t, func(r *rand.Rand, p model.Program) error {
		d := debugger.New(p, r.Uint64())
		for _, a := range d.Tested() {
			d.SetToggle(a, step.Random)
		}
		moments := []step.Moment{d.Now()}
		for range 3 {
			for n := r.IntN(600); n > 0 && d.Now().Ending == model.NoEnding; n-- {
				d.Step()
				moments = append(moments, d.Now())
			}
			for range 10 {
				at := r.IntN(len(moments))
				d.GoTo(int64(at), plenty)
				if d.Now() != moments[at] {
					return fmt.Errorf("step %d was %+v, and is %+v", at, moments[at], d.Now())
				}
				d.StepBack()
				if d.Now() != moments[max(at-1, 0)] {
					return fmt.Errorf("the step before %d is %+v", at, d.Now())
				}
			}
			if err := checkTrace(d, moments, r); err != nil {
				return err
			}
			// A toggle starts a new future, from wherever the run now is.
			a := model.NewAction("a")
			d.SetToggle(a, d.Toggle(a)%3+1)
			if d.Recorded() != d.Now() {
				return fmt.Errorf("the future after %+v was kept", d.Now())
			}
			moments = moments[:d.Now().Step+1]
		}
		return nil
	})
}

func checkTrace(d *debugger.Debugger, moments []step.Moment, r *rand.Rand) error {
	from := moments[r.IntN(len(moments))]
	var want, got []step.Moment
	for _, m := range moments[from.Step : len(moments)-1] {
		if d.Program().At(m.Index).IsAction() {
			want = append(want, m)
		}
	}
	want = append(want, moments[min(from.Step, d.Now().Step):d.Now().Step]...)
	for e := range d.Trace(from.Actions) {
		got = append(got, e.Moment)
	}
	for e := range d.Executed(from.J) {
		got = append(got, e.Moment)
	}
	if !slices.Equal(got, want) {
		return fmt.Errorf("the events from step %d are %v, want %v", from.Step, got, want)
	}
	return nil
}

func repeatWhile(stop step.Stop, move func() step.Stop) {
	for again := true; again; {
		again = move() == stop
	}
}

func TestExploringUncoversTheWholeThread(t *testing.T) {
	forPrograms(t, func(r *rand.Rand, p model.Program) error {
		d := debugger.New(p, 0)
		for range r.IntN(12) {
			moves := []func(){
				func() { d.Step() },
				func() { d.Reply(r.IntN(2) == 0) },
				func() { d.StepBack() },
				d.Restart,
			}
			moves[r.IntN(13)/4]()
		}
		for presses := 0; !d.Thread().Complete(); presses++ {
			repeatWhile(step.Paused, func() step.Stop { return d.Explore(2) })
			if presses > 4*p.Len() {
				return fmt.Errorf("incomplete after %d moves", presses)
			}
		}
		u, read := d.Thread(), 0
		for id := debugger.BranchID(0); id != debugger.NoBranch; id = u.Branch(id).Next {
			read++
		}
		want := thread.Extract(p).Len()
		if u.States() != want || read != u.Len() || d.Explore(1) != step.Complete {
			return fmt.Errorf("%d states of %d, and %d branches of %d", u.States(), want, read, u.Len())
		}
		d.Restart()
		if !u.Complete() || (u.Len() > 1 && u.Taken(1, d.Now())) {
			return fmt.Errorf("a restart did not keep the thread and forget the path")
		}
		return nil
	})
}

// forWitnesses runs a property on random programs p and q that differ in one instruction, and in their behaviour.
func forWitnesses(t *testing.T, property func(p, q model.Program, w *thread.Witness) error) {
	forPrograms(t, func(r *rand.Rand, p model.Program) error {
		x := p.Expression()
		x[r.IntN(p.Len())] = randomProgram(t, r).At(0)
		q := program(t, x.String())
		w := thread.Compare(p, q).Behaviour
		if w == nil {
			return nil
		}
		return property(p, q, w)
	})
}

// repliesOf returns a witness's reply to each action.
func repliesOf(w *thread.Witness) []bool {
	var replies []bool
	for _, move := range w.Trace {
		replies = append(replies, move.Reply)
	}
	return replies
}

func TestAWitnessReplays(t *testing.T) {
	forWitnesses(t, func(p, q model.Program, w *thread.Witness) error {
		actions := int64(len(w.Trace))
		for _, side := range []struct {
			program model.Program
			want    thread.State
		}{{p, w.Left}, {q, w.Right}} {
			d := debugger.New(side.program, 0)
			script := step.Script(w.Replies(side.program))
			d.SetReplier(&script)
			for d.Now().Ending == model.NoEnding && (d.Now().Actions < actions || !d.Instruction().IsAction()) {
				if d.Step() == step.Waiting {
					break
				}
			}
			if does(d) != side.want.String() || d.Now().Actions != actions || len(script) > 0 {
				return fmt.Errorf("against %v, %v does %s after %+v", q, side.program, does(d), w)
			}
		}
		return nil
	})
}
