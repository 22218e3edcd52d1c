package search

import (
	"cmp"
	"fmt"
	"math/bits"

	"krdbg/model"
	"krdbg/model/internal/table"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A space is the configurations of a system, numbered breadth first, and the turns between
// them. A key is each program's place in so many bytes, and then the state's key.
type space struct {
	graph
	keys       table.Table
	finals     list // the configurations in which all programs have ended, in order
	longestKey int

	_ [128]byte // one core changes what stands above, while the other reads what stands below

	options Options
	width   int
	system  parallel.System
	state   *service.State // an empty one, if no services are in use
	keyer   *service.Keyer
	opening string // what was printed before the programs started

	progress spots
	subjects map[model.Action]spots // of the goals and the exclusive actions
	watches  []*watch
}

// endedPlaces is how many places lie below 0.
const endedPlaces = int(thread.SMinus) + 1

// newSpace refuses options that name what the system lacks.
func newSpace(programs []model.Program, state *service.State, o Options) (*space, error) {
	if state != nil {
		state = state.Clone()
	}
	system, err := parallel.Bind(state, programs...)
	if err != nil {
		return nil, err
	}
	s := &space{options: o, system: system, state: cmp.Or(state, service.NewState())}
	s.keyer = s.state.Keyer()
	s.opening = string(s.state.Now().Output())
	s.asks = func(node, program int) bool { return system[program].Asks(int(s.placeIn(node, program))) }
	for _, p := range programs {
		s.width = max(s.width, (bits.Len(uint(p.Len()+endedPlaces))+7)/8)
	}
	for _, p := range o.Results {
		if err := s.require("result", p); err != nil {
			return nil, err
		}
	}
	if err := s.setWatches(); err != nil {
		return nil, err
	}
	return s, s.setProgress()
}

func (s *space) everyone() uint32 { return uint32(uint64(1)<<len(s.system) - 1) }

func (s *space) place(key []byte, program int) parallel.Place {
	if s.width == 1 {
		return parallel.Place(int(key[program]) - endedPlaces)
	}
	n := 0
	for _, b := range key[program*s.width:][:s.width] {
		n = n<<8 | int(b)
	}
	return parallel.Place(n - endedPlaces)
}

func (s *space) setPlace(key []byte, program int, p parallel.Place) {
	n := int(p) + endedPlaces
	for i := s.width - 1; i >= 0; i-- {
		key[program*s.width+i] = byte(n)
		n >>= 8
	}
}

func (s *space) placeIn(node, program int) parallel.Place { return s.place(s.keys.Key(node), program) }

func (s *space) places(node int) []parallel.Place {
	places := make([]parallel.Place, len(s.system))
	for i := range places {
		places[i] = s.placeIn(node, i)
	}
	return places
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
	key := make([]byte, len(places)*s.width)
	for i, p := range places {
		s.setPlace(key, i, p)
	}
	return keyer.AppendView(key, v)
}

// visit makes the state that of a configuration.
func (s *space) visit(node int) service.View { return s.visitKey(s.keys.Key(node)) }

func (s *space) visitKey(key []byte) service.View {
	s.keyer.Visit(key[len(s.system)*s.width:])
	return s.state.Now()
}

// require refuses a value that the state lacks.
func (s *space) require(flag string, p service.Place) error {
	if err := s.state.Now().Require(p.Named()); err != nil {
		return fmt.Errorf("--%s: %w", flag, err)
	}
	return nil
}
