package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/model/notation"
	"krdbg/samples"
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
	preview   []line
	scroll    scroller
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
func previewOf(content string) []line {
	const mostRows, mostColumns = 100, 300
	var rows []line
	for _, comment := range (notation.Text{Content: content}).OpeningComment(commentRows) {
		rows = append(rows, text(plain, clip(comment, mostColumns)))
	}
	opening := true
	for row := range strings.Lines(content) {
		row = clip(strings.TrimRight(row, " \t\n"), mostColumns)
		if opening = opening && strings.TrimSpace(row[:notation.CommentIn(row)]) == ""; !opening && len(rows) < mostRows {
			code := sourceText("  " + row)
			code[0].ink = accent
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
	case key.Matches(msg, keyEnter):
		if len(p.shown) > 0 {
			return p.shown[p.chosen].open()
		}
	case key.Matches(msg, keyLeave) && p.filtering:
		p.filtering = false
		p.filter.Reset()
		p.refilter()
	case key.Matches(msg, keyLeave):
		if p.leave != nil {
			p.leave()
		}
	case !p.filtering && p.typed == nil && key.Matches(msg, keyQuit, keyHelp):
		return p.common(msg)
	case !p.filtering && p.typed == nil && key.Matches(msg, keyFilter):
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

func (p *pickerMode) hints() []hint {
	hints := []hint{{"↑/↓", "choose"}, hintFor("open", keyEnter)}
	switch {
	case p.filtering:
		return append(hints, hintFor("clear the filter", keyLeave))
	case p.typed != nil:
		return append(hints, hint{"a-z", "filter, or type a path"}, hintFor("back", keyLeave))
	case p.leave != nil:
		hints = append(hints, hintFor("back", keyLeave))
	}
	return append(hints, hintFor("filter", keyFilter), hintHelp, hintQuit)
}

func (p *pickerMode) view(width, height int) []line {
	status := text(current, " krdbg ").add(plain, " step through single-pass instruction sequences")
	if p.busy > 0 {
		status = text(current, " krdbg ").join(blank(1), p.working("reading"))
	}
	below := (height - 1) * 9 / 20
	if below < 3+boxEnds {
		below = 0
	}
	b := box{title: clip(p.title, width/2), rows: []line{text(dim, "nothing matches")}}
	if p.filtering {
		b.detail = text(dim, "filter: ").join(inputLine(p.filter, width/2-12))
	}
	if len(p.shown) > 0 {
		b.rows = nil
		b = p.scroll.show(b, numbered(len(p.shown), p.row), p.chosen, height-1-below-boxEnds)
	}
	preview := box{title: "Preview", rows: p.preview, below: len(p.preview) > below-boxEnds}
	return slices.Concat([]line{status}, b.draw(width, height-1-below, true), preview.draw(width, below, false))
}

func (p *pickerMode) row(i int) line {
	const nameColumn = 20
	it := p.shown[i]
	row := text(plain, "  "+it.name+" ")
	if i == p.chosen {
		row = text(current, "▸ "+it.name+" ")
	}
	return row.fit(max(nameColumn, row.width())).add(dim, it.description).onClick(func() tea.Cmd {
		if i == p.chosen {
			return it.open()
		}
		p.highlight(i)
		return nil
	})
}
