package debug

import (
	"fmt"

	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/session"
)

// openInContext compares the two programs in the context that parts them, until [Screen.Reset].
func (k pair) openInContext() mode.Request {
	comparison := k.session().Shared.Comparison
	switch {
	case k.run().InUse():
		return mode.Say("Behavioural congruence is about the instructions alone: u turns the services off.")
	case k.aside != nil:
		return mode.Say("They are in that context already. w shows how they part, and esc goes back.")
	case comparison == nil:
		return stillDeciding
	case comparison.Separation == nil:
		return mode.Say("No context parts them: A and B are behaviourally congruent.")
	}

	from := k.session()
	context := comparison.Separation.Context
	programs := [2]model.Program(comparison.Programs)
	seed := k.stage.Seed
	return mode.Background(func() mode.Then {
		inContext, err := session.InContext(context, programs, seed)
		return func() mode.Request {
			switch {
			case k.session() != from:
				return nil
			case err != nil:
				return mode.Complain("They cannot be opened in that context: " + document.Explain(err))
			}
			return k.showContext(context, inContext)
		}
	})
}

func (k pair) showContext(context thread.Context, inContext *session.Session) mode.Request {
	shape := grade.InContext(context, "X")
	name := canvas.Text(canvas.Strong, "compare").Add(canvas.Plain, " in ").Add(canvas.Changed, shape)
	news := fmt.Sprintf("A and B now stand for X in %s. w shows how they part, and esc goes back.", shape)
	return mode.All{k.showAside(inContext, name), mode.Say(news)}
}
