package mode

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/pane"
)

func (d *Debug) status(width int) canvas.Line {
	name := d.stage.docName(width)
	if d.form != nil {
		name = canvas.Text(canvas.Changed, d.formName.String()).Add(canvas.Plain, " form")
	}
	return runStatus(d.view(), name, d.state(), width)
}

// state says what is awaited, or how the run ended.
func (d *Debug) state() canvas.Line {
	var state canvas.Line
	switch {
	case d.work != nil:
		return running()
	case d.stage.Problem != nil && d.form == nil:
		return canvas.Text(canvas.Alarm, "last good version: e mends")
	case d.run().Now().Ending != model.NoEnding:
		return endingText(d.view())
	case d.session().Stop == debugger.Endless:
		return canvas.Text(canvas.Padded, "repeats for ever")
	case d.player.playing:
		state = canvas.Text(canvas.Accent, "▶ ")
	case d.session().Stop == debugger.Breakpoint:
		state = canvas.Text(canvas.Alarm, "breakpoint ")
	case d.session().Stop == debugger.Watched:
		state = canvas.Text(canvas.Alarm, "watch ")
	case d.session().Stop == debugger.Limited:
		return canvas.Text(canvas.Alarm, "at a limit")
	}
	v := d.view()
	u := v.Run.Program().At(v.Due())
	switch reply, known := v.Run.PlannedAt(v.Due()); {
	case !known:
		return state.Join(question(u.Action()))
	case u.IsTest():
		return state.Join(foreseen(u.Action(), reply))
	case u.IsAction():
		return state.Add(canvas.Plain, "next: do "+pane.ActionName(u.Action()))
	case v.IsHigher():
		return state.Add(canvas.Plain, "next: "+canvas.Clip(v.Source.Higher.At(v.Source.Origin(v.Due())).String(), pane.NameWidth))
	}
	return state.Add(canvas.Plain, fmt.Sprintf("next: jump %d", u.Counter()))
}

// repeating names the first few actions of an endless loop.
func (d *Debug) repeating() string {
	const most = 12
	var names []string
	for a := range d.run().Repeating() {
		if len(names) == most {
			names = append(names, "…")
			break
		}
		names = append(names, pane.ActionName(a))
	}
	return strings.Join(names, ", ")
}

// Hints implements [Mode].
func (d *Debug) Hints() []keys.Hint {
	if d.work != nil {
		return []keys.Hint{keys.HintFor("stop", keys.Leave), keys.HintQuit}
	}
	var hints []keys.Hint
	if d.form != nil {
		hints = append(hints, keys.HintFor("back to the program", keys.Leave))
	} else if d.zoomed {
		hints = append(hints, keys.HintFor("unzoom", keys.Zoom))
	}
	hints = append(hints, d.panes[d.focused()].Hints(d.view())...)
	_, known := d.run().PlannedAt(d.view().Due())
	switch {
	case d.player.playing:
		hints = append(hints, d.player.hints()...)
	case d.run().Now().Ending != model.NoEnding:
		hints = append(hints, keys.HintFor("back", keys.Back), keys.HintFor("restart", keys.Restart))
		if !d.run().Thread().Complete() && len(d.run().Tested()) > 0 {
			hints = append(hints, keys.HintFor("other branch", keys.Explore))
		}
		if !d.view().IsHigher() {
			hints = append(hints, keys.HintFor("derive", keys.Derive))
		}
	case !known:
		hints = append(hints, keys.HintReply, keys.HintStep, keys.HintFor("toggle", keys.Toggle), keys.HintFor("explore", keys.Explore))
	case d.view().IsHigher():
		hints = append(hints, keys.HintStep, keys.HintFor("on the tape", keys.TapeStep, keys.TapeBack), keys.HintFor("continue", keys.Continue),
			keys.HintFor("break", keys.Breakpoint))
	default:
		hints = append(hints, keys.HintStep, keys.HintFor("continue", keys.Continue), keys.HintFor("play", keys.Play), keys.HintFor("restart", keys.Restart))
	}
	if d.stage.Doc.Dirty() {
		hints = append(hints, keys.HintFor("save", keys.Save))
	}
	rest := []keys.Hint{keys.HintFor("edit", keys.Edit), keys.HintFor("open", keys.Open), keys.HintFor("panes", keys.Focus)}
	if d.view().IsHigher() {
		slices.Reverse(rest)
	}
	return append(append(hints, rest...), keys.HintFor("view", keys.View), keys.HintHelp, keys.HintQuit)
}
