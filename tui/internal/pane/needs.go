package pane

import (
	"image"

	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/layout"
	"krdbg/tui/internal/session"
)

// This file has what each pane asks of the screen, so that their proportions can be seen together.
// No need depends on the moment of the run.

// columns is a claim for some columns inside a frame, and rows for some rows.
func columns(least, whole int, spare layout.Appetite) layout.Claim {
	return layout.Claim{Least: min(least, whole) + canvas.BoxSides, Whole: whole + canvas.BoxSides, Spare: spare}
}

func rows(least, whole int, spare layout.Appetite) layout.Claim {
	return layout.Claim{Least: min(least, whole) + canvas.BoxEnds, Whole: whole + canvas.BoxEnds, Spare: spare}
}

func fixedNeed(width, height layout.Claim) layout.Need {
	return layout.Need{Width: width, Height: layout.Fixed(height)}
}

// A list is worth showing with so many of its rows.
const fewRows = 4

// Need implements [Pane].
func (p *Tape) Need(v session.View) layout.Need {
	height := stripHeight + 1
	if p.isCompact(v) {
		height = stripHeight
	}
	return fixedNeed(columns(32, 60, layout.Most), rows(stripHeight-1, height, layout.None))
}

// Need implements [Pane]. The instructions come first, and long comments after what other panes ask.
func (p *Source) Need(v session.View) layout.Need {
	if v.Source == nil {
		return fixedNeed(columns(20, 56, layout.Little), rows(1, 1, layout.Little))
	}
	const (
		narrowest = 22 // with room for a title; a longer line may be folded to make room for another program
		ample     = 36 // a line that is longer than this gets more only after other panes have theirs
	)
	first := p.firstLine(v)
	gutter := gutterWidth(v)
	widest := widestLines(&v, first)
	width := columns(narrowest, max(gutter+widest.written, narrowest), layout.Little)
	width.First = min(gutter+widest.squeezed, ample) + canvas.BoxSides

	height := func(width int) layout.Claim {
		var f folding
		f.update(&v, first, width-canvas.BoxSides-gutter)
		return rows(fewRows, f.rows(&v)+noteRowsOf(v), layout.Little)
	}
	return layout.Need{Width: width, Height: height}
}

// Need implements [Pane].
func (p *Thread) Need(v session.View) layout.Need {
	if p.Pictured {
		return threadPictureNeed(p.size.of(v))
	}
	const mostRows = 24
	height := mostRows
	switch {
	case v.Facts != nil && p.View >= Minimal:
		height = v.Facts.Minimal.Len()
	case v.Facts != nil: // a state has at most two branches
		height = 2*v.Facts.States - 1
	}
	width := 33
	if p.View == Equations {
		width = 44
	}
	return fixedNeed(columns(26, width, layout.Some), rows(3, clampBetween(height, 3, mostRows), layout.Most))
}

// Need implements [Pane].
func (p *Working) Need(v session.View) layout.Need {
	const mostRows, mostMeasured = 24, 100
	height := mostRows
	if program := v.Run.Program(); program.Len() <= mostMeasured {
		height = clampBetween(thread.Work(program).Len(), 3, mostRows)
	}
	return fixedNeed(columns(32, 40, layout.Some), rows(3, height, layout.Most))
}

// threadPictureNeed is the need of a thread's picture. The size is zero if the thread is too large to be drawn whole.
func threadPictureNeed(size image.Point) layout.Need {
	if size == (image.Point{}) {
		return pictureNeed(image.Pt(60, 24))
	}
	need := pictureNeed(size)
	need.Width.First = need.Width.Whole // a picture that is cut at its sides is hard to follow
	return need
}

func pictureNeed(size image.Point) layout.Need {
	const titleWidth = 33
	return fixedNeed(columns(26, max(size.X, titleWidth), layout.Most), rows(5, max(size.Y, 5), layout.Most))
}

// Need implements [Pane].
func (p *Configurations) Need(session.View) layout.Need { return pictureNeed(image.Pt(38, 12)) }

// Need implements [Pane]. A molecule is mostly one row of atoms.
func (p *Molecule) Need(session.View) layout.Need { return pictureNeed(image.Pt(52, 7)) }

