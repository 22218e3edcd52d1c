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

func (*reaching) press(tea.KeyMsg) (mode.Request, bool) { return nil, false }

func (r *reaching) watch(image.Point) mode.Request {
	if r.score.isRight { // the goals were reached, wherever the run goes next
		return nil
	}
	s := r.stage.Session
	r.standings, r.refusal = r.judge.Judge(s)
	fails := func(goal beat.Standing) bool { return !goal.Holds }

	var guided mode.Request
	if s != nil && s.IsGuided {
		guided = r.score.giveAway("krdbg has loaded a run for you")
	}
	if r.refusal != nil || slices.ContainsFunc(r.standings, fails) {
		return guided
	}
	return mode.All{guided, r.score.succeed(r.score.isUnseen())}
}

func (r *reaching) rows(width int) []canvas.Line {
	if r.refusal != nil {
		return canvas.Wrap(canvas.Padded, words.Sentence(r.refusal.Error())+" PgUp and PgDn start it again.", width)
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

// hints leaves out the key that explores: it counts, but would do the student's thinking.
func (*reaching) hints(others []keys.Hint) []keys.Hint { return withoutHint(others, keys.Explore) }
