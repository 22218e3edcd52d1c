package recorder

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"slices"

	"krdbg/internal/fault"
	"krdbg/internal/lesson"
	"krdbg/internal/moment"
	"krdbg/tui/internal/beat"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/session"
)

var errBetweenSteps = fault.New("the run stands between two steps, and --at counts whole ones", "Press → or ← first")

func (t *take) showsDerivation() bool { return slices.Contains(t.Show, moment.Derivation) }

// checkNamed fails unless the take's run leads to where the debugger stood.
func (t *take) checkNamed() error {
	if t.showsDerivation() {
		return nil
	}
	plan := session.Plan{Programs: t.Subject.Programs, Compared: t.Subject.IsCompared, Flags: t.Subject.Flags}
	opening, err := desk.Prepare(context.Background(), desk.Start{Plan: plan, Run: t.Run})
	if err != nil || opening.Session == nil || opening.Session.Outline() != t.outline {
		return errBetweenSteps
	}
	return nil
}

// addTo adds the take to the lesson at a path, which is made if it is not there. It returns the lesson as it is then,
// and whether the new beat also has the take's thread so far.
func (t *take) addTo(path, caption string) (longer *lesson.Lesson, hasThread bool, err error) {
	l, err := openOrBlank(path)
	if err != nil {
		return nil, false, err
	}
	longer, hasThread, err = t.bestAddition(l, caption)
	if err != nil {
		return nil, false, err
	}
	return longer, hasThread, document.New(longer.Text, path, false).SaveAs(path)
}

func openOrBlank(path string) (*lesson.Lesson, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist), err == nil && info.Mode().IsRegular() && info.Size() == 0:
		return lesson.Blank(path), nil
	case err == nil && !info.Mode().IsRegular():
		return nil, errors.New("it is not an ordinary file")
	}
	return lesson.Open(path)
}

// bestAddition tries each way to write the take, and opens what it has written. The thread so far depends on the beats
// before, so it returns the first way that gives the take's thread or, failing that, the first that gives its moment.
func (t *take) bestAddition(l *lesson.Lesson, caption string) (best *lesson.Lesson, hasThread bool, err error) {
	snapshots := []lesson.Snapshot{t.Snapshot}
	if t.isExplored {
		complete := t.Snapshot
		complete.Run = moment.Run{Toggles: t.Run.Toggles, Seed: t.Run.Seed, At: moment.At{Kind: moment.Complete}}
		snapshots = append(snapshots, complete)
	}

	refusal := errors.New("no flags open this moment again")
	for _, write := range []func(lesson.Snapshot, string) (*lesson.Lesson, error){l.WithBeat, l.WithScene} {
		for _, snapshot := range snapshots {
			longer, err := write(snapshot, caption)
			if errors.Is(err, lesson.ErrOtherSubject) {
				break
			}
			if err != nil {
				refusal = err
				continue
			}
			isThere, hasThread := t.compareWith(longer)
			if isThere && hasThread {
				return longer, true, nil
			}
			if isThere && best == nil {
				best = longer
			}
		}
	}
	if best == nil {
		return nil, false, refusal
	}
	return best, false, nil
}

// compareWith opens a lesson's last beat, and reports whether that is at the take's moment, and has its thread so far.
func (t *take) compareWith(l *lesson.Lesson) (isThere, hasThread bool) {
	opening, err := beat.Open(context.Background(), l, l.Last())
	switch {
	case err != nil || opening == nil:
		return false, false
	case t.showsDerivation():
		return true, true
	}
	return opening.Session.Outline() == t.outline, opening.Session.Uncovered() == t.uncovered
}
