package session

import (
	"iter"
	"reflect"
	"slices"

	"krdbg/debugger"
)

// startsAs reports whether another session has the same programs and the same starting state.
func (s *Session) startsAs(other *Session) bool {
	sameProgram := func(a, b View) bool { return a.Run.Program().Equal(b.Run.Program()) }
	return s.startsFrom == other.startsFrom && slices.EqualFunc(s.Views, other.Views, sameProgram)
}

// IsLike reports whether another session, which may be nil, has the same programs, start and properties.
// Then the two have the same runs, and the same is amiss in them.
func (s *Session) IsLike(other *Session) bool {
	if other == nil || s.Timeline.InStep() != other.Timeline.InStep() {
		return false
	}
	return s == other || s.startsAs(other) && reflect.DeepEqual(s.Shared.Flags, other.Shared.Flags)
}

// TakeStudies takes over what [Session.Study] has worked out for a session of the same texts, which is not closed.
func (s *Session) TakeStudies(old *Session) {
	sameSource := func(a, b View) bool { return a.Source == b.Source }
	if !s.IsLike(old) || !slices.EqualFunc(s.Views, old.Views, sameSource) {
		return
	}
	for i := range s.Views {
		s.Views[i].Facts = old.Views[i].Facts
	}
	s.Shared.Comparison = old.Shared.Comparison
	s.Shared.Check = old.Shared.Check
}

// TakeRun goes on with the run of another session, and reports true, if that has the same programs and start.
func (s *Session) TakeRun(old *Session) bool {
	if !s.startsAs(old) {
		return false
	}
	s.setTimeline(old.Timeline)
	for i := range s.Views {
		s.Views[i].Facts = old.Views[i].Facts
	}
	s.Stop = old.Stop
	return true
}

// Inherit takes over from an earlier version the toggles, watches, conditions and breakpoints on actions, which belong
// to no place in the text. A program that is new inherits from the last of the old ones.
func (s *Session) Inherit(old *Session) {
	earlier := old.Timeline.Programs()
	for i, run := range s.Timeline.Programs() {
		run.Inherit(earlier[min(i, len(earlier)-1)])
	}
}

// ChooseAs chooses the program that another session has chosen, unless it is missing here or has ended in a system.
func (s *Session) ChooseAs(old *Session) {
	n := old.Executor().Number()
	if n >= len(s.Views) || n == s.Executor().Number() {
		return
	}
	if s.Timeline.InStep() || !s.Timeline.Now().Ended(n) {
		s.Timeline.Choose(n)
	}
}

// A TextBreakpoint is the breakpoints at one place in a text. In this form they can follow that place through edits.
type TextBreakpoint struct {
	Document   int
	Start, End int    // the offsets of the place
	Text       string // what is written there

	set   []bool // for each instruction that a power or a projection has made of it
	guard string
}

// TextBreakpoints returns the breakpoints on instructions.
func (s *Session) TextBreakpoints() []TextBreakpoint {
	var all []TextBreakpoint
	for _, v := range s.Views {
		for i := range v.Source.Program.Len() {
			if !v.Run.BreakpointAt(i) {
				continue
			}
			start, _ := v.Source.Span(i)
			isHere := func(b TextBreakpoint) bool { return b.Document == v.Document && b.Start == start }
			if !slices.ContainsFunc(all, isHere) {
				all = append(all, v.textBreakpoint(i))
			}
		}
	}
	return all
}

func (v View) textBreakpoint(index int) TextBreakpoint {
	start, end := v.Source.Span(index)
	b := TextBreakpoint{
		Document: v.Document,
		Start:    start,
		End:      end,
		Text:     v.Source.Text.Content[start:end],
		guard:    v.Run.Guard(index),
	}
	for i := range v.writtenAt(start) {
		b.set = append(b.set, v.Run.BreakpointAt(i))
	}
	return b
}

// Restore sets a breakpoint on the first instruction that is written between two offsets, and reports whether
// there is one. If the text there is renewed, which is to say all new, the instruction must read as the old one did.
func (s *Session) Restore(b TextBreakpoint, from, to int, renewed bool) bool {
	for i, v := range s.Views {
		if v.Document != b.Document {
			continue
		}
		for start, text := range v.writtenBetween(from, to) {
			if !renewed || text == b.Text {
				b.setAt(slices.Collect(v.writtenAt(start)), s.Timeline.Programs()[i])
				return true
			}
		}
	}
	return false
}

// writtenBetween yields the offset and the text of each instruction that lies at least partly between two offsets.
func (v View) writtenBetween(from, to int) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for _, index := range v.Listing.Written[v.WrittenAfter(from):] {
			start, end := v.Source.Span(int(index))
			if start >= to || !yield(start, v.Source.Text.Content[start:end]) {
				return
			}
		}
	}
}

// setAt sets the breakpoints on indices, the instructions that their place in the text now gives.
// If there are fewer of those than there were, the last one gets the remaining breakpoints.
func (b TextBreakpoint) setAt(indices []int, run *debugger.Debugger) {
	for k, on := range b.set {
		if !on {
			continue
		}
		index := indices[min(k, len(indices)-1)]
		if err := run.SetGuard(index, b.guard); err != nil { // a name in the guard is gone, so it goes unguarded
			run.SetBreakpointAt(index, true)
		}
	}
}
