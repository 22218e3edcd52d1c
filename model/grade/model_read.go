package grade

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/proof"
)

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
