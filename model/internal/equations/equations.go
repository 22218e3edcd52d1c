// Package equations writes a thread as equations, in text or LaTeX alike.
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
	Prefix, Left, Right   string
	NameOpen, NameClose   string // round a state's number
	Equals, Between, Last string // in an equation, between two, after the last
	Action                func(model.Action) string
}

// equationRoom is how much one nested equation holds before it is too deep to
// read. A prefix takes 1, and a test 2.
const equationRoom = 8

type writer struct {
	Syntax
	*bufio.Writer
	thread thread.Thread
	named  []bool // nil if all states are
	room   int    // left in this equation
	turn   thread.ID
	late   []thread.ID // found too deep after their turn
}

// Linear writes one equation for each state.
func (s Syntax) Linear(w io.Writer, t thread.Thread) error {
	out := writer{Syntax: s, Writer: bufio.NewWriter(w), thread: t}
	for id := range thread.ID(t.Len()) {
		out.equation(id)
	}
	out.put(s.Last)
	return out.Flush()
}

// Nested writes equations for the root, and for the states that it cannot nest in another.
func (s Syntax) Nested(w io.Writer, t thread.Thread) error {
	out := writer{Syntax: s, Writer: bufio.NewWriter(w), thread: t, named: shared(t)}
	for ; int(out.turn) < t.Len(); out.turn++ {
		if out.named[out.turn] {
			out.equation(out.turn)
		}
	}
	for i := 0; i < len(out.late); i++ {
		out.equation(out.late[i])
	}
	out.put(s.Last)
	return out.Flush()
}

// shared marks the root and the states with several predecessors, one of which lies on every cycle.
func shared(t thread.Thread) []bool {
	used, named := make([]bool, t.Len()), make([]bool, t.Len())
	for id := range thread.ID(t.Len()) {
		for _, next := range t.State(id).Successors() {
			named[next] = used[next] && t.State(next).Kind == thread.Postconditional
			used[next] = true
		}
	}
	named[0] = true
	return named
}

// put leaves errors to Flush, which reports the first.
func (w *writer) put(parts ...string) {
	for _, part := range parts {
		_, _ = w.WriteString(part)
	}
}

func (w *writer) name(id thread.ID) {
	b := append(w.AvailableBuffer(), w.NameOpen...)
	_, _ = w.Write(append(strconv.AppendInt(b, int64(id), 10), w.NameClose...))
}

func (w *writer) equation(id thread.ID) {
	if id > 0 {
		w.put(w.Between)
	}
	w.name(id)
	w.put(w.Equals)
	w.room = equationRoom
	w.body(w.thread.State(id))
}

func (w *writer) body(s thread.State) {
	switch {
	case s.Kind != thread.Postconditional:
		w.put(w.End(s))
	case s.IsPrefix() && w.named != nil:
		w.room--
		w.put(w.Action(s.Action), w.Prefix)
		w.operand(s.True)
	default:
		w.room -= 2 // brackets are harder on the eye than a row of prefixes
		w.operand(s.True)
		w.put(w.Left, w.Action(s.Action), w.Right)
		w.operand(s.False)
	}
}

func (w *writer) operand(id thread.ID) {
	if w.named == nil {
		w.name(id)
		return
	}
	switch s := w.thread.State(id); {
	case s.Kind != thread.Postconditional:
		w.body(s)
	case w.named[id] || w.room <= 0:
		if !w.named[id] && id < w.turn {
			w.late = append(w.late, id)
		}
		w.named[id] = true
		w.name(id)
	case s.IsPrefix(): // ∘ binds strongest
		w.body(s)
	default:
		w.put("(")
		w.body(s)
		w.put(")")
	}
}
