package pane

import (
	"slices"

	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// formLabelWidth is the room for a form's name, where the forms stand in a column.
const formLabelWidth = len("second-min ")

const pgaLabel = "second-min as PGA"

// Forms shows the four canonical forms, one of which is chosen.
type Forms struct {
	Chosen model.Form
	scroll canvas.Scroller
}

// Follow implements [Pane].
func (p *Forms) Follow() { p.scroll = canvas.Scroller{} }

// Press implements [Pane].
func (p *Forms) Press(v session.View, g Gesture) Request {
	p.Chosen = model.Form(nearestRow(int(p.Chosen)+g.rows(), len(model.Forms())))
	if g == Enter && v.Facts != nil {
		return DebugForm(p.Chosen)
	}
	return nil
}

// Hints implements [Pane].
func (p *Forms) Hints(session.View) []keys.Hint {
	return []keys.Hint{
		hintMove("choose"),
		keys.HintFor("debug it", keys.Enter),
		keys.HintFor("derive", keys.Derive),
		keys.HintFor("by hand", keys.DeriveByHand),
	}
}

// Box implements [Pane].
func (p *Forms) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Canonical forms"}
	switch {
	case r.Hidden:
		b.Rows = hiddenRows("them")
		return b
	case v.Facts == nil:
		b.Rows = []canvas.Line{r.Theme.Working("working them out")}
		return b
	}

	d := p.drawing(v, r.Focused, r.Theme.Omega)
	return p.scroll.ShowRows(b, d.rows(r.Width, r.Height), int(p.Chosen), r.Height)
}

func (p *Forms) drawing(v session.View, focused bool, omega string) formsDrawing {
	return formsDrawing{
		pane:    p,
		forms:   v.Facts.Forms,
		pga:     listPGA(v.Facts.Forms[model.SecondMin].Program, omega),
		focused: focused,
	}
}

// A formsDrawing is what one frame of [Forms] is drawn from.
type formsDrawing struct {
	pane    *Forms
	forms   []session.Form
	pga     Instructions // the shortest form, in PGA's notation
	focused bool
}

// rows draws the forms in a column. If that would cut one short and there are rows enough, it stacks them instead.
func (d formsDrawing) rows(width, height int) []canvas.Line {
	if stacked, ok := d.stacked(width, height); ok && !d.fitInColumn(width) {
		return stacked
	}
	return d.inColumn(width)
}

// listForm lists a form, and picks out where it differs from the program that it is made from.
func listForm(f session.Form) Instructions {
	l := listProgram(f.Program)
	l.Focus = f.Changed
	l.Ink = func(i int) canvas.Ink {
		if writtenAt(f.Program, i) != writtenAt(f.Base, i) {
			return canvas.Changed
		}
		return canvas.Plain
	}
	return l
}

// repeats reports whether the shortest form has a period. Without one it is the same in PGA.
func (d formsDrawing) repeats() bool { return d.forms[model.SecondMin].Program.Period() > 0 }

// fitInColumn reports whether each of the forms fits in one row of a width, after its name.
func (d formsDrawing) fitInColumn(width int) bool {
	if d.repeats() && !d.pga.fitsOneRow(width-len(pgaLabel+"  ")) {
		return false
	}
	isTooLong := func(f session.Form) bool { return !listForm(f).fitsOneRow(width - formLabelWidth) }
	return !slices.ContainsFunc(d.forms, isTooLong)
}

// label writes a form's name, which a click chooses.
func (d formsDrawing) label(f model.Form) canvas.Line {
	p := d.pane
	ink := canvas.Dim
	if f == p.Chosen && d.focused {
		ink = canvas.Current
	}
	choose := func() Request {
		p.Chosen = f
		return nil
	}
	return canvas.Text(ink, f.String()).OnClick(Click(choose))
}

// sharedLabel writes the names of all the forms that are equal to f: "first = first-min".
func (d formsDrawing) sharedLabel(f model.Form) canvas.Line {
	var label canvas.Line
	separator := ""
	for _, other := range d.forms {
		if other.SameAs == f {
			label = label.Add(canvas.Dim, separator).Join(d.label(other.Name))
			separator = " = "
		}
	}
	return label
}

// inColumn gives each form a row, so that they line up.
func (d formsDrawing) inColumn(width int) []canvas.Line {
	room := width - formLabelWidth
	var rows []canvas.Line
	for _, f := range d.forms {
		label := d.label(f.Name).Fit(formLabelWidth)
		if f.SameAs == f.Name {
			rows = append(rows, label.Join(listForm(f).Line(room)))
		} else {
			rows = append(rows, label.Add(canvas.Dim, "= "+f.SameAs.String()))
		}
	}
	if d.repeats() {
		label := canvas.Text(canvas.Dim, pgaLabel+"  ")
		rows = append(rows, label.Join(d.pga.Line(width-label.Width())))
	}
	return rows
}

// stacked puts each distinct form under its names. It reports false if there are too few rows for that.
func (d formsDrawing) stacked(width, height int) (rows []canvas.Line, ok bool) {
	type section struct {
		label   canvas.Line
		listing Instructions
	}
	var sections []section
	for _, f := range d.forms {
		if f.SameAs == f.Name {
			sections = append(sections, section{d.sharedLabel(f.Name), listForm(f)})
		}
	}
	if d.repeats() {
		sections = append(sections, section{canvas.Text(canvas.Dim, pgaLabel), d.pga})
	}

	room := height - len(sections)
	if room < len(sections) {
		return nil, false
	}
	// Each gets an equal share of the rows that are left, so what a short one spares goes to the later ones.
	for i, s := range sections {
		body := s.listing.Rows(width, room/(len(sections)-i))
		room -= len(body)
		rows = append(rows, s.label)
		rows = append(rows, body...)
	}
	return rows, true
}
