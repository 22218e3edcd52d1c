package use

import (
	"encoding/binary"
	"fmt"

	"krdbg/model"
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
	chains    model.Chains
	state     *service.State
	keyer     *service.Keyer
	loop      step.Loop
	maxStates int

	states []thread.State
	keys   []string // by state: its index, and then the services' key
	ids    map[string]thread.ID
	ends   map[edge]end
	key    []byte

	steps, bytes int
	sampleAt     int        // in steps
	samples      [2][]int64 // the magnitudes of the services' values, at about a quarter and a half of the steps
}

const indexBytes = 4

const boundIt = "Give it a bound, or follow one run with `krdbg run`"

// explore numbers the states breadth first, true before false.
func (e *explorer) explore() error {
	e.ends, e.samples[1] = map[edge]end{}, e.state.Now().Magnitudes()
	e.loop = step.NewLoop(0, e.state)
	e.loop.UpToRenaming(e.keyer)
	_, err := e.follow(start, 0, 0)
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
	e.keyer.Load(e.keys[by.from][indexBytes:])
	i, reply := int(e.indices[by.from]), by.reply
	if call := e.calls[i]; call != nil {
		reply = e.state.Perform(call, 0).Reply
	}
	e.steps++
	return e.follow(by, i, e.program.Next(i, reply))
}

// follow runs from index i for as long as nothing can be seen, and returns the state that it comes to.
func (e *explorer) follow(by edge, from, i int) (thread.ID, error) {
	calls := int64(0)
	e.loop.Break()
	for p := e.program; ; e.steps++ {
		if e.steps >= e.sampleAt {
			e.sampleAt, e.samples = 2*e.steps+1, [2][]int64{e.samples[1], e.state.Now().Magnitudes()}
		}
		ending, call := p.EndingAt(i), e.calls[i]
		if ending == model.OffEnd {
			return e.finish(by, end{ending, from})
		}
		e.reached[i] = true
		reply := true
		switch {
		case ending != model.NoEnding:
			return e.finish(by, end{ending, i})
		case e.chains.Circular(i):
			for k := p.Next(i, true); k != i; k = p.Next(k, true) {
				e.reached[k] = true
			}
			return e.finish(by, end{model.DefaultRule, i})
		case p.At(i).IsAction() && (call == nil || call.IsOutput()):
			e.key = e.keyer.Append(binary.BigEndian.AppendUint32(e.key[:0], uint32(i)))
			return e.number(thread.State{Kind: thread.Postconditional, Action: p.At(i).Action()}, i)
		case e.steps >= MaxSteps:
			return 0, e.refuse(fmt.Sprintf("takes more than the limit of %d steps", MaxSteps), boundIt)
		case call != nil && e.loop.Proved(2*calls, i):
			return e.finish(by, end{model.SilentCycle, i})
		case call != nil:
			r := e.state.Perform(call, 0)
			calls++
			if reply = r.Reply; r.Limit != service.NoLimit {
				return 0, e.refuse("cannot be worked out, since "+call.Passing(r.Limit), boundIt)
			}
		}
		from, i = i, p.Next(i, reply)
	}
}

func (e *explorer) finish(by edge, at end) (thread.ID, error) {
	s := thread.End(e.program.At(at.index))
	e.ends[by] = at
	e.key = append(e.key[:0], byte(s.Kind)) // shorter than any other key
	return e.number(s, e.program.Len())
}

// number finds or adds the state whose key is in hand.
func (e *explorer) number(s thread.State, index int) (thread.ID, error) {
	if id, ok := e.ids[string(e.key)]; ok {
		return id, nil
	}
	switch e.bytes += len(e.key); {
	case len(e.states) >= e.maxStates:
		return 0, e.refuse(fmt.Sprintf("has more than the limit of %d states", e.maxStates), "Give it a bound, or raise --max-states if it is finite")
	case e.bytes > MaxBytes:
		return 0, e.refuse(fmt.Sprintf("has states that take more than the limit of %d MiB", MaxBytes>>20), boundIt)
	}
	id, key := thread.ID(len(e.states)), string(e.key)
	e.ids[key], e.keys, e.states, e.indices = id, append(e.keys, key), append(e.states, s), append(e.indices, int32(index))
	return id, nil
}

// refuse names the value that has grown most of late, in the present state and the last few that were found.
func (e *explorer) refuse(what, mend string) error {
	const looks = 32
	name, most := "", int64(0)
	for n := 0; n <= min(looks, len(e.keys)); n++ {
		if n > 0 && len(e.keys[len(e.keys)-n]) >= indexBytes {
			e.keyer.Load(e.keys[len(e.keys)-n][indexBytes:])
		}
		for i, size := range e.state.Now().Magnitudes() {
			if place, _ := e.state.Now().Root(i); size-e.samples[0][i] > most {
				name, most = place.Name, size-e.samples[0][i]
			}
		}
	}
	if name == "" {
		return fmt.Errorf("the thread under use %s, though no one value keeps growing\n%s", what, mend)
	}
	return fmt.Errorf("the thread under use %s: %s keeps growing\n%s", what, name, mend)
}
