package pane

import (
	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/session"
)

// closedMark says that an atom has more to show, and can be opened.
const closedMark = " ▸"

// atomText writes an atom that is not opened, with its fields as far as they fit: @1{value=3 next=@2}.
// An only field that holds null is there just to be there, as a lock's is, and so stands alone: @1{held}.
func (d stateDrawing) atomText(atom int64, c change, width int) canvas.Line {
	ink := c.ink()
	if c.was == nil && d.changed.Atom == atom {
		ink = canvas.Changed
	}
	name := canvas.Text(ink, c.now.format(width))
	fields := d.state.Fields(atom)

	var inside canvas.Line
	for i, f := range fields {
		field := d.fieldText(service.Place{Name: f.Name, Atom: atom}, len(fields) == 1)
		if i > 0 {
			field = canvas.Blank(1).Join(field)
		}
		closing := len("}")
		if i < len(fields)-1 {
			closing = canvas.Width(" …}")
		}

		if name.Width()+len("{")+inside.Width()+field.Width()+closing > width {
			if i == 0 {
				return name.Add(canvas.Dim, closedMark)
			}
			inside = inside.Add(canvas.Dim, " …")
			break
		}
		inside = inside.Join(field)
	}
	return name.Add(canvas.Dim, "{").Join(inside).Add(canvas.Dim, "}")
}

func (d stateDrawing) fieldText(field service.Place, isOnly bool) canvas.Line {
	const valueWidth = 12
	ink := canvas.Plain
	if field == d.changed {
		ink = canvas.Changed
	}
	text := canvas.ClipName(field.Name, NameWidth)
	if value := (heldValue{state: d.state, place: field}); !isOnly || value.kind() != service.Null {
		text += "=" + value.format(valueWidth)
	}
	return canvas.Text(ink, text)
}

// holder says which program of a system has last changed a place or, if that holds an atom, one of the atom's fields.
// It returns nil if none has, or if the atom has no field: a lock that is free has no holder.
// Nor has anything in a system where no program waits.
// Unless a width has room for the name of any program after a short value, it gives the number.
func (d stateDrawing) holder(p service.Place, width int) canvas.Line {
	if !d.view.Shared.AnyMayWait {
		return nil
	}
	if value := d.state.Value(p); value.Kind() == service.Atom {
		p = d.latestField(value.Int())
	}
	program, isKnown := d.view.ChangedBy(p)
	if !isKnown {
		return nil
	}
	who := laneName(d.view, program)
	if holderWidth(d.view) <= width {
		who = canvas.ClipName(d.view.Shared.Systems[0].Members[program].Name, holderNameWidth)
	}
	return canvas.Text(canvas.Dim, "  by ").Add(canvas.ProgramInk(program), who)
}

const holderNameWidth = 12

// holderWidth returns the width in which a lock and the name of any program of a system fit.
func holderWidth(v session.View) int {
	longest := 0
	for _, member := range v.Shared.Systems[0].Members {
		longest = max(longest, canvas.Width(canvas.ClipName(member.Name, holderNameWidth)))
	}
	return len("@1{held}  by ") + longest
}

// latestField returns the field of an atom that has changed last, or the zero place.
func (d stateDrawing) latestField(atom int64) service.Place {
	var latest service.Place
	latestStep := int64(-1)
	for _, f := range d.state.Fields(atom) {
		field := service.Place{Name: f.Name, Atom: atom}
		if at, _, hasChanged := d.state.LastChange(field); hasChanged && at > latestStep {
			latest = field
			latestStep = at
		}
	}
	return latest
}
