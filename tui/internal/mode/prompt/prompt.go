// Package prompt has the questions on the last line. One kind takes a key, and the other a line of text.
package prompt

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/typing"
)

// A Choice is a key that answers a question.
type Choice struct {
	Key  string
	Does string    // in a word or two
	Then mode.Then // may be nil
}

// Choose asks for one of some keys.
func Choose(question string, choices ...Choice) mode.Request {
	return mode.Ask{Prompt: &keyPrompt{question: question, choices: choices}}
}

// OfferPaste asks whether to open a paste as a program. A paste is never taken for keys.
func OfferPaste(paste tea.KeyMsg) mode.Request {
	text, _ := typing.Text(paste)
	if strings.TrimSpace(text) == "" {
		return nil
	}
	open := Choice{Key: "y", Does: "open", Then: mode.Just(mode.OpenText(text))}
	return Choose("Open the pasted text as a program?", open)
}

// A keyPrompt is a question that one key answers.
type keyPrompt struct {
	question string
	choices  []Choice
}

func (p *keyPrompt) Press(msg tea.KeyMsg) (r mode.Request, over bool) {
	if key.Matches(msg, keys.Leave) {
		return nil, true
	}
	for _, c := range p.choices {
		if strings.EqualFold(msg.String(), c.Key) {
			return c.Then, true
		}
	}
	return mode.Say(keys.Unbound(msg)), false
}

func (p *keyPrompt) View(width int) canvas.Line {
	var answers canvas.Line
	for _, c := range p.choices {
		answers = answers.Join(hint(c.Key, c.Does))
	}
	answers = answers.Join(hint("esc", "cancel"))

	question := canvas.Text(canvas.Strong, " "+p.question)
	return question.Cut(width - answers.Width()).Join(answers)
}

// hint says what a key does.
func hint(name, does string) canvas.Line {
	return canvas.Text(canvas.Accent, "  "+name).Add(canvas.Plain, " "+does)
}
