package byhand

import (
	"slices"

	"krdbg/internal/worksheet"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/derivation"
	"krdbg/tui/internal/session"
)

// ShowAlone puts a worksheet in front, with nothing behind it. To leave it is to quit.
func ShowAlone(stage *mode.Stage, w *worksheet.Worksheet) mode.Request {
	return show(keep(stage, w), mode.Quit{})
}

// ForTask returns the screen for a derivation that a lesson keeps. To leave it is to go to the debugger.
func ForTask(w *worksheet.Worksheet) mode.Mode {
	d := document.NewDerivation(w)
	d.IsKept = true
	return newScreen(d, mode.ShowProgram{})
}

// ToForm has the user derive a canonical form of a program.
func ToForm(stage *mode.Stage, v session.View, form model.Form) mode.Request {
	goal := func() grade.Question { return grade.Question{Form: &form} }
	return open(stage, v, goal, derivation.OfForm(v, form).Trivial)
}

// ToProgram has the user derive one of two compared programs from the other.
func ToProgram(stage *mode.Stage, from, to session.View) mode.Request {
	goal := func() grade.Question { return grade.Question{To: to.Expression()} }
	return open(stage, from, goal, derivation.OfPair(from, to).Trivial)
}

// open goes on with the user's derivation of a goal from a program, or starts it. trivial is what to say instead if
// that takes no step. The programs may be huge, so they are only looked at in the background.
func open(stage *mode.Stage, from session.View, goal func() grade.Question, trivial string) mode.Request {
	back := mode.Switch{To: stage.Front}
	dialect := stage.Dialect
	return stage.WhileInFront(func() mode.Then {
		w, err := worksheet.New([]notation.Line{{Expression: from.Expression()}}, goal(), dialect)
		switch {
		case err != nil:
			return mode.Just(complaint(err))
		case w.IsDerived():
			return mode.Just(mode.Say(trivial))
		}
		return func() mode.Request { return show(keep(stage, w), back) }
	})
}

// keep returns the stage's derivation for a worksheet's question. If there is none yet, the worksheet becomes that.
func keep(stage *mode.Stage, w *worksheet.Worksheet) *document.Derivation {
	isAlike := func(d *document.Derivation) bool { return d.HasQuestionOf(w) }
	if i := slices.IndexFunc(stage.Derivations, isAlike); i >= 0 {
		return stage.Derivations[i]
	}
	d := document.NewDerivation(w)
	stage.Derivations = append(stage.Derivations, d)
	return d
}

func show(d *document.Derivation, leave mode.Request) mode.Request {
	return mode.Switch{To: newScreen(d, leave)}
}

func newScreen(d *document.Derivation, leave mode.Request) *screen {
	s := &screen{sheet: d, leave: leave}
	s.showPresentLine()
	return s
}
