package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/flagtext"
	"krdbg/internal/moment"
	"krdbg/internal/runflags"
	"krdbg/internal/spelling"
	"krdbg/internal/words"
	"krdbg/model/notation"
)

// settings are what some flags say.
type settings struct {
	language   notation.Language
	dialect    notation.Dialect
	isParallel bool
	services   runflags.Services
	asked      notation.Flags
	replies    runflags.Replies
	moment     moment.Moment
}

// A role is what a flag is about.
type role uint8

const (
	ofText   role = iota // it gives a program, as a block does
	ofStart              // how the programs are read, and what they start with
	ofRun                // the replies and the turns
	ofMoment             // where in the run, and what shows
	ofTask
)

// A flagSpec is a flag that a comment may hold.
type flagSpec struct {
	name     string
	short    string // or ""
	role     role
	isSwitch bool
	set      func(s *settings, value string) error // nil for a text or a task
}

// flagSpecs are the debugger's flags, and those of the tasks.
var flagSpecs = []flagSpec{
	{name: "--sample", role: ofText},
	{name: "--expression", short: "-e", role: ofText},

	{name: "--notation", short: "-P", role: ofStart, set: (*settings).setLanguage},
	{name: "--pgla", role: ofStart, isSwitch: true, set: (*settings).setPGLA},
	{name: "--parallel", role: ofStart, isSwitch: true, set: (*settings).setParallel},
	{name: "--use", role: ofStart, isSwitch: true, set: (*settings).setUse},
	{name: "--state", role: ofStart, set: (*settings).addState},
	{name: "--init", role: ofStart, set: (*settings).addInit},
	{name: "--result", role: ofStart, set: asked("result")},
	{name: "--exclusive", role: ofStart, set: asked("exclusive")},
	{name: "--never", role: ofStart, set: asked("never")},
	{name: "--expect", role: ofStart, set: asked("expect")},
	{name: "--progress", role: ofStart, set: asked("progress")},
	{name: "--starvation", role: ofStart, isSwitch: true, set: asked("starvation")},

	{name: "--replies", role: ofRun, set: (*settings).addReplies},
	{name: "--set", role: ofRun, set: (*settings).addToggle},
	{name: "--schedule", role: ofRun, set: (*settings).setSchedule},
	{name: "--seed", role: ofRun, set: (*settings).setSeed},

	{name: "--at", role: ofMoment, set: (*settings).setAt},
	{name: "--show", role: ofMoment, set: (*settings).setShow},
	{name: "--hide", role: ofMoment, isSwitch: true, set: (*settings).setHide},

	{name: "--guess", role: ofTask},
	{name: "--reach", role: ofTask},
	{name: "--write", role: ofTask, isSwitch: true},
	{name: "--derive", role: ofTask},
}

func (s *settings) setUse(value string) error      { return s.services.SetUse(value) }
func (s *settings) addState(value string) error    { return s.services.AddSetting(value) }
func (s *settings) addReplies(value string) error  { return s.replies.AddLetters(value) }
func (s *settings) addToggle(value string) error   { return s.replies.AddToggle(value) }
func (s *settings) setSchedule(value string) error { return s.replies.SetSchedule(value) }
func (s *settings) setShow(value string) error     { return s.moment.Show.Set(value) }
func (s *settings) setHide(value string) error     { return parseSwitch(value, &s.moment.Hide) }
func (s *settings) setParallel(value string) error { return parseSwitch(value, &s.isParallel) }

func asked(name string) func(*settings, string) error {
	return func(s *settings, value string) error { return s.asked.Set(name, value) }
}

func (s *settings) setLanguage(value string) (err error) {
	s.language, err = notation.LanguageNamed(value)
	return err
}

func (s *settings) setPGLA(value string) error {
	var pads bool
	err := parseSwitch(value, &pads)
	s.dialect = notation.Kr
	if pads {
		s.dialect = notation.PGLA
	}
	return err
}

