package tui

import (
	"fmt"
	"path/filepath"
	"strings"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// statusLine puts where we are on the left and what is awaited on the right.
// For want of room it drops the brand, then the detail, then the name.
func statusLine(name, place, detail, state canvas.Line, width int) canvas.Line {
	brand := canvas.Text(canvas.Current, " krdbg ")
	name, state = canvas.Blank(1).Join(name, canvas.Blank(2)), canvas.Blank(2).Join(state, canvas.Blank(1))
	for _, left := range []canvas.Line{brand.Join(name, place, detail), name.Join(place, detail), name.Join(place)} {
		if left.Width()+state.Width() <= width {
			return canvas.Spread(left, state, width)
		}
	}
	return canvas.Blank(1).Join(place, state)
}

// shortName names a text that has a name of its own: a file or a sample.
func shortName(t notation.Text, named bool, width int) string {
	if !named {
		return "untitled"
	}
	return canvas.Clip(filepath.Base(t.Name), max(width/5, 16))
}

func (a *app) docName(width int) canvas.Line {
	name := canvas.Text(canvas.Strong, shortName(a.doc.text, a.doc.sample || a.doc.path != "", width))
	if a.doc.dirty() {
		name = name.Add(canvas.Alarm, "*")
	}
	return name
}

func (d *debugMode) status(width int) canvas.Line { return d.statusWith(d.state(), width) }

func (d *debugMode) statusWith(state canvas.Line, width int) canvas.Line {
	now, name := d.Now(), d.docName(width)
	if d.original != nil {
		name = canvas.Text(canvas.Changed, d.formShown.String()).Add(canvas.Plain, " form")
	}
	var detail canvas.Line
	if index, lap := now.J.In(d.Program()); lap.Int64() > 1 {
		detail = canvas.Text(canvas.Dim, fmt.Sprintf(" (u%d, lap %v)", index+1, lap))
	}
	return statusLine(name, canvas.Text(canvas.Plain, fmt.Sprintf("step %-2d  j = %v", now.Step, now.J)), detail, state, width)
}

var endings = [...]string{
	model.Terminated:  "S: terminated",
	model.JumpZero:    "D: deadlock at #0",
	model.OffEnd:      "D: deadlock, off the end",
	model.DefaultRule: "D: deadlock, default rule",
}

func endingText(e model.Ending) canvas.Line {
	return canvas.Text(canvas.ReplyInk(e == model.Terminated), endings[e])
}

func question(a model.Action) canvas.Line {
	return canvas.Text(canvas.Strong, "reply to "+actionName(a)+"? ").Add(canvas.Yes, "t").Add(canvas.Plain, " or ").Add(canvas.No, "f")
}

// state says what is awaited, or how the run ended.
func (d *debugMode) state() canvas.Line {
	var state canvas.Line
	switch {
	case d.work != nil:
		return canvas.Text(canvas.Accent, "running… ").Add(canvas.Plain, "esc stops")
	case d.doc.problem != nil && d.original == nil:
		return canvas.Text(canvas.Alarm, "last good version: e mends")
	case d.Now().Ending != model.NoEnding:
		return endingText(d.Now().Ending)
	case d.stop == debugger.Endless:
		return canvas.Text(canvas.Padded, "repeats for ever")
	case d.playing:
		state = canvas.Text(canvas.Accent, "▶ ")
	case d.stop == debugger.Breakpoint:
		state = canvas.Text(canvas.Alarm, "breakpoint ")
	}
	u := d.Instruction()
	switch reply, known := d.Planned(); {
	case !known:
		return state.Join(question(u.Action()))
	case u.IsTest():
		return state.Add(canvas.Plain, "next: "+actionName(u.Action())+" is ").Add(canvas.ReplyInk(reply), fmt.Sprint(reply))
	case u.IsAction():
		return state.Add(canvas.Plain, "next: do "+actionName(u.Action()))
	}
	return state.Add(canvas.Plain, fmt.Sprintf("next: jump %d", u.Counter()))
}

// repeating names the first few actions of an endless loop.
func (d *debugMode) repeating() string {
	const most = 12
	var names []string
	for a := range d.Repeating() {
		if len(names) == most {
			names = append(names, "…")
			break
		}
		names = append(names, actionName(a))
	}
	return strings.Join(names, ", ")
}

func (d *debugMode) hints() []keys.Hint {
	if d.work != nil {
		return []keys.Hint{keys.HintFor("stop", keys.Leave), keys.HintQuit}
	}
	var hints []keys.Hint
	if d.original != nil {
		hints = append(hints, keys.HintFor("back to the program", keys.Leave))
	} else if d.zoomed {
		hints = append(hints, keys.HintFor("unzoom", keys.Zoom))
	}
	hints = append(hints, d.paneHints()...)
	_, known := d.Planned()
	switch {
	case d.playing:
		hints = append(hints, keys.HintFor("pause", keys.Play), keys.HintFor(speeds[d.speed].name, keys.Faster, keys.Slower), keys.HintReply)
	case d.Now().Ending != model.NoEnding:
		hints = append(hints, keys.HintFor("back", keys.Back), keys.HintFor("restart", keys.Restart))
		if !d.Thread().Complete() {
			hints = append(hints, keys.HintFor("other branch", keys.Explore))
		}
		hints = append(hints, keys.HintFor("derive", keys.Derive))
	case !known:
		hints = append(hints, keys.HintReply, keys.HintStep, keys.HintFor("toggle", keys.Toggle), keys.HintFor("explore", keys.Explore))
	default:
		hints = append(hints, keys.HintStep, keys.HintFor("continue", keys.Continue), keys.HintFor("play", keys.Play), keys.HintFor("restart", keys.Restart))
	}
	if d.doc.dirty() {
		hints = append(hints, keys.HintFor("save", keys.Save))
	}
	return append(hints, keys.HintFor("edit", keys.Edit), keys.HintFor("open", keys.Open), keys.HintFor("panes", keys.Focus), keys.HintFor("view", keys.View), keys.HintHelp, keys.HintQuit)
}

func (d *debugMode) paneHints() []keys.Hint {
	move := func(does string) keys.Hint { return keys.HintFor(does, keys.Up, keys.Down) }
	switch d.focus {
	case threadPane:
		return []keys.Hint{keys.HintFor("next view", keys.View), move("scroll"), keys.HintFor("zoom", keys.Zoom)}
	case formsPane:
		return []keys.Hint{move("choose"), keys.HintFor("debug it", keys.Enter), keys.HintFor("derive", keys.Derive), keys.HintFor("hide", keys.Hide)}
	case tracePane:
		return []keys.Hint{move("action"), keys.HintFor("go to step", keys.GoTo)}
	case repliesPane:
		return []keys.Hint{move("choose"), keys.HintFor("toggle", keys.Enter), keys.HintFor("breakpoint", keys.Breakpoint)}
	case sourcePane:
		return []keys.Hint{move("scroll")}
	default:
		if d.cursor != d.Now().J {
			return []keys.Hint{move("cursor"), keys.HintFor("breakpoint", keys.Breakpoint)}
		}
		return nil
	}
}
