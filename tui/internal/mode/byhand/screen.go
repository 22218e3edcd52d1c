package byhand

import (
	"fmt"
	"image"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/words"
	"krdbg/internal/worksheet"
	"krdbg/model/proof"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/prompt"
	"krdbg/tui/internal/mode/typing"
	"krdbg/tui/internal/pane"
)

// A screen shows a derivation, and the rule that the user has chosen for its next step.
type screen struct {
	sheet *document.Derivation
	leave mode.Request // what esc does

	chain  pane.Chain
	scroll canvas.Scroller // of the chain
	places *places         // of the chosen rule in the present line, or nil if none is chosen
}

// Press implements [mode.Mode].
func (s *screen) Press(msg tea.KeyMsg, _ image.Point) mode.Request {
	switch {
	case msg.Paste:
		text, _ := typing.Text(msg)
		return s.askLine(typing.OneLine(text))
	case key.Matches(msg, keys.Axiom, keys.Unfold):
		s.choose(ruleOf(msg))
	case key.Matches(msg, keys.Up):
		s.moveBy(-1)
	case key.Matches(msg, keys.Down):
		s.moveBy(1)
	case key.Matches(msg, keys.Enter):
		return s.apply()
	case key.Matches(msg, keys.TypeLine):
		return s.askLine("")
	case key.Matches(msg, keys.Back):
		return s.travel(s.sheet.Undo, "There is no step to undo.")
	case key.Matches(msg, keys.Step):
		return s.travel(s.sheet.Redo, "There is no step to redo. To take a new one, choose a rule and press enter.")
	case key.Matches(msg, keys.AskHint):
		return s.hint()
	case key.Matches(msg, keys.Save):
		return s.save()
	case key.Matches(msg, keys.Leave):
		return s.leave
	default:
		return mode.Pass(msg)
	}
	return nil
}

// ruleOf returns the rule that a key chooses.
func ruleOf(msg tea.KeyMsg) proof.Rule {
	rules := proof.Rules()
	hasKey := func(r proof.Rule) bool { return keyOf(r) == msg.String() }
	return rules[slices.IndexFunc(rules, hasKey)]
}

// Point implements [mode.Pointable].
func (s *screen) Point(p mode.Pointer, size image.Point) mode.Request {
	switch target := p.Target.(type) {
	case pane.RuleTarget:
		s.choose(proof.Rule(target))
	case placeTarget:
		s.places.chosen = int(target)
		return s.apply()
	}
	if p.At.Y <= s.heights(size).chain {
		s.scroll.Scroll(p.Wheel)
	} else {
		s.moveBy(p.Wheel)
	}
	return nil
}

func (s *screen) choose(rule proof.Rule) {
	s.places = newPlaces(rule, s.sheet.Line())
	if done := s.sheet.Done(); done > 0 {
		s.places.lineBefore = s.sheet.Derivation().Line(done - 1)
	}
}

// moveBy chooses another place or, if there is none to choose, scrolls the derivation.
func (s *screen) moveBy(rows int) {
	if s.hasPlace() {
		s.places.moveBy(rows)
	} else {
		s.scroll.Scroll(rows)
	}
}

func (s *screen) hasPlace() bool { return s.places != nil && s.places.count() > 0 }

// showPresentLine brings the screen up to date with the worksheet. The rule stays chosen, since it is often needed
// again, except at the goal: one press of enter too many should not lead away from that.
func (s *screen) showPresentLine() {
	s.chain = pane.NewChain(s.sheet.Derivation())
	s.scroll = canvas.Scroller{}
	switch {
	case s.sheet.IsDerived():
		s.places = nil
	case s.places != nil:
		s.choose(s.places.rule)
	}
}

// apply uses the chosen rule at the chosen place.
func (s *screen) apply() mode.Request {
	switch {
	case s.places == nil && s.sheet.IsDerived():
		return mode.Say("The goal is reached. ctrl+s saves the derivation, and esc leaves it.")
	case s.places == nil:
		return mode.Say("First choose a rule: 1 to 7 for an axiom, or u for unfolding.")
	case !s.hasPlace():
		return mode.Say("This rule fits nowhere. Choose another, or press x for a hint.")
	}
	if err := s.sheet.Take(s.places.step(s.places.chosen)); err != nil {
		return complaint(err)
	}
	s.showPresentLine()
	return nil
}

// travel undoes or redoes a step, or else says that there is none.
func (s *screen) travel(move func() bool, ifNone mode.Say) mode.Request {
	if !move() {
		return ifNone
	}
	s.showPresentLine()
	return nil
}

func (s *screen) askLine(draft string) mode.Request {
	take := func(text string) (mode.Request, error) {
		if err := s.sheet.Type(text); err != nil {
			return nil, err
		}
		s.showPresentLine()
		return nil, nil
	}
	return prompt.Ask(prompt.Question{Text: "Next line:", Draft: draft, Copy: s.sheet.Line().String(), Take: take})
}

func (s *screen) hint() mode.Request {
	told, step := s.sheet.Hint()
	rule := step.Rule.Citation()
	switch told {
	case worksheet.TheRule:
		s.choose(step.Rule)
		return mode.Say(fmt.Sprintf("Hint: go on by %s. Which place? x again shows it.", rule))
	case worksheet.ThePlace:
		s.choose(step.Rule)
		s.places.pointOut(step)
		return mode.Say("Hint: this is the place. enter takes the step, and so does x.")
	case worksheet.Taken:
		s.showPresentLine()
		return mode.Say(fmt.Sprintf("Hint: krdbg has taken the step, by %s.", rule))
	case worksheet.Undone:
		s.showPresentLine()
		return mode.Say("Hint: that line was too large to go on from, so its step is undone.")
	default:
		return mode.Say("The goal is reached, so there is nothing to hint at.")
	}
}

func (s *screen) save() mode.Request {
	if s.sheet.Done() == 0 && !s.sheet.IsDerived() {
		return mode.Say("There is no step to save yet.")
	}
	return mode.Save{Doc: s.sheet.ForSaving()}
}

func complaint(err error) mode.Complain { return mode.Complain(words.Capital(document.Explain(err))) }

// Hints implements [mode.Mode].
func (s *screen) Hints() []keys.Hint {
	undo := keys.HintFor("undo", keys.Back)
	save := keys.HintFor("save", keys.Save)
	hint := keys.HintFor("hint", keys.AskHint)
	typeLine := keys.HintFor("type", keys.TypeLine)

	var hints []keys.Hint
	switch {
	case s.hasPlace():
		place := keys.HintFor("place", keys.Up, keys.Down)
		hints = []keys.Hint{place, keys.HintFor("apply", keys.Enter), undo, hint, typeLine, save}
	case s.sheet.IsDerived():
		hints = []keys.Hint{save, undo}
	default:
		hints = []keys.Hint{keys.HintFor("rule", keys.Axiom, keys.Unfold), undo, hint, typeLine, save}
	}
	if s.sheet.Done() < len(s.sheet.Derivation().Steps) {
		hints[slices.Index(hints, undo)] = keys.HintFor("undo/redo", keys.Back, keys.Step)
	}
	leave := keys.HintFor("leave", keys.Leave)
	if _, quits := s.leave.(mode.Quit); quits {
		leave.Does = "quit"
	}
	return append(hints, keys.HintHelp, leave)
}

// Explain implements [mode.Explained].
func (s *screen) Explain(image.Point) ([]mode.Topic, []keys.Group) {
	return []mode.Topic{mode.ByHandTopic, mode.FormsTopic}, []keys.Group{keys.ByHand, keys.Everywhere}
}
