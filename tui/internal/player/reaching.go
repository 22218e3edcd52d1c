package player

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/words"
	"krdbg/tui/internal/beat"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// reaching is the [attempt] at some goals, which is made in the debugger itself.
type reaching struct {
	common
	judge     *beat.Reach
	standings []beat.Standing
	refusal   error // why the present run cannot count, or nil
}

func (r *reaching) begin() mode.Request { return r.watch(image.Point{}) }

// resume keeps the student's run, as long as that can count.
func (r *reaching) resume() (mode.Request, bool) { return mode.ShowProgram{}, r.refusal == nil }

func (r *reaching) press(msg tea.KeyMsg) (mode.Request, bool) {
	if r.refusal != nil && r.leadsBack(msg, keys.Restart) {
		return r.player.open(), true
	}
	return nil, false
}

func (r *reaching) watch(image.Point) mode.Request {
	if r.score.isRight { // the goals were reached, wherever the run goes next
		return nil
	}
	s := r.stage.Session
	r.standings, r.refusal = r.judge.Judge(s)
	fails := func(goal beat.Standing) bool { return !goal.Holds }

	var guided mode.Request
	if s != nil && r.judge.IsGivenAwayIn(s) {
		guided = r.score.giveAway("krdbg has chosen the way for you")
	}
	if r.refusal != nil || slices.ContainsFunc(r.standings, fails) {
		return guided
	}
	return mode.All{guided, r.score.succeed(r.score.isUnseen())}
}

func (r *reaching) rows(width int) []canvas.Line {
	if r.refusal != nil {
		const wayBack = " In the debugger, r starts the task again."
		return canvas.Wrap(canvas.Padded, words.Sentence(r.refusal.Error())+wayBack, width)
	}
	row := canvas.Text(canvas.Strong, "Reach")
	for i, goal := range r.standings {
		joint := " and "
		if i == 0 {
			joint = ": "
		}
		row = row.Add(canvas.Dim, joint)
		if goal.Holds {
			row = row.Add(canvas.Yes, goal.Goal+" ✓")
		} else {
			row = row.Add(canvas.Plain, goal.Goal)
		}
	}
	return []canvas.Line{row}
}

// hints puts the keys that steer a run first, and leaves out the one with which krdbg would.
func (r *reaching) hints(others []keys.Hint) []keys.Hint {
	if _, inDebugger := r.debugger(); !inDebugger || r.score.isRight {
		return others
	}
	if !r.judge.AsksForAll() {
		others = withoutHint(others, keys.Explore)
	}
	steering := []keys.Hint{keys.HintStep, keys.HintFor("restart", keys.Restart)}
	if len(r.stage.Session.Timeline.Tested()) > 0 {
		steering = slices.Insert(steering, 0, keys.HintReply)
	}
	isThere := func(h keys.Hint) bool {
		return h.Keys == keys.HintFor("", keys.Back).Keys ||
			slices.ContainsFunc(steering, func(own keys.Hint) bool { return own.Keys == h.Keys })
	}
	return append(steering, slices.DeleteFunc(others, isThere)...)
}
