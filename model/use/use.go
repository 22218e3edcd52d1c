// Package use is thread algebra's use operator: the thread that a program
// shows to the outside while services answer the actions that they know.
package use

import (
	"cmp"

	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A Behaviour is a program's thread under use. A state of it is a position
// together with the state of the services, whose atoms count up to renaming.
type Behaviour struct {
	Thread      thread.Thread
	Termination *model.Route // with the fewest replies, or nil
	Deadlock    *model.Route

	system  parallel.System
	dues    []due    // by state
	reached [][]bool // by program and index
}

// A due is the instruction of a state.
type due struct{ program, index int32 }

// Extract explores a program from a state, which it uses up. An action that a
// service answers vanishes, unless it is output. Past a limit, its error is a [*LimitError].
func Extract(p model.Program, state *service.State, maxStates int) (*Behaviour, error) {
	s, err := parallel.Bind(state, p)
	if err != nil {
		return nil, err
	}
	return Interleave(s, Limits{States: max(maxStates, 1)})
}

// Interleave is Extract for a system under the cyclic schedule, which is Bergstra and Middelburg's cyclic
// interleaving. If it has no state, every action stays. Routes are found only for a single program.
func Interleave(s parallel.System, most Limits) (b *Behaviour, err error) {
	b = &Behaviour{system: s}
	for _, c := range s {
		b.reached = append(b.reached, make([]bool, c.Program.Len()))
	}
	most = Limits{cmp.Or(most.States, UsualStates), cmp.Or(most.Steps, MaxSteps), cmp.Or(most.Bytes, MaxBytes)}
	e := explorer{Behaviour: b, state: cmp.Or(s.State(), service.NewState()), most: most, at: make([]int, len(s)+1)}
	e.keyer = e.state.Keyer()
	if err := e.explore(); err != nil {
		return nil, err
	}
	if b.Thread, err = thread.New(e.states); len(s) == 1 {
		e.findRoutes()
	}
	return b, err
}

// Reaches reports whether some run comes to the instruction at index i of the first program.
func (b *Behaviour) Reaches(i int) bool { return i < len(b.reached[0]) && b.reached[0][i] }

// asks reports whether a state is a test that no service answers.
func (b *Behaviour) asks(id thread.ID) bool {
	return b.system[b.dues[id].program].Asks(int(b.dues[id].index))
}

// Replies returns the replies that a run must be given to follow a witness's trace.
func (b *Behaviour) Replies(w *thread.Witness) []bool {
	var replies []bool
	var id thread.ID
	for _, move := range w.Trace {
		if b.asks(id) {
			replies = append(replies, move.Reply)
		}
		id = b.Thread.State(id).Next(move.Reply)
	}
	return replies
}

// Plain returns the thread with one spelling for each output, so that out.set:1 and
// out.1/1 are the same action. Two programs behave alike under use if these threads do.
func (b *Behaviour) Plain() (thread.Thread, error) {
	states, names := make([]thread.State, b.Thread.Len()), map[*service.Call]model.Action{}
	for id := range states {
		states[id] = b.Thread.State(thread.ID(id))
		if call := b.system[b.dues[id].program].Call(int(b.dues[id].index)); call != nil && states[id].Kind == thread.Postconditional {
			if _, ok := names[call]; !ok {
				names[call] = model.NewAction(call.Plain())
			}
			states[id].Action = names[call]
		}
	}
	return thread.New(states)
}
