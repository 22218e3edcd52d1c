package tui

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// slice is the budget of a move between two looks at the keyboard: a few milliseconds.
const slice = 200_000

// A work is a move that goes on a slice at a time.
type work struct {
	move func(budget int64) debugger.Stop
}

// pressMove handles the keys that move through the run.
func (d *debugMode) pressMove(msg tea.KeyMsg) (tea.Cmd, bool) {
	var cmd tea.Cmd
	switch {
	case key.Matches(msg, keys.Step):
		cmd = d.move(once(d.Step))
	case key.Matches(msg, keys.Back):
		d.halt()
		cmd = d.move(once(d.StepBack))
	case key.Matches(msg, keys.Reply):
		cmd = d.reply(msg.String() == "t")
	case key.Matches(msg, keys.Next):
		cmd = d.move(d.NextAction)
	case key.Matches(msg, keys.Continue):
		cmd = d.move(d.Continue)
	case key.Matches(msg, keys.ContinueBack):
		d.halt()
		cmd = d.move(d.ContinueBack)
	case key.Matches(msg, keys.Restart):
		d.Restart()
		cmd = d.goTo(0)
	case key.Matches(msg, keys.Forget):
		d.Forget()
		cmd = d.goTo(0)
	case key.Matches(msg, keys.Explore):
		cmd = d.explore()
	case key.Matches(msg, keys.GoTo):
		cmd = d.askStep()
	case key.Matches(msg, keys.Play):
		cmd = d.playOrPause()
	case key.Matches(msg, keys.Faster):
		cmd = d.changeSpeed(1)
	case key.Matches(msg, keys.Slower):
		cmd = d.changeSpeed(-1)
	default:
		return nil, false
	}
	return cmd, true
}

func once(move func() debugger.Stop) func(int64) debugger.Stop {
	return func(int64) debugger.Stop { return move() }
}

// move starts a move, in place of any that is under way.
func (d *debugMode) move(move func(budget int64) debugger.Stop) tea.Cmd {
	d.work = &work{move}
	return d.carryOn(d.work)
}

func (d *debugMode) carryOn(w *work) tea.Cmd {
	if d.work != w {
		return nil
	}
	d.stop = w.move(slice)
	d.follow()
	if d.stop == debugger.Paused {
		return func() tea.Msg { return resume(func() tea.Cmd { return d.carryOn(w) }) }
	}
	d.work = nil
	switch d.stop {
	case debugger.Endless:
		d.say("These actions repeat for ever: " + d.repeating())
	case debugger.Full:
		d.complain(fmt.Sprintf("A run is recorded up to %d steps. r starts a new one.", debugger.MaxSteps))
	case debugger.Complete:
		d.say("The thread is complete: every branch has been taken. R forgets it.")
	default:
	}
	return nil
}

// halt stops long work and playing.
func (d *debugMode) halt() { d.work, d.playing = nil, false }

func (d *debugMode) reply(reply bool) tea.Cmd {
	return d.move(func(budget int64) debugger.Stop {
		stop := d.NextTest(budget)
		if stop == debugger.Arrived {
			d.Reply(reply)
		}
		return stop
	})
}

func (d *debugMode) explore() tea.Cmd {
	d.halt()
	return d.move(func(budget int64) debugger.Stop {
		stop := d.Explore(budget)
		u := d.Thread()
		if reply, open := u.OpenReply(u.At(d.Now())); stop == debugger.Arrived && open {
			d.say(fmt.Sprintf("Not yet taken: %s is %t. Press %s, or x again.", actionName(d.Instruction().Action()), reply, canvas.ReplyLetter(reply)))
		}
		return stop
	})
}

func (d *debugMode) goTo(step int64) tea.Cmd {
	d.halt()
	return d.move(func(budget int64) debugger.Stop {
		stop := d.GoTo(step, budget)
		if d.Now().Step < step && (stop == debugger.Waiting || stop == debugger.Ended) {
			d.say(fmt.Sprintf("The run stops at step %d, before step %d.", d.Now().Step, step))
		}
		return stop
	})
}

func (d *debugMode) askStep() tea.Cmd {
	d.halt()
	return d.ask("Go to step:", func(answer string) tea.Cmd {
		step, err := strconv.ParseInt(strings.TrimSpace(answer), 10, 64)
		if err != nil || step < 0 || step > debugger.MaxSteps {
			d.complain(fmt.Sprintf("A step is a number from 0 to %d, not %q.", debugger.MaxSteps, canvas.Clip(answer, nameWidth)))
			return nil
		}
		return d.goTo(step)
	})
}
