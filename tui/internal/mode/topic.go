package mode

import (
	"image"

	"krdbg/tui/internal/keys"
)

// A Topic is some marks that belong together on the screen.
type Topic uint8

// The topics, in the order in which the help has them.
const (
	SystemTopic Topic = iota
	OutcomesTopic
	VerdictsTopic
	DerivationTopic
	ByHandTopic
	SourceTopic
	StateTopic
	TapeTopic
	ThreadTopic
	WorkingTopic
	PictureTopic
	FormsTopic
)

// An Explained mode tells the help what it has on the screen, so that the help can open with that.
type Explained interface {
	// Explain returns the topics that are in sight, and the keys that matter, the most useful first.
	Explain(size image.Point) ([]Topic, []keys.Group)
}
