package pane

import (
	"image"
	"slices"
	"strconv"
	"strings"

	"krdbg/debugger"
	"krdbg/model/parallel"
	"krdbg/model/picture"
	"krdbg/model/thread"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// Configurations draws those that a system's runs have visited. Two orders that meet close a diamond.
type Configurations struct {
	drawing drawing
	top     int // the configuration from which it was last drawn
}

// Follow implements [Pane].
func (p *Configurations) Follow() { p.drawing.pinned = false }

// Press implements [Pane].
func (p *Configurations) Press(_ session.View, g Gesture) Request {
	p.drawing.scroll(g)
	return nil
}

// Move implements [Movable].
func (p *Configurations) Move(by image.Point) bool { return p.drawing.move(by) }

// Hints implements [Pane].
func (p *Configurations) Hints(session.View) []keys.Hint {
	return []keys.Hint{keys.HintFor("untaken turn", keys.Explore), hintMove("scroll"), keys.HintFor("zoom", keys.Zoom)}
}

// Box implements [Pane].
func (p *Configurations) Box(v session.View, r Room) canvas.Box {
	visited := v.Whole.Run.Visited()
	all, present := visited.Configurations(), visited.Present()
	b := canvas.Box{Title: "Thread so far", Detail: canvas.Text(canvas.Plain, canvas.Count(len(all), "configuration"))}
	if !visited.IsFull() && !slices.ContainsFunc(all, hasUntaken) {
		b.Title, b.Detail = "Thread", canvas.Text(canvas.Yes, "complete").Add(canvas.Plain, ", ").Join(b.Detail)
	}
	if present == debugger.Untaken {
		b.Rows = canvas.Wrap(canvas.Dim, "There are too many configurations to draw this one, or they are too large. R forgets them.", r.Width)
		return b
	}
	graph := func(labels int) picture.Graph {
		return picture.Around([]picture.Key{picture.Key(p.top)}, mostDrawn, func(key picture.Key) picture.Node { return configuration(all[key], labels) })
	}
	// A large graph stays as it is while it has the present configuration, and is then drawn from a little above that.
	if len(all) <= mostDrawn || p.top >= len(all) || present == 0 {
		p.top = 0
	}
	lay := func() int {
		p.drawing.lay(graph, r, picture.Options{})
		return p.drawing.picture.Graph.Find(picture.Key(present))
	}
	here := lay()
	for tops := []int{0, ancestor(all, present, 3), ancestor(all, present, 1), present}; here < 0; tops = tops[1:] {
		if p.top = tops[0]; graph(1).Find(picture.Key(present)) >= 0 {
			here = lay()
		}
	}
	return p.drawing.fill(b, r, here, func(node, edge int) picture.Look {
		if node == here && edge < 0 {
			return picture.Bright
		}
		return picture.Plain
	})
}

func ancestor(all []debugger.Configuration, n, generations int) int {
	for ; generations > 0 && all[n].From != debugger.Untaken; generations-- {
		n = all[n].From
	}
	return n
}

func hasUntaken(c debugger.Configuration) bool {
	return slices.ContainsFunc(c.Turns, func(t debugger.Turn) bool { return t.To == debugger.Untaken })
}

// configuration has a ? while some turn is not yet taken.
func configuration(c debugger.Configuration, labels int) picture.Node {
	n := picture.Node{Label: picture.Clip(c.Label, labels)}
	if len(c.Turns) == 0 {
		n.Shape, n.Label = picture.Round, strings.TrimSpace(thread.State{Kind: parallel.Ending(c.Places)}.String()+" "+n.Label)
	}
	if hasUntaken(c) {
		n.Label += " ?"
	}
	for _, t := range c.Turns {
		if t.To == debugger.Untaken {
			continue
		}
		label := strconv.Itoa(t.Program + 1)
		if t.Asks {
			label += canvas.ReplyLetter(t.Reply)
		}
		n.Edges = append(n.Edges, picture.Edge{Label: label, To: picture.Key(t.To)})
	}
	return n
}
