package pane

import (
	"image"

	"krdbg/model"
	"krdbg/model/picture"
	"krdbg/model/thread"
	"krdbg/tui/internal/session"
)

// A threadGraph names the states of a thread, as far as a picture needs.
type threadGraph struct {
	describe func(labels int) func(picture.Key) picture.Node
	at       func(index int) picture.Key // the state that an instruction leads to
}

// byInstruction names a state by the index of its action, and an end by a number below 0.
func byInstruction(p model.Program, chains model.Chains) threadGraph {
	at := func(index int) picture.Key {
		i, ending := chains.Follow(index)
		if ending != model.NoEnding {
			return -1 - picture.Key(thread.End(p.At(i)).Kind)
		}
		return picture.Key(i)
	}
	state := func(key picture.Key, width int) picture.Node {
		if key < 0 {
			return picture.State(thread.State{Kind: thread.Kind(-1 - key)}, false, width)
		}
		i := int(key)
		s := thread.State{Kind: thread.Postconditional, Action: p.At(i).Action(), True: thread.ID(at(p.Next(i, true))), False: thread.ID(at(p.Next(i, false)))}
		return picture.State(s, p.At(i).IsTest(), width)
	}
	return threadGraph{at: at, describe: func(labels int) func(picture.Key) picture.Node {
		return func(key picture.Key) picture.Node { return state(key, labels) }
	}}
}

func byMinimal(t thread.Thread) threadGraph {
	return threadGraph{describe: func(labels int) func(picture.Key) picture.Node { return picture.Thread(t, labels) }, at: func(index int) picture.Key {
		id, _ := t.StateAt(index)
		return picture.Key(max(id, 0))
	}}
}

// A ThreadSize remembers that of the picture of a whole thread.
type ThreadSize struct {
	facts *session.Facts
	size  image.Point
}

// Of returns nothing while that is not known, and for a thread that is too large to be drawn whole.
func (s *ThreadSize) Of(v session.View) image.Point {
	const labels = 24
	if s.facts != v.Facts {
		if s.facts, s.size = v.Facts, (image.Point{}); v.Facts != nil && v.Facts.States < mostDrawn {
			t := byInstruction(v.Run.Program(), v.Facts.Chains)
			g := picture.Around([]picture.Key{t.at(0)}, mostDrawn, t.describe(labels))
			s.size = picture.Lay(g, picture.Options{OpenEdges: true, Effort: 1}).Size
		}
	}
	return s.size
}
