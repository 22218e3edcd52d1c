package tui

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"krdbg/internal/lesson"
	"krdbg/internal/progress"
	"krdbg/model/proof"
	"krdbg/tui/internal/beat"
)

func TestTheCoursePassesItsCheck(t *testing.T) {
	for _, l := range lesson.Course() {
		for _, problem := range append(CheckLesson(t.Context(), l), l.Warnings...) {
			t.Error(problem.In(l.Text.Name))
		}
		tasks := 0
		kinds := map[lesson.Kind]bool{}
		for at, task := range l.Tasks() {
			tasks++
			kinds[task.Kind] = true
			if len(l.Beat(at).Hints) == 0 {
				t.Errorf("%s:%d has no hint", l.Name, task.Line)
			}
		}
		if tasks < 5 || len(kinds) < 2 {
			t.Errorf("%s has %d tasks, of %d kinds", l.Name, tasks, len(kinds))
		}
	}
}

func TestEveryAxiomIsUsedInATask(t *testing.T) {
	used := map[proof.Rule]bool{}
	for _, l := range lesson.Course() {
		for at := range l.Tasks() {
			sheet := beat.Prepare(t.Context(), l, at).Sheet
			for sheet != nil && !sheet.IsDerived() {
				_, step := sheet.Hint()
				used[step.Rule] = true
			}
		}
	}
	for _, rule := range proof.Rules()[:7] {
		if !used[rule] {
			t.Errorf("no task needs %v", rule.Citation())
		}
	}
}

var whitespace = regexp.MustCompile(`\s+`)

// showsWhole holds the screen to every word of a caption, in order.
func (s *screen) showsWhole(c lesson.Caption) {
	s.Helper()
	var want strings.Builder
	for _, part := range c {
		want.WriteString(part.Marker + part.Text.String())
		for _, row := range part.Cells {
			for _, cell := range row {
				want.WriteString(cell.String())
			}
		}
	}
	if !strings.Contains(whitespace.ReplaceAllString(s.text(), ""), whitespace.ReplaceAllString(want.String(), "")) {
		s.Fatalf("the screen lacks some of %q:\n%s", &want, s.text())
	}
}

func TestAClickerAlonePlaysTheCourse(t *testing.T) {
	for _, size := range [][2]int{{80, 24}, {120, 34}} {
		for _, l := range lesson.Course() {
			s := playing(t, Options{}, l).size(size[0], size[1])
			for at := range l.Places() {
				b := l.Beat(at)
				heading := fmt.Sprintf("%s · beat %d of", l.Scenes[at.Scene].Title, at.Beat+1)
				s.shows(heading).lacks(l.Text.Name).showsWhole(b.Caption)
				for _, hint := range b.Hints {
					s.press("pgdown").shows(heading).showsWhole(hint.Caption)
					s.showsWhole(b.Caption)
					s.checkFit()
				}
				if b.Task != nil && b.Task.IsSpecification {
					s.shows("Tape · ")
				}
				s.press("pgdown")
			}
			s.shows("The lesson ends here")
		}
	}
}

// solutions has the keys for each task of the course or, where a text is asked for, one that is not the model's.
var solutions = map[string][]string{
	"instructions": {
		"5 enter", "sleep enter", "t f f right",
		"card;+pin;#3;eject;!;count;pay;eject;!", "-hot;#4;fan;rest;!;heat;rest;!",
	},
	"loops": {
		"tock enter", "22 enter", "d enter", `fill;-hot;#3;pour;!;\\#4`,
		`dial;-answer;#3;talk;!;wait;\\#5`, "on;(flash;beep;flash)^w",
	},
	"threads": {
		"X = Y <| a |> Z\nY = c o D\nZ = b o S", "t f t f", "X = S <| found |> Y\nY = next o X", "9 enter",
		"A = D <| a |> B\nB = D <| b |> C\nC = B <| c |> D",
	},
	"single-pass": {
		"7 enter", "1 down enter", "2 enter 3 enter", "1 enter 3 down down enter", `c;(a;b;a)^w`,
		`1 enter = a;b;a;b;a;b;\\#6 enter 3 enter`,
	},
	"structural": {
		"6 enter", "5 down down enter down enter", "3 enter 6 enter 3 enter",
		"7 enter 5 enter", "3 down down enter 6 enter 3 enter 4 enter enter 3 enter", `a;#3;\\#2`,
	},
	"behaviour": {
		"a;b;c;!;", "f t f", `+a;#11;#4;+b;#14;#7;!;#0;#0;\\#9`, `-a;!;+b;#2;#3;\\#5`,
		`-coin;#7;-button;#3;tea;#3;refund;!;\\#8`,
	},
	"pga": {"d enter", "1 enter 3 down enter", `b;c;a;\\#3`, "b enter", "X = X <| a |> Y\nY = b o D"},
	"real-programs": {
		"13 enter", "+mail {* fetch; -spam { store }{ delete } *}; close", "6 enter", "t t f f right right", "6 enter",
		"s = 0; -n == 0 {* incr s n; decr n *}", "/ list==null enter C",
		"m = 0; done = null; +decr n {* incr m; c = new; c.+value:int = m; c.+next = done; done = c *}",
	},
	"races": {
		"2 right right right 1 right c", "2 enter", "2 right right 1 right right 2 right",
		"init: l = new\nprogram a: -l.+f {* *}; critical; who = 1; l.-f\n" +
			"program b: -l.+f {* *}; critical; who = 2; l.-f",
		"right 2 right right",
		"init: a = new\nprogram p: -a.+f {* *}; critical; who = 1; a.-f\n" +
			"program q: yawn; -a.+f {* *}; critical; who = 2; a.-f",
		"right 2 right right right 1 right right right",
	},
}

func TestEveryTaskOfTheCourseIsSolvedByKeys(t *testing.T) {
	work := t.TempDir()
	for _, l := range lesson.Course() {
		t.Run(l.Name, func(t *testing.T) {
			s := playing(t, Options{Work: work}, l)
			left := solutions[l.Name]
			for at := range l.Places() {
				task := l.Beat(at).Task
				switch {
				case task == nil:
				case task.Kind == lesson.Write:
					s.lacks(solved).rewrite(left[0]).comesToShow(solved)
					left = left[1:]
				default:
					s.lacks(solved).press(left[0]).shows(solved)
					left = left[1:]
				}
				s.press("pgdown")
			}

			s.press("q").quits().parting()
			if tasks, done := (progress.Store{Folder: work}).Of(l.Title).Count(l); done != tasks {
				t.Errorf("%d of %d are done", done, tasks)
			}
		})
	}
}

// goToTask opens a lesson at a place.
func goToTask(t *testing.T, l *lesson.Lesson, at lesson.Place) *screen {
	t.Helper()
	s := playing(t, Options{}, l).press("L" + strings.Repeat(" down", at.Scene) + " enter")
	for !strings.Contains(s.text(), fmt.Sprintf("· beat %d of", at.Beat+1)) {
		s.press("pgdown")
	}
	return s
}

func TestNoOneKeyReachesAGoalOfTheCourse(t *testing.T) {
	for _, l := range lesson.Course() {
		for at, task := range l.Tasks() {
			if task.Kind != lesson.Reach {
				continue
			}
			for _, key := range []string{"right", "t", "f", "c", "x", "n", ">"} {
				s := goToTask(t, l, at)
				for range 12 {
					s.press(key).lacks(solved)
				}
			}
			s := goToTask(t, l, at)
			for turn := range 20 { // as playing would
				s.press(fmt.Sprintf("g %d enter", turn)).lacks(solved)
			}
		}
	}
}
