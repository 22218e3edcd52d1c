package tui

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/tui/internal/canvas"
)

// formLabelWidth is the room for a form's name, where the forms stand in a column.
const formLabelWidth = len("second-min ")

// listing picks out what differs from the form that f is made from.
func (f form) listing() listing {
	l := listProgram(f.program)
	l.focus = f.changed
	l.ink = func(i int) canvas.Ink {
		if written(f.program, i) != written(f.base, i) {
			return canvas.Changed
		}
		return canvas.Plain
	}
	return l
}

func (d *debugMode) formsBox(width, height int) canvas.Box {
	b := canvas.Box{Title: "Canonical forms"}
	switch {
	case d.hidden:
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "hidden: ").Add(canvas.Accent, "H").Add(canvas.Dim, " reveals them")}
	case d.facts == nil:
		b.Rows = []canvas.Line{d.working("working them out")}
	default:
		rows := d.formsInColumn(width)
		if stacked := d.formsStacked(width, height); stacked != nil && !d.formsFit(width-formLabelWidth) {
			rows = stacked
		}
		b = d.scrolls[formsPane].ShowRows(b, rows, int(d.form), height)
	}
	return b
}

func (d *debugMode) pga() listing { return listPGA(d.facts.forms[model.SecondMin].program, d.Omega) }

func (d *debugMode) formsFit(width int) bool {
	return d.pga().height(width, 1) == 1 &&
		!slices.ContainsFunc(d.facts.forms, func(f form) bool { return f.listing().height(width, 1) > 1 })
}

func (d *debugMode) formLabel(f model.Form) canvas.Line {
	look := canvas.Dim
	if f == d.form && d.focused(formsPane) {
		look = canvas.Current
	}
	return canvas.Text(look, f.String()).OnClick(clicked(func() tea.Cmd {
		d.form = f
		return nil
	}))
}

// formsInColumn gives each form a row, so that they line up.
func (d *debugMode) formsInColumn(width int) []canvas.Line {
	var rows []canvas.Line
	for _, f := range d.facts.forms {
		value := canvas.Text(canvas.Dim, "= "+f.sameAs.String())
		if f.sameAs == f.name {
			value = f.listing().line(width - formLabelWidth)
		}
		rows = append(rows, d.formLabel(f.name).Fit(formLabelWidth).Join(value))
	}
	return append(rows, canvas.Text(canvas.Dim, "as PGA").Fit(formLabelWidth).Join(d.pga().line(width-formLabelWidth)))
}

// formsStacked puts each distinct form under its names, and shares the rows out. It returns nil if they are too few.
func (d *debugMode) formsStacked(width, height int) []canvas.Line {
	var labels []canvas.Line
	var listings []listing
	for _, f := range d.facts.forms {
		if f.sameAs != f.name {
			continue
		}
		var label canvas.Line
		for _, other := range d.facts.forms {
			if other.sameAs == f.name {
				label = label.Add(canvas.Dim, strings.Repeat(" = ", min(len(label), 1))).Join(d.formLabel(other.name))
			}
		}
		labels, listings = append(labels, label), append(listings, f.listing())
	}
	labels, listings = append(labels, canvas.Text(canvas.Dim, "as PGA")), append(listings, d.pga())
	room := height - len(labels)
	if room < len(labels) {
		return nil
	}
	var rows []canvas.Line
	for i, l := range listings {
		body := l.rows(width, room/(len(listings)-i))
		rows, room = append(append(rows, labels[i]), body...), room-len(body)
	}
	return rows
}

// debugForm debugs the chosen form in place of the program, until backToProgram.
func (d *debugMode) debugForm() tea.Cmd {
	if d.facts == nil || d.hidden {
		return nil
	}
	f, from := d.facts.forms[d.form], d.session
	return d.background(func() resume {
		s := &session{Debugger: debugger.New(f.program, d.options.Seed)}
		return func() tea.Cmd {
			if d.session != from {
				return nil
			}
			s.Adopt(from.Debugger)
			if d.original == nil {
				d.original = from
			}
			d.formShown = f.name
			d.show(s)
			return d.study(s)
		}
	})
}

func (d *debugMode) backToProgram() {
	if d.original != nil {
		d.show(d.original)
		d.original = nil
	}
}
