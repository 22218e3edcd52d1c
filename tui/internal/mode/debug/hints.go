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
	case s.aside != nil && s.timeline().InStep():
		hints = append(hints, keys.HintFor("out of the context", keys.Leave))
	case s.aside != nil:
		hints = append(hints, keys.HintFor("back to the program", keys.Leave))
	case s.zoomed:
		hints = append(hints, keys.HintFor("unzoom", keys.Zoom))
	}
	if s.stage.AnswersHidden {
		hints = append(hints, keys.HintReveal)
	}
	hints = append(hints, s.paneAt(s.focused()).Hints(s.view())...)
	hints = append(hints, s.kind().moveHints()...)
	hints = slices.Insert(hints, min(len(hints), mostBeforePicture), s.pictureHint())
	if slices.ContainsFunc(s.stage.Docs, (*document.Document).Dirty) {
		hints = append(hints, keys.HintFor("save", keys.Save))
	}
	hints = append(hints, s.kind().otherHints()...)
	if !s.stage.AnswersHidden {
		hints = append(hints, keys.HintHide)
	}
	return withoutRepeats(append(hints, keys.HintHelp, keys.HintQuit))
}

// withoutRepeats keeps only the first hint for each key.
func withoutRepeats(hints []keys.Hint) []keys.Hint {
	var kept []keys.Hint
	for _, h := range hints {
		if !slices.ContainsFunc(kept, func(other keys.Hint) bool { return other.Keys == h.Keys }) {
			kept = append(kept, h)
		}
	}
	return kept
}

// mostBeforePicture is how many hints may come before that for V, which then still shows at 80 columns.
const mostBeforePicture = 4

// pictureHint says what V would show, or how to take the working away.
// Among named panes that have no other side, it says how to get the rest.
func (s *Screen) pictureHint() keys.Hint {
	l := s.lineup()
	if !l.isNamed && s.showsWorking() {
		return keys.HintFor("no working", keys.Working)
	}
	if !l.isNamed {
		return keys.HintFor(s.usualOtherSide(l), keys.Picture)
	}
	if sl, ok := s.replaceable(otherMedia); ok {
		return keys.HintFor(sideName(otherMedia[sl]), keys.Picture)
	}
	return hintPanes
}

// sideName is what a hint calls a pane that V brings.
func sideName(sl slot) string {
	switch sl {
	case statePane:
		return "values"
	case moleculePane:
		return "molecule"
	case picturePane, minimalPicturePane:
		return "picture"
	default:
		return "as text"
	}
}

// usualOtherSide names what V brings on the usual screen.
func (s *Screen) usualOtherSide(l lineup) string {
	t := s.timeline()
	switch {
	case l.focus.slot == l.state && l.atoms:
		return sideName(otherMedia[l.state])
	case t.IsSystem() && l.focus.slot == threadPane:
		return "back"
	case t.InStep() && s.threadSwapped:
		return "programs"
	case t.InStep():
		return "threads"
	case s.panes.sharedThread().Pictured && !t.IsSystem():
		return sideName(treePane)
	}
	return sideName(picturePane)
}
