package debug

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/tell"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
)

// single is the [kind] for one program, or for one of its canonical forms.
type single struct{ *Screen }

// slots puts the source first if it is in a higher notation, and otherwise the tape.
func (single) slots(l lineup) []slot {
	if l.higher {
		return []slot{
			sourcePane, l.state, stopsPane, outputPane, repliesPane, threadPane, formsPane, tapePane, tracePane,
		}
	}
	return []slot{tapePane, l.state, stopsPane, outputPane, threadPane, formsPane, tracePane, repliesPane, sourcePane}
}

func (single) lacks(sl slot) bool { return sl == outcomesPane || sl == verdictsPane }

func (single) spotOf(sl slot) spot { return spot{sl, shared} }

func (k single) focusOrder(slots []slot) []spot { return oneSpotEach(k, slots) }

func (k single) threadAt(at spot) pane.Pane { return k.panes.ownAt(at).threads[at.slot] }

func (single) group(sl slot, _ *placement) group { return alone(spot{sl, shared}) }

func (k single) prepare(at spot, p *placement) { k.prepareUsual(at, p) }

func (k single) draw(at spot, _ *placement, room pane.Room) []canvas.Line {
	return k.drawPane(at, room)
}

func (k single) status(width int) status.Line {
	line := status.OfSingle(k.view())
	if k.aside != nil {
		line.Name = k.asideName
	} else {
		line.Name = status.DocumentName(k.stage.Doc, width)
	}
	return line
}

func (k single) next() canvas.Line { return k.nextOf(k.view(), "") }

func (k single) ending() canvas.Line {
	v := k.view()
	return loudly(endingInk(v), pane.EndingMark(v.Run)[0].Text+tell.EndingStatus(v.Ending()))
}

func (k single) moveHints() []keys.Hint {
	switch {
	case k.player.playing:
		return k.player.hints()
	case k.timeline().Now().Over():
		return k.endHints()
	case k.asks(k.view()):
		return []keys.Hint{keys.HintReply, keys.HintStep, hintToggle, keys.HintFor("explore", keys.Explore)}
	case k.view().IsHigher():
		return k.sourceHints()
	}
	return []keys.Hint{keys.HintStep, hintContinue, hintPlay, hintRestart}
}

func (k single) endHints() []keys.Hint {
	hints := []keys.Hint{hintBack, hintRestart}
	if !k.run().Thread().Complete() && len(k.run().Tested()) > 0 {
		hints = append(hints, keys.HintFor("other branch", keys.Explore))
	}
	if !k.view().IsHigher() {
		hints = append(hints, keys.HintFor("derive", keys.Derive), keys.HintFor("by hand", keys.DeriveByHand))
	}
	return hints
}

// sourceHints returns the hints for moving in a higher notation. In a loop, the loop's keys matter more than the
// tape's.
func (k single) sourceHints() []keys.Hint {
	v := k.view()
	hints := []keys.Hint{keys.HintStep}
	if _, inLoop := v.Listing.Blocks.LoopAround(v.Run.Now().Index); inLoop {
		round := keys.HintFor("round", keys.NextRound, keys.PreviousRound)
		hints = append(hints, round, keys.HintFor("leave", keys.LeaveBlock), hintContinue)
		if v.Run.InUse() && v.Run.State().Roots() > 0 {
			hints = append(hints, keys.HintFor("until", keys.Condition))
		}
	} else {
		hints = append(hints, keys.HintFor("on the tape", keys.TapeStep, keys.TapeBack), hintContinue)
	}
	hints = append(hints, keys.HintFor("break", keys.Breakpoint))

	if k.session().Stop == step.Satisfied {
		hints = slices.Insert(hints, 2, keys.HintFor("what if", keys.Perform))
	}
	return hints
}

func (k single) otherHints() []keys.Hint {
	if k.view().IsHigher() {
		return []keys.Hint{hintPanes, hintOpen, hintEdit, hintView}
	}
	return []keys.Hint{hintEdit, hintOpen, hintPanes, hintView}
}

func (single) ownKeys() []keys.Group { return nil }

func (k single) press(msg tea.KeyMsg) (mode.Request, bool) {
	if key.Matches(msg, keys.Explore) {
		return k.explore(k.exploredRemark), true
	}
	return nil, false
}

// exploredRemark offers the branch that exploring has come to, or says that none is left.
func (k single) exploredRemark(stop step.Stop) mode.Request {
	run := k.run()
	uncovered := run.Thread()
	switch {
	case stop == step.Complete && uncovered.Complete():
		return mode.Say(tell.ThreadComplete)
	case stop == step.Complete:
		return mode.Say(tell.NoUntriedReply)
	case stop != step.Arrived:
		return nil
	}

	reply, open := uncovered.OpenReply(uncovered.At(run.Now()))
	if !open || run.Answers(run.Now().Index) {
		return nil
	}
	action := pane.ActionName(run.Instruction().Action())
	letter := canvas.ReplyLetter(reply)
	return mode.Say(fmt.Sprintf("Not yet taken: %s is %t. Press %s, or x again.", action, reply, letter))
}

func (single) budget() int64 { return sliceSteps }

// playStep takes no step at a test that asks, so the player waits there.
func (k single) playStep() (stop step.Stop, taken bool) {
	if _, known := k.run().PlannedAt(k.view().Due()); !known {
		return step.Waiting, false
	}
	return k.stepHeedingBreakpoints(), true
}

func (single) unit() string { return "step" }

func (k single) endlessRemark() string { return tell.Repeats(k.repeatingActions()) }

func (k single) noToggleRemark(number int) string { return k.tooFewTestsRemark(number) }
