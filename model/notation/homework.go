package notation

import (
	"slices"
	"strings"
	"unicode/utf8"

	"krdbg/model"
)

// This file finds the ways to read an answer that has names and headings round it. Nearly any line can be read as an
// action, and a verdict rests on it. So only a sure heading is passed over, and any other gives a reading of its own.

// A Reading is a text with some lines passed over. Lines keep their numbers.
type Reading struct {
	Text       Text
	PassedOver []int // the numbers of those lines

	// These are about what the first reading has and this one has not.
	Doubt    int  // its first line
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

// Readings returns first the one that passes over only sure headings, and then those that guess at more.
// Belongs reports whether an action is one that an answer is expected to have.
func (t Text) Readings(shape Shape, belongs func(model.Action) bool) []Reading {
	p := newPage(t, shape, belongs)
	tops := p.cutsFrom(0, 1)
	bottoms := p.cutsFrom(len(p.lines)-1, -1)
	if len(bottoms) > 2 { // every top is tried with every bottom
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
	return cut{slices.Concat(c.lines, more.lines), c.likely && more.likely, c.harmless && more.harmless}
}

// cutsFrom goes inwards from one end up to a line that is surely code. On the way it passes over the
// sure headings. Its first cut is empty, and each further one takes more of the doubtful lines.
func (p *page) cutsFrom(i, by int) []cut {
	const mostLines, mostCuts = 40, 5
	cuts := []cut{noCut}
	for ; 0 <= i && i < len(p.lines); i += by {
		last := cuts[len(cuts)-1]
		kind := p.classify(i, by)
		if kind == codeLine && by > 0 && p.isAboveHeading(i) {
			kind = oddLine
		}
		if kind == codeLine || len(last.lines) == mostLines {
			break
		}
		switch {
		case kind == emptyLine:
		case kind == headingLine && last.harmless: // so the words beyond it are one too
			p.isHeading[i] = true
			for _, k := range last.lines {
				p.isHeading[k] = true
			}
			cuts = cuts[:1]
		default:
			next := cut{lines: []int{i}}
			next.likely = kind != wordLine && kind != oddLine
			next.harmless = kind == wordLine || kind == proseLine
			next = last.with(next)
			next.likely = next.likely || kind == questionLine // and then so is all above it
			cuts = append(cuts[:min(len(cuts), mostCuts-1)], next)
		}
	}
	return cuts
}

// readings returns the one without a cut's lines and, if its first line may have a label as in X = a;b, one without that.
func (p *page) readings(c cut) []Reading {
	r := Reading{Text: p.text, Likely: c.likely, Harmless: c.harmless}
	lines := slices.Clone(p.lines)
	for i := range lines {
		if p.isHeading[i] || slices.Contains(c.lines, i) {
			lines[i] = ""
			r.PassedOver = append(r.PassedOver, i+1)
		}
	}
	first := slices.IndexFunc(lines, func(line string) bool { return codeOf(line) != "" })
	if len(c.lines) > 0 {
		r.Doubt = c.lines[0] + 1
	}
	if first < 0 && r.Doubt > 0 {
		return nil
	}
	if first >= 0 && !p.isSystem {
		lines[first] = blanked(lines[first], len(answerLabel().FindString(lines[first])))
	}
	r.Text.Content = strings.Join(lines, "\n")
	if first < 0 || p.shape == ThreadShape {
		return []Reading{r}
	}
	code := strings.TrimLeft(lines[first], " \t")
	name := doubtfulLabel().FindString(code)
	if name == "" || p.isSystem || !strings.Contains(code, ";") {
		return []Reading{r}
	}
	unnamed := r
	lines[first] = blanked(lines[first], len(lines[first])-len(code)+len(name))
	unnamed.Text.Content = strings.Join(lines, "\n")
	unnamed.Likely = false
	if r.Doubt == 0 {
		unnamed.Doubt = first + 1
	}
	return []Reading{r, unnamed}
}

// blanked turns a line's first bytes into blanks, so that columns stay as they are.
func blanked(line string, n int) string {
	return strings.Repeat(" ", utf8.RuneCountInString(line[:n])) + line[n:]
}

// Equations returns a specification without the headings round it. The question may be among those.
func (t Text) Equations() Text {
	return t.Readings(ThreadShape, func(model.Action) bool { return false })[0].Text
}
