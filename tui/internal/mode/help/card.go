package help

import (
	"krdbg/tui/internal/canvas"
)

// InstructionCard returns the help on the paper's instructions, for another mode to show in a width.
func InstructionCard(width int) canvas.Box {
	return canvas.Box{
		Title:  "Instructions",
		Rows:   table(instructions, width-canvas.BoxSides),
		Footer: canvas.Text(canvas.Accent, "F1").Add(canvas.Dim, " has loops, values and programs in parallel"),
	}
}

// LanguageCard is [InstructionCard] for the whole language.
func LanguageCard(width int) canvas.Box {
	return canvas.Box{
		Title:  languageTitle,
		Rows:   table(language, width-canvas.BoxSides),
		Footer: canvas.Text(canvas.Accent, "F1").Add(canvas.Dim, " puts this away"),
	}
}

// SpecificationCard is [InstructionCard] for the equations of a thread.
func SpecificationCard(width int) canvas.Box {
	return canvas.Box{Title: "Equations", Rows: table(specification, width-canvas.BoxSides)}
}

const languageTitle = "The language"
