package moment

import (
	"krdbg/model"
	"krdbg/model/step"
)

// A Run is all the choices that make a run, and a place in it.
type Run struct {
	Replies  step.Script
	Toggles  map[model.Action]step.Toggle
	Schedule *string // as it was typed, or nil
	Seed     uint64
	At       At
}
