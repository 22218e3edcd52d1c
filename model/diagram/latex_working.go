package diagram

import (
	"bufio"
	"fmt"
	"io"

	"krdbg/internal/words"
	"krdbg/model/internal/equations"
	"krdbg/model/thread"
)

// LaTeXWorking is [LaTeX] with the working first. The thread must be that of the working's program, or its minimal one.
func LaTeXWorking(w io.Writer, working *thread.Working, t thread.Thread) error {
	out := bufio.NewWriter(w)
	p := working.Program()
	fmt.Fprint(out, latexHead, "X &= ", LaTeXProgram(p))
	if p.Period() == 0 {
		fmt.Fprint(out, `;\#0;\backslash\!\backslash\#1 && \text{finite, so extended}`)
	}
	fmt.Fprintln(out, `\\[2mm]`)

	for row := range working.Len() {
		if row > 0 {
			fmt.Fprintln(out, `\\`)
		}
		writeLaTeXEquation(out, working.Equation(row), working)
	}
	fmt.Fprintf(out, "\n\\intertext{Put together, with %s:}\n", latexSyntax.Namings(p, t, "$"))
	if err := out.Flush(); err != nil {
		return err
	}
	return latexSyntax.Nested(w, t)
}

// writeLaTeXEquation writes an equation with its reason, and does not end its row.
func writeLaTeXEquation(w io.Writer, e thread.Equation, working *thread.Working) {
	fmt.Fprintf(w, "%s &= %s && ", equations.From(e.J), latexSyntax.RightSide(e))
	if e.Rule == thread.LapRule {
		fmt.Fprintf(w, `%d > %d\text{, so %s back}`, e.J, working.LastPosition(), words.Count(working.Laps(e), "lap"))
	} else {
		fmt.Fprintf(w, "u_{%d} = %s", e.J, latexInstruction(e.Instruction))
	}
	if e.Default {
		fmt.Fprint(w, `\\`+"\n"+`&= \mathsf{D} && \text{by the default rule}`)
	}
}
