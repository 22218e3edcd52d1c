package grade

import (
	"context"
	"fmt"
	"slices"

	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/projection"
	"krdbg/model/service"
)

// allowedInstructions is how many instructions an answer may have, unless ten times the model's length is more.
const allowedInstructions = 100_000

// markProgram marks an answer that should be a program or a system.
func (e *Exercise) markProgram(ctx context.Context, text notation.Text, directive notation.Directive) Mark {
	if err := directive.LanguageErr(); err != nil {
		return unreadable(err)
	}
	markOne := func(text notation.Text) (Mark, []int) {
		if e.Kind == Program && text.ShowsThread() {
			return Mark{Wrong, "this is a thread specification, and the exercise asks for a program"}, nil
		}
		return e.markInAnyLanguage(ctx, text, directive.Language), nil
	}
	return markReadings(text.Readings(notation.ProgramShape, e.expects), markOne)
}

// expects reports whether an action is the model's or, where services are in use, one that they answer.
func (e *Exercise) expects(a model.Action) bool {
	if e.knows(a) {
		return true
	}
	isServed, _ := service.Check(a.String())
	return isServed && e.options.Use != notation.UseNever
}

// markInAnyLanguage marks an answer in the notation that it names. If it names none, it is read both in the model's
// notation and in the one that its text shows, and is right if either reading is: `x = 1` terminates in a course on
// PGLEcw, and runs off its end in K_r. If neither is right, it gets the mark of the first reading that parses.
func (e *Exercise) markInAnyLanguage(ctx context.Context, text notation.Text, named notation.Language) Mark {
	var mark Mark
	var marked *notation.Source // the reading that mark belongs to; nil until one parses
	for i, language := range e.languagesFor(named) {
		source, err := e.parse(text, language)
		if err != nil {
			// Report the error in the exercise's notation if it names one, and otherwise the last error.
			if marked == nil && (i == 0 || e.options.Language == noLanguage) {
				mark = unreadable(err)
			}
			continue
		}
		if marked != nil && isSameProgram(source, marked) {
			continue
		}

		m := e.judge(ctx, source)
		if m.Verdict == OK {
			return m
		}
		if marked == nil {
			mark = e.withFirstWarning(m, source)
			marked = source
		}
	}

	if mark.Verdict == Wrong && named == noLanguage && e.isRightInPGLC(ctx, text, marked) {
		const reason = "this is right in PGLC and wrong in K_r: say which it is, " +
			"in a line such as // krdbg: --notation pglc"
		return Mark{Unreadable, reason}
	}
	return mark
}

// languagesFor returns the languages in which to try reading an answer. named is the one that the answer names, or
// noLanguage.
func (e *Exercise) languagesFor(named notation.Language) []notation.Language {
	if named != noLanguage {
		return []notation.Language{named}
	}
	if likely := e.modelLanguage(); likely != noLanguage {
		return []notation.Language{likely, noLanguage}
	}
	return []notation.Language{noLanguage}
}

// modelLanguage returns the language that the exercise names, or else the higher notation of a model that is a single
// program, or else noLanguage.
func (e *Exercise) modelLanguage() notation.Language {
	if e.options.Language != noLanguage || e.source.Higher == nil || e.Kind == System {
		return e.options.Language
	}
	return languageOf(e.source.Notation())
}

func languageOf(n projection.Notation) notation.Language {
	language, _ := notation.LanguageNamed(n.String()) // each notation is a language
	return language
}

// isSameProgram reports whether a source is a single program, and the same in K_r as another.
func isSameProgram(source, other *notation.Source) bool {
	return source.System == nil && source.Program.Equal(other.Program)
}

// isRightInPGLC reports whether an answer that was read as K_r, for a model in a higher notation, is right in PGLC.
// Without a backward jump PGLC looks just like K_r, but it terminates where K_r runs off the end.
func (e *Exercise) isRightInPGLC(ctx context.Context, text notation.Text, asRead *notation.Source) bool {
	if e.source.Higher == nil || asRead.Higher != nil {
		return false
	}
	source, err := e.parse(text, languageOf(projection.PGLC))
	return err == nil && e.judge(ctx, source).Verdict == OK
}

// parse reads an answer in one language.
func (e *Exercise) parse(text notation.Text, language notation.Language) (*notation.Source, error) {
	return notation.Parse(text, notation.Options{
		Language: language,
		Dialect:  e.options.Dialect,
		Use:      e.options.Use,
		Most:     max(allowedInstructions, 10*e.source.Program.Len()),
	})
}

// withFirstWarning returns m with the answer's first warning added to its reason, since that is often the cause.
func (e *Exercise) withFirstWarning(m Mark, source *notation.Source) Mark {
	warnings := source.Warnings
	if source.Use {
		byProgram, _ := e.system(source).Review(e.firstInputs()...)
		warnings = slices.Concat(byProgram...)
	}
	if len(warnings) > 0 {
		m.Reason += "; perhaps since " + tellDiagnostic(warnings[0])
	}
	return m
}

// judge marks an answer that has been read.
func (e *Exercise) judge(ctx context.Context, source *notation.Source) Mark {
	if e.Kind == System {
		return e.judgeSystem(ctx, source)
	}
	if source.System != nil {
		const format = "this is a system of %d programs, and the exercise asks for one program"
		return Mark{Wrong, fmt.Sprintf(format, len(source.System.Members))}
	}

	var m Mark
	var err error
	if e.Kind == Inputs {
		m, err = e.judgeInputs(ctx, e.system(source))
	} else {
		m, err = e.judgeRelation(e.system(source))
	}
	if err != nil {
		return markForError(err)
	}
	return e.applyMaxLength(m, source)
}

// applyMaxLength turns an OK mark into Wrong if the answer is longer than --max-length. It counts instructions of K_r,
// unless both the answer and the model are in higher notations.
func (e *Exercise) applyMaxLength(m Mark, source *notation.Source) Mark {
	most := e.options.Flags.MaxLength
	if most == 0 || m.Verdict != OK {
		return m
	}
	length := source.Program.Len()
	if source.Higher != nil && e.source.Higher != nil {
		length = source.Higher.Len()
	}
	if length > most {
		const format = "it does what is asked, but has %d instructions, and may have at most %d"
		return Mark{Wrong, fmt.Sprintf(format, length, most)}
	}
	return Mark{OK, m.Reason + ", with " + words.Count(length, "instruction")}
}
