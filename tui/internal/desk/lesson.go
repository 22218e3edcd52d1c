package desk

import (
	"errors"
	"slices"
	"strings"

	"krdbg/internal/lesson"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/samples"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// SetAside keeps the unsaved edits of the open documents, which are about to be replaced with no question: a lecturer
// who has only a clicker could answer none.
func (d *Desk) SetAside() {
	for _, edit := range d.unsavedDocuments() {
		if !slices.Contains(d.setAside, edit) && strings.TrimSpace(edit.Content) != "" {
			d.setAside = append(d.setAside, edit)
		}
	}
}

// EditsSetAside returns what [Desk.SetAside] has kept. Do not change the slice.
func (d *Desk) EditsSetAside() []document.Unsaved { return d.setAside }

// tellSetAside returns the edits that were set aside, to be printed. Those of a file are rescued instead, so that they
// are offered when it is next opened.
func (d *Desk) tellSetAside() string {
	var told strings.Builder
	for _, edit := range d.setAside {
		if edit.File != "" {
			told.WriteString(rescue(edit))
			continue
		}
		told.WriteString("// You edited a program in the lesson, and went on without saving it.\n")
		told.WriteString(Printable(edit.Content))
	}
	return told.String()
}

// Clear closes the documents, and leaves none open. The mode in front must not need them.
func (d *Desk) Clear() {
	d.Close()
	if d.screen != nil {
		d.screen.Reset() // so that no move of its own goes on
	}
	d.workspace = workspace{}
	d.stage.Docs = nil
	d.stage.Doc = nil
	d.stage.Session = nil
	d.stage.Problem = nil
}

func (d *Desk) closeAll(then mode.Then) mode.Request {
	d.Clear()
	return then
}

// Subject returns the session that the debugger shows, and its programs as a lesson would have them.
func (d *Desk) Subject() (*session.Session, lesson.Subject, error) {
	if aside := d.screen.Aside(); aside != nil {
		subject, err := subjectOf(aside)
		return aside, subject, err
	}

	subject := lesson.Subject{Programs: slices.Clone(d.plan.Programs), IsCompared: d.plan.Compared, Flags: d.plan.Flags}
	for i := range subject.Programs {
		p := &subject.Programs[i]
		if p.Source == nil {
			return nil, subject, errors.New("the text is no program just now")
		}
		sample, _ := samples.Find(p.Source.Text.Name)
		p.Sample = p.Sample && p.Source.Text.Content == sample.Content
	}
	return d.stage.Session, subject, nil
}

// subjectOf writes out the programs of a session that has no documents.
func subjectOf(s *session.Session) (lesson.Subject, error) {
	subject := lesson.Subject{IsCompared: s.Timeline.InStep()}
	for _, v := range s.Views {
		source, err := notation.ParseProgram(notation.Text{Content: v.Run.Program().String()}, notation.Kr)
		if err != nil {
			return subject, err
		}
		subject.Programs = append(subject.Programs, load.Program{Source: source})
	}
	return subject, nil
}
