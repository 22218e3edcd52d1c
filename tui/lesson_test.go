package tui

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/internal/lesson"
	"krdbg/internal/progress"
)

// lessonOf reads a lesson of the course, or else a scene. In that, | ends a line and |? starts a hint;
// [[ and ]] stand round a program, and << and >> round flags.
func lessonOf(t testing.TB, what string) *lesson.Lesson {
	t.Helper()
	if l, ok := lesson.OfCourse(what); ok {
		return l
	}
	return lesson.Read("test.md", strings.NewReader(sceneText(what)), "")
}

var sceneMarks = strings.NewReplacer(
	"||", "||", "<|", "<|", " |> ", " |> ", "|?", "\n\n>", "|", "\n",
	"[[", "```kr\n", "]]", "\n```", "<<", "<!-- krdbg: ", ">>", " -->")

func sceneText(scene string) string { return "# Title\n## Scene\n" + sceneMarks.Replace(scene) + "\n" }

func playing(t testing.TB, o Options, l *lesson.Lesson) *screen {
	t.Helper()
	s := blankScreen(t, o).must(l.Err())
	s.app.resize(80, 24)
	s.exec(s.app.do(s.app.player.Play(l)))
	return s.size(80, 24)
}

func teaching(t testing.TB, what string) *screen {
	t.Helper()
	return playing(t, Options{}, lessonOf(t, what))
}

// rewrite replaces the editor's text.
func (s *screen) rewrite(text string) *screen {
	s.press("ctrl+end")
	for range 40 {
		s.press("ctrl+u backspace")
	}
	return s.paste(text)
}

const (
	guessing = `[[-coin;#5;unlock;-push;#5;lock;\\#6]]|<<--replies F --at 1 --hide --guess j>>|Where?
|? First hint.|? Second hint.|<<--at 2 --hide=false>>|There.`
	reaching = `[[x = 0; +a { incr x }; +b { incr x 2 }]]|<<--replies FT --hide --reach S --reach 'x == 2'>>|Go.
|? Hint.|<<--at end>>|There.`
	mending     = `[[card;-pin;#2;count;pay;eject;!]]|<<--write>>|Mend.|[[card;-pin;#3;count;pay;eject;!]]|Mended.`
	specifying  = `[[+a;!;b;\\#3]]|<<--hide --write>>|Write.|[[P = S <| a |> b o P]]|Written.`
	deriveScene = `[[a;b;a;b;\\#4;c]]|<<--derive first-min>>|Derive.| |Derived.`
	clashing    = `<<--sample broken-lock --reach clash>>|Break it.|<<--schedule 1221 --at end>>|Broken.`
	completing  = `[[x = 0; +x == 1 { a }; +b { c }]]|<<--reach complete>>|All.|<<--at complete>>|Done.`
	twoToPart   = `[[a;!]]|[[+a;!]]|<<--reach S --reach D>>|Part them.|<<--replies F --at end>>|Parted.`
)

const (
	solved     = " solved "
	shownFirst = "right, but shown first"
)

func TestAClickerGetsEachHintAndThenTheAnswer(t *testing.T) {
	s := teaching(t, guessing).shows("Scene · beat 1 of 2", "Where?", "PgDn hint").lacks("First hint")
	s.press("pgdown").shows("First hint.").press("pgdown").shows("Second hint.", "PgDn answer")
	s.press("pgdown").shows("There.", "j = 7").press("pgdown").shows("There.", "ends here")
	s.press("pgup").shows("Where?").lacks("Second hint").press("7 enter").shows(shownFirst).lacks(solved)
}

func TestAWrongGuessMayBeTriedAgain(t *testing.T) {
	s := teaching(t, guessing).press("enter").shows("Type your guess").press("6 enter").shows("Not 6").lacks(solved)
	s.typed("qNL").press("enter").shows("A position is a number", "qNL").press("ctrl+u")
	s.typed("j = 07").press("enter").shows(solved, "Where?", "at try 2").press("N").shows("There.")
}

