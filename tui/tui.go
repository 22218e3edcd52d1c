package tui

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"sync"
	"time"

	"github.com/sourcegraph/conc/panics"
	"golang.org/x/term"

	"krdbg/internal/lesson"
	"krdbg/internal/moment"
	"krdbg/internal/worksheet"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/step"
	"krdbg/tui/internal/beat"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/byhand"
	"krdbg/tui/internal/mode/waiting"
	"krdbg/tui/internal/session"
)

// SearchBytes is how much memory the process may take while the screen tries every schedule of a system.
const SearchBytes = session.SearchBytes

// A Program is what to debug, and where it came from.
type Program = load.Program

// Options are the settings with which the screen opens.
type Options struct {
	ASCII    bool
	NoColor  bool
	Dialect  notation.Dialect  // of what is opened or written later
	Language notation.Language // likewise, but not for samples
	Use      notation.Use      // likewise, but not for samples
	Seed     uint64
	Toggles  map[model.Action]step.Toggle
	Replies  step.Script // a run to step through

	Parallel bool           // whether several programs are one system, and not two to compare
	Schedule *string        // cyclic, random, or the turns of a run to step through; nil is cyclic
	Flags    notation.Flags // what to look for on every schedule, beside what the text asks

	Moment Moment

	Work  string // the folder for progress in lessons, or "" for the user's own
	Fresh bool   // whether lessons start at their first beat, and keep nothing
}

// A Moment is where in its run the screen opens, with which panes, and whether answers are hidden.
// Its fields At and Show have a method Set, which takes what the flags --at and --show do.
type Moment = moment.Moment

// Debug opens the debugger on a program, or on the picker if that is nil, until the user quits.
func Debug(p *Program, o Options) error {
	var programs []Program
	if p != nil {
		programs = append(programs, *p)
	}
	return Open(func() ([]Program, error) { return programs, nil }, o)
}

// Open shows the screen until the user quits. It opens on the picker for no program, and on the debugger for one.
// Two are compared, unless the options make them a system; more are always a system.
//
// Reading the programs may take long, and the screen shows a spinner meanwhile.
// If read fails, or the programs have no such moment as the options name, Open returns that error.
// Without a terminal it does not call read.
func Open(read func() ([]Program, error), o Options) error {
	prepare := preparer(read, o)
	return run(o, func(a *app) (mode.Request, error) { return a.start(prepare), quickFailure(prepare) })
}

// Derive shows the screen on which the user derives by hand, until they quit. It starts with some lines: a program, or
// a derivation to go on with. The goal is the question's To or Form, or else the minimal second form.
//
// It fails, even without a terminal, if there is no such derivation or the lines are too large.
func Derive(lines []notation.Line, goal grade.Question, o Options) error {
	w, err := worksheet.New(lines, goal, o.Dialect)
	if err != nil {
		return err
	}
	return run(o, func(a *app) (mode.Request, error) { return byhand.ShowAlone(&a.stage, w), nil })
}

// Teach plays a lesson until the user quits or, for nil, opens on the contents of the course.
// It fails, even without a terminal, if the lesson could not be read.
func Teach(l *lesson.Lesson, o Options) error {
	if l == nil {
		return run(o, func(*app) (mode.Request, error) { return mode.ShowCourse{}, nil })
	}
	if err := l.Err(); err != nil {
		return err
	}
	return run(o, func(a *app) (mode.Request, error) { return a.player.Play(l), nil })
}

// CheckLesson plays every beat of a lesson with no terminal, and returns all that is wrong with it.
func CheckLesson(ctx context.Context, l *lesson.Lesson) []lesson.Problem { return beat.Check(ctx, l) }

// run takes the terminal, and shows the screen until the user quits.
// It calls first for the request to start with, and opens no screen if that fails.
func run(o Options, first func(*app) (mode.Request, error)) error {
	keyboard, err := openKeyboard()
	if err != nil {
		return err
	}
	if keyboard != os.Stdin {
		defer keyboard.Close()
	}

	a := newApp(o, os.Getenv)
	request, err := first(a)
	if err != nil {
		return err
	}
	a.terminal.keyboard = keyboard
	width, height, _ := term.GetSize(int(os.Stdout.Fd()))
	a.resize(width, height)
	a.firstCmd = a.do(request)

	atRest, err := a.terminal.run(a)
	if !atRest { // then Update may still be using the desk
		return err
	}
	fmt.Print(a.farewell())
	return cmp.Or(err, a.failure)
}

// Check returns the error that [Open] would for some programs, and needs no terminal.
func Check(programs []Program, o Options) error {
	_, err := desk.Prepare(context.Background(), startOf(programs, o))
	return err
}

// A prepareFunc reads the first programs, and takes them to their moment. It does so only once, however often it is
// called.
type prepareFunc func() (*desk.Opening, error)

func preparer(read func() ([]Program, error), o Options) prepareFunc {
	return sync.OnceValues(func() (*desk.Opening, error) {
		programs, err := read()
		if err != nil {
			return nil, err
		}
		return desk.Prepare(context.Background(), startOf(programs, o))
	})
}

// quickFailure starts preparing, and returns its error if that comes soon. Such an error should not flash the screen.
func quickFailure(prepare prepareFunc) error {
	done := make(chan error, 1)
	go func() {
		// A panic comes again with the second call, which is under the screen's guard.
		_ = panics.Try(func() {
			_, err := prepare()
			done <- err
		})
	}()
	select {
	case err := <-done:
		return err
	case <-time.After(2 * patience):
		return nil
	}
}

// start shows the waiting screen while the programs are read, and then opens them or, if there are none, the picker.
func (a *app) start(prepare prepareFunc) mode.Request {
	return waiting.Show(&a.stage, false, func() mode.Then {
		opening, err := prepare()
		return func() mode.Request {
			if err != nil {
				a.failure = err
				return mode.Exit{}
			}
			return a.desk.Open(opening)
		}
	})
}

func startOf(programs []Program, o Options) desk.Start {
	return desk.Start{
		Plan: session.Plan{
			Programs: programs,
			Compared: len(programs) == 2 && !o.Parallel,
			Flags:    o.Flags,
		},
		Run: moment.Run{
			Replies:  o.Replies,
			Toggles:  o.Toggles,
			Schedule: o.Schedule,
			Seed:     o.Seed,
			At:       o.Moment.At,
		},
		Show: o.Moment.Show,
		Hide: o.Moment.Hide,
	}
}
