package pane

import (
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Stops lists the conditions, watches and guarded breakpoints, so that one can be cleared alone.
type Stops struct {
	All    []session.StopRule
	chosen int
}

// Follow implements [Pane].
func (p *Stops) Follow() {}

// Press implements [Pane].
func (p *Stops) Press(_ session.View, g Gesture) Request {
	p.chosen = nearestRow(p.chosen+g.rows(), len(p.All))
	if (g == Enter || g == Mark) && len(p.All) > 0 {
		return Clear(p.All[p.chosen])
	}
	return nil
}

// Hints implements [Pane].
func (p *Stops) Hints(session.View) []keys.Hint {
	return []keys.Hint{
		hintMove("choose"),
		keys.HintFor("clear it", keys.Enter),
		keys.HintFor("clear all", keys.ClearBreakpoints),
	}
}

// Box implements [Pane].
func (p *Stops) Box(_ session.View, r Room) canvas.Box {
	chosen := nearestRow(p.chosen, len(p.All))
	var rows []canvas.Line
	for i, stop := range p.All {
		ink := canvas.Plain
		if r.Focused && i == chosen {
			ink = canvas.Current
		}
		mark := canvas.Text(canvas.Alarm, "●").OnClick(clickFor(Clear(stop)))
		rows = append(rows, mark.Add(canvas.Dim, " "+stop.Kind+" ").Add(ink, canvas.Clip(stop.Text, r.Width)))
	}
	var scroll canvas.Scroller
	return scroll.ShowRows(canvas.Box{Title: "Stops"}, rows, chosen, r.Height)
}
