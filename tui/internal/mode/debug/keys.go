package debug

import (
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/editor"
	"krdbg/tui/internal/pane"
)

// Press implements [mode.Mode].
func (s *Screen) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	if key.Matches(msg, keys.Move) {
		if s.movePicture(msg, size) {
			return nil
		}
		msg = keys.Unshifted(msg)
	}
	if r, handled := s.kind().press(msg); handled {
		return r
	}
	if r, handled := s.pressMove(msg); handled {
		s.markTouched()
		return r
	}
	if s.pressView(msg, size) {
		return nil
	}

	switch {
	case key.Matches(msg, keys.Up):
		return s.passGesture(pane.Up)
	case key.Matches(msg, keys.Down):
		return s.passGesture(pane.Down)
	case key.Matches(msg, keys.Enter):
		return s.passGesture(pane.Enter)
	case key.Matches(msg, keys.Breakpoint):
		return s.passGesture(pane.Mark)
	case key.Matches(msg, keys.Toggle):
		return s.cycleToggle(int(msg.Runes[0] - '0'))
	case key.Matches(msg, keys.ClearBreakpoints):
		return s.clearBreakpoints()
	case key.Matches(msg, keys.Condition):
		return s.askCondition()
	case key.Matches(msg, keys.Perform):
		return s.askAction()
	case key.Matches(msg, keys.Derive):
		return s.deriveForm()
	case key.Matches(msg, keys.Working):
		return s.swapWorking(size)
	case key.Matches(msg, keys.DeriveByHand):
		return s.deriveFormByHand()
	}
	return s.pressDocument(msg)
}

// pressMove handles the keys that move through the run.
func (s *Screen) pressMove(msg tea.KeyMsg) (r mode.Request, handled bool) {
	run := s.run()
	switch {
	case key.Matches(msg, keys.Step):
		r = s.start(s.session().Step, nil)
	case key.Matches(msg, keys.Back):
		s.halt()
		r = s.start(withoutBudget(s.session().StepBack), nil)
	case key.Matches(msg, keys.TapeStep):
		r = s.start(withoutBudget(run.Step), nil)
	case key.Matches(msg, keys.TapeBack):
		s.halt()
		r = s.start(withoutBudget(run.StepBack), nil)
	case key.Matches(msg, keys.Reply):
		r = s.start(s.replying(keys.IsTrue(msg)), nil)
	case key.Matches(msg, keys.Next):
		r = s.start(run.NextAction, nil)
	case key.Matches(msg, keys.Continue):
		r = s.start(run.Continue, nil)
	case key.Matches(msg, keys.ContinueBack):
		s.halt()
		r = s.start(run.ContinueBack, nil)
	case key.Matches(msg, keys.NextRound, keys.PreviousRound, keys.LeaveBlock, keys.ReenterBlock):
		r = s.moveByBlocks(msg)
	case key.Matches(msg, keys.Restart):
		run.Restart()
		r = s.goTo(0)
	case key.Matches(msg, keys.Forget):
		run.Forget()
		r = s.goTo(0)
	case key.Matches(msg, keys.GoTo):
		r = s.askStep()
	case key.Matches(msg, keys.Play):
		r = s.setPlaying(!s.player.playing)
	case key.Matches(msg, keys.Faster):
		r = s.changeSpeed(1)
	case key.Matches(msg, keys.Slower):
		r = s.changeSpeed(-1)
	default:
		return nil, false
	}
	return r, true
}

// pressView handles the keys that change only what is shown.
func (s *Screen) pressView(msg tea.KeyMsg, size image.Point) (handled bool) {
	switch {
	case key.Matches(msg, keys.Focus):
		s.moveFocus(1, size)
	case key.Matches(msg, keys.FocusBack):
		s.moveFocus(-1, size)
	case key.Matches(msg, keys.Zoom):
		s.zoomed = !s.zoomed
	case key.Matches(msg, keys.Picture):
		s.swapPictureAndText(size)
	case key.Matches(msg, keys.View):
		s.nextView(size)
	case key.Matches(msg, keys.Hide):
		s.stage.AnswersHidden = !s.stage.AnswersHidden
	case key.Matches(msg, keys.Comment):
		s.stage.CommentHidden = !s.stage.CommentHidden
	case key.Matches(msg, keys.Leave):
		s.leave()
	default:
		return false
	}
	return true
}

// nextView shows the thread in its next view.
func (s *Screen) nextView(size image.Point) {
	if s.replaceNamed(nextViews) {
		return
	}
	if s.showsWorking() {
		s.workingChosen = false
		return
	}
	p := s.place(size)
	hasRoomForText := p.isLarge && !s.zoomed && !p.isReal()
	s.panes.sharedThread().NextView(p.pictured && !hasRoomForText)
	s.reveal(threadPane, size)
}

// swapPictureAndText switches between State and the molecule if one of them has the focus. Otherwise it switches the
// thread between picture and text.
func (s *Screen) swapPictureAndText(size image.Point) {
	if s.replaceNamed(otherMedia) {
		return
	}
	l := s.lineup()
	if l.focus.slot == l.state && l.atoms {
		s.moleculeChosen = !s.moleculeChosen
		s.focus.slot = s.lineup().state
		return
	}
	s.swapThread()
	s.reveal(threadPane, size)
}

