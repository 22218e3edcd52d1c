package output

import (
	"fmt"
	"io"

	"krdbg/model/grade"
	"krdbg/model/thread"
)

// WriteWitness prints after which actions two threads differ, and how.
func WriteWitness(w io.Writer, witness *thread.Witness, sides grade.Sides) {
	fmt.Fprintf(w, "  %s\n", sides.Witness(witness, MostListed, " (--json has them all)"))
}

// WriteReplay says with which replies each of two programs follows a witness.
func WriteReplay(w io.Writer, replies [2][]bool, sides grade.Sides) {
	if len(replies[0]) == 0 && len(replies[1]) == 0 {
		fmt.Fprintln(w, "  to replay, just run them: neither asks anything on the way")
		return
	}
	left, right := RepliesFlag(replies[0]), RepliesFlag(replies[1])
	fmt.Fprintf(w, "  to replay, run %s with %s and %s with %s\n", sides[0], left, sides[1], right)
}

// A WitnessJSON is what two threads do alike, and then what each does next.
type WitnessJSON struct {
	Trace []moveJSON      `json:"trace"`
	Left  ThreadStateJSON `json:"left"`
	Right ThreadStateJSON `json:"right"`
}

type moveJSON struct {
	Action string `json:"action"`
	Reply  bool   `json:"reply"`
}

// NewWitnessJSON returns a witness's JSON form, or nil for nil.
func NewWitnessJSON(witness *thread.Witness) *WitnessJSON {
	if witness == nil {
		return nil
	}
	trace := make([]moveJSON, len(witness.Trace))
	for i, move := range witness.Trace {
		trace[i] = moveJSON{Action: move.Action.String(), Reply: move.Reply}
	}
	return &WitnessJSON{Trace: trace, Left: NextJSON(witness.Left), Right: NextJSON(witness.Right)}
}