func TestEachKindOfGuess(t *testing.T) {
	for _, c := range []struct{ scene, wrong, right string }{
		{`[[a;#0]]|<<--guess end>>|Q|<<--at end>>|A`, "S", "d"},
		{`[[a;#2;b;+c]]|<<--guess action>>|Q|<<--at 1>>|A`, "b", "+c"},
		{`[[a;b;\\#2]]|[[a;b;b]]|<<--guess j>>|Q|<<--at end>>|A`, "2", "3"},
		{`<<--sample lost-update --guess x>>|Q|<<--schedule 121212 --at end>>|A`, "x", "1"},
		{`<<--sample multiply --guess smnnc:product>>|Q|<<--at end>>|A`, "7", "12"},
		{`<<--sample list --guess list>>|Q|<<--at end>>|A`, "@3", "@1"},
		{`[[s = "ab"; {* a *}]]|<<--guess s>>|Q|<<--at 1>>|A`, `"a"`, "ab"},
	} {
		s := teaching(t, c.scene).typed(c.wrong).press("enter").lacks(solved)
		s.press("ctrl+u").typed(c.right).press("enter").shows(solved)
	}
}

func TestEveryRightWayCounts(t *testing.T) {
	for _, c := range []struct{ scene, keys string }{
		{guessing, "left ? esc pgdown 7 enter"},
		{guessing, "esc tab z enter 7 enter"},
		{reaching, "f t c"},
		{reaching, "1 1 2 c"},
		{reaching, "t t c r f t c"},
		{reaching, "f pgdown t c"},
		{reaching, "e ; backspace esc f t c"},
		{reaching, "right : x=2 enter r f t c"},
		{reaching, "o retry enter r f t c"},
		{clashing, "2 right 1 right right 2 right"},
		{`[[+a;#2;b;-c;!]]|<<--reach complete>>|All.|<<--at complete>>|Done.`, "x x x x x x x x"},
		{twoToPart, "f"},
		{deriveScene, "2 enter 1 enter"},
		{deriveScene, "x enter esc D 1 enter"},
	} {
		teaching(t, c.scene).lacks(solved).press(c.keys).shows(solved)
	}

	for _, text := range []string{"card;+pin;#3;eject;!;count;pay;eject;!", "card; +pin { count; pay }; eject"} {
		teaching(t, mending).rewrite(text).comesToShow(solved)
	}
	teaching(t, mending).press("esc o retry enter").shows("not the task's").press("e").shows("1  card;")
	teaching(t, specifying).paste("X = S ⊴ a ⊵ Y\nY = b ∘ X").comesToShow(solved).press("pgdown").shows("Answer  P = S")
}

func TestNoLazyWayCounts(t *testing.T) {
	for _, c := range []struct{ scene, keys, want string }{
		{guessing, "right 7 enter", shownFirst},
		{guessing, "H 7 enter", shownFirst},
		{guessing, "esc c enter 7 enter", shownFirst},
		{guessing, "esc e ;a esc f right enter 7 enter", "counts as shown"},
		{reaching, "right right right right right right right right", "Reach"}, // the answer's run is not replayed
		{reaching, "right : x=2 enter f f c", "no action of your own"},
		{reaching, "e home ctrl+k x=2;{!} esc c", "the program as it was"},
		{reaching, "H f t c", shownFirst},
		{`[[+a;!]]|<<--reach D>>|Go.|<<--replies F --at 1>>|There.`, "x x x x", shownFirst},
		{reaching, "pgdown pgdown pgup f t c", shownFirst},
		{clashing, "tab enter right right right right", shownFirst},
		{clashing, "e ctrl+home down down end ctrl+w busy==true esc", "the program as it was"},
		{completing, "right : x=1 enter c t c r c f c", "no action of your own"},
		{twoToPart, "w right", shownFirst},
		{deriveScene, "x x x x x x", shownFirst},
		{deriveScene, "esc d esc D 2 enter 1 enter", shownFirst},
		{deriveScene, `= a;b;\\#2 enter`, "Next line"}, // a leap
	} {
		s := teaching(t, c.scene)
		seen := ""
		for key := range strings.FieldsSeq(c.keys) {
			seen += s.press(key).lacks(solved).text()
		}
		if !strings.Contains(seen, c.want) {
			t.Errorf("%s never shows %q:\n%s", c.keys, c.want, s.text())
		}
	}
}

