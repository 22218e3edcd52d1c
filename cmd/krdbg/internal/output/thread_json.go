package output

import (
	"io"

	"krdbg/model"
	"krdbg/model/thread"
)

// A ThreadStateJSON is a state of a thread. Without its successors, it is just what the thread does next.
type ThreadStateJSON struct {
	Kind   string     `json:"kind"`
	Action string     `json:"action,omitempty"`
	Value  *bool      `json:"value,omitempty"`
	True   *thread.ID `json:"true,omitempty"`
	False  *thread.ID `json:"false,omitempty"`
}

// NextJSON returns what a thread does next in a state: the state's JSON form without its successors.
func NextJSON(s thread.State) ThreadStateJSON {
	switch s.Kind {
	case thread.Postconditional:
		return ThreadStateJSON{Kind: "action", Action: s.Action.String()}
	case thread.SPlus, thread.SMinus:
		return ThreadStateJSON{Kind: "S", Value: new(s.Kind == thread.SPlus)}
	default:
		return ThreadStateJSON{Kind: s.String()}
	}
}

// WriteThreadJSON prints all states of a thread, and its working unless that is nil.
func WriteThreadJSON(w io.Writer, t thread.Thread, working *thread.Working) error {
	type threadJSON struct {
		States  []ThreadStateJSON `json:"states"`
		Working []equationJSON    `json:"working,omitempty"`
	}
	states := make([]ThreadStateJSON, t.Len())
	for i := range states {
		s := t.State(thread.ID(i))
		states[i] = NextJSON(s)
		if s.Kind == thread.Postconditional {
			states[i].True = &s.True
			states[i].False = &s.False
		}
	}
	return WriteJSON(w, threadJSON{States: states, Working: newWorkingJSON(working)})
}

// WriteEndingJSON writes the members that say how a run has ended: its outcome, and the value of S+ or S-.
func WriteEndingJSON(o *Object, kind thread.Kind) {
	ending := NextJSON(thread.State{Kind: kind})
	o.Text("outcome", ending.Kind)
	if ending.Value != nil {
		o.Bool("value", *ending.Value)
	}
}

// CauseJSON returns JSON's name for a cause of D, or "" for any other ending.
func CauseJSON(e model.Ending) string {
	switch e {
	case model.JumpZero:
		return "jump-zero"
	case model.OffEnd:
		return "off-end"
	case model.DefaultRule:
		return "default-rule"
	case model.SilentCycle:
		return "silent-cycle"
	default:
		return ""
	}
}
