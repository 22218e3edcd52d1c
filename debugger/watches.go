package debugger

import (
	"slices"

	"krdbg/model/service"
)

// A watchlist is what stops a move because of one state: values that change, and conditions that become true.
type watchlist struct {
	watches    []service.Place
	conditions []*service.Condition
}

// errNoServices is the error for whatever needs a state while no services are in use.
var errNoServices = &service.Error{
	Cause: "no services are in use, so there are no values",
	Mend:  "Turn them on first.",
}

// Watches reports whether a value is watched.
func (d *Debugger) Watches(p service.Place) bool { return slices.Contains(d.watchlist.watches, p) }

// Watched returns the values that are watched. Do not change the slice.
func (d *Debugger) Watched() []service.Place { return d.watchlist.watches }

// SetWatch sets or clears a watch, which stops [Debugger.Continue] just after
// the value changes, and [Debugger.ContinueBack] just before.
func (d *Debugger) SetWatch(p service.Place, on bool) {
	list := d.watchlist
	list.watches = slices.DeleteFunc(list.watches, func(q service.Place) bool { return p == q })
	if on {
		list.watches = append(list.watches, p)
	}
}

// noChange is the step of a change that has not happened.
const noChange = -1

// LastWatched returns the timeline's latest step before now that changed a watched value, and that value's place. The
// step is -1 if there is none.
func (d *Debugger) LastWatched() (last int64, changed service.Place) {
	last = noChange
	for _, place := range d.watchlist.watches {
		at, _, ok := d.State().LastChange(place)
		if ok && at > last {
			last, changed = at, place
		}
	}
	return last, changed
}

// AddCondition makes moves stop, both ways, just after each action that makes a
// condition true. Its error is a [*service.Error], and then nothing has changed.
func (d *Debugger) AddCondition(text string) error {
	if !d.InUse() {
		return errNoServices
	}
	condition, err := d.State().Condition(text)
	if err != nil {
		return err
	}

	d.DropCondition(condition.String()) // so that none is listed twice
	d.watchlist.conditions = append(d.watchlist.conditions, condition)
	return nil
}

// DropCondition clears the condition whose String method gives this text.
func (d *Debugger) DropCondition(text string) {
	list := d.watchlist
	list.conditions = slices.DeleteFunc(list.conditions, func(c *service.Condition) bool {
		return c.String() == text
	})
}

// Conditions returns the conditions that are set. Do not change the slice.
func (d *Debugger) Conditions() []*service.Condition { return d.watchlist.conditions }
