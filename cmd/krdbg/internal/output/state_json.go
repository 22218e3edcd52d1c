package output

import (
	"fmt"
	"io"
	"slices"

	"krdbg/model/grade"
	"krdbg/model/service"
	"krdbg/model/step"
)

// WriteStateJSON writes the whole state of the services.
func WriteStateJSON(w io.Writer, v service.View) {
	machines, foci := machinesAndFoci(v)
	WriteObject(w, func(o *Object) {
		writePlacesJSON(o.Key("machines"), v, machines)
		writePlacesJSON(o.Key("foci"), v, foci)
		writeAtomsJSON(o.Key("atoms"), v)
	})
}

// WriteInputsJSON writes the starting values of a run on one of many inputs.
func WriteInputsJSON(w io.Writer, given []service.Setting) {
	places := make([]service.Place, len(given))
	for i, s := range given {
		places[i] = s.Place()
	}
	writePlacesJSON(w, service.NewState(given...).Now(), places)
}

// WriteResultsJSON writes the members that say how a run on one input has stopped, and with which results and output.
func WriteResultsJSON(o *Object, run grade.Side, results []service.Place) {
	if run.Stop == step.Ended {
		WriteEndingJSON(o, run.Kind)
	} else {
		o.Text("outcome", run.String())
	}
	if run.Stop.IsLimit() {
		o.Text("limit", LimitJSON(run.Limit))
	}

	writePlacesJSON(o.Key("results"), run.State, results)
	holdsAtom := func(p service.Place) bool { return run.State.Value(p).Kind() == service.Atom }
	if slices.ContainsFunc(results, holdsAtom) {
		writeAtomsJSON(o.Key("atoms"), run.State)
	}
	o.Text("output", string(run.State.Output()))
}

// LimitJSON returns JSON's name for the limit that a run has met. For [service.NoLimit] that is "steps".
func LimitJSON(limit service.Limit) string {
	if name := limit.String(); name != "" {
		return name
	}
	return "steps"
}

func writePlacesJSON(w io.Writer, v service.View, places []service.Place) {
	WriteObject(w, func(o *Object) {
		for _, p := range places {
			writePlaceJSON(o.Key(p.Name), v, p)
		}
	})
}

func writePlaceJSON(w io.Writer, v service.View, p service.Place) {
	value := v.Value(p)
	if value.Kind() == service.Stack {
		fmt.Fprint(w, "[", v.Entries(p, 0, ","), "]")
		return
	}
	writeValueJSON(w, value)
}

func writeAtomsJSON(w io.Writer, v service.View) {
	WriteObject(w, func(o *Object) {
		for atom := range v.Atoms() {
			writeFieldsJSON(o.Key(fmt.Sprint(atom)), v.Fields(atom))
		}
	})
}

func writeFieldsJSON(w io.Writer, fields []service.Field) {
	WriteObject(w, func(o *Object) {
		for _, f := range fields {
			writeValueJSON(o.Key(f.Name), f.Value)
		}
	})
}

func writeValueJSON(w io.Writer, v service.Value) {
	switch v.Kind() {
	case service.Atom:
		fmt.Fprintf(w, `{"atom":%d}`, v.Int())
	case service.String:
		_ = WriteValue(w, v.Text(service.MaxString))
	default:
		fmt.Fprint(w, v)
	}
}
