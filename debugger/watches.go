package debugger

import (
	"slices"

	"krdbg/model/service"
)

// A watchlist is what is looked out for in one state.
type watchlist struct {
	watches    []service.Place
	conditions []*service.Condition
}

// Watches reports whether a value is watched.
func (d *Debugger) Watches(p service.Place) bool { return slices.Contains(d.watchlist.watches, p) }

// Watched returns the values that are. Do not change the slice.
func (d *Debugger) Watched() []service.Place { return d.watchlist.watches }

// SetWatch sets or clears a watch, which stops [Debugger.Continue] just after
// the value changes, and [Debugger.ContinueBack] just before.
func (d *Debugger) SetWatch(p service.Place, on bool) {
	if d.watchlist.watches = slices.DeleteFunc(d.watchlist.watches, func(q service.Place) bool { return p == q }); on {
		d.watchlist.watches = append(d.watchlist.watches, p)
	}
}

// LastWatched returns the timeline's latest step before now that changed a watched value, or -1, and which value.
func (d *Debugger) LastWatched() (last int64, changed service.Place) {
	last = -1
	for _, p := range d.watchlist.watches {
		if step, _, ok := d.State().LastChange(p); ok && step > last {
			last, changed = step, p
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
	c, err := d.State().Condition(text)
	if err == nil {
		d.DropCondition(c.String())
		d.watchlist.conditions = append(d.watchlist.conditions, c)
	}
	return err
}

// DropCondition clears one.
func (d *Debugger) DropCondition(text string) {
	d.watchlist.conditions = slices.DeleteFunc(d.watchlist.conditions, func(c *service.Condition) bool { return c.String() == text })
}

// Conditions returns those that are set. Do not change the slice.
func (d *Debugger) Conditions() []*service.Condition { return d.watchlist.conditions }
