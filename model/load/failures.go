package load

import (
	"krdbg/internal/fault"
	"krdbg/internal/tell"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// An InitError says why an init, a program that prepares the state, has not finished properly.
type InitError struct {
	Place   notation.Place
	Cause   string
	Limited bool // whether it was stopped by a limit, rather than by a fault of its own
}

func (e *InitError) Error() string {
	const mend = "A program for --init, or under init:, must terminate or run off its end, without asking anything"
	return fault.New(e.Place.String()+": "+e.Cause, mend).Error()
}

// initError returns an [*InitError] unless the init, which r has run up to stop, has terminated or run off its end.
func initError(init *notation.Source, r *parallel.Runner, stop step.Stop) error {
	end := r.At[0]
	ending := init.Ending(end.Index, end.Ending)
	if ending == model.Terminated || ending == model.OffEnd {
		return nil
	}
	run := tell.Stopped{
		Members: []notation.Member{{Source: init}},
		At:      r.At,
		Stop:    stop,
		Steps:   r.Steps,
		Due:     0,
		Passing: r.Passing(0),
	}
	last := init.Program.Len() - 1
	return &InitError{
		Place:   init.Place(min(end.Index, last)),
		Cause:   run.Trouble(),
		Limited: stop.IsLimit(),
	}
}

// Failures returns a warning for each instruction that failed silently. The copies that a power makes count as one.
func Failures(source *notation.Source, failures []parallel.Failure) []notation.Diagnostic {
	var warnings []notation.Diagnostic
	warned := map[int]bool{} // by offset in the text
	for _, f := range failures {
		offset, _ := source.Span(f.Index)
		if warned[offset] {
			continue
		}
		warned[offset] = true
		cause := tell.FailedAt(source.Program.At(f.Index), f)
		warnings = append(warnings, notation.Diagnostic{
			Place:   source.Place(f.Index),
			Cause:   words.Printable(cause),
			Warning: true,
		})
	}
	return warnings
}
