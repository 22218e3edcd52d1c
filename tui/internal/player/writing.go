package player

import (
	"context"
	"image"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/lazy"
	"krdbg/internal/lesson"
	"krdbg/internal/moment"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/tui/internal/beat"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/mode/editor"
)

// writing is the [attempt] at a program or a specification, which is made in the editor.
type writing struct {
	common
	judge *beat.Write
	panes moment.Panes // that may stand beside the text

	doc     *document.Document
	first   *document.Document // the first that the beat has opened, or nil: for a specification, the program
	version document.Version   // of the text that was last seen

	// One text is judged at a time, and only the latest waits for its turn.
	stopJudging context.CancelFunc // nil unless one is being judged
	waiting     *submission        // or nil
	mark        *grade.Mark        // of the last text that was judged, or nil
	problem     *lesson.Problem    // why the task cannot be set, or nil
}

// A submission is a text, and whether the answer was still unseen when it was typed. So a student loses nothing by
// going on to the answer before a slow judge has spoken.
type submission struct {
	text      string
	wasUnseen bool
}

func (w *writing) isSpecification() bool { return w.score.task.IsSpecification }

func (w *writing) begin() mode.Request {
	w.first = w.stage.Doc
	w.doc = w.stage.Doc
	if w.isSpecification() {
		w.doc = document.New(notation.Text{}, "", false)
		w.doc.Label = w.player.lesson.Name
	}
	w.doc.IsKept = true

	var restored mode.All
	found, isFound := w.score.progress.Work(w.player.lesson, w.score.task)
	if isFound {
		w.doc.Buffer.Replace(found.Text) // as an edit, so that undoing brings the start back
	}
	if isFound && !w.isSpecification() {
		restored = append(restored, mode.Reread{})
	}
	w.doc.Buffer.SetCursor(len(strings.TrimRight(w.doc.Content(), "\n")))
	w.version = w.doc.Buffer.Version()
	return mode.All{w.showEditor(), restored, tellFound(found, isFound), w.submit()}
}

func (w *writing) showEditor() mode.Request {
	if w.isSpecification() {
		return mode.Switch{To: editor.ForSpecification(w.stage, w.doc)}
	}
	w.stage.Doc = w.doc
	return editor.Show(w.stage, w.doc.Buffer.Cursor(), w.panes)
}

// isOnPath reports whether the beat's documents are still open.
func (w *writing) isOnPath() bool {
	return w.first == nil && w.stage.Doc == nil || slices.Contains(w.stage.Docs, w.first)
}

func (w *writing) resume() (mode.Request, bool) {
	if !w.isOnPath() {
		return nil, false
	}
	return w.showEditor(), true
}

// end lets the judge go on with what the student has written, but not with the start.
func (w *writing) end() {
	if w.stopJudging != nil && w.waiting == nil && w.doc.Content() == w.judge.Start {
		w.stopJudging()
	}
}

func (w *writing) press(msg tea.KeyMsg) (mode.Request, bool) {
	switch {
	case !w.leadsBack(msg, keys.Edit):
	case !w.isOnPath():
		return w.player.open(), true
	case w.isSpecification():
		return w.showEditor(), true
	}
	return nil, false
}

func (w *writing) watch(size image.Point) mode.Request {
	var seen mode.Request
	if how := w.howGivenAway(size); how != "" {
		seen = w.score.giveAway(how)
	}
	if w.doc.Buffer.Version() == w.version {
		return seen
	}
	w.version = w.doc.Buffer.Version()
	w.score.isRight = false
	w.score.progress.SetWork(w.score.task, w.doc.Content())
	return mode.All{seen, w.player.save(w.score.progress), w.submit()}
}

