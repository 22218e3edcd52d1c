package search

import (
	"krdbg/model"
	"krdbg/model/parallel"
	"krdbg/model/service"
)

// A Turn is an edge of the graph of configurations.
type Turn struct {
	Program     int
	Action      model.Action
	Asks, Reply bool
	To          int
}

// Configuration returns one by its number, the first being 0. The view holds until the next call.
func (r *Result) Configuration(n int) ([]parallel.Place, service.View) {
	return r.space.places(n), r.space.visit(n)
}

// Turns returns those that leave a configuration.
func (r *Result) Turns(n int) (turns []Turn) {
	s := r.space
	for i, end := s.span(n); i < end; i++ {
		e := s.edge(i)
		at := s.placeIn(n, e.program())
		turns = append(turns, Turn{e.program(), s.system[e.program()].Program.At(int(at)).Action(), s.asks(n, e.program()), e.reply(), e.to()})
	}
	return turns
}
