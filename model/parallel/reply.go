package parallel

import "krdbg/model/step"

// An answer is the reply for a step.
type answer struct {
	reply bool
	ok    bool // whether there is one
	free  bool // whether it could be another next time round, so that the run is not proved to repeat
}

// Reply returns the reply for the next step of program i. A test that asks gets it from its toggle, or else from
// the replier, and ok is false if neither has one. A step that needs no reply gets true.
func (r *Runner) Reply(i int) (reply, ok bool) {
	a := r.answer(i)
	return a.reply, a.ok
}

func (r *Runner) answer(i int) answer {
	if r.Policy == InStep {
		return r.answerInStep(i)
	}
	if !r.asks(i) {
		return answer{reply: true, ok: true}
	}
	return r.ask(i)
}

// answerInStep is answer for two programs in step. A step that is owed gets the reply that the first program got.
func (r *Runner) answerInStep(i int) answer {
	asker, asks := r.Asker(i)
	if !asks {
		return answer{reply: true, ok: true}
	}
	var a answer
	if r.Owed() {
		_, a.reply = r.At[0].LastAction()
		a.ok = true
	} else {
		a = r.ask(asker)
	}
	a.free = r.isFree(r.System[i], r.At[i].Index, a.reply) // the other's test counts when the other takes its step
	return a
}

// ask gets the reply to the test that is due in a program: from its toggle, or else from the replier.
func (r *Runner) ask(i int) answer {
	action := r.due(i).Action()
	toggle := r.Replies.Toggles[action]
	if toggle == step.True || toggle == step.False {
		return answer{reply: toggle == step.True, ok: true}
	}
	reply, ok := r.Replies.Toggled(action, r.Tests())
	if !ok && r.Replies.Replier != nil {
		reply, ok = r.Replies.Replier.Reply(action)
	}
	return answer{reply: reply, ok: ok, free: true}
}

// isFree reports whether the instruction at an index asks, and its toggle does not always give this reply.
func (r *Runner) isFree(c *step.Code, index int, reply bool) bool {
	if !c.Asks(index) {
		return false
	}
	toggle := r.Replies.Toggles[c.Program.At(index).Action()]
	return !toggle.Fixes(reply)
}
