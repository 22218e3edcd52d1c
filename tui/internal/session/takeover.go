package session

import (
	"slices"

	"krdbg/debugger"
)

// TakeRun goes on with the run of another session, if that has the same programs and start.
func (s *Session) TakeRun(old *Session) bool {
	if s.start != old.start || !slices.EqualFunc(s.Views, old.Views, func(a, b View) bool { return a.Run.Program().Equal(b.Run.Program()) }) {
		return false
	}
	s.follow(old.Timeline)
	for i := range s.Views {
		s.Views[i].Facts = old.Views[i].Facts
	}
	s.Stop = old.Stop
	return true
}

// Inherit takes over from an earlier version all that belongs to no place in the text.
func (s *Session) Inherit(old *Session) {
	for i, d := range s.Timeline.Programs() {
		d.Inherit(old.Timeline.Programs()[min(i, len(old.Views)-1)])
	}
}

// ChooseAs chooses the program that another session has chosen, if that can move.
func (s *Session) ChooseAs(old *Session) {
	if n := old.Executor().Number(); n < len(s.Views) && n != s.Executor().Number() && (s.Timeline.InStep() || !s.Timeline.Now().Ended(n)) {
		s.Timeline.Choose(n)
	}
}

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
