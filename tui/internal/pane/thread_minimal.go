package pane

import (
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

// minimalBox fills a box with the linear equations of the minimal thread.
func (d threadText) minimalBox(b canvas.Box, minimal thread.Thread, height int) canvas.Box {
	here, _ := minimal.StateAt(d.now.Index)
	theme := d.theme
	equations := canvas.Numbered(minimal.Len(), func(i int) canvas.Line {
		return Equation(minimal, thread.ID(i), thread.ID(i) == here, theme)
	})
	return d.scroll.Show(b, equations, int(here), height)
}

// Equation writes a state's linear equation. If present is true, it is marked as that of the present state.
func Equation(t thread.Thread, id thread.ID, present bool, theme *canvas.Theme) canvas.Line {
	row := canvas.Text(canvas.Strong, id.String()).Add(canvas.Plain, " = ").Join(linearTerm(t.State(id), theme))
	if present {
		row[0].Ink = canvas.Current
		row = row.Join(HereMark())
	}
	return row
}

// linearTerm writes what a state does, with the names of the states that follow.
func linearTerm(s thread.State, theme *canvas.Theme) canvas.Line {
	if s.Kind != thread.Postconditional {
		return canvas.Text(canvas.ReplyInk(s.Kind.Terminates()), s.String())
	}
	action := canvas.Text(canvas.Plain, quotedName(s.Action))
	if s.IsPrefix() {
		return action.Add(canvas.Plain, " "+theme.Prefix+" "+s.True.String())
	}
	onTrue := canvas.Text(canvas.Plain, s.True.String())
	onFalse := canvas.Text(canvas.Plain, s.False.String())
	return postconditional(theme, onTrue, action, onFalse)
}
