package mode

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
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
	player  player
}

// Compare prepares two programs, on any goroutine, and returns what opens them.
func Compare(stage *Stage, a, b Side) Then {
	p, q := a.Source.Program, b.Source.Program
	pair := debugger.NewPair(p, q)
	c := &compare{stage: stage, pair: pair, given: [2]Side{a, b}, player: player{speed: usualSpeed},
		sides: [2]*session.Session{session.Of(pair.Left, a.Source), session.Of(pair.Right, b.Source)}}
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
	switch {
	case key.Matches(msg, keys.Faster, keys.Slower):
		return c.player.changeSpeed(msg, c.playStep)
	case key.Matches(msg, keys.Play):
		c.player.playing = !c.player.playing && !c.pair.Over()
		return c.player.schedule(c.playStep)
	case key.Matches(msg, keys.Reply):
		if c.pair.Reply(keys.IsTrue(msg)) == debugger.Endless {
			return Say("Neither program comes to another test.")
		}
		return nil
	}
	c.player.playing = false
	switch {
	case key.Matches(msg, keys.Step, keys.Next):
		c.pair.Step()
	case key.Matches(msg, keys.Back):
		c.pair.StepBack()
	case key.Matches(msg, keys.Restart, keys.Forget):
		c.pair.Restart()
	case key.Matches(msg, keys.Witness):
		return c.playWitness()
	case key.Matches(msg, keys.Derive):
		left, right := c.given[0].Source, c.given[1].Source
		return showDerivation(c.stage, "equation A = B", "A and B are written alike: there is nothing to derive.",
			func() (proof.Derivation, error) { return proof.Congruence(left.Expression(), right.Expression()) })
	default:
		return common(c.stage, msg)
	}
	return nil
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
	c.player.playing = !c.pair.Over()
	return c.player.schedule(c.playStep)
}

func (c *compare) playStep() Request {
	c.pair.Step()
	c.player.playing = !c.pair.Over()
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
	switch {
	case c.verdict == nil:
	case c.verdict.Behaviour != nil:
		hints = append(hints, keys.HintFor("play the witness", keys.Witness))
	case c.verdict.Structural == nil:
		hints = append(hints, keys.HintFor("derive A = B", keys.Derive))
	}
	return append(hints, keys.HintFor("restart", keys.Restart), keys.HintHelp, keys.HintQuit)
}

func (c *compare) View(width, height int) []canvas.Line {
	const verdictHeight, traceHeight = 3 + canvas.BoxEnds, 1 + canvas.BoxEnds
	left, right := c.pair.Left.Now(), c.pair.Right.Now()
	place := canvas.Text(canvas.Plain, fmt.Sprintf("step %-2d  j = %v", c.pair.Actions(), left.J)).Add(canvas.Dim, " and ").Add(canvas.Plain, right.J.String())
	rows := []canvas.Line{statusLine(canvas.Text(canvas.Strong, "compare"), place, nil, c.state(), width)}
	tall := pane.TapeHeight
	if height < 1+2*pane.TapeHeight+verdictHeight {
		tall = pane.TapeHeight - 2
	}
	for i, s := range c.sides {
		title := string(rune('A' + i))
		if c.given[i].Named {
			title += ": " + shortName(s.View.Source.Text.Name, width)
		}
		rows = append(rows, pane.Draw(&pane.Tape{Title: title}, s.View, pane.Room{Width: width, Height: tall, Theme: &c.stage.Theme})...)
	}
	verdicts := canvas.Box{Title: "Verdicts", Rows: []canvas.Line{c.stage.Theme.Working("deciding")}}
	if c.verdict != nil {
		verdicts.Rows = pane.Verdicts(*c.verdict, width-canvas.BoxSides)
	}
	rows = append(rows, verdicts.Draw(width, verdictHeight, false)...)
	if height-len(rows) >= traceHeight {
		rows = append(rows, canvas.Box{Title: "Trace", Rows: []canvas.Line{pane.PairTrace(c.sides[0].View, c.sides[1].View, c.pair.Recorded(), width-canvas.BoxSides)}}.Draw(width, traceHeight, false)...)
	}
	return rows
}

// doing says what a program does next.
func doing(s *debugger.Debugger) string {
	if mark := pane.EndingMark(s.Now().Ending); mark != nil {
		return "is " + mark[0].Text
	}
	return "does " + pane.ActionName(s.Instruction().Action())
}

func (c *compare) state() canvas.Line {
	a := c.pair.Left.Instruction().Action()
	recorded := c.pair.Recorded()[c.pair.Actions():]
	switch {
	case c.pair.Parted():
		return canvas.Text(canvas.Alarm, "they part: ").Add(canvas.Strong, "A "+doing(c.pair.Left)+", B "+doing(c.pair.Right))
	case c.pair.Over():
		return canvas.Text(canvas.Plain, "both end in ").Join(pane.EndingMark(c.pair.Left.Now().Ending))
	case !c.pair.Tests():
		return canvas.Text(canvas.Plain, "next: both do "+pane.ActionName(a))
	case len(recorded) > 0:
		return canvas.Text(canvas.Plain, "next: "+pane.ActionName(a)+" is ").Add(canvas.ReplyInk(recorded[0]), fmt.Sprint(recorded[0]))
	}
	return question(a)
}
