package player

import (
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// IsTyping reports whether keys are text just now.
func (p *Player) IsTyping() bool {
	return p.stage.Typing() || p.attempt != nil && p.attempt.takesText()
}

// IsClicker reports whether a key goes to another beat, even if a question is being asked.
func (p *Player) IsClicker(msg tea.KeyMsg) bool {
	return p.lesson != nil && key.Matches(msg, keys.NextBeat, keys.PreviousBeat)
}

// Press takes a key that is the lesson's, and hands any other to the mode in front. The screen has some size.
func (p *Player) Press(msg tea.KeyMsg, size image.Point) mode.Request {
	if p.lesson == nil {
		return p.stage.Front.Press(msg, size)
	}
	p.stage.Prompt = nil // only a clicker's key comes here while there is one

	isCommand := !p.IsTyping() && !msg.Paste
	switch {
	case key.Matches(msg, keys.NextBeat), isCommand && key.Matches(msg, keys.NextBeatByLetter):
		return p.next()
	case key.Matches(msg, keys.PreviousBeat), isCommand && key.Matches(msg, keys.PreviousBeatByLetter):
		return p.goTo(p.lesson.Before(p.place))
	case isCommand && key.Matches(msg, keys.Scenes):
		return p.showScenes()
	}
	if p.attempt != nil {
		if r, handled := p.attempt.press(msg); handled {
			return r
		}
	}
	return p.stage.Front.Press(msg, p.Room(size))
}

// Hints returns the keys that matter now: the lesson's, and then those of the task or of the mode in front.
func (p *Player) Hints() []keys.Hint {
	if p.lesson == nil || p.isCovered() {
		return p.stage.Front.Hints()
	}

	next := keys.HintFor("next", keys.NextBeat)
	switch {
	case p.hasHintToGive():
		next.Does = "hint"
	case p.score != nil && p.score.isOpen():
		next.Does = "answer"
	}
	others := p.stage.Front.Hints()
	if p.attempt != nil {
		others = p.attempt.hints(others)
	}
	isOpen := p.score != nil && p.score.isOpen()
	if isOpen { // to reveal would cost the student the task
		others = withoutHint(others, keys.Hide)
	}
	if p.IsTyping() || isOpen {
		return slices.Concat([]keys.Hint{next}, others)
	}
	lessons := []keys.Hint{next, keys.HintFor("back", keys.PreviousBeat), keys.HintFor("scenes", keys.Scenes)}
	return slices.Concat(lessons, others)
}
