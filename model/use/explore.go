package use

import (
	"encoding/binary"
	"fmt"

	"krdbg/model"
	"krdbg/model/internal/table"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// An edge leaves a state on a reply. That of an action prefix has the reply true.
type edge struct {
	from  thread.ID
	reply bool
}

var start = edge{from: -1}

// An end is how and where an edge leads to S or D.
type end struct {
	ending model.Ending
	index  int
}

type explorer struct {
	*Behaviour
	state *service.State // an empty one, if no services are in use
	keyer *service.Keyer
	loop  step.Loop
	most  Limits

	at      []int // each program's place, and then whose turn it is
	lastEnd end

	states []thread.State
	keys   table.Table // by state: its kind, at, and then the services' key
	ends   map[edge]end
	key    []byte

	steps    int
	sampleAt int        // in steps
	samples  [2][]int64 // the magnitudes of the services' values, at about a quarter and a half of the steps
}

const placeBytes = 4

// explore numbers the states breadth first, true before false.
func (e *explorer) explore() error {
	e.ends, e.samples[1] = map[edge]end{}, e.state.Now().Magnitudes()
	e.loop = step.NewLoop(0, e.state)
	e.loop.UpToRenaming(e.keyer)
	for p := range e.system {
		e.jump(p, 0, 0)
	}
	_, err := e.follow(start, len(e.system)-1)
	for id := thread.ID(0); err == nil && int(id) < len(e.states); id++ {
		s := e.states[id]
		if s.Kind != thread.Postconditional {
			continue
		}
		s.True, err = e.leave(edge{id, true})
		if s.False = s.True; err == nil && e.asks(id) {
			s.False, err = e.leave(edge{id, false})
		}
		e.states[id] = s
	}
	return err
}

// leave performs a state's action, and returns the state that follows.
func (e *explorer) leave(by edge) (thread.ID, error) {
	e.load(int(by.from))
	p := e.at[len(e.system)]
	if err := e.turn(p, by.reply); err != nil {
		return 0, err
	}
	return e.follow(by, p)
}

func (e *explorer) load(id int) {
	key := e.keys.Key(id)[1:]
	for i := range e.at {
		e.at[i] = int(int32(binary.BigEndian.Uint32(key[i*placeBytes:])))
	}
	e.keyer.LoadBytes(key[len(e.at)*placeBytes:])
}

func (e *explorer) turn(p int, reply bool) error {
	c, i := e.system[p], e.at[p]
	next, r := c.Step(i, reply, 0)
	if r.Limit != service.NoLimit {
		return e.refuse("cannot be worked out, since "+c.Call(i).Passing(r.Limit), boundIt)
	}
	e.steps++
	e.jump(p, i, next)
	return nil
}

// jump does a program's jumps one by one, to note which instructions are reached and where it ends.
func (e *explorer) jump(p, from, i int) {
	c, reached := e.system[p], e.reached[p]
	e.at[p] = int(parallel.PlaceOf(c, i))
	for ; ; from, i, e.steps = i, c.Program.Next(i, true), e.steps+1 {
		ending := c.Program.EndingAt(i)
		if ending == model.OffEnd {
			e.lastEnd = end{ending, from}
			return
		}
		switch reached[i] = true; {
		case ending != model.NoEnding:
			e.lastEnd = end{ending, i}
		case c.Chains.Circular(i):
			for k := c.Program.Next(i, true); k != i; k = c.Program.Next(k, true) {
				reached[k] = true
			}
			e.lastEnd = end{model.DefaultRule, i}
		case !c.Program.At(i).IsAction():
			continue
		}
		return
	}
}

// follow gives the programs after one their turns for as long as nothing can be seen, and returns the state that it comes to.
func (e *explorer) follow(by edge, p int) (thread.ID, error) {
	e.loop.Break()
	for turns, n := int64(0), len(e.system); ; turns++ {
		if e.steps >= e.sampleAt {
			e.sampleAt, e.samples = 2*e.steps+1, [2][]int64{e.samples[1], e.state.Now().Magnitudes()}
		}
		for k := 0; k == 0 || k < n && parallel.Place(e.at[p]).Ended(); k++ {
			p = (p + 1) % n
		}
		c, i := e.system[p], e.at[p]
		switch e.at[n] = p; {
		case parallel.Place(i).Ended():
			places := make([]parallel.Place, n)
			for k := range places {
				places[k] = parallel.Place(e.at[k])
			}
			return e.finish(by, e.lastEnd, parallel.Ending(places))
		case c.IsSeen(i):
			e.key = append(e.key[:0], byte(thread.Postconditional))
			for _, place := range e.at {
				e.key = binary.BigEndian.AppendUint32(e.key, uint32(place))
			}
			e.key = e.keyer.Append(e.key)
			return e.number(thread.State{Kind: thread.Postconditional, Action: c.Program.At(i).Action()}, due{int32(p), int32(i)})
		case e.steps >= e.most.Steps:
			return 0, e.refuse(fmt.Sprintf("takes more than the limit of %d steps", e.most.Steps), boundIt)
		case e.loop.Proved(2*turns, e.at...):
			return e.finish(by, end{model.SilentCycle, i}, thread.D)
		}
		if err := e.turn(p, true); err != nil {
			return 0, err
		}
	}
}

func (e *explorer) finish(by edge, at end, kind thread.Kind) (thread.ID, error) {
	e.ends[by] = at
	e.key = append(e.key[:0], byte(kind))
	return e.number(thread.State{Kind: kind}, due{0, int32(e.system[0].Program.Len())})
}

// number finds or adds the state whose key is in hand.
func (e *explorer) number(s thread.State, d due) (thread.ID, error) {
	id, added := e.keys.Add(e.key, table.Hash(e.key))
	if !added {
		return thread.ID(id), nil
	}
	switch {
	case len(e.states) >= e.most.States:
		return 0, e.refuse(fmt.Sprintf("has more than the limit of %d states", e.most.States), "Give it a bound, or raise --max-states if it is finite")
	case e.bytes() > e.most.Bytes:
		return 0, e.refuse(fmt.Sprintf("has states that take more than the limit of %d MiB", e.most.Bytes>>20), boundIt)
	}
	e.states, e.dues = append(e.states, s), append(e.dues, d)
	return thread.ID(id), nil
}
