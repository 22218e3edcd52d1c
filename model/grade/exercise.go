package grade

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// Options are what is said of an exercise beside its model's `krdbg:` lines. They win over those.
type Options struct {
	Language notation.Language // of the model, and of answers that name none and can be read in it
	Dialect  notation.Dialect
	Use      notation.Use
	Setup    load.Setup
	Flags    notation.Flags
	Open     Opener // for --from and --to; may be nil
}

// An Exercise is a model answer and its flags. It is safe for concurrent use.
type Exercise struct {
	Kind     Kind
	Warnings []string     // for whoever has set it
	Model    *load.System // if the model is a program or a system

	options Options
	budget  budget
	known   map[model.Action]bool // the model's actions

	question Question
	thread   thread.Thread
	source   *notation.Source
	surveys  []survey // of a system, for each input
}

// NewExercise reads a model answer. It refuses one that fails its own exercise, or flags that would ask nothing of it.
func NewExercise(ctx context.Context, text notation.Text, o Options) (*Exercise, error) {
	d, text := text.Undirected()
	if err := d.Err(); err != nil {
		return nil, err
	}
	o.Language, o.Use, o.Flags = cmp.Or(o.Language, d.Language), cmp.Or(o.Use, d.Use), d.Flags.With(o.Flags)
	o.Setup.Settings = slices.Concat(d.State, o.Setup.Settings)
	e := &Exercise{options: o, known: map[model.Action]bool{}}
	if err := e.read(text); err != nil {
		return nil, err
	}
	for _, flag := range o.Flags.Demands() {
		if !slices.Contains(kinds[e.Kind].flags, flag) && (flag != "relation" || e.Kind != Specification || o.Flags.Relation != thread.BE) {
			return nil, fmt.Errorf("the model is %s, of which --%s asks nothing\nLeave that flag out", kinds[e.Kind].words, flag)
		}
	}
	if e.source == nil {
		return e, nil
	}
	return e, e.tryModel(ctx)
}

// Flags returns those of the model's text and of the options together.
func (e *Exercise) Flags() notation.Flags { return e.options.Flags }

func (e *Exercise) knows(a model.Action) bool { return e.known[a] }

// system gives a program the exercise's starting state and budget, and some more starting values.
func (e *Exercise) system(s *notation.Source, given ...service.Setting) *load.System {
	setup := e.options.Setup.Within(int64(e.budget.steps), e.budget.things)
	setup.Settings = slices.Concat(setup.Settings, given)
	return load.Program{Source: s, Setup: setup}.System()
}
