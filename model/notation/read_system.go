package notation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model"
	"krdbg/model/projection"
)

// maxPrograms is how many a system may have.
const maxPrograms = 32

// A System is a text of several programs that run in parallel.
type System struct {
	Members []Member
	Init    *Source // or nil
}

// A Member is one program of a system.
type Member struct {
	Name   string
	Source *Source
}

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

// initHeading leaves out an action such as init:x.
var initHeading = lazy.Regexp(`(?m)^[ \t]*init:(?:\s|$)`)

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

// parseSystem reads each part by itself.
func (t Text) parseSystem(parts []part, o Options, d Directive) (*Source, error) {
	s, system := scanner{Text: t}, &System{}
	start, titled := s.title()
	if s.skipLines(); parts[0].start > 0 && s.pos < parts[0].mark {
		s.fail(s.pos, "this stands before the first heading, so it is in no program", "Put it under `init:` or a program's heading, or start it with //.")
	}
	if at := initHeading().FindStringIndex(t.Content); at != nil && parts[0].start == 0 {
		s.fail(at[0], "`init:` does not go with `||`, since nothing would say where it ends", "Head each program with `program NAME:` in place of the bars, or give the values with --state.")
	}
	o.InSystem = true
	for i, p := range parts {
		if first := slices.IndexFunc(parts, func(q part) bool { return q.name == p.name }); first < i {
			s.fail(p.mark, "this heading also stands on line "+strconv.Itoa(s.locate(parts[first].mark).Line), "Give each program a name of its own, and write one `init:` at most.")
		}
		if len(system.Members) == maxPrograms && p.name != "" {
			s.giveUp(p.mark, fmt.Sprintf("this is program %d, and a system has at most %d", maxPrograms+1, maxPrograms), "Leave some out.")
		}
		if s.stopped {
			break
		}
		p.number = i + 1
		source, err := t.parsePart(p, o, d)
		if err != nil && t.isEmpty(p) {
			if p.name != "" {
				s.fail(p.mark, "program "+cite(p.name)+" is empty", "Write at least one instruction, such as `!`.")
			}
			continue
		}
		if s.errors = append(s.errors, diagnosticsOf(err)...); p.name == "" {
			system.Init = source
		} else {
			system.Members = append(system.Members, Member{p.name, source})
		}
	}
	if len(s.errors) == 0 && len(system.Members) < 2 {
		s.fail(parts[len(parts)-1].mark, "a system has at least two programs", "Add another `program NAME:`. A single program needs no headings.")
	}
	if len(s.errors) > 0 {
		return nil, &Error{s.errors[:min(len(s.errors), maxDiagnostics)]}
	}
	first := system.Members[0].Source
	if titled && start < parts[0].mark {
		s.warn(start, "this line is skipped as a title", "Make it a comment by starting it with //.")
		first.Warnings = append(s.warnings, first.Warnings...)
	}
	first.System = system
	return first, nil
}

// isEmpty reports whether a part has nothing but comments.
func (t Text) isEmpty(p part) bool {
	s := scanner{Text: Text{Content: t.Content[:p.end]}, pos: p.start}
	s.skipLines()
	return s.peek() == endOfText
}

// showsNoNotation reports whether a program that reads as K_r has no jump, repeater or repetition.
func (s *Source) showsNoNotation() bool {
	return s.Higher == nil && !slices.ContainsFunc(s.Expression(), func(u model.Instruction) bool { return !u.IsAction() && u.Op() != model.OpTermination })
}
