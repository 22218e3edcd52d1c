package tui

import (
	"fmt"

	"krdbg/debugger"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

// A threadView is a way to show the thread.
type threadView uint8

const (
	treeView threadView = iota
	equationsView
	minimalView
	threadViews
)

func hereMark() canvas.Line { return canvas.Text(canvas.Accent, " ◀") }

func (d *debugMode) threadBox(width, height int) canvas.Box {
	if d.threadView == minimalView {
		return d.minimalBox(height)
	}
	u := d.Thread()
	b := canvas.Box{Title: "Thread so far", Detail: canvas.Text(canvas.Plain, count(u.States(), "state"))}
	switch {
	case u.Complete():
		b.Title, b.Detail = "Thread", canvas.Text(canvas.Yes, "complete").Add(canvas.Plain, ", "+count(u.States(), "state"))
	case d.facts != nil:
		b.Detail = canvas.Text(canvas.Plain, fmt.Sprintf("%d of %s", u.States(), count(d.facts.states, "state")))
	}
	if room := width - canvas.TitleMargins; len(b.Title)+b.Detail.Width() > room {
		b.Title = "Thread"
	}
	if d.threadView == equationsView {
		return d.equationsBox(b, width, height)
	}
	return d.treeBox(b, width, height)
}

func count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

// stateAction names a state's action, in the ink of its place in the run.
func (d *debugMode) stateAction(id debugger.BranchID) canvas.Line {
	u, look := d.Thread(), canvas.Plain
	switch {
	case id == u.At(d.Now()) && d.Instruction().IsAction():
		look = canvas.Current
	case u.Taken(u.Child(id, true), d.Now()) || u.Taken(u.Child(id, false), d.Now()):
		look = canvas.Accent
	}
	return canvas.Text(look, specName(d.Program().At(int(u.Branch(id).Index)).Action()))
}

func (d *debugMode) minimalBox(height int) canvas.Box {
	b := canvas.Box{Title: "Minimal thread"}
	if d.facts == nil {
		b.Rows = []canvas.Line{d.working("minimising")}
		return b
	}
	t := d.facts.minimal
	here, _ := t.StateAt(d.Now().Index)
	b.Detail = canvas.Text(canvas.Plain, count(t.Len(), "state"))
	return d.scrolls[threadPane].Show(b, canvas.Numbered(t.Len(), func(i int) canvas.Line {
		id, s := thread.ID(i), t.State(thread.ID(i))
		row := canvas.Text(canvas.Strong, id.String()).Add(canvas.Plain, " = ")
		switch action := canvas.Text(canvas.Plain, specName(s.Action)); {
		case s.Kind != thread.Postconditional:
			row = row.Add(canvas.ReplyInk(s.Kind == thread.S), s.String())
		case s.IsPrefix():
			row = row.Join(action).Add(canvas.Plain, " "+d.Prefix+" "+s.True.String())
		default:
			row = row.Join(postconditional(&d.Theme, canvas.Text(canvas.Plain, s.True.String()), action, canvas.Text(canvas.Plain, s.False.String())))
		}
		if id == here {
			row[0].Ink = canvas.Current
			row = row.Join(hereMark())
		}
		return row
	}), int(here), height)
}
