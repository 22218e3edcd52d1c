package debugger

import (
	"cmp"
	"encoding/binary"
	"slices"

	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
)

// The graph of a system's configurations is kept only while it is small enough to look at, and their keys to take at every turn.
const (
	mostVisited = 2000
	mostAtoms   = 500
	longestKey  = 4096
)

// A Visited is the configurations of a system that its runs have been to, and the turns that were taken between them.
type Visited struct {
	timeline       *Timeline
	keyer          *service.Keyer // nil without services
	numbers        map[string]int
	configurations []Configuration
	full           bool

	last      int  // the configuration that was last noted
	lostTrack bool // whether the present has been moved from there other than by a step
	key       []byte
}

// A Configuration is each program's next action or ending, with the state.
type Configuration struct {
	Places []parallel.Place
	Turns  []Turn // all that can be taken
	From   int    // the configuration from which a turn first led to it, or Untaken
	Label  string // what that turn changed, or else its action
}

// A Turn is one that a program can take in a configuration.
type Turn struct {
	Program     int
	Asks, Reply bool
	To          int // the configuration that it leads to, or Untaken
}

// Untaken is where a turn leads that no run has taken, and the number of a configuration that is not kept.
const Untaken = -1

func newVisited(t *Timeline) *Visited {
	v := &Visited{timeline: t, numbers: map[string]int{}}
	if state := t.end.System.State(); state != nil {
		v.keyer = state.Keyer()
	}
	return v
}

// Visited returns nil unless the timeline is a system's.
func (t *Timeline) Visited() *Visited { return t.visited }

// Configurations returns them in the order in which they were found. Do not change them.
func (v *Visited) Configurations() []Configuration { return v.configurations }

// IsFull reports whether there were more than are kept.
func (v *Visited) IsFull() bool { return v.full }

// Present returns the number of the present configuration, or Untaken.
func (v *Visited) Present() int { return v.find(&v.timeline.now) }

// Standing looks the present configuration of a system up in a search of it.
func (t *Timeline) Standing(r *search.Result) (search.Standing, bool) {
	var view service.View
	if t.Chosen().InUse() {
		if view = t.Chosen().State(); !view.IsSmall(mostAtoms, longestKey) || len(view.Output()) > longestKey {
			return search.Standing{}, false
		}
	}
	return r.Standing(t.now.Places(), t.visited.keyer, view)
}

func (v *Visited) find(p *bookmark) int {
	if n, ok := v.numbers[string(v.keyOf(p))]; ok {
		return n
	}
	return Untaken
}

func (v *Visited) keyOf(p *bookmark) []byte {
	v.key = v.key[:0]
	for i, c := range p.System {
		v.key = binary.AppendVarint(v.key, int64(parallel.PlaceOf(c, p.At[i].Index)))
	}
	if v.keyer != nil {
		view := p.System.State().At(p.Steps)
		if !view.IsSmall(mostAtoms, longestKey) {
			return nil
		}
		v.key = v.keyer.AppendView(v.key, view)
	}
	return v.key
}

// note takes in the end of a program's turn, or with nil a configuration that no turn has led to.
func (v *Visited) note(mover *Debugger) {
	if v.full {
		return
	}
	t, from := v.timeline, Untaken
	if mover != nil && mover.now.Actions > 0 {
		if from = v.last; v.lostTrack {
			from = v.find(t.bookmarkAt(t.Recent(1)[0].At))
		}
	}
	v.last, v.lostTrack = v.Present(), false
	if v.last == Untaken {
		if v.full = len(v.configurations) == mostVisited || v.keyOf(&t.now) == nil; v.full {
			return
		}
		v.last, v.numbers[string(v.key)], v.configurations = len(v.configurations), len(v.configurations), append(v.configurations, v.describe(from))
	}
	if from != Untaken {
		_, reply := mover.now.LastAction()
		turns := v.configurations[from].Turns
		turns[slices.IndexFunc(turns, func(u Turn) bool { return u.Program == mover.number && (!u.Asks || u.Reply == reply) })].To = v.last
	}
}

func (v *Visited) describe(from int) Configuration {
	t := v.timeline
	c := Configuration{Places: t.now.Places(), From: from}
	for i, at := range c.Places {
		if asks := !at.Ended() && t.now.System[i].Asks(int(at)); asks {
			c.Turns = append(c.Turns, Turn{i, true, true, Untaken}, Turn{i, true, false, Untaken})
		} else if !at.Ended() {
			c.Turns = append(c.Turns, Turn{Program: i, To: Untaken})
		}
	}
	if c.Label = "start"; t.now.Turns() > 0 {
		last := t.Recent(1)[0]
		c.Label = cmp.Or(t.Effect(last), last.Instruction.Action().String())
	}
	return c
}

// Open returns a turn of a configuration that is not yet taken: the given program's, if it has one.
func (c Configuration) Open(program int) (Turn, bool) {
	i := slices.IndexFunc(c.Turns, func(u Turn) bool { return u.To == Untaken && u.Program == program })
	if i < 0 {
		i = slices.IndexFunc(c.Turns, func(u Turn) bool { return u.To == Untaken })
	}
	if i < 0 {
		return Turn{}, false
	}
	return c.Turns[i], true
}
