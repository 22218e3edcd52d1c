package command

import (
	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
)

// A runReport is a run that has stopped, with all that printing it needs.
type runReport struct {
	debugger.Run
	system *load.System
	state  *service.State // nil without services
	traced bool
	told   tell.Stopped // puts the stop into words
}

func executePlan(plan debugger.Plan, system *load.System) (runReport, error) {
	run, err := plan.Execute()
	if err != nil {
		return runReport{}, err
	}
	due, _ := run.Due()
	_, passing := run.Limit()
	told := tell.Stopped{
		Members: system.Members,
		At:      run.Point().At,
		Stop:    run.Stop(),
		Steps:   run.Point().Steps,
		Due:     due,
		Passing: passing,
	}
	return runReport{Run: run, system: system, state: plan.State, traced: plan.Trace, told: told}, nil
}

func (r runReport) outcome() tell.OutcomeName { return r.told.Outcome() }

// why says why the run has stopped.
func (r runReport) why() string {
	round := tell.Round{Steps: r.Round()}
	if r.state == nil {
		round.Actions = r.Repeating()
	}
	return r.told.Report(round)
}

// concerned returns the source of the program that the outcome is about, and where that program stands.
func (r runReport) concerned() (*notation.Source, step.Moment) {
	program := r.told.Concerned()
	return r.system.Members[program].Source, r.Point().At[program]
}

// lastInstruction returns the instruction at which the program that the outcome is about stands.
func (r runReport) lastInstruction() model.Instruction {
	source, at := r.concerned()
	return source.Program.At(at.Index)
}
