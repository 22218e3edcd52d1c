package command

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/diagram"
	"krdbg/model/parallel"
	"krdbg/model/picture"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// graph returns a graph with a node for each configuration, and an edge for each turn.
func (r searchReport) graph() diagram.Graph {
	return diagram.Graph{Len: r.States, Node: r.node, Edges: r.edges}
}

// node returns the label and the kind of configuration n. The label is its ending, if it has one, and its values. With
// neither it is its number.
func (r searchReport) node(n int) (string, thread.Kind) {
	places, v := r.Configuration(n)
	kind := thread.Postconditional
	var parts []string
	if allHaveEnded(places) {
		kind = parallel.Ending(places)
		parts = append(parts, thread.State{Kind: kind}.String())
	}
	for _, p := range r.valuesToShow(v) {
		parts = append(parts, p.Name+"="+v.Describe(p))
	}
	if len(parts) == 0 {
		return strconv.Itoa(n), kind
	}
	return strings.Join(parts, " "), kind
}

func allHaveEnded(places []parallel.Place) bool {
	for _, p := range places {
		if !p.Ended() {
			return false
		}
	}
	return true
}

// valuesToShow returns the results that are asked for, or else all that is not null.
func (r searchReport) valuesToShow(v service.View) []service.Place {
	if len(r.options.Results) > 0 {
		return r.options.Results
	}
	isNull := func(p service.Place) bool { return v.Value(p).Kind() == service.Null }
	return slices.DeleteFunc(output.UsedRoots(v), isNull)
}

// edges returns an edge for each turn from configuration n. Its label has the program, the action, and the reply if the
// action asks for one.
func (r searchReport) edges(n int) []picture.Edge {
	var edges []picture.Edge
	for _, turn := range r.Turns(n) {
		label := r.system.Members[turn.Program].Name + ": " + turn.Action.String()
		if turn.Asks {
			label += fmt.Sprintf("(%t)", turn.Reply)
		}
		edges = append(edges, picture.Edge{Label: label, To: picture.Key(turn.To)})
	}
	return edges
}

func (r searchReport) countTurns() int {
	turns := 0
	for n := range r.States {
		turns += len(r.Turns(n))
	}
	return turns
}
