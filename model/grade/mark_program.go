package grade

import (
	"context"
	"fmt"
	"slices"

	"krdbg/model/notation"
	"krdbg/model/projection"
)

// leastInstructions is how many an answer may always have. It may also have ten times the model's.
const leastInstructions = 100_000

// markProgram reads an answer that names no notation both in the model's and as any text is read, and it is right
// if either is: `x = 1` terminates in a course on PGLEcw, and runs off its end in K_r.
func (e *Exercise) markProgram(ctx context.Context, text notation.Text, named notation.Language) Mark {
	languages := []notation.Language{named}
	if likely := e.language(); named == (notation.Language{}) && likely != named {
		languages = []notation.Language{likely, named}
	}
	var first Mark
	var read *notation.Source
	for i, l := range languages {
		s, err := e.parse(text, l)
		switch {
		case err != nil && read == nil && (i == 0 || e.options.Language == notation.Language{}):
			first = unreadable(err)
		case err != nil, read != nil && s.System == nil && slices.Equal(s.Program.Expression(), read.Program.Expression()):
		default:
			m := e.judge(ctx, s)
			if m.Verdict == OK {
				return m
			} else if read == nil {
				first, read = e.withSlip(m, s), s
			}
		}
	}
	// PGLC shows itself only by a jump back, and terminates where K_r runs off the end.
	if first.Verdict == Wrong && named == (notation.Language{}) && e.source.Higher != nil && read.Higher == nil {
		if s, err := e.parse(text, languageOf(projection.PGLC)); err == nil && e.judge(ctx, s).Verdict == OK {
			return Mark{Unreadable, "this is right in PGLC and wrong in K_r: say which it is, in a line such as // krdbg: --notation pglc"}
		}
	}
	return first
}

func (e *Exercise) parse(text notation.Text, l notation.Language) (*notation.Source, error) {
	most := max(leastInstructions, 10*e.source.Program.Len())
	return notation.Parse(text, notation.Options{Language: l, Dialect: e.options.Dialect, Use: e.options.Use, Most: most})
}

func languageOf(n projection.Notation) notation.Language {
	l, _ := notation.LanguageNamed(n.String()) // each notation is a language
	return l
}

// language returns the model's, unless that is K_r by default.
func (e *Exercise) language() notation.Language {
	if e.options.Language != (notation.Language{}) || e.source.Higher == nil || e.Kind == System {
		return e.options.Language
	}
	return languageOf(e.source.Notation())
}

// withSlip adds the first warning about an answer, which is often the cause.
func (e *Exercise) withSlip(m Mark, s *notation.Source) Mark {
	warnings := s.Warnings
	if s.Use {
		own, _ := e.system(s).Review(notation.FirstInputs(e.options.Flags.For)...)
		warnings = slices.Concat(own...)
	}
	if len(warnings) > 0 {
		m.Reason += "; perhaps since " + told(warnings[0])
	}
	return m
}

func (e *Exercise) judge(ctx context.Context, s *notation.Source) Mark {
	switch {
	case e.Kind == System:
		return e.judgeSystem(ctx, s)
	case s.System != nil:
		return Mark{Wrong, fmt.Sprintf("this is a system of %d programs, and the exercise asks for one program", len(s.System.Members))}
	}
	var m Mark
	var err error
	if e.Kind == Inputs {
		m, err = e.judgeInputs(ctx, e.system(s))
	} else {
		m, err = e.judgeBehaviour(e.system(s))
	}
	if err != nil {
		return markFor(err)
	}
	return e.measured(m, s)
}

// measured holds a right answer to --max-length. Instructions are those of K_r, unless both are in higher notations.
func (e *Exercise) measured(m Mark, s *notation.Source) Mark {
	most, length := e.options.Flags.MaxLength, s.Program.Len()
	if s.Higher != nil && e.source.Higher != nil {
		length = s.Higher.Len()
	}
	switch {
	case most == 0 || m.Verdict != OK:
		return m
	case length > most:
		return Mark{Wrong, fmt.Sprintf("it does what is asked, but has %d instructions, and may have at most %d", length, most)}
	}
	return Mark{OK, m.Reason + ", with " + count(length, "instruction")}
}
