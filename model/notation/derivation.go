package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/proof"
)

// A Line is one program of a derivation that somebody wrote.
type Line struct {
	Number     int // in the text
	Expression model.Expression
	Cited      []proof.Rule
}

// ParseDerivation reads a chain of programs in K_r or PGA, each but the first after an =, and
// perhaps with a citation. Headings, prose, comments and what `--explain` adds are passed over. One
// word that stands over and over is a single line. Its error is an [*Error].
func ParseDerivation(t Text, dialect Dialect) ([]Line, error) {
	chain, err := ReadChain(t, dialect)
	return chain.Lines, err
}

// A Chain is a derivation as it was read.
type Chain struct {
	Lines      []Line
	PassedOver []int // the numbers of the lines that were taken for headings or prose
}

// ReadChain is [ParseDerivation] that also says what it has passed over.
func ReadChain(t Text, dialect Dialect) (Chain, error) {
	var found sorted
	lines, latex, err := orLaTeX(t, false, func(t Text) (lines []Line, err error) {
		lines, found, err = parseDerivation(t, dialect)
		return lines, err
	})
	numbers := func(sides []side) (all []int) {
		place := t.start()
		for _, s := range sides {
			offset := s.start
			if latex != nil {
				offset = max(latex.origin(offset), place.Offset)
			}
			place = place.advanced(t.Content, offset)
			all = append(all, place.Line)
		}
		return all
	}
	if err != nil {
		return Chain{}, err
	}
	for i, number := range numbers(found.steps) {
		lines[i].Number = number
	}
	return Chain{lines, numbers(found.prose)}, nil
}

// A sorted is the sides of a text, parted into those of its chain and the others.
type sorted struct{ steps, prose []side }

func parseDerivation(t Text, dialect Dialect) ([]Line, sorted, error) {
	r := derivationReader{scanner: scanner{Text: t}}
	r.checkCharacters()
	offset := 0
	for line := range strings.Lines(r.Content) {
		if !r.stopped {
			r.line(strings.TrimSuffix(line, "\n"), offset)
		}
		offset += len(line)
	}
	found := r.steps()
	lines, total, sides := []Line{}, 0, found.steps
	for _, at := range sides {
		if r.stopped {
			break
		}
		x := r.program(at, dialect)
		if total += len(x); total > proof.MaxInstructions {
			r.giveUp(at.start, fmt.Sprintf("the derivation has more than the limit of %d instructions in all its lines", proof.MaxInstructions), "Make it shorter.")
		}
		lines = append(lines, Line{Expression: x, Cited: at.cited})
	}
	if len(lines) == 0 && len(r.errors) == 0 {
		r.fail(0, "there is no derivation here", "Write a program, and below it a line for each step, such as = a;#0;\\\\#1  by (6).")
	}
	if len(sides) == 1 && len(r.errors) == 0 {
		r.refuseSigns(sides[0])
	}
	if len(r.errors) > 0 {
		return nil, sorted{}, &Error{t.placed(r.errors)}
	}
	if first := r.text(sides[0]); !programLike().MatchString(first) && !slices.ContainsFunc(sides, func(s side) bool { return r.text(s) != first }) {
		return lines[:1], sorted{sides[:1], found.prose}, nil
	}
	return lines, found, nil
}

// refuseSigns is for a text with just one program, in which an = was more likely meant to make a step.
func (r *derivationReader) refuseSigns(only side) {
	if at := strings.IndexByte(r.Content[only.start:only.end], '='); at >= 0 && !r.isProse(only) && !ownConclusion().MatchString(strings.TrimSpace(r.Content)) {
		r.fail(only.start+at, "this `=` may be a step's, or part of an action as in x = y", "Start a new line with each step's `=`, or write it =_sc.")
	}
}

// program reads one side. It refuses a remark that would pass for part of an action, since a verdict on a misreading would be wrong.
func (r *derivationReader) program(at side, dialect Dialect) model.Expression {
	text := Text{Content: r.Content[at.start:at.end]}
	source, err := reading{dialect: dialect, most: proof.MaxInstructions}.parse(text)
	if refusal, ok := errors.AsType[*Error](err); ok {
		if d := refusal.Diagnostics[0]; d.Limit {
			r.giveUp(at.start+d.Offset, d.Cause, d.Mend)
		} else {
			r.fail(at.start+d.Offset, d.Cause, d.Mend)
		}
		return nil
	}
	for _, d := range source.Warnings {
		if gap := text.Content[:d.Offset]; strings.HasSuffix(gap, "  ") || strings.HasSuffix(gap, "\t") || strings.HasPrefix(text.Content[d.Offset:], "by ") {
			r.fail(at.start+d.Offset, "this is neither part of the program nor a citation", "Cite a rule as in by (3) or unfold, and start a remark with //.")
		}
	}
	return source.Expression()
}
