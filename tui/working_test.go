package tui

import (
	"math/rand/v2"
	"testing"

	"krdbg/model/thread"
)

func TestTheWorkingGrowsAsOneSteps(t *testing.T) {
	s := debugging(t, Options{}, "example-1-short").press("X").shows("Working so far", "u1 = +a ◀").lacks("u3 =")
	s.press("f t").shows("u4 = #4 ◀").lacks("|8,X| = |4,X|")
	s.press("right").shows("|8,X| = |4,X| = D", "default rule ◀")
	s.press("left left").shows("u3 = +b ◀", "default rule")
	s.press("R").lacks("u3 =").press("X").shows("Thread so far").lacks("Working")
	s.press("X v").lacks("Working")
}

func TestOnceEveryBranchIsTakenTheWorkingIsWhole(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		text := randomProgram(r)
		s := debugging(t, at(t, "complete", "working"), text).shows("Working")
		run := s.app.stage.Session.Executor()
		got, want := run.Thread().Working(), thread.Work(run.Program())
		if got.Len() != want.Len() {
			t.Fatalf("%s has %d equations on the screen, and should have %d", text, got.Len(), want.Len())
		}
		for row := range want.Len() {
			if j := want.Equation(row).J; got.Row(j) < 0 {
				t.Fatalf("%s lacks the equation for %d", text, j)
			}
		}
	}
}

func TestALongWorkingSaysThatItIsCut(t *testing.T) {
	debugging(t, Options{}, "a^5000;!").press("X c").shows("to 5001 of 5001", "u5001 = ! ◀", `with ;#0;\\#1`)
}

func TestTheWorkingHidesThePresentEquation(t *testing.T) {
	s := debugging(t, hidden(), "example-1-short").press("X f f t").shows("|7,X| = ? ◀", "|3,X| = ?").lacks("7 > 5")
	s.press("H").shows("7 > 5", "u3 = +b ◀")
}

func TestTheWorkingAmongNamedPanesAndInASystem(t *testing.T) {
	s := debugging(t, at(t, "0", "tape,picture"), "retry").press("X").shows("Working").lacks("Replies")
	s.press("X").lacks("Working")
	debugging(t, Options{}, "a || b").press("X").shows("This is a system")
}

func TestOpeningTwoProgramsInTheContextThatPartsThem(t *testing.T) {
	s := debugging(t, Options{}, "a vs +a").shows("behaviourally congruent   ✗ no  in #1;X;!, after a:f, S vs D")
	s.press("W").shows("A · #1;a;!", "B · #1;+a;!", "behaviourally equivalent  ✗ no")
	s.press("W").shows("already", "A · #1;a;!")
	s.press("w").comesToShow("they part").press("esc esc").shows("A · a ", "behaviourally equivalent  ✓ yes")

	debugging(t, Options{}, `#0 vs #0;\\#1`).press("W").shows("A · #2;#0;!", "they part: A is S, B is D")
	debugging(t, Options{}, "+a;!;! vs -a;!;!").shows("behaviourally congruent   ✓ yes").press("W").shows("No context")
	debugging(t, Options{}, "#1000000000000 vs #0").press("W").shows("cannot be opened")
	debugging(t, Options{}, "a vs +a").press("u").lacks("behaviourally congruent").press("W").shows("alone")
	debugging(t, hidden(), "a vs +a").press("W").lacks("#1;")
}
