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

// Line asks for a line of text, and takes whatever is typed.
func Line(question string, submit func(answer string) mode.Request) mode.Request {
	return mode.Ask{Prompt: &linePrompt{question: question, submit: submit}}
}

// A Question asks for a line of text, and may refuse it.
type Question struct {
	Text  string
	Draft string // the text that the answer starts as
	Names Names  // may be nil
	Copy  string // a line that tab puts into an empty answer, to be changed; or ""
	Take  func(answer string) (mode.Request, error)
}

// Names returns the names that tab completes: those of fields, or else those of machines and foci.
type Names func(ofFields bool) []string

// Ask asks until q.Take accepts an answer. A refused answer stays in the prompt, with the error shown above it.
func Ask(q Question) mode.Request {
	p := &linePrompt{question: q.Text, names: q.Names, toCopy: q.Copy, submit: q.submit}
	p.input.Insert(q.Draft)
	return mode.Ask{Prompt: p}
}

func (q Question) submit(answer string) mode.Request {
	r, err := q.Take(answer)
	if err != nil {
		q.Draft = answer
		return mode.All{mode.Complain(document.Explain(err)), Ask(q)}
	}
	return r
}

// A linePrompt is a question that is answered with text and enter.
type linePrompt struct {
	question string
	input    document.Buffer
	names    Names  // may be nil
	toCopy   string // may be ""
	submit   func(answer string) mode.Request
}

func (p *linePrompt) Press(msg tea.KeyMsg) (r mode.Request, over bool) {
	switch {
	case key.Matches(msg, keys.Leave):
		return nil, true
	case key.Matches(msg, keys.Enter):
		return mode.Then(func() mode.Request { return p.submit(p.input.Content()) }), true
	case key.Matches(msg, keys.Focus) && p.names != nil:
		return p.complete(), false
	case key.Matches(msg, keys.Focus) && p.offersCopy():
		p.input.Insert(p.toCopy)
		return nil, false
	}
	return typing.EditLine(&p.input, msg), false
}

func (p *linePrompt) offersCopy() bool { return p.toCopy != "" && p.input.Content() == "" }

// complete extends the name before the cursor as far as all names that start with it agree.
// If there are several, it lists them.
func (p *linePrompt) complete() mode.Request {
	const mostListed = 20
	before := p.input.Content()[:p.input.Cursor()]
	start := strings.LastIndexAny(before, ` .=<>!"+/`) + 1
	before, typed := before[:start], before[start:]

	isField := strings.HasSuffix(before, ".") || strings.HasSuffix(before, ".+")
	fitting := slices.DeleteFunc(p.names(isField), func(name string) bool { return !strings.HasPrefix(name, typed) })
	if len(fitting) == 0 {
		return mode.Say("No name starts like that.")
	}

	p.input.Insert(commonPrefix(fitting)[len(typed):])
	if len(fitting) == 1 {
		return nil
	}
	return mode.Say(strings.Join(fitting[:min(len(fitting), mostListed)], "  "))
}

// commonPrefix returns the characters with which all of one or more names start.
func commonPrefix(names []string) string {
	prefix := names[0]
	for _, name := range names {
		for !strings.HasPrefix(name, prefix) {
			_, size := utf8.DecodeLastRuneInString(prefix)
			prefix = prefix[:len(prefix)-size]
		}
	}
	return prefix
}

func (p *linePrompt) View(width int) canvas.Line {
	// The hint for tab shows only if the answer has ample room, and all hints go if it would have too little.
	const ampleRoom, leastRoom = 36, 12
	question := canvas.Text(canvas.Strong, " "+p.question).Add(canvas.Plain, " ")
	room := width - question.Width()
	hints := hint("enter", "done").Join(hint("esc", "cancel"))
	if p.names != nil && room-hints.Width() >= ampleRoom {
		hints = hint("tab", "names").Join(hints)
	}
	if p.offersCopy() {
		hints = hint("tab", "copy the last line").Join(hints)
	}
	if room-hints.Width() < leastRoom {
		hints = nil
	}

	answer := typing.InputLine(&p.input, room-hints.Width()-1)
	return canvas.Spread(question.Join(answer), hints, width-1)
}
