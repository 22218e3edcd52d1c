package picker

import (
	"image"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/samples"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/mode/typing"
	"krdbg/tui/internal/pane"
	"krdbg/tui/internal/session"
)

// An item is something to pick.
type item struct {
	group, name, description string
	preview                  func() string
	open                     mode.Then
}

// A picker is a list with a filter and a preview: of the samples, or of a folder.
type picker struct {
	stage     *mode.Stage
	title     string
	items     []item
	typed     func(filter string) []item // what the filter itself may name
	leave     mode.Request               // nil if there is nowhere to go back to
	filter    document.Buffer
	filtering bool
	shown     []item
	chosen    int
	preview   []canvas.Line
	sketch    *session.Session // of the chosen program, if that is small
	stale     bool             // whether those two are still to be made
	looking   bool             // whether some are being made
	thread    pane.Thread
	scroll    canvas.Scroller
}

// Show offers the samples, a file and a new program.
func Show(stage *mode.Stage) mode.Request {
	p := &picker{stage: stage, title: "Open", thread: previewThread()}
	// These two come first, to be in sight, but the choice starts on a sample.
	p.items = []item{
		{"", "new program", "write one from scratch", nil, func() mode.Request { return mode.OpenText("") }},
		{"", "open a file", "browse, or type a path", nil, func() mode.Request { return browse(stage, ".") }},
	}
	firstSample := len(p.items)
	for _, s := range samples.All() {
		p.items = append(p.items, item{s.Group, s.Name, s.Description, func() string { return s.Content }, func() mode.Request { return mode.OpenSample(s) }})
	}
	if stage.Doc != nil {
		p.leave = mode.ShowProgram{}
	}
	p.refilter()
	p.highlight(max(firstSample, slices.IndexFunc(p.items, func(it item) bool { return stage.Doc != nil && it.name == stage.Doc.Sample() })))
	return mode.All{mode.Switch{To: p}, p.look()}
}

// A click is what the picker does when one of its rows is clicked.
type click func() mode.Request

func (click) IsTarget() {}

func (p *picker) Point(m mode.Pointer, _ image.Point) mode.Request {
	if clicked, ok := m.Target.(click); ok {
		return mode.All{clicked(), p.look()}
	}
	p.highlight(p.chosen + m.Wheel)
	return p.look()
}

// refilter lists the items whose name holds the filter, the exact one first, and then those whose description does.
func (p *picker) refilter() {
	filter := strings.ToLower(p.filter.Content())
	var ranks [3][]item
	for _, it := range p.items {
		switch name := strings.ToLower(it.name); {
		case name == filter:
			ranks[0] = append(ranks[0], it)
		case strings.Contains(name, filter):
			ranks[1] = append(ranks[1], it)
		case strings.Contains(strings.ToLower(it.description), filter):
			ranks[2] = append(ranks[2], it)
		}
	}
	if p.typed != nil && len(ranks[0]) == 0 {
		ranks[0] = p.typed(p.filter.Content())
	}
	p.shown = slices.Concat(ranks[:]...)
	p.highlight(0)
}

func (p *picker) highlight(i int) {
	p.chosen, p.preview, p.sketch, p.stale = max(min(i, len(p.shown)-1), 0), nil, nil, true
}

// look makes the preview in the background, one at a time, since a file may be slow to read or to parse.
func (p *picker) look() mode.Request {
	if !p.stale || p.looking || len(p.shown) == 0 || p.shown[p.chosen].preview == nil {
		return nil
	}
	read := p.shown[p.chosen].preview
	p.stale, p.looking = false, true
	return mode.Background(func() mode.Then {
		content := read()
		preview, sketch := previewOf(content), session.Sketch(content)
		return func() mode.Request {
			if p.looking = false; !p.stale {
				p.preview, p.sketch = preview, sketch
			}
			return p.look()
		}
	})
}

func previewThread() pane.Thread {
	return pane.Thread{View: pane.Whole, Pictured: true, Title: "Its thread"}
}

// previewOf shows the opening comment as prose, and then the start of the program.
func previewOf(content string) []canvas.Line {
	const mostRows, mostColumns = 100, 300
	var rows []canvas.Line
	for _, comment := range (notation.Text{Content: content}).OpeningComment(session.CommentRows) {
		rows = append(rows, canvas.Text(canvas.Plain, canvas.Clip(comment, mostColumns)))
	}
	opening := true
	for row := range strings.Lines(content) {
		row = canvas.Clip(strings.TrimRight(row, " \t\n"), mostColumns)
		if opening = opening && strings.TrimSpace(row[:notation.CommentIn(row)]) == ""; !opening && len(rows) < mostRows {
			code := pane.SourceText("  " + row)
			code[0].Ink = canvas.Accent
			rows = append(rows, code)
		}
	}
	return rows
}

func (p *picker) Press(msg tea.KeyMsg, _ image.Point) mode.Request {
	return mode.All{p.press(msg), p.look()}
}

