package debug

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

// slice is the budget of a move between two looks at the keyboard: a few milliseconds. A turn takes longer than a step.
const slice, turnSteps = 100_000, 8

// A work is a move that goes on a slice at a time.
type work struct {
	move func(budget int64) debugger.Stop
	then func(debugger.Stop) mode.Request // what to say of how it stopped; may be nil
}

// pressMove handles the keys that move through the run.
func (d *Screen) pressMove(msg tea.KeyMsg) (r mode.Request, ok bool) {
	switch run := d.run(); {
	case key.Matches(msg, keys.Step):
		r = d.move(d.session().Step)
	case key.Matches(msg, keys.Back):
		d.halt()
		r = d.move(once(d.session().StepBack))
	case key.Matches(msg, keys.TapeStep):
		r = d.move(once(run.Step))
	case key.Matches(msg, keys.TapeBack):
		d.halt()
		r = d.move(once(run.StepBack))
	case key.Matches(msg, keys.Reply):
		r = d.reply(keys.IsTrue(msg))
	case key.Matches(msg, keys.Next):
		r = d.move(run.NextAction)
	case key.Matches(msg, keys.Continue):
		r = d.move(run.Continue)
	case key.Matches(msg, keys.ContinueBack):
		d.halt()
		r = d.move(run.ContinueBack)
	case key.Matches(msg, keys.NextRound, keys.PreviousRound, keys.LeaveBlock, keys.ReenterBlock):
		r = d.moveByLoops(msg)
	case key.Matches(msg, keys.Witness) && d.timeline().InStep():
		r = d.playWitness()
	case key.Matches(msg, keys.Restart):
		run.Restart()
		r = d.goTo(0)
	case key.Matches(msg, keys.Forget):
		run.Forget()
		r = d.goTo(0)
	case key.Matches(msg, keys.Explore) && !d.timeline().InStep():
		r = d.explore()
	case key.Matches(msg, keys.GoTo):
		r = d.askStep()
	case key.Matches(msg, keys.Play):
		d.work, d.player.playing = nil, !d.player.playing && !d.timeline().Now().Over()
		r = d.player.schedule(d.playStep)
	case key.Matches(msg, keys.Faster, keys.Slower):
		r = d.player.changeSpeed(msg, d.playStep)
	default:
		return nil, false
	}
	d.session().Touched = true
	return r, true
}

func (d *Screen) moveByLoops(msg tea.KeyMsg) mode.Request {
	d.halt()
	run, blocks := d.run(), d.view().Listing.Blocks
	find, none := run.NextRound, "This program has no loop, and its tape no laps."
	switch {
	case key.Matches(msg, keys.PreviousRound):
		find = run.PreviousRound
	case key.Matches(msg, keys.LeaveBlock):
		find, none = run.Leave, "This instruction is in no loop or block."
	case key.Matches(msg, keys.ReenterBlock):
		find, none = run.Reenter, "This program has no loop or block."
	}
	move, from := find(blocks), d.timeline().Now().Steps
	if move == nil {
		return mode.Say(none)
	}
	return d.start(&work{move, func(stop debugger.Stop) mode.Request {
		if stop == debugger.AtStart && from > 0 && d.timeline().Now().Steps == from {
			return mode.Say("This is the loop's first round.")
		}
		return nil
	}})
}

func once(move func() debugger.Stop) func(int64) debugger.Stop {
	return func(int64) debugger.Stop { return move() }
}

func (d *Screen) move(move func(budget int64) debugger.Stop) mode.Request {
	return d.start(&work{move: move})
}

// start starts a move, in place of any that is under way.
func (d *Screen) start(w *work) mode.Request {
	d.work = w
	return d.carryOn(w)
}

func (d *Screen) carryOn(w *work) mode.Request {
	if d.work != w {
		return nil
	}
	budget := int64(slice)
	if len(d.session().Views) > 1 {
		budget /= turnSteps
	}
	stop := w.move(budget)
	d.session().Stop = stop
	if d.follow(); stop == debugger.Paused {
		return mode.Later{Then: func() mode.Request { return d.carryOn(w) }}
	}
	if d.work = nil; w.then != nil {
		return mode.All{d.remark(stop), w.then(stop)}
	}
	return d.remark(stop)
}

// remark says what the status line has no room for.
func (d *Screen) remark(stop debugger.Stop) mode.Request {
	switch run := d.run(); stop {
	case debugger.Failed:
		e := d.lastFailure()
		return mode.Complain(tell.Failed(pane.ActionName(e.Instruction.Action()), canvas.Clip(d.timeline().Failure(e), 3*pane.NameWidth)))
	case debugger.Limited:
		_, words := run.Limit()
		return mode.Complain(tell.Limited(canvas.Clip(words, 200)))
	case debugger.Endless:
		if d.timeline().InStep() && !run.InUse() {
			return mode.Say(tell.BothRepeat)
		} else if d.timeline().IsSystem() {
			return mode.Say(tell.SystemRepeats(d.repeating()))
		}
		return mode.Say(tell.Repeats(d.repeating()))
	case debugger.Spinning:
		return mode.Say(tell.Spins)
	case debugger.Full:
		return mode.Complain(tell.Full())
	case debugger.Complete:
		if v := d.timeline().Visited(); v != nil && v.IsFull() {
			return mode.Say(tell.TooManyVisited)
		} else if v != nil {
			return mode.Say(tell.AllVisited)
		} else if !run.Thread().Complete() {
			return mode.Say(tell.NoUntriedReply)
		}
		return mode.Say(tell.ThreadComplete)
	default:
		return nil
	}
}

