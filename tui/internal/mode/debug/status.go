package debug

import (
	"fmt"
	"strconv"

	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/projection"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

func (s *Screen) statusLine(width int) canvas.Line {
	line := s.kind().status(width)
	line.State = s.stateText()
	return line.Draw(width)
}

// stateText returns the right end of the status line: what is awaited, or how the run has ended.
func (s *Screen) stateText() canvas.Line {
	stop := s.session().Stop
	switch {
	case s.move != nil:
		return canvas.Text(canvas.Accent, "running… ").Add(canvas.Plain, "esc stops")
	case s.stage.Problem != nil && s.form == nil:
		return canvas.Text(canvas.Alarm, "last good version: e mends")
	case s.timeline().Now().Over():
		return s.kind().ending()
	case stop == step.Endless:
		return canvas.Text(canvas.Padded, tell.Status(stop))
	case s.player.playing:
		return canvas.Text(canvas.Accent, "▶ ").Join(s.kind().next())
	case stop == step.Limited:
		return canvas.Text(canvas.Alarm, tell.Status(stop))
	case stop == step.Breakpoint, stop == step.Watched, stop == step.Satisfied:
		return canvas.Text(canvas.Alarm, tell.Status(stop)+" ").Join(s.kind().next())
	}
	return s.kind().next()
}

// asks reports whether a program is at a test to which only the user can give the reply.
func (s *Screen) asks(v session.View) bool {
	_, known := v.Run.PlannedAt(v.Due())
	return !known && !s.timeline().Programs()[v.Run.Number()].Answers(v.Due())
}

// nextOf says what a program's next step would do. prefix is the program's name and a colon, or "" if it needs no name.
func (s *Screen) nextOf(v session.View, prefix string) canvas.Line {
	if v.Run.Now().Ending != model.NoEnding {
		return canvas.Text(canvas.Plain, prefix+"has ended")
	}
	due := v.Due()
	u := v.Run.Program().At(due)
	if s.asks(v) {
		return canvas.Text(canvas.Plain, prefix).Join(question(u.Action()))
	}

	next := "next: " + prefix
	reply, known := v.Run.PlannedAt(due)
	switch {
	case u.IsTest() && s.stage.AnswersHidden:
		next += "test " + pane.ActionName(u.Action())
	case u.IsTest() && known:
		next += pane.ActionName(u.Action()) + " is "
		return canvas.Text(canvas.Plain, next).Add(canvas.ReplyInk(reply), strconv.FormatBool(reply))
	case u.IsAction() && prefix != "":
		next += canvas.Clip(v.Source.Written(due), pane.NameWidth)
	case u.IsAction():
		next += "do " + pane.ActionName(u.Action())
	case v.IsHigher() && s.stage.AnswersHidden:
		next += "a jump"
	case v.IsHigher():
		next += describeJump(v)
	default:
		next += fmt.Sprintf("jump %d", u.Counter())
	}
	return canvas.Text(canvas.Plain, next)
}

func question(a model.Action) canvas.Line {
	return canvas.Text(canvas.Strong, "reply to "+pane.ActionName(a)+"? ").
		Add(canvas.Yes, "t").
		Add(canvas.Plain, " or ").
		Add(canvas.No, "f")
}

// describeJump says what the jump that is due does in the source, where it is part of a brace, a label or a goto.
func describeJump(v session.View) string {
	from := v.Due()
	start, _ := v.Block(from) // of the instructions that the source's one has become
	written := v.Source.Higher.At(v.Source.Origin(from))
	switch op := written.Op; {
	case op == projection.Else && from == start:
		return "skip the else part"
	case op == projection.Else:
		return "into the else part"
	case op == projection.EndIf:
		return "out of the block"
	case op == projection.If:
		return "skip the block"
	case op == projection.While, op == projection.EndLoop && from > start:
		return "out of the loop"
	case op == projection.Loop:
		return "start a round"
	case op == projection.Label:
		return "pass " + written.String()
	}

	to := v.Source.Program.Next(from, true)
	line := v.Source.Place(to).Line
	if to <= from {
		return fmt.Sprint("back to line ", line)
	}
	return fmt.Sprint("on to line ", line)
}
