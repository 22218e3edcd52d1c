package lesson

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"krdbg/model/notation"
)

// markdownOf lets a test write ´ for a backquote.
func markdownOf(text string) string { return strings.ReplaceAll(text, "´", "`") }

func read(text string) *Lesson { return Read("test.md", strings.NewReader(markdownOf(text)), "") }

func mustRead(t *testing.T, text string) *Lesson {
	t.Helper()
	l := read(text)
	if err := l.Err(); err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return l
}

const example = `# Loops

## A lap

´´´kr
-coin;#5;unlock;\\#3
´´´

<!-- krdbg: --replies F --show tape,picture -->
A turnstile *waits*,
and ´none´ comes.

- one
- two

<!-- krdbg: --at 1 --hide --guess j -->
Where?

> Count on.

<!-- krdbg: --at 2 --hide=false -->
There.

## Mend it

´´´kr
a;#0
´´´

<!-- krdbg: --write -->
Mend.

´´´kr
a;!
´´´

Mended.
`

// describe writes out all that playing a beat depends on.
func describe(b *Beat) string {
	var text strings.Builder
	if b.Subject != nil {
		for _, p := range b.Subject.Programs {
			fmt.Fprint(&text, p.Source.Program, " ")
		}
	}
	fmt.Fprintf(&text, "%s@%v [%v] hide=%v", b.Run.Replies.String(), b.Run.At, b.Show, b.Hide)
	if b.Task != nil {
		fmt.Fprint(&text, " ", b.Task.Kind)
	}
	for _, part := range b.Caption {
		fmt.Fprintf(&text, " | %s%s", part.Marker, part.Text)
	}
	for _, hint := range b.Hints {
		fmt.Fprint(&text, " > ", hint.Caption.Opening())
	}
	return text.String()
}

func describeAll(l *Lesson) string {
	lines := []string{l.Title}
	for at := range l.Places() {
		lines = append(lines, l.Scenes[at.Scene].Title+": "+describe(l.Beat(at)))
	}
	return strings.Join(lines, "\n")
}

