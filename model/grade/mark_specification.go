package grade

import (
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

func (e *Exercise) markSpecification(text notation.Text) Mark {
	m := markReadings(text.Readings(notation.ThreadShape, e.knows), e.markThread)
	if m.Verdict != Unreadable {
		return m
	}
	text = text.Trim(e.knows, true).Text
	s, err := notation.Parse(text, notation.Options{Most: leastInstructions})
	if err == nil && !strings.Contains(text.Content, "=") && slices.ContainsFunc(s.Expression(), isJumpOrTest) {
		return Mark{Wrong, "this is a program, and the exercise asks for a thread specification, such as P = S <| a |> b o P"}
	}
	return m
}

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

func isJumpOrTest(u model.Instruction) bool { return !u.IsAction() || u.IsTest() }
