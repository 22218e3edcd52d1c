package tui

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"krdbg/model/notation"
	"krdbg/samples"
)

var projectorSizes = [][2]int{{80, 24}, {120, 34}}

// A frame is a box on the screen, in cells.
type frame struct{ left, top, right, bottom int }

// frames finds the boxes on the screen. Pictures have corners too, but none that starts a title.
func (s *screen) frames() []frame {
	var cells [][]rune
	for row := range strings.SplitSeq(s.text(), "\n") {
		cells = append(cells, []rune(row))
	}
	var all []frame
	for y, row := range cells {
		for x := range row {
			isInside := func(f frame) bool { return f.left <= x && x <= f.right && f.top <= y && y <= f.bottom }
			if row[x] != '╭' || slices.ContainsFunc(all, isInside) {
				continue
			}
			f := frame{left: x, top: y, right: x + slices.Index(row[x:], '╮'), bottom: y}
			for cells[f.bottom][x] != '╰' {
				f.bottom++
			}
			all = append(all, f)
		}
	}
	return all
}

var (
	gutter = regexp.MustCompile(`^ *\d*[▸> ][●! ]`)
	blanks = strings.NewReplacer(" ", "")
)

// paneTexts returns what each pane holds, without its gutter and its blanks, so that a folded line is whole again.
func (s *screen) paneTexts() []string {
	rows := strings.Split(s.text(), "\n")
	var texts []string
	for _, f := range s.frames() {
		text := ""
		for _, row := range rows[f.top+1 : f.bottom] {
			inside := string([]rune(row)[f.left+2 : f.right])
			text += blanks.Replace(gutter.ReplaceAllString(inside, ""))
		}
		texts = append(texts, text)
	}
	return texts
}

// lacksOfProgram returns a line of some program that cannot be read whole, or "" if all can.
// The paper's programs may stand in the tape's title instead, where there is no Source.
func (s *screen) lacksOfProgram() string {
	panes := s.paneTexts()
	for _, v := range s.app.stage.Session.Views {
		isInTitle := strings.Contains(s.text(), "Tape · "+v.Run.Program().String())
		if isInTitle && !strings.Contains(s.text(), "Source") {
			continue
		}
		start, end := v.Source.Extent()
		first, _ := v.Source.Span(0)
		start = max(start, strings.LastIndexByte(v.Source.Text.Content[:first], '\n')+1)
		for line := range strings.Lines(v.Source.Text.Content[start:end]) {
			whole := blanks.Replace(strings.TrimSpace(line))
			if !slices.ContainsFunc(panes, func(text string) bool { return strings.Contains(text, whole) }) {
				return line
			}
		}
	}
	return ""
}

// This asks more than that no line is cut while rows are blank: every sample is short enough to be whole.
func TestEverySampleCanBeReadWholeAndNoPaneMoves(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	keys := strings.Fields("right right right right t f s n left")
	for _, sample := range samples.All() {
		for _, size := range projectorSizes {
			s := debugging(t, Options{}, sample.Name).size(size[0], size[1])
			frames := s.frames()
			for range 30 {
				if line := s.lacksOfProgram(); line != "" {
					t.Fatalf("%q is cut off:\n%s", line, s.text())
				}
				if !slices.Equal(s.frames(), frames) {
					t.Fatalf("a pane has moved from %v:\n%s", frames, s.text())
				}
				s.press(keys[r.IntN(len(keys))] + " esc") // which takes any notice away
			}
		}
	}
}

func TestOtherProgramsAreWholeWhereTheRowsAllow(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 1))
	texts := []string{
		"+a { " + strings.Repeat("something_long; ", 30) + "}  // and a comment that " + strings.Repeat("goes on ", 12),
		strings.Repeat("{*\n -a.+held {* *};\n eat\n*} || ", 4) + "a = new",
		"+x == 1 {* 動作がとても長い名前の動作ですよ動作が *} || x = 2",
	}
	for range 50 {
		texts = append(texts, randomSystem(r))
	}
	for _, text := range texts {
		for _, size := range projectorSizes {
			s := debugging(t, Options{}, text).size(size[0], size[1]).press("esc")
			if strings.Contains(text, "動") { // then a cell is no rune
				s.shows("動作がとても", "動作が *}")
			} else if line := s.lacksOfProgram(); line != "" {
				t.Fatalf("%q is cut off:\n%s", line, s.text())
			}
		}
	}
}

func TestTheEditorGivesTheTextTheRoom(t *testing.T) {
	s := debugging(t, Options{}, "list-bug").press("e")
	for line := range strings.Lines(s.app.stage.Doc.Content()) {
		s.shows(strings.TrimSpace(line))
	}
	debugging(t, Options{}, "a;!").press("e").shows("Tape", "Minimal thread", "Canonical forms")
}

func TestStateAndTheMoleculeShowOnceEach(t *testing.T) {
	s := debugging(t, Options{}, "list-bug").size(120, 34).press("c tab V").shows("╭─ State", "▸ Molecule")
	if strings.Count(s.text(), "Molecule") != 1 {
		t.Errorf("the molecule shows twice:\n%s", s.text())
	}
	debugging(t, Options{}, "multiply").size(120, 34).shows("smnnc:a        3", "smnnc:product  0")
}

func TestThePapersScreenHasNothingOfSystems(t *testing.T) {
	ofSystems := regexp.MustCompile(`State|Outcomes|Source|schedule|turn \d|program \d|waits`)
	for _, sample := range samples.All() {
		if sample.Dialect != notation.Kr {
			continue
		}
		s := debugging(t, Options{}, sample.Name)
		if len(s.frames()) != 5 || ofSystems.MatchString(s.text()) {
			t.Errorf("%s is not as simple as it should be:\n%s", sample.Name, s.text())
		}
	}
}

func TestAnAtomOfOnesOwnHasAMolecule(t *testing.T) {
	s := debugging(t, Options{}, "x = 1; +a { b }").press(":").typed("x = new")
	s.press("enter tab V").shows("Molecule", "(@1)")
}
