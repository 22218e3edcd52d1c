package notation

import (
	"bufio"
	"fmt"
	"io"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/words"
	"krdbg/model/internal/equations"
	"krdbg/model/thread"
)

// WriteWorking writes a program and each equation of its working, with its reason. It ends with
// a line that leads on to the equations of t, which must be that program's thread or its minimal one.
func (sym Symbols) WriteWorking(w io.Writer, working *thread.Working, t thread.Thread) error {
	out := bufio.NewWriter(w)
	p := working.Program()
	if p.Period() == 0 {
		fmt.Fprintln(out, `The program is finite, so it is first given ;#0;\\#1:`)
		fmt.Fprintf(out, "X = %v;#0;\\\\#1\n\n", p)
	} else {
		fmt.Fprintf(out, "X = %v\n\n", p)
	}

	const reasonGap = "    "
	syntax := sym.syntax()
	column := reasonColumn(syntax, working)
	for row := range working.Len() {
		e := working.Equation(row)
		text := equationText(syntax, e)
		padding := spaces(max(column-ansi.StringWidth(text), 0))
		fmt.Fprint(out, text, padding, reasonGap, reasonFor(e, working))
		if e.Default {
			fmt.Fprint(out, "; the default rule applies:\n", spaces(column), reasonGap)
			fmt.Fprint(out, equations.From(e.True), " = D, as there is no action on the way round")
		}
		fmt.Fprintln(out)
	}
	fmt.Fprintf(out, "\nPut together, with %s:\n", syntax.Namings(p, t, ""))
	return out.Flush()
}

func equationText(syntax equations.Syntax, e thread.Equation) string {
	return equations.From(e.J) + " = " + syntax.RightSide(e)
}

// reasonColumn returns the width to which equations are padded, so that their reasons line up.
func reasonColumn(syntax equations.Syntax, working *thread.Working) int {
	const mostMeasured, furthest = 1000, 48
	widest := 0
	for row := range min(working.Len(), mostMeasured) {
		widest = max(widest, ansi.StringWidth(equationText(syntax, working.Equation(row))))
	}
	return min(widest, furthest)
}

// reasonFor says why an equation holds.
func reasonFor(e thread.Equation, working *thread.Working) string {
	if e.Rule == thread.LapRule {
		return fmt.Sprintf("%d > %d, so %s back", e.J, working.LastPosition(), words.Count(working.Laps(e), "lap"))
	}
	return fmt.Sprintf("u%d = %v", e.J, e.Instruction)
}
