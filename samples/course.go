package samples

import (
	"embed"

	"krdbg/model/notation"
)

//go:embed course/*.md
var courseFiles embed.FS

// A Lesson is one of the course.
type Lesson struct {
	Name        string
	Description string // in a few words
}

// Course returns the lessons of the course, in teaching order.
func Course() []Lesson {
	return []Lesson{
		{"instructions", "actions, tests and jumps; how to use krdbg"},
		{"loops", "the repeater, laps, and what is no program"},
		{"threads", "what a program does, as equations"},
		{"single-pass", "one tape, many programs: axioms (1) to (3)"},
		{"structural", "tidying jumps: axioms (4) to (7)"},
		{"behaviour", "behaving alike; from a thread to a program"},
		{"pga", "repetition, and PGLA's padding"},
		{"real-programs", "loops, values, and a bug hunted backwards"},
		{"races", "programs in parallel, and their locks"},
	}
}

// FindLesson returns the Markdown of the lesson with this name, and reports whether the course has one.
func FindLesson(name string) (notation.Text, bool) {
	content, err := courseFiles.ReadFile("course/" + name + ".md")
	return notation.Text{Name: name + ".md", Content: string(content)}, err == nil
}
