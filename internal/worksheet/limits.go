package worksheet

import (
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/proof"
)

const (
	// mostInstructions is the limit on the first line and on the goal. An exercise has a few dozen at most.
	mostInstructions = 400

	// mostInLine is the limit on any other line. It leaves room to write the period out again, and to double it.
	mostInLine = 3 * mostInstructions
)

// checkSize refuses a question whose start or goal is too long.
func checkSize(q grade.Question) error {
	longest := max(len(q.From), len(q.To))
	if longest <= mostInstructions {
		return nil
	}
	const format = "%d instructions are too many to derive by hand: the limit is %d"
	return fault.New(fmt.Sprintf(format, longest, mostInstructions), mendOfSize(q))
}

func mendOfSize(q grade.Question) string {
	if q.To != nil {
		return "Let krdbg derive it, with `krdbg equiv --explain`, or a form of it with `krdbg canon --explain`"
	}
	return "Let krdbg derive it, with `krdbg canon --explain`"
}

// checkRoomFor returns an error if some steps from the present line would pass a limit.
// Within the limits, verify can read all lines back.
func (w *Worksheet) checkRoomFor(steps []proof.Step) error {
	const mend = "Choose a step that makes it smaller, or undo some"
	isHuge := func(u model.Instruction) bool { return u.Counter() > proof.MaxCounter }
	for _, step := range steps {
		if len(step.Result) > mostInLine {
			return fault.New(fmt.Sprintf("a line would have more than the limit of %d instructions", mostInLine), mend)
		}
		if slices.ContainsFunc(step.Result, isHuge) {
			return fault.New(fmt.Sprintf("a counter would pass the limit of %d", int64(proof.MaxCounter)), mend)
		}
	}

	written := len(w.all.Start) + instructionsIn(w.all.Steps[:w.done]) + instructionsIn(steps)
	if written > proof.MaxInstructions || w.done+len(steps) > proof.MaxSteps {
		return fault.Wrap(proof.ErrTooLong, "Undo some steps")
	}
	return nil
}

func instructionsIn(steps []proof.Step) int {
	n := 0
	for _, step := range steps {
		n += len(step.Result)
	}
	return n
}