// Need implements [Pane].
func (p *Forms) Need(v session.View) layout.Need {
	const (
		allNames  = len("first = first-min = second = second-min")
		narrowest = 32
		widest    = 56
		inColumn  = 5
		mostRows  = 16
	)
	height := func(width int) layout.Claim {
		if v.Facts == nil {
			return rows(inColumn, inColumn, layout.Little)
		}
		drawn := p.drawing(v, false, "w").rows(width-canvas.BoxSides, mostRows)
		return rows(inColumn, len(drawn), layout.Little)
	}

	width := allNames
	if v.Facts != nil {
		first := listForm(v.Facts.Forms[model.First]).Line(widest)
		width = max(width, first.Width()+len("()^w"))
	}
	return layout.Need{Width: columns(narrowest, width, layout.Little), Height: height}
}

// Need implements [Pane].
func (Trace) Need(v session.View) layout.Need {
	if v.Shared.Timeline.IsSystem() {
		return fixedNeed(columns(26, 48, layout.Most), rows(2, 7, layout.Some))
	}
	return fixedNeed(columns(20, 33, layout.Some), rows(1, 2, layout.Some))
}

// Need implements [Pane].
func (p *Replies) Need(v session.View) layout.Need {
	const mostMeasured = 100
	tested := v.Shared.Timeline.Tested()
	name := 0
	for _, a := range tested[:min(len(tested), mostMeasured)] {
		name = max(name, canvas.Width(ActionName(a)))
	}
	margins := replyMargins + digitsOf(len(tested))
	width := columns(margins+min(name, shortReplyName)+oneToggleWidth, margins+name+allTogglesWidth, layout.Little)
	return fixedNeed(width, rows(1, max(len(tested), 2), layout.None))
}

// Need implements [Pane].
func (p *State) Need(v session.View) layout.Need {
	const (
		mostMeasured  = 100
		leastValue    = 6
		longestNumber = 19
		fieldRows     = 3 // for an atom that is opened
	)
	state := v.Run.State()
	name := 0
	height := max(state.Roots(), 1)
	widestValue := longestNumber // that cannot be shortened
	for i := range min(state.Roots(), mostMeasured) {
		root, _ := state.Root(i)
		if state.Value(root).Kind() == service.Stack {
			widestValue = longestNumber + len("[~, ]")
			height++ // it may take a second row
		}
		name = max(name, canvas.Width(canvas.ClipName(root.Name, NameWidth)))
	}

	name += stateMargins
	if v.Shared.Timeline.IsSystem() { // its values are mostly flags, and its programs need the room
		width := columns(name+len("true  by 1"), name+max(holderWidth(v), len("12  by 1  was 11")), layout.Little)
		return fixedNeed(width, rows(fewRows, height, layout.Little))
	}

	if v.HasAtoms() {
		height += fieldRows
	}
	least := max(name+leastValue, stateMargins+len("x")+widestValue)
	width := columns(least, max(name+len("@3{value=1 next=null}"), least), layout.Little)
	return fixedNeed(width, rows(fewRows, height, layout.Little))
}

// Need implements [Pane].
func (p *Output) Need(session.View) layout.Need {
	return fixedNeed(columns(16, 26, layout.Some), rows(1, 3, layout.Some))
}

// Need implements [Pane].
func (p *Stops) Need(session.View) layout.Need {
	return fixedNeed(columns(16, 26, layout.Little), rows(2, max(len(p.All), 1), layout.None))
}

// Need implements [Pane].
func (p *Outcomes) Need(v session.View) layout.Need {
	const (
		narrowest = 24
		widest    = 56
	)
	check := v.Shared.Check
	if check == nil || check.Refusal != nil {
		return fixedNeed(columns(narrowest, narrowest, layout.Little), rows(fewRows, fewRows, layout.Little))
	}
	height := func(width int) layout.Claim {
		drawn, _ := p.rows(v, Room{Width: width - canvas.BoxSides})
		return rows(fewRows, len(drawn), layout.Little)
	}
	width := clampBetween(scenarioColumnsFor(v).width(), narrowest, widest)
	return layout.Need{Width: columns(narrowest, width, layout.Little), Height: height}
}

// Need implements [Pane]. In a narrow pane each reason has a row of its own.
func (Verdicts) Need(v session.View) layout.Need {
	const wide = 72
	relations := relationsShown(v)
	height := func(width int) layout.Claim {
		if width-canvas.BoxSides < wide {
			return rows(relations, 2*relations, layout.Little)
		}
		return rows(relations, relations, layout.Little)
	}
	return layout.Need{Width: columns(54, 56, layout.Little), Height: height}
}
