package notation

import (
	"cmp"
	"strings"

	"krdbg/model"
	"krdbg/model/projection"
)

// Parse reads a program in any notation: the one that the options name, or the text's `krdbg:`
// comment, or that its instructions show. It reads a [System] too. Its error is an [*Error].
func Parse(t Text, o Options) (s *Source, err error) {
	d := t.directive()
	parts := t.headed()
	if parts == nil {
		parts = t.barred(cmp.Or(o.Language, d.Language), o)
	}
	if parts != nil {
		s, err = t.parseSystem(parts, o, d)
	} else {
		s, err = t.parsePart(part{end: len(t.Content)}, o, d)
	}
	switch {
	case d.problem != nil && (d.meant || err != nil || s.Higher != nil || s.System != nil):
		return nil, d.Err()
	case err != nil:
		return nil, err
	case d.problem != nil: // in K_r, what has none of our flags may be just a comment
		d.problem.Warning = true
		s.Warnings = append(s.Warnings, *d.problem)
	}
	s.State, s.Flags = d.State, d.Flags
	return s, nil
}

// parsePart reads one program.
func (t Text) parsePart(p part, o Options, d Directive) (*Source, error) {
	start, end := p.start, p.end
	language, use := cmp.Or(o.Language, d.Language), cmp.Or(o.Use, d.Use)
	if use == UseByText && (o.InSystem || d.Flags.Searches()) {
		use = UseAlways
	}
	part := t
	if start > 0 || end < len(t.Content) { // blanks keep each offset as it is in the whole
		part.Content = strings.Repeat(" ", start) + t.Content[start:end]
	}
	s, err := parseOrLaTeX(part, func(t Text) (*Source, error) {
		parse := func(n projection.Notation) (*Source, error) {
			return reading{n, max(o.Dialect, language.dialect), use == UseAlways || use == UseByText && n != projection.Kr, o.Most}.parse(t)
		}
		s, err := parse(language.notation)
		switch {
		case language != Language{}:
		case err == nil && o.InSystem && s.showsNoNotation():
			return parse(projection.PGLEc)
		// No sign of a higher notation is K_r, so only a text that was refused can show one. LaTeX has braces of its own.
		case err != nil && !t.showsLaTeX():
			if n := t.recognise(); n != projection.Kr {
				return parse(n)
			}
		}
		return s, err
	})
	if err != nil {
		a := adviser{Text: t, start: start, end: end, on: practical, inSystem: o.InSystem, member: p.number}
		return nil, &Error{a.advise(t.placed(diagnosticsOf(err)))}
	}
	s.inSystem = o.InSystem
	s.setText(t)
	s.Warnings, s.extent = t.placed(s.Warnings), span{uint32(end - len(strings.TrimLeft(t.Content[start:end], " \t"))), uint32(end)}
	return s, nil
}

// ParseProgram reads a program in K_r or PGA with no services in use, unless the dialect is [AnyNotation]. Its error is an [*Error].
func ParseProgram(t Text, dialect Dialect) (*Source, error) {
	if dialect == AnyNotation {
		return Parse(t, Options{})
	}
	return parseOrLaTeX(t, reading{dialect: dialect}.parse)
}

// A reading is how a text is read, once that is settled.
type reading struct {
	notation projection.Notation
	dialect  Dialect
	use      bool // whether services are in use
	most     int  // instructions, or 0
}

func (r reading) limit() int { return min(cmp.Or(r.most, MaxInstructions), MaxInstructions) }

// parseOrLaTeX reads a text as it stands, or as the LaTeX that it shows itself to be.
func parseOrLaTeX(t Text, parse func(Text) (*Source, error)) (*Source, error) {
	s, latex, err := orLaTeX(t, false, parse)
	if err != nil || latex == nil {
		return s, err
	}
	latex.place(s.Warnings)
	for i, at := range s.spans {
		end := latex.origins[max(at.end, 1)-1].end
		if s.spans[i].end = end; at.start < at.end {
			s.spans[i].start = latex.origins[at.start].start
		} else {
			s.spans[i].start = end
		}
	}
	s.setText(t)
	return s, nil
}

// parse reads a text that may stand in the brackets of thread extraction.
func (r reading) parse(t Text) (*Source, error) {
	inside, isPGLA := t.bare()
	if isPGLA {
		r.dialect = PGLA
	}
	s, err := r.parseBare(inside)
	if err != nil && inside.Content != t.Content { // a J may just start an action
		if plain, plainErr := r.parseBare(t); plainErr == nil {
			s, err = plain, nil
		}
	}
	if err == nil {
		s.setText(t)
	}
	return s, err
}

func (r reading) parseBare(t Text) (*Source, error) {
	build := parser{scanner: scanner{Text: t}, reading: r}
	size := strings.Count(t.Content, ";") + strings.Count(t.Content, "\n") + 1
	// Only powers and padding can make a text much longer than its separators say.
	if size > r.limit() || r.dialect == PGLA || strings.Contains(t.Content, "^") {
		size = build.lookAhead()
	}
	build.expansion = newExpansion(size)
	s := &Source{}
	if build.read(); len(build.errors) == 0 && build.isHigher() {
		build.project(s)
	}
	if len(build.errors) > 0 {
		return nil, &Error{build.errors}
	}
	program, err := model.NewProgram(build.code)
	if err != nil {
		return nil, t.refuse(err.Error(), "Write a program, such as +a;b;!")
	}
	s.Program, s.Padding, s.Warnings, s.spans, s.Use = program, build.padding, build.warnings, build.spans, r.use
	s.Dropped = append(s.Dropped, build.code[program.Len()+min(program.Period(), 1):]...)
	return s, nil
}
