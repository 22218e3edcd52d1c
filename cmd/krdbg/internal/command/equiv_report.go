package command

import (
	"fmt"
	"io"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model/grade"
	"krdbg/model/proof"
	"krdbg/model/thread"
)

// An equivReport is the verdict on two subjects, with its explanation if that is asked for and there is one.
type equivReport struct {
	grade.Comparison
	both [2]grade.Subject

	decidesBC  bool               // whether behavioural congruence has been asked for
	separation *thread.Separation // why that does not hold, or nil

	explains     bool
	derivation   *proof.Derivation // or nil
	bisimulation *bisimulation     // or nil
}

// equivSides are what equiv calls its subjects.
var equivSides = grade.Sides{"A", "B"}

// arePrograms reports whether both are single programs, so that the congruences have been decided.
func (r equivReport) arePrograms() bool { return r.Programs != nil }

func (r equivReport) areCongruent(congruence thread.Relation) bool {
	return r.arePrograms() && r.Verdict.Holds(congruence)
}

// decideInContexts adds behavioural congruence to the verdict on two single programs.
func (r *equivReport) decideInContexts() {
	r.decidesBC = true
	if !r.Verdict.Holds(thread.SC) {
		r.separation = thread.Separate(r.Programs[0], r.Programs[1])
	}
}

// holds is the verdict's Holds, but does not decide behavioural congruence a second time.
func (r equivReport) holds(relation thread.Relation) bool {
	if relation == thread.BC {
		return r.separation == nil
	}
	return r.Verdict.Holds(relation)
}

func (r equivReport) writeText(console output.Console) error {
	w := console.Out
	if r.arePrograms() {
		r.writeCongruence(w, thread.SPC)
		r.writeCongruence(w, thread.SC)
	}
	if r.decidesBC {
		r.writeAnswer(w, thread.BC)
	}
	if r.separation != nil {
		r.writeSeparation(w)
	}
	r.writeAnswer(w, thread.BE)
	if !r.Verdict.Holds(thread.BE) {
		output.WriteWitness(w, r.Verdict.Behaviour, equivSides)
		r.writeReplay(w)
	}
	return r.writeExplanation(console)
}

func (r equivReport) writeCongruence(w io.Writer, congruence thread.Relation) {
	r.writeAnswer(w, congruence)
	if !r.Verdict.Holds(congruence) {
		fmt.Fprintf(w, "  %s\n", equivSides.Difference(r.Verdict, congruence))
	}
}

func (r equivReport) writeAnswer(w io.Writer, relation thread.Relation) {
	question := fmt.Sprintf("%s (%v):", relation.Adjective(), relation)
	answer := "no"
	if r.holds(relation) {
		answer = "yes"
	}
	fmt.Fprintf(w, "%-30s %s\n", question, answer)
}

// writeSeparation prints both programs in the context that parts them, and how they part there.
func (r equivReport) writeSeparation(w io.Writer) {
	s := r.separation
	fmt.Fprintf(w, "  they part in the context %s:\n", grade.InContext(s.Context, "X"))
	for i, p := range r.Programs {
		text := equivSides[i]
		if p.Len() <= output.MostListed {
			text = p.String()
		}
		fmt.Fprintf(w, "    %s becomes %s\n", equivSides[i], grade.InContext(s.Context, text))
	}
	output.WriteWitness(w, s.Witness, equivSides)
	output.WriteReplay(w, s.Replies, equivSides)
}

// writeReplay says how to follow the witness in each side that can be run.
func (r equivReport) writeReplay(w io.Writer) {
	if r.both[0].System != nil && r.both[1].System != nil {
		output.WriteReplay(w, r.Replies, equivSides)
		return
	}
	for i, s := range r.both {
		if s.System != nil {
			fmt.Fprintf(w, "  to replay, run %s with %s\n", equivSides[i], output.RepliesFlag(r.Replies[i]))
		}
	}
}

func (r equivReport) writeExplanation(console output.Console) error {
	w := console.Out
	switch {
	case r.derivation != nil:
		fmt.Fprintln(w)
		output.WriteDerivation(w, r.derivation, "A and B are written alike")
	case r.bisimulation != nil:
		fmt.Fprintln(w)
		return r.bisimulation.write(w, console.Symbols())
	case r.explains && r.arePrograms():
		fmt.Fprintf(w, "\nNo derivation: %v.\n", proof.ErrNotCongruent)
	}
	return nil
}

type equivJSON struct {
	SinglePass   bool                   `json:"spc"`
	Structural   bool                   `json:"sc"`
	InContexts   *bool                  `json:"bc,omitempty"`
	Behavioural  bool                   `json:"be"`
	Witness      *output.WitnessJSON    `json:"witness,omitempty"`
	Context      *contextJSON           `json:"context,omitempty"`
	Separation   *output.WitnessJSON    `json:"context_witness,omitempty"`
	Derivation   *output.DerivationJSON `json:"derivation,omitempty"`
	Bisimulation *bisimulation          `json:"bisimulation,omitempty"`
}

type contextJSON struct {
	Jump         int64 `json:"jump"`
	Terminations int64 `json:"terminations"`
}

func (r equivReport) writeJSON(w io.Writer) error {
	report := equivJSON{
		SinglePass:   r.areCongruent(thread.SPC),
		Structural:   r.areCongruent(thread.SC),
		Behavioural:  r.Verdict.Holds(thread.BE),
		Witness:      output.NewWitnessJSON(r.Verdict.Behaviour),
		Derivation:   output.NewDerivationJSON(r.derivation),
		Bisimulation: r.bisimulation,
	}
	if r.decidesBC {
		report.InContexts = new(r.holds(thread.BC))
	}
	if s := r.separation; s != nil {
		report.Context = &contextJSON{Jump: s.Jump, Terminations: s.Terminations}
		report.Separation = output.NewWitnessJSON(s.Witness)
	}
	return output.WriteJSON(w, report)
}
