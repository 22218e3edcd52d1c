package debugger_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krdbg/debugger"
	"krdbg/model/notation"
	"krdbg/model/step"
)

// A span is a block, by the numbers of its first and last instruction as written.
type span struct {
	first, last int
	isLoop      bool
}

func (s span) holds(n int) bool { return s.first <= n && n <= s.last }

// A nested program always ends, and knows its own blocks, the innermost first.
type nested struct {
	lines []string
	spans []span
}

func (p *nested) write(r *rand.Rand, name string, depth int) {
	for range 1 + r.IntN(3) {
		kind, counter := r.IntN(3+2*depth), fmt.Sprint(name, depth)
		if kind > 1 || depth > 2 {
			actions := []string{"incr x", "x = 0", "x = y", "incr y", "a"}
			p.lines = append(p.lines, actions[r.IntN(len(actions))])
			continue
		}
		head, foot := "+x == "+fmt.Sprint(r.IntN(3))+" {", "}"
		if kind == 0 {
			p.lines = append(p.lines, fmt.Sprint(counter, " = ", r.IntN(4)))
			head, foot = "+decr "+counter+" {*", "*}"
		}
		first := len(p.lines)
		p.lines = append(p.lines, head)
		p.write(r, name, depth+1)
		p.lines = append(p.lines, foot)
		p.spans = append(p.spans, span{first: first, last: len(p.lines) - 1, isLoop: kind == 0})
	}
}

// A snapshot is what single steps see of the first program.
type snapshot struct {
	written int
	atStart bool // of that instruction's projection
	moved   bool // whether the last step was that program's
	all     string
	xIsY    bool
}

// stepThrough runs to the end by single steps or random turns, and looks at the first program before and after each.
func stepThrough(r *rand.Rand, run *debugger.Timeline, first *notation.Source) []snapshot {
	d := run.Programs()[0]
	var seen []snapshot
	lastStep := int64(-1)
	for {
		i := d.Now().Index
		x, _ := d.State().Root(0)
		y, _ := d.State().Root(1)
		seen = append(seen, snapshot{
			written: first.Origin(i),
			atStart: run.IsSystem() || i == 0 || first.Origin(i-1) != first.Origin(i),
			moved:   d.Now().Step != lastStep,
			all:     standing(run),
			xIsY:    d.State().Value(x) == d.State().Value(y),
		})
		lastStep = d.Now().Step

		switch {
		case run.Now().Over():
			return seen
		case run.IsSystem():
			anyTurn(r, run)
		default:
			d.Step()
		}
	}
}

// A nestedProperty is checked on a recorded run, whose present is that of seen[at].
type nestedProperty func(run *debugger.Timeline, blocks notation.Blocks, p *nested, seen []snapshot, at int) error

// forNestedRuns records random runs, alone or in a system, by single steps or turns.
func forNestedRuns(t *testing.T, property nestedProperty) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 250 {
		var p, other nested
		p.write(r, "n", 0)
		text := "// krdbg: --notation pglecw --state x=0 --state y=0\n" + strings.Join(p.lines, ";\n")
		if r.IntN(3) == 0 {
			other.write(r, "m", 0)
			text += " || " + strings.Join(other.lines, ";\n")
		}
		s := system(t, text)
		run, first := timeline(t, s), s.Members[0].Source
		d := run.Programs()[0]
		seen := stepThrough(r, run, first)
		for range 10 {
			at := r.IntN(len(seen))
			run.GoTo(int64(at), 1<<20)
			if err := property(run, first.Blocks(), &p, seen, at); err != nil {
				t.Fatalf("%s\nfrom %d: %v", text, at, err)
			}
			d.ClearBreakpoints()
		}
	}
}

// lands runs a move in small budgets, and compares where it ends with where it should.
func lands(run *debugger.Timeline, name string, move debugger.Move, seen []snapshot, want int) error {
	for move(3) == step.Paused {
		continue
	}
	if got := run.Progress(run.Now()); got != int64(want) || standing(run) != seen[want].all {
		return fmt.Errorf("%s lands at %d with %s, not at %d with %s", name, got, standing(run), want, seen[want].all)
	}
	return nil
}

// nearest looks one way from a snapshot for another, and else returns the first or the last.
func nearest(seen []snapshot, at, by int, is func(int) bool) int {
	for at += by; at > 0 && at < len(seen)-1; at += by {
		if is(at) {
			break
		}
	}
	return min(max(at, 0), len(seen)-1)
}

