package lesson

import (
	"errors"
	"fmt"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/runflags"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/samples"
)

// A Subject is the programs that some beats show, with their starting state.
type Subject struct {
	Programs   []load.Program
	IsCompared bool           // whether they are two to compare, and not one system
	Flags      notation.Flags // what to look for on every schedule

	key string // all that it was read from
}

// A programText is a program as a lesson gives it: in a block, by -e or by --sample.
type programText struct {
	text      notation.Text
	line      int // of its first line, or of its flag
	isBlock   bool
	isMissing bool            // whether it names a sample that is not there
	sample    *samples.Sample // or nil
}

func textOfBlock(b block) programText {
	return programText{text: notation.Text{Content: b.text}, line: b.line, isBlock: true}
}

func textOfFlag(f flag) (programText, error) {
	if f.name != "--sample" {
		return programText{text: notation.Text{Content: f.value + "\n"}, line: f.line}, nil
	}
	sample, ok := samples.Find(f.value)
	if !ok {
		return programText{}, fault.New(fmt.Sprintf("there is no sample %.40q", f.value), "`krdbg samples` lists them")
	}
	return programText{text: sample.Text, line: f.line, sample: &sample}, nil
}

// subjectKey spells out all that a subject is read from. A sample is only named: a release may reword its comment.
func subjectKey(texts []programText, flags flagList) string {
	var key strings.Builder
	for _, t := range texts {
		if t.sample != nil {
			fmt.Fprintf(&key, "sample %s ", t.sample.Name)
		} else {
			fmt.Fprintf(&key, "%q ", strings.TrimSpace(t.text.Content))
		}
	}
	return key.String() + flags.about(ofStart).key()
}

// readSubject reads some programs as the debugger would under some flags. If it cannot, it adds a problem and returns
// nil. flagsLine is the line to blame for what is wrong with the flags together.
func (r *reader) readSubject(texts []programText, flags flagList, flagsLine int) *Subject {
	s := flags.settings()
	subject := &Subject{IsCompared: len(texts) == 2 && !s.isParallel, Flags: s.asked}
	if len(texts) > 2 && !s.isParallel {
		const mend = "Put a paragraph between them, or give --parallel to run them side by side"
		r.problems.add(texts[2].line, "only two programs can be compared, and this is a third", mend)
		return nil
	}
	if err := s.services.CheckUse(s.asked); err != nil {
		r.problems.addError(flagsLine, err)
		return nil
	}
	setup, ok := r.readSetup(flags)
	if !ok {
		return nil
	}

	usualUse := notation.UseByText
	if subject.IsCompared {
		usualUse = notation.UseNever
	}
	for _, t := range texts {
		p := load.Program{
			Dialect:  s.dialect,
			Sample:   t.sample != nil,
			Language: s.language,
			Use:      s.services.DecideUse(s.asked, usualUse),
			Setup:    setup,
		}
		if t.sample != nil && t.sample.Dialect == notation.PGLA {
			p.Dialect = notation.PGLA
		}
		p.Source = r.parse(t, p.Options(s.isParallel && len(texts) > 1))
		if p.Source == nil {
			return nil
		}
		subject.Programs = append(subject.Programs, p)
	}
	return subject
}

var errTooManyInstructions = fault.New(
	fmt.Sprintf("the lesson's programs have more than %d instructions in all", mostInstructions),
	"Make them smaller")

// parse reads one program. If that is refused, it adds a problem and returns nil.
func (r *reader) parse(t programText, o notation.Options) *notation.Source {
	if r.instructions <= 0 {
		r.problems.addError(t.line, errTooManyInstructions)
		return nil
	}
	o.Most = r.instructions
	source, err := notation.Parse(t.text, o)
	if err == nil {
		r.spendOn(source)
		r.warnOf(t, source)
		return source
	}

	refusal, isRefusal := errors.AsType[*notation.Error](err)
	switch {
	case isRefusal && refusal.Diagnostics[0].Limit: // finding that out may have taken as long as reading it all
		r.instructions = 0
		r.problems.addError(t.line, err)
	case t.isBlock:
		r.problems = append(r.problems, problemIn(t.line, err))
	default:
		r.problems.addError(t.line, err)
	}
	return nil
}

// warnOf passes on what the reader has to say about a program that it has not refused.
func (r *reader) warnOf(t programText, source *notation.Source) {
	for _, w := range source.Warnings {
		line := t.line
		if t.isBlock {
			line += w.Line - 1
		}
		r.warnings.add(line, w.Cause, w.Mend)
	}
}

// spendOn counts a source's instructions towards the lesson's limit.
func (r *reader) spendOn(source *notation.Source) {
	if source.System == nil {
		r.instructions -= source.Program.Len() + len(source.Dropped)
		return
	}
	for _, member := range source.System.Members {
		r.instructions -= member.Source.Program.Len()
	}
}

// readSetup returns the starting state that some flags give. It reports false after adding a problem.
func (r *reader) readSetup(flags flagList) (load.Setup, bool) {
	s := flags.settings()
	setup := load.Setup{Settings: s.services.Settings}.Remembering()
	for _, f := range flags.named("--init") {
		source, err := r.readInit(f.value, s)
		if err != nil {
			problem := ProblemAt(f.line, err)
			r.problems.addError(f.line, fmt.Errorf("--init %.60s: %s", f.value, problem.Message))
			return setup, false
		}
		setup.Inits = append(setup.Inits, source)
	}
	return setup, true
}

func (r *reader) readInit(name string, s settings) (*notation.Source, error) {
	if r.instructions <= 0 {
		return nil, errTooManyInstructions
	}
	text, err := r.readBeside(name)
	if err != nil {
		return nil, err
	}
	source, err := runflags.ParseInit(text, s.dialect, s.language)
	if err == nil {
		r.spendOn(source)
	}
	return source, err
}
