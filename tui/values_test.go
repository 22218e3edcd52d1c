package tui

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// stateRows returns what the State pane holds, row by row.
func (s *screen) stateRows() []string {
	var rows []string
	x := -1
	for row := range strings.SplitSeq(s.text(), "\n") {
		if x < 0 {
			x = max(column(row, "╭─ State"), column(row, "╭─ ▸ State"))
			continue
		}
		cells := []rune(row)
		if cells[x] != '│' {
			break
		}
		inside, _, _ := strings.Cut(string(cells[x+1:]), "│")
		rows = append(rows, strings.TrimSpace(inside))
	}
	return rows
}

func TestEachValueReadsBackFromTheScreen(t *testing.T) {
	const format = `%s = %d; smnns:s.push(%[2]d)^%d; text = "%s"; ` +
		`%[1]s = %[5]d; append text "z"; smnns:s.push(%[5]d); {* a *}`
	r := rand.New(rand.NewPCG(4, 2))
	number := func() int64 { return r.Int64() >> (1 + r.IntN(62)) }
	stateRow := regexp.MustCompile(`^(\S+)  +(.+?)(?:  was (.+))?$`)
	cutString := regexp.MustCompile(`…"[ab]+z"`)
	for range 150 {
		name := "v" + strings.Repeat("ame_", r.IntN(12)) + fmt.Sprint(r.IntN(100))
		a, b := number(), number()
		word := strings.Repeat("ab", r.IntN(200))
		s := debugging(t, Options{}, fmt.Sprintf(format, name, a, 1+r.IntN(3), word, b))
		s.size(80+r.IntN(2)*r.IntN(130), 24+r.IntN(2)*r.IntN(30))
		for range 9 {
			s.press("right")
			state := s.app.stage.Session.Executor().State()
			rows := s.stateRows()

			place, _ := state.Root(0)
			m := stateRow.FindStringSubmatch(rows[0])
			start, end, _ := strings.Cut(m[1], "…")
			nameIsRight := strings.HasPrefix(name, start) && strings.HasSuffix(name, end)
			oldValueIsRight := m[3] == "" || m[3] == "null" || m[3] == fmt.Sprint(a)
			if !nameIsRight || m[2] != state.Value(place).String() || !oldValueIsRight {
				t.Fatalf("%s is %v:\n%s", name, state.Value(place), s.text())
			}

			stack, _ := state.Root(1)
			top := state.Entries(stack, max(state.Value(stack).Int()-1, 0), "")
			if !strings.Contains(strings.Join(rows[1:], " "), top+"]") {
				t.Fatalf("the top of the stack is %s:\n%s", top, s.text())
			}
		}
		all := strings.Join(s.stateRows(), "")
		if !strings.Contains(all, `"`+word+`z"`) && !cutString.MatchString(all) {
			t.Fatalf("the string is neither whole nor marked:\n%s", s.text())
		}
	}
}

func TestWhatIsWrittenIsOutput(t *testing.T) {
	debugging(t, Options{}, `write "hi there"; +a { b }`).press("right").shows("Output", "│ hi there")
}

func TestTheDebuggerAndTheEditorMarkASlip(t *testing.T) {
	s := debugging(t, Options{}, "count = 3;\n+ decr cuont {* a *}")
	s.shows("2:8: nothing gives `cuont`", "2 !+ decr cuont")
	s.press("right").shows("! nothing gives `cuont` a value")
	s.press("e").shows("2! + decr cuont", "Did you mean `count`?")
}

func TestTheCursorMovesByWhatIsSeen(t *testing.T) {
	s := debugging(t, Options{}, "a").press("e end").paste(";👍🏽e\u0301").press("left left x")
	if got := s.app.stage.Doc.Content(); got != "a;x👍🏽e\u0301" {
		t.Errorf("the text is %q", got)
	}
}

func TestABreakpointStaysThroughManyChanges(t *testing.T) {
	s := opening(t, strings.Repeat("a;b;c;", 100))
	s.app.stage.Session.Executor().SetBreakpointAt(150, true)
	s.write("p.kr", strings.Repeat("a;z;c;", 100))
	s.comesToShow("Reloaded").press("c").shows("breakpoint", "j = 151")
}

func TestNoKeyWaitsForAPreview(t *testing.T) {
	s := opening(t, "a").write("huge.kr", "((((((((a)9)9)9)9)9)9)9)")
	s.press("o file").update(tea.KeyMsg{Type: tea.KeyEnter})
	s.comesToShow("huge.kr")
	if s.app.stage.Busy == 0 && !strings.Contains(s.text(), "(a)9") {
		t.Errorf("the preview is neither there nor on its way:\n%s", s.text())
	}
}
