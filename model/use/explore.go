package use

import (
	"encoding/binary"

	"krdbg/model"
	"krdbg/model/internal/table"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/step"
	"krdbg/model/thread"
)

// An edge leaves a state on a reply. The one edge of a state that does not ask has the reply true.
type edge struct {
	from  thread.ID
	reply bool
}

// entry is the edge that leads to the first state, from nowhere.
var entry = edge{from: -1}

// An end is how and where an edge leads to S or D.
type end struct {
	ending model.Ending
	index  int
}

// An explorer works a behaviour out. It runs the system from each state of the thread to the next action
// that can be seen, and finds by its key whether it has been there before.
type explorer struct {
	*Behaviour
	limits Limits

	// Where the run stands.
	state   *service.State // an empty one, if no services are in use
	at      []int          // each program's place, and then whose turn it is
	lastEnd end            // of the program that ended last
	loop    step.Loop      // proves that nothing will ever be seen again

	// What has been found.
	states []thread.State
	ends   map[edge]end
	keys   table.Table // by state: its kind and, if it has an action, at and the services' key
	keyer  *service.Keyer
	key    []byte // the key that was made last

	steps   int
	samples sampler
}

// The sizes of the first parts of a key.
const (
	kindBytes  = 1
	placeBytes = 4
)

func newExplorer(b *Behaviour, limits Limits) *explorer {
	state := b.system.State()
	if state == nil {
		state = service.NewState()
	}
	e := &explorer{
		Behaviour: b,
		limits:    limits,
		state:     state,
		at:        make([]int, len(b.system)+1),
		ends:      map[edge]end{},
		keyer:     state.Keyer(),
		samples:   sampler{newer: state.Now().Magnitudes()},
		loop:      step.NewLoop(0, state),
	}
	e.loop.UpToRenaming(e.keyer)
	return e
}

// explore numbers the states breadth first, true before false.
func (e *explorer) explore() error {
	for p := range e.system {
		e.followJumps(p, 0, 0)
	}
	last := len(e.system) - 1 // so that the first turn is the first program's
	if _, err := e.runToState(entry, last); err != nil {
		return err
	}
	for id := thread.ID(0); int(id) < len(e.states); id++ {
		if e.states[id].Kind != thread.Postconditional {
			continue
		}
		if err := e.expand(id); err != nil {
			return err
		}
	}
	return nil
}

// expand sets the successors of a state that has an action. They can differ only if the action is a test that asks.
func (e *explorer) expand(id thread.ID) error {
	onTrue, err := e.follow(edge{id, true})
	if err != nil {
		return err
	}
	onFalse := onTrue
	if e.asks(id) {
		onFalse, err = e.follow(edge{id, false})
		if err != nil {
			return err
		}
	}
	e.states[id].True = onTrue
	e.states[id].False = onFalse
	return nil
}

// follow performs the action of the state that an edge leaves, and returns the state that it leads to.
func (e *explorer) follow(along edge) (thread.ID, error) {
	e.load(along.from)
	p := e.at[len(e.system)]
	if err := e.takeTurn(p, along.reply); err != nil {
		return 0, err
	}
	return e.runToState(along, p)
}

// load restores e.at and the services' state from the key of a state that has an action.
func (e *explorer) load(id thread.ID) {
	key := e.keys.Key(int(id))[kindBytes:]
	for i := range e.at {
		place := int32(binary.BigEndian.Uint32(key[i*placeBytes:])) // below 0 if the program has ended
		e.at[i] = int(place)
	}
	e.keyer.LoadBytes(key[len(e.at)*placeBytes:])
}

// runToState gives turns to the programs, starting with the one after p, until an action can be seen, all have
// ended, or the run is proved to repeat unseen. It returns the state reached, which is where the edge along leads.
func (e *explorer) runToState(along edge, p int) (thread.ID, error) {
	e.loop.Break()
	for turns := int64(0); ; turns++ {
		if e.steps >= e.samples.due {
			e.samples.take(e.steps, e.state.Now().Magnitudes())
		}
		p = e.nextProgram(p)
		e.at[len(e.system)] = p

		i := e.at[p]
		switch {
		case parallel.Place(i).Ended(): // and so have all others
			return e.endState(along, e.lastEnd, e.systemEnding())
		case e.system[p].IsSeen(i):
			return e.actionState(p, i)
		case e.steps >= e.limits.Steps:
			return 0, e.tooManySteps()
		case e.loop.Proved(2*turns, e.at...):
			return e.endState(along, end{model.SilentCycle, i}, thread.D)
		}
		// A service answers this action, so the reply is not used.
		if err := e.takeTurn(p, true); err != nil {
			return 0, err
		}
	}
}

