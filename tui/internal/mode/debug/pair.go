package debug

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/tell"
	"krdbg/model/grade"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/bisimulation"
	"krdbg/tui/internal/mode/byhand"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// pair is the [kind] for two programs that are compared, and run in step.
type pair struct{ *Screen }

// The numbers of the two programs.
const (
	programA = 0
	programB = 1
)

func (k pair) views() (a, b session.View) {
	views := k.session().Views
	return views[programA], views[programB]
}

func (pair) slots(l lineup) []slot {
	lead := tapePane
	if l.higher {
		lead = sourcePane
	}
	return []slot{lead, l.state, outputPane, stopsPane, repliesPane, threadPane}
}

func (pair) lacks(sl slot) bool { return sl == outcomesPane || sl == formsPane }

func (k pair) spotOf(sl slot) spot {
	if sl.isOwn() {
		return spot{sl, k.chosen()}
	}
	return spot{sl, shared}
}

// focusOrder visits A's pane and then B's.
func (pair) focusOrder(slots []slot) []spot {
	var order []spot
	for _, sl := range slots {
		if sl.isOwn() {
			order = append(order, spot{sl, programA}, spot{sl, programB})
		} else {
			order = append(order, spot{sl, shared})
		}
	}
	return order
}

func (k pair) threadAt(at spot) pane.Pane { return k.panes.ownAt(at).threads[at.slot] }

// group gives A the left half, and B the right. Tapes stand one above the other, if nothing else needs the rows.
func (pair) group(sl slot, p *placement) group {
	if !sl.isOwn() {
		return alone(spot{sl, shared})
	}
	across := 2
	if sl == tapePane && (!p.isReal() || p.isNamed) {
		across = 1
	}
	return group{spots: []spot{{sl, programA}, {sl, programB}}, leastAcross: across, mostAcross: across}
}

// roomyPairHeight is the least height that holds two whole tapes, the verdicts and the trace.
const roomyPairHeight = 24

func (k pair) prepare(at spot, p *placement) {
	k.prepareUsual(at, p)
	v := k.viewAt(at)
	title := v.Name
	if doc := k.stage.Docs[v.Document]; k.aside == nil && (doc.Sample() != "" || doc.Path() != "") {
		title += ": " + status.ShortName(v.Source.Text.Name, p.size.X)
	}
	own := k.panes.ownAt(at)
	own.tape.Title = title
	own.tape.IsCompact = p.size.Y < roomyPairHeight && !p.isNamed && !p.isReal()
	own.source.Title = title
	own.threads[picturePane].View = pane.Extracted
	own.threads[threadPane].View = pane.Extracted
	own.threads[threadPane].Pictured = p.pictured || p.isReal()
}

func (k pair) draw(at spot, p *placement, room pane.Room) []canvas.Line {
	if a, b := k.views(); at.slot == tracePane && !a.Run.InUse() {
		rows := pane.PairTrace(a, b, room.Width-canvas.BoxSides, room.Height-canvas.BoxEnds)
		return canvas.Box{Title: "Trace", Rows: rows}.Draw(room.Width, room.Height, false)
	}
	if !k.focusChosen && !p.higher { // two tapes look alike until the user picks one
		room.Focused = false
	}
	return k.drawPane(at, room)
}

func (k pair) status(int) status.Line {
	line := status.OfPair(k.timeline())
	line.Name = status.Name("compare", k.stage.Docs...)
	if k.aside != nil {
		line.Name = k.asideName
	}
	return line
}

// next says what a step would do. A program with an unseen step to take, such as a jump or a change of its
// state, takes that first and by itself. Otherwise the two act together, once a test that asks has its reply.
func (k pair) next() canvas.Line {
	views := k.session().Views
	if i, silent := k.timeline().Now().Silent(k.chosen()); silent {
		return k.nextOf(views[i], views[i].Name+": ")
	}
	if asker, asks := k.run().Asker(); asks {
		return k.nextOf(views[asker.Number()], "")
	}
	return canvas.Text(canvas.Plain, "next: both do "+pane.ActionName(k.run().Instruction().Action()))
}

func (k pair) ending() canvas.Line {
	if !k.timeline().Now().Parted() {
		return loudly(canvas.Loud, "both end in "+pane.EndingMark(k.run())[0].Text)
	}
	a, b := k.views()
	facts := "A " + doing(a) + ", B " + doing(b)
	if k.stage.AnswersHidden {
		return canvas.Text(canvas.Strong, facts)
	}
	return loudly(canvas.LoudNo, "they part: "+facts)
}

// doing says what a program does where the two diverge.
func doing(v session.View) string {
	if mark := pane.EndingMark(v.Run); mark != nil {
		return "is " + mark[0].Text
	}
	return "does " + pane.ActionName(v.Run.Instruction().Action())
}

func (k pair) moveHints() []keys.Hint {
	hints := append(k.stepHints(), k.verdictHints()...)
	if k.view().IsHigher() || k.run().InUse() {
		return append(hints, hintEdit, hintContinue, hintPanes)
	}
	return append(hints, hintToggle, hintContinue, hintRestart)
}

func (k pair) stepHints() []keys.Hint {
	switch {
	case k.player.playing:
		return k.player.hints()
	case k.timeline().Now().Over():
		return []keys.Hint{hintBack}
	case len(k.timeline().Tested()) == 0 && k.run().InUse():
		return []keys.Hint{keys.HintStep}
	}
	return []keys.Hint{keys.HintReply, keys.HintStep}
}

