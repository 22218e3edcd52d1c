package command

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/fault"
	"krdbg/model"
	"krdbg/model/proof"
)

type canonCommand struct {
	base
	reader  *input.Reader
	form    model.Form
	explain bool
	asJSON  bool
}

func newCanon(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "canon PROGRAM",
		Short: "Print the canonical forms, or derive one",
		Long: `Print the four canonical forms. Two programs are single-pass congruent exactly
if first-min is the same, and structurally congruent exactly if second-min is.`,
		Example: `  krdbg canon --sample chained-jumps
  krdbg canon -e '+a;-b;#4;-b;#4;\\#4' --form first-min --explain`,
	}
	c := &canonCommand{base: base{cmd, shared}, form: model.SecondMin}
	c.reader = input.AddReader(cmd, shared.dialect)
	choice.AddFlag(cmd, &c.form, "form", "only this `FORM`", model.Forms())
	cmd.Flags().BoolVar(&c.explain, "explain", false, "derive the form in the paper's axioms (second-min by default)")
	addJSONFlag(cmd, &c.asJSON)
	cmd.RunE = c.run
	return cmd
}

func (c *canonCommand) run(_ *cobra.Command, args []string) error {
	system, err := readReviewed(c.console(), c.reader, args)
	if err != nil {
		return err
	}
	if system.IsParallel() {
		return fault.New(
			"this is a system, and only a single program has canonical forms",
			"Give one of its programs, or see its thread with `krdbg thread`")
	}
	source := system.Members[0].Source

	var derivation *proof.Derivation
	if c.explain {
		derivation, err = checkDerivation(proof.Canonical(source.Expression(), c.form))
		if err != nil {
			return err
		}
	}
	if c.asJSON {
		return c.writeJSON(source.Program, derivation)
	}
	c.writeText(source.Program, derivation)
	return nil
}

// writeText prints all forms, or the one that --form names, and the derivation under --explain. With both flags it
// prints only the derivation, whose last line is that form.
func (c *canonCommand) writeText(p model.Program, derivation *proof.Derivation) {
	w := c.stdout()
	oneForm := c.isGiven("form")
	remarkIfEmpty := "already its " + c.form.String() + " form"
	switch {
	case oneForm && c.explain:
		output.WriteDerivation(w, derivation, remarkIfEmpty)
	case oneForm:
		fmt.Fprintln(w, p.Canonical(c.form).String())
	case c.explain:
		writeForms(w, p)
		fmt.Fprintln(w)
		output.WriteDerivation(w, derivation, remarkIfEmpty)
	default:
		writeForms(w, p)
	}
}

func writeForms(w io.Writer, p model.Program) {
	for _, form := range model.Forms() {
		fmt.Fprintf(w, "%-10v  %s\n", form, p.Canonical(form).String())
	}
}

type canonJSON struct {
	First      string                 `json:"first"`
	FirstMin   string                 `json:"first_min"`
	Second     string                 `json:"second"`
	SecondMin  string                 `json:"second_min"`
	Derivation *output.DerivationJSON `json:"derivation,omitempty"`
}

func (c *canonCommand) writeJSON(p model.Program, derivation *proof.Derivation) error {
	return output.WriteJSON(c.stdout(), canonJSON{
		First:      p.Canonical(model.First).String(),
		FirstMin:   p.Canonical(model.FirstMin).String(),
		Second:     p.Canonical(model.Second).String(),
		SecondMin:  p.Canonical(model.SecondMin).String(),
		Derivation: output.NewDerivationJSON(derivation),
	})
}
