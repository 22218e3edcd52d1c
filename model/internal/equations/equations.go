// Package equations writes a thread as equations, and the working that extracts it, in text or LaTeX alike.
package equations

import (
	"bufio"
	"io"
	"strconv"

	"krdbg/model"
	"krdbg/model/thread"
)

// A Syntax spells the parts of equations.
type Syntax struct {
	End                   func(thread.State) string // S, S+, S- and D
	Prefix, Left, Right   string                    // the operators ∘, ⊴ and ⊵
	NameOpen, NameClose   string                    // round a state's number
	Equals, Between, Last string                    // in an equation, between two, after the last
	Action                func(model.Action) string
}

// A nested equation has equationRoom to spend on its action prefixes and tests, so that it stays readable.
// Once that is spent, further states get equations of their own.
const (
	equationRoom = 8
	prefixCost   = 1
	testCost     = 2 // brackets are harder on the eye than a row of prefixes
)

// Linear writes one equation for each state.
func (s Syntax) Linear(w io.Writer, t thread.Thread) error {
	out := writer{syntax: s, buffer: bufio.NewWriter(w), thread: t}
	for id := range thread.ID(t.Len()) {
		out.equation(id)
	}
	return out.finish()
}

// Nested writes equations for the root, and for the states that it cannot nest in another.
func (s Syntax) Nested(w io.Writer, t thread.Thread) error { return s.writeNested(w, t).finish() }

// writeNested is Nested, but returns its writer unfinished.
func (s Syntax) writeNested(w io.Writer, t thread.Thread) *writer {
	out := &writer{syntax: s, buffer: bufio.NewWriter(w), thread: t, nested: true, named: sharedStates(t)}
	for ; int(out.turn) < t.Len(); out.turn++ {
		if out.named[out.turn] {
			out.equation(out.turn)
		}
	}
	// These equations may name yet more states, so the list can grow.
	for i := 0; i < len(out.late); i++ {
		out.equation(out.late[i])
	}
	return out
}

// sharedStates marks the root, and the states with an action that have several predecessors.
// One of those lies on every cycle that the root reaches, so nesting all the others comes to an end.
func sharedStates(t thread.Thread) []bool {
	hasPredecessor := make([]bool, t.Len())
	shared := make([]bool, t.Len())
	for id := range thread.ID(t.Len()) {
		for _, next := range t.State(id).Successors() {
			if hasPredecessor[next] && t.State(next).Kind == thread.Postconditional {
				shared[next] = true
			}
			hasPredecessor[next] = true
		}
	}
	shared[0] = true
	return shared
}

// A writer writes the equations of one thread.
type writer struct {
	syntax Syntax
	buffer *bufio.Writer
	thread thread.Thread
	nested bool

	// Only for nested equations.
	named []bool      // by state: whether it gets an equation of its own
	room  int         // what is left of equationRoom in this equation
	turn  thread.ID   // states before this have had their turn for an equation
	late  []thread.ID // states that were named after their turn
}

// put writes strings. It leaves errors to finish, which reports the first.
func (w *writer) put(parts ...string) {
	for _, part := range parts {
		_, _ = w.buffer.WriteString(part)
	}
}

func (w *writer) finish() error {
	w.put(w.syntax.Last)
	return w.buffer.Flush()
}

// name writes the name of a state, without allocating.
func (w *writer) name(id thread.ID) {
	text := w.buffer.AvailableBuffer()
	text = append(text, w.syntax.NameOpen...)
	text = strconv.AppendInt(text, int64(id), 10)
	text = append(text, w.syntax.NameClose...)
	_, _ = w.buffer.Write(text)
}

func (w *writer) equation(id thread.ID) {
	if id > 0 {
		w.put(w.syntax.Between)
	}
	w.name(id)
	w.put(w.syntax.Equals)
	w.room = equationRoom
	w.body(w.thread.State(id))
}

// body writes the right-hand side of a state's equation.
func (w *writer) body(s thread.State) {
	switch {
	case s.Kind != thread.Postconditional:
		w.put(w.syntax.End(s))
	case s.IsPrefix() && w.nested:
		w.room -= prefixCost
		w.put(w.syntax.Action(s.Action), w.syntax.Prefix)
		w.operand(s.True)
	default:
		w.room -= testCost
		w.operand(s.True)
		w.put(w.syntax.Left, w.syntax.Action(s.Action), w.syntax.Right)
		w.operand(s.False)
	}
}

// operand writes a successor: by its name, or nested in its place.
func (w *writer) operand(id thread.ID) {
	if !w.nested {
		w.name(id)
		return
	}
	s := w.thread.State(id)
	switch {
	case s.Kind != thread.Postconditional:
		w.body(s)
	case w.named[id]:
		w.name(id)
	case w.room <= 0:
		w.giveEquation(id)
		w.name(id)
	case s.IsPrefix(): // ∘ binds strongest
		w.body(s)
	default:
		w.put("(")
		w.body(s)
		w.put(")")
	}
}

// giveEquation marks a state to get an equation of its own, and queues it if its turn has passed.
func (w *writer) giveEquation(id thread.ID) {
	w.named[id] = true
	if id < w.turn {
		w.late = append(w.late, id)
	}
}
