package debug

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/model/load"
	"krdbg/model/parallel"
	"krdbg/model/step"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
)

// system is the [kind] for programs that take turns. Each has its own source, and they share all other panes.
type system struct{ *Screen }

func (k system) loaded() *load.System { return k.session().Shared.Systems[0] }

func (system) slots(l lineup) []slot {
	return []slot{
		sourcePane, outcomesPane, l.state, stopsPane, outputPane, threadPane, tapePane, tracePane, repliesPane,
	}
}

// lacks leaves a system just one view of its thread, which is the picture of its configurations.
func (system) lacks(sl slot) bool {
	lacking := []slot{treePane, equationsPane, minimalPane, minimalPicturePane, workingPane, formsPane, verdictsPane}
	return slices.Contains(lacking, sl)
}

func (k system) spotOf(sl slot) spot {
	if sl == sourcePane {
		return spot{sl, k.chosen()}
	}
	return spot{sl, shared}
}

// focusOrder leaves out the sources of the programs that are not chosen.
func (k system) focusOrder(slots []slot) []spot { return oneSpotEach(k, slots) }

// threadAt returns the pane of configurations, which stands for a system's thread.
func (k system) threadAt(spot) pane.Pane { return &k.panes.configurations }

// group puts the sources side by side: all of them, unless there are so many that they come in pages.
func (k system) group(sl slot, _ *placement) group {
	const (
		mostInOneRow = 6
		onePage      = 4
	)
	if sl != sourcePane {
		return alone(spot{sl, shared})
	}
	programs := len(k.session().Views)
	g := group{leastAcross: 1, mostAcross: programs, hasPages: true}
	if programs > mostInOneRow {
		g.mostAcross = onePage
	}
	for program := range programs {
		g.spots = append(g.spots, spot{sourcePane, program})
	}
	return g
}

func (k system) prepare(at spot, p *placement) {
	k.prepareUsual(at, p)
	own := k.panes.ownAt(at)
	if at.slot == sourcePane {
		own.source.IsChosen = at.program == k.chosen()
		own.source.OtherIsChosen = !own.source.IsChosen
	} else {
		own.tape.Title = "Tape of " + canvas.ClipName(k.loaded().Called(k.chosen()), pane.NameWidth)
	}
}

func (k system) draw(at spot, p *placement, room pane.Room) []canvas.Line {
	k.panes.outcomes.Now = p.situation
	if at.slot == sourcePane {
		k.labelSource(at.program, p, room.Width-canvas.BoxSides)
	}
	return k.drawPane(at, room)
}

func (k system) status(width int) status.Line {
	line := status.OfSystem(k.timeline(), width)
	if len(k.stage.Docs) > 1 {
		line.Name = status.Name("parallel", k.stage.Docs...)
	} else {
		line.Name = status.DocumentName(k.stage.Doc, width)
	}
	return line
}

func (k system) next() canvas.Line {
	const nameWidth = 18
	v := k.view()
	return k.nextOf(v, canvas.ClipName(v.Name, nameWidth)+": ")
}

// ending is not green even for S, since this one run says nothing of the other schedules.
func (k system) ending() canvas.Line {
	if parallel.Ending(k.timeline().Now().Places()) == thread.D {
		return loudly(canvas.LoudNo, tell.SystemInD)
	}
	return loudly(canvas.Loud, tell.SystemInS)
}

var hintTurn = keys.HintFor("turn", keys.Step, keys.Back)

// digitsChoose reports whether the digits choose programs, as they do unless they are needed for toggles.
func (k system) digitsChoose() bool { return len(k.timeline().Tested()) == 0 }

func (k system) chooseHint() keys.Hint {
	const mostDigits = 9
	if programs := len(k.session().Views); k.digitsChoose() && programs <= mostDigits {
		return keys.Hint{Keys: fmt.Sprint("1-", programs), Does: "choose"}
	}
	return keys.HintFor("other program", keys.Choose)
}

func (k system) moveHints() []keys.Hint {
	switch {
	case k.player.playing:
		return k.player.hints()
	case k.timeline().Now().Over():
		return []keys.Hint{hintBack, hintRestart, keys.HintFor("other turn", keys.Explore)}
	case k.asks(k.view()):
		return []keys.Hint{keys.HintReply, k.chooseHint(), hintTurn, hintToggle}
	}
	return []keys.Hint{hintTurn, k.chooseHint(), hintContinue, hintPanes}
}

func (system) otherHints() []keys.Hint {
	return []keys.Hint{hintEdit, hintPlay, hintOpen}
}

func (system) ownKeys() []keys.Group { return []keys.Group{keys.Parallel} }

func (k system) press(msg tea.KeyMsg) (mode.Request, bool) {
	t := k.timeline()
	switch {
	case key.Matches(msg, keys.Explore):
		return k.explore(k.exploredRemark), true
	case key.Matches(msg, keys.DeriveByHand):
		return mode.Say("This is a system, and the axioms are about a single program. Open one by itself."), true
	case key.Matches(msg, keys.Choose):
		t.Choose(t.Now().After(k.chosen(), 1))
	case key.Matches(msg, keys.ChooseNumber) && k.digitsChoose():
		return k.chooseNumber(int(msg.Runes[0] - '0')), true
	case key.Matches(msg, keys.Picture) && k.focused().slot == threadPane:
		k.focusChosen = false // a system's thread is never text, so this puts the picture away
	case key.Matches(msg, keys.ChooseBack):
		t.Choose(t.Now().After(k.chosen(), -1))
	default:
		return nil, false
	}
	return nil, true
}

// chooseNumber chooses a program by its number, which counts from 1.
func (k system) chooseNumber(number int) mode.Request {
	t := k.timeline()
	program := number - 1
	switch {
	case program >= len(t.Programs()):
		return mode.Say(fmt.Sprintf("There is no program %d: they are numbered 1 to %d.", number, len(t.Programs())))
	case t.Now().Ended(program):
		return mode.Say("No turn is left for " + k.loaded().Called(program) + ", which has ended.")
	}
	t.Choose(program)
	return nil
}

// exploredRemark offers the turn that exploring has come to, or says that none is left.
func (k system) exploredRemark(stop step.Stop) mode.Request {
	visited := k.timeline().Visited()
	present := visited.Present()
	switch {
	case stop == step.Complete && visited.IsFull():
		return mode.Say(tell.TooManyVisited)
	case stop == step.Complete:
		return mode.Say(tell.AllVisited)
	case stop != step.Arrived || present == debugger.Untaken:
		return nil
	}

	turn, open := visited.Configurations()[present].Open(k.chosen())
	if !open {
		return nil
	}
	return mode.Say("Not yet taken here: a turn of " + k.loaded().Called(turn.Program) + ". x takes it.")
}

func (system) budget() int64 { return sliceTurns }

// playStep follows the schedule, whereas the step key would stay with the chosen program.
func (k system) playStep() (stop step.Stop, taken bool) { return k.run().Continue(1), true }

func (system) unit() string { return "turn" }

func (k system) endlessRemark() string { return tell.SystemRepeats(k.repeatingActions()) }

func (system) noToggleRemark(number int) string {
	return fmt.Sprintf("Here digits set toggles, and there is no toggle %d. s chooses the next program.", number)
}
