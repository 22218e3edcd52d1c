// Package samples holds the example programs: the paper's, some from everyday life, real ones with services, and systems.
package samples

import (
	"embed"

	"krdbg/model/notation"
)

//go:embed *.kr
var files embed.FS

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
		{"first-steps", "an action, a test and termination", notation.Kr},
		{"turnstile", "a loop is a lap of the tape", notation.Kr},
		{"retry", "send until acknowledged, or give up", notation.Kr},
		{"vending-machine", "a choice of two drinks, and fixed replies", notation.Kr},
		{"cash-machine", "a program with a bug to find", notation.Kr},
	}},
	{"The paper: threads", []entry{
		{"terminate", "an action, and then S", notation.Kr},
		{"terminate-test", "equivalence is no congruence", notation.Kr},
		{"running-off", "running off the end is deadlock", notation.Kr},
		{"running-off-test", "a test whose reply does not matter", notation.Kr},
		{"forever", "the smallest loop, with a test", notation.Kr},
		{"forever-basic", "the smallest loop, with no test", notation.Kr},
		{"forever-twice", "the same thread in two states", notation.Kr},
		{"default-rule", "a jump that comes back to itself", notation.Kr},
		{"example-1", "Example 1 of the paper, program X", notation.Kr},
		{"example-1-short", "Example 1 of the paper, program Y", notation.Kr},
		{"thread-q", "the paper's thread Q, in eight instructions", notation.Kr},
		{"thread-q-linear", "Q again, by the paper's construction", notation.Kr},
	}},
	{"The paper: canonical forms", []entry{
		{"unfolding", "one sequence, many programs", notation.Kr},
		{"shorter-period", "first canonical forms: axiom (1)", notation.Kr},
		{"shorter-prefix", "first canonical forms: axioms (2) and (3)", notation.Kr},
		{"unchaining", "a jump to a jump: axiom (5)", notation.Kr},
		{"jump-loop", "the shortest endless chain of jumps", notation.Kr},
		{"chained-jumps", "the paper's example of a second canonical form", notation.Kr},
		{"two-rounds", "why one round of minimising is not enough", notation.Kr},
		{"pgla-padding", "a repeater that is too large, in PGLA", notation.PGLA},
		{"pgla-deadlock", "a deadlock that PGLA's padding brings", notation.PGLA},
	}},
	{"Higher notations", []entry{
		{"while-loop", "a loop in PGLEcw", notation.AnyNotation},
		{"while-projected", "the same loop, projected to K_r", notation.Kr},
		{"q-in-pglb", "the thread Q with backward jumps", notation.AnyNotation},
		{"q-in-pgld", "Q with absolute jumps", notation.AnyNotation},
		{"q-in-c", "Q in the notation C", notation.AnyNotation},
	}},
	{"Real programs", []entry{
		{"multiply", "multiplication on counters", notation.AnyNotation},
		{"brackets", "matching brackets on a stack", notation.AnyNotation},
		{"list", "building and reversing a list of atoms", notation.AnyNotation},
		{"list-bug", "the same, with a bug to find", notation.AnyNotation},
		{"parity", "the parity of four bits, by jumps", notation.AnyNotation},
		{"parity-short", "the same, with a Boolean register", notation.AnyNotation},
	}},
	{"Programs in parallel", []entry{
		{"lost-update", "two programs add 1, and one is lost", notation.AnyNotation},
		{"broken-lock", "a lock that does not work", notation.AnyNotation},
		{"spin-lock", "a lock that does, but is not fair", notation.AnyNotation},
		{"crossed-locks", "two locks in crossed order", notation.AnyNotation},
		{"peterson", "Peterson's algorithm", notation.AnyNotation},
		{"peterson-swapped", "the same, with two lines swapped", notation.AnyNotation},
		{"producer-consumer", "a producer and a consumer", notation.AnyNotation},
		{"philosophers", "the dining philosophers", notation.AnyNotation},
	}},
}

// A Sample is a program that opens with a comment on what to try and what to notice.
type Sample struct {
	notation.Text
	Description string           // in a few words
	Dialect     notation.Dialect // in which it is meant to be read
	Group       string           // the title under which it is listed
}

// listed yields the samples without their content.
func listed(yield func(Sample) bool) {
	for _, part := range catalogue {
		for _, e := range part.entries {
			if !yield(Sample{notation.Text{Name: e.name}, e.description, e.dialect, part.group}) {
				return
			}
		}
	}
}

func (s Sample) read() Sample {
	content, _ := files.ReadFile(s.Name + ".kr") // the tests read every one
	s.Content = string(content)
	return s
}

// Names returns the names of the samples in teaching order.
func Names() []string {
	var names []string
	for s := range listed {
		names = append(names, s.Name)
	}
	return names
}

// All returns the samples in teaching order.
func All() []Sample {
	var all []Sample
	for s := range listed {
		all = append(all, s.read())
	}
	return all
}

// Find returns the sample with this name.
func Find(name string) (Sample, bool) {
	for s := range listed {
		if s.Name == name {
			return s.read(), true
		}
	}
	return Sample{}, false
}
