package grade

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/use"
)

// itAndTheModel are what a reason calls an answer and the model.
var itAndTheModel = Sides{"it", "the model"}

// shownActions is how many of a witness's actions a reason has room for.
const shownActions = 20

// tidy makes a mark's reason one short line that is safe to show, with no full stop.
func (m Mark) tidy() Mark {
	const longest = 600
	// A reason may have the whole text of an error in it, with a mend of several lines.
	reason, mend := fault.Split(errors.New(m.Reason))
	if mend != "" {
		reason += ". " + strings.ReplaceAll(mend, "\n", " ")
	}
	reason = strings.TrimSuffix(reason, ".")
	m.Reason = words.Printable(words.Shorten(reason, longest))
	return m
}

// unreadable returns the mark of an answer that could not be read: Unreadable, or Undecided if the cause is a limit.
func unreadable(err error) Mark {
	refusal, ok := errors.AsType[*notation.Error](err)
	if !ok {
		return Mark{Unreadable, err.Error()}
	}
	first := refusal.Diagnostics[0]
	if first.Limit {
		return Mark{Undecided, tellDiagnostic(first)}
	}
	return Mark{Unreadable, tellDiagnostic(first)}
}

// tellDiagnostic returns a diagnostic as one line: its line number, cause and mend.
func tellDiagnostic(d notation.Diagnostic) string {
	reason := d.Cause
	if d.Offset > 0 { // one at the very start is mostly about the whole text
		reason = fmt.Sprintf("line %d: %s", d.Line, reason)
	}
	if d.Mend != "" {
		reason += ". " + d.Mend
	}
	if strings.Contains(d.Mend, "--notation") {
		reason += " In the file, a flag goes in a line that starts with // krdbg:"
	}
	return reason
}

// markForError is the mark of an answer that could not be run or explored to the end.
// It is wrong only for an error that is known to be its own fault.
func markForError(err error) Mark {
	if limit, ok := errors.AsType[*use.LimitError](err); ok {
		return Mark{Undecided, limit.Cause}
	}
	if initErr, ok := errors.AsType[*load.InitError](err); ok {
		reason := fmt.Sprintf("what prepares the state stops at line %d: %s", initErr.Place.Line, initErr.Cause)
		if initErr.Limited {
			return Mark{Undecided, reason}
		}
		return Mark{Wrong, reason}
	}
	if lost, ok := errors.AsType[*load.LostInputError](err); ok {
		return Mark{Wrong, fmt.Sprintf("line %d: %s", lost.Place.Line, lost.Cause())}
	}
	if isServiceError(err) || errors.Is(err, errNoResult) {
		return Mark{Wrong, err.Error()}
	}
	return Mark{Undecided, err.Error()}
}

func isServiceError(err error) bool {
	_, ok := errors.AsType[*service.Error](err)
	return ok
}

// quoteOutput quotes as much of what was printed as a reason has room for.
func quoteOutput(output string) string {
	const longest = 60
	return strconv.Quote(words.Shorten(output, longest))
}

// quoteAction quotes as much of an action as a reason has room for.
func quoteAction(a model.Action) string { return fmt.Sprintf("`%.40v`", a) }
