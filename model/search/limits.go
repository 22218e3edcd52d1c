package search

import (
	"fmt"

	"krdbg/model/internal/table"
)

// The usual limits on a search.
const (
	UsualStates = 20_000_000
	UsualBytes  = 1<<31 - 1
)

// A Halt is why a search is not complete.
type Halt uint8

// The reasons to give up.
const (
	NoHalt      Halt = iota
	StateLimit       // Options.MaxStates
	MemoryLimit      // Options.MaxBytes
	ValueLimit       // a service's, as on the length of a string
	ListLimit        // there is no room to spell out all outcomes
	Stopped          // the context has ended
	FoundFirst       // as Options.First asks
)

// A reason is a halt with its text for [Result.GaveUp]. The zero value is no reason to halt.
type reason struct {
	halt Halt
	text string
}

func (r reason) halts() bool { return r.halt != NoHalt }

var (
	stopped    = reason{Stopped, "it was stopped"}
	foundFirst = reason{FoundFirst, "it was to stop at the first finding"}
)

func (s *space) tooManyStates() reason {
	return reason{StateLimit, fmt.Sprintf("there are more than the limit of %d", s.options.MaxStates)}
}

func (s *space) tooLarge() reason {
	return reason{MemoryLimit, "they take more than " + s.memoryLimit()}
}

func (s *space) tooLongToList() reason {
	return reason{ListLimit, "a list of all outcomes takes more than " + s.memoryLimit()}
}

func (s *space) memoryLimit() string {
	mebibytes := (s.options.MaxBytes + 1) >> 20 // UsualBytes is one short of a round number
	return fmt.Sprintf("the limit of %d MiB", mebibytes)
}

// growing returns a clause to append to Result.GaveUp, which names the value that keeps growing, if any does.
// It compares samples of the last eighth of the configurations with samples of the first three quarters.
func (s *space) growing() string {
	const samples = 64
	n := s.len()
	earlyPart := n * 3 / 4
	latePart := n / 8

	earlier := s.visit(0).Magnitudes()
	var later [][]int64
	for i := range samples {
		early := i * earlyPart / samples
		for root, size := range s.visit(early).Magnitudes() {
			earlier[root] = max(earlier[root], size)
		}
		late := n - 1 - i*latePart/samples
		later = append(later, s.visit(late).Magnitudes())
	}

	name := table.Growing(s.state.Now(), earlier, later...)
	if name == "" {
		return ", though no one value keeps growing"
	}
	return ", and " + name + " keeps growing"
}
