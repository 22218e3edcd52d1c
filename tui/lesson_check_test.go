package tui

import (
	"strings"
	"testing"
)

func TestSoundLessonsPassTheCheck(t *testing.T) {
	for _, scene := range []string{
		guessing, reaching, mending, specifying, deriveScene, clashing, twoToPart,
		`[[x = 1; x = 1; {* a *}]]|<<--at 1 --guess x>>|The same value, later.|<<--at 2>>|Yes.`,
		`[[+a;!]]|<<--set a=true>>|One.|[[b;!]]|The toggle has outlasted its action.`,
		`<<--write>>|From nothing.|[[a;!]]|So.`,
		`[[x = 0; {* incr x *}]]|<<--at end>>|It never ends.`,
		`[[a]]|[[b]]|[[c]]|<<--parallel --schedule 321 --at end>>|A system.`,
	} {
		if problems := CheckLesson(t.Context(), lessonOf(t, scene)); len(problems) > 0 {
			t.Errorf("%s: %v", scene, problems)
		}
	}
}

// A scene starts at line 3, and a program of one line takes three.
func TestEachProblemIsReportedOnceAtItsLine(t *testing.T) {
	const atStart, notByAnswer = "solved at its start", "not solved by its answer"
	for _, c := range []struct {
		scene string
		line  int
		want  string
	}{
		{`[[a]]|<<--bogus>>|A`, 6, "is unknown"},
		{`[[a;\\#2]]|A`, 4, "not a program"},
		{`[[a;!]]|<<--at 2>>|A`, 6, "lies past the run"},
		{`[[a;!]]|<<--at 1>>|A|[[!]]|B`, 11, "lies past the run"},
		{`[[a;!]]|<<--show outcomes>>|A`, 6, "no such pane"},
		{`[[a;!]]|<<--set b=true>>|A`, 6, "does not have"},
		{`[[a || b]]|<<--schedule 11>>|A`, 6, "has ended by then"},
		{`[[a || b]]|<<--exclusive c>>|A`, 6, "`c`"},
		{`[[a]]|[[b]]|<<--schedule 1>>|A`, 9, "take no turns"},
		{`[[a || b]]|[[b]]|A`, 9, "only single programs"},
		{`[[a]]|` + strings.Repeat("word ", 130), 6, "caption is too long"},
		{`[[a]]|A| |    ` + strings.Repeat("x", 80), 6, "columns"},
		{strings.Repeat("word ", 400), 3, "caption is too long"},
		{`[[a]]|A|? ` + strings.Repeat("word ", 60), 8, "hint is too long"},

		{`[[a;!]]|<<--guess j>>|Q| |A`, 6, atStart},
		{`[[a;b;!]]|<<--guess end>>|Q|<<--at 1>>|A`, 6, notByAnswer},
		{`[[a;!]]|<<--guess action>>|Q|<<--at 1>>|A`, 6, notByAnswer},
		{`[[a;!]]|<<--guess x>>|Q|<<--at 1>>|A`, 6, "no such value"},
		{`[[a;!]]|<<--guess j>>|Q|<<--at 5>>|A`, 8, "lies past the run"},
		{`[[x = 0; {* incr x *}]]|<<--guess x>>|Q|<<--at end>>|A`, 6, notByAnswer},
		{`[[a;!]]|[[+a;!]]|<<--guess end>>|Q|<<--replies F --at end>>|A`, 9, "A has S, and B has D"},

		{`[[a;!]]|<<--at 1 --reach S>>|Q| |A`, 6, atStart},
		{`[[+a;!]]|<<--reach S>>|Q|<<--replies F --at end>>|A`, 6, notByAnswer},
		{`[[+a;!]]|<<--reach S>>|Q|[[!]]|A`, 6, "another program"},
		{`[[a;!]]|<<--reach b>>|Q|<<--at 1>>|A`, 6, "no goal here"},
		{`[[x = 0; {* a *}]]|<<--reach 'y == 1'>>|Q|<<--at 1>>|A`, 6, "`y`"},
		{`<<--sample spin-lock --reach stuck>>|Q|<<--schedule 12 --at end>>|A`, 3, notByAnswer},

		{`[[a;!]]|<<--write>>|Q|[[+a;!;!]]|A`, 6, atStart},
		{`[[a]]|<<--write>>|Q|[[// krdbg: --max-length 1|a;!]]|A`, 9, notByAnswer},
		{`[[a]]|<<--write>>|Q|[[// krdbg: --exclusive c|c || c]]|A`, 9, notByAnswer},
		{`[[a]]|<<--write>>|Q|[[P = a o Q|Q = R]]|A`, 10, "`R`"},

		{`[[a;\\#1]]|<<--derive second-min>>|Q| |A`, 6, atStart},
		{`[[a;!]]|<<--derive b;!>>|Q| |A`, 6, notByAnswer},
		{`[[a || b]]|<<--derive first>>|Q| |A`, 6, "this is a system"},
	} {
		problems := CheckLesson(t.Context(), lessonOf(t, c.scene))
		if len(problems) != 1 || problems[0].Line != c.line || !strings.Contains(problems[0].Message, c.want) {
			t.Errorf("%.80s: wanted %q at line %d, got %v", c.scene, c.want, c.line, problems)
		}
	}
}
