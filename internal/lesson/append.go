package lesson

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/moment"
	"krdbg/internal/words"
	"krdbg/model"
	"krdbg/model/load"
	"krdbg/model/notation"
)

// A Snapshot is a moment of the debugger, to be added to a lesson.
type Snapshot struct {
	Name    string // for a scene that starts with it
	Subject Subject
	Run     moment.Run
	Show    moment.Panes
	Hide    bool
}

// Blank returns the lesson to start a new file with. It has only a title.
func Blank(path string) *Lesson {
	text := notation.Text{Name: path, Content: "# " + escaped(cmp.Or(bareName(path), "A lesson")) + "\n"}
	return &Lesson{Name: bareName(path), Path: path, Text: text}
}

// WithScene returns the lesson with a moment added, as the first beat of a new scene. Its text is only added to.
func (l *Lesson) WithScene(s Snapshot, caption string) (*Lesson, error) {
	texts, start := s.start(filepath.Dir(l.Path))
	var added strings.Builder
	fmt.Fprintf(&added, "\n## %s\n", escaped(l.unusedTitle(s.Name)))
	for _, t := range texts {
		if t.sample == nil {
			added.WriteString("\n" + fenced(t.text.Content))
		}
	}
	flags := slices.Concat(sampleFlags(texts), start, s.changesFrom(nil))
	return l.withText(added.String() + beatText(flags, caption))
}

// ErrOtherSubject says that a moment cannot go on from a lesson's last beat.
var ErrOtherSubject = errors.New("the lesson's last beat shows something else")

// WithBeat is [Lesson.WithScene] for one more beat of the last scene.
func (l *Lesson) WithBeat(s Snapshot, caption string) (*Lesson, error) {
	if len(l.Scenes) == 0 || len(l.Scenes[len(l.Scenes)-1].Beats) == 0 {
		return nil, ErrOtherSubject
	}
	last := l.Beat(l.Last())
	if last.Goal != nil || last.subjectKey() != subjectKey(s.start(filepath.Dir(l.Path))) {
		return nil, ErrOtherSubject
	}
	return l.withText(beatText(s.changesFrom(last.inForce), caption))
}

// withText returns the lesson with some more text, as it is read back.
func (l *Lesson) withText(added string) (*Lesson, error) {
	text := l.Text
	if !strings.HasSuffix(text.Content, "\n") {
		text.Content += "\n"
	}
	text.Content += added
	if len(text.Content) > mostBytes {
		return nil, fault.New("the lesson would pass its limit on size", "Start another")
	}

	longer := Parse(text, filepath.Dir(l.Path))
	longer.Path = l.Path
	switch {
	case len(longer.Problems) == 0:
		return longer, nil
	case len(l.Problems) > 0:
		return nil, fault.New("that is no lesson to add to: "+l.Problems[0].In(l.Text.Name), "Mend it, or name another")
	}
	return nil, errors.New("a lesson cannot hold this moment: " + longer.Problems[0].Message)
}

// unusedTitle returns a title that no scene has, since progress is kept by those.
func (l *Lesson) unusedTitle(wanted string) string {
	title := wanted
	hasIt := func(s Scene) bool { return s.Title == title }
	for n := 2; slices.ContainsFunc(l.Scenes, hasIt); n++ {
		title = fmt.Sprintf("%s (%d)", wanted, n)
	}
	return title
}

func newFlag(name, value string) flag { return flag{flagSpec: findFlag(name), value: value} }

// start returns the programs, and the flags that say how they are read and what they start with.
// The files of --init are named from a folder.
func (s Snapshot) start(folder string) ([]programText, flagList) {
	programs := s.Subject.Programs
	areSamples := !slices.ContainsFunc(programs, func(p load.Program) bool { return !p.Sample })
	var texts []programText
	for _, p := range programs {
		t := programText{text: p.Source.Text}
		if areSamples {
			t, _ = textOfFlag(newFlag("--sample", p.Source.Text.Name))
		}
		texts = append(texts, t)
	}

	flags := slices.Concat(s.readingFlags(areSamples), propertyFlags(s.Subject.Flags))
	for _, setting := range programs[0].Setup.Settings {
		flags = flags.with(flagList{newFlag("--state", setting.String())})
	}
	for _, init := range programs[0].Setup.Inits {
		flags = append(flags, newFlag("--init", relative(folder, init.Text.Name)))
	}
	return texts, flags
}

