package thread

import "krdbg/model"

// A Working is the extraction of a program's thread as one would write it down: an [Equation]
// for each position that has been reached, in the order in which they were.
//
// Inside it, a position is known by a node. That is its index if it lies
// in the program. Positions past the end get the next nodes, as they are met.
type Working struct {
	program   model.Program
	positions []int64      // by row
	rows      []int32      // by node: the row of its equation plus 1, so that 0 is none
	pastEnd   map[int64]ID // the nodes of the positions past the end
	linked    classes      // of nodes, by the jumps and laps that have an equation
	closing   map[int]bool // the rows that close a round
}

// NewWorking returns a working that has just the equation for position 1.
func NewWorking(p model.Program) *Working {
	nodes := int(lastPosition(p))
	w := &Working{
		program: p,
		rows:    make([]int32, nodes),
		pastEnd: map[int64]ID{},
		linked:  newClasses(nodes),
		closing: map[int]bool{},
	}
	w.add(1)
	return w
}

// Work returns the whole working of a program, breadth first, true before false. It takes near-linear time.
func Work(p model.Program) *Working {
	w := NewWorking(p)
	for row := 0; row < w.Len(); row++ {
		e := equationAt(p, w.positions[row])
		if e.True > 0 {
			w.add(e.True)
			w.add(e.False)
		}
	}
	return w
}

// Reach adds the equation for a position, unless it is there already. For
// a position past the end, it then adds that for the position to which the lap leads.
func (w *Working) Reach(j int64) {
	w.add(j)
	if j > w.LastPosition() {
		w.add(equationAt(w.program, j).True)
	}
}

// Program returns the program, as it was given.
func (w *Working) Program() model.Program { return w.program }

// LastPosition returns the position of the last instruction before the repeater.
// A finite program is first given ;#0;\\#1, so for that it is the position of the #0.
func (w *Working) LastPosition() int64 { return lastPosition(w.program) }

// Laps returns by how many periods the equation of a lap goes back.
func (w *Working) Laps(e Equation) int64 {
	period := max(w.program.Period(), 1) // a finite program has been given \\#1
	return (e.J - e.True) / int64(period)
}

// Len returns the number of equations.
func (w *Working) Len() int { return len(w.positions) }

// Equation returns the equation in a row, which counts from 0.
func (w *Working) Equation(row int) Equation {
	e := equationAt(w.program, w.positions[row])
	e.Default = w.closing[row]
	return e
}

// Row returns the row of the equation for a position, or -1 if there is none.
func (w *Working) Row(j int64) int {
	if j <= w.LastPosition() {
		return int(w.rows[j-1]) - 1
	}
	if node, isMet := w.pastEnd[j]; isMet {
		return int(w.rows[node]) - 1
	}
	return -1
}

// add adds the equation for a position, unless it is there already.
//
// A jump or a lap leads to one position, so those that have an equation make trees, each with a root that has no such
// equation. A new one starts at a root. It closes a round exactly if it leads into that root's own tree.
func (w *Working) add(j int64) {
	node := w.node(j)
	if w.rows[node] > 0 {
		return
	}
	row := len(w.positions)
	w.positions = append(w.positions, j)
	w.rows[node] = int32(row + 1)

	e := equationAt(w.program, j)
	if e.Rule != JumpRule && e.Rule != LapRule {
		return
	}
	next := w.node(e.True)
	if !w.linked.join(node, next) {
		w.closing[row] = true
	}
}

// node returns the node of a position, and makes it if that is new.
func (w *Working) node(j int64) ID {
	if j <= w.LastPosition() {
		return ID(j - 1)
	}
	node, isMet := w.pastEnd[j]
	if !isMet {
		node = ID(len(w.rows))
		w.pastEnd[j] = node
		w.rows = append(w.rows, 0)
		w.linked = append(w.linked, newClasses(1)...)
	}
	return node
}
