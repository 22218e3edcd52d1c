package command

import (
	"io"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model"
)

type programReportJSON struct {
	Unreachable []placeJSON `json:"unreachable"`
	Dropped     []placeJSON `json:"dropped"`
	Chained     []placeJSON `json:"chained"`
	Termination *routeJSON  `json:"termination"`
	Deadlock    *routeJSON  `json:"deadlock"`
}

type placeJSON struct {
	Position    int    `json:"position"`
	Instruction string `json:"instruction"`
	Line        int    `json:"line"`
	Column      int    `json:"column"`
}

type routeJSON struct {
	Replies string `json:"replies"`
	Cause   string `json:"cause,omitempty"`
	placeJSON
}

func (r *programReport) writeJSON(w io.Writer) error {
	return output.WriteJSON(w, programReportJSON{
		Unreachable: r.placesJSON(r.unreachable),
		Dropped:     r.placesJSON(r.dropped),
		Chained:     r.placesJSON(r.chained),
		Termination: r.routeJSON(r.termination),
		Deadlock:    r.routeJSON(r.deadlock),
	})
}

func (r *programReport) placesJSON(indices []int32) []placeJSON {
	places := make([]placeJSON, len(indices))
	for n, i := range indices {
		places[n] = r.placeJSON(int(i))
	}
	return places
}

func (r *programReport) placeJSON(i int) placeJSON {
	at := r.source.Place(i)
	return placeJSON{Position: r.position(i), Instruction: r.instruction(i), Line: at.Line, Column: at.Column}
}

func (r *programReport) routeJSON(route *model.Route) *routeJSON {
	if route == nil {
		return nil
	}
	return &routeJSON{
		Replies:   output.Letters(route.Replies),
		Cause:     output.CauseJSON(r.source.Ending(route.Index, route.Ending)),
		placeJSON: r.placeJSON(route.Index),
	}
}
