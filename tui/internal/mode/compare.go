package tui

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/proof"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// compareMode steps two programs together.
type compareMode struct {
	*app
	pair     *debugger.Pair
	programs [2]Program
	sides    [2]*session
	verdict  *thread.Verdict // nil while it is being decided
	player
}

func (a *app) compare(first, second Program) tea.Cmd {
	left, right := first.Source, second.Source
	pair := debugger.NewPair(left.Program, right.Program)
	c := &compareMode{app: a, pair: pair, programs: [2]Program{first, second}, player: player{speed: usualSpeed}, sides: [2]*session{
		{Debugger: pair.Left, listed: listed{source: left}},
		{Debugger: pair.Right, listed: listed{source: right}},
	}}
	a.mode = c
	return a.background(func() resume {
		verdict := thread.Compare(left.Program, right.Program)
		flows := [...]model.Flow{left.Program.Flow(), right.Program.Flow()}
		return func() tea.Cmd {
			c.verdict = &verdict
			for i, s := range c.sides {
				s.facts = &facts{flow: flows[i]}
			}
			return nil
		}
	})
}

func (c *compareMode) press(msg tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(msg, keys.Faster):
		c.faster(1)
		return c.schedule(c.playStep)
	case key.Matches(msg, keys.Slower):
		c.faster(-1)
		return c.schedule(c.playStep)
	case key.Matches(msg, keys.Play):
		c.playing = !c.playing && !c.pair.Over()
		return c.schedule(c.playStep)
	case key.Matches(msg, keys.Reply):
		if c.pair.Reply(msg.String() == "t") == debugger.Endless {
			c.say("Neither program comes to another test.")
		}
		return nil
	}
	c.playing = false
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
		left, right := c.sides[0].source, c.sides[1].source
		return c.showDerivation("equation A = B", "A and B are written alike: there is nothing to derive.",
			func() (proof.Derivation, error) { return proof.Congruence(left.Expression(), right.Expression()) })
	}
	return c.common(msg)
}

func (c *compareMode) playWitness() tea.Cmd {
	switch {
	case c.verdict == nil:
		c.say("The verdicts are still being decided.")
	case c.verdict.Behaviour == nil:
		c.say("There is no witness: on all replies, A and B do the same.")
	default:
		var replies []bool
		for _, move := range c.verdict.Behaviour.Trace {
			replies = append(replies, move.Reply)
		}
		c.pair.Restart(replies...)
		c.playing = !c.pair.Over()
	}
	return c.schedule(c.playStep)
}

func (c *compareMode) playStep() {
	c.pair.Step()
	c.playing = !c.pair.Over()
}

