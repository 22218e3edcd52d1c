package debug

import (
	"fmt"
	"strconv"
	"strings"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
	"krdbg/tui/internal/pane"
)

const needsServices = mode.Say("No services are in use, so there are no values. u turns them on.")

// completions returns the names that a prompt completes: the chosen program's fields, or else its machines and foci.
func (s *Screen) completions(ofFields bool) []string {
	if !s.run().InUse() {
		return nil
	}
	roots, fields := s.run().State().Names()
	if ofFields {
		return fields
	}
	return roots
}

// askStart asks for a starting value, for a new run.
func askStart(place service.Place) mode.Request {
	if place.Atom != 0 {
		return mode.Say("Only a machine or a focus can be given a starting value.")
	}
	return prompt.Ask(prompt.Question{
		Text: "Start " + canvas.Clip(place.Name, pane.NameWidth) + " at:",
		Take: func(answer string) (mode.Request, error) {
			setting, err := service.ParseSetting(place.Name + "=" + answer)
			return mode.StartWith(setting), err
		},
	})
}

// askCondition asks for the guard of the breakpoint at the cursor, if there is one and Source or Tape has the focus.
// Otherwise it asks for a condition to stop at.
func (s *Screen) askCondition() mode.Request {
	s.halt()
	run := s.run()
	focus := s.focused().slot
	breakpoints := s.view().BreakpointsAt(s.cursor(s.view()))
	if len(breakpoints) > 0 && (focus == sourcePane || focus == tapePane) {
		return prompt.Ask(prompt.Question{
			Text:  "Break here if, or at arrival:",
			Draft: run.Guard(breakpoints[0]),
			Names: s.completions,
			Take:  func(answer string) (mode.Request, error) { return nil, s.setGuard(run, breakpoints, answer) },
		})
	}

	if !run.InUse() {
		return needsServices
	}
	return prompt.Ask(prompt.Question{
		Text:  "Stop when:",
		Names: s.completions,
		Take:  func(answer string) (mode.Request, error) { return s.addCondition(run, answer) },
	})
}

func (s *Screen) setGuard(run *debugger.Debugger, breakpoints []int, guard string) error {
	for _, index := range breakpoints {
		if err := run.SetGuard(index, guard); err != nil {
			return err
		}
	}
	s.markTouched()
	return nil
}

func (s *Screen) addCondition(run *debugger.Debugger, condition string) (mode.Request, error) {
	if strings.TrimSpace(condition) == "" {
		return nil, nil
	}
	if err := run.AddCondition(condition); err != nil {
		return nil, err
	}
	s.markTouched()

	conditions := run.Conditions()
	if run.State().Holds(conditions[len(conditions)-1]) {
		return mode.Say("That holds already. c stops where it becomes true again, and C where it last did."), nil
	}
	return mode.Say("c stops where that becomes true, and C goes back to there."), nil
}

// askAction asks for an action of the user's own, and performs it.
func (s *Screen) askAction() mode.Request {
	s.halt()
	if !s.run().InUse() {
		return needsServices
	}
	return prompt.Ask(prompt.Question{
		Text:  "Do now:",
		Names: s.completions,
		Take:  func(answer string) (mode.Request, error) { return nil, s.perform(answer) },
	})
}

func (s *Screen) perform(text string) error {
	text = strings.TrimSuffix(strings.TrimSpace(text), ";")
	if text == "" {
		return nil
	}
	action, err := notation.ParseOwnAction(text)
	if err != nil {
		return err
	}
	if err := s.run().Perform(action); err != nil {
		return err
	}
	s.markTouched()
	s.showPresent()
	return nil
}

// askStep asks which step or turn to go to.
func (s *Screen) askStep() mode.Request {
	s.halt()
	return prompt.Line("Go to "+s.kind().unit()+":", func(answer string) mode.Request {
		goal, err := strconv.ParseInt(strings.TrimSpace(answer), 10, 64)
		if err != nil || goal < 0 || goal > step.MaxSteps {
			const format = "A %s is a number from 0 to %d, not %q."
			typed := canvas.Clip(answer, pane.NameWidth)
			return mode.Complain(fmt.Sprintf(format, s.kind().unit(), step.MaxSteps, typed))
		}
		return s.goTo(goal)
	})
}
