package tui

import (
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
)

// A prompt is a question on the last line. It takes one key, or else text and enter.
type prompt struct {
	question string
	choices  []choice
	input    textinput.Model
	submit   func(string) tea.Cmd
}

type choice struct {
	keys.Hint
	then resume
}

func newInput() textinput.Model {
	input := textinput.New()
	input.KeyMap.Paste.SetEnabled(false) // pasting is the terminal's job
	input.Focus()
	return input
}

func (a *app) choose(question string, choices ...choice) tea.Cmd {
	a.prompt = &prompt{question: question, choices: choices}
	return nil
}

func (a *app) ask(question string, submit func(string) tea.Cmd) tea.Cmd {
	a.prompt = &prompt{question: question, input: newInput(), submit: submit}
	return nil
}

func (a *app) answer(msg tea.KeyMsg) tea.Cmd {
	p := a.prompt
	switch {
	case key.Matches(msg, keys.Leave):
		a.prompt = nil
	case key.Matches(msg, keys.Interrupt): // the farewell keeps a copy of unsaved edits
		return tea.Quit
	case p.submit == nil:
		for _, c := range p.choices {
			if msg.String() == c.Keys {
				a.prompt = nil
				return c.then()
			}
		}
	case key.Matches(msg, keys.Enter):
		a.prompt = nil
		return p.submit(p.input.Value())
	default:
		p.input, _ = p.input.Update(msg)
	}
	return nil
}

func (p *prompt) view(width int) canvas.Line {
	var keys canvas.Line
	for _, c := range p.choices {
		keys = keys.Add(canvas.Accent, "  "+c.Keys).Add(canvas.Plain, " "+c.Does)
	}
	keys = keys.Add(canvas.Accent, "  esc").Add(canvas.Plain, " cancel")
	question := canvas.Text(canvas.Strong, " "+p.question)
	if p.submit == nil {
		return question.Cut(width - keys.Width()).Join(keys)
	}
	keys = canvas.Text(canvas.Accent, "  enter").Add(canvas.Plain, " done").Join(keys)
	question = question.Add(canvas.Plain, " ")
	if width < question.Width()+keys.Width()+12 {
		keys = nil
	}
	return canvas.Spread(question.Join(inputLine(p.input, width-question.Width()-keys.Width()-1)), keys, width-1)
}

func inputLine(input textinput.Model, width int) canvas.Line {
	return caretLine([]rune(input.Value()), input.Position(), width, func(int) canvas.Ink { return canvas.Plain })
}

// caretLine shows text with a cursor in a column, scrolled sideways to keep that in view.
// A negative column is no cursor.
func caretLine(runes []rune, cursor, width int, inkAt func(column int) canvas.Ink) canvas.Line {
	runes = append(slices.Clip(runes), ' ')
	first := max(cursor, 0)
	for room := width - 4; first > 0; first-- {
		if room -= canvas.NewSpan(canvas.Plain, string(runes[first-1])).Width; room < 0 {
			break
		}
	}
	var row canvas.Line
	if first > 0 {
		row = canvas.Text(canvas.Dim, "…")
	}
	inkOf := func(i int) canvas.Ink {
		if i == cursor {
			return canvas.Current
		}
		return inkAt(i)
	}
	end := min(len(runes), first+4*max(width, 1))
	for i := first; i < end; {
		k := i + 1
		for k < end && inkOf(k) == inkOf(i) {
			k++
		}
		row, i = append(row, canvas.NewSpan(inkOf(i), string(runes[i:k]))), k
	}
	return row.Cut(width)
}
