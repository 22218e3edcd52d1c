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

// A reason is a halt with its words. The zero value is none.
type reason struct {
	halt  Halt
	words string
}

var (
	stopped    = reason{Stopped, "it was stopped"}
	foundFirst = reason{FoundFirst, "it was to stop at the first finding"}
)

func (s *space) tooMany() reason {
	return reason{StateLimit, fmt.Sprintf("there are more than the limit of %d", s.options.MaxStates)}
}

func (s *space) tooLarge() reason {
	return reason{MemoryLimit, "they take more than " + s.memoryLimit()}
}

func (s *space) memoryLimit() string {
	return fmt.Sprintf("the limit of %d MiB", (s.options.MaxBytes+1)>>20)
}

// The memory that the second half of a search takes for each node of a graph.
const (
	keptBytes    = 2 + 4 + 4      // the switches, the last programs, and what lies ahead
	scratchBytes = 4 + 4 + 12 + 4 // Tarjan's number, stack and frame, and one more number
)

// growing names a value that is greater in the last configurations than in any of a sample of the earlier ones.
func (s *space) growing() string {
	const looks = 64
	n := s.len()
	earlier := s.visit(0).Magnitudes()
	var later [][]int64
	for i := range looks {
		for k, size := range s.visit(i * (n * 3 / 4) / looks).Magnitudes() {
			earlier[k] = max(earlier[k], size)
		}
		later = append(later, s.visit(n-1-i*(n/8)/looks).Magnitudes())
	}
	if name := table.Growing(s.state.Now(), earlier, later...); name != "" {
		return ", and " + name + " keeps growing"
	}
	return ", though no one value keeps growing"
}
