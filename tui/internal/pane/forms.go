package pane

import (
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// formLabelWidth is the room for a form's name, where the forms stand in a column.
const formLabelWidth = len("second-min ")

// Forms shows the four canonical forms, one of which is chosen.
type Forms struct {
	Hidden *bool
	Chosen model.Form
	scroll canvas.Scroller
}

// Follow implements [Pane].
func (p *Forms) Follow() { p.scroll = canvas.Scroller{} }

// Press implements [Pane].
func (p *Forms) Press(v session.View, g Gesture) Request {
	if p.Chosen = model.Form(min(max(int(p.Chosen)+g.rows(), 0), int(model.SecondMin))); g == Enter && v.Facts != nil && !*p.Hidden {
		return DebugForm(p.Chosen)
	}
	return nil
}

// Hints implements [Pane].
func (p *Forms) Hints(session.View) []keys.Hint {
	return []keys.Hint{hintMove("choose"), keys.HintFor("debug it", keys.Enter), keys.HintFor("derive", keys.Derive), keys.HintFor("hide", keys.Hide)}
}

// Box implements [Pane].
func (p *Forms) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: "Canonical forms"}
	switch {
	case *p.Hidden:
		b.Rows = hiddenRows("them")
	case v.Facts == nil:
		b.Rows = []canvas.Line{r.Theme.Working("working them out")}
	default:
		d := forms{p, v.Facts.Forms, listPGA(v.Facts.Forms[model.SecondMin].Program, r.Theme.Omega), r.Focused}
		rows := d.inColumn(r.Width)
		if stacked := d.stacked(r.Width, r.Height); stacked != nil && !d.fit(r.Width-formLabelWidth) {
			rows = stacked
		}
		b = p.scroll.ShowRows(b, rows, int(p.Chosen), r.Height)
	}
	return b
}

// forms are one drawing of Forms.
type forms struct {
	pane    *Forms
	all     []session.Form
	pga     Listing
	focused bool
}

// listForm picks out what differs from the form that f is made from.
func listForm(f session.Form) Listing {
	l := listProgram(f.Program)
	l.Focus = f.Changed
	l.Ink = func(i int) canvas.Ink {
		if written(f.Program, i) != written(f.Base, i) {
			return canvas.Changed
		}
		return canvas.Plain
	}
	return l
}

func (d forms) fit(width int) bool {
	return d.pga.height(width, 1) == 1 && !slices.ContainsFunc(d.all, func(f session.Form) bool { return listForm(f).height(width, 1) > 1 })
}

func (d forms) label(f model.Form) canvas.Line {
	look := canvas.Dim
	if f == d.pane.Chosen && d.focused {
		look = canvas.Current
	}
	return canvas.Text(look, f.String()).OnClick(Click(func() Request {
		d.pane.Chosen = f
		return nil
	}))
}

// inColumn gives each form a row, so that they line up.
func (d forms) inColumn(width int) []canvas.Line {
	var rows []canvas.Line
	for _, f := range d.all {
		value := canvas.Text(canvas.Dim, "= "+f.SameAs.String())
		if f.SameAs == f.Name {
			value = listForm(f).Line(width - formLabelWidth)
		}
		rows = append(rows, d.label(f.Name).Fit(formLabelWidth).Join(value))
	}
	return append(rows, canvas.Text(canvas.Dim, "as PGA").Fit(formLabelWidth).Join(d.pga.Line(width-formLabelWidth)))
}

// stacked puts each distinct form under its names, and shares the rows out. It returns nil if they are too few.
func (d forms) stacked(width, height int) []canvas.Line {
	var labels []canvas.Line
	var listings []Listing
	for _, f := range d.all {
		if f.SameAs != f.Name {
			continue
		}
		var label canvas.Line
		for _, other := range d.all {
			if other.SameAs == f.Name {
				label = label.Add(canvas.Dim, strings.Repeat(" = ", min(len(label), 1))).Join(d.label(other.Name))
			}
		}
		labels, listings = append(labels, label), append(listings, listForm(f))
	}
	labels, listings = append(labels, canvas.Text(canvas.Dim, "as PGA")), append(listings, d.pga)
	room := height - len(labels)
	if room < len(labels) {
		return nil
	}
	var rows []canvas.Line
	for i, l := range listings {
		body := l.Rows(width, room/(len(listings)-i))
		rows, room = append(append(rows, labels[i]), body...), room-len(body)
	}
	return rows
}
