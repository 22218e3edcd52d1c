package command

import (
	"io"
	"slices"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/search"
)

func (r searchReport) writeJSON(w io.Writer) {
	output.StreamJSON(w, func(o *output.Object) {
		r.writeExtentJSON(o)
		output.WriteList(o.Key("outcomes"), slices.Values(r.Outcomes), r.writeOutcomeJSON)
		r.writeFindingsJSON(o)
	})
}

// writeExtentJSON says how far the search has got.
func (r searchReport) writeExtentJSON(o *output.Object) {
	o.Number("states", int64(r.States))
	o.Bool("complete", r.Complete())
	if !r.Complete() {
		o.Text("gave_up", r.GaveUp)
	}
	if r.NoOutput != "" {
		o.Text("output_left_out", r.NoOutput)
	}
}

func (r searchReport) writeOutcomeJSON(o *output.Object, outcome search.Outcome) {
	output.WriteEndingJSON(o, outcome.Kind)
	if r.system.Use {
		output.WriteStateJSON(o.Key("state"), r.Replay(outcome.Path))
	}
	o.Text("output", outcome.Output)
	r.writePathJSON(o, "schedule", "replies", outcome.Path)
}

func (r searchReport) writeFindingsJSON(o *output.Object) {
	violations := r.Findings
	if r.Stuck == nil {
		o.Null("stuck")
	} else {
		output.WriteObject(o.Key("stuck"), func(o *output.Object) { r.writeFindingJSON(o, *r.Stuck) })
		violations = violations[1:] // the stuck one is the first
	}
	output.WriteList(o.Key("violations"), slices.Values(violations), r.writeViolationJSON)
}

func (r searchReport) writeViolationJSON(o *output.Object, f search.Finding) {
	o.Text("property", f.Property.String())
	if f.Subject != "" {
		o.Text("subject", f.Subject)
	}
	r.writeFindingJSON(o, f)
}

func (r searchReport) writeFindingJSON(o *output.Object, f search.Finding) {
	numbers := []int{} // not nil, so that an empty list is [] rather than null
	for _, program := range f.Programs.List() {
		numbers = append(numbers, program+1)
	}
	_ = output.WriteValue(o.Key("programs"), numbers)

	r.writePathJSON(o, "schedule", "replies", f.Path)
	if f.Property == search.Starvation {
		r.writePathJSON(o, "cycle", "cycle_replies", f.Cycle)
	}
	if f.Property == search.Stuck {
		r.writePathJSON(o, "then", "then_replies", f.Then)
	}
}

func (r searchReport) writePathJSON(o *output.Object, scheduleKey, repliesKey string, p search.Path) {
	o.Text(scheduleKey, r.schedule(p))
	o.Text(repliesKey, output.Letters(p.Replies))
}
