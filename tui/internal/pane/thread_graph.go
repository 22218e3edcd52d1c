package pane

import (
	"image"

	"krdbg/model"
	"krdbg/model/picture"
	"krdbg/model/thread"
	"krdbg/tui/internal/session"
)

// A threadGraph names and describes the states of a thread, as far as a picture needs.
type threadGraph interface {
	// stateAt returns the state that the instruction at an index leads to.
	stateAt(index int) picture.Key
	// around returns at most so many of the states that lie nearest below top.
	around(top picture.Key, most, labelWidth int) picture.Graph
}

// An instructionGraph has a state for each action instruction, named by its index. An end has a number below 0.
type instructionGraph struct {
	program model.Program
	chains  model.Chains
}

func (g instructionGraph) stateAt(index int) picture.Key {
	target, ending := g.chains.Follow(index)
	if ending != model.NoEnding {
		return -1 - picture.Key(thread.End(g.program.At(target)).Kind)
	}
	return picture.Key(target)
}

func (g instructionGraph) around(top picture.Key, most, labelWidth int) picture.Graph {
	describe := func(key picture.Key) picture.Node { return g.node(key, labelWidth) }
	return picture.Around([]picture.Key{top}, most, describe)
}

func (g instructionGraph) node(key picture.Key, labelWidth int) picture.Node {
	if key < 0 {
		end := thread.State{Kind: thread.Kind(-1 - key)}
		return picture.State(end, false, labelWidth)
	}
	index := int(key)
	u := g.program.At(index)
	s := thread.State{
		Kind:   thread.Postconditional,
		Action: u.Action(),
		True:   thread.ID(g.stateAt(g.program.Next(index, true))),
		False:  thread.ID(g.stateAt(g.program.Next(index, false))),
	}
	return picture.State(s, u.IsTest(), labelWidth)
}

// A minimalGraph has the states of a minimal thread, named by their IDs.
type minimalGraph struct{ thread *thread.Thread }

func (g minimalGraph) stateAt(index int) picture.Key {
	id, _ := g.thread.StateAt(index)
	return picture.Key(max(id, 0)) // an instruction that no run reaches has no state
}

func (g minimalGraph) around(top picture.Key, most, labelWidth int) picture.Graph {
	return picture.Around([]picture.Key{top}, most, picture.Thread(*g.thread, labelWidth))
}

// graphFor returns the graph that a view draws. It panics if v.Facts is nil.
func graphFor(v session.View, view ThreadView) threadGraph {
	if view == Minimal {
		return minimalGraph{&v.Facts.Minimal}
	}
	return instructionGraph{v.Run.Program(), v.Facts.Chains}
}

// A pictureSize remembers how large the picture of a whole thread is, for a layout to make room for it.
type pictureSize struct {
	facts *session.Facts // that the size was found for
	size  image.Point
}

// of returns the size of the picture of a view's thread. It is zero until the facts are known, and for a thread that is
// too large to be drawn whole.
func (s *pictureSize) of(v session.View) image.Point {
	if s.facts != v.Facts {
		s.facts = v.Facts
		s.size = wholeSize(v)
	}
	return s.size
}

func wholeSize(v session.View) image.Point {
	if v.Facts == nil || v.Facts.States >= mostDrawn {
		return image.Point{}
	}
	t := graphFor(v, Extracted)
	g := t.around(t.stateAt(0), mostDrawn, NameWidth)
	return picture.Lay(g, picture.Options{OpenEdges: true, Effort: 1}).Size
}
