package debugger

import "slices"

// explore takes a turn that is open here. Otherwise it goes to the nearest configuration that has one, and chooses its program.
func (v *Visited) explore() Stop {
	t := v.timeline
	t.finishTurn()
	route, found := v.route(v.Present())
	if found && len(route) == 0 {
		u, _ := v.configurations[v.Present()].Open(t.chosen)
		return v.take(u)
	}
	// Going back may be nearer.
	within := mostVisited
	if found {
		within = len(route) - 1
	}
	for _, e := range slices.Backward(t.Recent(within)) {
		n := v.find(t.bookmarkAt(e.At))
		if n == Untaken || v.full {
			continue
		}
		if _, open := v.configurations[n].Open(0); open {
			t.retreat(e.At)
			route, found = nil, true
			break
		}
	}
	if !found {
		if route, found = v.route(0); !found {
			return Complete
		}
		t.retreat(0)
	}
	for _, u := range route {
		v.take(u)
	}
	u, _ := v.configurations[v.Present()].Open(t.chosen)
	t.Choose(u.Program)
	return Arrived
}

func (v *Visited) take(u Turn) Stop {
	d := v.timeline.programs[u.Program]
	if v.timeline.Choose(u.Program); u.Asks && d.Reply(u.Reply) {
		return Arrived
	}
	return d.Turn(1)
}

// route searches breadth first for the turns that lead to a configuration with an open one.
func (v *Visited) route(from int) ([]Turn, bool) {
	if from == Untaken || v.full {
		return nil, false
	}
	routes := map[int][]Turn{from: nil}
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		if _, open := v.configurations[queue[0]].Open(0); open {
			return routes[queue[0]], true
		}
		for _, u := range v.configurations[queue[0]].Turns {
			if _, seen := routes[u.To]; !seen {
				routes[u.To], queue = append(slices.Clip(routes[queue[0]]), u), append(queue, u.To)
			}
		}
	}
	return nil, false
}
