package debugger

import (
	"slices"

	"krdbg/model/step"
)

// explore is [Debugger.Explore] for a system. It takes a turn that is open in the present
// configuration. Otherwise it goes to the nearest one that has such a turn, and chooses that turn's program.
func (v *Visited) explore() step.Stop {
	t := v.timeline
	t.finishTurn()

	turns, found := v.wayToOpen(v.Present())
	switch {
	case found && len(turns) == 0:
		return v.take(v.openTurn())
	case found:
		// Going back may be nearer.
		if !v.seekBackToOpen(len(turns) - 1) {
			v.takeAll(turns)
		}
	case !v.seekBackToOpen(mostVisited):
		// There is none ahead or behind, but an earlier run may have left one.
		turns, found = v.wayToOpen(firstConfiguration)
		if !found {
			return step.Complete
		}
		t.seekBack(0)
		v.takeAll(turns)
	}

	t.Choose(v.openTurn().Program)
	return step.Arrived
}

// openTurn returns a turn that is open in the present configuration: the chosen program's, if it has one.
func (v *Visited) openTurn() Turn {
	turn, _ := v.configurations[v.Present()].Open(v.timeline.chosen)
	return turn
}

// seekBackToOpen goes back to the latest configuration with an open turn, and reports whether there is one within so
// many actions. If not, the present stays.
func (v *Visited) seekBackToOpen(within int) bool {
	if v.full {
		return false
	}

	t := v.timeline
	for _, e := range slices.Backward(t.Recent(within)) {
		n := v.find(t.bookmarkAt(e.At))
		if n != Untaken && v.configurations[n].hasOpen() {
			t.seekBack(e.At)
			return true
		}
	}
	return false
}

// take has a program take a turn from the present configuration.
func (v *Visited) take(turn Turn) step.Stop {
	t := v.timeline
	t.Choose(turn.Program)

	d := t.Chosen()
	if turn.Asks && d.Reply(turn.Reply) {
		return step.Arrived
	}
	return d.Turn(1)
}

func (v *Visited) takeAll(turns []Turn) {
	for _, turn := range turns {
		v.take(turn)
	}
}

// wayToOpen searches breadth first for the turns that lead from a configuration to one with an open turn, and reports
// whether it found one. Once the graph is full it finds none: turns are then not added, so they would stay open for
// ever.
func (v *Visited) wayToOpen(from int) ([]Turn, bool) {
	if from == Untaken || v.full {
		return nil, false
	}

	ways := map[int][]Turn{from: nil}
	queue := []int{from}
	for len(queue) > 0 {
		n := queue[0]
		queue = queue[1:]
		if v.configurations[n].hasOpen() {
			return ways[n], true
		}

		// None of its turns is open, so each leads to a configuration.
		for _, turn := range v.configurations[n].Turns {
			if _, seen := ways[turn.To]; !seen {
				ways[turn.To] = append(slices.Clip(ways[n]), turn)
				queue = append(queue, turn.To)
			}
		}
	}
	return nil, false
}
