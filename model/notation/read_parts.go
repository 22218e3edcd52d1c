package notation

import (
	"strconv"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/projection"
)

// This file finds where each program of a system starts and ends.

// A part is where one program of a text is written.
type part struct {
	name       string // "" for init
	number     int    // among the parts, from 1; 0 for a program by itself
	mark       int    // the offset of its heading, or of the bars before it
	start, end int
}

func (p part) isInit() bool { return p.name == "" }

// isEmpty reports whether a part has nothing but comments.
func (t Text) isEmpty(p part) bool {
	s := scan(t.Content[p.start:p.end])
	s.skipEmptyLines()
	return s.peek() == endOfText
}

const (
	blankPattern       = `[\p{Zs}\t\f\x{ad}\x{200b}\x{200e}\x{200f}\x{2060}\x{feff}]` // as isBlank
	programNamePattern = `[\pL\pN_][\pL\pN\pM_.'/\\ -]*?`
)

// programHeading matches "program NAME:" and "init:". Its group is the name.
// It needs no scanner, since no quote, bracket or comment goes on to the start of a line.
var programHeading = lazy.Regexp(`(?im)^` + blankPattern + `*` +
	`(?:program` + blankPattern + `+(` + programNamePattern + `)|init)` + blankPattern + `*:`)

// partsUnderHeadings returns the part under each heading, or nil if the headings do not make the text a system. A lone
// heading is a title.
func (t Text) partsUnderHeadings() []part {
	if !mayHaveHeadings(t.Content) {
		return nil
	}
	const mostHeadings = maxPrograms + 3 // enough to find one program too many, beside an init, and where it ends
	var parts []part
	programs := 0
	for _, match := range programHeading().FindAllStringSubmatchIndex(t.Content, mostHeadings) {
		lineStart, end := match[0], match[1]
		heading := strings.TrimSpace(t.Content[lineStart:end])
		p := part{mark: end - len(heading), start: end, end: len(t.Content)}
		if nameStart, nameEnd := match[2], match[3]; nameStart >= 0 {
			p.name = t.Content[nameStart:nameEnd]
			programs++
		}
		if len(parts) > 0 {
			parts[len(parts)-1].end = lineStart
		}
		parts = append(parts, p)
	}

	if programs >= 2 {
		return parts
	}
	// With an init, fewer programs are meant for a system too, if the first heading has a line to itself.
	if len(parts) >= 2 && strings.TrimSpace(firstLine(t.Content[parts[0].start:])) == "" {
		return parts
	}
	return nil
}

// mayHaveHeadings is a quick test that spares most texts the search for headings.
func mayHaveHeadings(text string) bool {
	return strings.Count(text, ":") >= 2 && (strings.Contains(text, "rogram") || strings.Contains(text, "ROGRAM"))
}

// partsBetweenBars returns the programs that || separates, each named by its number, or nil if there is only one.
func (t Text) partsBetweenBars(o Options) []part {
	if !hasBarSigns(t.Content) {
		return nil
	}
	parts := []part{{name: "1", end: len(t.Content)}}
	for len(parts) <= maxPrograms {
		last := &parts[len(parts)-1]
		p := t.readToBars(last.start, o)
		if p.stopped || !p.atSeparatingBars() {
			break
		}
		last.end = p.pos
		parts = append(parts, part{
			name:  strconv.Itoa(len(parts) + 1),
			mark:  p.pos,
			start: p.pos + p.barsLen(),
			end:   len(t.Content),
		})
	}
	if len(parts) == 1 {
		return nil
	}
	return parts
}

func hasBarSigns(text string) bool {
	return strings.Contains(text, "||") || strings.Contains(text, "∥")
}

// readToBars returns the parser that has read one program from an offset on, building nothing.
// Nothing else decides where a program ends.
//
// What starts a comment differs between K_r, C and the notations with gotos. So it tries K_r and then C for a
// reading with no error. Failing that it reads PGLEcw, which has every kind of block, and ignores errors.
func (t Text) readToBars(start int, o Options) *parser {
	strict := scanner{Text: t, pos: start}
	lenient := scanner{Text: t, pos: start, lenient: true}
	if o.Language.isNamed() {
		return seekBars(lenient, o.forNotation(o.Language.notation))
	}
	for _, n := range []projection.Notation{projection.Kr, projection.C} {
		if p := seekBars(strict, o.forNotation(n)); !p.failed() {
			return p
		}
	}
	return seekBars(lenient, o.forNotation(projection.PGLEcw))
}

// seekBars is readToBars for one notation. Services and the caller's limit have no say in where a program ends.
func seekBars(s scanner, o parserOptions) *parser {
	p := newParser(s, parserOptions{notation: o.notation, dialect: o.dialect})
	p.seeksBars = true
	if title, ok := p.skipTitle(); ok && hasBarSigns(p.Content[title:p.pos]) {
		p.pos = s.pos // a line with bars is no title
	}
	p.sequence()
	return p
}
