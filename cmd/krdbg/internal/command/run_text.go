package command

import (
	"bytes"
	"fmt"
	"io"
	"strconv"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/thread"
)

// writeText prints the trace, the output, why the run has stopped, and the state.
func (r runReport) writeText(w io.Writer) error {
	if err := r.writeTrace(w); err != nil {
		return err
	}
	if r.state != nil {
		r.writeOutput(w)
	}
	if r.system.IsParallel() {
		r.writeSystemStop(w)
	} else {
		r.writeStop(w)
	}
	if r.state != nil {
		output.WriteState(w, r.state.Now())
	}
	return nil
}

// writeTrace prints a row for each action: when, where and what. It checks its writes, since a trace may be very long.
func (r runReport) writeTrace(w io.Writer) error {
	isSystem := r.system.IsParallel()
	whenTitle, whereTitle := "step", "j"
	whereWidth := len(r.End().J.String())
	if isSystem {
		whenTitle, whereTitle = "turn", "program"
		whereWidth = len(whereTitle)
	}
	whenWidth := max(len(fmt.Sprint(r.Point().Steps)), len(whenTitle))
	rowFormat := fmt.Sprintf("%%%ds  %%%ds  %%s\n", whenWidth, whereWidth)

	if r.traced && r.Point().Turns() > 0 {
		fmt.Fprintf(w, rowFormat, whenTitle, whereTitle, "action")
	}
	turn := 0
	for e, failure := range r.Entries() {
		turn++
		when, where := strconv.FormatInt(e.Step, 10), e.J.String()
		if isSystem {
			when, where = strconv.Itoa(turn), strconv.Itoa(e.Program+1)
		}
		if _, err := fmt.Fprintf(w, rowFormat, when, where, tracedAction(e, failure)); err != nil {
			return err
		}
	}
	return nil
}

// tracedAction returns an action with its reply if it was tested, or else with why it has failed if it has.
func tracedAction(e debugger.Entry, failure string) string {
	action := e.Instruction.Action().String()
	switch {
	case e.Instruction.IsTest():
		return action + ": " + strconv.FormatBool(e.Reply)
	case failure != "":
		return action + "  FAILED: " + words.Printable(failure)
	}
	return action
}

// writeOutput prints what the run has printed. It cuts that short only if it is long and the run has met a limit.
func (r runReport) writeOutput(w io.Writer) {
	const kept = 20
	printed := r.state.Now().Output()
	lines := bytes.Count(printed, []byte("\n"))
	ranAway := r.outcome() == tell.Limit && lines > output.MostListed

	written := 0
	for line := range bytes.Lines(printed) {
		if ranAway && written == kept {
			fmt.Fprintf(w, "... and %d more lines, which --json has\n", lines-kept)
			return
		}
		fmt.Fprintln(w, words.Printable(strings.TrimSuffix(string(line), "\n")))
		written++
	}
}

// writeStop says how, when and where a single program has stopped.
func (r runReport) writeStop(w io.Writer) {
	source, at := r.concerned()
	name := string(r.outcome())
	if r.outcome() == tell.S {
		name = thread.End(r.lastInstruction()).String() // which may be S+ or S-
	}
	fmt.Fprintf(w, "%s after %s, at j = %v: %s", name, words.Count(at.Step, "step"), at.J, r.why())

	switch {
	case source.IsAppended(at.Index): // the projection added it, so it has no place in the text
		fmt.Fprintf(w, " (%s)", source.Notation().Title())
	case source.Higher != nil:
		fmt.Fprintf(w, " (%s, %v)", source.Notation().Title(), source.Place(at.Index))
	}
	fmt.Fprintln(w)
}

// writeSystemStop says how and when a system has stopped and, unless all have terminated, where each program stands.
func (r runReport) writeSystemStop(w io.Writer) {
	fmt.Fprintf(w, "%s after %s: %s\n", r.outcome(), words.Count(r.Point().Turns(), "turn"), r.why())
	if r.outcome() == tell.S {
		return
	}
	for i, m := range r.system.Members {
		name := words.Printable(tell.Called(r.system.Members, i))
		at := r.Point().At[i]
		if at.Ending == model.NoEnding {
			fmt.Fprintf(w, "  %s is at `%s` (%v)\n", name, m.Source.Written(at.Index), m.Source.Place(at.Index))
		} else {
			fmt.Fprintf(w, "  %s has ended in %s\n", name, m.Source.Explain(at.Index, at.Ending))
		}
	}
}
