// Package use is thread algebra's use operator: the thread that a program
// shows to the outside while services answer the actions that they know.
//
// The thread is worked out in explore.go, within the limits of limits.go. Its shortest ways
// to S and to D are found in routes.go.
package use

import (
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// A Behaviour is a program's thread under use. A state of it is a position
// together with the state of the services, whose atoms count up to renaming.
type Behaviour struct {
	Thread      thread.Thread
	Termination *model.Route // to S with the fewest replies, or nil
	Deadlock    *model.Route // to D with the fewest replies, or nil

	system  parallel.System
	origins []origin // by state
	reached [][]bool // by program and index
}

// An origin is the instruction whose action a state performs.
// That of a state with no action lies past the end of the first program.
type origin struct{ program, index int32 }

// Extract returns a program's behaviour from a starting state, which it overwrites as it explores. An action that
// a service answers vanishes, unless it is output. Past a limit, the error is a [*LimitError].
func Extract(p model.Program, state *service.State, maxStates int) (*Behaviour, error) {
	s, err := parallel.Bind(state, p)
	if err != nil {
		return nil, err
	}
	return Interleave(s, Limits{States: max(maxStates, 1)}) // in Limits, 0 would mean the usual
}

// Interleave is Extract for a system under the cyclic schedule, which is Bergstra and Middelburg's cyclic
// interleaving. If it has no state, every action stays. Routes are found only for a single program.
func Interleave(s parallel.System, most Limits) (*Behaviour, error) {
	b := &Behaviour{system: s}
	for _, code := range s {
		b.reached = append(b.reached, make([]bool, code.Program.Len()))
	}

	e := newExplorer(b, most.orUsual())
	err := e.explore()
	if err != nil {
		return nil, err
	}
	b.Thread, err = thread.New(e.states)
	if len(s) == 1 {
		e.findRoutes()
	}
	return b, err
}

// Reaches reports whether some run comes to the instruction at index i of the first program.
func (b *Behaviour) Reaches(i int) bool { return i < len(b.reached[0]) && b.reached[0][i] }

// asks reports whether a state is a test that no service answers.
func (b *Behaviour) asks(id thread.ID) bool {
	o := b.origins[id]
	return b.system[o.program].Asks(int(o.index))
}

// call returns a state's call to a service, or nil if no service answers its action.
func (b *Behaviour) call(id thread.ID) *service.Call {
	o := b.origins[id]
	return b.system[o.program].Call(int(o.index))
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
	states := make([]thread.State, b.Thread.Len())
	spellings := map[*service.Call]model.Action{}
	for id := range thread.ID(len(states)) {
		states[id] = b.Thread.State(id)
		call := b.call(id)
		if call == nil || states[id].Kind != thread.Postconditional {
			continue
		}
		if _, ok := spellings[call]; !ok {
			spellings[call] = model.NewAction(call.Plain())
		}
		states[id].Action = spellings[call]
	}
	return thread.New(states)
}
