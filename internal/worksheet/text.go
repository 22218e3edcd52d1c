package worksheet

import (
	"fmt"
	"strings"

	"krdbg/model"
	"krdbg/model/proof"
)

// Text returns the lines up to the present one, as verify and mark read them.
func (w *Worksheet) Text() string { return w.TextUpTo(w.done) }

// TextUpTo is [Worksheet.Text] for so many steps, which may include undone ones.
func (w *Worksheet) TextUpTo(steps int) string {
	var text strings.Builder
	fmt.Fprintf(&text, "  %v\n", w.all.Start)
	writeSteps(&text, "", w.all.Steps[:steps])
	if steps == 0 && w.notes[0].isGoal {
		text.WriteString(repeated(w.all.Start))
	}
	return text.String()
}

// repeated returns a step to the same line, since verify wants some step unless it is given the question.
// An action alone is put in brackets: verify takes a word that is only repeated for a placeholder, such as TODO.
func repeated(line model.Expression) string {
	if len(line) == 1 && line[0].Op() == model.OpBasic {
		return fmt.Sprintf("= (%v)\n", line)
	}
	return fmt.Sprintf("= %v\n", line)
}

// UndoneText returns the steps that are undone, as comments that may follow [Worksheet.Text].
func (w *Worksheet) UndoneText() string {
	var text strings.Builder
	writeSteps(&text, "// undone: ", w.all.Steps[w.done:])
	return text.String()
}

func writeSteps(text *strings.Builder, margin string, steps []proof.Step) {
	for _, step := range steps {
		fmt.Fprintf(text, "%s= %v   by %s\n", margin, step.Result, step.Rule.Citation())
	}
}
