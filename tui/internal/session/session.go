package tui

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
)

// A session is one program in the executor, with what is known about it.
type session struct {
	*debugger.Debugger
	listed
	facts *facts        // nil while they are being worked out
	stop  debugger.Stop // of the last move
}

// listed is a program's source, ready to show. A canonical form has none.
type listed struct {
	source  *notation.Source
	lines   []int32 // where each starts
	comment []string
}

// commentRows is how much of an opening comment stands above the tape.
const commentRows = 2

func listSource(source *notation.Source) listed {
	l := listed{source: source, comment: source.Text.OpeningComment(commentRows)}
	offset := 0
	for line := range strings.Lines(source.Text.Content) {
		l.lines = append(l.lines, int32(offset))
		offset += len(line)
	}
	return l
}

func newSession(source *notation.Source, setup debugger.Setup, seed uint64) (*session, error) {
	s := &session{Debugger: debugger.New(source.Program, seed), listed: listSource(source)}
	if !source.Use {
		return s, nil
	}
	state, err := setup.Start(source)
	if err == nil {
		err = s.Use(state)
	}
	return s, err
}

func (s *session) expression() model.Expression {
	if s.source == nil {
		return s.Program().Expression()
	}
	return s.source.Expression()
}

// listing lists the program as written, with its padding and what is dropped picked out.
func (s *session) listing() listing {
	l := listProgram(s.Program())
	if s.source == nil {
		return l
	}
	kept := l
	l.len += len(s.source.Dropped)
	l.token = func(i int) string {
		if i < kept.len {
			return kept.token(i)
		}
		return instructionText(s.source.Dropped[i-kept.len])
	}
	l.ink = func(i int) canvas.Ink {
		switch {
		case i >= kept.len:
			return canvas.Dim
		case s.isPadding(i):
			return canvas.Padded
		}
		return canvas.Plain
	}
	return l
}

func (s *session) isPadding(i int) bool { return s.source != nil && s.source.IsPadding(i) }

func (s *session) isUnreachable(i int) bool {
	return s.facts != nil && i < s.Program().Len() && !s.facts.flow.Reaches(i)
}

// facts are what takes a pass over the whole program, so that no frame has to.
type facts struct {
	forms   []form
	flow    model.Flow
	states  int
	minimal thread.Thread
}

// A form is a canonical form, and how it relates to the others.
type form struct {
	name    model.Form
	program model.Program
	sameAs  model.Form    // the first form that is equal to it
	base    model.Program // the form that it is made from
	changed int           // the first index at which it differs from that
}

func workOut(p model.Program) *facts {
	t := thread.Extract(p)
	f := &facts{flow: p.Flow(), states: t.Len(), minimal: t.Minimal()}
	for _, name := range model.Forms() {
		next := form{name: name, program: p.Canonical(name), sameAs: name, base: p}
		if name == model.SecondMin {
			next.base = f.forms[model.Second].program
		}
		for _, earlier := range f.forms {
			if earlier.program.Equal(next.program) {
				next.sameAs, next.program = earlier.name, earlier.program
				break
			}
		}
		for next.changed < next.program.Len() && next.program.At(next.changed) == next.base.At(next.changed) {
			next.changed++
		}
		f.forms = append(f.forms, next)
	}
	return f
}

// study works out a session's facts in the background.
func (a *app) study(s *session) tea.Cmd {
	p := s.Program()
	return a.background(func() resume {
		f := workOut(p)
		return func() tea.Cmd {
			s.facts = f
			return nil
		}
	})
}
