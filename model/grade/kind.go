package grade

import (
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// A Kind is a kind of exercise.
type Kind uint8

// The kinds, by what the model answer is.
const (
	Derivation Kind = iota
	Specification
	Inputs // a program that computes something
	Program
	System
)

var kinds = [...]struct {
	name   string
	phrase string   // what a sentence calls such a model
	flags  []string // the flags that apply to it
}{
	Derivation: {
		name:   "derivation",
		phrase: "a derivation",
		flags:  []string{"from", "to", "allow-leaps"},
	},
	Specification: {
		name:   "specification",
		phrase: "a thread specification",
	},
	Inputs: {
		name:   "inputs",
		phrase: "a program with --for or --result",
		flags:  []string{"for", "result", "max-length"},
	},
	Program: {
		name:   "program",
		phrase: "a single program",
		flags:  []string{"relation", "max-length"},
	},
	System: {
		name:   "system",
		phrase: "a system",
		flags:  []string{"for", "result", "exclusive", "never", "expect", "starvation", "progress"},
	},
}

func (k Kind) String() string { return kinds[k].name }

// refuseIrrelevantFlags returns an error for a flag that does not apply to this kind of model. Ignoring it would
// mislead whoever gave it.
func (k Kind) refuseIrrelevantFlags(f notation.Flags) error {
	for _, flag := range f.Demands() {
		// Specifications are always compared by behaviour, so it does no harm to say so.
		restatesDefault := k == Specification && flag == "relation" && f.Relation == thread.BE
		if !restatesDefault && !slices.Contains(kinds[k].flags, flag) {
			cause := fmt.Sprintf("the model is %s, of which --%s asks nothing", kinds[k].phrase, flag)
			return fault.New(cause, "Leave that flag out")
		}
	}
	return nil
}
