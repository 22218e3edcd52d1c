package command

import (
	"fmt"
	"io"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/model/step"
)

func (r runReport) writeJSON(w io.Writer) error {
	var err error
	output.StreamJSON(w, func(o *output.Object) {
		if r.traced {
			err = r.writeActionsJSON(o.Key("actions"))
		}
		r.writeOutcomeJSON(o)
		if !r.isPlain() {
			r.writeDetailsJSON(o)
		}
	})
	return err
}

// isPlain reports whether the run is of a single K_r program with no services. Its actions and outcome say all.
func (r runReport) isPlain() bool {
	return r.state == nil && !r.system.IsParallel() && r.system.Members[0].Source.Higher == nil
}

type actionJSON struct {
	Action  string        `json:"action"`
	Reply   *bool         `json:"reply"`
	J       step.Position `json:"j"`
	Failure string        `json:"failure,omitempty"`
	Program int           `json:"program,omitempty"` // from 1, in a system
}

// writeActionsJSON writes the list of actions. It stops at the first write that fails, since a trace may be very long.
func (r runReport) writeActionsJSON(w io.Writer) error {
	fmt.Fprint(w, "[")
	comma := ""
	for e, failure := range r.Entries() {
		fmt.Fprint(w, comma)
		if err := output.WriteValue(w, r.actionJSON(e, failure)); err != nil {
			return err
		}
		comma = ","
	}
	fmt.Fprint(w, "]")
	return nil
}

func (r runReport) actionJSON(e debugger.Entry, failure string) actionJSON {
	action := actionJSON{Action: e.Instruction.Action().String(), J: e.J, Failure: failure}
	if e.Instruction.IsTest() {
		action.Reply = new(e.Reply)
	}
	if r.system.IsParallel() {
		action.Program = e.Program + 1
	}
	return action
}

func (r runReport) writeOutcomeJSON(o *output.Object) {
	o.Text("outcome", string(r.outcome()))
	source, at := r.concerned()
	cause := output.CauseJSON(source.Ending(at.Index, at.Ending))
	if r.outcome() == tell.D && cause != "" {
		o.Text("cause", cause)
	}

	if r.system.IsParallel() {
		_ = output.WriteValue(o.Key("programs"), r.programsJSON())
		return
	}
	if value, ok := r.lastInstruction().Delivers(); ok {
		o.Bool("value", value)
	}
}

type programJSON struct {
	Name    string           `json:"name"`
	Outcome tell.OutcomeName `json:"outcome"`
}

func (r runReport) programsJSON() []programJSON {
	programs := make([]programJSON, len(r.system.Members))
	for i, m := range r.system.Members {
		programs[i] = programJSON{Name: m.Name, Outcome: tell.OutcomeOfEnding(r.Point().At[i].Ending)}
	}
	return programs
}

func (r runReport) writeDetailsJSON(o *output.Object) {
	if r.outcome() == tell.Limit {
		limit, _ := r.Limit()
		o.Text("limit", output.LimitJSON(limit))
	}
	o.Number("steps", r.Point().Steps)
	o.Text("notation", r.system.Members[0].Source.Notation().String())
	if r.state != nil {
		o.Text("output", string(r.state.Now().Output()))
		output.WriteStateJSON(o.Key("state"), r.state.Now())
	}
}