var hintBisimulation = keys.HintFor("bisimulation", keys.Derive)

// verdictHints offers what shows that the verdict is right, if there is such a thing.
func (k pair) verdictHints() []keys.Hint {
	comparison := k.session().Shared.Comparison
	switch {
	case comparison == nil || comparison.Undecided != nil || k.stage.AnswersHidden:
		return nil
	case comparison.Verdict.Behaviour != nil:
		return []keys.Hint{keys.HintFor("play the witness", keys.Witness)}
	case comparison.Verdict.Structural == nil:
		return []keys.Hint{keys.HintFor("derive A = B", keys.Derive), keys.HintFor("by hand", keys.DeriveByHand)}
	case comparison.Separation != nil:
		return []keys.Hint{keys.HintFor("in context", keys.InContext), hintBisimulation}
	case !k.run().InUse():
		return []keys.Hint{hintBisimulation}
	}
	return nil
}

func (pair) otherHints() []keys.Hint { return nil }

func (pair) ownKeys() []keys.Group { return []keys.Group{keys.Comparing} }

func (k pair) press(msg tea.KeyMsg) (mode.Request, bool) {
	switch {
	case key.Matches(msg, keys.Reply):
		k.markTouched()
		return k.start(k.replying(keys.IsTrue(msg)), neitherTestsRemark), true
	case key.Matches(msg, keys.Witness):
		k.markTouched()
		return k.unlessHidden(k.playWitness), true
	case key.Matches(msg, keys.InContext):
		return k.unlessHidden(k.openInContext), true
	case key.Matches(msg, keys.Derive):
		return k.showWhyAlike(), true
	case key.Matches(msg, keys.DeriveByHand):
		return k.deriveOtherByHand(), true
	case key.Matches(msg, keys.Choose, keys.ChooseBack):
		other := 1 - k.chosen()
		k.setFocus(spot{k.lineup().leading.slot, other})
	case key.Matches(msg, keys.View): // a pair's threads have just one view each, so this does as V does
		if !k.replaceNamed(nextViews) {
			k.swapThread()
		}
	case key.Matches(msg, keys.Leave) && !k.isMoving() && !k.zoomed: // the focus goes back to A
		k.leave()
		k.timeline().Choose(programA)
	default:
		return nil, false
	}
	return nil, true
}

// neitherTestsRemark says that a reply has found no test to take it, if the run has turned out to be endless.
func neitherTestsRemark(stop step.Stop) mode.Request {
	if stop == step.Endless {
		return mode.Say(tell.NeitherTests)
	}
	return nil
}

const stillDeciding = mode.Say("The verdicts are still being decided.")

// playWitness plays the replies on which the two programs diverge.
func (k pair) playWitness() mode.Request {
	comparison := k.session().Shared.Comparison
	switch {
	case comparison == nil:
		return stillDeciding
	case comparison.Undecided != nil:
		return mode.Complain("No witness is known: " + document.Explain(comparison.Undecided))
	case comparison.Verdict.Behaviour == nil:
		return mode.Say("There is no witness: on all replies, A and B do the same.")
	}

	var replies []bool
	for _, m := range comparison.Verdict.Behaviour.Trace {
		replies = append(replies, m.Reply)
	}
	k.timeline().LoadSeen(replies)
	k.session().IsGuided = true
	k.showPresent()
	return k.setPlaying(true)
}

// showWhyAlike shows the derivation of A = B or, where they only behave alike, the bisimulation.
// Where they are not alike at all, the attempt to derive says so.
func (k pair) showWhyAlike() mode.Request {
	k.halt()
	a, b := k.views()
	comparison := k.session().Shared.Comparison
	if comparison == nil || a.Facts == nil {
		return stillDeciding
	}

	congruent := comparison.Verdict.Structural == nil
	behaveAlike := comparison.Verdict.Behaviour == nil && comparison.Undecided == nil
	if !congruent && k.stage.AnswersHidden {
		return isHidden
	}
	if congruent || !behaveAlike {
		return derivation.Show(k.stage, derivation.OfPair(a, b))
	}
	if a.Run.InUse() {
		return mode.Say("They are not congruent. " +
			"For the bisimulation under services, there is `krdbg equiv --use --explain`.")
	}
	return bisimulation.Show(k.stage, a, b)
}

// deriveOtherByHand has the user derive the other program from the chosen one.
func (k pair) deriveOtherByHand() mode.Request {
	k.halt()
	comparison := k.session().Shared.Comparison
	switch {
	case comparison == nil:
		return stillDeciding
	case comparison.Verdict.Structural != nil && k.stage.AnswersHidden:
		return isHidden
	case comparison.Verdict.Structural != nil:
		difference := grade.Sides{"A", "B"}.Apart(comparison.Verdict)
		return mode.Complain("The axioms cannot derive one from the other: " + difference + ".")
	}
	views := k.session().Views
	return byhand.ToProgram(k.stage, views[k.chosen()], views[1-k.chosen()])
}

func (pair) budget() int64 { return sliceTurns }

func (k pair) playStep() (stop step.Stop, taken bool) { return k.stepHeedingBreakpoints(), true }

func (pair) unit() string { return "step" }

func (k pair) endlessRemark() string {
	if k.run().InUse() {
		return tell.Repeats(k.repeatingActions())
	}
	return tell.BothRepeat
}

func (k pair) noToggleRemark(number int) string { return k.tooFewTestsRemark(number) }
