package grade

import (
	"cmp"
	"context"
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// Options describe an exercise from outside its model, as a command line does. They win over the model's `krdbg:`
// lines.
type Options struct {
	Language notation.Language // of the model, and of answers that name none and can be read in it
	Dialect  notation.Dialect
	Use      notation.Use
	Setup    load.Setup
	Flags    notation.Flags
	Open     Opener // for --from and --to; may be nil
}

// completedBy returns the options with what they leave open filled in from a model's `krdbg:` lines.
func (o Options) completedBy(d notation.Directive) Options {
	o.Language = cmp.Or(o.Language, d.Language)
	o.Use = cmp.Or(o.Use, d.Use)
	o.Flags = d.Flags.With(o.Flags)
	o.Setup.Settings = slices.Concat(d.State, o.Setup.Settings)
	return o
}

// noLanguage is the language of a text that names no notation.
var noLanguage notation.Language

// An Exercise is a model answer and its flags. It is safe for concurrent use.
type Exercise struct {
	Kind     Kind
	Warnings []string     // for the author of the exercise
	Model    *load.System // if the model is a program or a system

	options Options
	budget  budget
	known   map[model.Action]bool // the model's actions

	// What is kept of the model depends on its kind.
	question Question         // of a derivation
	thread   thread.Thread    // of a specification
	source   *notation.Source // of a program or a system; otherwise nil
	surveys  []survey         // of a system, for each input
}

// NewExercise reads a model answer. It refuses one that fails its own exercise, or flags that would ask nothing of it.
func NewExercise(ctx context.Context, text notation.Text, o Options) (*Exercise, error) {
	directive, text := text.Undirected()
	if err := directive.Err(); err != nil {
		return nil, err
	}
	e := &Exercise{options: o.completedBy(directive), known: map[model.Action]bool{}}
	if err := e.readModel(text); err != nil {
		return nil, err
	}
	if err := e.Kind.refuseIrrelevantFlags(e.Flags()); err != nil {
		return nil, err
	}
	if e.source == nil {
		return e, nil
	}
	return e, e.tryModel(ctx)
}

// Flags returns the flags of the model's text, merged with those of the options.
func (e *Exercise) Flags() notation.Flags { return e.options.Flags }

// relation returns the relation that must hold between a single program and the model. By default it is [thread.BE].
func (e *Exercise) relation() thread.Relation { return cmp.Or(e.options.Flags.Relation, thread.BE) }

// firstInputs returns the first starting values that --for gives. All others have the same names.
func (e *Exercise) firstInputs() []service.Setting { return notation.FirstInputs(e.options.Flags.For) }

// knows reports whether the model has an action.
func (e *Exercise) knows(a model.Action) bool { return e.known[a] }

// system returns a source as a system with the exercise's setup and budget. The given values are added to its starting
// values.
func (e *Exercise) system(s *notation.Source, given ...service.Setting) *load.System {
	setup := e.options.Setup.Within(int64(e.budget.steps), e.budget.things)
	setup.Settings = slices.Concat(setup.Settings, given)
	return load.Program{Source: s, Setup: setup}.System()
}
