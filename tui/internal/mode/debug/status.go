package debug

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/projection"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

func (d *Screen) status(width int) canvas.Line {
	name := status.DocName(d.stage, width)
	switch s := d.session(); {
	case d.form != nil:
		name = canvas.Text(canvas.Changed, d.formName.String()).Add(canvas.Plain, " form")
	case s.Timeline.InStep():
		name = canvas.Text(canvas.Strong, "compare").Join(status.UnsavedMark(d.stage.Docs...))
	case len(d.stage.Docs) > 1:
		name = canvas.Text(canvas.Strong, "parallel").Join(status.UnsavedMark(d.stage.Docs...))
	}
	return status.OfRun(d.session(), name, d.state(), width)
}

// state says what is awaited, or how the run ended.
func (d *Screen) state() canvas.Line {
	var state canvas.Line
	switch stop := d.session().Stop; {
	case d.work != nil:
		return running()
	case d.stage.Problem != nil && d.form == nil:
		return canvas.Text(canvas.Alarm, "last good version: e mends")
	case d.timeline().Now().Over():
		return d.ending()
	case stop == debugger.Endless:
		return canvas.Text(canvas.Padded, tell.Status(stop))
	case d.player.playing:
		state = canvas.Text(canvas.Accent, "▶ ")
	case stop == debugger.Limited:
		return canvas.Text(canvas.Alarm, tell.Status(stop))
	case stop == debugger.Breakpoint || stop == debugger.Watched || stop == debugger.Satisfied:
		state = canvas.Text(canvas.Alarm, tell.Status(stop)+" ")
	}
	return state.Join(d.next())
}

func (d *Screen) ending() canvas.Line {
	switch t, views := d.timeline(), d.session().Views; {
	case t.InStep() && t.Now().Parted():
		return canvas.Text(canvas.Alarm, "they part: ").Add(canvas.Strong, "A "+doing(views[0])+", B "+doing(views[1]))
	case t.InStep():
		return canvas.Text(canvas.Plain, "both end in ").Join(pane.EndingMark(d.run()))
	case t.IsSystem() && parallel.Ending(t.Now().Places()) == thread.D:
		return canvas.Text(canvas.No, tell.SystemInD)
	case t.IsSystem():
		return canvas.Text(canvas.Yes, tell.SystemInS)
	}
	return endingText(d.view())
}

// doing says what a program does next.
func doing(v session.View) string {
	if mark := pane.EndingMark(v.Run); mark != nil {
		return "is " + mark[0].Text
	}
	return "does " + pane.ActionName(v.Run.Instruction().Action())
}

// next says what a step would do.
func (d *Screen) next() canvas.Line {
	t, v, whose := d.timeline(), d.view(), ""
	if t.IsSystem() {
		whose = canvas.Clip(v.Name, 12) + ": "
	} else if t.InStep() {
		if i, silent := t.Now().Silent(v.Run.Number()); silent {
			v, whose = d.session().Views[i], d.session().Views[i].Name+": "
		} else if asker, asks := d.run().Asker(); asks {
			v = d.session().Views[asker.Number()]
		} else {
			return canvas.Text(canvas.Plain, "next: both do "+pane.ActionName(v.Run.Instruction().Action()))
		}
	}
	u := v.Run.Program().At(v.Due())
	switch reply, known := v.Run.PlannedAt(v.Due()); {
	case v.Run.Now().Ending != model.NoEnding:
		return canvas.Text(canvas.Plain, whose+"has ended")
	case !known && !t.Programs()[v.Run.Number()].Answers(v.Due()):
		return canvas.Text(canvas.Plain, whose).Join(question(u.Action()))
	case u.IsTest() && known:
		return canvas.Text(canvas.Plain, "next: "+whose+pane.ActionName(u.Action())+" is ").Add(canvas.ReplyInk(reply), fmt.Sprint(reply))
	case u.IsAction() && whose != "":
		return canvas.Text(canvas.Plain, "next: "+whose+canvas.Clip(v.Source.Written(v.Due()), pane.NameWidth))
	case u.IsAction():
		return canvas.Text(canvas.Plain, "next: do "+pane.ActionName(u.Action()))
	case v.IsHigher():
		return canvas.Text(canvas.Plain, "next: "+whose+jumping(v))
	}
	return canvas.Text(canvas.Plain, fmt.Sprintf("next: %sjump %d", whose, u.Counter()))
}

// jumping says what a brace, a label or a jump of the source does.
func jumping(v session.View) string {
	s, from := v.Source, v.Due()
	to, u := s.Program.Next(from, true), s.Higher.At(s.Origin(from))
	start, _ := v.Block(from)
	switch line := s.Place(to).Line; {
	case u.Op == projection.Else && from == start:
		return "skip the else part"
	case u.Op == projection.Else:
		return "into the else part"
	case u.Op == projection.EndIf:
		return "out of the block"
	case u.Op == projection.If:
		return "skip the block"
	case u.Op == projection.While, u.Op == projection.EndLoop && from > start:
		return "out of the loop"
	case u.Op == projection.Loop:
		return "start a round"
	case u.Op == projection.Label:
		return "pass " + u.String()
	case to <= from:
		return fmt.Sprint("back to line ", line)
	default:
		return fmt.Sprint("on to line ", line)
	}
}

