package notation

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/internal/lazy"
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
	mark       int    // the offset of its heading, or of the bars before it
	start, end int
}

var (
	programHeading = lazy.Regexp(`(?im)^[\p{Zs}\t]*(?:program[\p{Zs}\t]+([\pL\pN_][\pL\pN\pM_.'/\\ -]*?)|init)[\p{Zs}\t]*:`)
	testKeyword    = lazy.Regexp(`^(?:if|while|until|elif|else)\b`)
)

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
func (t Text) barred() []part {
	if !strings.Contains(t.Content, "||") && !strings.Contains(t.Content, "∥") {
		return nil
	}
	s, parts := scanner{Text: t}, []part{{name: "1"}}
	depth, inTest, fresh := 0, false, true // fresh: nothing of this instruction has been read
	for s.peek() != endOfText && len(parts) <= maxPrograms {
		spaced := s.blanks() || strings.HasSuffix(t.Content[:s.pos], "\n")
		switch start, r := s.pos, s.peek(); {
		case commentMark(s.rest()) > 0 && !s.accept("#;"):
			s.skipLine()
		case s.accept("||", "∥"):
			if after := s.peek(); spaced && (isSpace(after) || after == '\n') && depth == 0 && !inTest {
				parts[len(parts)-1].end = start
				parts, fresh = append(parts, part{name: strconv.Itoa(len(parts) + 1), mark: start, start: s.pos}), true
			}
		case r != '\'' && closingQuotes(r) != "":
			(&actionReader{scanner: &s}).quoted()
		case strings.ContainsRune(";\n{}", r):
			depth, inTest, fresh = max(depth+map[rune]int{'{': 1, '}': -1}[s.next()], 0), false, true
		case r != endOfText:
			inTest, fresh = inTest || fresh && (isSign(r) || testKeyword().MatchString(s.rest())), false
			depth = max(depth+map[rune]int{'(': 1, '[': 1, ')': -1, ']': -1}[s.next()], 0)
		}
	}
	if parts[len(parts)-1].end = len(t.Content); len(parts) == 1 {
		return nil
	}
	return parts
}

// parseSystem reads each part by itself.
func (t Text) parseSystem(parts []part, o Options, d Directive) (*Source, error) {
	s, system := scanner{Text: t}, &System{}
	start, titled := s.title()
	if s.skipLines(); parts[0].start > 0 && s.pos < parts[0].mark {
		s.fail(s.pos, "this stands before the first heading, so it is in no program", "Put it under `init:` or a program's heading, or start it with //.")
	}
	o.InSystem = true
	for i, p := range parts {
		if first := slices.IndexFunc(parts, func(q part) bool { return q.name == p.name }); first < i {
			s.fail(p.mark, "this heading also stands on line "+strconv.Itoa(s.locate(parts[first].mark).Line), "Give each program a name of its own, and write one `init:` at most.")
		}
		if len(system.Members) == maxPrograms && p.name != "" {
			s.giveUp(p.mark, fmt.Sprintf("this is program %d, and a system has at most %d", maxPrograms+1, maxPrograms), "Leave some out.")
		}
		ahead := scanner{Text: Text{Content: t.Content[:p.end]}, pos: p.start}
		if ahead.skipLines(); s.stopped || ahead.peek() == endOfText && p.name == "" {
			continue
		} else if ahead.peek() == endOfText {
			s.fail(p.mark, "program "+cite(p.name)+" is empty", "Write at least one instruction, such as `!`.")
			continue
		}
		source, err := t.parsePart(p.start, p.end, o, d)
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

// showsNoNotation reports whether a program that reads as K_r has no jump, repeater or repetition.
func (s *Source) showsNoNotation() bool {
	return s.Higher == nil && !slices.ContainsFunc(s.Expression(), func(u model.Instruction) bool { return !u.IsAction() && u.Op() != model.OpTermination })
}