// swapThread takes the working away, if that shows, and otherwise swaps as [Screen.threadSwapped] says.
func (s *Screen) swapThread() {
	if s.showsWorking() {
		s.workingChosen = false
	} else {
		s.threadSwapped = !s.threadSwapped
	}
}

// swapWorking shows the working in the thread's place, or takes it away again.
func (s *Screen) swapWorking(size image.Point) mode.Request {
	if s.kind().lacks(workingPane) {
		return mode.Say("This is a system, and the paper's equations extract the thread of a single program.")
	}
	if s.replaceNamed(workingSwaps) {
		return nil
	}
	s.workingChosen = !s.workingChosen || !s.place(size).shows(threadPane)
	if s.workingChosen {
		s.reveal(threadPane, size)
	}
	return nil
}

// leave handles esc. It undoes the first of these that applies: a move or the player, the zoom, a session that is
// shown aside, and the user's focus and scrolling.
func (s *Screen) leave() {
	switch {
	case s.isMoving():
		s.halt()
	case s.zoomed:
		s.zoomed = false
	case s.aside != nil:
		s.Reset()
	default:
		s.focusChosen = false
		s.panes.follow()
	}
}

// passGesture passes a key to the pane with the focus. If that pane has no use for the breakpoint key, the leading pane
// gets it.
func (s *Screen) passGesture(g pane.Gesture) mode.Request {
	l := s.lineup()
	r := s.paneAt(l.focus).Press(s.view(), g)
	if r == nil && g == pane.Mark && l.focus.slot != l.state { // in State, that key is for watches alone
		r = s.paneAt(l.leading).Press(s.view(), g)
	}
	return s.doPaneRequest(r)
}

// cycleToggle changes the toggle with a number, which counts from 1.
func (s *Screen) cycleToggle(number int) mode.Request {
	if number > len(s.timeline().Tested()) {
		return mode.Say(s.kind().noToggleRemark(number))
	}
	return s.doPaneRequest(s.panes.replies.Cycle(s.view(), number-1))
}

func (s *Screen) clearBreakpoints() mode.Request {
	s.markTouched()
	for _, run := range s.timeline().Programs() {
		run.ClearBreakpoints()
	}
	return mode.Say("All breakpoints, watches and conditions are cleared.")
}

// pressDocument handles the keys that are about the chosen program's text, and passes on all that are left.
func (s *Screen) pressDocument(msg tea.KeyMsg) mode.Request {
	s.stage.Doc = s.stage.Docs[s.stage.Session.View().Document]
	switch {
	case key.Matches(msg, keys.Use):
		return mode.ToggleUse{}
	case key.Matches(msg, keys.Save):
		return s.save()
	case key.Matches(msg, keys.Edit):
		offset := s.cursorOffset()
		s.Reset()
		return editor.Show(s.stage, offset, namesOf(s.named))
	case key.Matches(msg, keys.External):
		s.halt()
		return mode.EditExternally{}
	case key.Matches(msg, keys.Open):
		s.halt()
		return mode.ShowPicker{}
	}
	return mode.Pass(msg)
}

// save saves the stage's document or, if only others are unsaved, the first of those.
func (s *Screen) save() mode.Request {
	unsaved := slices.IndexFunc(s.stage.Docs, (*document.Document).Dirty)
	if unsaved >= 0 && !s.stage.Doc.Dirty() {
		s.stage.Doc = s.stage.Docs[unsaved]
	}
	return mode.Save{}
}

// cursorOffset returns the offset in the text of the instruction at the cursor.
// If the cursor is past the program's end, it returns the offset after the last instruction.
func (s *Screen) cursorOffset() int {
	v := s.stage.Session.View()
	index := s.cursor(v)
	length := v.Run.Program().Len()
	start, end := v.Source.Span(min(index, length-1))
	if index == length {
		return end
	}
	return start
}

// pictureMoves has how far each key moves a picture.
var pictureMoves = map[tea.KeyType]image.Point{
	tea.KeyShiftLeft:  {X: -6},
	tea.KeyShiftRight: {X: 6},
	tea.KeyShiftUp:    {Y: -2},
	tea.KeyShiftDown:  {Y: 2},
}

// movePicture moves the picture with the focus, or else the first on the screen that is larger than its pane.
// It reports whether the key was meant for a picture.
func (s *Screen) movePicture(arrow tea.KeyMsg, size image.Point) bool {
	by := pictureMoves[arrow.Type]
	p := s.place(size)
	if s.movePictureAt(p.focus, by) {
		return true
	}
	for _, b := range p.boxes {
		if s.movePictureAt(b.spot, by) {
			return true
		}
	}
	return p.focus.slot == threadPane && p.pictured // that picture fits its pane, and so stays where it is
}

func (s *Screen) movePictureAt(at spot, by image.Point) (moved bool) {
	p, ok := s.paneAt(at).(pane.Movable)
	return ok && p.Move(by)
}
