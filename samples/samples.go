// Package samples holds the example programs: the paper's, some from everyday life, real ones with services, and
// systems. It also holds the lessons of the course.
package samples

import (
	"embed"

	"krdbg/model/notation"
)

//go:embed *.kr
var files embed.FS

// An entry lists the sample in the file name.kr.
type entry struct {
	name, description string
	dialect           notation.Dialect
}

// catalogue is in teaching order.
var catalogue = []struct {
	group   string
	entries []entry
}{
	{"First steps", []entry{
		{name: "first-steps", description: "an action, a test and termination", dialect: notation.Kr},
		{name: "turnstile", description: "a loop is a lap of the tape", dialect: notation.Kr},
		{name: "retry", description: "send until acknowledged, or give up", dialect: notation.Kr},
		{name: "vending-machine", description: "a choice of two drinks, and fixed replies", dialect: notation.Kr},
		{name: "cash-machine", description: "a program with a bug to find", dialect: notation.Kr},
	}},
	{"The paper: threads", []entry{
		{name: "terminate", description: "an action, and then S", dialect: notation.Kr},
		{name: "terminate-test", description: "equivalence is no congruence", dialect: notation.Kr},
		{name: "running-off", description: "running off the end is deadlock", dialect: notation.Kr},
		{name: "running-off-test", description: "a test whose reply does not matter", dialect: notation.Kr},
		{name: "forever", description: "the smallest loop, with a test", dialect: notation.Kr},
		{name: "forever-basic", description: "the smallest loop, with no test", dialect: notation.Kr},
		{name: "forever-twice", description: "the same thread in two states", dialect: notation.Kr},
		{name: "default-rule", description: "a jump that comes back to itself", dialect: notation.Kr},
		{name: "example-1", description: "Example 1 of the paper, program X", dialect: notation.Kr},
		{name: "example-1-short", description: "Example 1 of the paper, program Y", dialect: notation.Kr},
		{name: "thread-q", description: "the paper's thread Q, in eight instructions", dialect: notation.Kr},
		{name: "thread-q-linear", description: "Q again, by the paper's construction", dialect: notation.Kr},
	}},
	{"The paper: canonical forms", []entry{
		{name: "unfolding", description: "one sequence, many programs", dialect: notation.Kr},
		{name: "shorter-period", description: "first canonical forms: axiom (1)", dialect: notation.Kr},
		{name: "shorter-prefix", description: "first canonical forms: axioms (2) and (3)", dialect: notation.Kr},
		{name: "unchaining", description: "a jump to a jump: axiom (5)", dialect: notation.Kr},
		{name: "jump-loop", description: "the shortest endless chain of jumps", dialect: notation.Kr},
		{name: "chained-jumps", description: "the paper's example of a second canonical form", dialect: notation.Kr},
		{name: "two-rounds", description: "why one round of minimising is not enough", dialect: notation.Kr},
		{name: "pgla-padding", description: "a repeater that is too large, in PGLA", dialect: notation.PGLA},
		{name: "pgla-deadlock", description: "a deadlock that PGLA's padding brings", dialect: notation.PGLA},
	}},
	{"Higher notations", []entry{
		{name: "while-loop", description: "a loop in PGLEcw", dialect: notation.AnyNotation},
		{name: "while-projected", description: "the same loop, projected to K_r", dialect: notation.Kr},
		{name: "q-in-pglb", description: "the thread Q with backward jumps", dialect: notation.AnyNotation},
		{name: "q-in-pgld", description: "Q with absolute jumps", dialect: notation.AnyNotation},
		{name: "q-in-c", description: "Q in the notation C", dialect: notation.AnyNotation},
	}},
	{"Real programs", []entry{
		{name: "multiply", description: "multiplication on counters", dialect: notation.AnyNotation},
		{name: "brackets", description: "matching brackets on a stack", dialect: notation.AnyNotation},
		{name: "list", description: "building and reversing a list of atoms", dialect: notation.AnyNotation},
		{name: "list-bug", description: "the same, with a bug to find", dialect: notation.AnyNotation},
		{name: "parity", description: "the parity of four bits, by jumps", dialect: notation.AnyNotation},
		{name: "parity-short", description: "the same, with a Boolean register", dialect: notation.AnyNotation},
	}},
	{"Programs in parallel", []entry{
		{name: "lost-update", description: "two programs add 1, and one is lost", dialect: notation.AnyNotation},
		{name: "broken-lock", description: "a lock that does not work", dialect: notation.AnyNotation},
		{name: "spin-lock", description: "a lock that does, but is not fair", dialect: notation.AnyNotation},
		{name: "crossed-locks", description: "two locks in crossed order", dialect: notation.AnyNotation},
		{name: "peterson", description: "Peterson's algorithm", dialect: notation.AnyNotation},
		{name: "peterson-swapped", description: "the same, with two lines swapped", dialect: notation.AnyNotation},
		{name: "producer-consumer", description: "a producer and a consumer", dialect: notation.AnyNotation},
		{name: "philosophers", description: "the dining philosophers", dialect: notation.AnyNotation},
	}},
}

// A Sample is a program that opens with a comment on what to try and what to notice.
type Sample struct {
	notation.Text
	Description string           // in a few words
	Dialect     notation.Dialect // in which it is meant to be read
	Group       string           // the title under which it is listed
}

// withoutContent yields the samples in teaching order, without reading their files.
func withoutContent(yield func(Sample) bool) {
	for _, part := range catalogue {
		for _, e := range part.entries {
			s := Sample{
				Text:        notation.Text{Name: e.name},
				Description: e.description,
				Dialect:     e.dialect,
				Group:       part.group,
			}
			if !yield(s) {
				return
			}
		}
	}
}

// withContent returns the sample with the content of its file.
func (s Sample) withContent() Sample {
	content, _ := files.ReadFile(s.Name + ".kr") // cannot fail: the tests read every one
	s.Content = string(content)
	return s
}

// Names returns the names of the samples in teaching order.
func Names() []string {
	var names []string
	for s := range withoutContent {
		names = append(names, s.Name)
	}
	return names
}

// All returns the samples in teaching order.
func All() []Sample {
	var all []Sample
	for s := range withoutContent {
		all = append(all, s.withContent())
	}
	return all
}

// Find returns the sample with this name, and reports whether there is one.
func Find(name string) (Sample, bool) {
	for s := range withoutContent {
		if s.Name == name {
			return s.withContent(), true
		}
	}
	return Sample{}, false
}
