package debug

import (
	"fmt"
	"strconv"
	"strings"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
	"krdbg/tui/internal/pane"
)

func askStart(p service.Place) mode.Request {
	if p.Atom != 0 {
		return mode.Say("Only a machine or a focus can be given a starting value.")
	}
	return prompt.Insist("Start "+canvas.Clip(p.Name, pane.NameWidth)+" at:", "", nil, func(answer string) (mode.Request, error) {
		setting, err := service.ParseSetting(p.Name + "=" + answer)
		return mode.StartWith(setting), err
	})
}

// names returns those that a prompt completes: the chosen program's fields, or else its machines and foci.
func (d *Screen) names(field bool) []string {
	if !d.run().InUse() {
		return nil
	}
	roots, fields := d.run().State().Names()
	if field {
		return fields
	}
	return roots
}

const needsServices = mode.Say("No services are in use, so there are no values. u turns them on.")

func (d *Screen) askCondition() mode.Request {
	d.halt()
	run, focus := d.run(), d.focused().slot
	if at := d.view().BreakpointsAt(d.cursor(d.view())); len(at) > 0 && (focus == sourcePane || focus == tapePane) {
		return prompt.Insist("Break here if, or at arrival:", run.Guard(at[0]), d.names, func(answer string) (mode.Request, error) {
			for _, index := range at {
				if err := run.SetGuard(index, answer); err != nil {
					return nil, err
				}
			}
			d.session().Touched = true
			return nil, nil
		})
	} else if !run.InUse() {
		return needsServices
	}
	return prompt.Insist("Stop when:", "", d.names, func(answer string) (mode.Request, error) {
		if strings.TrimSpace(answer) == "" {
			return nil, nil
		}
		if err := run.AddCondition(answer); err != nil {
			return nil, err
		}
		if d.session().Touched = true; run.State().Holds(run.Conditions()[len(run.Conditions())-1]) {
			return mode.Say("That holds already. c stops where it becomes true again, and C where it last did."), nil
		}
		return mode.Say("c stops where that becomes true, and C goes back to there."), nil
	})
}

func (d *Screen) askAction() mode.Request {
	if d.halt(); !d.run().InUse() {
		return needsServices
	}
	return prompt.Insist("Do now:", "", d.names, func(answer string) (mode.Request, error) {
		if answer = strings.TrimSuffix(strings.TrimSpace(answer), ";"); answer == "" {
			return nil, nil
		}
		a, err := notation.ParseOwnAction(answer)
		if err == nil {
			err = d.run().Perform(a)
		}
		if err == nil {
			d.session().Stop, d.session().Touched = debugger.Arrived, true
			d.follow()
		}
		return nil, err
	})
}

func (d *Screen) askStep() mode.Request {
	d.halt()
	return prompt.Line("Go to "+d.unit()+":", func(answer string) mode.Request {
		step, err := strconv.ParseInt(strings.TrimSpace(answer), 10, 64)
		if err != nil || step < 0 || step > debugger.MaxSteps {
			return mode.Complain(fmt.Sprintf("A %s is a number from 0 to %d, not %q.", d.unit(), debugger.MaxSteps, canvas.Clip(answer, pane.NameWidth)))
		}
		return d.goTo(step)
	})
}

// unit is what the user counts a run in.
func (d *Screen) unit() string {
	if d.timeline().IsSystem() {
		return "turn"
	}
	return "step"
}
