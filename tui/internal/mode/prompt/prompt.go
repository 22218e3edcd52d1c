package prompt

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/typing"
)

// An asking is a question on the last line. It takes one key, or else text and enter.
type asking struct {
	question string
	choices  []Choice
	input    document.Buffer
	submit   func(string) mode.Request
	names    func(field bool) []string // that tab completes; may be nil
}

// A Choice is a key that answers a prompt.
type Choice struct {
	Key, Does string
	Then      mode.Then
}

// Choose asks for one of some keys.
func Choose(question string, choices ...Choice) mode.Request {
	return mode.Ask{Prompt: &asking{question: question, choices: choices}}
}

// Line asks for a line of text.
func Line(question string, submit func(string) mode.Request) mode.Request {
	return mode.Ask{Prompt: &asking{question: question, submit: submit}}
}

// Press takes a key. It returns what is to follow, and whether the prompt is over.
func (p *asking) Press(msg tea.KeyMsg) (then mode.Then, over bool) {
	switch {
	case key.Matches(msg, keys.Leave):
		return nil, true
	case p.submit == nil:
		for _, c := range p.choices {
			if strings.EqualFold(msg.String(), c.Key) {
				return c.Then, true
			}
		}
		return func() mode.Request { return mode.Say(keys.Unbound(msg)) }, false
	case key.Matches(msg, keys.Enter):
		return func() mode.Request { return p.submit(p.input.Content()) }, true
	case key.Matches(msg, keys.Focus) && p.names != nil:
		return p.complete, false
	default:
		return func() mode.Request { return typing.EditLine(&p.input, msg) }, false
	}
}

// complete adds to the name before the cursor what all names that start so have in common, and lists them if that is not all.
func (p *asking) complete() mode.Request {
	const listed = 20
	before := p.input.Content()[:p.input.Cursor()]
	rest := strings.TrimRightFunc(before, func(r rune) bool { return !strings.ContainsRune(` .=<>!"+/`, r) })
	typed := before[len(rest):]
	fitting := slices.DeleteFunc(p.names(strings.HasSuffix(rest, ".") || strings.HasSuffix(rest, ".+")), func(name string) bool { return !strings.HasPrefix(name, typed) })
	if len(fitting) == 0 {
		return mode.Say("No name starts like that.")
	}
	common := fitting[0]
	for _, name := range fitting {
		for !strings.HasPrefix(name, common) {
			_, size := utf8.DecodeLastRuneInString(common)
			common = common[:len(common)-size]
		}
	}
	if p.input.Insert(common[len(typed):]); len(fitting) == 1 {
		return nil
	}
	return mode.Say(strings.Join(fitting[:min(len(fitting), listed)], "  "))
}

// View returns the last line.
func (p *asking) View(width int) canvas.Line {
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
	if question = question.Add(canvas.Plain, " "); p.names != nil && width >= question.Width()+answers.Width()+36 {
		answers = canvas.Text(canvas.Accent, "  tab").Add(canvas.Plain, " names").Join(answers)
	}
	if width < question.Width()+answers.Width()+12 {
		answers = nil
	}
	return canvas.Spread(question.Join(typing.InputLine(&p.input, width-question.Width()-answers.Width()-1)), answers, width-1)
}

// OfferPaste asks whether to open a paste, which is never taken for keys.
func OfferPaste(paste tea.KeyMsg) mode.Request {
	text, _ := typing.Text(paste)
	if strings.TrimSpace(text) == "" {
		return nil
	}
	return Choose("Open the pasted text as a program?", Choice{"y", "open", func() mode.Request { return mode.OpenText(text) }})
}

// Insist asks until an answer is taken. One that is refused stays in the prompt, under its cause.
func Insist(question, draft string, names func(field bool) []string, take func(answer string) (mode.Request, error)) mode.Request {
	p := &asking{question: question, names: names}
	p.submit = func(answer string) mode.Request {
		r, err := take(answer)
		if err != nil {
			return mode.All{mode.Complain(document.Explain(err)), Insist(question, answer, names, take)}
		}
		return r
	}
	p.input.Insert(draft)
	return mode.Ask{Prompt: p}
}
