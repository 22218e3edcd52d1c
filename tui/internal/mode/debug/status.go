package debug

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/internal/tell"
	"krdbg/model"
	"krdbg/model/projection"
	"krdbg/model/search"
	"krdbg/model/step"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// statusLine draws the first line. The situation is nil while answers are hidden.
func (s *Screen) statusLine(now *session.Situation, width int) canvas.Line {
	line := s.kind().status(width)
	line.State = s.stateText(now, line.StateRoom(width))
	return line.Draw(width)
}

// stateText returns the right end of the status line: what has happened, or else what is awaited.
// It tries to keep within some room.
func (s *Screen) stateText(now *session.Situation, room int) canvas.Line {
	switch {
	case s.move != nil:
		return canvas.Text(canvas.Accent, "running… ").Add(canvas.Plain, "esc stops")
	case s.stage.Problem != nil && s.aside == nil:
		return canvas.Text(canvas.Alarm, "last good version: e mends")
	case now != nil && len(now.Alarms) > 0 && !s.endsInDAlone(now):
		return s.alarmText(now, room)
	case s.timeline().Now().Over():
		return s.kind().ending()
	}

	switch stop := s.session().Stop; {
	case stop == step.Endless:
		return loudly(canvas.LoudWarning, tell.Status(stop))
	case s.player.playing:
		return canvas.Text(canvas.Accent, "▶ ").Join(s.kind().next())
	case stop == step.Limited:
		return loudly(canvas.LoudNo, tell.Status(stop))
	case wasAskedFor(stop):
		return loudly(canvas.LoudWarning, tell.Status(stop)).Join(phraseGap(), s.kind().next())
	}
	return s.kind().next()
}

// wasAskedFor reports whether a move has stopped at a breakpoint, a watch or a condition.
func wasAskedFor(stop step.Stop) bool {
	return stop == step.Breakpoint || stop == step.Watched || stop == step.Satisfied
}

// loudly writes what has just happened, so that it stands out even without colour.
func loudly(ink canvas.Ink, text string) canvas.Line { return canvas.Text(ink, " "+text+" ") }

func phraseGap() canvas.Line { return canvas.Text(canvas.Dim, " · ") }

func endingInk(v session.View) canvas.Ink {
	if v.Run.Now().Ending == model.Terminated {
		return canvas.LoudYes
	}
	return canvas.LoudNo
}

// endsInDAlone reports whether the run is over, and the only alarm is about the programs that have ended in D.
// The run's ending says that already.
func (s *Screen) endsInDAlone(now *session.Situation) bool {
	return s.timeline().Now().Over() && isOnlyStuck(now)
}

// alarmText names all alarms, and gives the first one's detail as far as there is room.
func (s *Screen) alarmText(now *session.Situation, room int) canvas.Line {
	ink := canvas.LoudWarning
	var names []string
	for _, a := range now.Alarms {
		if !a.IsForecast {
			ink = canvas.LoudNo
		}
		names = append(names, a.Word)
	}
	if stop := s.session().Stop; wasAskedFor(stop) {
		names = append(names, tell.Status(stop))
	}
	first := names[0]
	others := strings.TrimPrefix(strings.Join(slices.Compact(names), "; "), first)

	var next canvas.Line
	if s.nextStillMatters(now) {
		next = phraseGap().Join(s.kind().next())
	}

	const leastDetail = 12 // that is worth showing
	detail := ": " + now.Alarms[0].Detail
	spare := room - loudly(ink, first+others).Width() - next.Width()
	if canvas.Width(detail) > spare && (spare < leastDetail || next != nil) {
		detail = ""
	}
	return loudly(ink, first+canvas.Clip(detail, max(spare, 0))+others).Join(next)
}

// nextStillMatters reports whether to say beside the alarms what comes next. It does if that needs an answer, or if
// the only alarm is about being stuck, and the chosen program has yet to get there.
func (s *Screen) nextStillMatters(now *session.Situation) bool {
	goesOn := !now.IsStuck(s.chosen()) || now.WillBeStuck(s.chosen())
	return s.asks(s.view()) || goesOn && isOnlyStuck(now)
}

func isOnlyStuck(now *session.Situation) bool {
	return len(now.Alarms) == 1 && now.Alarms[0].Property == search.Stuck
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
		return s.question(prefix, u.Action())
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

// question asks for a reply. It is loud once a move has been held up by it.
func (s *Screen) question(prefix string, a model.Action) canvas.Line {
	asked := "reply to " + pane.ActionName(a) + "? "
	if s.session().Stop == step.Waiting {
		return loudly(canvas.Loud, "▶ "+prefix+asked+"t or f ◀")
	}
	return canvas.Text(canvas.Plain, prefix).
		Add(canvas.Strong, asked).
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
