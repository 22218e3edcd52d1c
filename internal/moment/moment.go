// Package moment names a moment of the debugger's screen, in terms that do not depend on its size: how far the run has
// gone, which panes show, and whether answers are hidden. It reads those from the words of --at and --show.
package moment

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/internal/words"
	"krdbg/model/step"
)

// A Moment is what the screen opens at. The zero value is the start of the run, on the usual screen.
type Moment struct {
	At   At
	Show Panes
	Hide bool
}

// NeedsProgram reports whether the moment means nothing until a program has been read.
func (m Moment) NeedsProgram() bool { return m.At.Kind != Unsaid || len(m.Show) > 0 }

// An At is a place in a run.
type At struct {
	Kind  Kind
	Steps int64 // if it is Counted
	Extra int64 // instructions of the tape after those steps, for a place inside an instruction of a higher notation
}

// A Kind is a way to name a place in a run.
type Kind uint8

// The kinds.
const (
	Unsaid   Kind = iota
	Counted       // after so many steps or turns
	End           // as far as the run goes
	Complete      // after every branch has been taken
)

// Set reads a number, "end" or "complete". A number may have the extra instructions after a dot, as in 3.1.
func (a *At) Set(text string) error {
	switch strings.ToLower(text) {
	case "end":
		*a = At{Kind: End}
		return nil
	case "complete":
		*a = At{Kind: Complete}
		return nil
	}
	whole, part, hasPart := strings.Cut(text, ".")
	steps, isCount := parseCount(whole)
	extra, isPart := parseCount(part)
	if !isCount || hasPart && !isPart {
		return fmt.Errorf("write a number from 0 to %d, or end, or complete", step.MaxSteps)
	}
	*a = At{Kind: Counted, Steps: steps, Extra: extra}
	return nil
}

func parseCount(text string) (int64, bool) {
	n, err := strconv.ParseInt(text, 10, 64)
	if err != nil || n < 0 || n > step.MaxSteps {
		return 0, false
	}
	return n, true
}

// String returns the place as [At.Set] reads it.
func (a At) String() string {
	switch {
	case a.Kind == End:
		return "end"
	case a.Kind == Complete:
		return "complete"
	case a.Extra > 0:
		return fmt.Sprintf("%d.%d", a.Steps, a.Extra)
	}
	return strconv.FormatInt(a.Steps, 10)
}

// A Pane is the name of something that the screen can show.
type Pane string

// The panes. The last two are whole screens.
const (
	Tape       Pane = "tape"
	Source     Pane = "source"
	Tree       Pane = "tree"
	Picture    Pane = "picture"
	Equations  Pane = "equations"
	Working    Pane = "working"
	Minimal    Pane = "minimal"
	Forms      Pane = "forms"
	Replies    Pane = "replies"
	Trace      Pane = "trace"
	State      Pane = "state"
	Molecule   Pane = "molecule"
	Output     Pane = "output"
	Outcomes   Pane = "outcomes"
	Verdicts   Pane = "verdicts"
	Derivation Pane = "derivation"
	All        Pane = "all"
)

func (p Pane) String() string { return string(p) }

// Panes is the panes to show, in order. With none, the screen is the usual one.
type Panes []Pane

// Known returns every pane.
func Known() Panes {
	return Panes{
		Tape, Source, Tree, Picture, Equations, Working, Minimal, Forms, Replies, Trace, State, Molecule, Output,
		Outcomes, Verdicts, Derivation, All,
	}
}

func (p Panes) String() string { return strings.Join(words.Strings(p), ", ") }

// Set reads names with commas between them. It leaves the list empty for "all".
func (p *Panes) Set(text string) error {
	var panes Panes
	for name := range strings.SplitSeq(text, ",") {
		pane := Pane(strings.ToLower(strings.TrimSpace(name)))
		if !slices.Contains(Known(), pane) {
			return fmt.Errorf("there is no pane %.40q: choose among %v", name, Known())
		}
		if !slices.Contains(panes, pane) {
			panes = append(panes, pane)
		}
	}

	for _, whole := range []Pane{Derivation, All} {
		if len(panes) > 1 && slices.Contains(panes, whole) {
			return fmt.Errorf("%v fills the screen, so name it alone", whole)
		}
	}
	*p = slices.DeleteFunc(panes, func(pane Pane) bool { return pane == All })
	return nil
}
