package grade

import (
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// markSpecification marks an answer that should be a thread specification.
func (e *Exercise) markSpecification(text notation.Text) Mark {
	m := markReadings(text.Readings(notation.ThreadShape, e.knows), e.markThread)
	if m.Verdict == Unreadable && isSurelyProgram(text.Trim(e.knows, true).Text) {
		const reason = "this is a program, and the exercise asks for a thread specification, " +
			"such as P = S <| a |> b o P"
		return Mark{Wrong, reason}
	}
	return m
}

// markThread is the [readingMarker] for thread specifications.
func (e *Exercise) markThread(text notation.Text) (Mark, []int) {
	t, err := notation.ParseThread(text)
	if err != nil {
		return unreadable(err), nil
	}
	if w := thread.Distinguish(t, e.thread); w != nil {
		return Mark{Wrong, itAndTheModel.Witness(w, shownActions, "")}, nil
	}
	return Mark{OK, "it has the model's thread"}, nil
}

// isSurelyProgram reports whether a text parses as a program, has no =, and has more than plain actions. Almost any
// words can be read as plain actions.
func isSurelyProgram(text notation.Text) bool {
	source, err := notation.Parse(text, notation.Options{Most: allowedInstructions})
	if err != nil || strings.Contains(text.Content, "=") {
		return false
	}
	isMoreThanAction := func(u model.Instruction) bool { return !u.IsAction() || u.IsTest() }
	return slices.ContainsFunc(source.Expression(), isMoreThanAction)
}
