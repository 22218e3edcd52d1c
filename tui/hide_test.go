package tui

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"krdbg/samples"
)

// giveaways matches the words of verdicts, witnesses, findings and a sample's point, and an equation's right side.
var giveaways = regexp.MustCompile(`✓ yes|✗ no| vs |they part|witness|bisimulation|derive A|Notice|` +
	`clash|stuck|starve|forbidden|wrong outcome|waits for [a-z.0-9]+( or|.held| to)|◀ ahead|no run ends|` +
	`second-min [=#+a-z-]|P\d =|\| = [^?S|D]*\|\d+,[XAB]\| ⊴|next: .* is (true|false)|[tf] +[tf] +│|▲ +│`)

func hidden() Options { return Options{Moment: Moment{Hide: true}} }

func TestWithAnswersHiddenNoneIsOnTheScreen(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 1))
	texts := []string{
		"retry vs thread-q", "thread-q vs thread-q-linear", "example-1 vs chained-jumps", "list vs list-bug",
	}
	for _, sample := range samples.All() {
		texts = append(texts, sample.Name)
	}
	for range 30 {
		texts = append(texts, randomSystem(r), randomProgram(r)+" vs "+randomProgram(r))
	}

	keys := strings.Fields("right right right left t f s 2 c tab tab down enter z V w i esc")
	sizes := [][2]int{{80, 24}, {120, 34}, {200, 50}, {60, 18}}
	for _, text := range texts {
		s := debugging(t, hidden(), text)
		shown := 0
		for range 20 {
			size := sizes[r.IntN(len(sizes))]
			s.size(size[0], size[1]).press(keys[r.IntN(len(keys))])
			if s.app.stage.Prompt != nil {
				s.press("esc")
			}
			if found := giveaways.FindString(s.text()); found != "" {
				t.Fatalf("%q gives an answer away:\n%s", found, s.text())
			}
			if giveaways.MatchString(s.press("H").text()) {
				shown++
			}
			s.press("H")
		}
		if shown == 0 {
			t.Errorf("%s never has anything to hide, so this tests nothing", text)
		}
	}
}

func TestHiddenAnswersStayHiddenInOtherScreens(t *testing.T) {
	debugging(t, hidden(), "retry").press("v v").shows("Minimal thread", "hidden").lacks("P0")
	debugging(t, hidden(), "a;!").press("e").shows("hidden").lacks("P0")
	debugging(t, hidden(), "").size(140, 40).shows("Try t, then r and f.").lacks("Notice").lacks("(S)")
	debugging(t, hidden(), "a vs b").press("d").shows("H reveals it").lacks("congruent")
}

func TestAHiddenDerivationTellsOneThingAtATime(t *testing.T) {
	s := debugging(t, hidden(), "jump-loop").press("d").shows("step 0 ", "which axiom").lacks("(6)").lacks(" of 1")
	s.press("right").shows("Axiom (6)", "where does it match?").lacks("▔")
	s.press("right").shows("▔", "what does it give?").lacks(`#0;\\#1`)
	s.press("right").shows("derived", `#0;\\#1`)
	s.press("left").shows("▔").lacks(`#0;\\#1`).press("H").shows("derived")
}
