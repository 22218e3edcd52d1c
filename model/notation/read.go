package notation

import (
	"strings"

	"krdbg/model/projection"
)

// Parse reads a program in any notation: the one that the options name, or the text's `krdbg:`
// comment, or that its instructions show. It reads a [System] too. Its error is an [*Error].
func Parse(t Text, o Options) (*Source, error) {
	d := t.directive()
	s, err := t.parseParts(o.completedBy(d))
	if d.firstError != nil {
		// Above a good program in K_r, a line that names no notation, use or state may be just a comment.
		mayBeComment := !d.isSurelyMeant && err == nil && s.Higher == nil && s.System == nil
		if !mayBeComment {
			return nil, d.Err()
		}
		warning := *d.firstError
		warning.Warning = true
		s.Warnings = append(s.Warnings, warning)
	}
	if err != nil {
		return nil, err
	}
	s.State = d.State
	s.Flags = d.Flags
	return s, nil
}

// ParseProgram reads a program in K_r or PGA with no services in use, unless
// the dialect is [AnyNotation]. Its error is an [*Error].
func ParseProgram(t Text, dialect Dialect) (*Source, error) {
	if dialect == AnyNotation {
		return Parse(t, Options{})
	}
	return parseOrLaTeX(t, parserOptions{dialect: dialect}.parse)
}

// parseParts reads a text as a system if it shows several parts, and otherwise as one program.
func (t Text) parseParts(o Options) (*Source, error) {
	parts := t.partsUnderHeadings()
	if parts == nil {
		parts = t.partsBetweenBars(o)
	}
	if parts == nil {
		return t.parsePart(part{end: len(t.Content)}, o)
	}
	return t.parseSystem(parts, o)
}

// parsePart reads one program. Its spans and messages are about the whole text.
func (t Text) parsePart(p part, o Options) (*Source, error) {
	written := t.Content[p.start:p.end]
	alone := t
	if len(written) < len(t.Content) {
		alone.Content = spaces(p.start) + written
	}

	s, err := parseOrLaTeX(alone, o.parseInAnyNotation)
	if err != nil {
		a := adviser{
			Text:     t,
			start:    p.start,
			end:      p.end,
			occasion: practical,
			inSystem: o.InSystem,
			member:   p.number,
		}
		return nil, &Error{a.advise(t.withOwnLines(diagnosticsOf(err)))}
	}

	s.setText(t)
	s.extent = spanOf(p.end-len(strings.TrimLeft(written, " \t")), p.end)
	s.Warnings = t.withOwnLines(s.Warnings)
	s.inSystem = o.InSystem
	return s, nil
}

// parseOrLaTeX parses a program as plain text or, if that fails and it looks like LaTeX, as LaTeX.
func parseOrLaTeX(t Text, parse func(Text) (*Source, error)) (*Source, error) {
	s, latex, err := readPlainOrLaTeX(t, ProgramShape, parse)
	if err != nil || latex == nil {
		return s, err
	}
	latex.moveMessages(s.Warnings)
	latex.moveSpans(s.spans)
	s.setText(t)
	return s, nil
}

// parseInAnyNotation reads one program in the notation that is named, or else in the one that it shows.
func (o Options) parseInAnyNotation(t Text) (*Source, error) {
	if o.Language.isNamed() {
		return o.forNotation(o.Language.notation).parse(t)
	}

	s, err := o.forNotation(projection.Kr).parse(t)
	if err == nil {
		if o.InSystem && s.showsNoNotation() {
			return o.forNotation(projection.PGLEc).parse(t)
		}
		return s, nil
	}

	// Every mark of a higher notation is an error in K_r, so only a text that was refused can have one.
	if t.showsLaTeX() { // which has braces of its own
		return nil, err
	}
	if n := t.recognise(); n != projection.Kr {
		return o.forNotation(n).parse(t)
	}
	return nil, err
}

// parse reads a text that may stand in the brackets of thread extraction.
func (o parserOptions) parse(t Text) (*Source, error) {
	inside, isPGLA := t.withoutExtractionBrackets()
	if isPGLA {
		o.dialect = PGLA
	}
	s, err := o.parseVerbatim(inside)
	if err != nil && inside.Content != t.Content { // a J may just start an action
		if whole, wholeErr := o.parseVerbatim(t); wholeErr == nil {
			s, err = whole, nil
		}
	}
	if err != nil {
		return nil, err
	}
	s.setText(t)
	return s, nil
}
