package picker

import (
	"image"
	"slices"

	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/status"
	"krdbg/tui/internal/mode/typing"
	"krdbg/tui/internal/pane"
)

func (s *screen) View(size image.Point) []canvas.Line {
	rows := []canvas.Line{s.heading()}
	if s.isPlain {
		return append(rows, s.drawList(size.X, size.Y-1)...)
	}
	if mode.IsLarge(size) {
		return append(rows, s.listBesidePreview(size)...)
	}
	return append(rows, s.listOverPreview(size)...)
}

func (s *screen) heading() canvas.Line {
	if s.stage.Busy > 0 {
		return status.Brand().Join(canvas.Blank(1), s.stage.Theme.Working("reading"))
	}
	return status.Brand().Add(canvas.Plain, " "+s.slogan)
}

func (s *screen) listOverPreview(size image.Point) []canvas.Line {
	width, height := size.X, size.Y-1
	previewHeight := height * 9 / 20
	if previewHeight < mode.Framed(3) {
		previewHeight = 0
	}
	return slices.Concat(s.drawList(width, height-previewHeight), s.drawPreview(width, previewHeight))
}

// listBesidePreview is the layout for a large screen. It also has room for a picture of the thread, below the preview.
func (s *screen) listBesidePreview(size image.Point) []canvas.Line {
	const listWidth = 70
	width, height := size.X-listWidth, size.Y-1
	list := s.drawList(listWidth, height)
	if s.preview.sketch == nil {
		box := canvas.Box{Title: "Preview", Rows: s.preview.rows}
		return canvas.Beside(list, box.Draw(width, height, false))
	}

	previewHeight := min(mode.Framed(len(s.preview.rows)), size.Y/2)
	room := s.stage.Room(width, height-previewHeight)
	thread := pane.Draw(&s.thread, s.preview.sketch.View(), room)
	return canvas.Beside(list, slices.Concat(s.drawPreview(width, previewHeight), thread))
}

// drawPreview draws the preview, with a mark if it is cut short.
func (s *screen) drawPreview(width, height int) []canvas.Line {
	box := canvas.Box{Title: "Preview", Rows: s.preview.rows}
	box.Below = mode.Framed(len(s.preview.rows)) > height
	return box.Draw(width, height, false)
}

// A listRow is a row of the list: one of the items that are shown, or the title of the group that it starts.
type listRow struct {
	item    int
	isTitle bool
}

// listRows returns all rows of the list. What a filter has found is in no order of groups, and gets no titles.
func (s *screen) listRows() []listRow {
	var rows []listRow
	for i, it := range s.shown {
		if !s.filtering && i > 0 && it.group != s.shown[i-1].group {
			rows = append(rows, listRow{item: i, isTitle: true})
		}
		rows = append(rows, listRow{item: i})
	}
	return rows
}

func (s *screen) drawList(width, height int) []canvas.Line {
	box := canvas.Box{Title: canvas.Clip(s.title, width/2)}
	if s.filtering {
		box.Detail = canvas.Text(canvas.Dim, "filter: ").Join(typing.InputLine(&s.filter, width/2-12))
	}
	rows := s.listRows()
	if len(rows) == 0 {
		box.Rows = []canvas.Line{canvas.Text(canvas.Dim, "nothing matches")}
		return box.Draw(width, height, true)
	}

	list := canvas.Numbered(len(rows), func(n int) canvas.Line { return s.drawRow(rows[n]) })
	anchor := slices.Index(rows, listRow{item: s.chosen})
	return s.scroll.Show(box, list, anchor, height-canvas.BoxEnds).Draw(width, height, true)
}

func (s *screen) drawRow(row listRow) canvas.Line {
	it := s.shown[row.item]
	if row.isTitle {
		return canvas.Text(canvas.Strong, it.group)
	}
	name := canvas.Text(canvas.Plain, "  "+it.name+" ")
	if row.item == s.chosen {
		name = canvas.Text(canvas.Current, "▸ "+it.name+" ")
	}
	name = name.Fit(max(s.nameWidth, name.Width()))
	return name.Add(canvas.Dim, it.description).OnClick(rowNumber(row.item))
}
