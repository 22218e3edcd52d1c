package mode

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/pane"
)

// slice is the budget of a move between two looks at the keyboard: a few milliseconds.
const slice = 200_000

// A work is a move that goes on a slice at a time.
type work struct {
	move func(budget int64) debugger.Stop
	then func(debugger.Stop) Request // what to say of how it stopped; may be nil
}

// pressMove handles the keys that move through the run.
func (d *Debug) pressMove(msg tea.KeyMsg) (r Request, ok bool) {
	switch run := d.run(); {
	case key.Matches(msg, keys.Step):
		r = d.move(once(d.session().Step))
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
	case key.Matches(msg, keys.Restart):
		run.Restart()
		r = d.goTo(0)
	case key.Matches(msg, keys.Forget):
		run.Forget()
		r = d.goTo(0)
	case key.Matches(msg, keys.Explore):
		r = d.explore()
	case key.Matches(msg, keys.GoTo):
		r = d.askStep()
	case key.Matches(msg, keys.Play):
		d.work, d.player.playing = nil, !d.player.playing && run.Now().Ending == model.NoEnding
		r = d.player.schedule(d.playStep)
	case key.Matches(msg, keys.Faster, keys.Slower):
		r = d.player.changeSpeed(msg, d.playStep)
	default:
		return nil, false
	}
	d.session().Touched = true
	return r, true
}

func once(move func() debugger.Stop) func(int64) debugger.Stop {
	return func(int64) debugger.Stop { return move() }
}

func (d *Debug) move(move func(budget int64) debugger.Stop) Request {
	return d.start(&work{move: move})
}

// start starts a move, in place of any that is under way.
func (d *Debug) start(w *work) Request {
	d.work = w
	return d.carryOn(w)
}

func (d *Debug) carryOn(w *work) Request {
	if d.work != w {
		return nil
	}
	stop := w.move(slice)
	d.session().Stop = stop
	if d.follow(); stop == debugger.Paused {
		return Later{0, func() Request { return d.carryOn(w) }}
	}
	if d.work = nil; w.then != nil {
		return All{d.remark(stop), w.then(stop)}
	}
	return d.remark(stop)
}

// remark says what the status line has no room for.
func (d *Debug) remark(stop debugger.Stop) Request {
	switch run := d.run(); stop {
	case debugger.Failed:
		e, _ := run.Previous()
		return Complain(fmt.Sprintf("`%s` failed, and nothing tests it: %s.", pane.ActionName(e.Instruction.Action()), canvas.Clip(run.FailureAt(e.Step), 3*pane.NameWidth)))
	case debugger.Limited:
		_, words := run.Limit()
		return Complain("The run stops here: " + canvas.Clip(words, 200) + ".")
	case debugger.Endless:
		return Say("These actions repeat for ever: " + d.repeating())
	case debugger.Full:
		return Complain(fmt.Sprintf("A run is recorded up to %d steps. r starts a new one.", debugger.MaxSteps))
	case debugger.Complete:
		if !run.Thread().Complete() {
			return Say("This run has no untried reply left. The services decide the other branches.")
		}
		return Say("The thread is complete: every branch has been taken. R forgets it.")
	default:
		return nil
	}
}

// halt stops long work and playing.
func (d *Debug) halt() { d.work, d.player.playing = nil, false }

// playStep waits at a test that asks, and while something else has the screen.
func (d *Debug) playStep() Request {
	s := d.session()
	if _, known := s.Executor.PlannedAt(s.View.Due()); !known || d.stage.Front != Mode(d) || d.stage.Prompt != nil {
		return nil
	}
	if s.Stop = s.Step(); s.Stop == debugger.Arrived && s.Executor.AtBreakpoint() {
		s.Stop = debugger.Breakpoint
	}
	d.player.playing = s.Stop == debugger.Arrived
	d.follow()
	return d.remark(s.Stop)
}

func (d *Debug) reply(reply bool) Request {
	return d.move(func(budget int64) debugger.Stop {
		stop := d.run().NextTest(budget)
		if stop == debugger.Arrived {
			return d.session().Reply(reply)
		}
		return stop
	})
}

func (d *Debug) explore() Request {
	d.halt()
	run := d.run()
	return d.start(&work{run.Explore, func(stop debugger.Stop) Request {
		u := run.Thread()
		if reply, open := u.OpenReply(u.At(run.Now())); stop == debugger.Arrived && open && !run.Answers(run.Now().Index) {
			return Say(fmt.Sprintf("Not yet taken: %s is %t. Press %s, or x again.", pane.ActionName(run.Instruction().Action()), reply, canvas.ReplyLetter(reply)))
		}
		return nil
	}})
}

func (d *Debug) goTo(step int64) Request {
	d.halt()
	run := d.run()
	return d.start(&work{func(budget int64) debugger.Stop { return run.GoTo(step, budget) }, func(stop debugger.Stop) Request {
		if run.Now().Step < step && (stop == debugger.Waiting || stop == debugger.Ended) {
			return Say(fmt.Sprintf("The run stops at step %d, before step %d.", run.Now().Step, step))
		}
		return nil
	}})
}

func (d *Debug) askStep() Request {
	d.halt()
	return Ask("Go to step:", func(answer string) Request {
		step, err := strconv.ParseInt(strings.TrimSpace(answer), 10, 64)
		if err != nil || step < 0 || step > debugger.MaxSteps {
			return Complain(fmt.Sprintf("A step is a number from 0 to %d, not %q.", debugger.MaxSteps, canvas.Clip(answer, pane.NameWidth)))
		}
		return d.goTo(step)
	})
}
