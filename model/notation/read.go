package notation

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"krdbg/model/projection"
)

// A Dialect says how [ParseProgram] reads a text: above all, what becomes of a repeater with too few instructions before it.
type Dialect uint8

// The dialects.
const (
	Kr          Dialect = iota // it is refused
	PGLA                       // #0s are put before it until it fits
	AnyNotation                // it is refused, and the text may be in any notation, as for [Parse]
)

// A Language is a name for a way to read programs. The zero value leaves the choice to the text.
type Language struct {
	name     string
	notation projection.Notation
	dialect  Dialect
}

// Languages returns all that have a name.
func Languages() []Language {
	all := []Language{{name: "kr"}, {name: "pga"}, {name: "pgla", dialect: PGLA}}
	for _, n := range projection.Notations()[1:] {
		all = append(all, Language{name: n.String(), notation: n})
	}
	return all
}

// String returns the language's name, such as "pglb".
func (l Language) String() string { return l.name }

// LanguageNamed finds a language by its name, in any letter case.
func LanguageNamed(name string) (Language, error) {
	all, plain := Languages(), strings.ToLower(strings.ReplaceAll(name, "_", ""))
	if i := slices.IndexFunc(all, func(l Language) bool { return l.name == plain }); i >= 0 {
		return all[i], nil
	}
	return Language{}, fmt.Errorf("there is no notation %s: choose one of %s", cite(name), strings.ReplaceAll(strings.Trim(fmt.Sprint(all), "[]"), " ", ", "))
}

// A Use says whether services answer a program's actions.
type Use uint8

// The choices.
const (
	UseByText Use = iota // if the text asks for them, or is in a higher notation
	UseAlways
	UseNever
)

// Options are what is known of a program from outside its text. They win over what the text says.
type Options struct {
	Language Language
	Dialect  Dialect
	Use      Use

	// InSystem is for a program that will run beside others. It has services in use, and is PGLEc if it shows no notation.
	InSystem bool

	// Most is how many instructions each program may have, or 0 for [MaxInstructions].
	Most int
}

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

// recognise returns the notation that a text's instructions show, or K_r.
func (t Text) recognise() projection.Notation {
	s, shown := scanner{Text: t}, map[projection.Notation]bool{}
	s.title()
	for depth := 0; s.peek() != endOfText && depth <= MaxNesting; s.blanks() {
		switch {
		case s.accept("#;"):
		case commentMark(s.rest()) > 0:
			s.skipLine()
		case s.passForeignComment() != "":
		case s.accept("^"):
			if s.acceptSpaced("{") {
				s.pos += strings.IndexAny(s.rest(), "};\n") + 1
			}
		case s.accept("{"):
			if shown[projection.PGLEc] = true; s.acceptSpaced("*") {
				return projection.PGLEcw
			}
		case s.accept("*"):
			if s.acceptSpaced("}") {
				return projection.PGLEcw
			}
		case s.accept("}"):
			shown[projection.PGLEc] = true
		case s.accept("##"):
			shown[projection.PGLD], shown[projection.PGLDg] = true, shown[projection.PGLDg] || s.acceptSpaced("L")
		case s.accept("/"): // one inside an action has been passed with that
			shown[projection.C] = true
		case s.accept("("):
			depth++
		case s.accept(")"):
			depth = max(depth-1, 0)
		default:
			s.pass()
		}
	}
	for _, n := range []projection.Notation{projection.PGLEc, projection.PGLDg, projection.PGLD, projection.C} {
		if shown[n] {
			return n
		}
	}
	return projection.Kr
}
