package grade

import (
	"errors"
	"fmt"
	"strings"

	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/use"
)

func (m Mark) tidy() Mark {
	const longest = 600
	first, rest, _ := strings.Cut(m.Reason, "\n")
	if rest != "" {
		first += ". " + strings.ReplaceAll(rest, "\n", " ")
	}
	return Mark{m.Verdict, notation.Printable(clipped(strings.TrimSuffix(first, "."), longest))}
}

func unreadable(err error) Mark {
	refusal, ok := errors.AsType[*notation.Error](err)
	if !ok {
		return Mark{Unreadable, err.Error()}
	}
	d := refusal.Diagnostics[0]
	if d.Limit {
		return Mark{Undecided, told(d)}
	}
	return Mark{Unreadable, told(d)}
}

// told puts a diagnostic on one line. One at the very start is mostly about the whole text.
func told(d notation.Diagnostic) string {
	words := d.Cause
	if d.Offset > 0 {
		words = fmt.Sprintf("line %d: %s", d.Line, words)
	}
	if d.Mend != "" {
		words += ". " + d.Mend
	}
	if strings.Contains(d.Mend, "--notation") {
		words += " In the file, a flag goes in a line that starts with // krdbg:"
	}
	return words
}

var itAndTheModel = Sides{"it", "the model"}

// shownActions is how many of a witness's actions a reason has room for.
const shownActions = 20

// markFor is the mark of an answer that could not be run or explored to the end.
func markFor(err error) Mark {
	if limit, ok := errors.AsType[*use.LimitError](err); ok {
		return Mark{Undecided, limit.Cause}
	}
	if init, ok := errors.AsType[*load.InitError](err); ok {
		words := fmt.Sprintf("what prepares the state stops at line %d: %s", init.Place.Line, init.Cause)
		if init.Limited {
			return Mark{Undecided, words}
		}
		return Mark{Wrong, words}
	}
	if lost, ok := errors.AsType[*load.LostInputError](err); ok {
		return Mark{Wrong, fmt.Sprintf("line %d: %s", lost.Place.Line, lost.Cause())}
	}
	if _, ok := errors.AsType[*service.Error](err); ok || errors.Is(err, errNoResult) {
		return Mark{Wrong, err.Error()}
	}
	return Mark{Undecided, err.Error()}
}
