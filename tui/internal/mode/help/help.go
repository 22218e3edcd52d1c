package help

import (
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// An entry is a term and what it means.
type entry [2]string

var Instructions = []entry{
	{"a", "do action a, then go on"},
	{"+a", "do a; on reply true go on, on false skip one instruction"},
	{"-a", "do a; on reply false go on, on true skip one instruction"},
	{"#k", "jump k instructions ahead; #0 is deadlock"},
	{"!", "terminate; running off the end instead is deadlock"},
	{`\\#n`, "repeat the last n instructions for ever"},
	{"+a{ }{ }", "if a, else; PGLEcw also has the loop +a{* *}, and L1 with ##L1"},
}

func screenHelp(a notation.Symbols) []entry {
	return []entry{
		{"tape", "the program X written out; a lap is one repetition"},
		{"j, u3", "the position on the tape; the program's third instruction"},
		{"[+a]  ✓", "the instruction that is due; one that was executed"},
		{"(a)  {#0}  ●", "unreachable; added by PGLA; a breakpoint"},
		{"thread", "all that a program can do; |3,X| is that from position 3"},
		{"S  D", "termination; deadlock"},
		{"a " + a.Prefix + " P", "do a, then behave as P"},
		{"P " + a.Left + " a " + a.Right + " Q", "do a, then behave as P on true and as Q on false"},
		{"?  ↺", "a branch not yet taken; back to a state found before"},
		{"default rule", "jumps that go round with no action are deadlock"},
		{"first", "the program with nothing after its repeater"},
		{"second", "that with no jump to a jump, and no jump longer than need be"},
		{"-min", "with the shortest period and prefix"},
		{"[a] <a> (S)", "in a picture: an action, a test and an end; … lies beyond it"},
		{"@1  ✗", "in State, an atom; in Trace, an action that failed untested"},
		{"mouse", "click a pane, a toggle, an instruction or the timeline"},
	}
}

// A help explains the instructions, the keys and the screen.
type help struct {
	stage  *mode.Stage
	back   mode.Mode
	scroll canvas.Scroller
}

func (h *help) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	if key.Matches(msg, keys.Leave, keys.Help, keys.Enter) {
		return mode.Switch{To: h.back}
	}
	return mode.ScrollPage(&h.scroll, msg, size)
}

func (h *help) Hints() []keys.Hint {
	return []keys.Hint{{Keys: "↑/↓", Does: "scroll"}, {Keys: "space", Does: "next page"}, keys.HintFor("back", keys.Leave), keys.HintQuit}
}

func (h *help) View(size image.Point) []canvas.Line {
	width, height := size.X, size.Y
	const twoColumns = 130
	column := width - canvas.BoxSides
	if width >= twoColumns {
		column = column/2 - 1
	}
	var table []canvas.Line
	for _, group := range keys.Groups {
		entries := make([]entry, len(group.Keys))
		for i, b := range group.Keys {
			entries[i] = entry{h.stage.Theme.KeyName(b.Help().Key), b.Help().Desc}
		}
		table = append(table, Section(group.Title, entries, column)...)
	}
	instructions, screen := Section("Instructions", Instructions, column), Section("The screen", screenHelp(h.stage.Theme.Symbols), column)
	rows := slices.Concat(instructions, table, screen)
	if width >= twoColumns {
		left := slices.Concat(instructions, screen)
		rows = make([]canvas.Line, max(len(left), len(table)))
		copy(rows, left)
		for i := range rows {
			rows[i] = rows[i].Fit(column + 2)
		}
		rows = canvas.Beside(rows, table)
	}
	return h.scroll.ShowRows(canvas.Box{Title: "Help"}, rows[:len(rows)-1], 0, height-canvas.BoxEnds).Draw(width, height, false)
}

// Section lays entries out under a title, with a blank line after them.
func Section(title string, entries []entry, width int) []canvas.Line {
	termWidth := 0
	for _, e := range entries {
		termWidth = max(termWidth, canvas.Text(canvas.Accent, e[0]).Width()+2)
	}
	rows := []canvas.Line{canvas.Text(canvas.Strong, title)}
	for _, e := range entries {
		term := canvas.Text(canvas.Accent, e[0])
		for _, row := range canvas.Wrap(canvas.Plain, e[1], max(width-termWidth-1, 10)) {
			rows = append(rows, canvas.Blank(1).Join(term.Fit(termWidth), row))
			term = nil
		}
	}
	return append(rows, nil)
}

// Show puts the help in front.
func Show(stage *mode.Stage) mode.Request {
	return mode.Switch{To: &help{stage: stage, back: stage.Front}}
}
