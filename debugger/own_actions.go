package debugger

import (
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/step"
)

// Perform has the program's services carry out an action of the user's own, now.
// That starts a new future, and is undone and replayed like any step. An action
// that cannot be done, or names what the program lacks, changes nothing.
func (d *Debugger) Perform(a model.Action) error {
	if err := d.checkOwnAction(a); err != nil {
		return err
	}
	if err := d.tryOnCopy(a); err != nil {
		return err
	}

	t := d.timeline
	t.finishTurn()
	if t.now.Over() {
		return &service.Error{Cause: "the run has ended, so nothing would come of it", Mend: "Go back a step first."}
	}
	t.newFuture()

	state := d.code.State
	call, _ := state.Resolve(a) // as it did in the copy
	result := state.Perform(call, t.end.Steps)
	if result.Limit != service.NoLimit {
		return &service.Error{Cause: call.Passing(result.Limit), Mend: "Start a new run."}
	}

	// The record is then one step ahead, and the present follows it.
	d.recordOwnAction(a, call)
	t.advance()
	return nil
}

// checkOwnAction refuses an action that the user may not perform, whatever values the state holds.
func (d *Debugger) checkOwnAction(a model.Action) error {
	if !d.InUse() {
		return errNoServices
	}
	if _, refusal := service.Check(a.String()); refusal != nil {
		return refusal
	}

	usage, served := service.UsageOf(a.String())
	switch {
	case !served:
		return &service.Error{
			Cause: fmt.Sprintf("no service knows `%.60v`", a),
			Mend:  "Write an action such as n = 0, incr n or smnnc:a.succ.",
		}
	case usage.OnlyTests:
		return &service.Error{Cause: "this only tests, so it would change nothing", Mend: "To assign, write one =."}
	case d.timeline.end.Steps == step.MaxSteps:
		return &service.Error{Cause: "the run is as long as it can be", Mend: "Start a new one."}
	}

	for _, name := range slices.Concat(usage.Needs, usage.Gives) {
		if err := d.State().Require(name); err != nil {
			return err
		}
	}
	return nil
}

// tryOnCopy returns an error if an action would fail in the present state. It tries a copy, because the state itself
// stands at the end of the record, and rewinding it would lose the future even if the action then failed.
func (d *Debugger) tryOnCopy(a model.Action) error {
	trial := d.State().Clone()
	call, err := trial.Resolve(a)
	if err != nil {
		return err
	}
	if call == nil {
		return &service.Error{Cause: "this input has no value, so it asks", Mend: "Give it one with --state."}
	}

	result := trial.Perform(call, 0)
	if result.Limit != service.NoLimit {
		return &service.Error{Cause: call.Passing(result.Limit), Mend: "Nothing has changed."}
	}
	if result.Failure != (service.Failure{}) {
		return &service.Error{Cause: "this would fail: " + call.Why(result.Failure), Mend: "Nothing has changed."}
	}
	return nil
}

// recordOwnAction adds to the record an action that the user has just performed on the program's state.
func (d *Debugger) recordOwnAction(a model.Action, call *service.Call) {
	t := d.timeline
	at := t.end.Steps
	entry := Entry{
		Event:   Event{Moment: *d.now, Instruction: model.Basic(a), Reply: true},
		Program: d.number,
		At:      at,
		Yours:   true,
		call:    call,
	}

	t.record.stretches = append(t.record.stretches, stretch{at: int32(at), program: byUser})
	t.record.own = append(t.record.own, entry)
	t.end.Steps++
}

// IsMeddled reports whether the record has an action of the user's own, which no command can replay.
func (t *Timeline) IsMeddled() bool { return len(t.record.own) > 0 }

// HasOwnActionBehind reports whether an action of the user's own lies before the present.
func (t *Timeline) HasOwnActionBehind() bool { return t.record.ownBefore(t.now.Steps) > 0 }

// FollowsYours reports whether the last step before the present was an action of the user's own.
func (t *Timeline) FollowsYours() bool {
	n := t.record.ownBefore(t.now.Steps)
	return n > 0 && t.record.own[n-1].At == t.now.Steps-1
}
