package command

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"krdbg/cmd/krdbg/internal/choice"
	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/internal/fault"
	"krdbg/internal/lesson"
	"krdbg/internal/progress"
	"krdbg/internal/runflags"
	"krdbg/internal/spelling"
	"krdbg/internal/words"
	"krdbg/samples"
	"krdbg/tui"
)

type lessonCommand struct {
	base
	store  progress.Store
	checks bool
	lists  bool
	prints bool
	asJSON bool
}

func newLesson(shared *sharedFlags) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lesson [FILE|NAME]",
		Short: "Learn the paper from a course, or play a lesson of your own",
		Long: `Play a lesson: captions and tasks above the real debugger. PgDn goes on, from
wherever a question has led, and PgUp goes back. With no argument it opens the
contents of the course. Your progress is kept, and you go on from there.

A lesson is a Markdown file. # is its title and each ## a scene, whose program
is in a kr block. Each paragraph is a beat, and a quotation is a hint. A comment
such as <!-- krdbg: --replies F --at 1 --> holds flags for the next beat: those
of krdbg --help, or one of these tasks, whose answer is the beat after it.

  --guess WHAT   j, end, action, or a name in the state
  --reach GOAL   S, D, complete, clash, stuck, an action or a condition
  --write        a text that is as good as the next kr block
  --derive TO    a canonical form, or a program

In the debugger, the key m adds what you see to a lesson of your own.`,
		Example: `  krdbg lesson
  krdbg lesson loops --fresh
  krdbg lesson loops --print > mine.md; krdbg lesson --check mine.md
  krdbg lesson --list`,
		ValidArgsFunction: completeLesson,
	}
	c := &lessonCommand{base: base{cmd, shared}}
	flags := cmd.Flags()
	flags.BoolVar(&c.store.IsFresh, "fresh", false, "for a lecture: start at the first beat, and keep nothing")
	flags.StringVar(&c.store.Folder, "work", "", "keep progress in this `DIR`, and not in your own folder for that")
	flags.BoolVar(&c.checks, "check", false, "open no screen, play every beat of each FILE, and report what is wrong")
	flags.BoolVar(&c.lists, "list", false, "open no screen, and count the tasks that are done")
	flags.BoolVar(&c.prints, "print", false, "print the lesson's text, to be changed")
	flags.BoolVar(&c.asJSON, "json", false, "print --check or --list as JSON, as is done unasked in a pipe or a file")
	choice.OfferBy(cmd, "work", cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs))
	cmd.RunE = c.run
	return cmd
}

// completeLesson offers the names of the course. If none fits, the shell offers files.
func completeLesson(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, entry := range samples.Course() {
		if strings.HasPrefix(entry.Name, typed) {
			names = append(names, cobra.CompletionWithDesc(entry.Name, entry.Description))
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}

func (c *lessonCommand) run(_ *cobra.Command, args []string) error {
	args = input.Expanded(args)
	if err := c.checkFlags(len(args)); err != nil {
		return err
	}
	lessons, err := openLessons(args)
	if err != nil {
		return err
	}

	memory.Limit(tui.SearchBytes)
	switch {
	case c.checks:
		return c.check(orCourse(lessons))
	case c.lists:
		return c.list(orCourse(lessons))
	case c.prints:
		return c.print(lessons[0])
	case len(lessons) == 0:
		return c.play(nil)
	}
	return c.play(lessons[0])
}

func (c *lessonCommand) checkFlags(lessons int) error {
	reports := c.checks || c.lists
	switch {
	case c.checks && c.lists, reports && c.prints:
		return fault.New("--check, --list and --print do not go together", "Give one of them")
	case c.asJSON && !reports:
		return fault.New("--json is for --check and --list", "Add one of those, or leave out --json")
	case c.prints && lessons == 0:
		return fault.New("--print needs a lesson", "Name one, as in `krdbg lesson loops --print`")
	case lessons > 1 && !reports:
		return fault.New(fmt.Sprintf("`krdbg lesson` takes one lesson, and got %d", lessons), "Name just one")
	case c.isGiven("work") && c.store.Folder == "":
		return fault.New("--work names no folder", "Name one, or say --fresh to keep nothing")
	}
	return nil
}

func orCourse(lessons []*lesson.Lesson) []*lesson.Lesson {
	if len(lessons) == 0 {
		return lesson.Course()
	}
	return lessons
}

func openLessons(names []string) ([]*lesson.Lesson, error) {
	var lessons []*lesson.Lesson
	for _, name := range names {
		l, err := openLesson(name)
		if err != nil {
			return nil, err
		}
		lessons = append(lessons, l)
	}
	return lessons, nil
}

// openLesson reads the lesson of the course that has a name, or else the file.
func openLesson(name string) (*lesson.Lesson, error) {
	if l, ok := lesson.OfCourse(name); ok {
		return l, nil
	}
	if name == "-" {
		return lesson.Read("<stdin>", os.Stdin, ""), nil
	}
	l, err := lesson.Open(name)
	if err == nil {
		return l, nil
	}

	var names []string
	for _, entry := range samples.Course() {
		names = append(names, entry.Name)
	}
	mend := "Name a Markdown file, or one of the course: " + strings.Join(names, ", ")
	nearest, isLikely := spelling.Nearest(strings.TrimSuffix(name, ".md"), names)
	if isLikely && errors.Is(err, fs.ErrNotExist) {
		mend = "Did you mean `krdbg lesson " + nearest + "`?"
	}
	return nil, fault.Wrap(fmt.Errorf("%s: %w", words.Printable(name), handin.Cause(err)), mend)
}

func (c *lessonCommand) play(l *lesson.Lesson) error {
	o := screenOptions(c.shared)
	o.Seed = runflags.UsualSeed
	o.Work = c.store.Folder
	o.Fresh = c.store.IsFresh
	err := tui.Teach(l, o)
	if errors.Is(err, tui.ErrNoTerminal) {
		return fault.Wrap(err, "With no screen, a lesson has --check, --list and --print")
	}
	return err
}

// print writes a lesson's text, but no character of it that a terminal would act on.
func (c *lessonCommand) print(l *lesson.Lesson) error {
	if l.Text.Content == "" {
		return l.Err()
	}
	harmless := func(r rune) rune {
		if words.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}
	fmt.Fprint(c.stdout(), strings.Map(harmless, l.Text.Content))
	return nil
}
