package tui

import (
	"testing"

	"krdbg/model/service"
)

// The tests in this file go through the samples as a class would, with no lesson.

func TestAWalkThroughThePaper(t *testing.T) {
	s := debugging(t, Options{}, "").press("enter right").shows("reply to opens?")
	s.press("t right").shows("S: terminated").press("left left f").shows("complete")
	s.press("o turnstile enter f right").shows("(u1, lap 2)").press("t t right").shows("↺")
	s.press("12c").shows("repeat for ever: coin, unlock, push, lock")
	s.press("o cash enter f n").shows("next: do pay")
	s.press("e up up home delete delete #3 esc f n").shows("Tape · card;-pin;#3;", "next: do eject")
	s.press("H o chained enter n").shows("chained-jumps", "hidden").press("t right right right").shows("default rule")
	s.press("xxxxxxxxxx v").shows("complete", "|3,X| = D ⊴ b ⊵ (|3,X| ⊴ c ⊵ D)")
	s.press("H").shows(`+a;#0;+b;#0;-c;#0;\\#4`).press("d right").shows("Axiom (6)")
}

func TestAWalkThroughALongList(t *testing.T) {
	n, err := service.ParseSetting("n=300")
	if err != nil {
		t.Fatal(err)
	}
	p := program(t, "list-bug")
	p.Setup.Settings = []service.Setting{n}
	s := newScreen(t, Options{}, p).press("/").typed("n == 1").press("enter c").shows("condition", "n     1  was 2")
	s.press("tab V").shows("@299", "value=2", "@298", "value=3")
	s.press("< :").typed("n = 0").press("enter").shows("you: n=0", "line 5")
	s.press("]").shows("line 13").press("right >").shows("next: list? is false")
	s.press("/").typed("list == null").press("enter C").shows("condition", "line 18")
}

func TestAWalkThroughRaces(t *testing.T) {
	s := debugging(t, Options{}, "lost-update").press("H right right right c").shows("schedule 111222", "x  2")
	s.lacks("x = 1")
	s.press("r right 2 right c").shows("all have terminated", "x  1")
	s.press("left left H").shows("x = 1  221112 ◀ ahead").lacks("111222 ◀")
	s.press("o broken-lock enter").shows("clash  ")
	s.press("right 2 right right 1 right").shows("schedule 1221", "clash: left and right")
	s.press("o crossed enter right 2 right").shows("1 left · stuck", "2 right · stuck")
}
