package search

import (
	"math/bits"
	"slices"

	"krdbg/model/parallel"
)

// Programs is a set of them.
type Programs uint32

// Has reports whether a program is in the set.
func (s Programs) Has(program int) bool { return s>>program&1 == 1 }

// Len counts them.
func (s Programs) Len() int { return bits.OnesCount32(uint32(s)) }

// List returns them in order.
func (s Programs) List() (list []int) {
	for ; s != 0; s &= s - 1 {
		list = append(list, bits.TrailingZeros32(uint32(s)))
	}
	return list
}

// A Path is the turns of a run, with the replies to the tests that ask.
type Path struct {
	Schedule parallel.Schedule // never nil
	Replies  []bool
}

// A Property is something that a system may fail to have.
type Property uint8

// The properties, each named for its failure or its flag.
const (
	Stuck Property = iota
	Exclusive
	Never
	Expect
	Starvation
)

func (p Property) String() string {
	return [...]string{"stuck", "exclusive", "never", "expect", "starvation"}[p]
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

// fewestPrograms is how many must be at an action to violate a property that is about one.
func (p Property) fewestPrograms() int {
	if p == Exclusive {
		return 2
	}
	return 1
}
