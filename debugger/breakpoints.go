package debugger

import "krdbg/model"

// BreakpointAt reports whether the instruction at an index has a breakpoint, which holds in every lap.
func (d *Debugger) BreakpointAt(index int) bool { return d.breakAt[index] }

// SetBreakpointAt sets or clears the breakpoint of the instruction at an index.
func (d *Debugger) SetBreakpointAt(index int, on bool) { d.breakAt[index] = on }

// BreakpointOn reports whether an action has a breakpoint, which holds wherever it is due.
func (d *Debugger) BreakpointOn(a model.Action) bool { return d.breakOn[a] }

// SetBreakpointOn sets or clears the breakpoint of an action.
func (d *Debugger) SetBreakpointOn(a model.Action, on bool) { d.breakOn[a] = on }

// ClearBreakpoints clears all breakpoints and watches.
func (d *Debugger) ClearBreakpoints() {
	clear(d.breakAt)
	clear(d.breakOn)
	d.watches = nil
}

// AtBreakpoint reports whether the instruction that is due has a breakpoint of either kind.
func (d *Debugger) AtBreakpoint() bool { return d.breaksAt(d.now.Index) }

func (d *Debugger) breaksAt(index int) bool {
	u := d.history.program.At(index)
	return d.breakAt[index] || (u.IsAction() && d.breakOn[u.Action()])
}
