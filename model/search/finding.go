package search

import (
	"context"
	"slices"

	"krdbg/model/parallel"
)

// A Path is the turns of a run, with the replies to the tests that ask.
type Path struct {
	Schedule parallel.Schedule // never nil
	Replies  []bool
}

// emptyPath returns a path with no turns. Its schedule is not nil, since a run takes nil for no schedule at all.
func emptyPath() Path { return Path{Schedule: parallel.Schedule{}} }

// A Finding is a violation of a property. Its path has the fewest turns, and of those the fewest switches.
type Finding struct {
	Property Property
	Subject  string   // the action, or NAME=VALUE
	Programs Programs // those that are stuck, stand at the action, or starve
	Path
	Cycle  Path             // for starvation: the turns that follow for ever
	Places []parallel.Place // where the programs stand after the path

	// Programs may be stuck long before they wait. The field Then has the turns from the path's end to the waiting.
	Then  Path
	Waits []Wait

	node  int    // the configuration that the path leads to
	watch *watch // that found it, or nil
}

// findingAt starts a finding with the best path to a configuration.
func (s *space) findingAt(ctx context.Context, p Property, node int) (Finding, error) {
	path, err := s.path(ctx, node)
	if err != nil {
		return Finding{}, err
	}
	return Finding{Property: p, Path: path, Places: s.places(node), node: node}, nil
}

// Whole returns the finding's path with what follows it:
// the turns to where stuck programs wait, or once round a cycle.
func (f Finding) Whole() Path {
	schedule := slices.Clip(f.Schedule) // slices.Concat would turn an empty one into nil
	schedule = append(schedule, f.Then.Schedule...)
	schedule = append(schedule, f.Cycle.Schedule...)
	replies := slices.Concat(f.Replies, f.Then.Replies, f.Cycle.Replies)
	return Path{Schedule: schedule, Replies: replies}
}
