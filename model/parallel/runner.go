package parallel

import (
	"slices"

	"krdbg/model/service"
	"krdbg/model/step"
)

// Anyone is for Runner.Alone where no program moves alone.
const Anyone = -1

// A Runner takes a system forwards, and keeps no history. It is not safe for concurrent use.
type Runner struct {
	Point
	Replies step.Replies
	Alone   int           // the one program that gets turns, or in step goes first; or Anyone
	Limit   service.Limit // that the last step met
	Loop    step.Loop

	place []int // for the loop
}

// NewRunner returns a runner before the first step.
func NewRunner(s System, policy Policy, replies step.Replies) *Runner {
	r := &Runner{Point: Point{System: s, Policy: policy, At: make([]step.Moment, len(s))}, Replies: replies, Alone: Anyone}
	var states []*service.State
	for _, c := range s {
		if c.State != nil && !slices.Contains(states, c.State) {
			states = append(states, c.State)
		}
	}
	if r.Loop = step.NewLoop(0, states...); len(s) == 1 {
		r.Loop = step.NewLoop(s[0].Program.Len()+1, states...)
	}
	r.Restart()
	return r
}

// Restart puts every program at its start. It leaves the state alone.
func (r *Runner) Restart() {
	for i, c := range r.System {
		r.At[i] = c.Start()
	}
	r.Steps, r.Last, r.Limit = 0, 0, service.NoLimit
	r.Loop.Break()
}

// Next returns the program whose step it is. The run must not be over.
func (r *Runner) Next() int {
	if len(r.At) == 1 {
		return 0
	}
	if i, ok := r.Unfinished(); ok {
		return i
	}
	switch {
	case r.Policy == InStep:
		i, _ := r.Silent(max(r.Alone, 0))
		return i
	case r.Alone != Anyone:
		return r.Alone
	case r.Policy == Random:
		var live [MaxPrograms]int
		n := 0
		for i := range r.At {
			if !r.Ended(i) {
				live[n], n = i, n+1
			}
		}
		return live[r.Replies.Draw(^uint64(r.Turns()))%uint64(n)]
	case r.At[r.Last].Actions == 0:
		return r.After(len(r.At)-1, 1)
	}
	return r.After(r.Last, 1)
}

// Reply returns the reply for a step of a program: true where none is needed, or its toggle's or the replier's. It reports false if there is none.
func (r *Runner) Reply(i int) (reply, ok bool) {
	asker, asks := r.Asker(i)
	switch {
	case !asks:
		return true, true
	case r.Owed():
		_, reply = r.At[0].LastAction()
		return reply, true
	}
	a := r.System[asker].Program.At(r.At[asker].Index).Action()
	if reply, ok = r.Replies.Toggled(a, r.Tests()); !ok && r.Replies.Replier != nil {
		return r.Replies.Replier.Reply(a)
	}
	return reply, ok
}

// Step executes the instruction that is due in a program. The result's reply is true for an action that is no test.
func (r *Runner) Step(i int, reply bool) service.Result {
	c, m := r.System[i], &r.At[i]
	u := c.Program.At(m.Index)
	next, result := c.Step(m.Index, reply, r.Steps)
	if r.Limit = result.Limit; r.Limit != service.NoLimit {
		return result
	}
	if c.Call(m.Index) != nil {
		result.Reply = result.Reply || !u.IsTest()
	}
	if r.Note(c, m.Index, reply); len(r.At) > 1 && u.IsAction() && r.isChosen(i) {
		r.Loop.Break()
	}
	c.Pass(m, result.Reply, next)
	r.Steps, r.Last = r.Steps+1, i
	return result
}

// Note tells the proof of a loop of a step with a reply. Step does so itself; this is for one that is taken again.
func (r *Runner) Note(c *step.Code, index int, reply bool) {
	if r.Loop.Pass(index); c.Asks(index) && !r.Replies.Toggles[c.Program.At(index).Action()].Fixes(reply) {
		r.Loop.Break()
	}
}

// isChosen reports whether a turn could have gone to another program.
func (r *Runner) isChosen(i int) bool {
	return r.Policy != InStep && r.After(i, 1) != i && (r.Policy == Random && r.Alone == Anyone || r.Next() != i)
}

// Repeats reports whether the run has been proved to repeat for ever, as long as Alone stays as it is.
func (r *Runner) Repeats() bool {
	if len(r.At) == 1 {
		return r.System[0].Program.At(r.At[0].Index).IsAction() && r.Loop.Proved(r.Steps, r.At[0].Index)
	}
	if !r.BetweenTurns() {
		return false
	}
	r.place = append(r.place[:0], r.Last)
	for i := range r.At {
		r.place = append(r.place, r.At[i].Index)
	}
	return r.Loop.Proved(r.Steps, r.place...)
}

// Passing says what would pass the limit that a step of a program met.
func (r *Runner) Passing(i int) string {
	if call := r.System[i].Call(r.At[i].Index); call != nil && r.Limit != service.NoLimit {
		return call.Passing(r.Limit)
	}
	return ""
}

// A Failure is a molecular action that was not tested, and replied false.
type Failure struct {
	Step  int64
	Index int
	Why   string
}

// An Outcome is how a whole run came to a halt.
type Outcome struct {
	Stop     step.Stop              // Paused or Full after the most steps allowed
	Due      int                    // the program that waits for a reply or has met a limit; or Anyone
	Failures [MaxPrograms][]Failure // by program: the first of each instruction
}

// Run goes on until all have ended, a reply or a turn is wanting, the run provably repeats for ever, or
// it meets a limit. A schedule that is not nil gives all the turns. Observe, which may be nil, is told of
// each step after it is taken, and where its program stood before, and says whether to go on. The error is a [*TurnError].
func (r *Runner) Run(maxSteps int64, schedule Schedule, observe func(program, index int, result service.Result) bool) (Outcome, error) {
	o, turns := Outcome{Stop: step.Paused, Due: Anyone}, 0
	var failed [MaxPrograms][]bool
	for ; !r.Over(); maxSteps-- {
		i := r.Next()
		if schedule != nil && r.BetweenTurns() {
			if turns == len(schedule) {
				o.Stop = step.Waiting
				return o, nil
			} else if i = int(schedule[turns]); r.Ended(i) {
				break
			}
			turns++
			r.Loop.Break()
		}
		if maxSteps <= 0 {
			return o, nil
		}
		index := r.At[i].Index
		reply, ok := r.Reply(i)
		if !ok {
			o.Stop, o.Due = step.Waiting, i
			return o, nil
		}
		result := r.Step(i, reply)
		if result.Limit != service.NoLimit {
			o.Stop, o.Due = step.Limited, i
			return o, nil
		}
		if c := r.System[i]; result.Failure != (service.Failure{}) && !c.Program.At(index).IsTest() && (failed[i] == nil || !failed[i][index]) {
			if failed[i] == nil {
				failed[i] = make([]bool, c.Program.Len())
			}
			failed[i][index], o.Failures[i] = true, append(o.Failures[i], Failure{r.Steps - 1, index, c.Call(index).Why(result.Failure)})
		}
		if observe != nil && !observe(i, index, result) {
			o.Stop = step.Arrived
			return o, nil
		}
		if schedule == nil && r.Repeats() {
			o.Stop = step.Endless
			return o, nil
		}
	}
	if o.Stop = step.Ended; turns < len(schedule) {
		return o, &TurnError{turns, int(schedule[turns])}
	}
	return o, nil
}
