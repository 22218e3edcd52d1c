package command

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/model"
	"krdbg/model/proof"
)

type canonJSON struct {
	First      string                 `json:"first"`
	FirstMin   string                 `json:"first_min"`
	Second     string                 `json:"second"`
	SecondMin  string                 `json:"second_min"`
	Derivation *output.DerivationJSON `json:"derivation,omitempty"`
}

func newCanon(s *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "canon PROGRAM",
		Short: "Print the canonical forms, or derive one",
		Long: `Print the four canonical forms. Two programs are single-pass congruent exactly
if first-min is the same, and structurally congruent exactly if second-min is.`,
		Example: `  krdbg canon --sample chained-jumps
  krdbg canon -e '+a;-b;#4;-b;#4;\\#4' --form first-min --explain`,
	}
	in, asJSON := addInputs(cmd, s), addJSON(cmd)
	form := addChoice(cmd, "form", "only this `FORM`", model.Forms(), model.SecondMin)
	explain := cmd.Flags().Bool("explain", false, "derive the form in the paper's axioms (second-min by default)")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		system, err := in.system(args)
		if err != nil {
			return err
		} else if system.IsParallel() {
			return errors.New("this is a system, and only a single program has canonical forms\nGive one of its programs, or see its thread with `krdbg thread`")
		}
		p := system.Members[0]
		var derivation *proof.Derivation
		if *explain {
			if derivation, err = checked(proof.Canonical(p.Source.Expression(), *form)); err != nil {
				return err
			}
		}
		w, one := cmd.OutOrStdout(), cmd.Flags().Changed("form")
		canonical := func(f model.Form) string { return p.Source.Program.Canonical(f).String() }
		switch {
		case *asJSON:
			return output.WriteJSON(w, canonJSON{
				canonical(model.First), canonical(model.FirstMin), canonical(model.Second), canonical(model.SecondMin),
				output.NewDerivationJSON(derivation),
			})
		case !one:
			for _, f := range model.Forms() {
				fmt.Fprintf(w, "%-10v  %s\n", f, canonical(f))
			}
			if *explain {
				fmt.Fprintln(w)
			}
		case !*explain:
			fmt.Fprintln(w, canonical(*form))
		}
		if *explain {
			output.WriteDerivation(w, derivation, "already its "+form.String()+" form")
		}
		return nil
	}
	return cmd
}
