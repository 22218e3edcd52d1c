package lesson

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/moment"
	"krdbg/model/grade"
	"krdbg/model/notation"
)

// A Task is what a beat asks of the student. The beat after it, which is in the same scene, shows the answer.
type Task struct {
	Kind  Kind
	Line  int    // of its flag
	Scene string // the title of its scene

	// Key stands for all that decides whether an answer is right, and for no wording.
	// Progress is saved under it, so what it is made from must stay as it is.
	Key string

	What  string         // to guess
	Goals []string       // to reach
	To    grade.Question // to derive

	// These are for writing.
	Model           notation.Text
	IsSpecification bool          // whether the model is a thread specification
	Options         grade.Options // what the flags in force say of it
	modelLine       int
}

// A Kind is a kind of task.
type Kind uint8

// The kinds.
const (
	Guess Kind = iota
	Reach
	Write
	Derive
)

var kindNames = [...]string{Guess: "guess", Reach: "reach", Write: "write", Derive: "derive"}

func (k Kind) String() string { return kindNames[k] }

// ModelProblem returns an error about the model answer as a problem of the lesson.
func (t *Task) ModelProblem(err error) Problem { return problemIn(t.modelLine, err) }

// readTask returns the task that some flags set. It is nil if they set none, or after a problem has been added.
func (s *sceneReader) readTask(flags flagList, next *draft) *Task {
	if len(flags) == 0 {
		return nil
	}
	first := flags[0]
	kind := Kind(slices.Index(kindNames[:], strings.TrimPrefix(first.name, "--")))
	t := &Task{Kind: kind, Line: first.line}
	isAlone := len(flags) == 1 || kind == Reach && len(flags.named(first.name)) == len(flags)

	switch {
	case !isAlone:
		s.problems.add(flags[1].line, "a beat has one task, and this is a second", "Give each a paragraph of its own")
	case next == nil:
		const mend = "Add a paragraph after it, and before the next scene"
		s.problems.add(t.Line, "this task has no beat after it, to show its answer", mend)
	case kind == Write:
		return s.readWriting(t, first, next)
	case s.texts == nil:
		const mend = "Put a ```kr block before it, or give --sample NAME"
		s.problems.add(t.Line, first.name+" needs a program, and the scene has none", mend)
	case kind == Derive:
		return s.readDeriving(t, first)
	case kind == Guess:
		t.What = strings.TrimSpace(first.value)
		return t
	default:
		for _, f := range flags {
			t.Goals = append(t.Goals, strings.TrimSpace(f.value))
		}
		return t
	}
	return nil
}

func (s *sceneReader) readDeriving(t *Task, f flag) *Task {
	var goal notation.Flags
	err := goal.Set("to", f.value)
	if err == nil {
		t.To, err = grade.NewQuestion(goal, s.inForce.settings().dialect, nil)
	}
	if err != nil {
		message := strings.TrimPrefix(ProblemAt(t.Line, err).Message, "--to: ")
		s.problems.addError(t.Line, fmt.Errorf("--derive %.40s: %s", f.value, message))
		return nil
	}
	s.goal = &t.To
	return t
}

func (s *sceneReader) readWriting(t *Task, f flag, next *draft) *Task {
	now := s.inForce.settings()
	switch {
	case f.value != "true":
		s.problems.add(t.Line, "--write takes no value", "The model answer is the next ```kr block")
		return nil
	case len(next.programs) == 0:
		const mend = "Put that in a ```kr block, between this paragraph and the next"
		s.problems.add(t.Line, "--write needs a model answer, and none follows", mend)
		return nil
	case now.isParallel && len(s.texts) > 1:
		s.problems.add(t.Line, "--write is for one text, and --parallel has several", "Write the system in one block")
		return nil
	}

	model := next.programs[0][0]
	t.Model = notation.Text{Content: model.text}
	t.modelLine = model.line
	directive, rest := t.Model.Undirected()
	t.IsSpecification = !directive.Flags.HasInputs() && rest.ShowsThread()

	setup, ok := s.readSetup(s.inForce)
	if !ok {
		return nil
	}
	t.Options = grade.Options{Language: now.language, Dialect: now.dialect, Use: now.services.Use, Setup: setup}
	return t
}

// finishTasks completes a scene's tasks, now that the beats with their answers are read.
func finishTasks(scene *Scene) {
	for i := range scene.Beats {
		b := &scene.Beats[i]
		if b.Task == nil {
			continue
		}
		answer := &scene.Beats[i+1]
		b.Task.Scene = scene.Title
		b.Task.Key = keyOf(b, answer)

		// The properties that the screen looks for in a system are also those that its answer is held to.
		if b.Task.Kind == Write && answer.Subject != nil && answer.Subject.Programs[0].Source.System != nil {
			b.Task.Options.Flags = b.inForce.settings().asked
		}
	}
}

// tellTasksApart gives a task a key of its own if an earlier one, under the same title, has the same.
func (l *Lesson) tellTasksApart() {
	times := map[[2]string]int{}
	for _, t := range l.Tasks() {
		name := [2]string{t.Scene, t.Key}
		times[name]++
		if n := times[name]; n > 1 {
			t.Key = Digest(fmt.Sprint(t.Key, " ", n))
		}
	}
}

func keyOf(b, answer *Beat) string {
	t := b.Task
	parts := []string{t.Kind.String(), b.subjectKey()}
	switch t.Kind {
	case Guess:
		parts = append(parts, t.What, b.runKey(), answer.subjectKey(), answer.runKey())
	case Reach:
		parts = append(parts, b.runKey())
		parts = append(parts, t.Goals...)
	case Write:
		parts = append(parts, strings.TrimSpace(t.Model.Content))
	case Derive:
		parts = append(parts, t.To.To.String())
		if t.To.Form != nil {
			parts = append(parts, t.To.Form.String())
		}
	}
	return Digest(strings.Join(parts, "\n"))
}

func (b *Beat) subjectKey() string {
	if b.Subject == nil {
		return ""
	}
	return b.Subject.key
}

func (b *Beat) runKey() string {
	key := b.inForce.about(ofRun).key()
	if b.Run.At.Kind == moment.Unsaid {
		return key + "0"
	}
	return key + b.Run.At.String()
}

// Digest returns a short name for any text, which is safe as a part of a file's name.
func Digest(text string) string { return fmt.Sprintf("%.6x", sha256.Sum256([]byte(text))) }
