package player

import (
	"fmt"
	"image"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/words"
	"krdbg/tui/internal/beat"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/typing"
)

// guesses is what a student has guessed at one visit. It outlasts a hint, which opens the beat again.
type guesses struct {
	field document.Buffer
	wrong int
}

// guessing is the [attempt] at a guess, which is typed in a field below the debugger.
type guessing struct {
	common
	judge *beat.Guess
	*guesses

	home    mode.Mode   // the mode that the beat has opened in
	hasLeft bool        // whether the student has given the keys to that
	remark  canvas.Line // on the last guess

	// How far the run had come at the last look. To go on from there is to look for the answer.
	steps    int64
	explored int
}

func (g *guessing) begin() mode.Request {
	g.home = g.stage.Front
	g.steps = g.stage.Session.Timeline.Now().Steps
	g.explored = g.stage.Session.Explored()
	return nil
}

// resume has the beat opened again, since a hint speaks of the moment as it was.
func (*guessing) resume() (mode.Request, bool) { return nil, false }

func (g *guessing) takesText() bool { return g.stage.Front == g.home && !g.hasLeft && !g.score.isRight }

func (g *guessing) press(msg tea.KeyMsg) (mode.Request, bool) {
	if !g.takesText() {
		comesBack := g.stage.Front == g.home && !g.score.isRight && key.Matches(msg, keys.Enter)
		g.hasLeft = g.hasLeft && !comesBack
		return nil, comesBack
	}

	text, _ := typing.Text(msg)
	isEmpty := g.field.Content() == ""
	switch {
	case key.Matches(msg, keys.Enter):
		return g.submit(), true
	case key.Matches(msg, keys.Leave):
		g.hasLeft = true
		return nil, true
	case isEmpty && key.Matches(msg, keys.Help, keys.Card):
		return nil, false
	case isEmpty && key.Matches(msg, keys.Hide) && !g.judge.IsValue(text): // the panes say that this key reveals
		return nil, false
	case isEmpty && text == "" && key.Matches(msg, keys.Step, keys.Back, keys.Up, keys.Down, keys.Focus):
		return nil, false // an arrow has nothing to do in an empty field
	}
	return typing.EditLine(&g.field, msg), true
}

func (g *guessing) submit() mode.Request {
	guess := strings.TrimSpace(g.field.Content())
	if guess == "" {
		return mode.Say("Type your guess first. PgDn helps you on, and esc gives the keys to the debugger.")
	}
	isRight, err := g.judge.Judge(guess)
	switch {
	case err != nil: // it stays, to be mended
		g.remark = canvas.Text(canvas.Padded, words.Sentence(err.Error()))
	case isRight:
		return g.score.succeed(g.score.isUnseen())
	default:
		g.remark = canvas.Text(canvas.No, "✗ Not "+canvas.Clip(guess, 20)+". Try again.")
		g.field = document.Buffer{}
		g.wrong++
	}
	return nil
}

func (g *guessing) watch(image.Point) mode.Request {
	s := g.stage.Session
	if s == nil {
		return nil
	}
	steps, explored := s.Timeline.Now().Steps, s.Explored()
	hasGoneOn := steps > g.steps || explored > g.explored
	g.steps = steps
	g.explored = explored
	if hasGoneOn {
		return g.score.giveAway("You have run ahead")
	}
	return nil
}

func (g *guessing) rows(width int) []canvas.Line {
	const fieldWidth = 20
	question := canvas.Text(canvas.Strong, canvas.Clip(g.judge.Question, width/3)+" ")
	typed := canvas.Clip(g.field.Content(), fieldWidth)
	switch {
	case g.score.isRight && g.wrong > 0:
		return []canvas.Line{question.Add(canvas.Yes, fmt.Sprint(typed, "  ✓ at try ", g.wrong+1))}
	case g.score.isRight:
		return []canvas.Line{question.Add(canvas.Yes, typed+"  ✓")}
	case !g.takesText():
		return []canvas.Line{question.Add(canvas.Dim, typed)}
	}
	field := typing.InputLine(&g.field, fieldWidth)
	return []canvas.Line{question.Join(field, canvas.Blank(3), g.remark)}
}

func (g *guessing) hints(others []keys.Hint) []keys.Hint {
	switch {
	case g.score.isRight:
		return others
	case !g.takesText():
		return g.withWayBack(others, keys.Enter)
	}
	return []keys.Hint{
		keys.HintFor("check your guess", keys.Enter),
		keys.HintFor("to the debugger", keys.Leave),
		keys.HintHelp,
		keys.HintFor("quit", keys.Interrupt),
	}
}
