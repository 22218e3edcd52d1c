package mode

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/thread"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// A Side is one of two programs to compare.
type Side struct {
	Source *notation.Source
	Named  bool // whether it is a file or a sample
}

// A compare steps two programs together.
type compare struct {
	stage   *Stage
	pair    *debugger.Pair
	given   [2]Side
	sides   [2]*session.Session
	verdict *thread.Verdict // nil while it is being decided

	tapes       [2]pane.Tape
	threads     [2]pane.Thread
	replies     pane.Replies
	panes       [sharedVerdicts]pane.Pane
	focus       slot
	focusChosen bool
	otherThread bool // whether V has changed what the size suggests

	stop    debugger.Stop
	running bool
	player  player
}

// Compare prepares two programs, on any goroutine, and returns what opens them.
func Compare(stage *Stage, a, b Side) Then {
	p, q := a.Source.Program, b.Source.Program
	pair := debugger.NewPair(p, q)
	c := &compare{stage: stage, pair: pair, given: [2]Side{a, b}, player: player{speed: usualSpeed},
		sides: [2]*session.Session{session.Of(pair.Left, a.Source), session.Of(pair.Right, b.Source)}}
	c.threads = [2]pane.Thread{{View: pane.Whole, Title: "Thread of A"}, {View: pane.Whole, Title: "Thread of B"}}
	c.panes = [...]pane.Pane{&c.tapes[0], &c.tapes[1], &c.replies, &c.threads[0], &c.threads[1]}
	decide := Background(func() Then {
		verdict := thread.Compare(p, q)
		return func() Request {
			c.verdict = &verdict
			return nil
		}
	})
	return func() Request { return All{Switch{c}, decide, Study(c.sides[0]), Study(c.sides[1])} }
}

func (c *compare) Press(msg tea.KeyMsg) Request {
	c.running = false
	if r, ok := c.pressMove(msg); ok {
		return r
	}
	if g, ok := gestureOf(msg); ok {
		return c.grant(c.panes[c.focus].Press(c.view(c.focus), g))
	}
	switch {
	case key.Matches(msg, keys.Toggle):
		return cycleToggle(&c.replies, c.view(sharedReplies), msg, c.grant)
	case key.Matches(msg, keys.Focus):
		c.moveFocus(1)
	case key.Matches(msg, keys.FocusBack):
		c.moveFocus(sharedVerdicts - 1)
	case key.Matches(msg, keys.Picture):
		c.otherThread = !c.otherThread
	case key.Matches(msg, keys.ClearBreakpoints):
		c.pair.Left.ClearBreakpoints()
		c.pair.Right.ClearBreakpoints()
	case key.Matches(msg, keys.Leave):
		c.player.playing, c.focus, c.focusChosen = false, tapeOfA, false
	case key.Matches(msg, keys.Derive):
		c.player.playing = false
		return c.derive()
	default:
		return common(c.stage, msg)
	}
	return nil
}

func (c *compare) moveFocus(by slot) {
	c.focus, c.focusChosen = (c.focus+by)%sharedVerdicts, true
	if !c.layout().shows(c.focus) && c.stage.Size.Y > framed(2) {
		c.moveFocus(by)
	}
}

// derive shows why A and B are alike: a derivation or, where there is none, a bisimulation.
func (c *compare) derive() Request {
	switch a, b := c.sides[0].View, c.sides[1].View; {
	case c.verdict == nil || a.Facts == nil || b.Facts == nil:
		return Say("The verdicts are still being decided.")
	case c.verdict.Structural != nil && c.verdict.Behaviour == nil:
		return showBisimulation(c.stage, a, b)
	}
	left, right := c.given[0].Source, c.given[1].Source
	return showDerivation(c.stage, "equation A = B", "A and B are written alike: there is nothing to derive.",
		func() (proof.Derivation, error) { return proof.Congruence(left.Expression(), right.Expression()) })
}

