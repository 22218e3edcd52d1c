package grade

import (
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/proof"
)

// readModel finds out what kind of text the model is, and reads it as that.
func (e *Exercise) readModel(text notation.Text) error {
	e.warnOfFailedDirectives(text)

	o := e.options
	trimmed := text.Trim(e.knows, true)
	if !o.Flags.HasInputs() && trimmed.Bare.ShowsThread() {
		return e.readSpecification(text)
	}

	source, err := notation.Parse(trimmed.Text, notation.Options{Language: o.Language, Dialect: o.Dialect})
	readsAsProgram := err == nil
	isBeyondKr := readsAsProgram && (source.System != nil || source.Higher != nil)
	mayBeDerivation := !hasProgramFlags(o.Flags) && !isBeyondKr
	if mayBeDerivation || !readsAsProgram && readsAsChain(text, o.Dialect) {
		isDerivation, err := e.tryDerivation(text, readsAsProgram)
		if isDerivation {
			return err
		}
	}
	if err != nil {
		return err
	}

	if trimmed.Doubt > 0 && source.System == nil && !o.Flags.HasInputs() {
		const format = "line %d of the model is read as an action; if it is a heading, start it with //"
		e.Warnings = append(e.Warnings, fmt.Sprintf(format, trimmed.Doubt))
	}
	e.warnOfHeadings(trimmed.Headings)
	e.Kind = kindOfSource(source, o.Flags)
	return e.readProgram(trimmed.Text)
}

// readsAsChain reports whether a text is surely a derivation. A program's flags are then refused by name.
func readsAsChain(text notation.Text, dialect notation.Dialect) bool {
	lines, err := notation.ParseDerivation(text, dialect)
	return err == nil && isChain(lines)
}

// hasProgramFlags reports whether some flag is set that does not apply to a derivation.
func hasProgramFlags(f notation.Flags) bool {
	return f.HasInputs() || f.Relation != 0 || f.MaxLength > 0
}

// hasDerivationFlags reports whether some flag is set that applies only to a derivation.
func hasDerivationFlags(f notation.Flags) bool { return f.From != "" || f.To != "" || f.AllowLeaps }

func kindOfSource(source *notation.Source, f notation.Flags) Kind {
	switch {
	case source.System != nil:
		return System
	case f.HasInputs():
		return Inputs
	}
	return Program
}

// warnOfFailedDirectives is for a model that asks less of the answers than its author thinks.
func (e *Exercise) warnOfFailedDirectives(text notation.Text) {
	const format = "line %d of the model is only a comment, and asks nothing; " +
		"flags need a line of their own, such as // krdbg: --max-length 4"
	for _, line := range text.FailedDirectives() {
		e.Warnings = append(e.Warnings, fmt.Sprintf(format, line))
	}
}

func (e *Exercise) warnOfHeadings(lines []int) {
	if len(lines) > 0 {
		e.Warnings = append(e.Warnings, describePassedOver(lines, " of the model"))
	}
}

func (e *Exercise) readSpecification(text notation.Text) error {
	e.Kind = Specification
	reading := text.Readings(notation.ThreadShape, e.knows)[0]
	e.warnOfHeadings(reading.PassedOver)

	var err error
	e.thread, err = notation.ParseThread(reading.Text)
	return err
}

// tryDerivation reads the model as a derivation if the flags or its lines show it to be one, and reports whether they
// do. If not, the error is nil. readsAsProgram says whether the text also parses as a program.
func (e *Exercise) tryDerivation(text notation.Text, readsAsProgram bool) (isDerivation bool, err error) {
	trimmed := text.Trim(e.knows, false)
	chain, err := notation.ReadChain(trimmed.Text, e.options.Dialect)
	onlyAsSteps := !readsAsProgram && (trimmed.Text.ShowsSteps() || len(chain.Lines) > 1)
	if !hasDerivationFlags(e.options.Flags) && !onlyAsSteps && !isChain(chain.Lines) {
		return false, nil
	}
	if err != nil {
		return true, err
	}

	e.Kind = Derivation
	e.warnOfHeadings(slices.Concat(trimmed.Headings, chain.PassedOver))
	return true, e.setQuestion(text.Name, chain.Lines)
}

// isChain reports whether some lines, which may also read as one program, are surely a derivation:
// each is congruent to the one before, and they are not all the same.
func isChain(lines []notation.Line) bool {
	changes := false
	for i := 1; i < len(lines); i++ {
		before, after := lines[i-1].Expression, lines[i].Expression
		verdict, _, err := proof.Judge(before, after)
		if err != nil || verdict == proof.Wrong {
			return false
		}
		if !slices.Equal(before, after) {
			changes = true
		}
	}
	return changes
}

// setQuestion builds the question from the flags, and takes any end that they leave open from the model's lines. It
// returns an error if the model does not answer that question.
func (e *Exercise) setQuestion(name string, lines []notation.Line) error {
	if len(lines) == 0 {
		return nil
	}
	q, err := NewQuestion(e.options.Flags, e.options.Dialect, e.options.Open)
	if err != nil {
		return err
	}
	if q.From == nil {
		q.From = lines[0].Expression
	}
	if q.To == nil && q.Form == nil {
		q.To = lines[len(lines)-1].Expression
	}
	e.question = q

	for _, line := range lines {
		e.addKnownActions(line.Expression)
	}
	return refuseModel(name, q.mark(lines))
}

// readProgram parses the model again, once its kind is known, with services in use or not as for every answer.
func (e *Exercise) readProgram(text notation.Text) error {
	err := e.decideUse()
	if err != nil {
		return err
	}
	e.source, err = notation.Parse(text, notation.Options{
		Language: e.options.Language,
		Dialect:  e.options.Dialect,
		Use:      e.options.Use,
		// A computation that shows no notation is meant to terminate, as one
		// in a system is. Otherwise every answer with a loop would be wrong.
		InSystem: e.Kind == Inputs,
	})
	if err != nil {
		return err
	}
	for _, p := range e.system(e.source).Programs() {
		e.addKnownActions(p.Expression())
	}
	return nil
}

// decideUse sets options.Use to UseAlways or UseNever, so that no answer's own text decides it. It returns an error if
// services are needed but turned off.
func (e *Exercise) decideUse() error {
	o := &e.options
	needsServices := o.Flags.HasInputs() || len(o.Setup.Settings) > 0 || len(o.Setup.Inits) > 0
	if o.Use == notation.UseNever && needsServices {
		const cause = "--for, --result, --state and --init are for services, which --use=false turns off"
		return fault.New(cause, "Leave out one or the other")
	}
	if o.Use != notation.UseByText {
		return nil
	}
	if needsServices || e.Kind == System {
		o.Use = notation.UseAlways
	} else {
		o.Use = notation.UseNever
	}
	return nil
}

// addKnownActions records the actions of an expression as the model's.
func (e *Exercise) addKnownActions(x model.Expression) {
	for _, u := range x {
		if u.IsAction() {
			e.known[u.Action()] = true
		}
	}
}