func TestFlagsLastThroughTheirScene(t *testing.T) {
	const want = `Loops
A lap: -coin;#5;unlock;\\#3 F@0 [tape, picture] hide=false | A turnstile waits, and none comes. | - one | - two
A lap: -coin;#5;unlock;\\#3 F@1 [tape, picture] hide=true guess | Where? > Count on.
A lap: -coin;#5;unlock;\\#3 F@2 [tape, picture] hide=false | There.
Mend it: a;#0 @0 [] hide=false write | Mend.
Mend it: a;! @0 [] hide=false | Mended.`
	if got := describeAll(mustRead(t, example)); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestOtherSpellingsReadTheSame(t *testing.T) {
	want := mustRead(t, example)
	for name, text := range map[string]string{
		"CRLF":            strings.ReplaceAll(example, "\n", "\r\n"),
		"BOM":             "\ufeff" + example,
		"tildes":          strings.ReplaceAll(example, "´´´", "~~~"),
		"underlined":      strings.NewReplacer("# Loops", "Loops\n===", "## A lap", "A lap\n---").Replace(example),
		"indented":        strings.ReplaceAll(example, "<!--", "     <!--"),
		"in a list":       strings.ReplaceAll(example, "two\n\n<!--", "two\n  <!--"),
		"tight":           strings.ReplaceAll(example, "\n\n<!--", "\n<!--"),
		"no last newline": strings.TrimSuffix(example, "\n"),
		"two lines":       strings.ReplaceAll(example, " --hide ", "\n  --hide\n  "),
		"two comments":    strings.ReplaceAll(example, " --show", " -->\n<!--krdbg: --show"),
		"a note":          strings.ReplaceAll(example, "There.", "<!-- ask: is it clear? -->\nThere.<!-- yes -->"),
		"no-break spaces": strings.NewReplacer("# ", "#\u00a0", "\n- ", "\n-\u00a0").Replace(example),
		"quotes":          strings.ReplaceAll(example, "tape,picture", `"tape, picture"`),
	} {
		got := mustRead(t, text)
		if describeAll(got) != describeAll(want) {
			t.Errorf("%s:\n%s", name, describeAll(got))
		}
		for at, task := range got.Tasks() {
			if task.Key != want.Beat(at).Task.Key {
				t.Errorf("%s: a task has another key", name)
			}
		}
	}
}

// Saved progress is found by these keys, so no release may change them.
func TestTheKeysOfTasksStay(t *testing.T) {
	l := mustRead(t, example+"\n## More\n<!-- krdbg: --sample retry --reach S -->\nA.\n\n"+
		"<!-- krdbg: --derive first -->\nB.\n\nC.\n")
	var keys []string
	for _, task := range l.Tasks() {
		keys = append(keys, task.Key)
	}
	if got := strings.Join(keys, " "); got != "69ed2bfc111f 1993d72c3a27 30c3c8c2c8ff ee5fbdd4ab6d" {
		t.Errorf("the keys are %s", got)
	}
}

const scene = "# T\n## S\n´´´kr\n+a;b;!\n´´´\n" // of five lines

func TestEachFaultGetsItsLine(t *testing.T) {
	for _, c := range []struct {
		text string
		line int
		want string
	}{
		{"", 1, "no title"},
		{"## S\n\nText.", 1, "no title"},
		{"# T", 1, "no beat"},
		{"# T\n## S\n## U\nText.", 2, "scene has no beat"},
		{scene + "Text.\n# U", 7, "title already"},
		{scene + "Text.\n### U", 7, "no heading below"},
		{scene + "Text.\n##\nMore.", 7, "no words"},
		{scene, 3, "no beat after it"},
		{scene + "Text.\n<!-- krdbg: --at 1 -->", 7, "no beat after it"},
		{"# T\n## S\n> Hint.\n\nText.", 3, "no beat stands before"},
		{"# T\n## S\n´´´\na;b\n´´´\nText.", 3, "fence it with"},
		{scene + "Text.\n´´´kr\na\n\nMore.", 7, "never closed"},
		{scene + "<!-- krdbg: --at 1\nText.", 6, "never closed"},
		{scene + "<!-- krdbg: --at 1\nText.\n\n<!-- krdbg: --at 2 -->\nMore.", 6, "never closed"},
		{scene + "<!-- krdbg: --at 1 --> Text.", 6, "text follows"},
		{scene + "<!-- krdgb: --at 1 -->\nText.", 6, "seems meant for krdbg"},
		{scene + "<!-- Krdbg: --at 1 -->\nText.", 6, "seems meant for krdbg"},
		{scene + "<!-- krdbg --at 1 -->\nText.", 6, "seems meant for krdbg"},
		{scene + "<!-- --at 1 -->\nText.", 6, "seems meant for krdbg"},
		{scene + "<!--- krdbg: --at 1 --->\nText.", 6, "seems meant for krdbg"},
		{scene + "\n<!- krdbg: --at 1 ->\nText.", 7, "in no comment"},
		{scene + "// krdbg: --at 1\nText.", 6, "in no comment"},
		{scene + "Text.\nMore. <!-- krdbg: --at 1 -->", 7, "inside a paragraph"},
		{scene + "Text.\n\n> <!-- krdbg: --at 1 -->\n> Hint.", 8, "inside a paragraph"},
		{scene + "<!-- krdbg: --at 1\n --replys T -->\nText.", 7, "Did you mean --replies?"},
		{scene + "<!-- krdbg: --bogus -->\nText.", 6, "`--bogus` is unknown"},
		{scene + "<!-- krdbg: --hide false -->\nText.", 6, "--hide=false"},
		{scene + "<!-- krdbg: --max-length 3 -->\nText.", 6, "model answer"},
		{scene + "<!-- krdbg: --at -->\nText.", 6, "needs a value"},
		{scene + "<!-- krdbg: --at 1000001 -->\nText.", 6, "from 0 to 1000000"},
		{scene + "<!-- krdbg: --replies TX -->\nText.", 6, "T or F"},
		{scene + "<!-- krdbg: --show tap -->\nText.", 6, "no pane"},
		{scene + "<!-- krdbg: --use=false --state x=1 -->\nText.", 6, "turns off"},
		{"# T\n## S\n<!-- krdbg: --sample nope -->\nText.", 3, "no sample"},
		{"# T\n## S\n<!-- krdbg: --at 1 -->\nText.", 3, "need a program"},
		{"# T\n## S\n´´´kr\na;\nb +c\n´´´\nText.", 5, "`;` is missing"},
		{"# T\n## S\n´´´kr\na^2000000\n´´´\nText.", 4, "instructions"},
		{scene + "<!-- krdbg: --sample retry -->\nText.", 4, "never shown"},
		{scene + "´´´kr\nb\n´´´\n´´´kr\nc\n´´´\nText.", 10, "a third"},
		{scene + "<!-- krdbg: --guess j -->\nText.", 6, "no beat after it"},
		{scene + "<!-- krdbg: --guess j --reach S -->\nText.\n\nMore.", 6, "one task"},
		{scene + "<!-- krdbg: --write -->\nText.\n\nMore.", 6, "needs a model answer"},
		{scene + "<!-- krdbg: --derive secnd -->\nText.\n\nMore.", 6, "Did you mean `second`?"},
		{"# T\n## S\n<!-- krdbg: --reach S -->\nText.\n\nMore.", 3, "needs a program"},
		{scene + "\n" + strings.Repeat("word ", 20_000), 7, "no blank line"},
		{scene + "\n" + strings.Repeat("[", 501), 7, "no blank line"},
		{scene + "Text.\n\n" + strings.Repeat(">", 9) + " Deep.", 8, "nested"},
		{scene + "Text.\n\n" + nestedList(9), 16, "nested"},
		{scene + "Text.\n\n" + strings.Repeat("|a", 17) + "|\n" + strings.Repeat("|-", 17) + "|", 9, "columns"},
		{scene + strings.Repeat("Text.\n\n", 200_000), 1, "1 MiB"},
		{scene + "\x00", 1, "binary"},
		{"---\ntitle: T\n---\n" + scene + "Text.", 1, "no title before"},
		{scene + "Text.\n\n|a|b|\n|-|-|\n|´|1,X|´|c|", 10, "more cells"},
		{"# T\n## S\n- Item.\n\n  ´´´kr\n  a\n  ´´´\n\nText.", 5, "inside a list"},
		{"# T\n## S\n´´´kr\na\n// krdgb: --max-length 1\n´´´\nText.", 5, "not read as flags"},
		{"# T\n## S\n´´´kr\na // krdbg: --max-length 1\n´´´\nText.", 4, "not read as flags"},
		{"# T\n## S\n´´´kr\n// krdbg: max-length 1\na\n´´´\nText.", 4, "not read as flags"},
		{"# T\n## S\n´´´kr\n// --max-length 1\na\n´´´\nText.", 4, "not read as flags"},
	} {
		problems := read(c.text).Problems
		if len(problems) == 0 || problems[0].Line != c.line || !strings.Contains(problems[0].Message, c.want) {
			t.Errorf("wanted %q at line %d, got %v in:\n%.300s", c.want, c.line, problems, c.text)
		}
	}
}

func TestWhatIsLikelyASlipGetsAWarning(t *testing.T) {
	l := mustRead(t, "# T\n## S\n´´´kr\na;\n#k;b;!\n´´´\n##Next\n\nSee\na;\\\\#1 and ´a;\\\\#1´.\n\n|a|b|\n|-|"+
		"\n\n|a|b|\n|-|-|\n|-|-|")
	var lines []int
	for _, w := range l.Warnings {
		lines = append(lines, w.Line)
	}
	if !slices.Equal(lines, []int{5, 7, 10, 13}) {
		t.Errorf("the warnings are %v", l.Warnings)
	}
}

func TestTwoTasksThatAreAlikeHaveTwoKeys(t *testing.T) {
	const twice = "## S\n<!-- krdbg: --sample retry --reach S -->\nA.\n\nB.\n"
	l := mustRead(t, "# T\n"+twice+twice)
	if l.Beat(Place{}).Task.Key == l.Beat(Place{Scene: 1}).Task.Key {
		t.Error("solving one would solve the other")
	}
}

func nestedList(depth int) string {
	var list strings.Builder
	for i := range depth {
		list.WriteString(strings.Repeat("  ", i) + "- item\n")
	}
	return list.String()
}

func TestWhatLooksLikeHTMLOrALinkStaysText(t *testing.T) {
	for _, text := range []string{"<a>", "<div>text</div>", "[a]: b", "<script>x</script>", "P <| a |> Q", "a || b"} {
		if got := mustRead(t, scene+text).Beat(Place{}).Caption.Opening(); got != text {
			t.Errorf("%q is read as %q", text, got)
		}
	}
}

func TestTogglesAndStartingValuesLastByName(t *testing.T) {
	l := mustRead(t, "# T\n## S\n´´´kr\n+a;+b;x=y\n´´´\n<!-- krdbg: --set a=true --state x=1 --state y=2 -->\nA.\n\n"+
		"<!-- krdbg: --set b=false --state x=3 -->\nB.\n\n<!-- krdbg: --set a=ask -->\nC.")
	b := l.Beat(l.Last())
	got := fmt.Sprint(len(b.Run.Toggles), b.inForce.named("--set").key(), b.Subject.Programs[0].Setup.Settings)
	if want := `2--set="a=ask" --set="b=false" [y=2 x=3]`; got != want {
		t.Errorf("got %s", got)
	}
}

func TestALessonReadsNothingOutsideItsFolder(t *testing.T) {
	outer := t.TempDir()
	folder := filepath.Join(outer, "lesson")
	secret := filepath.Join(outer, "secret.kr")
	if err := os.Mkdir(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	for path, content := range map[string]string{secret: "hidden +word", filepath.Join(folder, "own.kr"): "x = 1"} {
		if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	outside := []string{"../secret.kr", secret, "."}
	toFile := os.Symlink(secret, filepath.Join(folder, "link.kr"))
	toFolder := os.Symlink("..", filepath.Join(folder, "up"))
	if toFile == nil && toFolder == nil { // not everyone may make links on Windows
		outside = append(outside, "link.kr", "up/secret.kr")
	}

	withInit := func(name string) *Lesson {
		content := markdownOf(scene + "<!-- krdbg: --init '" + name + "' -->\nText.")
		return Parse(notation.Text{Content: content}, folder)
	}
	if l := withInit("own.kr"); l.Err() != nil || len(l.Beat(Place{}).Subject.Programs[0].Setup.Inits) != 1 {
		t.Errorf("its own file is not read: %v", l.Err())
	}
	for _, name := range outside {
		if err := withInit(name).Err(); err == nil || !strings.Contains(err.Error(), "own folder") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAPlaceIsFoundAfterAChange(t *testing.T) {
	mark := mustRead(t, example).Bookmark(Place{Beat: 2})
	for _, c := range []struct {
		old, with string
		want      Place
	}{
		{"## A lap", "## First\nNew.\n## A lap", Place{Scene: 1, Beat: 2}},
		{"- two\n", "- two\n\nNew.\n", Place{Beat: 3}},
		{"There.", "Reworded.", Place{Beat: 2}},
		{"A lap", "Renamed", Place{Beat: 2}},
	} {
		if got := mustRead(t, strings.Replace(example, c.old, c.with, 1)).Find(mark); got != c.want {
			t.Errorf("with %q it is %v", c.with, got)
		}
	}
}

func TestALongSceneReplaysOnlyWhatUncovers(t *testing.T) {
	var text strings.Builder
	text.WriteString(scene)
	for i := range 300 {
		fmt.Fprintf(&text, "<!-- krdbg: --replies %c --at %d -->\nText.\n\n", "TF"[i/3%2], i%3)
	}
	l := mustRead(t, text.String())
	if runs := l.Beat(l.Last()).EarlierRuns(); len(runs) > 2 {
		t.Errorf("it replays %d runs", len(runs))
	}
}

func FuzzLesson(f *testing.F) {
	f.Add(markdownOf(example))
	f.Add(markdownOf(scene + "| a | b |\n|-|-|\n| ´c´ | **d** |\n\n1. x\n   > y\n"))
	f.Add(markdownOf(scene + "<!-- krdbg: --derive first -->\nA\n\nB"))
	f.Fuzz(func(t *testing.T, content string) {
		l := Read("fuzz.md", strings.NewReader(content), "")
		for _, p := range l.Problems {
			if p.Line < 1 || p.Line > strings.Count(l.Text.Content, "\n")+1 || p.Message == "" {
				t.Fatalf("a problem is %+v", p)
			}
		}
		if l.Err() != nil {
			return
		}
		if l.Title == "" || len(l.Beat(l.Last()).Caption) == 0 {
			t.Fatal("it has no problem, and yet no title or no caption")
		}
		for at, task := range l.Tasks() {
			if answer := l.After(at); answer == at || answer.Scene != at.Scene || task.Key == "" {
				t.Fatalf("the task of line %d has no answer", task.Line)
			}
		}
	})
}

// FuzzCaption holds a caption that is added to what is read back: nothing but the marks of emphasis and code may go.
func FuzzCaption(f *testing.F) {
	for _, caption := range []string{
		"Plain.", "*Very* `#5`", "# no title", "> no hint", "- no list", "1. no list", `\\#4 and \#2`, "2*3*4", "---",
		"<!-- krdbg: --at 9 -->", "```kr", "a_b_ &amp; [x](y) <b>", "~~~", "===", "krdbg: --at 1", "+a {* b *}",
		"# `x` <y>",
	} {
		f.Add(caption)
	}
	base := read(example)
	snapshot := Snapshot{Name: "New", Subject: *base.Beat(base.Last()).Subject}
	withoutMarks := strings.NewReplacer("*", "", "`", "")
	f.Fuzz(func(t *testing.T, caption string) {
		caption = strings.TrimSpace(caption)
		if caption == "" || len(caption) > 500 || caption != notation.Printable(caption) {
			return
		}
		l, err := base.WithBeat(snapshot, caption)
		if err != nil {
			t.Fatal(err)
		}
		got := l.Beat(l.Last()).Caption.Opening()
		if l.Last() != (Place{Scene: 1, Beat: 2}) || withoutMarks.Replace(got) != withoutMarks.Replace(caption) {
			t.Fatalf("%q is read back as %q", caption, got)
		}
	})
}

// BenchmarkHardMarkdown compares reading texts that are known to be hard for Markdown with reading prose, all at the
// limits of size.
func BenchmarkHardMarkdown(b *testing.B) {
	timeOf := func(unit string) float64 {
		var one stretch
		one.add(markdownOf(unit))
		times := min(mostStretchBytes/one.bytes, mostStretchMarks/max(one.marks, 1))
		paragraph := strings.Repeat(unit, times-1) + "\n\n"
		text := "# T\n## S\n" + strings.Repeat(paragraph, mostBytes/len(paragraph)-1)
		start := time.Now()
		read(text)
		return time.Since(start).Seconds()
	}
	for b.Loop() {
		prose := timeOf("some words ")
		slowest := 0.0
		for _, unit := range []string{
			"[", "[a](", "*a ", "**a*", "a* ", "_*", "![[", "´a´´", "<a ", "x<!--", "[a](<b", "&#", "a|b\n-|-\n",
			"- a\n", "a\n> ", "´a\\|´|b\n-|-\n",
		} {
			slowest = max(slowest, timeOf(unit), timeOf(unit+strings.Repeat("x", 120)))
		}
		b.ReportMetric(slowest, "s/slowest")
		b.ReportMetric(slowest/prose, "×prose")
	}
}
