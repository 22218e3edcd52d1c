package debug

import (
	"image"

	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

// Explain implements [mode.Explained].
func (s *Screen) Explain(size image.Point) ([]mode.Topic, []keys.Group) {
	p := s.place(size)
	var topics []mode.Topic
	for _, b := range p.boxes {
		topics = append(topics, s.topicsOf(s.shownAt(b.slot), p)...)
	}

	groups := s.kind().ownKeys()
	groups = append(groups, keys.Running)
	if p.isReal() {
		groups = append(groups, keys.Loops)
	}
	return topics, append(groups, keys.Panes, keys.Time, keys.Programs, keys.Everywhere)
}

// topicsOf returns the topics whose marks a pane shows.
func (s *Screen) topicsOf(sl slot, p *placement) []mode.Topic {
	isSystem := s.timeline().IsSystem()
	isPicture := sl == picturePane || sl == minimalPicturePane || sl == threadPane && (p.pictured || isSystem)
	switch {
	case isPicture:
		return []mode.Topic{mode.PictureTopic}
	case sl == sourcePane && isSystem:
		return []mode.Topic{mode.SystemTopic, mode.SourceTopic}
	}
	return paneTopics[sl]
}

// paneTopics has the topics of each pane that is text. A thread is written in the same terms as the tape's equation.
var paneTopics = [slotCount][]mode.Topic{
	tapePane:      {mode.TapeTopic},
	sourcePane:    {mode.SourceTopic},
	statePane:     {mode.StateTopic},
	moleculePane:  {mode.StateTopic},
	threadPane:    {mode.TapeTopic, mode.ThreadTopic},
	treePane:      {mode.TapeTopic, mode.ThreadTopic},
	equationsPane: {mode.TapeTopic, mode.ThreadTopic},
	minimalPane:   {mode.TapeTopic, mode.ThreadTopic},
	workingPane:   {mode.TapeTopic, mode.WorkingTopic},
	formsPane:     {mode.FormsTopic},
	outcomesPane:  {mode.OutcomesTopic},
	verdictsPane:  {mode.VerdictsTopic},
}
