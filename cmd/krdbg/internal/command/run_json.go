package command

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"iter"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/debugger"
	"krdbg/internal/tell"
	"krdbg/model/service"
)

// An object is JSON that is written a member at a time, since a run or a molecule may be huge.
// The writer keeps its first error for later, so none is checked here.
type object struct {
	w       io.Writer
	members int
}

func writeObject(w io.Writer, fill func(*object)) {
	fmt.Fprint(w, "{")
	fill(&object{w: w})
	fmt.Fprint(w, "}")
}

func writeList[T any](w io.Writer, items iter.Seq[T], fill func(*object, T)) {
	fmt.Fprint(w, "[")
	comma := ""
	for item := range items {
		fmt.Fprint(w, comma)
		writeObject(w, func(o *object) { fill(o, item) })
		comma = ","
	}
	fmt.Fprint(w, "]")
}

// key starts a member, and returns where its value goes.
func (o *object) key(name string) io.Writer {
	if o.members++; o.members > 1 {
		fmt.Fprint(o.w, ",")
	}
	_ = writeValue(o.w, name)
	fmt.Fprint(o.w, ":")
	return o.w
}

func (o *object) text(name, value string) { _ = writeValue(o.key(name), value) }

func writeValue[T any](w io.Writer, value T) error { return output.WriteJSON(unbroken{w}, value) }

// unbroken drops the line end that follows each value from a JSON encoder.
type unbroken struct{ io.Writer }

func (u unbroken) Write(value []byte) (int, error) {
	_, err := u.Writer.Write(bytes.TrimSuffix(value, []byte("\n")))
	return len(value), err
}

func (r report) writeJSON(w io.Writer) (err error) {
	writeObject(w, func(o *object) {
		if r.traced {
			err = r.writeActions(o.key("actions"))
		}
		name := r.stopped().Outcome()
		o.text("outcome", string(name))
		source, end := r.lead()
		if cause := output.CauseJSON(source.Ending(end.Index, end.Ending)); cause != "" && name == tell.D {
			o.text("cause", cause)
		}
		if r.system.IsParallel() {
			r.writePrograms(o.key("programs"))
		} else if value, ok := r.due().Delivers(); ok {
			fmt.Fprint(o.key("value"), value)
		}
		if r.state == nil && source.Higher == nil && !r.system.IsParallel() {
			return
		}
		if limit, _ := r.Limit(); name == tell.Limit {
			o.text("limit", limitName(limit))
		}
		fmt.Fprint(o.key("steps"), r.Point().Steps)
		if o.text("notation", r.system.Members[0].Source.Notation().String()); r.state != nil {
			o.text("output", string(r.state.Now().Output()))
			writeStateJSON(o.key("state"), r.state.Now())
		}
	})
	fmt.Fprintln(w)
	return err
}

func (r report) writePrograms(w io.Writer) {
	type programJSON struct {
		Name    string       `json:"name"`
		Outcome tell.Outcome `json:"outcome"`
	}
	var programs []programJSON
	for i, m := range r.system.Members {
		programs = append(programs, programJSON{m.Name, tell.OutcomeOfEnding(r.Point().At[i].Ending)})
	}
	_ = writeValue(w, programs)
}

func (r report) writeActions(w io.Writer) error {
	type actionJSON struct {
		Action  string            `json:"action"`
		Reply   *bool             `json:"reply"`
		J       debugger.Position `json:"j"`
		Failure string            `json:"failure,omitempty"`
		Program int               `json:"program,omitempty"`
	}
	fmt.Fprint(w, "[")
	comma := ""
	for e, failure := range r.Entries() {
		action := actionJSON{Action: e.Instruction.Action().String(), J: e.J, Failure: failure}
		if e.Instruction.IsTest() {
			action.Reply = &e.Reply
		}
		if r.system.IsParallel() {
			action.Program = e.Program + 1
		}
		fmt.Fprint(w, comma)
		comma = ","
		if err := writeValue(w, action); err != nil {
			return err
		}
	}
	fmt.Fprint(w, "]")
	return nil
}

func limitName(l service.Limit) string { return cmp.Or(l.String(), "steps") }

func writeStateJSON(w io.Writer, v service.View) {
	writeObject(w, func(o *object) {
		writePlacesJSON(o.key("machines"), v, roots(v, true))
		writePlacesJSON(o.key("foci"), v, roots(v, false))
		writeAtomsJSON(o.key("atoms"), v)
	})
}

func writePlacesJSON(w io.Writer, v service.View, places []service.Place) {
	writeObject(w, func(o *object) {
		for _, p := range places {
			if w, value := o.key(p.Name), v.Value(p); value.Kind() == service.Stack {
				fmt.Fprint(w, "[", v.Entries(p, 0, ","), "]")
			} else {
				writeValueJSON(w, value)
			}
		}
	})
}

func writeAtomsJSON(w io.Writer, v service.View) {
	writeObject(w, func(atoms *object) {
		for atom := range v.Atoms() {
			writeObject(atoms.key(fmt.Sprint(atom)), func(fields *object) {
				for _, f := range v.Fields(atom) {
					writeValueJSON(fields.key(f.Name), f.Value)
				}
			})
		}
	})
}

func writeValueJSON(w io.Writer, v service.Value) {
	switch v.Kind() {
	case service.Atom:
		fmt.Fprintf(w, `{"atom":%d}`, v.Int())
	case service.String:
		_ = writeValue(w, v.Text(service.MaxString))
	default:
		fmt.Fprint(w, v)
	}
}
