package lesson

import (
	"iter"

	"krdbg/internal/moment"
	"krdbg/internal/runflags"
	"krdbg/model/grade"
	"krdbg/model/notation"
)

// A Lesson is a text that has been read. If it has no problems, it has a scene, and each scene has a beat.
// It is not changed afterwards, so any goroutine may look at it.
type Lesson struct {
	Name     string // its name in the course, or that of its file without the extension
	Path     string // of its file, or "" if it has none to read again
	InCourse bool
	Text     notation.Text

	Title    string
	Scenes   []Scene
	Problems []Problem // in the order of their lines
	Warnings []Problem // about what can be played, but may not be what was meant
}

// A Scene is beats that follow from each other. It starts afresh.
type Scene struct {
	Title string
	Beats []Beat
}

// A Beat is a caption and a moment.
type Beat struct {
	Line      int // of its paragraph
	FlagsLine int // of its `krdbg:` comment or, if it has none, of its paragraph
	Caption   Caption
	Hints     []Hint

	Subject *Subject // nil if the beat is text alone
	Run     moment.Run
	Show    moment.Panes
	Hide    bool
	Goal    *grade.Question // of the last --derive on these programs, which a derivation that shows leads to; or nil

	Task          *Task  // or nil
	Specification string // the model answer of the task before, if that is a thread specification

	NewReplies runflags.Replies // those that its own comment gives, which must fit its programs
	IsFaulty   bool             // whether it has a problem, and so may not be what was meant

	earlier *visit
	inForce flagList
}

// IsTextAlone reports whether the beat shows nothing but its caption.
func (b *Beat) IsTextAlone() bool { return b.Subject == nil && b.Task == nil && b.Specification == "" }

// A Hint is a quotation after a beat.
type Hint struct {
	Line    int
	Caption Caption
}

// Tasks yields each task, and the place of its beat.
func (l *Lesson) Tasks() iter.Seq2[Place, *Task] {
	return func(yield func(Place, *Task) bool) {
		for place := range l.Places() {
			if task := l.Beat(place).Task; task != nil && !yield(place, task) {
				return
			}
		}
	}
}
