package debug

import (
	"fmt"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/pane"
)

// doPaneRequest does what a pane asks, for the chosen program.
func (s *Screen) doPaneRequest(r pane.Request) mode.Request {
	if r == nil {
		return nil
	}
	s.markTouched()

	run := s.run()
	switch r := r.(type) {
	case pane.BreakAt:
		return s.breakAt(int(r))
	case pane.BreakInSource:
		return s.breakInSource(int(r))
	case pane.BreakOn:
		action := model.Action(r)
		run.SetBreakpointOn(action, !run.BreakpointOn(action))
	case pane.Watch:
		place := service.Place(r)
		run.SetWatch(place, !run.Watches(place))
	case pane.Clear:
		r.Clear()
	case pane.SetToggle:
		s.session().Stop = step.Arrived // why the last move stopped may hold no more
		run.SetToggle(r.Action, r.Toggle)
	case pane.RunTo:
		s.halt()
		return s.start(func(budget int64) step.Stop { return run.RunTo(int(r), budget) }, nil)
	case pane.GoTo:
		return s.goTo(int64(r))
	case pane.AskStep:
		return s.askStep()
	case pane.AskStart:
		return askStart(service.Place(r))
	case pane.Load:
		return s.unlessHidden(func() mode.Request { return s.load(r) })
	case pane.DebugForm:
		return s.unlessHidden(func() mode.Request { return s.debugForm(model.Form(r)) })
	}
	return nil
}

const isHidden = mode.Say("That would give the answer away. H reveals it.")

// unlessHidden does something that shows an answer, unless answers are hidden.
func (s *Screen) unlessHidden(show mode.Then) mode.Request {
	if s.stage.AnswersHidden {
		return isHidden
	}
	return show()
}

const stopsAnyway = mode.Say("A run always stops past the end, so no breakpoint is needed there.")

// breakAt sets or clears the breakpoint at an index.
func (s *Screen) breakAt(index int) mode.Request {
	run := s.run()
	if index == run.Program().Len() {
		return stopsAnyway
	}
	run.SetBreakpointAt(index, !run.BreakpointAt(index))
	return nil
}

// breakInSource sets or clears the breakpoint of the source instruction at an index.
func (s *Screen) breakInSource(index int) mode.Request {
	if index == s.run().Program().Len() || s.view().Source.IsAppended(index) {
		return stopsAnyway
	}
	s.session().BreakInSource(index)
	return nil
}

// load loads a run of the system, to be stepped through from the start.
func (s *Screen) load(path pane.Load) mode.Request {
	s.halt()
	if err := s.timeline().Load(path.Schedule, path.Replies); err != nil {
		return mode.Complain(document.Explain(err))
	}
	s.session().IsGuided = true
	s.focusChosen = false
	s.showPresent()
	return mode.Say(fmt.Sprintf("Loaded %s: step through them, or press p.", words.Count(len(path.Schedule), "turn")))
}
