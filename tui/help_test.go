package tui

import (
	"strings"
	"testing"
)

func TestHelpOpensAtWhatIsOnTheScreen(t *testing.T) {
	debugging(t, Options{}, "turnstile").press("?").shows("|j,X|", "⊴ a ⊵", "↺", "step back").lacks("clash")
	debugging(t, Options{}, "philosophers").press("f1").shows("stuck", "◀ ahead", "choose the next").lacks("|j,X|")
	debugging(t, Options{}, "a vs b").press("?").shows("witness")
	debugging(t, Options{}, "jump-loop").press("d ?").shows("u1;…;uk", "In a derivation")
	debugging(t, Options{}, "turnstile").press("?").size(80, 300).shows("init:", "clash", "move the line up")
}

func TestTheCardOfTheLanguage(t *testing.T) {
	s := debugging(t, Options{}, "a;!").press("e").lacks("incr x")
	s.press("f1").shows("incr x", "==", "||", "init:", "{* b *}").press("b").shows("1  ba;!", "incr x")
	s.press("f1").lacks("incr x")
	s.size(60, 16).press("f1").shows("Help", "The language").press("esc").shows("editing")
}

// What the card has in its left column can be typed as it stands.
func TestTheCardsExamplesArePrograms(t *testing.T) {
	rows := debugging(t, Options{}, "a").press("e f1").text()
	_, card, _ := strings.Cut(rows, "The language")
	var examples []string
	for row := range strings.Lines(card) {
		if inside, isRow := strings.CutPrefix(row, "│ "); isRow {
			example, _, _ := strings.Cut(inside, "  ")
			examples = append(examples, example)
		}
	}
	if len(examples) != 12 {
		t.Fatalf("the examples are %q", examples)
	}
	for _, example := range examples[:9] {
		program(t, example)
	}
	race := strings.Join([]string{examples[11], examples[9], examples[10] + "; a", "program q: a"}, "\n")
	debugging(t, Options{}, race).press("right").shows("clash: p and q are at a")
}

func TestMovingALine(t *testing.T) {
	s := debugging(t, Options{}, "a;\nb;\nc\n").press("shift+tab down b esc e")
	content := func(want string) {
		t.Helper()
		if got := s.app.stage.Doc.Content(); got != want {
			t.Fatalf("the text is %q, not %q", got, want)
		}
	}
	s.press("alt+up")
	content("a;\nb;\nc\n")
	s.press("alt+down alt+down alt+down")
	content("b;\nc\na;\n")
	s.press("x alt+up")
	content("b;\nxa;\nc\n")
	s.press("alt+u alt+u alt+u")
	content("b;\na;\nc\n")
	s.press("alt+down esc c").shows("Tape · b;c;a", "●1").lacks("gone")
}

func TestAnEditSaysIfTheRunStartsAgain(t *testing.T) {
	s := debugging(t, Options{}, "a;b;!").press("right e end").typed(" // why").press("esc")
	s.shows("step 1 ").lacks("starts again")
	s.press("e home c; esc").shows("step 0 ", "The run starts again.")
	s.press("e home c; esc").lacks("starts again")
}

func TestWritingARaceFromTheTopDown(t *testing.T) {
	s := debugging(t, Options{}, "").press("up up enter").paste("init: x = 0\nprogram p:\nt = x; incr t; x = t\n")
	s.shows("needs a second").paste("program q:\nx = 5").shows("Outcomes", "x = 6").lacks("needs a second")
}
