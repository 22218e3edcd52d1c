package mode

import (
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
)

// A Prompt is a question on the last line. It takes one key, or else text and enter.
type Prompt struct {
	question string
	choices  []Choice
	input    textinput.Model
	submit   func(string) Request
}

// A Choice is a key that answers a prompt.
type Choice struct {
	Key, Does string
	Then      Then
}

func newInput() textinput.Model {
	input := textinput.New()
	input.KeyMap.Paste.SetEnabled(false) // pasting is the terminal's job
	input.Focus()
	return input
}

// Choose asks for one of some keys.
func Choose(question string, choices ...Choice) *Prompt {
	return &Prompt{question: question, choices: choices}
}

// Ask asks for a line of text.
func Ask(question string, submit func(string) Request) *Prompt {
	return &Prompt{question: question, input: newInput(), submit: submit}
}

// Press takes a key. Once the prompt is over, it returns what is to follow.
func (p *Prompt) Press(msg tea.KeyMsg) (then Then, over bool) {
	switch {
	case key.Matches(msg, keys.Leave):
		return nil, true
	case p.submit == nil:
		for _, c := range p.choices {
			if msg.String() == c.Key {
				return c.Then, true
			}
		}
	case key.Matches(msg, keys.Enter):
		return func() Request { return p.submit(p.input.Value()) }, true
	default:
		p.input, _ = p.input.Update(msg)
	}
	return nil, false
}

// View returns the last line.
func (p *Prompt) View(width int) canvas.Line {
	var answers canvas.Line
	for _, c := range p.choices {
		answers = answers.Add(canvas.Accent, "  "+c.Key).Add(canvas.Plain, " "+c.Does)
	}
	answers = answers.Add(canvas.Accent, "  esc").Add(canvas.Plain, " cancel")
	question := canvas.Text(canvas.Strong, " "+p.question)
	if p.submit == nil {
		return question.Cut(width - answers.Width()).Join(answers)
	}
	answers = canvas.Text(canvas.Accent, "  enter").Add(canvas.Plain, " done").Join(answers)
	question = question.Add(canvas.Plain, " ")
	if width < question.Width()+answers.Width()+12 {
		answers = nil
	}
	return canvas.Spread(question.Join(inputLine(p.input, width-question.Width()-answers.Width()-1)), answers, width-1)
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