func TestRoundsLandWhereStepsDo(t *testing.T) {
	tried := 0
	forNestedRuns(t, func(run *debugger.Timeline, blocks notation.Blocks, p *nested, seen []snapshot, at int) error {
		d := run.Programs()[0]
		i := slices.IndexFunc(p.spans, func(s span) bool { return s.isLoop && s.holds(seen[at].written) })
		if i < 0 {
			return nil
		}
		loop := p.spans[i]
		isHead := func(k int) bool { return seen[k].moved && seen[k].atStart && seen[k].written == loop.first }
		isOut := func(k int) bool { return !loop.holds(seen[k].written) }
		if run.IsSystem() {
			// Between turns a program is seen only at its actions, so it may have left
			// and come in again unseen. Its counter says so.
			if slices.ContainsFunc(p.spans[i+1:], func(s span) bool { return s.holds(loop.first) && s.isLoop }) {
				return nil
			}
		}
		tried++
		next := nearest(seen, at, 1, func(k int) bool { return isHead(k) || isOut(k) })
		if err := lands(run, ">", d.NextRound(blocks), seen, next); err != nil {
			return err
		}
		if isHead(at) && isHead(next) {
			if err := lands(run, "< after >", d.PreviousRound(blocks), seen, at); err != nil {
				return err
			}
		}
		run.GoTo(int64(at), 1<<20)
		if previous := nearest(seen, at, -1, func(k int) bool { return isHead(k) || isOut(k) }); isHead(previous) {
			return lands(run, "<", d.PreviousRound(blocks), seen, previous)
		}
		return lands(run, "< in the first round", d.PreviousRound(blocks), seen, at)
	})
	if tried < 500 {
		t.Errorf("only %d moves were tried", tried)
	}
}

func TestLeavingLandsWhereStepsDo(t *testing.T) {
	forNestedRuns(t, func(run *debugger.Timeline, blocks notation.Blocks, p *nested, seen []snapshot, at int) error {
		d, n := run.Programs()[0], seen[at].written
		i := slices.IndexFunc(p.spans, func(s span) bool { return s.holds(n) && (s.isLoop || s.first < n) })
		if i < 0 {
			return nil
		}
		isIn := func(k int) bool { return p.spans[i].holds(seen[k].written) }
		after := nearest(seen, at, 1, func(k int) bool { return !isIn(k) })
		if err := lands(run, "]", d.Leave(blocks), seen, after); err != nil {
			return err
		}
		run.GoTo(int64(at), 1<<20)
		if at == 0 || !isIn(at-1) || run.IsSystem() && !p.spans[i].isLoop {
			return nil
		}
		return lands(run, "[", d.Reenter(blocks), seen, nearest(seen, at, -1, func(k int) bool { return !isIn(k - 1) }))
	})
}

func TestConditionsStopWhereTheyBecomeTrue(t *testing.T) {
	forNestedRuns(t, func(run *debugger.Timeline, _ notation.Blocks, _ *nested, seen []snapshot, at int) error {
		d := run.Programs()[0]
		if err := d.AddCondition("x == y"); err != nil {
			return err
		}
		becomes := func(k int) bool { return seen[k].xIsY && !seen[k-1].xIsY }
		if err := lands(run, "c", d.Continue, seen, nearest(seen, at, 1, becomes)); err != nil {
			return err
		}
		run.GoTo(int64(at), 1<<20)
		return lands(run, "C", d.ContinueBack, seen, nearest(seen, at, -1, becomes))
	})
}

func TestOwnActionsReplay(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	forNestedRuns(t, func(run *debugger.Timeline, _ notation.Blocks, _ *nested, _ []snapshot, _ int) error {
		if run.IsMeddled() {
			return nil
		}
		d, past := run.Programs()[0], []string{standing(run)}
		for range 20 {
			texts := []string{"x = 2", "incr y", "y = x"}
			own, _ := notation.ParseOwnAction(texts[r.IntN(len(texts))])
			switch {
			case run.Now().Over():
				if d.Perform(own) == nil {
					return errors.New("an action was performed after the end")
				}
				continue
			case r.IntN(3) == 0:
				if err := d.Perform(own); err != nil {
					return err
				}
			case run.IsSystem():
				anyTurn(r, run)
			default:
				d.Step()
			}
			past = append(past, standing(run))
		}
		back, forth := d.StepBack, d.Step
		if run.IsSystem() {
			back, forth = run.TurnBack, func() step.Stop { return run.Chosen().Turn(1000) }
		}
		for _, want := range slices.Backward(past[:len(past)-1]) {
			back()
			if standing(run) != want {
				return fmt.Errorf("going back gives %s, not %s", standing(run), want)
			}
		}
		for _, want := range past[1:] {
			forth()
			if standing(run) != want {
				return fmt.Errorf("going forwards gives %s, not %s", standing(run), want)
			}
		}
		return nil
	})
}
