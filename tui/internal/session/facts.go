package session

import (
	"krdbg/internal/lazy"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/thread"
)

// Facts are the results that take a pass over the whole program. They are worked out once, so that no frame has to.
type Facts struct {
	Forms   []Form // indexed by model.Form
	Flow    model.Flow
	Chains  model.Chains
	States  int // of the thread as it is extracted
	Minimal thread.Thread
}

// A Form is a canonical form, and how it relates to the others.
type Form struct {
	Name    model.Form
	Program model.Program
	SameAs  model.Form    // the first form that is equal to it
	Base    model.Program // what it is made from: the second form for second-min, and otherwise the program
	Changed int           // the first index at which it differs from Base
}

func factsOf(p model.Program) *Facts {
	extracted := thread.Extract(p)
	f := &Facts{
		Flow:    p.Flow(),
		Chains:  p.Chains(),
		States:  extracted.Len(),
		Minimal: extracted.Minimal(),
	}
	for _, name := range model.Forms() {
		f.Forms = append(f.Forms, formOf(p, name, f.Forms))
	}
	return f
}

// formOf returns a program's form, given those that come before it.
func formOf(p model.Program, name model.Form, earlier []Form) Form {
	form := Form{Name: name, Program: p.Canonical(name), SameAs: name, Base: p}
	if name == model.SecondMin {
		form.Base = earlier[model.Second].Program
	}
	for _, other := range earlier {
		if other.Program.Equal(form.Program) {
			form.SameAs = other.Name
			form.Program = other.Program // so that a huge program is kept only once
			break
		}
	}
	for form.Changed < form.Program.Len() && form.Program.At(form.Changed) == form.Base.At(form.Changed) {
		form.Changed++
	}
	return form
}

// largePower matches what could make a huge program of a short text.
var largePower = lazy.Regexp(`\^|\)\d\d|[⁰¹²³⁴⁵⁶⁷⁸⁹]{2}`)

// Sketch returns a session with its facts worked out, for a preview. It returns nil unless the text is a single
// program, so small that this takes no time.
func Sketch(content string) *Session {
	const small = 4000
	if len(content) > small || largePower().MatchString(content) {
		return nil
	}
	source, err := notation.Parse(notation.Text{Content: content}, notation.Options{Use: notation.UseNever})
	if err != nil || source.Program.Len() > small || source.System != nil {
		return nil
	}
	s := Of(source.Program, 0)
	s.Views[0].Facts = factsOf(source.Program)
	return s
}