// repeating names the first few actions of an endless loop.
func (d *Screen) repeating() string {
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

// Hints implements [mode.Mode].
func (d *Screen) Hints() []keys.Hint {
	if d.work != nil {
		return []keys.Hint{keys.HintFor("stop", keys.Leave), keys.HintQuit}
	}
	var hints []keys.Hint
	if d.form != nil {
		hints = append(hints, keys.HintFor("back to the program", keys.Leave))
	} else if d.zoomed {
		hints = append(hints, keys.HintFor("unzoom", keys.Zoom))
	}
	hints = append(append(hints, d.pane(d.focused()).Hints(d.view())...), d.moveHints()...)
	if status.UnsavedMark(d.stage.Docs...) != nil {
		hints = append(hints, keys.HintFor("save", keys.Save))
	}
	rest := []keys.Hint{keys.HintFor("edit", keys.Edit), keys.HintFor("open", keys.Open), keys.HintFor("panes", keys.Focus)}
	if d.timeline().InStep() {
		return append(hints, keys.HintFor("threads", keys.Picture), keys.HintHelp, keys.HintQuit)
	} else if d.view().IsHigher() || d.timeline().IsSystem() {
		slices.Reverse(rest)
	}
	return append(append(hints, rest...), keys.HintFor("view", keys.View), keys.HintHelp, keys.HintQuit)
}

func (d *Screen) moveHints() []keys.Hint {
	t, v := d.timeline(), d.view()
	_, known := d.run().PlannedAt(v.Due())
	asks, continues := !known && !d.run().Answers(v.Due()), keys.HintFor("continue", keys.Continue)
	switch {
	case t.InStep():
		return d.comparingHints()
	case d.player.playing:
		return d.player.hints()
	case t.Now().Over():
		return d.endHints()
	case t.IsSystem() && asks:
		return []keys.Hint{keys.HintReply, keys.HintFor("other program", keys.Choose), keys.HintFor("turn", keys.Step, keys.Back), keys.HintFor("toggle", keys.Toggle)}
	case t.IsSystem():
		return []keys.Hint{keys.HintFor("turn", keys.Step, keys.Back), keys.HintFor("other program", keys.Choose), keys.HintFor("play", keys.Play), continues}
	case asks:
		return []keys.Hint{keys.HintReply, keys.HintStep, keys.HintFor("toggle", keys.Toggle), keys.HintFor("explore", keys.Explore)}
	case !v.IsHigher():
		return []keys.Hint{keys.HintStep, continues, keys.HintFor("play", keys.Play), keys.HintFor("restart", keys.Restart)}
	}
	// In a loop, its keys matter more than the tape's.
	hints := []keys.Hint{keys.HintStep, keys.HintFor("on the tape", keys.TapeStep, keys.TapeBack), continues, keys.HintFor("break", keys.Breakpoint)}
	if _, inLoop := v.Listing.Blocks.LoopAround(v.Run.Now().Index); inLoop {
		hints = []keys.Hint{keys.HintStep, keys.HintFor("round", keys.NextRound, keys.PreviousRound), keys.HintFor("leave", keys.LeaveBlock), continues}
		if v.Run.InUse() && v.Run.State().Roots() > 0 {
			hints = append(hints, keys.HintFor("until", keys.Condition))
		}
		hints = append(hints, keys.HintFor("break", keys.Breakpoint))
	}
	if d.session().Stop == debugger.Satisfied {
		hints = slices.Insert(hints, 2, keys.HintFor("what if", keys.Meddle))
	}
	return hints
}

func (d *Screen) endHints() []keys.Hint {
	hints := []keys.Hint{keys.HintFor("back", keys.Back), keys.HintFor("restart", keys.Restart)}
	if d.timeline().IsSystem() {
		return append(hints, keys.HintFor("other turn", keys.Explore))
	}
	if !d.run().Thread().Complete() && len(d.run().Tested()) > 0 {
		hints = append(hints, keys.HintFor("other branch", keys.Explore))
	}
	if !d.view().IsHigher() {
		hints = append(hints, keys.HintFor("derive", keys.Derive))
	}
	return hints
}

func (d *Screen) comparingHints() []keys.Hint {
	hints := []keys.Hint{keys.HintReply, keys.HintStep}
	switch {
	case d.player.playing:
		hints = d.player.hints()
	case d.timeline().Now().Over():
		hints = []keys.Hint{keys.HintFor("back", keys.Back)}
	case len(d.timeline().Tested()) == 0 && d.run().InUse():
		hints = hints[1:]
	}
	switch verdict := d.session().Whole.Verdict; {
	case verdict == nil || verdict.Undecided != nil:
	case verdict.Verdict.Behaviour != nil:
		hints = append(hints, keys.HintFor("play the witness", keys.Witness))
	case verdict.Verdict.Structural == nil:
		hints = append(hints, keys.HintFor("derive A = B", keys.Derive))
	case !d.run().InUse():
		hints = append(hints, keys.HintFor("bisimulation", keys.Derive))
	}
	if d.view().IsHigher() || d.run().InUse() {
		return append(hints, keys.HintFor("edit", keys.Edit), keys.HintFor("continue", keys.Continue), keys.HintFor("panes", keys.Focus))
	}
	return append(hints, keys.HintFor("toggle", keys.Toggle), keys.HintFor("continue", keys.Continue), keys.HintFor("restart", keys.Restart))
}

func endingText(v session.View) canvas.Line {
	mark := pane.EndingMark(v.Run)[0]
	return canvas.Text(mark.Ink, mark.Text+tell.EndingStatus(v.Ending()))
}

func running() canvas.Line {
	return canvas.Text(canvas.Accent, "running… ").Add(canvas.Plain, "esc stops")
}

func question(a model.Action) canvas.Line {
	return canvas.Text(canvas.Strong, "reply to "+pane.ActionName(a)+"? ").Add(canvas.Yes, "t").Add(canvas.Plain, " or ").Add(canvas.No, "f")
}
