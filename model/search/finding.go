package search

import (
	"slices"

	"krdbg/model/parallel"
)

// A Path is the turns of a run, with the replies to the tests that ask.
type Path struct {
	Schedule parallel.Schedule // never nil
	Replies  []bool
}

// A Finding is a violation of a property. Its path has the fewest turns, and of those the fewest switches.
type Finding struct {
	Property Property
	Subject  string // the action, or NAME=VALUE
	Programs Programs
	Path
	Cycle  Path             // for starvation: the turns that follow for ever
	Places []parallel.Place // where the programs stand after the path

	// Programs may be stuck long before they wait. Then has the turns from the path's end to where they do.
	Then  Path
	Waits []Wait

	action spots // of a clash or a forbidden action
}

// Whole returns the finding's path with what follows it: the turns to where stuck programs wait, or once round a cycle.
func (f Finding) Whole() Path {
	whole := Path{Schedule: slices.Clip(f.Schedule)}
	whole.Schedule = append(whole.Schedule, f.Then.Schedule...)
	whole.Schedule = append(whole.Schedule, f.Cycle.Schedule...)
	whole.Replies = slices.Concat(f.Replies, f.Then.Replies, f.Cycle.Replies)
	return whole
}

// HoldsAt reports whether a point of any run has this clash or forbidden action.
func (f Finding) HoldsAt(p *parallel.Point) bool {
	there := 0
	for program, at := range f.action {
		if !p.Ended(program) && at[p.At[program].Index] {
			there++
		}
	}
	return there >= f.Property.fewestPrograms()
}
