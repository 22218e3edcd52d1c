package notation

import (
	"fmt"
	"slices"

	"krdbg/internal/lazy"
)

// maxPrograms is how many programs a system may have.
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

// A systemReader puts a System together. Its scanner gathers the messages about all the parts.
type systemReader struct {
	scanner
	parts   []part
	options Options
	system  *System
}

// parseSystem reads each part by itself. It returns the first program, whose System field holds them all.
func (t Text) parseSystem(parts []part, o Options) (*Source, error) {
	o.InSystem = true
	r := systemReader{scanner: scanner{Text: t}, parts: parts, options: o, system: &System{}}
	title, hasTitle := r.skipTitle()
	r.checkLayout()
	for i, p := range parts {
		r.checkHeading(i)
		if r.stopped {
			break
		}
		p.number = i + 1
		r.readPart(p)
	}
	if !r.failed() && len(r.system.Members) < 2 {
		r.fail(parts[len(parts)-1].mark, "a system has at least two programs",
			"Add another `program NAME:`. A single program needs no headings.")
	}
	if r.failed() {
		return nil, &Error{r.errors[:min(len(r.errors), maxDiagnostics)]}
	}

	first := r.system.Members[0].Source
	if hasTitle && title < parts[0].mark {
		r.warnOfTitle(title)
		first.Warnings = append(r.warnings, first.Warnings...)
	}
	first.System = r.system
	return first, nil
}

// initHeading matches an init: heading, but not an action such as init:x.
var initHeading = lazy.Regexp(`(?m)^[ \t]*init:(?:\s|$)`)

// checkLayout refuses code above the first heading, and an init: in a text whose programs are separated by bars.
func (r *systemReader) checkLayout() {
	first := r.parts[0]
	hasHeadings := first.start > 0
	if hasHeadings {
		r.skipEmptyLines()
		if r.pos < first.mark {
			r.fail(r.pos, "this stands before the first heading, so it is in no program",
				"Put it under `init:` or a program's heading, or start it with //.")
		}
		return
	}
	if match := initHeading().FindStringIndex(r.Content); match != nil {
		r.fail(match[0], "`init:` does not go with `||`, since nothing would say where it ends",
			"Head each program with `program NAME:` in place of the bars, or give the values with --state.")
	}
}

// checkHeading refuses the part at an index if its name is taken, or if it is a program too many.
func (r *systemReader) checkHeading(i int) {
	p := r.parts[i]
	namesake := slices.IndexFunc(r.parts[:i], func(earlier part) bool { return earlier.name == p.name })
	if namesake >= 0 {
		line := r.locate(r.parts[namesake].mark).Line
		r.fail(p.mark, fmt.Sprintf("this heading also stands on line %d", line),
			"Give each program a name of its own, and write one `init:` at most.")
	}
	if len(r.system.Members) == maxPrograms && !p.isInit() {
		cause := fmt.Sprintf("this is program %d, and a system has at most %d", maxPrograms+1, maxPrograms)
		r.failAtLimit(p.mark, cause, "Leave some out.")
	}
}

// readPart parses a part and adds it to the system. A part with errors is added as nil, so that it is counted. An empty
// part is not added.
func (r *systemReader) readPart(p part) {
	source, err := r.parsePart(p, r.options)
	if err != nil && r.isEmpty(p) {
		if !p.isInit() {
			r.fail(p.mark, "program "+cite(p.name)+" is empty", "Write at least one instruction, such as `!`.")
		}
		return
	}

	r.errors = append(r.errors, diagnosticsOf(err)...)
	if p.isInit() {
		r.system.Init = source
	} else {
		r.system.Members = append(r.system.Members, Member{p.name, source})
	}
}
