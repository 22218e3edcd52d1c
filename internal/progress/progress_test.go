package progress

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"krdbg/internal/lesson"
	"krdbg/model/notation"
)

const text = "# ../Title\n## ../../Scene\n~~~kr\na\n~~~\n<!-- krdbg: --write -->\nMend.\n~~~kr\na;!\n~~~\nMended.\n"

// A student has one copy of krdbg open on a lesson with one task.
type student struct {
	*testing.T
	*Progress
	lesson *lesson.Lesson
	task   *lesson.Task
}

func open(t *testing.T, folder, content string) student {
	l := lesson.Parse(notation.Text{Content: content}, "")
	if err := l.Err(); err != nil {
		t.Fatal(err)
	}
	return student{T: t, Progress: Store{Folder: folder}.Of(l.Title), lesson: l, task: l.Beat(lesson.Place{}).Task}
}

func (s student) save() {
	s.Helper()
	if err := s.Save(); err != nil {
		s.Fatal(err)
	}
}

func (s student) write(work string) student {
	s.Helper()
	s.SetWork(s.task, work)
	s.save()
	return s
}

func (s student) finds(want string) student {
	s.Helper()
	if found, _ := s.Work(s.lesson, s.task); found.Text != want {
		s.Fatalf("the text is %q, and not %q", found.Text, want)
	}
	return s
}

// textsIn returns what the files of a student's work hold.
func textsIn(folder string) []string {
	paths, _ := filepath.Glob(filepath.Join(folder, "*", "*.kr"))
	var texts []string
	for _, path := range paths {
		content, _ := os.ReadFile(path)
		texts = append(texts, string(content))
	}
	slices.Sort(texts)
	return texts
}

func wantTexts(t *testing.T, folder string, want ...string) {
	t.Helper()
	if got := textsIn(folder); !slices.Equal(got, want) {
		t.Errorf("the texts on disk are %q", got)
	}
}

func TestProgressComesBackAndNoTitleIsAPath(t *testing.T) {
	outer := t.TempDir()
	folder := filepath.Join(outer, "a", "b")
	s := open(t, folder, text).write("one").write("two")
	s.Raise(s.task, Done)
	s.Raise(s.task, Shown)
	s.SetPlace(s.lesson.Bookmark(s.lesson.Last()))
	s.save()

	again := open(t, folder, text).finds("two")
	if mark, ok := again.Place(); !ok || mark.BeatNumber != 2 || again.Status(again.task) != Done {
		t.Errorf("the place is %v, and the task is %v", mark, again.Status(again.task))
	}
	wantTexts(t, folder, "two")
	if beside, _ := filepath.Glob(filepath.Join(outer, "a", "*")); len(beside) != 1 {
		t.Errorf("it has made %v", beside)
	}
}

// These are files as release 0.4.0 writes them, which every later one must read.
func TestTheFirstFormatIsRead(t *testing.T) {
	s := open(t, filepath.Join("testdata", "version-1"), text).finds("a;b;!\n")
	if mark, _ := s.Place(); s.lesson.Find(mark) != s.lesson.Last() || s.Status(s.task) != Done {
		t.Errorf("the place is %v, and the task is %v", mark, s.Status(s.task))
	}
}

func TestTwoCopiesEachKeepTheirText(t *testing.T) {
	folder := t.TempDir()
	open(t, folder, text).write("start")
	first := open(t, folder, text).finds("start")
	second := open(t, folder, text).finds("start")
	first.write("first 1")
	second.write("second 1")
	first.write("first 2")
	wantTexts(t, folder, "first 2", "second 1")

	third := open(t, folder, text)
	if found, _ := third.Work(third.lesson, third.task); found.Other == "" {
		t.Error("the older text is not mentioned")
	}

	first.Raise(first.task, Shown)
	first.save()
	if second.Status(second.task) != Shown {
		t.Error("an answer that one copy has shown is unseen in the other")
	}
}

func TestADamagedFileIsLeftAlone(t *testing.T) {
	folder := t.TempDir()
	s := open(t, folder, text).write("good")
	s.SetPlace(s.lesson.Bookmark(s.lesson.Last()))
	s.save()
	paths, _ := filepath.Glob(filepath.Join(folder, "*", "*"))
	for _, path := range paths {
		if err := os.WriteFile(path, []byte("go\x00\xff"), 0o600); err != nil {
			t.Fatal(err)
		}
	}

	again := open(t, folder, text)
	if _, ok := again.Place(); ok {
		t.Error("a damaged place is taken")
	}
	again.finds("").write("new")
	wantTexts(t, folder, "go\x00\xff", "new")
}

func TestAChangedTaskIsOpenAndKeepsTheText(t *testing.T) {
	for _, change := range [][2]string{{"a;!", "b;!"}, {"Scene", "Renamed"}} {
		folder := t.TempDir()
		s := open(t, folder, text)
		s.Raise(s.task, Done)
		s.write("mine")

		changed := open(t, folder, strings.Replace(text, change[0], change[1], 1)).finds("mine").write("newer")
		if changed.Status(changed.task) != Open {
			t.Errorf("with %s the task is still done", change[1])
		}
		wantTexts(t, folder, "mine", "newer")
	}
}

func TestAFailedSaveKeepsTheTextAndIsTriedAgain(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "work")
	if err := os.WriteFile(folder, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	s := open(t, folder, text)
	s.SetWork(s.task, "mine")
	if s.Save() == nil || !slices.Equal(s.finds("mine").Unsaved(), []string{"mine"}) {
		t.Fatalf("unsaved are %q", s.Unsaved())
	}

	if err := os.Remove(folder); err != nil {
		t.Fatal(err)
	}
	s.save()
	wantTexts(t, folder, "mine")
	if s.Unsaved() != nil {
		t.Errorf("unsaved are still %q", s.Unsaved())
	}
}