// lastFailure returns the action that a move has stopped after. Two programs in step may have done one more.
func (d *Screen) lastFailure() debugger.Entry {
	last := d.timeline().Recent(2)
	if d.timeline().Failure(last[len(last)-1]) == "" {
		return last[0]
	}
	return last[len(last)-1]
}

// halt stops long work and playing.
func (d *Screen) halt() { d.work, d.player.playing = nil, false }

// playStep waits at a test that asks, and while something else has the screen.
func (d *Screen) playStep() mode.Request {
	s := d.session()
	if _, known := d.run().PlannedAt(d.view().Due()); !known && d.view().IsAlone() || d.stage.Front != mode.Mode(d) || d.stage.Prompt != nil {
		return nil
	}
	if s.Timeline.IsSystem() {
		s.Stop = d.run().Continue(1)
	} else if s.Stop = s.Step(slice); s.Stop == debugger.Arrived && d.run().AtBreakpoint() {
		s.Stop = debugger.Breakpoint
	}
	d.player.playing = s.Stop == debugger.Arrived || s.Stop == debugger.Paused || s.Stop == debugger.Waiting
	d.follow()
	return d.remark(s.Stop)
}

func (d *Screen) reply(reply bool) mode.Request {
	run := d.run()
	return d.start(&work{func(budget int64) debugger.Stop {
		stop := run.NextTest(budget)
		if _, asks := run.Asker(); stop == debugger.Arrived && asks {
			if run != d.run() {
				d.timeline().Choose(run.Number())
			}
			return d.session().Reply(reply)
		}
		return stop
	}, func(stop debugger.Stop) mode.Request {
		if stop == debugger.Endless && d.timeline().InStep() {
			return mode.Say(tell.NeitherTests)
		}
		return nil
	}})
}

func (d *Screen) explore() mode.Request {
	d.halt()
	run := d.run()
	return d.start(&work{run.Explore, func(stop debugger.Stop) mode.Request {
		u, visited := run.Thread(), d.timeline().Visited()
		if visited != nil {
			return d.offerTurn(visited, stop)
		}
		if reply, open := u.OpenReply(u.At(run.Now())); stop == debugger.Arrived && open && !run.Answers(run.Now().Index) {
			return mode.Say(fmt.Sprintf("Not yet taken: %s is %t. Press %s, or x again.", pane.ActionName(run.Instruction().Action()), reply, canvas.ReplyLetter(reply)))
		}
		return nil
	}})
}

func (d *Screen) offerTurn(visited *debugger.Visited, stop debugger.Stop) mode.Request {
	if n := visited.Present(); stop == debugger.Arrived && n != debugger.Untaken {
		if u, open := visited.Configurations()[n].Open(d.run().Number()); open {
			return mode.Say("Not yet taken here: a turn of " + d.session().Whole.Systems[0].Called(u.Program) + ". x takes it.")
		}
	}
	return nil
}

func (d *Screen) goTo(step int64) mode.Request {
	d.halt()
	t := d.timeline()
	return d.start(&work{func(budget int64) debugger.Stop { return t.GoTo(step, budget) }, func(stop debugger.Stop) mode.Request {
		if at := t.Progress(t.Now()); at < step && (stop == debugger.Waiting || stop == debugger.Ended) {
			return mode.Say(fmt.Sprintf("The run stops at %s %d, before %[1]s %[3]d.", d.unit(), at, step))
		}
		return nil
	}})
}

// load loads a run of the system, to be stepped through from the start.
func (d *Screen) load(run pane.Load) mode.Request {
	d.halt()
	if err := d.timeline().Load(run.Schedule, run.Replies); err != nil {
		return mode.Complain(document.Explain(err))
	}
	d.session().Stop, d.focusChosen = debugger.Arrived, false
	d.follow()
	return mode.Say(fmt.Sprintf("Loaded %s: step through them, or press p.", canvas.Count(len(run.Schedule), "turn")))
}

func (d *Screen) playWitness() mode.Request {
	switch verdict := d.session().Whole.Verdict; {
	case verdict == nil:
		return stillDeciding
	case verdict.Undecided != nil:
		return mode.Complain("No witness is known: " + document.Explain(verdict.Undecided))
	case verdict.Verdict.Behaviour == nil:
		return mode.Say("There is no witness: on all replies, A and B do the same.")
	default:
		var replies []bool
		for _, move := range verdict.Verdict.Behaviour.Trace {
			replies = append(replies, move.Reply)
		}
		d.timeline().LoadSeen(replies)
	}
	d.work, d.session().Stop, d.player.playing = nil, debugger.Arrived, !d.timeline().Now().Over()
	d.follow()
	return d.player.schedule(d.playStep)
}
