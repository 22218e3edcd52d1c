package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/samples"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
)

// An item is something to pick.
type item struct {
	name, description string
	preview           func() string
	open              resume
}

// pickerMode is a list with a filter and a preview: of the samples, or of a folder.
type pickerMode struct {
	*app
	title     string
	items     []item
	typed     func(filter string) []item // what the filter itself may name
	leave     func()                     // nil if there is nowhere to go back to
	filter    textinput.Model
	filtering bool
	shown     []item
	chosen    int
	preview   []canvas.Line
	scroll    canvas.Scroller
}

// pick offers the samples, a file and a new program.
func (a *app) pick() {
	p := &pickerMode{app: a, title: "Open", filter: newInput()}
	opener := func(doc document) resume {
		return func() tea.Cmd { return a.guardEdits(func() tea.Cmd { return a.open(new(doc)) }) }
	}
	// These two come first, to be in sight, but the choice starts on a sample.
	p.items = []item{
		{"new program", "write one from scratch", nil, opener(document{reading: a.options.reading()})},
		{"open a file", "browse, or type a path", nil, func() tea.Cmd { return a.browse(".") }},
	}
	firstSample := len(p.items)
	for _, s := range samples.All() {
		doc := document{text: s.Text, reading: notation.Options{Dialect: max(s.Dialect, a.options.Dialect)}, sample: true}
		p.items = append(p.items, item{s.Name, s.Description, func() string { return s.Content }, opener(doc)})
	}
	if a.doc != nil {
		p.leave = a.backToDocument
	}
	p.refilter()
	p.highlight(max(firstSample, slices.IndexFunc(p.items, func(it item) bool { return a.doc != nil && a.doc.sample && it.name == a.doc.text.Name })))
	a.mode = p
}

func (a *app) backToDocument() {
	if a.debug == nil {
		a.edit()
	} else {
		a.mode = a.debug
	}
}

// refilter lists the items whose name holds the filter, the exact one first, and then those whose description does.
func (p *pickerMode) refilter() {
	filter := strings.ToLower(p.filter.Value())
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
		ranks[0] = p.typed(p.filter.Value())
	}
	p.shown = slices.Concat(ranks[:]...)
	p.highlight(0)
}

func (p *pickerMode) highlight(i int) {
	p.chosen, p.preview = max(min(i, len(p.shown)-1), 0), nil
	if len(p.shown) > 0 && p.shown[p.chosen].preview != nil {
		p.preview = previewOf(p.shown[p.chosen].preview())
	}
}

// previewOf shows the opening comment as prose, and then the start of the program.
func previewOf(content string) []canvas.Line {
	const mostRows, mostColumns = 100, 300
	var rows []canvas.Line
	for _, comment := range (notation.Text{Content: content}).OpeningComment(commentRows) {
		rows = append(rows, canvas.Text(canvas.Plain, canvas.Clip(comment, mostColumns)))
	}
	opening := true
	for row := range strings.Lines(content) {
		row = canvas.Clip(strings.TrimRight(row, " \t\n"), mostColumns)
		if opening = opening && strings.TrimSpace(row[:notation.CommentIn(row)]) == ""; !opening && len(rows) < mostRows {
			code := sourceText("  " + row)
			code[0].Ink = canvas.Accent
			rows = append(rows, code)
		}
	}
	return rows
}

func (p *pickerMode) press(msg tea.KeyMsg) tea.Cmd {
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
		p.filter.Reset()
		p.refilter()
	case key.Matches(msg, keys.Leave):
		if p.leave != nil {
			p.leave()
		}
	case !p.filtering && p.typed == nil && key.Matches(msg, keys.Quit, keys.Help):
		return p.common(msg)
	case !p.filtering && p.typed == nil && key.Matches(msg, keys.Filter):
		p.filtering = true
	default:
		before := p.filter.Value()
		if p.filter, _ = p.filter.Update(msg); p.filter.Value() != before {
			p.filtering = p.filter.Value() != ""
			p.refilter()
		}
	}
	return nil
}

func (p *pickerMode) hints() []keys.Hint {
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

func (p *pickerMode) view(width, height int) []canvas.Line {
	status := canvas.Text(canvas.Current, " krdbg ").Add(canvas.Plain, " step through single-pass instruction sequences")
	if p.busy > 0 {
		status = canvas.Text(canvas.Current, " krdbg ").Join(canvas.Blank(1), p.working("reading"))
	}
	below := (height - 1) * 9 / 20
	if below < 3+canvas.BoxEnds {
		below = 0
	}
	b := canvas.Box{Title: canvas.Clip(p.title, width/2), Rows: []canvas.Line{canvas.Text(canvas.Dim, "nothing matches")}}
	if p.filtering {
		b.Detail = canvas.Text(canvas.Dim, "filter: ").Join(inputLine(p.filter, width/2-12))
	}
	if len(p.shown) > 0 {
		b.Rows = nil
		b = p.scroll.Show(b, canvas.Numbered(len(p.shown), p.row), p.chosen, height-1-below-canvas.BoxEnds)
	}
	preview := canvas.Box{Title: "Preview", Rows: p.preview, Below: len(p.preview) > below-canvas.BoxEnds}
	return slices.Concat([]canvas.Line{status}, b.Draw(width, height-1-below, true), preview.Draw(width, below, false))
}

func (p *pickerMode) row(i int) canvas.Line {
	const nameColumn = 20
	it := p.shown[i]
	row := canvas.Text(canvas.Plain, "  "+it.name+" ")
	if i == p.chosen {
		row = canvas.Text(canvas.Current, "▸ "+it.name+" ")
	}
	return row.Fit(max(nameColumn, row.Width())).Add(canvas.Dim, it.description).OnClick(clicked(func() tea.Cmd {
		if i == p.chosen {
			return it.open()
		}
		p.highlight(i)
		return nil
	}))
}
