package debugger

import (
	"cmp"
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/service"
)

type ownAction struct {
	at int32
	Entry
}

// Perform has the program's services carry out an action of the user's own, now. That starts a new future, and
// is undone and replayed like any step. An action that cannot be done, or names what the program lacks, changes nothing.
func (d *Debugger) Perform(a model.Action) error {
	t := d.timeline
	usage, served := service.UsageOf(a.String())
	switch _, refusal := service.Check(a.String()); {
	case !d.InUse():
		return errNoServices
	case refusal != nil:
		return refusal
	case !served:
		return &service.Error{Cause: fmt.Sprintf("no service knows `%.60v`", a), Mend: "Write an action such as n = 0, incr n or smnnc:a.succ."}
	case usage.OnlyTests:
		return &service.Error{Cause: "this only tests, so it would change nothing", Mend: "To assign, write one =."}
	case t.end.Steps == MaxSteps:
		return &service.Error{Cause: "the run is as long as it can be", Mend: "Start a new one."}
	}
	for _, n := range slices.Concat(usage.Needs, usage.Gives) {
		if err := d.State().Require(n); err != nil {
			return err
		}
	}
	// It is tried on a copy, since the future must stay if it fails.
	state := d.code.State
	trial := d.State().Clone()
	call, err := trial.Resolve(a)
	if call == nil {
		return cmp.Or[error](err, &service.Error{Cause: "this input has no value, so it asks", Mend: "Give it one with --state."})
	}
	if r := trial.Perform(call, 0); r.Limit != service.NoLimit {
		return &service.Error{Cause: call.Passing(r.Limit), Mend: "Nothing has changed."}
	} else if r.Failure != (service.Failure{}) {
		return &service.Error{Cause: "this would fail: " + call.Why(r.Failure), Mend: "Nothing has changed."}
	}
	if t.finishTurn(); t.now.Over() {
		return &service.Error{Cause: "the run has ended, so nothing would come of it", Mend: "Go back a step first."}
	}
	t.newFuture()
	call, _ = state.Resolve(a)
	at := t.end.Steps
	if r := state.Perform(call, at); r.Limit != service.NoLimit {
		return &service.Error{Cause: call.Passing(r.Limit), Mend: "Start a new run."}
	}
	t.end.Steps++
	t.record.stretches = append(t.record.stretches, stretch{at: int32(at), program: byUser})
	t.record.own = append(t.record.own, ownAction{int32(at), Entry{Event{*d.now, model.Basic(a), true}, d.number, at, true, call}})
	t.advance()
	return nil
}

var errNoServices = &service.Error{Cause: "no services are in use, so there are no values", Mend: "Turn them on first."}

// IsMeddled reports whether the record has an action of the user's own, which no command can replay.
func (t *Timeline) IsMeddled() bool { return len(t.record.own) > 0 }

// FollowsYours reports whether the last step before the present was an action of the user's own.
func (t *Timeline) FollowsYours() bool {
	n := t.record.ownBefore(t.now.Steps)
	return n > 0 && int64(t.record.own[n-1].at) == t.now.Steps-1
}