// nextProgram returns the next program after p that has not ended, going round. If all have ended, it returns p.
func (e *explorer) nextProgram(p int) int {
	n := len(e.system)
	for range n {
		p = (p + 1) % n
		if !parallel.Place(e.at[p]).Ended() {
			break
		}
	}
	return p
}

// systemEnding returns how the system has ended, once all its programs have.
func (e *explorer) systemEnding() thread.Kind {
	places := make([]parallel.Place, len(e.system))
	for p := range places {
		places[p] = parallel.Place(e.at[p])
	}
	return parallel.Ending(places)
}

// takeTurn performs a program's next action, and then its jumps.
func (e *explorer) takeTurn(p int, reply bool) error {
	code := e.system[p]
	i := e.at[p]
	next, result := code.Step(i, reply, 0)
	if result.Limit != service.NoLimit {
		return e.limitError("cannot be worked out, since "+code.Call(i).Passing(result.Limit), boundIt)
	}
	e.steps++
	e.followJumps(p, i, next)
	return nil
}

// followJumps moves program p on from index i to its next action or its ending, and stores that place in e.at.
// It takes the jumps one by one, to update e.reached, e.steps and e.lastEnd. From is the instruction that led to i,
// which is where the program is said to end if i is past its end.
func (e *explorer) followJumps(p, from, i int) {
	code := e.system[p]
	reached := e.reached[p]
	e.at[p] = int(parallel.PlaceOf(code, i))
	for {
		ending := code.Program.EndingAt(i)
		if ending == model.OffEnd {
			e.lastEnd = end{ending, from}
			return
		}
		reached[i] = true

		switch {
		case ending != model.NoEnding:
			e.lastEnd = end{ending, i}
			return
		case code.Chains.Circular(i):
			for k := code.Program.Next(i, true); k != i; k = code.Program.Next(k, true) {
				reached[k] = true
			}
			e.lastEnd = end{model.DefaultRule, i}
			return
		case code.Program.At(i).IsAction():
			return
		}
		from = i
		i = code.Program.Next(i, true)
		e.steps++
	}
}

// actionState finds or adds the state in which the run stands, where a program is about to be seen at index i.
func (e *explorer) actionState(p, i int) (thread.ID, error) {
	e.key = append(e.key[:0], byte(thread.Postconditional))
	for _, place := range e.at {
		e.key = binary.BigEndian.AppendUint32(e.key, uint32(place))
	}
	e.key = e.keyer.Append(e.key)

	s := thread.State{Kind: thread.Postconditional, Action: e.system[p].Program.At(i).Action()}
	return e.findOrAdd(s, origin{program: int32(p), index: int32(i)})
}

// endState finds or adds the state for an ending such as S or D. There is only one for each kind.
// It also records in e.ends how the edge ends.
func (e *explorer) endState(along edge, at end, kind thread.Kind) (thread.ID, error) {
	e.ends[along] = at
	e.key = append(e.key[:0], byte(kind))
	pastTheEnd := origin{program: 0, index: int32(e.system[0].Program.Len())}
	return e.findOrAdd(thread.State{Kind: kind}, pastTheEnd)
}

// findOrAdd returns the ID of the state whose key is e.key, and adds s under that key if it is new.
// It fails if a new state would pass the limit on states or on memory.
func (e *explorer) findOrAdd(s thread.State, o origin) (thread.ID, error) {
	id, added := e.keys.Add(e.key, table.Hash(e.key))
	if !added {
		return thread.ID(id), nil
	}
	if len(e.states) >= e.limits.States {
		return 0, e.tooManyStates()
	}
	if e.bytes() > e.limits.Bytes {
		return 0, e.tooLarge()
	}
	e.states = append(e.states, s)
	e.origins = append(e.origins, o)
	return thread.ID(id), nil
}