func TestNoLazyTextCounts(t *testing.T) {
	s := teaching(t, mending).comesToShow("it does pay and the model does eject").lacks("--replies")
	s.rewrite("").comesToShow("nothing is written").rewrite("!").comesToShow("it terminates").lacks(solved)
	s.press("pgdown pgup").shows("1  !").rewrite("card;-pin;#3;count;pay;eject;!").comesToShow(shownFirst)

	s = teaching(t, specifying).shows("Tape · +a;!;b").paste(`+a;!;b;\\#3`).comesToShow("this is a program")
	s.press("esc x x x x x v").shows("counts as shown")
	s.press("e").rewrite("P = S <| a |> b o P").comesToShow(shownFirst)

	s = teaching(t, `[[a;!]]|<<--write>>|Mend.|[[+a;!;!]]|Mended.`).comesToShow("solved at its start")
	s.press("space").comesToShow("solved at its start").lacks("  solved  ").press("pgdown").shows("Mended.")
}

func TestAnAnswerTypedJustBeforeGoingOnCounts(t *testing.T) {
	work := t.TempDir()
	l := lessonOf(t, mending)
	s := playing(t, Options{Work: work}, l).rewrite("card;-pin;#3;count;pay;eject;")
	s.update(keyNamed("!"))
	s.update(keyNamed("pgdown")) // before any verdict is taken in
	s.await("the task to be done", func() bool {
		_, done := progress.Store{Folder: work}.Of(l.Title).Count(l)
		return done == 1
	})
}

func TestReopeningGoesOnFromThere(t *testing.T) {
	o := Options{Work: t.TempDir()}
	l := lessonOf(t, guessing+"|## Two|"+mending+"|## Three|"+deriveScene)
	s := playing(t, o, l).press("7 enter N N").typed(";mine").press("esc L down enter 2 enter q").quits()
	if parting := s.parting(); parting != "" {
		t.Errorf("it prints %q", parting)
	}

	s = playing(t, o, l).shows("Three · beat 1", `= a;b;a;b;\\#4`).press("L").shows("✓ done")
	s.press("up enter").shows("Two · beat 1", ";mine").press("alt+u").lacks("mine")
	playing(t, Options{}, l).shows("Scene · beat 1", "task: guess")
}

func TestWhatCannotBeSavedIsSaidOnceAndPrinted(t *testing.T) {
	t.Setenv("TMPDIR", t.TempDir())
	work := filepath.Join(t.TempDir(), "file")
	blankScreen(t, Options{}).write(work, "")
	s := playing(t, Options{Work: work}, lessonOf(t, mending)).comesToShow("cannot be saved")
	s.typed(";mine").comesToShow("does pay").lacks("cannot be saved").press("pgdown pgup").shows(";mine")
	if parting := s.press("ctrl+c").quits().parting(); !strings.Contains(parting, "eject;!;mine") {
		t.Errorf("it prints %q", parting)
	}
}

func TestAnEditOnTheWayIsNotLost(t *testing.T) {
	s := teaching(t, `[[a;!]]|One.| |Two.`).press("e home mine; pgdown").shows("Two.").lacks("mine")
	s.press("L").shows("mine;a;!").press("edit enter").shows("Tape · mine;a;!").press("pgup")
	if parting := s.press("q").quits().parting(); strings.Count(parting, "mine;a;!") != 1 {
		t.Errorf("it prints %q", parting)
	}
}

func TestStartingALessonAsksAboutEdits(t *testing.T) {
	s := debugging(t, Options{}, "a;!").press("e b; esc o course enter enter").shows("unsaved edits")
	s.press("n").shows("Welcome").press("L leave enter").shows("first-steps").press("enter").lacks("beat")
}

