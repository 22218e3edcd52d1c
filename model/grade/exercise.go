package grade

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/model/service"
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

func (k Kind) String() string {
	return [...]string{"derivation", "specification", "inputs", "program", "system"}[k]
}

// kinds has what each is called in a sentence, and the flags that can ask something of it.
var kinds = [...]struct {
	words string
	flags []string
}{
	Derivation:    {"a derivation", []string{"from", "to", "allow-leaps"}},
	Specification: {"a thread specification", nil},
	Inputs:        {"a program with --for or --result", []string{"for", "result", "max-length"}},
	Program:       {"a single program", []string{"relation", "max-length"}},
	System:        {"a system", []string{"for", "result", "exclusive", "never", "expect", "starvation", "progress"}},
}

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

// read finds out what kind of text the model is.
func (e *Exercise) read(text notation.Text) (err error) {
	o, f := e.options, e.options.Flags
	trimmed := text.Trim(e.knows, true)
	if !f.HasInputs() && trimmed.Bare.ShowsThread() {
		return e.takeSpecification(text)
	}
	e.source, err = notation.Parse(trimmed.Text, notation.Options{Language: o.Language, Dialect: o.Dialect})
	isProgram := f.HasInputs() || f.Relation != 0 || f.MaxLength > 0 || err == nil && (e.source.System != nil || e.source.Higher != nil)
	if !isProgram {
		steps := text.Trim(e.knows, false)
		chain, noChain := notation.ReadChain(steps.Text, o.Dialect)
		isAsked := f.From+f.To != "" || f.AllowLeaps
		if isAsked || err != nil && (steps.Text.ShowsSteps() || len(chain.Lines) > 1) || isChain(chain.Lines) {
			e.Kind, e.source = Derivation, nil
			e.warnOfHeadings(slices.Concat(steps.Headings, chain.PassedOver))
			return cmp.Or(noChain, e.ask(text.Name, chain.Lines))
		}
	}
	if err != nil {
		return err
	}
	if trimmed.Doubt > 0 && e.source.System == nil && !f.HasInputs() {
		e.Warnings = append(e.Warnings, fmt.Sprintf("line %d of the model is read as an action; if it is a heading, start it with //", trimmed.Doubt))
	}
	e.warnOfHeadings(trimmed.Headings)
	return e.takeProgram(trimmed.Text)
}

func (e *Exercise) warnOfHeadings(lines []int) {
	if len(lines) > 0 {
		e.Warnings = append(e.Warnings, passedOver(lines, " of the model"))
	}
}

func (e *Exercise) takeSpecification(text notation.Text) (err error) {
	e.Kind = Specification
	r := text.Readings(notation.ThreadShape, e.knows)[0]
	e.warnOfHeadings(r.PassedOver)
	e.thread, err = notation.ParseThread(r.Text)
	return err
}

// isChain reports whether some lines, which also read as one program, are surely a derivation.
func isChain(lines []notation.Line) bool {
	moves := false
	for i := 1; i < len(lines); i++ {
		if verdict, _, err := proof.Judge(lines[i-1].Expression, lines[i].Expression); err != nil || verdict == proof.Wrong {
			return false
		}
		moves = moves || !slices.Equal(lines[i-1].Expression, lines[i].Expression)
	}
	return moves
}

// ask takes the question from the flags, and the rest of it from the model's derivation.
func (e *Exercise) ask(name string, lines []notation.Line) (err error) {
	if len(lines) == 0 {
		return nil
	}
	q := &e.question
	if *q, err = NewQuestion(e.options.Flags, e.options.Dialect, e.options.Open); err != nil {
		return err
	}
	if q.From == nil {
		q.From = lines[0].Expression
	}
	if q.To == nil && q.Form == nil {
		q.To = lines[len(lines)-1].Expression
	}
	for _, line := range lines {
		e.learn(line.Expression)
	}
	return refuseModel(name, q.mark(lines))
}

// takeProgram settles the kind, and reads the model again as every answer will be.
func (e *Exercise) takeProgram(text notation.Text) (err error) {
	o := &e.options
	switch e.Kind = Program; {
	case e.source.System != nil:
		e.Kind = System
	case o.Flags.HasInputs():
		e.Kind = Inputs
	}
	needsServices := o.Flags.HasInputs() || len(o.Setup.Settings)+len(o.Setup.Inits) > 0
	switch {
	case o.Use == notation.UseNever && needsServices:
		return errors.New("--for, --result, --state and --init are for services, which --use=false turns off\nLeave out one or the other")
	case o.Use == notation.UseByText && (needsServices || e.Kind == System):
		o.Use = notation.UseAlways
	case o.Use == notation.UseByText:
		o.Use = notation.UseNever
	}
	// A computation that shows no notation is meant to terminate, as one in a system is. Otherwise every answer with a loop would be wrong.
	if e.source, err = notation.Parse(text, notation.Options{Language: o.Language, Dialect: o.Dialect, Use: o.Use, InSystem: e.Kind == Inputs}); err != nil {
		return err
	}
	for _, p := range e.system(e.source).Programs() {
		e.learn(p.Expression())
	}
	return nil
}

func (e *Exercise) learn(x model.Expression) {
	for _, u := range x {
		if u.IsAction() {
			e.known[u.Action()] = true
		}
	}
}

func (e *Exercise) knows(a model.Action) bool { return e.known[a] }

// system gives a program the exercise's starting state and budget, and some more starting values.
func (e *Exercise) system(s *notation.Source, given ...service.Setting) *load.System {
	setup := e.options.Setup.Within(int64(e.budget.steps), e.budget.things)
	setup.Settings = slices.Concat(setup.Settings, given)
	return load.Program{Source: s, Setup: setup}.System()
}

// tryModel marks the model itself. If that takes more than a tenth of a budget, answers get the usual limits instead.
func (e *Exercise) tryModel(ctx context.Context) error {
	e.setBudget(modest.tenth())
	m, err := e.judgeModel(ctx)
	if err != nil {
		return err
	}
	if m.Verdict == Undecided {
		e.setBudget(budget{})
		m, err = e.judgeModel(ctx)
	} else {
		e.setBudget(modest)
	}
	if err != nil {
		return err
	}
	e.warnOfUncompared()
	return refuseModel(e.source.Text.Name, m)
}

func (e *Exercise) setBudget(b budget) {
	e.budget = b.with(e.options.Flags)
	e.Model = e.system(e.source)
}

func refuseModel(name string, m Mark) error {
	if m.Verdict == OK {
		return nil
	}
	return fmt.Errorf("%s: the model fails its own exercise: %s\nMend the model, or its flags", notation.Printable(name), m.Reason)
}
