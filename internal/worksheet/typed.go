package worksheet

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/lazy"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/proof"
)

// mistypedRepeater matches a repeater with one backslash or with slashes, at the end of a program.
// The reader would take the first for another notation's backward jump, and the second for a comment.
var mistypedRepeater = lazy.Regexp(`;\s*(?:\\|//?)#(\d+)\s*(?:$|by\b)`)

// Type takes the next line as someone has typed it, perhaps with an = before it and a citation after it.
// It fails, and says why, unless that is one use of a rule.
func (w *Worksheet) Type(text string) error {
	if slip := mistypedRepeater().FindStringSubmatch(text); slip != nil {
		return fault.New("a repeater has two backslashes", `Write \\#`+slip[1])
	}
	line, err := w.read(text)
	if err != nil {
		return err
	}
	if slices.Equal(line.Expression, w.Line()) {
		return fault.New("that is the present line again", "Change it by one use of a rule")
	}
	return w.takeLine(line)
}

// read reads a typed line as verify would read it in a file.
func (w *Worksheet) read(text string) (notation.Line, error) {
	text = strings.TrimSpace(text)
	if text == "" || text == "=" {
		return notation.Line{}, fault.New("there is no line yet", "Type the whole program, as it is after the step")
	}
	if !strings.HasPrefix(text, "=") {
		text = "= " + text
	}

	const anyLineBefore = "!;!\n"
	lines, err := notation.ParseDerivation(notation.Text{Content: anyLineBefore + text}, w.dialect)
	if refusal, ok := errors.AsType[*notation.Error](err); ok {
		first := refusal.Diagnostics[0]
		return notation.Line{}, fault.New(first.Cause, first.Mend)
	}
	if err != nil || len(lines) != 2 {
		return notation.Line{}, fault.New("that is not one line of a derivation", "Type just the next program")
	}
	return lines[1], nil
}

// takeWritten takes the lines of a text, but for those that only repeat the one before.
func (w *Worksheet) takeWritten(lines []notation.Line) error {
	for _, line := range lines {
		if slices.Equal(line.Expression, w.Line()) {
			continue
		}
		if err := w.takeLine(line); err != nil {
			cause, _ := fault.Split(err)
			const mend = "Mend that line in the text, or delete it and those after it. `krdbg verify` tells more"
			return fault.New(fmt.Sprintf("line %d: %s", line.Number, cause), mend)
		}
		w.notes[w.done].origin = Given
	}
	return nil
}

// takeLine judges a line that differs from the present one, and takes it if it follows.
func (w *Worksheet) takeLine(line notation.Line) error {
	if err := w.checkRoomFor([]proof.Step{{Result: line.Expression}}); err != nil {
		return err
	}
	verdict, rule, err := proof.Judge(w.Line(), line.Expression, line.Cited...)
	if err != nil {
		return err
	}
	if verdict != proof.OK {
		before := notation.Line{Expression: w.Line()}
		return refusal(grade.Step{Before: before, Line: line, Verdict: verdict, Rule: rule})
	}
	return w.Take(proof.StepBy(rule, w.Line(), line.Expression))
}

// refusal explains a step that does not hold. It starts with the verdict, as verify does.
func refusal(s grade.Step) error {
	switch s.Verdict {
	case proof.WrongRule:
		return fault.New(fmt.Sprint(s.Verdict, ": ", s.Fault()), "Cite that rule, or none")
	case proof.Leap:
		return fault.New(fmt.Sprint("a leap: ", s.Fault()), mendOfLeap(s))
	default:
		before, after := s.Programs()
		difference := tellApart(before, after, grade.Sides{"that line", "yours"})
		return fault.New("wrong: it is not congruent to the line before: "+difference, "Look at the rule again")
	}
}

func mendOfLeap(s grade.Step) string {
	d, err := proof.Congruence(s.Before.Expression, s.Line.Expression)
	if err != nil {
		return "Take one step at a time"
	}
	return "Take one step at a time: krdbg needs " + words.Count(len(d.Steps), "step") + " to get there"
}
