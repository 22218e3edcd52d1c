package debugger

import (
	"encoding/binary"
	"slices"

	"krdbg/model/parallel"
	"krdbg/model/search"
	"krdbg/model/service"
)

// The graph of a system's configurations is kept only while it is small
// enough to look at, and while the state is small enough to take its key at every turn.
const (
	mostVisited = 2000
	mostAtoms   = 500
	longestKey  = 4096
)

// A Visited is the configurations of a system that its runs have been to, and the turns that were taken between them.
type Visited struct {
	timeline       *Timeline
	keyer          *service.Keyer // nil without services
	numbers        map[string]int // of the configurations, by key
	configurations []Configuration
	full           bool // whether a configuration could not be kept; no more are added then

	last     int    // the number of the configuration at the last call of addTurn
	hasLeapt bool   // whether the present has leapt since, so that the next turn need not start there
	key      []byte // the buffer that keyOf reuses
}

// A Configuration is each program's next action or ending, with the state.
type Configuration struct {
	Places []parallel.Place
	Turns  []Turn // every turn that can be taken in it
	From   int    // the configuration from which a turn first led to it, or Untaken
	Label  string // what that turn changed, or else its action
}

// A Turn is one that a program can take in a configuration.
type Turn struct {
	Program     int
	Asks, Reply bool // whether its action is a test that asks, and if so the reply
	To          int  // the configuration that it leads to, or Untaken
}

// Untaken is where a turn leads that no run has taken, and the number of a configuration that is not kept.
const Untaken = -1

// firstConfiguration is the number of the one that every run starts in.
const firstConfiguration = 0

func (turn Turn) isOpen() bool { return turn.To == Untaken }

// Open returns a turn that is not yet taken: the given program's if it has one, or else any. It reports false if all
// are taken.
func (c Configuration) Open(program int) (Turn, bool) {
	for _, turn := range c.Turns {
		if turn.isOpen() && turn.Program == program {
			return turn, true
		}
	}
	for _, turn := range c.Turns {
		if turn.isOpen() {
			return turn, true
		}
	}
	return Turn{}, false
}

func (c Configuration) hasOpen() bool { return slices.ContainsFunc(c.Turns, Turn.isOpen) }

func newVisited(t *Timeline) *Visited {
	v := &Visited{timeline: t, numbers: map[string]int{}}
	if state := t.end.System.State(); state != nil {
		v.keyer = state.Keyer()
	}
	return v
}

// Visited returns the configurations that the runs have been to, or nil unless the timeline is a system's.
func (t *Timeline) Visited() *Visited { return t.visited }

// Configurations returns the configurations in the order in which they were found. Do not change them.
func (v *Visited) Configurations() []Configuration { return v.configurations }

// IsFull reports whether a configuration could not be kept, since there were too many or its state was too large.
func (v *Visited) IsFull() bool { return v.full }

// Present returns the number of the present configuration, or Untaken.
func (v *Visited) Present() int { return v.find(&v.timeline.now) }

// Standing returns what a search of the system says of the present configuration. It reports false if the search has
// nothing on it, or the state is too large to look up. It may panic unless the timeline is a system's.
func (t *Timeline) Standing(r *search.Result) (search.Standing, bool) {
	var view service.View
	if d := t.Chosen(); d.InUse() {
		view = d.State()
		if !view.IsSmall(mostAtoms, longestKey) || len(view.Output()) > longestKey {
			return search.Standing{}, false
		}
	}
	return r.Standing(t.now.Places(), t.visited.keyer, view)
}

// find returns the number of the configuration at a bookmark, or Untaken.
func (v *Visited) find(b *bookmark) int {
	if n, ok := v.numbers[string(v.keyOf(b))]; ok {
		return n
	}
	return Untaken
}

// keyOf returns the bytes that stand for the configuration at a bookmark,
// or nil if its state is too large. The next call overwrites them.
func (v *Visited) keyOf(b *bookmark) []byte {
	v.key = v.key[:0]
	for i, code := range b.System {
		place := parallel.PlaceOf(code, b.At[i].Index)
		v.key = binary.AppendVarint(v.key, int64(place))
	}
	if v.keyer == nil {
		return v.key
	}

	view := b.System.State().At(b.Steps)
	if !view.IsSmall(mostAtoms, longestKey) {
		return nil
	}
	v.key = v.keyer.AppendView(v.key, view)
	return v.key
}

// addTurn adds the present configuration if it is new, and the turn of the mover that has just led to it. The mover is
// nil where no program has moved: at the start, and after an action of the user's own.
func (v *Visited) addTurn(mover *Debugger) {
	if v.full {
		return
	}

	from := v.configurationBeforeTurn(mover)
	v.hasLeapt = false
	v.last = v.Present()
	if v.last == Untaken {
		v.last = v.addPresent(from)
	}

	if from != Untaken && !v.full {
		v.connect(from, mover, v.last)
	}
}

// configurationBeforeTurn returns the number of the configuration in which the mover began the turn that it has just
// finished, or Untaken.
func (v *Visited) configurationBeforeTurn(mover *Debugger) int {
	switch {
	case mover == nil || mover.now.Actions == 0: // a program's first jumps are no turn
		return Untaken
	case v.hasLeapt:
		t := v.timeline
		action := t.Recent(1)[0]
		return v.find(t.bookmarkAt(action.At))
	}
	return v.last
}

// addPresent adds the present configuration, which was reached from another, and returns its number.
// If it cannot be kept, the graph is full from then on, and the number is Untaken.
func (v *Visited) addPresent(from int) int {
	key := v.keyOf(&v.timeline.now)
	if key == nil || len(v.configurations) == mostVisited {
		v.full = true
		return Untaken
	}

	n := len(v.configurations)
	v.numbers[string(key)] = n
	v.configurations = append(v.configurations, v.describePresent(from))
	return n
}

// describePresent returns the present configuration, with all of its turns open.
func (v *Visited) describePresent(from int) Configuration {
	t := v.timeline
	c := Configuration{Places: t.now.Places(), From: from, Label: v.presentLabel()}
	for i, place := range c.Places {
		switch {
		case place.Ended():
			// It takes no more turns.
		case t.now.System[i].Asks(int(place)):
			onTrue := Turn{Program: i, Asks: true, Reply: true, To: Untaken}
			onFalse := Turn{Program: i, Asks: true, Reply: false, To: Untaken}
			c.Turns = append(c.Turns, onTrue, onFalse)
		default:
			c.Turns = append(c.Turns, Turn{Program: i, To: Untaken})
		}
	}
	return c
}

// presentLabel names the present configuration by the action that has led to it.
func (v *Visited) presentLabel() string {
	t := v.timeline
	if t.now.Turns() == 0 {
		return "start"
	}

	last := t.Recent(1)[0]
	if effect := t.Effect(last); effect != "" {
		return effect
	}
	return last.Instruction.Action().String()
}

// connect records that the turn which a program has just finished leads from one configuration to another.
func (v *Visited) connect(from int, mover *Debugger, to int) {
	_, reply := mover.now.LastAction()
	turns := v.configurations[from].Turns
	i := slices.IndexFunc(turns, func(turn Turn) bool {
		return turn.Program == mover.number && (!turn.Asks || turn.Reply == reply)
	})
	turns[i].To = to
}
