package pane

import (
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Lookouts lists the conditions, watches and guarded breakpoints, so that one can be cleared alone.
type Lookouts struct {
	All    []session.Lookout
	chosen int
}

// Follow implements [Pane].
func (p *Lookouts) Follow() {}

// Press implements [Pane].
func (p *Lookouts) Press(_ session.View, g Gesture) Request {
	if p.chosen = max(min(p.chosen+g.rows(), len(p.All)-1), 0); g.rows() == 0 && len(p.All) > 0 {
		return Clear(p.All[p.chosen])
	}
	return nil
}

// Hints implements [Pane].
func (p *Lookouts) Hints(session.View) []keys.Hint {
	return []keys.Hint{hintMove("choose"), keys.HintFor("clear it", keys.Enter), keys.HintFor("clear all", keys.ClearBreakpoints)}
}

// Box implements [Pane].
func (p *Lookouts) Box(_ session.View, r Room) canvas.Box {
	var rows []canvas.Line
	for i, l := range p.All {
		ink := canvas.Plain
		if r.Focused && i == min(p.chosen, len(p.All)-1) {
			ink = canvas.Current
		}
		rows = append(rows, canvas.Text(canvas.Alarm, "●").OnClick(asks(Clear(l))).Add(canvas.Dim, " "+l.Kind+" ").Add(ink, canvas.Clip(l.Text, r.Width)))
	}
	return new(canvas.Scroller).ShowRows(canvas.Box{Title: "Stops"}, rows, p.chosen, r.Height)
}