func (c *compare) pressMove(msg tea.KeyMsg) (Request, bool) {
	switch {
	case key.Matches(msg, keys.Faster, keys.Slower):
		return c.player.changeSpeed(msg, c.playStep), true
	case key.Matches(msg, keys.Play):
		c.player.playing = !c.player.playing && !c.pair.Over()
		return c.player.schedule(c.playStep), true
	case key.Matches(msg, keys.Reply):
		if c.moved(c.pair.Reply(keys.IsTrue(msg))); c.stop == debugger.Endless {
			return Say("Neither program comes to another test."), true
		}
		return nil, true
	case key.Matches(msg, keys.Witness):
		return c.playWitness(), true
	case key.Matches(msg, keys.Continue):
		c.running, c.player.playing = true, false
		return c.carryOn(), true
	case key.Matches(msg, keys.Step, keys.Next):
		c.moved(c.pair.Step())
	case key.Matches(msg, keys.Back):
		c.moved(c.pair.StepBack())
	case key.Matches(msg, keys.Restart, keys.Forget):
		c.pair.Restart()
		c.moved(debugger.Arrived)
	default:
		return nil, false
	}
	c.player.playing = false
	return nil, true
}

func (c *compare) moved(stop debugger.Stop) {
	c.stop = stop
	for _, p := range c.panes {
		p.Follow()
	}
}

func (c *compare) carryOn() Request {
	if !c.running {
		return nil
	}
	c.moved(c.pair.Continue(slice / 8))
	switch c.running = c.stop == debugger.Paused; c.stop {
	case debugger.Paused:
		return Later{0, c.carryOn}
	case debugger.Endless:
		return Say("With these toggles, both do the same for ever.")
	default:
		return nil
	}
}

// grant does what a pane asks.
func (c *compare) grant(r pane.Request) Request {
	switch r := r.(type) {
	case pane.BreakAt:
		return breakAt(c.sides[min(c.focus, tapeOfB)].Executor, int(r))
	case pane.BreakOn:
		on := !c.pair.Left.BreakpointOn(model.Action(r))
		c.pair.Left.SetBreakpointOn(model.Action(r), on)
		c.pair.Right.SetBreakpointOn(model.Action(r), on)
	case pane.SetToggle:
		c.pair.SetToggle(r.Action, r.Toggle)
	}
	return nil
}

func (c *compare) Point(m Pointer) Request {
	s, ok := c.layout().at(m.At)
	if !ok || s >= sharedVerdicts {
		return nil
	}
	c.focus, c.focusChosen = s, true
	if click, ok := m.Target.(pane.Click); ok {
		return c.grant(click())
	} else if m.Wheel == 0 {
		return nil
	}
	return c.grant(c.panes[s].Press(c.view(s), pane.Gesture(m.Wheel)))
}

func (c *compare) playWitness() Request {
	switch {
	case c.verdict == nil:
		return Say("The verdicts are still being decided.")
	case c.verdict.Behaviour == nil:
		return Say("There is no witness: on all replies, A and B do the same.")
	}
	var replies []bool
	for _, move := range c.verdict.Behaviour.Trace {
		replies = append(replies, move.Reply)
	}
	c.pair.Restart(replies...)
	c.moved(debugger.Arrived)
	c.player.playing = !c.pair.Over()
	return c.player.schedule(c.playStep)
}

func (c *compare) playStep() Request {
	if c.moved(c.pair.Step()); c.stop == debugger.Arrived && c.pair.AtBreakpoint() {
		c.stop = debugger.Breakpoint
	}
	c.player.playing = !c.pair.Over() && c.stop != debugger.Breakpoint
	return nil
}

func (c *compare) Hints() []keys.Hint {
	hints := []keys.Hint{keys.HintReply, keys.HintStep}
	switch {
	case c.player.playing:
		hints = c.player.hints()
	case c.pair.Over():
		hints = []keys.Hint{keys.HintFor("back", keys.Back)}
	}
	if c.focus <= sharedReplies {
		hints = append(c.panes[c.focus].Hints(c.view(c.focus)), hints...)
	}
	switch {
	case c.verdict == nil:
	case c.verdict.Behaviour != nil:
		hints = append(hints, keys.HintFor("play the witness", keys.Witness))
	case c.verdict.Structural == nil:
		hints = append(hints, keys.HintFor("derive A = B", keys.Derive))
	default:
		hints = append(hints, keys.HintFor("bisimulation", keys.Derive))
	}
	return append(hints, keys.HintFor("toggle", keys.Toggle), keys.HintFor("continue", keys.Continue), keys.HintFor("restart", keys.Restart),
		keys.HintFor("threads", keys.Picture), keys.HintHelp, keys.HintQuit)
}
