package parallel

import (
	"krdbg/model/service"
	"krdbg/model/step"
)

// Anyone stands for no program in particular, in Runner.Alone and Outcome.Due.
const Anyone = -1

// A Runner takes a system forwards, and keeps no history. It is not safe for concurrent use.
type Runner struct {
	Point
	Replies step.Replies
	Alone   int           // the one program that gets turns, or in step goes first; or Anyone
	Limit   service.Limit // the limit that the last step met, if any
	Loop    step.Loop

	place []int // reused by systemRepeats, for the place that it gives to Loop.Proved
}

// NewRunner returns a runner before the first step.
func NewRunner(s System, policy Policy, replies step.Replies) *Runner {
	indices := 0 // a system's place is more than an index
	if len(s) == 1 {
		indices = s[0].Program.Len() + 1
	}
	r := &Runner{
		Point:   Point{System: s, Policy: policy, At: make([]step.Moment, len(s))},
		Replies: replies,
		Alone:   Anyone,
		Loop:    step.NewLoop(indices, s.states()...),
	}
	r.Restart()
	return r
}

// Restart puts every program at its start. It leaves the state alone.
func (r *Runner) Restart() {
	for i, code := range r.System {
		r.At[i] = code.Start()
	}
	r.Steps = 0
	r.Last = 0
	r.Limit = service.NoLimit
	r.Loop.Break()
}

// Next returns the program whose step it is. If the run is over, the result means nothing and Next may panic.
func (r *Runner) Next() int {
	if len(r.At) == 1 {
		return 0
	}
	return r.nextOfSeveral()
}

func (r *Runner) nextOfSeveral() int {
	if i, ok := r.Unfinished(); ok {
		return i
	}
	switch {
	case r.Policy == InStep:
		return r.nextInStep()
	case r.Alone != Anyone:
		return r.Alone
	case r.Policy == Random:
		return r.nextAtRandom()
	case r.At[r.Last].Actions == 0: // no turn has been taken, so the cycle starts at the first program
		return r.After(len(r.At)-1, 1)
	}
	return r.After(r.Last, 1)
}

// nextInStep returns which of two programs in step goes next: one whose step is not seen, or else the first.
func (r *Runner) nextInStep() int {
	first := 0
	if r.Alone != Anyone {
		first = r.Alone
	}
	if i, ok := r.Silent(first); ok {
		return i
	}
	return 0
}

func (r *Runner) nextAtRandom() int {
	var room [MaxPrograms]int
	live := room[:0]
	for i := range r.At {
		if !r.Ended(i) {
			live = append(live, i)
		}
	}
	// Replies draw their numbers from 0 up, and turns from the top down, so the two are independent.
	draw := r.Replies.Draw(^uint64(r.Turns()))
	return live[draw%uint64(len(live))]
}

// Step executes the instruction that is due in program i. The reply is used only if no service answers it.
// For a service's action that is no test, the result's reply is always true, and its failure says if it went wrong.
// If the result has a limit, no step was taken.
func (r *Runner) Step(i int, reply bool) service.Result {
	return r.step(i, reply, r.isFree(r.System[i], r.At[i].Index, reply))
}

// step is Step for a caller who knows already whether the reply is free, as in an [answer].
func (r *Runner) step(i int, reply, free bool) service.Result {
	code := r.System[i]
	at := &r.At[i]
	u := code.Program.At(at.Index)
	next, result := code.Step(at.Index, reply, r.Steps)
	r.Limit = result.Limit
	if result.Limit != service.NoLimit {
		return result
	}
	if code.Call(at.Index) != nil && !u.IsTest() {
		result.Reply = true // if the service said false, that is in the result's failure
	}

	r.Loop.Pass(at.Index)
	isChosenTurn := len(r.At) > 1 && u.IsAction() && r.isChosen(i)
	if free || isChosenTurn {
		r.Loop.Break()
	}

	code.Pass(at, result.Reply, next)
	r.Steps++
	r.Last = i
	return result
}

// Note tells r.Loop that the instruction at an index was executed with this reply.
// Step does that itself. Note is for a step that is replayed without calling Step.
func (r *Runner) Note(c *step.Code, index int, reply bool) {
	r.Loop.Pass(index)
	if r.isFree(c, index, reply) {
		r.Loop.Break()
	}
}

// isChosen reports whether a turn of a program is a choice, which could be made otherwise next time round.
func (r *Runner) isChosen(i int) bool {
	isOnlyOneLeft := r.After(i, 1) == i
	if r.Policy == InStep || isOnlyOneLeft {
		return false
	}
	if r.Policy == Random && r.Alone == Anyone {
		return true
	}
	return r.Next() != i
}

// Repeats reports whether the run has been proved to repeat for ever, as long as Alone stays as it is.
func (r *Runner) Repeats() bool {
	if len(r.At) == 1 {
		return r.due(0).IsAction() && r.Loop.Proved(r.Steps, r.At[0].Index)
	}
	return r.systemRepeats()
}

func (r *Runner) systemRepeats() bool {
	if !r.BetweenTurns() {
		return false
	}
	r.place = append(r.place[:0], r.Last)
	for i := range r.At {
		r.place = append(r.place, r.At[i].Index)
	}
	return r.Loop.Proved(r.Steps, r.place...)
}

// Passing returns the message for the limit that the last step, one of program i, has met. It is "" if it met none.
func (r *Runner) Passing(i int) string {
	call := r.System[i].Call(r.At[i].Index)
	if call == nil || r.Limit == service.NoLimit {
		return ""
	}
	return call.Passing(r.Limit)
}
