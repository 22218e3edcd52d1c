package debug

import (
	"fmt"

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
	return []slot{sourcePane, outcomesPane, l.state, stopsPane, outputPane, threadPane, tapePane, tracePane, repliesPane}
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
	g := group{leastAcross: 1, mostAcross: programs}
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
		own.source.Title = canvas.Clip(k.loaded().Title(at.program), pane.NameWidth)
		own.source.IsChosen = at.program == k.chosen()
		own.source.OtherIsChosen = !own.source.IsChosen
	} else {
		own.tape.Title = "Tape of " + canvas.Clip(k.loaded().Called(k.chosen()), pane.NameWidth)
	}
}

func (k system) draw(at spot, p *placement, room pane.Room) []canvas.Line {
	if at.slot == sourcePane {
		k.panes.ownAt(at).source.Detail = k.sourceDetail(at.program, p)
	}
	return k.drawPane(at, room)
}

// sourceDetail returns what follows the title of a program's source: that it has ended or is stuck, or else that others
// lie out of sight beside it. It is never nil, since for nil the pane would show the notation's name.
func (k system) sourceDetail(program int, l *placement) canvas.Line {
	views := k.session().Views
	if mark := pane.EndingMark(views[program].Run); mark != nil {
		return mark
	}
	standing, _ := k.session().Shared.Standing()
	if standing.Stuck.Has(program) && !k.stage.AnswersHidden {
		return canvas.Text(canvas.Alarm, "stuck")
	}

	isOutOfSight := func(other int) bool {
		return 0 <= other && other < len(views) && !l.showsSpot(spot{sourcePane, other})
	}
	if isOutOfSight(program-1) || isOutOfSight(program+1) {
		return canvas.Text(canvas.Dim, fmt.Sprint("of ", len(views)))
	}
	return canvas.Line{}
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
	const nameWidth = 12
	v := k.view()
	return k.nextOf(v, canvas.Clip(v.Name, nameWidth)+": ")
}

func (k system) ending() canvas.Line {
	if parallel.Ending(k.timeline().Now().Places()) == thread.D {
		return canvas.Text(canvas.No, tell.SystemInD)
	}
	return canvas.Text(canvas.Yes, tell.SystemInS)
}

var (
	hintTurn         = keys.HintFor("turn", keys.Step, keys.Back)
	hintOtherProgram = keys.HintFor("other program", keys.Choose)
)

func (k system) moveHints() []keys.Hint {
	switch {
	case k.player.playing:
		return k.player.hints()
	case k.timeline().Now().Over():
		return []keys.Hint{hintBack, hintRestart, keys.HintFor("other turn", keys.Explore)}
	case k.asks(k.view()):
		return []keys.Hint{keys.HintReply, hintOtherProgram, hintTurn, hintToggle}
	}
	return []keys.Hint{hintTurn, hintOtherProgram, hintContinue, hintPanes}
}

func (system) otherHints() []keys.Hint {
	return []keys.Hint{hintEdit, hintPlay, hintOpen}
}

func (k system) press(msg tea.KeyMsg) (mode.Request, bool) {
	t := k.timeline()
	switch {
	case key.Matches(msg, keys.Explore):
		return k.explore(k.exploredRemark), true
	case key.Matches(msg, keys.Choose):
		t.Choose(t.Now().After(k.chosen(), 1))
	case key.Matches(msg, keys.ChooseBack):
		t.Choose(t.Now().After(k.chosen(), -1))
	default:
		return nil, false
	}
	return nil, true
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
	return fmt.Sprintf("Digits set toggles, and there is no toggle %d. s chooses the next program.", number)
}
