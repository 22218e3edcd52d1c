package pane

import (
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

func (d threadText) minimalBox(b canvas.Box, height int) canvas.Box {
	t := d.facts.Minimal
	here, _ := t.StateAt(d.run.Now().Index)
	return d.scroll.Show(b, canvas.Numbered(t.Len(), func(i int) canvas.Line { return Equation(t, thread.ID(i), thread.ID(i) == here, d.theme) }), int(here), height)
}

// Equation writes a state's linear equation, which may be that of the present one.
func Equation(t thread.Thread, id thread.ID, present bool, theme *canvas.Theme) canvas.Line {
	s, row := t.State(id), canvas.Text(canvas.Strong, id.String()).Add(canvas.Plain, " = ")
	switch action := canvas.Text(canvas.Plain, specName(s.Action)); {
	case s.Kind != thread.Postconditional:
		row = row.Add(canvas.ReplyInk(s.Kind.Terminates()), s.String())
	case s.IsPrefix():
		row = row.Join(action).Add(canvas.Plain, " "+theme.Prefix+" "+s.True.String())
	default:
		row = row.Join(postconditional(theme, canvas.Text(canvas.Plain, s.True.String()), action, canvas.Text(canvas.Plain, s.False.String())))
	}
	if present {
		row[0].Ink = canvas.Current
		row = row.Join(HereMark())
	}
	return row
}
