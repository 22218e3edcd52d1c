package debug

import (
	"slices"

	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
)

// The hints that more than one kind gives.
var (
	hintBack     = keys.HintFor("back", keys.Back)
	hintContinue = keys.HintFor("continue", keys.Continue)
	hintPlay     = keys.HintFor("play", keys.Play)
	hintRestart  = keys.HintFor("restart", keys.Restart)
	hintToggle   = keys.HintFor("toggle", keys.Toggle)
	hintEdit     = keys.HintFor("edit", keys.Edit)
	hintOpen     = keys.HintFor("open", keys.Open)
	hintPanes    = keys.HintFor("panes", keys.Focus)
	hintView     = keys.HintFor("view", keys.View)
)

// Hints implements [mode.Mode].
func (s *Screen) Hints() []keys.Hint {
	if s.move != nil {
		return []keys.Hint{keys.HintFor("stop", keys.Leave), keys.HintQuit}
	}

	var hints []keys.Hint
	switch {
	case s.form != nil:
		hints = append(hints, keys.HintFor("back to the program", keys.Leave))
	case s.zoomed:
		hints = append(hints, keys.HintFor("unzoom", keys.Zoom))
	}
	if s.stage.AnswersHidden {
		hints = append(hints, keys.HintReveal)
	}
	hints = append(hints, s.paneAt(s.focused()).Hints(s.view())...)
	hints = append(hints, s.kind().moveHints()...)
	if slices.ContainsFunc(s.stage.Docs, (*document.Document).Dirty) {
		hints = append(hints, keys.HintFor("save", keys.Save))
	}
	hints = append(hints, s.kind().otherHints()...)
	if !s.stage.AnswersHidden {
		hints = append(hints, keys.HintHide)
	}
	return append(hints, keys.HintHelp, keys.HintQuit)
}
