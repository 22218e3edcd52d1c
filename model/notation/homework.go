package notation

import (
	"slices"
	"strings"
	"unicode/utf8"

	"krdbg/model"
)

// This file finds the ways to read an answer that has names and headings round it. Nearly any line can be read as an
// action, and that can change a verdict. So only a sure heading is skipped, and a doubtful one gives another reading.

// A Reading is a text with some lines left empty, as headings. Lines keep their numbers.
type Reading struct {
	Text       Text
	PassedOver []int // the numbers of those lines

	// These describe the doubtful text: what the first reading keeps and this one leaves out.
	Doubt    int  // the number of a line of it, or 0 in the first reading
	Likely   bool // whether it is likelier to be a heading than code
	Harmless bool // whether it has nothing that belongs in an answer
}

// A Shape is the kind of text that an answer should be.
type Shape uint8

// The shapes.
const (
	ProgramShape Shape = iota // or a system
	ThreadShape
	DerivationShape
)

// Readings returns the ways to read an answer, and at least one. The first skips only sure headings, and the others
// also skip lines that may be headings. belongs reports whether an answer is expected to have an action.
func (t Text) Readings(shape Shape, belongs func(model.Action) bool) []Reading {
	p := newPage(t, shape, belongs)
	tops := p.cutsFrom(0, down)
	bottoms := p.cutsFrom(len(p.lines)-1, up)
	if len(bottoms) > 2 { // every top is tried with every bottom, so of those only the least and the most are kept
		bottoms = []cut{noCut, bottoms[len(bottoms)-1]}
	}

	var readings []Reading
	for _, bottom := range bottoms {
		for _, top := range tops {
			readings = append(readings, p.readings(top.with(bottom))...)
		}
	}
	return readings
}

// A cut is some lines that may be headings.
type cut struct {
	lines            []int // their indices
	likely, harmless bool  // as in a Reading
}

var noCut = cut{likely: true, harmless: true}

func (c cut) with(more cut) cut {
	return cut{
		lines:    slices.Concat(c.lines, more.lines),
		likely:   c.likely && more.likely,
		harmless: c.harmless && more.harmless,
	}
}

// withLine adds the line at an index.
func (c cut) withLine(i int, kind lineKind) cut {
	c = c.with(cut{
		lines:    []int{i},
		likely:   kind != wordLine && kind != oddLine,
		harmless: kind == wordLine || kind == proseLine,
	})
	if kind == questionLine { // all that is above the question is likely to be a heading too
		c.likely = true
	}
	return c
}

// cutsFrom returns the possible cuts at one end of the page. It goes inwards from the line at index end up to a line
// that is surely code, and marks the sure headings in p.isHeading. The first cut is empty, and each further one takes
// more of the doubtful lines.
func (p *page) cutsFrom(end int, inwards direction) []cut {
	const (
		mostLines = 40 // in a cut
		mostCuts  = 5
	)
	cuts := []cut{noCut}
	for i := end; p.hasLine(i); i += int(inwards) {
		last := cuts[len(cuts)-1]
		kind := p.classify(i, inwards)
		if kind == codeLine && inwards == down && p.isAboveHeading(i) {
			kind = oddLine
		}

		switch {
		case kind == codeLine || len(last.lines) == mostLines:
			return cuts
		case kind == emptyLine:
		case kind == headingLine && last.harmless: // the words between it and the end are headings too
			p.isHeading[i] = true
			for _, passed := range last.lines {
				p.isHeading[passed] = true
			}
			cuts = cuts[:1]
		case len(cuts) == mostCuts:
			cuts[mostCuts-1] = last.withLine(i, kind)
		default:
			cuts = append(cuts, last.withLine(i, kind))
		}
	}
	return cuts
}

// readings returns the reading without a cut's lines, or nil if the cut leaves no code. If the first line of code may
// have a label, as in X = a;b, it also returns a reading without that label.
func (p *page) readings(c cut) []Reading {
	lines, passedOver := p.linesWithout(c)
	r := Reading{PassedOver: passedOver, Likely: c.likely, Harmless: c.harmless}
	if len(c.lines) > 0 {
		r.Doubt = c.lines[0] + 1
	}

	first := slices.IndexFunc(lines, func(line string) bool { return codeOf(line) != "" })
	if first < 0 && len(c.lines) > 0 {
		return nil
	}
	if first < 0 || p.isSystem {
		r.Text = p.textOf(lines)
		return []Reading{r}
	}

	lines[first] = blanked(lines[first], len(answerLabel().FindString(lines[first])))
	r.Text = p.textOf(lines)
	labelEnd := doubtfulLabelEnd(lines[first])
	if labelEnd == 0 || p.shape == ThreadShape {
		return []Reading{r}
	}

	lines[first] = blanked(lines[first], labelEnd)
	unlabelled := r
	unlabelled.Text = p.textOf(lines)
	unlabelled.Likely = false
	if r.Doubt == 0 {
		unlabelled.Doubt = first + 1
	}
	return []Reading{r, unlabelled}
}

// linesWithout returns the lines with the sure headings and those of a cut left empty, and the numbers of all these.
func (p *page) linesWithout(c cut) (lines []string, passedOver []int) {
	lines = slices.Clone(p.lines)
	for i := range lines {
		if p.isHeading[i] || slices.Contains(c.lines, i) {
			lines[i] = ""
			passedOver = append(passedOver, i+1)
		}
	}
	return lines, passedOver
}

// textOf returns the page's text with the given lines as its content.
func (p *page) textOf(lines []string) Text {
	t := p.text
	t.Content = strings.Join(lines, "\n")
	return t
}

// doubtfulLabelEnd returns the offset after what may be a label before a sequence of instructions, or 0.
func doubtfulLabelEnd(line string) int {
	code := strings.TrimLeft(line, " \t")
	label := doubtfulLabel().FindString(code)
	if label == "" || !strings.Contains(code, ";") {
		return 0
	}
	indent := len(line) - len(code)
	return indent + len(label)
}

// blanked returns a line with each character in its first n bytes turned into a space, so that columns stay as they
// are.
func blanked(line string, n int) string {
	return spaces(utf8.RuneCountInString(line[:n])) + line[n:]
}
