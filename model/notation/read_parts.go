package notation

import (
	"strconv"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/projection"
)

// A part is where one program of a text is written.
type part struct {
	name       string // "" for init
	number     int    // among the parts, from 1; 0 for a program by itself
	mark       int    // the offset of its heading, or of the bars before it
	start, end int
}

// headingBlanks are the spaces and the invisible characters.
const headingBlanks = `[\p{Zs}\t\f\x{ad}\x{200b}\x{200e}\x{200f}\x{2060}\x{feff}]`

// programHeading needs no scanner, since no quote, bracket or comment goes on to the start of a line.
var programHeading = lazy.Regexp(`(?im)^` + headingBlanks + `*(?:program` + headingBlanks + `+([\pL\pN_][\pL\pN\pM_.'/\\ -]*?)|init)` + headingBlanks + `*:`)

// headed returns the parts under a text's headings, if it has two programs or more. A lone heading is a title.
func (t Text) headed() (parts []part) {
	if strings.Count(t.Content, ":") < 2 || !strings.Contains(t.Content, "rogram") && !strings.Contains(t.Content, "ROGRAM") {
		return nil
	}
	programs := 0
	for _, at := range programHeading().FindAllStringSubmatchIndex(t.Content, maxPrograms+3) {
		p := part{mark: at[1] - len(strings.TrimSpace(t.Content[at[0]:at[1]])), start: at[1], end: len(t.Content)}
		if at[2] >= 0 {
			p.name, programs = t.Content[at[2]:at[3]], programs+1
		}
		if len(parts) > 0 {
			parts[len(parts)-1].end = at[0]
		}
		parts = append(parts, p)
	}
	if programs < 2 && (len(parts) < 2 || strings.TrimSpace(strings.Split(t.Content[parts[0].start:], "\n")[0]) != "") {
		return nil
	}
	return parts
}

// barred returns the parts between a text's bars, if it has any that part programs.
func (t Text) barred(language Language, o Options) []part {
	if !hasBarSigns(t.Content) {
		return nil
	}
	parts := []part{{name: "1", end: len(t.Content)}}
	for len(parts) <= maxPrograms {
		last := &parts[len(parts)-1]
		p := t.readToBars(last.start, language, o)
		if p.stopped || !p.atPartingBars() {
			break
		}
		last.end = p.pos
		parts = append(parts, part{name: strconv.Itoa(len(parts) + 1), mark: p.pos, start: p.pos + p.bars(), end: len(t.Content)})
	}
	if len(parts) == 1 {
		return nil
	}
	return parts
}

func hasBarSigns(text string) bool {
	return strings.Contains(text, "||") || strings.Contains(text, "∥")
}

// readToBars returns the parser that has read one program from an offset on, building nothing. Nothing else decides where a program ends.
//
// What starts a comment differs between K_r, C and the notations with gotos, so it tries the first two
// for a reading with no fault. The last has all the blocks, and reads on past whatever it does not know.
func (t Text) readToBars(start int, language Language, o Options) *parser {
	read := func(n projection.Notation, heedless bool) *parser {
		p := &parser{seeksBars: true, served: map[string]bool{}}
		p.scanner = scanner{Text: t, pos: start, heedless: heedless}
		p.reading = reading{notation: n, dialect: max(o.Dialect, language.dialect)}
		if title, ok := p.title(); ok && hasBarSigns(t.Content[title:p.pos]) {
			p.pos = start
		}
		p.sequence()
		return p
	}
	if language != (Language{}) {
		return read(language.notation, true)
	}
	for _, n := range []projection.Notation{projection.Kr, projection.C} {
		if p := read(n, false); len(p.errors) == 0 {
			return p
		}
	}
	return read(projection.PGLEcw, true)
}

// isEmpty reports whether a part has nothing but comments.
func (t Text) isEmpty(p part) bool {
	s := scanner{Text: Text{Content: t.Content[:p.end]}, pos: p.start}
	s.skipLines()
	return s.peek() == endOfText
}
