package model_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
)

func TestRoutesIntoDeadlock(t *testing.T) {
	for text, want := range map[string]model.Route{
		`a`:                 {Ending: model.OffEnd},
		`+a;!;#0`:           {Replies: []bool{false}, Ending: model.JumpZero, Index: 2},
		`#4;a;\\#2`:         {Ending: model.DefaultRule},
		`+a;#4;+b;!;#0;c;c`: {Replies: []bool{true}, Ending: model.OffEnd, Index: 6},
	} {
		got := modeltest.Program(t, text).Flow().Deadlock
		if got == nil || got.Ending != want.Ending || got.Index != want.Index ||
			!slices.Equal(got.Replies, want.Replies) {
			t.Errorf("%s: route %v, want %v", text, got, want)
		}
	}
}

// fewestReplies tries every run. For each index that one reaches, it returns the fewest replies that lead there.
func fewestReplies(p model.Program) map[int]int {
	fewest := map[int]int{}
	var visit func(i, replies int)
	visit = func(i, replies int) {
		if known, ok := fewest[i]; ok && known <= replies {
			return
		}
		fewest[i] = replies
		if p.At(i).IsTest() {
			replies++
		}
		visit(p.Next(i, true), replies)
		visit(p.Next(i, false), replies)
	}
	visit(0, 0)
	return fewest
}

func TestFlowAgreesWithTryingEveryRun(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		p := modeltest.Must(t, x)
		fewest := fewestReplies(p)

		flow := p.Flow()
		want := map[string]int{}
		for i := range p.Len() + 1 {
			replies, reached := fewest[i]
			if i < p.Len() && flow.Reaches(i) != reached {
				t.Fatalf("%v: reaches %d is %t", x, i, !reached)
			}
			does, _ := modeltest.Behaviour(x, i)
			does = does[:1] // S+ and S- terminate too
			if best, ok := want[does]; reached && (!ok || replies < best) {
				want[does] = replies
			}
		}
		for does, route := range map[string]*model.Route{"S": flow.Termination, "D": flow.Deadlock} {
			if replies, ok := want[does]; ok != (route != nil) || ok && len(route.Replies) != replies {
				t.Fatalf("%v: route to %s is %v, want %d replies (%t)", x, does, route, replies, ok)
			}
		}
	})
}
