package debug

import (
	"krdbg/model"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/session"
)

// deriveForm shows the derivation of the minimal second form or, if Forms has the focus, of the form chosen there.
func (s *Screen) deriveForm() mode.Request {
	s.halt()
	form := model.SecondMin
	if s.focused().slot == formsPane {
		form = s.panes.forms.Chosen
	}
	return derivation.Show(s.stage, derivation.OfForm(s.view(), form))
}

// debugForm debugs a canonical form in place of the program, until [Screen.Reset].
func (s *Screen) debugForm(name model.Form) mode.Request {
	from := s.session()
	program := s.view().Facts.Forms[name].Program
	seed := s.stage.Seed
	return mode.Background(func() mode.Then {
		form := session.Of(program, seed)
		return func() mode.Request {
			if s.session() != from {
				return nil
			}
			return s.showForm(name, form)
		}
	})
}

// showForm puts the session of a canonical form on the screen. It takes over the program's toggles and breakpoints, as
// far as they still apply.
func (s *Screen) showForm(name model.Form, form *session.Session) mode.Request {
	form.Executor().Adopt(s.run())
	s.Reset()
	s.form = form
	s.formName = name
	return mode.Study(form)
}