func (s *settings) addInit(path string) error {
	s.services.Inits = append(s.services.Inits, path)
	return nil
}

func (s *settings) setSeed(value string) error {
	seed, err := strconv.ParseUint(value, 0, 64)
	if err != nil {
		return errors.New("give a natural number, in digits")
	}
	s.replies.Seed = seed
	return nil
}

func (s *settings) setAt(value string) error {
	if err := s.moment.At.Set(value); err != nil || s.moment.At.Steps > mostSteps {
		return fmt.Errorf("write a number from 0 to %d, or end, or complete", mostSteps)
	}
	return nil
}

func parseSwitch(value string, on *bool) (err error) {
	*on, err = strconv.ParseBool(value)
	if err != nil {
		return errors.New("this flag is true or false")
	}
	return nil
}

// findFlag returns the flag with a name, dashes included, or nil.
func findFlag(name string) *flagSpec {
	for i, spec := range flagSpecs {
		if name == spec.name || name == spec.short && name != "" {
			return &flagSpecs[i]
		}
	}
	return nil
}

// A flag is one that a comment holds, with a value that it can have.
type flag struct {
	*flagSpec
	value string
	line  int
}

// flagsOf reads the flags of a comment. It leaves out those that are wrong, and adds a problem for each.
func flagsOf(comment block, found *problems) flagList {
	takesNoValue := func(name string) bool {
		spec := findFlag("--" + name)
		return spec != nil && spec.isSwitch
	}
	var flags flagList
	for _, written := range flagtext.Split(comment.text, takesNoValue) {
		line := comment.line + strings.Count(comment.text[:written.Offset], "\n")
		f, err := readFlag(written)
		if err != nil {
			found.addError(line, err)
		}
		if f.flagSpec == nil { // then it is not known where the next flag starts
			break
		}
		if err == nil {
			f.line = line
			flags = append(flags, f)
		}
	}
	return flags
}

func readFlag(written flagtext.Flag) (flag, error) {
	f := flag{flagSpec: findFlag(written.Name), value: flagtext.Unquoted(written.Value)}
	switch {
	case f.flagSpec == nil:
		return f, unknownFlag(written.Name)
	case f.isSwitch && !written.HasValue:
		f.value = "true"
	case !written.HasValue:
		return f, fault.New(f.name+" needs a value", "Write that after it")
	}
	if f.set == nil {
		return f, nil
	}
	if err := f.set(&settings{}, f.value); err != nil {
		return f, fmt.Errorf("%s %s: %w", f.name, words.Shorten(f.value, 40), err)
	}
	return f, nil
}

func unknownFlag(name string) error {
	cited := "`" + words.Shorten(name, 40) + "`"
	cause := "the flag " + cited + " is unknown"
	var names []string
	for _, spec := range flagSpecs {
		names = append(names, spec.name)
	}
	nearest, isLikely := spelling.Nearest(strings.TrimLeft(name, "-–—"), withoutDashes(names))

	switch {
	case slices.Contains([]string{"--for", "--relation", "--max-length", "--max-steps", "--max-states"}, name):
		return fault.New(cause+" here", "It is for marking: put it in a `// krdbg:` line of the model answer")
	case name == "--ascii":
		return fault.New(cause+" here", "It depends on the terminal: give it to `krdbg lesson`")
	case isLikely:
		return fault.New(cause, "Did you mean --"+nearest+"?")
	case !strings.HasPrefix(name, "-"):
		const mend = "Put straight quotes round a value that has blanks, and turn a switch off as in --hide=false"
		return fault.New("a flag is wanted where this comment has "+cmp.Or(strings.Trim(cited, "`"), "="), mend)
	}
	return fault.New(cause, "`krdbg lesson --help` lists those that a comment may hold")
}

func withoutDashes(names []string) []string {
	bare := make([]string, len(names))
	for i, name := range names {
		bare[i] = strings.TrimPrefix(name, "--")
	}
	return bare
}
