package tui

import (
	"cmp"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"krdbg/samples"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
)

var update = flag.Bool("update", false, "rewrite the golden screens and docs/keys.md")

const wide = `+動作がとても長い名前の動作ですよ動作が;#999999999999;-Console.println(a rather long line of text);#2;é;\\#4`

// scenes are a program and some keys for each mode and view.
var scenes = []struct{ name, program, keys string }{
	{"debugger", "chained-jumps", "fft"},
	{"deadlock", "+a;#9;b;!;c", "t right"},
	{"equations", "example-1", "xxxxxxxxxx v"},
	{"minimal", "thread-q", "vv t n"},
	{"loop", "vending-machine", "12c"},
	{"breakpoint", "vending-machine", "12 down down b cc"},
	{"padding", "pgla-padding", "right H"},
	{"wide", wide, "t right"},
	{"deep", `(+a;!;-b;#1)^40;\\#7`, "ftftftftftftftftftft"},
	{"many-actions", "+a;+b;+c;+d;+e;+f;+g;+h;+i;+j;+k;l", "tab tab tab tab" + strings.Repeat(" down", 9) + " enter b"},
	{"zoom", "thread-q-linear", "ttt z"},
	{"source", "retry", "f shift+tab"},
	{"form", "chained-jumps", "tab tab enter t"},
	{"help", "retry", "?"},
	{"picker", "", "down"},
	{"filter", "", "axiom"},
	{"editor", "cash-machine", "e down down home delete delete #3 home"},
	{"editor-error", "chained-jumps", "e home right right right right right delete"},
	{"new", "", "up up enter"},
	{"unsaved", "forever", "e end ;b esc q"},
	{"derivation", "chained-jumps", "d right right right"},
	{"compare", `retry vs send;+ack;!;-again;#3;report;!;\\#7`, "f t right"},
	{"picture", "thread-q", "V t f n"},
	{"picture-minimal", "thread-q-linear", "V v t n"},
	{"real", "multiply", "right right right right down down b"},
	{"real-thread", "while-loop", "t right right right"},
	{"real-c", "q-in-c", "t tab tab V"},
	{"state", "list", "g 31 enter right right right tab down down enter down down enter b"},
	{"molecule", "list", "g 31 enter right right tab V"},
	{"failure", "{* x = new; x.next = x; Console.println(again) *}", "c"},
	{"services-in-kr", "parity-short", "t right"},
	{"compare-threads", "thread-q vs thread-q-linear", "t V"},
	{"bisimulation", "thread-q vs thread-q-linear", "t d"},
	{"compare-proof", "example-1 vs chained-jumps", "d"},
	{"system", "lost-update", "right s right S right"},
	{"system-stuck", "philosophers", "right s right s right"},
	{"system-wide", "+a;b || c;d || x = 1 || Console.println(x) || #0 || e", "t s right"},
	{"condition", "list-bug", "/ n==1 enter c"},
	{"yours", "list-bug", "> > : n=0 enter"},
	{"system-clash", "broken-lock", "right 2 right right 1 right"},
	{"system-starving", "spin-lock", "tab enter right right"},
	{"hidden", "turnstile", "f H"},
	{"card", "lost-update", "e f1"},
	{"compare-real", "list vs list-bug", "right"},
	{"working", "example-1-short", "X f t right"},
	{"compare-in-context", "a vs +a", "W X f"},
	{"course", "", "course enter down"},
	{"lesson", "", "course enter down enter pgdown pgdown"},
	{"lesson-text", "", "course enter threads enter L down enter N N"},
	{"lesson-scenes", "", "course enter down enter L long enter d enter L"},
	{"lesson-guess", "", "course enter down enter L long enter pgdown b enter"},
	{"lesson-reach", "", "course enter races enter L two enter pgdown right"},
	{"lesson-derive", "", "course enter single enter L backwards enter 1 enter"},
	{"by-hand-rules", "example-1 vs chained-jumps", "D"},
	{"by-hand", "+a;#2;+b;#2;c;#0", "D 4 enter"},
	{"by-hand-miss", "chained-jumps", "D 6"},
	{"by-hand-hint", "chained-jumps", "D x x x x x x left x x"},
	{"by-hand-wide", wide, "D u enter enter 7"},
	{"by-hand-done", "shorter-prefix", "D" + strings.Repeat(" x", 30)},
}