func (p *picker) press(msg tea.KeyMsg) mode.Request {
	const page = 10
	moves := map[tea.KeyType]int{tea.KeyUp: -1, tea.KeyDown: 1, tea.KeyShiftTab: -1, tea.KeyTab: 1, tea.KeyPgUp: -page, tea.KeyPgDown: page}
	switch {
	case moves[msg.Type] != 0:
		p.highlight(p.chosen + moves[msg.Type])
	case key.Matches(msg, keys.Enter):
		if len(p.shown) > 0 {
			return p.shown[p.chosen].open()
		}
	case key.Matches(msg, keys.Leave) && p.filtering:
		p.filtering = false
		p.filter = document.Buffer{}
		p.refilter()
	case key.Matches(msg, keys.Leave):
		return p.leave
	case !p.filtering && p.typed == nil && key.Matches(msg, keys.Quit, keys.Help):
		return mode.Pass(msg)
	case !p.filtering && p.typed == nil && key.Matches(msg, keys.Filter):
		p.filtering = true
	default:
		return p.typeIn(msg)
	}
	return nil
}

// typeIn changes the filter. A paste that finds nothing is likelier a program.
func (p *picker) typeIn(msg tea.KeyMsg) mode.Request {
	before := p.filter.Content()
	r := typing.EditLine(&p.filter, msg)
	if p.filter.Content() == before {
		return r
	}
	if p.refilter(); msg.Paste && len(p.shown) == 0 {
		p.filter.Undo()
		p.refilter()
		r = prompt.OfferPaste(msg)
	}
	p.filtering = p.filter.Content() != ""
	return r
}

func (p *picker) Hints() []keys.Hint {
	hints := []keys.Hint{{Keys: "↑/↓", Does: "choose"}, keys.HintFor("open", keys.Enter)}
	switch {
	case p.filtering:
		return append(hints, keys.HintFor("clear the filter", keys.Leave))
	case p.typed != nil:
		return append(hints, keys.Hint{Keys: "a-z", Does: "filter, or type a path"}, keys.HintFor("back", keys.Leave))
	case p.leave != nil:
		hints = append(hints, keys.HintFor("back", keys.Leave))
	}
	return append(hints, keys.HintFor("filter", keys.Filter), keys.HintHelp, keys.HintQuit)
}

func (p *picker) View(size image.Point) []canvas.Line {
	width, height := size.X, size.Y
	head := status.Brand().Add(canvas.Plain, " step through single-pass instruction sequences")
	if p.stage.Busy > 0 {
		head = status.Brand().Join(canvas.Blank(1), p.stage.Theme.Working("reading"))
	}
	preview := canvas.Box{Title: "Preview", Rows: p.preview}
	below := (height - 1) * 9 / 20
	if below < mode.Framed(3) {
		below = 0
	}
	if !mode.IsLarge(size) {
		preview.Below = mode.Framed(len(p.preview)) > below
		return slices.Concat([]canvas.Line{head}, p.list(width, height-1-below), preview.Draw(width, below, false))
	}
	const listWidth = 70
	rest := preview.Draw(width-listWidth, height-1, false)
	if top := min(mode.Framed(len(p.preview)), height/2); p.sketch != nil {
		preview.Below = mode.Framed(len(p.preview)) > top
		rest = append(preview.Draw(width-listWidth, top, false),
			pane.Draw(&p.thread, p.sketch.View(), pane.Room{Width: width - listWidth, Height: height - 1 - top, Theme: &p.stage.Theme})...)
	}
	return append([]canvas.Line{head}, canvas.Beside(p.list(listWidth, height-1), rest)...)
}

func (p *picker) list(width, height int) []canvas.Line {
	b := canvas.Box{Title: canvas.Clip(p.title, width/2)}
	if p.filtering {
		b.Detail = canvas.Text(canvas.Dim, "filter: ").Join(typing.InputLine(&p.filter, width/2-12))
	}
	// A row is an item's number, or for the title before it -1 less that.
	var rows []int
	anchor := 0
	for i, it := range p.shown {
		if !p.filtering && i > 0 && it.group != p.shown[i-1].group {
			rows = append(rows, -1-i)
		}
		if rows = append(rows, i); i == p.chosen {
			anchor = len(rows) - 1
		}
	}
	if len(rows) == 0 {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "nothing matches")}
		return b.Draw(width, height, true)
	}
	return p.scroll.Show(b, canvas.Numbered(len(rows), func(n int) canvas.Line {
		if rows[n] < 0 {
			return canvas.Text(canvas.Strong, p.shown[-1-rows[n]].group)
		}
		return p.row(rows[n])
	}), anchor, height-canvas.BoxEnds).Draw(width, height, true)
}

func (p *picker) row(i int) canvas.Line {
	const nameColumn = 20
	it := p.shown[i]
	row := canvas.Text(canvas.Plain, "  "+it.name+" ")
	if i == p.chosen {
		row = canvas.Text(canvas.Current, "▸ "+it.name+" ")
	}
	return row.Fit(max(nameColumn, row.Width())).Add(canvas.Dim, it.description).OnClick(click(func() mode.Request {
		if i == p.chosen {
			return it.open()
		}
		p.highlight(i)
		return nil
	}))
}

func (p *picker) TakesText() bool { return true }
