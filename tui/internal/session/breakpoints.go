package session

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"krdbg/debugger"
)

// A Mark is the breakpoints at one place in the text.
type Mark struct {
	Start, End int
	Document   int
	text       string
	set        []bool // for each instruction that is written there, by a power or a projection
	guard      string
}

// Marks returns the places of the breakpoints on instructions.
func (s *Session) Marks() []Mark {
	var marks []Mark
	for _, v := range s.Views {
		for i := range v.Source.Program.Len() {
			if !v.Run.BreakpointAt(i) {
				continue
			}
			if start, end := v.Source.Span(i); !slices.ContainsFunc(marks, func(m Mark) bool { return m.Start == start && m.Document == v.Document }) {
				m := Mark{Start: start, End: end, Document: v.Document, text: v.Source.Text.Content[start:end], guard: v.Run.Guard(i)}
				for k := range v.writtenAt(start) {
					m.set = append(m.set, v.Run.BreakpointAt(k))
				}
				marks = append(marks, m)
			}
		}
	}
	return marks
}

// writtenAt yields the indices of the instructions that are written at an offset.
func (v View) writtenAt(offset int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range v.Source.Program.Len() {
			if start, _ := v.Source.Span(i); start == offset && !yield(i) {
				return
			}
		}
	}
}

// String returns the marked instruction as it was written.
func (m Mark) String() string { return m.text }

// Restore sets a mark's breakpoints on the instruction that is written between two offsets, and
// reports whether there is one. If the text there is all new, it must read as the mark's did.
func (s *Session) Restore(m Mark, from, to int, renewed bool) bool {
	return slices.ContainsFunc(s.Views, func(v View) bool {
		return v.Document == m.Document && v.restore(s.Timeline.Programs()[v.Run.Number()], m, from, to, renewed)
	})
}

func (v View) restore(d *debugger.Debugger, m Mark, from, to int, renewed bool) (found bool) {
	for n := v.WrittenAfter(from); n < len(v.Listing.Written) && !found; n++ {
		start, end := v.Source.Span(int(v.Listing.Written[n]))
		if start >= to {
			break
		} else if renewed && v.Source.Text.Content[start:end] != m.text {
			continue
		}
		indices := slices.Collect(v.writtenAt(start))
		for k, on := range m.set {
			if i := indices[min(k, len(indices)-1)]; on && d.SetGuard(i, m.guard) != nil { // a name of its guard is gone
				d.SetBreakpointAt(i, true)
			}
		}
		found = true
	}
	return found
}

// BreakInSource sets or clears the breakpoint of the source instruction at an index, in all copies that a power made.
func (s *Session) BreakInSource(index int) {
	v := s.View()
	start, _ := v.Source.Span(index)
	on := !v.BreaksInSource(index)
	for i := range v.writtenAt(start) {
		first, _ := v.Source.Projected(v.Source.Origin(i))
		s.Executor().SetBreakpointAt(i, on && i == first)
	}
}

// BreakpointsAt returns the indices of the breakpoints that are written in the same place as an instruction.
func (v View) BreakpointsAt(index int) (indices []int) {
	if v.Source == nil || index >= v.Run.Program().Len() {
		return slices.DeleteFunc([]int{index}, func(i int) bool { return !v.Run.BreakpointAt(i) })
	}
	start, _ := v.Source.Span(index)
	return slices.DeleteFunc(slices.Collect(v.writtenAt(start)), func(i int) bool { return !v.Run.BreakpointAt(i) })
}

// A Lookout is a condition, a watch or a breakpoint's guard, as the user sees it.
type Lookout struct {
	Kind, Text string
	Clear      func()
}

// Lookouts returns all that are set.
func (s *Session) Lookouts() (all []Lookout) {
	for i, d := range s.Timeline.Programs() {
		v, whose := s.Views[i], ""
		if s.Timeline.InStep() {
			whose = v.Name + ": "
		}
		if i == 0 || s.Timeline.InStep() {
			for _, c := range d.Conditions() {
				all = append(all, Lookout{"when", whose + c.String(), func() { d.DropCondition(c.String()) }})
			}
			for _, p := range d.Watched() {
				all = append(all, Lookout{"watch", whose + p.String(), func() { d.SetWatch(p, false) }})
			}
		}
		for _, index := range d.Guarded() {
			place, guard := fmt.Sprint("u", index+1), "if "+d.Guard(index)
			if v.Source != nil {
				place = fmt.Sprint("line ", v.Source.Place(index).Line)
			}
			if strings.Trim(d.Guard(index), "0123456789") == "" {
				guard = "arrival " + d.Guard(index)
			}
			all = append(all, Lookout{place, whose + guard, func() { d.SetBreakpointAt(index, false) }})
		}
	}
	return all
}

// BreaksInSource reports whether any part of the source instruction at an index has a breakpoint.
func (v View) BreaksInSource(index int) bool {
	for i, end := v.Source.Projected(v.Source.Origin(index)); i < end; i++ {
		if u := v.Run.Program().At(i); v.Run.BreakpointAt(i) || u.IsAction() && v.Run.BreakpointOn(u.Action()) {
			return true
		}
	}
	return false
}
