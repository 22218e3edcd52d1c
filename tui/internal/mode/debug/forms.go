package debug

import (
	"krdbg/model"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/byhand"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/session"
)

// chosenForm returns the minimal second form or, if Forms has the focus, the form that is chosen there.
func (s *Screen) chosenForm() model.Form {
	if s.focused().slot == formsPane {
		return s.panes.forms.Chosen
	}
	return model.SecondMin
}

// deriveForm shows the derivation of the chosen form.
func (s *Screen) deriveForm() mode.Request {
	s.halt()
	return derivation.Show(s.stage, derivation.OfForm(s.view(), s.chosenForm()))
}

// deriveFormByHand has the user derive the chosen form.
func (s *Screen) deriveFormByHand() mode.Request {
	s.halt()
	return byhand.ToForm(s.stage, s.view(), s.chosenForm())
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
	return s.showAside(form, canvas.Text(canvas.Changed, name.String()).Add(canvas.Plain, " form"))
}