// readingFlags returns the flags that say how the programs are read.
func (s Snapshot) readingFlags(areSamples bool) flagList {
	programs := s.Subject.Programs
	first := programs[0]
	var flags flagList
	if name := first.Language.String(); name != "" {
		flags = append(flags, newFlag("--notation", name))
	}
	if !areSamples && slices.ContainsFunc(programs, func(p load.Program) bool { return p.Dialect == notation.PGLA }) {
		flags = append(flags, newFlag("--pgla", "true"))
	}
	if len(programs) > 1 && !s.Subject.IsCompared {
		flags = append(flags, newFlag("--parallel", "true"))
	}

	givesState := len(first.Setup.Settings) > 0 || len(first.Setup.Inits) > 0
	switch {
	case first.Use == notation.UseAlways && !givesState:
		flags = append(flags, newFlag("--use", "true"))
	case first.Use == notation.UseNever && !s.Subject.IsCompared:
		flags = append(flags, newFlag("--use", "false"))
	}
	return flags
}

func propertyFlags(asked notation.Flags) flagList {
	var flags flagList
	add := func(name string, values []string) {
		for _, value := range values {
			flags = append(flags, newFlag(name, value))
		}
	}
	for _, place := range asked.Results {
		flags = append(flags, newFlag("--result", place.Name))
	}
	add("--exclusive", words.Strings(asked.Exclusive))
	add("--never", words.Strings(asked.Never))
	add("--progress", words.Strings(asked.Progress))
	add("--expect", words.Strings(asked.Expect))
	if asked.Starvation {
		flags = append(flags, newFlag("--starvation", "true"))
	}
	return flags
}

func sampleFlags(texts []programText) flagList {
	var flags flagList
	for _, t := range texts {
		if t.sample != nil {
			flags = append(flags, newFlag("--sample", t.sample.Name))
		}
	}
	return flags
}

// relative returns a path from a folder or, failing that, as it is.
func relative(folder, path string) string {
	from, fromErr := filepath.Abs(folder)
	to, toErr := filepath.Abs(path)
	way, err := filepath.Rel(from, to)
	if cmp.Or(fromErr, toErr, err) != nil {
		return path
	}
	return filepath.ToSlash(way)
}

// changesFrom returns the flags that lead to the snapshot's run and moment, where some others are in force.
func (s Snapshot) changesFrom(inForce flagList) flagList {
	now := inForce.settings()
	var flags flagList
	change := func(name, was, wanted string) {
		if was != wanted {
			flags = append(flags, newFlag(name, wanted))
		}
	}

	change("--replies", now.replies.Script.String(), s.Run.Replies.String())
	toggles := now.replies.Toggles()
	actions := slices.Concat(slices.Collect(maps.Keys(toggles)), slices.Collect(maps.Keys(s.Run.Toggles)))
	slices.SortFunc(actions, func(a, b model.Action) int { return strings.Compare(a.String(), b.String()) })
	for _, a := range slices.Compact(actions) {
		name := a.String() + "="
		change("--set", name+toggles[a].String(), name+s.Run.Toggles[a].String())
	}
	change("--schedule", scheduleText(now.replies.Schedule), scheduleText(s.Run.Schedule))
	change("--seed", fmt.Sprint(now.replies.Seed), fmt.Sprint(s.Run.Seed))
	change("--at", now.moment.At.String(), s.Run.At.String())
	change("--show", panesText(now.moment.Show), panesText(s.Show))
	change("--hide", fmt.Sprint(now.moment.Hide), fmt.Sprint(s.Hide))
	return flags
}

func scheduleText(schedule *string) string {
	if schedule == nil {
		return "cyclic"
	}
	return *schedule
}

func panesText(panes moment.Panes) string {
	return cmp.Or(strings.Join(words.Strings(panes), ","), moment.All.String())
}
