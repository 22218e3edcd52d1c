package command

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync/atomic"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/words"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/step"
)

// agree is equiv --for.
func (in *inputs) agree(files []string, left, right *load.System, asJSON bool) (err error) {
	f := in.asked(left, right)
	var a grade.Agreement
	var tried atomic.Int64
	output.WithProgress(in.cmd.Context(), func() string { return fmt.Sprintf("%d of %d inputs", tried.Load(), notation.Combinations(f.For)) },
		func(ctx context.Context) {
			a, err = grade.Agree(ctx, left, right, f, func(n int) { tried.Store(int64(n)) })
		})
	if err != nil {
		return err
	}
	switch w := in.cmd.OutOrStdout(); {
	case asJSON:
		writeAgreementJSON(w, a)
	case a.Differ:
		in.writeCounterexample(w, a, in.all(files))
	case a.Tried == 1:
		fmt.Fprintln(w, "They agree on 1 input.")
	default:
		fmt.Fprintf(w, "They agree on all %d inputs.\n", a.Tried)
	}
	if left.IsParallel() || right.IsParallel() {
		in.cmd.PrintErrln("krdbg: note: a system was run on the cyclic schedule alone; `krdbg check` tries every one")
	}
	if a.Differ {
		return errNo
	}
	return nil
}

func writeAgreementJSON(w io.Writer, a grade.Agreement) {
	writeObject(w, func(o *object) {
		fmt.Fprint(o.key("agree"), !a.Differ)
		if fmt.Fprint(o.key("tried"), a.Tried); !a.Differ {
			fmt.Fprint(o.key("counterexample"), "null")
			return
		}
		writeObject(o.key("counterexample"), func(o *object) {
			writeInputsJSON(o.key("inputs"), a.Inputs)
			for i, name := range []string{"left", "right"} {
				writeObject(o.key(name), func(o *object) { writeSideJSON(o, a.Sides[i], a.Results) })
			}
		})
	})
	fmt.Fprintln(w)
}

func (in *inputs) writeCounterexample(w io.Writer, a grade.Agreement, from []item) {
	verdict, before := "They differ", ""
	if a.IsLimited() || a.Sides[0].Stop == step.Waiting || a.Sides[1].Stop == step.Waiting {
		verdict = "They cannot be compared"
	}
	if a.Tried > 1 {
		before = ", after agreeing on " + words.Count(a.Tried-1, "input")
	}
	fmt.Fprintln(w, notation.Printable(verdict+" "+grade.With(a.Inputs)+before+":"))
	for i, s := range a.Sides {
		words := []string{s.Words}
		for _, p := range a.Results {
			words = append(words, p.Name+" = "+s.State.Describe(p))
		}
		if len(a.Sides[0].State.Output())+len(a.Sides[1].State.Output()) > 0 {
			words = append(words, "output "+quoted(string(s.State.Output())))
		}
		fmt.Fprintf(w, "  %c %s\n", 'A'+i, notation.Printable(strings.Join(words, ", ")))
	}
	fmt.Fprintln(w, "To debug each there:")
	for _, program := range from {
		fmt.Fprintln(w, " ", notation.Printable(in.debugCommand(program, a.Inputs)))
	}
}

// debugCommand returns the one that opens an input with this command's flags, and some more starting values.
func (in *inputs) debugCommand(from item, given []service.Setting) string {
	words := append([]string{"krdbg"}, map[origin][]string{fromText: {"-e"}, fromSample: {"--sample"}}[from.origin]...)
	if words = append(words, from.value); len(from.value) > output.MostListed {
		words[len(words)-1] = "TEXT"
	}
	if in.language != (notation.Language{}) {
		words = append(words, "--notation", in.language.String())
	}
	if in.pgla {
		words = append(words, "--pgla")
	}
	for _, init := range in.services.inits {
		words = append(words, "--init", init)
	}
	for _, s := range slices.Concat(in.services.settings, given) {
		words = append(words, "--state", s.String())
	}
	if !slices.Contains(words, "--state") {
		words = append(words, "--use")
	}
	return load.Command(words...)
}