func golden(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(want) != got {
		t.Errorf("%s is out of date (%v). If this is right, run the tests with -update:\n%s", path, err, got)
	}
}

func TestGoldenScreens(t *testing.T) {
	check := func(name string, s *screen) {
		t.Helper()
		golden(t, "testdata/"+name+".txt", s.text()+"\n")
	}
	for _, scene := range scenes {
		check(scene.name, debugging(t, Options{}, scene.program).press(scene.keys))
	}
	check("debugger-140x40", debugging(t, Options{}, "retry").size(140, 40).press("ftf"))
	check("debugger-60x18", debugging(t, Options{}, "retry").size(60, 18).press("ftf"))
	for _, scene := range scenes {
		if slices.Contains([]string{"state", "compare", "picker", "derivation", "editor"}, scene.name) {
			check(scene.name+"-140x40", debugging(t, Options{}, scene.program).size(140, 40).press(scene.keys))
		}
	}
	check("named", debugging(t, at(t, "1", "tape,picture"), "first-steps"))
	check("ascii-molecule", debugging(t, Options{ASCII: true}, "list").press("c tab V"))
	check("ascii", debugging(t, Options{ASCII: true}, "chained-jumps").press("fft"))
}

func TestKeyReference(t *testing.T) {
	const path = "../docs/keys.md"
	const mark = "<!-- The tables below are made from tui/internal/keys by go test ./tui -update. -->\n"
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want, _, _ := strings.Cut(string(page), mark)
	want += mark
	for _, group := range keys.Groups {
		want += "\n## " + group.Title + "\n\n| key | does |\n|---|---|\n"
		for _, b := range group.Keys {
			want += "| `" + strings.ReplaceAll(b.Help().Key, " ", "` `") + "` | " + b.Help().Desc + " |\n"
		}
	}
	golden(t, path, want)
}

func (s *screen) checkFit() {
	s.Helper()
	width, height := s.app.size.X, s.app.size.Y+1
	rows := strings.Split(s.text(), "\n")
	if len(rows) != height {
		s.Fatalf("%d lines at %dx%d", len(rows), width, height)
	}
	for _, row := range rows {
		// A frame that lost its right side was too wide, and has been cut.
		broken := strings.HasPrefix(row, "│") && !strings.ContainsAny(row[len(row)-len("│"):], "│╮╯▶")
		if ansi.StringWidth(row) != width || broken {
			s.Fatalf("a line does not fit %dx%d: %q\n%s", width, height, row, s.text())
		}
	}
}

func TestEverySceneFitsEverySize(t *testing.T) {
	for _, scene := range scenes {
		s := debugging(t, Options{}, scene.program).press(scene.keys)
		for _, width := range []int{1, 2, 5, 6, 7, 12, 25, 40, 71, 72, 80, 119, 120, 131, 220} {
			for _, height := range []int{1, 2, 3, 4, 6, 8, 9, 13, 14, 15, 19, 20, 23, 24, 33, 34, 60} {
				s.size(width, height).checkFit()
			}
		}
	}
}

