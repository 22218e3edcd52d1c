package player

import (
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/lesson"
	"krdbg/internal/progress"
	"krdbg/tui/internal/beat"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/debug"
)

// An attempt is a student's work on a task. It has all that differs between the kinds.
type attempt interface {
	// begin puts the task's own screen in front, once the beat's programs are open.
	begin() mode.Request
	// resume brings that screen back after a detour. It reports false if the beat must be opened again for that.
	resume() (r mode.Request, ok bool)
	// end is called when the player goes on.
	end()

	// press takes a key before the mode in front does.
	press(msg tea.KeyMsg) (r mode.Request, handled bool)
	takesText() bool
	// watch judges what the student has done. It is called after each event, with the size of the mode in front.
	watch(size image.Point) mode.Request

	// rows returns what stands below the mode in front.
	rows(width int) []canvas.Line
	// hints returns the keys that matter, given those of the mode in front.
	hints(others []keys.Hint) []keys.Hint
}

// newAttempt returns nil if the beat has no judge.
func (p *Player) newAttempt(ready *beat.Ready) attempt {
	common := common{player: p, stage: p.stage, score: p.score}
	switch {
	case ready.Guess != nil:
		return &guessing{common: common, judge: ready.Guess, guesses: &p.guesses}
	case ready.Reach != nil:
		return &reaching{common: common, judge: ready.Reach}
	case ready.Write != nil:
		return &writing{common: common, judge: ready.Write, panes: p.beat().Show}
	case ready.Sheet != nil:
		return &deriving{common: common, sheet: ready.Sheet}
	}
	return nil
}

// common is what each attempt has, and the methods in which most are alike.
type common struct {
	player *Player
	stage  *mode.Stage
	score  *score
}

func (common) end()            {}
func (common) takesText() bool { return false }

// debugger returns the mode in front, if that is the debugger.
func (c common) debugger() (*debug.Screen, bool) {
	screen, ok := c.stage.Front.(*debug.Screen)
	return screen, ok
}

// leadsBack reports whether a key is the one that goes from the debugger back to the task.
func (c common) leadsBack(msg tea.KeyMsg, back key.Binding) bool {
	_, inDebugger := c.debugger()
	return inDebugger && key.Matches(msg, back)
}

// withWayBack returns some hints, with that key first if the debugger is in front.
func (c common) withWayBack(hints []keys.Hint, back key.Binding) []keys.Hint {
	if _, inDebugger := c.debugger(); !inDebugger {
		return hints
	}
	return slices.Insert(withoutHint(hints, back), 0, keys.HintFor("to the task", back))
}

// withoutHint takes the hint for a key out of some hints, in place.
func withoutHint(hints []keys.Hint, b key.Binding) []keys.Hint {
	name := keys.HintFor("", b).Keys
	return slices.DeleteFunc(hints, func(h keys.Hint) bool { return h.Keys == name })
}

// A score is how a task stands. It may outlast its visit, since a judge may be slow.
type score struct {
	player   *Player
	progress *progress.Progress
	task     *lesson.Task

	isRight  bool // whether the present answer is
	wasRight bool // whether any has been, in this visit
	isLate   bool // whether that came after the answer was seen
}

// isOpen reports whether the student has yet to get the task right.
func (s *score) isOpen() bool { return !s.wasRight && s.progress.Status(s.task) != progress.Done }

// isUnseen reports whether a right answer would count just now.
func (s *score) isUnseen() bool { return s.progress.Status(s.task) != progress.Shown }

// succeed records a right answer. wasUnseen is what isUnseen said when it was given.
func (s *score) succeed(wasUnseen bool) mode.Request {
	s.isRight = true
	s.wasRight = true
	s.isLate = !wasUnseen
	if s.isLate {
		return nil
	}
	s.progress.Raise(s.task, progress.Done)
	return s.player.save(s.progress)
}

// giveAway records that the student has seen the answer, and says how.
func (s *score) giveAway(how string) mode.Request {
	if s.progress.Status(s.task) != progress.Open {
		return nil
	}
	s.progress.Raise(s.task, progress.Shown)
	return mode.All{mode.Say(how + ", so this task counts as shown."), s.player.save(s.progress)}
}

// badge says in a word or two how the task stands.
func (s *score) badge() canvas.Line {
	switch {
	case s.isRight && s.isLate:
		return canvas.Text(canvas.Loud, " right, but shown first ")
	case s.isRight:
		return canvas.Text(canvas.LoudYes, " solved ")
	case s.progress.Status(s.task) == progress.Done:
		return canvas.Text(canvas.Yes, "✓ done before")
	}
	return canvas.Text(canvas.LoudWarning, " task: "+s.task.Kind.String()+" ")
}
