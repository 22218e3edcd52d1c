package search

import (
	"cmp"
	"context"
	"fmt"
	"math/bits"
	"runtime"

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
	keys   table.Table
	_      [128]byte // one core changes what stands above, while the other reads what stands below
	width  int
	system parallel.System
	state  *service.State // an empty one, if no services are in use
	keyer  *service.Keyer

	opening string // what was printed before the programs started
}

// endings is how many places lie below 0.
const endings = int(thread.SMinus) + 1

func newSpace(programs []model.Program, state *service.State) (*space, error) {
	if state != nil {
		state = state.Clone()
	}
	system, err := parallel.Bind(state, programs...)
	if err != nil {
		return nil, err
	}
	s := &space{system: system, state: cmp.Or(state, service.NewState())}
	s.keyer, s.opening = s.state.Keyer(), string(s.state.Now().Output())
	s.asks = func(node, program int) bool { return system[program].Asks(int(s.place(s.keys.Key(node), program))) }
	for _, p := range programs {
		s.width = max(s.width, (bits.Len(uint(p.Len()+endings))+7)/8)
	}
	return s, nil
}

func (s *space) place(key []byte, program int) parallel.Place {
	if s.width == 1 {
		return parallel.Place(int(key[program]) - endings)
	}
	n := 0
	for _, b := range key[program*s.width:][:s.width] {
		n = n<<8 | int(b)
	}
	return parallel.Place(n - endings)
}

func (s *space) setPlace(key []byte, program int, p parallel.Place) {
	for i, n := s.width-1, int(p)+endings; i >= 0; i, n = i-1, n>>8 {
		key[program*s.width+i] = byte(n)
	}
}

func (s *space) places(id int) []parallel.Place {
	places := make([]parallel.Place, len(s.system))
	for i := range places {
		places[i] = s.place(s.keys.Key(id), i)
	}
	return places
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
func (s *space) visit(id int) service.View {
	s.keyer.Visit(s.keys.Key(id)[len(s.system)*s.width:])
	return s.state.Now()
}

// A batch is some configurations in a row, and what follows each.
type batch struct {
	from   [][]byte
	counts []uint8 // by configuration, as far as they were expanded: how many turns it has
	turns  []turn
	keys   []byte    // that those lead to, side by side
	limit  string    // that the next configuration has met
	_      [128]byte // keeps the two batches out of one cache line
}

type turn struct {
	hash uint64
	end  uint32 // of its key, which is empty if the turn changes nothing
	by   edge   // with no target yet
}

const (
	batchSize  = 8192
	batchBytes = 1 << 20
	worthACore = 256
)

// explore returns why it gave up, if it did. While one batch is added to the table, another core works out the
// next. The configurations are still added in one order, so nothing depends on the number of cores.
func (s *space) explore(ctx context.Context, o Options) (gaveUp string) {
	places := make([]parallel.Place, len(s.system))
	for i, c := range s.system {
		places[i] = parallel.PlaceOf(c, 0)
	}
	first := s.keyOf(places, s.keyer, s.state.Now())
	s.keys.Add(first, table.Hash(first))
	s.begin()
	present, coming, done := &batch{}, &batch{}, make(chan struct{}, 1)
	taken, working := 0, false
	for round := 0; gaveUp == "" && s.expanded < s.keys.Len(); round++ {
		if working {
			<-done
			present, coming = coming, present
		} else {
			taken = s.take(present, taken)
			s.expand(present)
		}
		if working = s.keys.Len()-taken >= worthACore && present.limit == "" && !o.OneCore; working {
			taken = s.take(coming, taken)
			go func(b *batch) {
				s.expand(b)
				done <- struct{}{}
			}(coming)
		}
		if gaveUp = s.add(present, o); len(present.from) < worthACore && round%worthACore > 0 {
			continue
		}
		if ctx.Err() != nil && s.expanded < s.keys.Len() {
			gaveUp = cmp.Or(gaveUp, "it was stopped")
		} else if o.Progress != nil {
			o.Progress(s.keys.Len())
		}
	}
	if working {
		<-done
	}
	if s.end(s.keys.Len()); gaveUp == "" || gaveUp == present.limit {
		return gaveUp
	}
	return gaveUp + s.growing()
}

func (s *space) take(b *batch, first int) (end int) {
	b.from = b.from[:0]
	for size := 0; first < s.keys.Len() && len(b.from) < batchSize && size < batchBytes; first++ {
		b.from, size = append(b.from, s.keys.Key(first)), size+len(s.keys.Key(first))
	}
	return first
}

// expand takes every turn of a batch's configurations.
func (s *space) expand(b *batch) {
	b.counts, b.turns, b.keys, b.limit = b.counts[:0], b.turns[:0], b.keys[:0], ""
	head := len(s.system) * s.width
	for _, key := range b.from {
		s.keyer.Visit(key[head:])
		before := len(b.turns)
		for p, c := range s.system {
			at := s.place(key, p)
			for reply := true; !at.Ended(); reply = false {
				next, r := c.Step(int(at), reply, 0)
				if r.Limit != service.NoLimit {
					b.limit = c.Call(int(at)).Passing(r.Limit)
					return
				}
				t := turn{by: edgeBy(p, reply)}
				if start, to := len(b.keys), parallel.PlaceOf(c, next); to != at || !s.keyer.IsUntouched() {
					b.keys = s.keyer.Leave(append(b.keys, key[:head]...))
					s.setPlace(b.keys[start:], p, to)
					t.hash = table.Hash(b.keys[start:])
				}
				t.end = uint32(len(b.keys))
				if b.turns = append(b.turns, t); !reply || !c.Asks(int(at)) {
					break
				}
			}
		}
		b.counts = append(b.counts, uint8(len(b.turns)-before))
	}
}

// add puts a batch's turns in the graph, and what they lead to in the table.
func (s *space) add(b *batch, o Options) (gaveUp string) {
	const lookAhead = 32
	next, start, touched := 0, uint32(0), uint32(0)
	for _, count := range b.counts {
		s.open(s.keys.Len())
		for range count {
			if next%lookAhead == 0 {
				for _, t := range b.turns[next:min(next+lookAhead, len(b.turns))] {
					touched += s.keys.Touch(t.hash)
				}
			}
			t, id := b.turns[next], s.expanded
			if key := b.keys[start:t.end]; len(key) > 0 && s.keys.Len() < o.MaxStates {
				id, _ = s.keys.Add(key, t.hash)
			} else if known := false; len(key) > 0 {
				if id, known = s.keys.Find(key); !known {
					return fmt.Sprintf("there are more than the limit of %d", o.MaxStates)
				}
			}
			s.link(t.by, id)
			next, start = next+1, t.end
		}
		if s.expanded++; s.keys.Bytes()+s.bytes(s.keys.Len()) > o.MaxBytes && s.expanded < s.keys.Len() {
			return fmt.Sprintf("they take more than the limit of %d MiB", (o.MaxBytes+1)>>20)
		}
	}
	runtime.KeepAlive(touched) // or the reads would be left out
	return b.limit
}

// growing names a value that is greater in the last configurations than in any of a sample of the earlier ones.
func (s *space) growing() string {
	const looks = 64
	n := s.keys.Len()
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