func (c *compareMode) hints() []keys.Hint {
	hints := []keys.Hint{keys.HintReply, keys.HintStep}
	switch {
	case c.playing:
		hints = []keys.Hint{keys.HintFor("pause", keys.Play), keys.HintFor(speeds[c.speed].name, keys.Faster, keys.Slower), keys.HintReply}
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

func (c *compareMode) view(width, height int) []canvas.Line {
	const verdictHeight, traceHeight = 3 + canvas.BoxEnds, 1 + canvas.BoxEnds
	left, right := c.pair.Left.Now(), c.pair.Right.Now()
	place := canvas.Text(canvas.Plain, fmt.Sprintf("step %-2d  j = %v", c.pair.Actions(), left.J)).Add(canvas.Dim, " and ").Add(canvas.Plain, right.J.String())
	rows := []canvas.Line{statusLine(canvas.Text(canvas.Strong, "compare"), place, nil, c.state(), width)}
	tall := tapeHeight
	if height < 1+2*tapeHeight+verdictHeight {
		tall = tapeHeight - 2
	}
	for i, s := range c.sides {
		title := string(rune('A' + i))
		if p := c.programs[i]; p.Sample || p.Path != "" {
			title += ": " + shortName(p.Source.Text, true, width)
		}
		b := tape{session: s, theme: &c.Theme, cursor: s.Now().J}.box(title, max(width-canvas.BoxSides, 1), tall-canvas.BoxEnds)
		rows = append(rows, b.Draw(width, tall, false)...)
	}
	rows = append(rows, canvas.Box{Title: "Verdicts", Rows: c.verdicts(width - canvas.BoxSides)}.Draw(width, verdictHeight, false)...)
	if height-len(rows) >= traceHeight {
		rows = append(rows, canvas.Box{Title: "Trace", Rows: []canvas.Line{c.trace(width - canvas.BoxSides)}}.Draw(width, traceHeight, false)...)
	}
	return rows
}

// doing says what a program does next.
func doing(s *session) string {
	if mark := endingMark(s.Now().Ending); mark != nil {
		return "is " + mark[0].Text
	}
	return "does " + actionName(s.Instruction().Action())
}

func (c *compareMode) state() canvas.Line {
	a := c.pair.Left.Instruction().Action()
	recorded := c.pair.Recorded()[c.pair.Actions():]
	switch {
	case c.pair.Parted():
		return canvas.Text(canvas.Alarm, "they part: ").Add(canvas.Strong, "A "+doing(c.sides[0])+", B "+doing(c.sides[1]))
	case c.pair.Over():
		return canvas.Text(canvas.Plain, "both end in ").Join(endingMark(c.pair.Left.Now().Ending))
	case !c.pair.Tests():
		return canvas.Text(canvas.Plain, "next: both do "+actionName(a))
	case len(recorded) > 0:
		return canvas.Text(canvas.Plain, "next: "+actionName(a)+" is ").Add(canvas.ReplyInk(recorded[0]), fmt.Sprint(recorded[0]))
	}
	return question(a)
}

func (c *compareMode) trace(width int) canvas.Line {
	var items []canvas.Line
	left, right := c.sides[0].lastActions(width/3), c.sides[1].lastActions(width/3)
	for i, e := range left {
		items = append(items, moveText(e.Instruction.Action(), c.pair.Recorded()[e.Actions], e.Instruction.IsTest() || right[i].Instruction.IsTest()))
	}
	return lastOf(items, int64(len(left)) < c.pair.Actions(), width)
}

func (c *compareMode) verdicts(width int) []canvas.Line {
	if c.verdict == nil {
		return []canvas.Line{c.working("deciding")}
	}
	row := func(relation string, why canvas.Line) canvas.Line {
		name := canvas.Text(canvas.Plain, relation).Fit(len("behaviourally equivalent  "))
		if why == nil {
			return name.Add(canvas.Yes, "✓ yes")
		}
		return name.Add(canvas.No, "✗ no  ").Join(why)
	}
	return []canvas.Line{
		row("single-pass congruent", differenceText(c.verdict.SinglePass, "")),
		row("structurally congruent", differenceText(c.verdict.Structural, " in second-min")),
		row("behaviourally equivalent", witnessText(c.verdict.Behaviour, width-32)),
	}
}

func differenceText(d *model.Difference, of string) canvas.Line {
	if d == nil {
		return nil
	}
	at := func(p model.Program) string {
		if i := p.Index(d.J - 1); i < p.Len() {
			return instructionText(p.At(i))
		}
		return "the end"
	}
	return canvas.Text(canvas.Dim, fmt.Sprintf("j = %d%s: ", d.J, of)).Add(canvas.Plain, at(d.Left)).Add(canvas.Dim, " vs ").Add(canvas.Plain, at(d.Right))
}

func witnessText(w *thread.Witness, width int) canvas.Line {
	if w == nil {
		return nil
	}
	next := canvas.Text(canvas.Plain, canvas.Clip(w.Left.String(), nameWidth)).Add(canvas.Dim, " vs ").Add(canvas.Plain, canvas.Clip(w.Right.String(), nameWidth))
	if len(w.Trace) == 0 {
		return canvas.Text(canvas.Dim, "at once: ").Join(next)
	}
	var moves canvas.Line
	for _, move := range w.Trace {
		if moves = moves.Join(canvas.Blank(1), moveText(move.Action, move.Reply, move.Heeded)); moves.Width()+next.Width()+7 > width {
			moves = canvas.Text(canvas.Plain, " "+count(len(w.Trace), "action"))
			break
		}
	}
	return canvas.Text(canvas.Dim, "after").Join(moves).Add(canvas.Dim, ", ").Join(next)
}
