package session

import (
	"regexp"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// Facts are what takes a pass over the whole program, so that no frame has to.
type Facts struct {
	Forms   []Form
	Flow    model.Flow
	Chains  model.Chains
	States  int
	Minimal thread.Thread
}

// A Form is a canonical form, and how it relates to the others.
type Form struct {
	Name    model.Form
	Program model.Program
	SameAs  model.Form    // the first form that is equal to it
	Base    model.Program // the form that it is made from
	Changed int           // the first index at which it differs from that
}

// WorkOut returns a program's facts.
func WorkOut(p model.Program) *Facts {
	t := thread.Extract(p)
	f := &Facts{Flow: p.Flow(), Chains: p.Chains(), States: t.Len(), Minimal: t.Minimal()}
	for _, name := range model.Forms() {
		next := Form{Name: name, Program: p.Canonical(name), SameAs: name, Base: p}
		if name == model.SecondMin {
			next.Base = f.Forms[model.Second].Program
		}
		for _, earlier := range f.Forms {
			if earlier.Program.Equal(next.Program) {
				next.SameAs, next.Program = earlier.Name, earlier.Program
				break
			}
		}
		for next.Changed < next.Program.Len() && next.Program.At(next.Changed) == next.Base.At(next.Changed) {
			next.Changed++
		}
		f.Forms = append(f.Forms, next)
	}
	return f
}

var largePower = regexp.MustCompile(`\^|\)\d\d|[⁰¹²³⁴⁵⁶⁷⁸⁹]{2}`)

// Sketch returns a session with its facts, if a text is a program so small that they take no time.
func Sketch(content string) *Session {
	const small = 4000
	if len(content) > small || largePower.MatchString(content) {
		return nil
	}
	source, err := notation.Parse(notation.Text{Content: content}, notation.Options{Use: notation.UseNever})
	if err != nil || source.Program.Len() > small || source.System != nil {
		return nil
	}
	s := Of(source.Program, 0)
	s.Views[0].Facts = WorkOut(source.Program)
	return s
}
