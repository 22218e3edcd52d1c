package search

import (
	"fmt"
	"math/bits"

	"krdbg/model"
	"krdbg/model/internal/table"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A space is the configurations of a system, and the turns between them. A configuration's
// number is both its node in the graph and the number of its key in the table.
//
// A key is each program's place, in placeSize bytes each, and then the state's key.
type space struct {
	graph
	keys       table.Table
	finals     pagedList // the configurations in which all programs have ended, in order
	longestKey int

	_ cachePadding // one core changes what stands above, while the other reads what stands below

	options     Options
	placeSize   int // in a key
	stateOffset int // in a key: the size of all places
	system      parallel.System
	state       *service.State // an empty one, if no services are in use
	keyer       *service.Keyer
	opening     string // what was printed before the programs started

	progress spots                  // the actions that are progress
	subjects map[model.Action]spots // where the goals and the exclusive actions stand
	watches  []*watch
}

// endedPlaces is how many places lie below 0. It is added to a place in a key, so that none is negative.
const endedPlaces = int(thread.SMinus) + 1

// newSpace returns a space with no configurations yet. It refuses options that name what the system lacks.
func newSpace(programs []model.Program, state *service.State, o Options) (*space, error) {
	state = cloneOf(state)
	system, err := parallel.Bind(state, programs...)
	if err != nil {
		return nil, err
	}
	if state == nil {
		state = service.NewState()
	}

	s := &space{
		options:   o,
		placeSize: placeSizeOf(programs),
		system:    system,
		state:     state,
		keyer:     state.Keyer(),
		opening:   string(state.Now().Output()),
		subjects:  map[model.Action]spots{},
	}
	s.stateOffset = len(system) * s.placeSize
	s.asks = s.asksIn

	for _, result := range o.Results {
		if err := s.requirePlace("result", result); err != nil {
			return nil, err
		}
	}
	if err := s.setWatches(); err != nil {
		return nil, err
	}
	if err := s.setProgress(); err != nil {
		return nil, err
	}
	return s, nil
}

// cloneOf copies a state, which may be nil.
func cloneOf(state *service.State) *service.State {
	if state == nil {
		return nil
	}
	return state.Clone()
}

// placeSizeOf returns how many bytes hold any place of any of some programs.
func placeSizeOf(programs []model.Program) int {
	size := 0
	for _, p := range programs {
		size = max(size, bytesFor(uint64(p.Len()+endedPlaces)))
	}
	return size
}

// bytesFor returns the fewest bytes that hold a number.
func bytesFor(n uint64) int { return (bits.Len64(n) + 7) / 8 }

// requirePlace returns an error if the state lacks the machine or focus that a flag names.
func (s *space) requirePlace(flag string, p service.Place) error {
	if err := s.state.Now().Require(p.Named()); err != nil {
		return fmt.Errorf("--%s: %w", flag, err)
	}
	return nil
}

// everyone returns all programs of the system.
func (s *space) everyone() Programs { return Programs(lowBits(len(s.system))) }

// place reads where a program stands from a key.
func (s *space) place(key []byte, program int) parallel.Place {
	if s.placeSize == 1 { // nearly always, and worth the short cut
		return parallel.Place(int(key[program]) - endedPlaces)
	}
	n := 0
	for _, b := range key[program*s.placeSize:][:s.placeSize] {
		n = n<<8 | int(b)
	}
	return parallel.Place(n - endedPlaces)
}

// setPlace writes where a program stands into a key.
func (s *space) setPlace(key []byte, program int, p parallel.Place) {
	n := int(p) + endedPlaces
	for i := s.placeSize - 1; i >= 0; i-- {
		key[program*s.placeSize+i] = byte(n)
		n >>= 8
	}
}

// placeIn returns where a program stands in a configuration.
func (s *space) placeIn(node, program int) parallel.Place { return s.place(s.keys.Key(node), program) }

// places returns where all programs stand in a configuration.
func (s *space) places(node int) []parallel.Place {
	places := make([]parallel.Place, len(s.system))
	for p := range places {
		places[p] = s.placeIn(node, p)
	}
	return places
}

// asksIn reports whether a program's next action in a configuration is a test that no service answers.
func (s *space) asksIn(node, program int) bool {
	at := s.placeIn(node, program)
	return s.system[program].Asks(int(at))
}

// running returns the programs that have not ended in a configuration.
func (s *space) running(node int) Programs {
	var programs Programs
	for p := range s.system {
		if !s.placeIn(node, p).Ended() {
			programs |= only(p)
		}
	}
	return programs
}

// isFinal reports whether all programs have ended.
func (s *space) isFinal(key []byte) bool {
	for p := range s.system {
		if !s.place(key, p).Ended() {
			return false
		}
	}
	return true
}

// keyOf returns the key for some places and a state.
func (s *space) keyOf(places []parallel.Place, keyer *service.Keyer, v service.View) []byte {
	key := make([]byte, len(places)*s.placeSize)
	for p, at := range places {
		s.setPlace(key, p, at)
	}
	return keyer.AppendView(key, v)
}

// visit sets the state from a configuration, and returns a view that is valid until the next visit.
func (s *space) visit(node int) service.View { return s.visitKey(s.keys.Key(node)) }

func (s *space) visitKey(key []byte) service.View {
	s.keyer.Visit(key[s.stateOffset:])
	return s.state.Now()
}
