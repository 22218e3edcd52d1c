package search

import (
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A Turn is an edge of the graph of configurations.
type Turn struct {
	Program int
	Action  model.Action
	Asks    bool // whether it is a test that no service answers
	Reply   bool // to such a test; true for any other turn
	To      int  // the number of the configuration that it leads to
}

// Configuration returns the programs' places and the services' state in configuration n, the first being 0.
// The view is valid only until the next call of Configuration, Outcome or Outline.
func (r *Result) Configuration(n int) ([]parallel.Place, service.View) {
	return r.space.places(n), r.space.visit(n)
}

// Turns returns the turns that leave configuration n.
func (r *Result) Turns(n int) []Turn {
	s := r.space
	var turns []Turn
	for e := range s.edgesOf(n) {
		p := e.program()
		at := s.placeIn(n, p)
		turns = append(turns, Turn{
			Program: p,
			Action:  s.system[p].Program.At(int(at)).Action(),
			Asks:    s.asksIn(n, p),
			Reply:   e.reply(),
			To:      e.to(),
		})
	}
	return turns
}