// howGivenAway says how the screen shows what is to be written, or returns "" if it does not.
func (w *writing) howGivenAway(size image.Point) string {
	if _, _, isDerivation := derivation.ShownBy(w.stage.Front); isDerivation && w.judge.AsksForAForm() {
		return "krdbg has derived it for you"
	}
	screen, inDebugger := w.debugger()
	if !inDebugger || !w.isSpecification() {
		return ""
	}
	panes := screen.InSight(size)
	hasEquations := slices.Contains(panes, moment.Equations) || slices.Contains(panes, moment.Working)
	hasMinimal := slices.Contains(panes, moment.Minimal) && !w.stage.AnswersHidden
	if hasMinimal || hasEquations && w.stage.Session.IsExplored() {
		return "krdbg has written the equations for you"
	}
	return ""
}

// submit has the present text judged. No key waits for that.
func (w *writing) submit() mode.Request {
	w.waiting = &submission{text: w.doc.Content(), wasUnseen: w.score.isUnseen()}
	if w.stopJudging != nil {
		w.stopJudging()
		return nil
	}
	return w.judgeWaiting()
}

func (w *writing) judgeWaiting() mode.Request {
	s := *w.waiting
	w.waiting = nil
	ctx, stop := context.WithCancel(context.Background())
	w.stopJudging = stop
	return mode.Await(func() mode.Then {
		mark, problem := w.judge.Judge(ctx, s.text)
		return func() mode.Request {
			isStale := ctx.Err() != nil
			stop()
			w.stopJudging = nil
			switch {
			case w.waiting != nil:
				return w.judgeWaiting()
			case isStale:
				return nil
			}
			return w.takeMark(s, mark, problem)
		}
	})
}

func (w *writing) takeMark(s submission, mark grade.Mark, problem *lesson.Problem) mode.Request {
	w.mark = &mark
	w.problem = problem
	if problem != nil || mark.Verdict != grade.OK {
		return nil
	}
	return w.score.succeed(s.wasUnseen)
}

// rows always has two or more, so that the editor keeps its size while the reason changes.
func (w *writing) rows(width int) []canvas.Line {
	const leastRows, mostRows = 2, 4
	ink, text := w.verdict()
	rows := canvas.Wrap(ink, text, width)
	for len(rows) < leastRows {
		rows = append(rows, nil)
	}
	return firstRows(rows, mostRows)
}

func (w *writing) verdict() (canvas.Ink, string) {
	isJudging := w.stopJudging != nil
	switch {
	case w.problem != nil:
		return canvas.Alarm, w.problem.In(w.player.lesson.Text.Name)
	case !w.isOnPath():
		return canvas.Padded, "This is not the task's program. In the debugger, e brings that back."
	case w.mark == nil, isJudging && w.mark.Verdict == grade.OK:
		return canvas.Dim, "Judging…"
	case w.mark.Verdict == grade.OK:
		return canvas.Yes, "✓ Right: " + w.mark.Reason + "."
	case w.mark.Verdict == grade.Unreadable && w.stage.Problem != nil && strings.TrimSpace(w.doc.Content()) != "":
		return canvas.Dim, "Not yet: this is no program." // the editor says why
	case isJudging:
		return canvas.Dim, notYet(w.mark.Reason)
	}
	return canvas.Plain, notYet(w.mark.Reason)
}

// commandLineAdvice matches the part of a reason that is only of use in a shell.
var commandLineAdvice = lazy.Regexp(` \(run it with --replies [TF]+\)`)

// notYet words the reason why a text is not right.
func notYet(reason string) string {
	reason = commandLineAdvice().ReplaceAllString(reason, "")
	reason = strings.ReplaceAll(reason, "with --schedule ", "with the schedule ")
	return "Not yet: " + words.Ended(reason)
}

func (w *writing) hints(others []keys.Hint) []keys.Hint {
	if !w.stage.Typing() {
		return w.withWayBack(others, keys.Edit)
	}
	hints := []keys.Hint{keys.HintFor("undo", keys.Undo)}
	if w.stage.Session != nil {
		hints = append(hints, keys.HintFor("to the debugger", keys.Leave))
	}
	return append(hints, keys.HintFor("help", keys.Card), keys.HintFor("quit", keys.Interrupt))
}
