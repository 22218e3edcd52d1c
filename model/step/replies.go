package step

import (
	"math/rand/v2"

	"krdbg/model"
)

// A Toggle says how the tests of an action get their replies.
type Toggle uint8

// The toggles, in the order in which they cycle.
const (
	Ask    Toggle = iota // from the [Replier] if it has one, or else wait
	True                 // always true
	False                // always false
	Random               // by the seed
)

var toggleNames = [...]string{Ask: "ask", True: "true", False: "false", Random: "random"}

// String returns the toggle's name, such as "ask".
func (t Toggle) String() string { return toggleNames[t] }

// Fixes reports whether the toggle always gives this reply.
func (t Toggle) Fixes(reply bool) bool {
	if reply {
		return t == True
	}
	return t == False
}

// A Replier answers the tests whose toggle is [Ask]. It is asked once for each
// test of a run: steps taken again get the recorded reply.
type Replier interface {
	// Reply returns the reply to an action, or ok false to make the run wait.
	Reply(a model.Action) (reply, ok bool)
}

// A Script is a [Replier] that gives its replies in order, and holds those that are left.
type Script []bool

// Reply takes the first reply off the script.
func (s *Script) Reply(model.Action) (reply, ok bool) {
	if len(*s) == 0 {
		return false, false
	}
	reply = (*s)[0]
	*s = (*s)[1:]
	return reply, true
}

// String returns the replies as letters, such as "TFT".
func (s *Script) String() string {
	letters := make([]byte, len(*s))
	for i, reply := range *s {
		if reply {
			letters[i] = 'T'
		} else {
			letters[i] = 'F'
		}
	}
	return string(letters)
}

// Replies are the sources of the replies to tests that no service answers.
type Replies struct {
	Toggles map[model.Action]Toggle
	Replier Replier // may be nil
	Seed    uint64
	Run     uint64 // restarts so far, which vary what is random
}

// Toggled returns the reply that an action's toggle gives, or ok false if the toggle is [Ask].
// Tests is the number of tests that the run has performed so far, which picks the reply for [Random].
func (r *Replies) Toggled(a model.Action, tests int64) (reply, ok bool) {
	switch r.Toggles[a] {
	case Ask:
		return false, false
	case True:
		return true, true
	case Random:
		topBit := r.Draw(uint64(tests)) >> 63
		return topBit == 1, true
	default:
		return false, true
	}
}

// Draw returns the nth random number. It depends on nothing but the seed, the run and n,
// so going back needs nothing to be restored.
func (r *Replies) Draw(n uint64) uint64 {
	var source rand.PCG
	source.Seed(r.Seed, r.Run)
	source.Seed(source.Uint64(), n)
	return source.Uint64()
}
