package player

import (
	"image"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/worksheet"
	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/byhand"
	"krdbg/tui/internal/mode/derivation"
)

// deriving is the [attempt] at a derivation, which is made by hand. Its worksheet is its judge.
type deriving struct {
	common
	sheet  *worksheet.Worksheet
	screen mode.Mode
	kept   string // the steps as they were last seen
}

func (d *deriving) begin() mode.Request {
	found, isFound := d.score.progress.Work(d.player.lesson, d.score.task)
	if isFound && !d.goOnWith(found.Text) {
		found.Other = d.score.progress.Disown(d.score.task)
		isFound = false
	}
	d.kept = d.steps()
	d.screen = byhand.ForTask(d.sheet)
	return mode.All{mode.Switch{To: d.screen}, tellFound(found, isFound), d.watch(image.Point{})}
}

// goOnWith takes the steps of a text, and reports whether they all hold, and start at the task's program.
func (d *deriving) goOnWith(text string) bool {
	dialect := d.player.beat().Subject.Programs[0].Dialect
	lines, err := notation.ParseDerivation(notation.Text{Content: text}, dialect)
	if err != nil || len(lines) == 0 || !slices.Equal(lines[0].Expression, d.sheet.Line()) {
		return false
	}
	sheet, err := worksheet.New(lines, d.sheet.Goal(), dialect)
	if err != nil {
		return false
	}
	d.sheet = sheet
	return true
}

func (d *deriving) steps() string { return d.sheet.Text() + d.sheet.UndoneText() }

func (d *deriving) resume() (mode.Request, bool) { return mode.Switch{To: d.screen}, true }

func (d *deriving) press(msg tea.KeyMsg) (mode.Request, bool) {
	if d.leadsBack(msg, keys.DeriveByHand) {
		return d.resume()
	}
	return nil, false
}

func (d *deriving) watch(image.Point) mode.Request {
	var requests mode.All
	if _, _, isDerivation := derivation.ShownBy(d.stage.Front); isDerivation {
		requests = append(requests, d.score.giveAway("krdbg has derived it for you"))
	}
	if d.sheet.HasShownStep() {
		requests = append(requests, d.score.giveAway("krdbg has pointed out a step, which enter takes"))
	}
	if steps := d.steps(); steps != d.kept {
		d.kept = steps
		d.score.progress.SetWork(d.score.task, steps)
		requests = append(requests, d.player.save(d.score.progress))
	}

	switch {
	case !d.sheet.IsDerived():
		d.score.isRight = false
	case !d.score.isRight:
		requests = append(requests, d.score.succeed(d.score.isUnseen()))
	}
	return requests
}

func (*deriving) rows(int) []canvas.Line { return nil }

// hints leaves out saving, since the lesson keeps the steps, and krdbg's hints, since the lesson has its own.
func (d *deriving) hints(others []keys.Hint) []keys.Hint {
	if d.stage.Front == d.screen {
		return withoutHint(withoutHint(others, keys.Save), keys.AskHint)
	}
	return d.withWayBack(others, keys.DeriveByHand)
}
