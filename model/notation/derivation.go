package notation

import (
	"fmt"
	"strings"

	"krdbg/model"
	"krdbg/model/proof"
)

// A Line is one program of a derivation that somebody wrote.
type Line struct {
	Number     int // its line in the text, from 1
	Expression model.Expression
	Cited      []proof.Rule
}

// A Chain is a derivation as it was read.
type Chain struct {
	Lines      []Line
	PassedOver []int // the numbers of the lines that were taken for headings or prose
}

// ParseDerivation reads a chain of programs in K_r or PGA, each but the first after an =, and perhaps with a citation.
// Headings, prose, comments and what `--explain` adds are skipped. If every step is the same word, such as TODO, only
// the first is returned. Its error is an [*Error].
func ParseDerivation(t Text, dialect Dialect) ([]Line, error) {
	chain, err := ReadChain(t, dialect)
	return chain.Lines, err
}

// ReadChain is like [ParseDerivation], but also returns the numbers of the lines that it has skipped.
func ReadChain(t Text, dialect Dialect) (Chain, error) {
	read := func(t Text) (derivation, error) { return readDerivation(t, dialect) }
	d, latex, err := readPlainOrLaTeX(t, DerivationShape, read)
	if err != nil {
		return Chain{}, err
	}

	lines := make([]Line, len(d.steps))
	for i, number := range t.lineNumbers(d.steps, latex) {
		lines[i] = Line{Number: number, Expression: d.programs[i], Cited: d.steps[i].cited}
	}
	return Chain{Lines: lines, PassedOver: t.lineNumbers(d.prose, latex)}, nil
}

// lineNumbers returns the line of t on which each side starts. The sides must be in the order of the text, or it may
// panic. If latex is not nil, their offsets are in its plain text.
func (t Text) lineNumbers(sides []side, latex *translation) []int {
	var numbers []int
	place := t.firstPlace()
	for _, s := range sides {
		offset := s.start
		if latex != nil {
			offset = max(latex.origin(offset), place.Offset)
		}
		place = place.advanced(t.Content, offset)
		numbers = append(numbers, place.Line)
	}
	return numbers
}

// A side is the text on one side of an =. It is a program of the derivation, or may later turn out to be prose.
type side struct {
	start, end int
	equated    bool // whether an = stands before it
	cited      []proof.Rule
}

// A derivation is the sides of a text, split into the steps of its chain and the prose round them.
type derivation struct {
	steps    []side
	programs []model.Expression // one for each step
	prose    []side
}

// A derivationReader first cuts the lines into sides, then picks those of the chain, and then reads their programs.
type derivationReader struct {
	scanner
	sides   []side
	pending side // the sign and the citation that wait for the next side

	leadingProse int      // how many of the first sides are known to be prose
	signedLines  []string // those that start with =, without spaces and sorted; nil until they are needed
}

func (r *derivationReader) text(s side) string { return strings.TrimSpace(r.Content[s.start:s.end]) }

func readDerivation(t Text, dialect Dialect) (derivation, error) {
	r := derivationReader{scanner: scanner{Text: t}}
	r.checkCharacters()
	r.findSides()
	steps, prose := r.pickChain()
	programs := r.programs(steps, dialect)

	if len(steps) == 0 && !r.failed() {
		r.fail(0, "there is no derivation here",
			`Write a program, and below it a line for each step, such as = a;#0;\\#1  by (6).`)
	}
	if len(steps) == 1 && !r.failed() {
		r.refuseAmbiguousEquals(steps[0])
	}
	if r.failed() {
		return derivation{}, &Error{t.withOwnLines(r.errors)}
	}

	if r.repeatsOneWord(steps) {
		steps, programs = steps[:1], programs[:1]
	}
	return derivation{steps: steps, programs: programs, prose: prose}, nil
}

// repeatsOneWord reports whether all the steps are the same text, such as TODO, and that looks like no program.
func (r *derivationReader) repeatsOneWord(steps []side) bool {
	first := r.text(steps[0])
	for _, s := range steps[1:] {
		if r.text(s) != first {
			return false
		}
	}
	return !programLike().MatchString(first)
}

// refuseAmbiguousEquals reports an error if the only program of a text has an = in it, since that was probably meant to
// start a step.
func (r *derivationReader) refuseAmbiguousEquals(only side) {
	sign := strings.IndexByte(r.Content[only.start:only.end], '=')
	if sign < 0 || r.isProse(only) || ownConclusion().MatchString(strings.TrimSpace(r.Content)) {
		return
	}
	r.fail(only.start+sign, "this `=` may be a step's, or part of an action as in x = y",
		"Start a new line with each step's `=`, or write it =_sc.")
}

// programs parses each step, and returns the programs in order. It returns fewer if the reader stops.
func (r *derivationReader) programs(steps []side, dialect Dialect) []model.Expression {
	var programs []model.Expression
	total := 0
	for _, s := range steps {
		if r.stopped {
			break
		}
		x := r.program(s, dialect)
		programs = append(programs, x)
		total += len(x)
		if total > proof.MaxInstructions {
			cause := fmt.Sprintf("the derivation has more than the limit of %d instructions in all its lines",
				proof.MaxInstructions)
			r.failAtLimit(s.start, cause, "Make it shorter.")
		}
	}
	return programs
}

// program parses one step. If that fails, it reports the first error and returns nil.
func (r *derivationReader) program(s side, dialect Dialect) model.Expression {
	code := r.Content[s.start:s.end]
	options := parserOptions{dialect: dialect, most: proof.MaxInstructions}
	source, err := options.parse(Text{Content: code})
	if err != nil {
		d := diagnosticsOf(err)[0]
		if d.Limit {
			r.failAtLimit(s.start+d.Offset, d.Cause, d.Mend)
		} else {
			r.fail(s.start+d.Offset, d.Cause, d.Mend)
		}
		return nil
	}

	// A remark would pass for part of an action, with a warning. A verdict on such a misreading would be wrong.
	for _, d := range source.Warnings {
		if startsRemark(code, d.Offset) {
			r.fail(s.start+d.Offset, "this is neither part of the program nor a citation",
				"Cite a rule as in by (3) or unfold, and start a remark with //.")
		}
	}
	return source.Expression()
}

// startsRemark reports whether the text at an offset is set well apart from what is before it, or starts with "by".
func startsRemark(code string, offset int) bool {
	before, after := code[:offset], code[offset:]
	return strings.HasSuffix(before, "  ") || strings.HasSuffix(before, "\t") || strings.HasPrefix(after, "by ")
}