func TestTheThreadSoFarIsWhatTheSceneHasUncovered(t *testing.T) {
	const scene = `[[+a;b;!]]|<<--replies T --at end>>|One.|<<--replies F>>|Two.|## Next|[[+a;b;!]]|Three.`
	s := teaching(t, scene).shows("1 branch open").press("x x").shows("complete")
	s.press("pgdown").shows("complete").press("pgdown").shows("2 branches open")
	s.press("pgup").shows("complete").press("pgup").shows("1 branch open")
}

func TestAClickLandsBelowTheCaption(t *testing.T) {
	teaching(t, `[[+a;b;!]]|One.|- and|- more`).mouse(tea.MouseButtonLeft, "true").shows("[true]", "▸ Replies")
}

func TestALessonIsReadAgainAndKeepsItsPlace(t *testing.T) {
	path := filepath.Join(t.TempDir(), "mine.md")
	blankScreen(t, Options{}).write(path, sceneText(`[[a;b;!]]|One.|<<--at 1>>|Two.`))
	l, err := lesson.Open(path)
	s := playing(t, Options{}, l).must(err).press("pgdown")

	s.write(path, sceneText(`[[a;c;!]]|One.| |New.|<<--at 1>>|Two.`)).comesToShow("beat 3 of 3").shows("Two.", "do c")
	s.write(path, sceneText(`[[a;c;!]]|<<--bogus>>|One.`)).comesToShow("mine.md:6: the flag").shows("Two.")
	s.write(path, sceneText(`[[a;c;!]]|<<--at 9>>|Two.`)).comesToShow("mine.md:6: --at 9").lacks("bogus")
	s.must(os.Remove(path)).comesToShow("cannot be read again").press("pgup").shows("New.")
}

func TestAStudentsTextOutlastsEachReload(t *testing.T) {
	for _, o := range []Options{{Work: t.TempDir()}, {Fresh: true}} {
		path := filepath.Join(t.TempDir(), "mine.md")
		text := sceneText(mending)
		blankScreen(t, Options{}).write(path, text)
		l, err := lesson.Open(path)
		s := playing(t, o, l).must(err).typed(";mine")

		for i, change := range [][2]string{{"## Scene", "## Renamed"}, {"#3", "#4"}, {"# Title", "# Another"}} {
			caption := fmt.Sprint("Mend", i, ".")
			text = strings.Replace(text, change[0], change[1], 1)
			s.write(path, strings.Replace(text, "Mend.", caption, 1)).comesToShow(caption).comesToShow("eject;!;mine")
		}
	}
}

func TestAFaultyBeatShowsItsLineAndTrapsNobody(t *testing.T) {
	s := teaching(t, `[[a;!]]|<<--at 9 --guess j>>|One.|? Hint.|<<--at 1>>|Two.`)
	s.shows("One.", "test.md:6: --at 9 lies past").press("pgdown").shows("Two.", "terminated")
}

func TestASceneThatRunsAwayHoldsUpNoKey(t *testing.T) {
	s := teaching(t, `[[x = 0; {* incr x *}]]|<<--at end>>|One.|## Next|Two.|## Last|[[init: x = 0; {* incr x *}|
program a: b|program c: d]]|Three.`).shows("running…")
	s.press("pgdown").shows("Two.")
	s.update(keyNamed("pgdown"))
	s.shows("Three.")
	s.update(keyNamed("pgup"))
	s.comesToShow("Two.")
}

func TestALessonsTextStaysText(t *testing.T) {
	const escape = "\x1b]0;owned\x07 &#27;[2J"
	text := "# T" + escape + "\n## S" + escape + "\nA `" + escape + "` " + escape + "\n\n> " + escape + "\n"
	s := playing(t, Options{}, lesson.Read("x"+escape+".md", strings.NewReader(text), ""))
	for _, view := range []string{s.app.View(), s.press("L").app.View()} {
		if strings.Contains(view, "\x1b]") || strings.Contains(view, "\x1b[2J") || !strings.Contains(view, "owned") {
			t.Errorf("the screen is %q", view)
		}
	}
}
