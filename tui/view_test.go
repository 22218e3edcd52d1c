package tui

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"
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
	{"editor", "cash-machine", "e up up up up home delete delete #3 home"},
	{"editor-error", "chained-jumps", "e home right right right right right delete"},
	{"new", "", "up up enter"},
	{"unsaved", "forever", "e ;b esc q"},
	{"derivation", "chained-jumps", "d right right right"},
	{"compare", `retry vs send;+ack;!;-again;#3;report;!;\\#7`, "f t right"},
	{"compare-proof", "example-1 vs chained-jumps", "d"},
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
	for _, scene := range scenes {
		golden(t, "testdata/"+scene.name+".txt", debugging(t, Options{}, scene.program).press(scene.keys).text()+"\n")
	}
	for _, size := range [][2]int{{140, 40}, {60, 18}} {
		golden(t, fmt.Sprintf("testdata/debugger-%dx%d.txt", size[0], size[1]), debugging(t, Options{}, "retry").size(size[0], size[1]).press("ftf").text()+"\n")
	}
	golden(t, "testdata/ascii.txt", debugging(t, Options{ASCII: true}, "chained-jumps").press("fft").text()+"\n")
}

func TestKeyReference(t *testing.T) {
	const path, mark = "../docs/keys.md", "<!-- The tables below are made from tui/internal/keys by go test ./tui -update. -->\n"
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
	width, height := s.app.stage.Size.X, s.app.stage.Size.Y+1
	rows := strings.Split(s.text(), "\n")
	if width*height > 0 && len(rows) != height {
		s.Fatalf("%d lines at %dx%d", len(rows), width, height)
	}
	for _, row := range rows {
		// A frame that lost its right side was too wide, and has been cut.
		broken := strings.HasPrefix(row, "│") && !strings.ContainsAny(row[len(row)-len("│"):], "│╮╯")
		if height > 0 && ansi.StringWidth(row) != width || broken {
			s.Fatalf("a line does not fit %dx%d: %q\n%s", width, height, row, s.text())
		}
	}
}

func TestEverySceneFitsEverySize(t *testing.T) {
	for _, scene := range scenes {
		s := debugging(t, Options{}, scene.program).press(scene.keys)
		for _, width := range []int{0, 1, 2, 5, 6, 7, 12, 25, 40, 71, 72, 80, 119, 120, 131, 220} {
			for _, height := range []int{0, 1, 2, 3, 4, 6, 8, 9, 13, 14, 15, 19, 20, 23, 24, 33, 34, 60} {
				s.size(width, height).checkFit()
			}
		}
	}
}

func TestAnyKeysAtAnySize(t *testing.T) {
	t.Chdir(t.TempDir())
	words := strings.Fields(`right right left t f t f n c C r R 1 2 b p + - g 7 x x tab tab shift+tab up down down enter enter
		z v H i d e o w ? esc esc esc ; # ( backspace delete home end pgup pgdown ctrl+s y`)
	r := rand.New(rand.NewPCG(1, 2))
	for _, scene := range scenes {
		s := debugging(t, Options{}, scene.program)
		for range 400 {
			switch r.IntN(12) {
			case 0:
				s.size(r.IntN(150), r.IntN(45))
			case 1:
				buttons := []tea.MouseButton{tea.MouseButtonLeft, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown}
				if !strings.Contains(fmt.Sprintf("%T", s.app.stage.Front), "picker") {
					s.send(tea.MouseMsg{X: r.IntN(150), Y: r.IntN(45), Button: buttons[r.IntN(3)]})
				}
			default:
				// The test stays out of the file browser, from which it could save anywhere.
				if s.press(words[r.IntN(len(words))]); slices.ContainsFunc(s.app.stage.Front.Hints(), func(h keys.Hint) bool { return h.Keys == "a-z" }) {
					s.app.do(mode.Pick)
				}
			}
			s.checkFit()
		}
	}
}

func TestASCIIAndNoColor(t *testing.T) {
	colour := regexp.MustCompile(`\x1b\[([0-9]+;)*[39][0-9]`)
	for _, scene := range scenes {
		view := debugging(t, Options{ASCII: true, NoColor: true}, scene.program).press(scene.keys).app.View()
		if colour.MatchString(view) || scene.program != wide && strings.ContainsFunc(view, func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Errorf("%s has colour or other than ASCII:\n%s", scene.name, view)
		}
	}
	if !colour.MatchString(debugging(t, Options{}, "retry").app.View()) {
		t.Error("the usual screen has no colour")
	}
}
