package input

import (
	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// Asked are the flags that say what is asked of a text, and that may also stand in its `krdbg:` line.
// [notation.Flags] reads them. Each command declares those that it has.
type Asked struct {
	notation.Flags
	cmd *cobra.Command
}

// NewAsked returns an Asked for a command, with no flag declared yet.
func NewAsked(cmd *cobra.Command) *Asked {
	return &Asked{cmd: cmd}
}

// Add declares one flag, which the shell completes to some values.
func (a *Asked) Add(name, usage string, values ...string) {
	if notation.IsSwitch(name) {
		a.cmd.Flags().BoolFunc(name, usage, a.setter(name))
		return
	}
	a.cmd.Flags().Func(name, usage, a.setter(name))
	choice.Offer(a.cmd, name, values)
}

// addFileOrText is [Asked.Add] for a flag that is completed to the names of files, where none of its values fits.
func (a *Asked) addFileOrText(name, usage string, values ...string) {
	a.cmd.Flags().Func(name, usage, a.setter(name))
	choice.OfferBy(a.cmd, name, cobra.FixedCompletions(values, cobra.ShellCompDirectiveDefault))
}

func (a *Asked) setter(name string) func(value string) error {
	return func(value string) error { return a.Set(name, value) }
}

// AddFor declares --for.
func (a *Asked) AddFor() {
	a.Add("for", "try each starting value in `NAME=VALUES`, such as n=0..4 or b=true,false; may be repeated")
}

// AddResult declares --result.
func (a *Asked) AddResult() {
	a.Add("result", "the `NAME` of a value that matters; may be repeated")
}

// AddProperties declares the flags of a search, of which --result is one.
func (a *Asked) AddProperties() {
	a.AddResult()
	a.Add("exclusive", "no two programs may be at this `ACTION` at once; may be repeated")
	a.Add("never", "no program may come to this `ACTION`; may be repeated")
	a.Add("expect", "every outcome must have `NAME=VALUE`; may be repeated")
	a.Add("progress", "the programs are out to do this `ACTION` (default: the exclusive ones); may be repeated")
	a.Add("starvation", "look for fair cycles in which a program makes no progress")
}

// AddRelation declares --relation. The usage says what it is for.
func (a *Asked) AddRelation(usage string) {
	relations := []thread.Relation{thread.SPC, thread.SC, thread.BC, thread.BE}
	a.Add("relation", usage+": spc, sc, bc or be (the default)", words.Strings(relations)...)
}

// AddGoal declares --to. The usage says what it is for.
func (a *Asked) AddGoal(usage string) {
	a.addFileOrText("to", usage, words.Strings(model.Forms())...)
}

// AddQuestion declares the flags that say what a derivation must do.
func (a *Asked) AddQuestion() {
	a.addFileOrText("from", "a derivation must start at this `PROGRAM`, a file or the text itself")
	a.AddGoal("it must end at this `PROGRAM`, or in the form with this name")
	a.Add("allow-leaps", "accept a line that leaves steps out")
}

// WithResultsOf returns the flags. If those name no result, it adds the results that some systems' texts name.
func (a *Asked) WithResultsOf(systems ...*load.System) notation.Flags {
	flags := a.Flags
	if len(flags.Results) > 0 {
		return flags
	}
	for _, s := range systems {
		flags = flags.With(notation.Flags{Results: s.Flags.Results})
	}
	return flags
}