// TestAnyInputInEveryMode throws random keys, pastes, mouse events and sizes at every scene.
func TestAnyInputInEveryMode(t *testing.T) {
	t.Chdir(t.TempDir())
	words := strings.Fields(`s S > < ] [ / : x==1 n=0 shift+left shift+down right right left t f t f
		n c C r R 1 2 b b B u V . , p + - g 7 x x tab tab shift+tab up down down enter enter
		z v H i d e e o w ? esc esc ; # ( { * } é ctrl+s y pgup pgdown f1 3 D X W 5 = N P L`)
	editing := strings.Fields(`backspace delete home end ctrl+left ctrl+right alt+b alt+f alt+d alt+backspace
		ctrl+w ctrl+u ctrl+k ctrl+t ctrl+home ctrl+end alt+u alt+e alt+x up down left right enter tab
		alt+up alt+down`)
	pastes := []string{"+a;\tb\r\n", " \n\n ", "動e\u0301\x1b[2J", "{* x = new; x.+f = x *}", ""}
	r := rand.New(rand.NewPCG(1, 2))
	for _, scene := range scenes {
		s := debugging(t, Options{}, scene.program).press(scene.keys)
		opened := map[*document.Document]bool{}
		for range 300 {
			switch r.IntN(14) {
			case 0:
				s.size(r.IntN(210), r.IntN(55))
			case 1:
				buttons := []tea.MouseButton{tea.MouseButtonLeft, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown}
				x, y := r.IntN(s.app.size.X), r.IntN(s.app.size.Y+1)
				s.send(tea.MouseMsg{X: x, Y: y, Button: buttons[r.IntN(3)]})
			case 2:
				s.paste(pastes[r.IntN(len(pastes))])
			case 3, 4, 5:
				s.press(editing[r.IntN(len(editing))])
			default:
				s.press(words[r.IntN(len(words))])
			}
			// The test stays out of the file browser, from which it could save anywhere.
			if slices.ContainsFunc(s.app.stage.Front.Hints(), func(h keys.Hint) bool { return h.Keys == "a-z" }) {
				s.app.do(mode.ShowPicker{})
			}
			s.checkFit()
			opened[s.app.stage.Doc] = true
		}
		delete(opened, nil)
		var first []string
		for name := range strings.SplitSeq(cmp.Or(scene.program, "a"), " vs ") {
			first = append(first, program(t, name).Source.Text.Content)
		}
		for doc := range opened {
			checkUndoing(t, doc, first)
		}
	}
}

// checkUndoing undoes all, which must give a text that was opened, and then redoes all.
func checkUndoing(t *testing.T, doc *document.Document, first []string) {
	last := doc.Content()
	undone := 0
	for doc.Buffer.Undo() {
		undone++
	}
	got := doc.Content()
	isSample := slices.ContainsFunc(samples.All(), func(s samples.Sample) bool { return s.Content == got })
	if got != "" && !slices.Contains(first, got) && !isSample && !isInCourse(got) {
		t.Errorf("undoing everything gives %q", got)
	}
	for range undone {
		doc.Buffer.Redo()
	}
	if doc.Content() != last {
		t.Errorf("redoing gives %q, not %q", doc.Content(), last)
	}
}

// isInCourse reports whether a text is the whole of a kr block in one of the course's lessons.
func isInCourse(program string) bool {
	return slices.ContainsFunc(samples.Course(), func(l samples.Lesson) bool {
		markdown, _ := samples.FindLesson(l.Name)
		return strings.Contains(markdown.Content, "```kr\n"+program+"```")
	})
}

func TestPoorTerminals(t *testing.T) {
	for env, want := range map[string]string{
		"TERM=xterm-256color":              "true true",
		"TERM=xterm LANG=nl_NL.UTF-8":      "true true",
		"TERM=vt100 LC_ALL=C":              "false false",
		"TERM=linux LC_ALL=C LANG=C.UTF-8": "false false",
		"TERM=linux LANG=C.utf8":           "true false",
	} {
		got := fmt.Sprint(textSupport(func(name string) string {
			_, value, _ := strings.Cut(env, name+"=")
			value, _, _ = strings.Cut(value, " ")
			return value
		}))
		if got != want {
			t.Errorf("%s allows UTF-8 and symbols: %s", env, got)
		}
	}
}

func TestASCIIAndNoColor(t *testing.T) {
	colour := regexp.MustCompile(`\x1b\[([0-9]+;)*[39][0-9]`)
	for _, scene := range scenes {
		view := debugging(t, Options{ASCII: true, NoColor: true}, scene.program).press(scene.keys).app.View()
		isASCII := !strings.ContainsFunc(view, func(r rune) bool { return r > unicode.MaxASCII })
		if colour.MatchString(view) || scene.program != wide && !isASCII {
			t.Errorf("%s has colour or other than ASCII:\n%s", scene.name, view)
		}
	}
	if !colour.MatchString(debugging(t, Options{}, "retry").app.View()) {
		t.Error("the usual screen has no colour")
	}
}
