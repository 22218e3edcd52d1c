package notation

import (
	"fmt"
	"slices"
	"strconv"

	"krdbg/internal/lazy"
	"krdbg/model"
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

// initHeading leaves out an action such as init:x.
var initHeading = lazy.Regexp(`(?m)^[ \t]*init:(?:\s|$)`)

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

// showsNoNotation reports whether a program that reads as K_r has no jump, repeater or repetition.
func (s *Source) showsNoNotation() bool {
	return s.Higher == nil && !slices.ContainsFunc(s.Expression(), func(u model.Instruction) bool { return !u.IsAction() && u.Op() != model.OpTermination })
}
