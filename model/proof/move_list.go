package proof

import (
	"slices"

	"krdbg/model"
)

// MaxCounter is the greatest counter that a move may write, since no greater one can be read back.
const MaxCounter = 1_000_000_000_000

// Moves lists every place at which a rule fits an expression, either way round.
// The moves that simplify come first, and then the others, each from the left.
//
// Where a rule could add without end, it offers the least: twice the period for (1), one lap more for (6) and (7), and
// nothing for (2). Where (6) or (7) can take several laps off, it offers to take all, and to take one.
func Moves(r Rule, x model.Expression) []Move {
	l := listMoves(r, x)
	return slices.Insert(l.others, 0, l.simplifying...)
}

// A moveList collects the moves of one rule on one line.
type moveList struct {
	rule                Rule
	line                model.Expression
	simplifying, others []Move
	hasPassedLimit      bool // whether a move was left out for its counter
}

func listMoves(r Rule, x model.Expression) *moveList {
	l := &moveList{rule: r, line: x}
	for _, s := range sectionsOf(x) {
		switch r {
		case Axiom1:
			l.addPowers(s)
		case Axiom2:
			l.addDrops(s)
		case Axiom3:
			l.addRotations(s)
		case Axiom4:
			l.addJumpsToZero(s)
		case Axiom5:
			l.addJumpsToJumps(s)
		case Axiom6, Axiom7:
			l.addLaps(s)
		case Unfold:
			l.addUnfoldings(s)
		}
	}
	return l
}

// A direction is a way to read a rule, as the paper states it.
type direction bool

const (
	leftToRight direction = false
	rightToLeft direction = true
)

// add adds a move on the instance from one index of a section up to another.
func (l *moveList) add(way direction, s section, from, to int, amount int64) {
	matched := Span{s.start + from, s.start + to}
	m := Move{Rule: l.rule, Backward: bool(way), Matched: matched, line: l.line, amount: amount}
	switch {
	case amount > MaxCounter:
		l.hasPassedLimit = true
	case m.Simplifies():
		l.simplifying = append(l.simplifying, m)
	default:
		l.others = append(l.others, m)
	}
}

// addPowers adds the uses of (1), the shortest period first.
func (l *moveList) addPowers(s section) {
	if !s.hasPeriod() {
		return
	}
	n := s.period()
	period := s.term[s.prefix():s.size()]
	for root := 1; root < n; root++ {
		if n%root == 0 && slices.Equal(period[root:], period[:n-root]) {
			l.add(leftToRight, s, s.prefix(), len(s.term), int64(root-n))
		}
	}
	l.add(rightToLeft, s, s.prefix(), len(s.term), int64(n))
}

// addDrops adds the uses of (2). Its X may be any start of what follows the repeater, and all of that comes first.
func (l *moveList) addDrops(s section) {
	repeater := len(s.term) - 1
	for dropped := len(l.line) - s.end(); dropped > 0; dropped-- {
		l.add(leftToRight, s, repeater, len(s.term)+dropped, int64(-dropped))
	}
}

// addRotations adds the uses of (3).
func (l *moveList) addRotations(s section) {
	if !s.hasPeriod() {
		return
	}
	for m := s.period() - 1; m > 0; m-- {
		if s.canStartEarlier(m) {
			l.add(leftToRight, s, s.prefix()-m, len(s.term), int64(-m))
		}
	}
	for m := 1; m < s.period(); m++ {
		l.add(rightToLeft, s, s.prefix(), len(s.term), int64(m))
	}
}

func (l *moveList) addUnfoldings(s section) {
	if !s.hasPeriod() {
		return
	}
	n := s.period()
	if s.canStartEarlier(n) {
		l.add(rightToLeft, s, s.prefix()-n, len(s.term), int64(-n))
	}
	l.add(leftToRight, s, s.prefix(), len(s.term), int64(n))
}

// addJumpsToZero adds the uses of (4).
func (l *moveList) addJumpsToZero(s section) {
	var zeros []int
	for i, u := range s.term {
		if target, isChained := s.chainedTo(i); isChained && s.term[target] == model.Jump(0) {
			l.add(leftToRight, s, i, target+1, 0)
		}
		if u == model.Jump(0) {
			zeros = append(zeros, i)
		}
	}

	// From right to left it fits each two of them, so this is the one list that can be very long.
	pairs := len(zeros) * (len(zeros) - 1) / 2
	l.others = slices.Grow(l.others, pairs+len(l.simplifying))
	for n, i := range zeros {
		for _, target := range zeros[n+1:] {
			l.add(rightToLeft, s, i, target+1, int64(target-i))
		}
	}
}

// addJumpsToJumps adds the uses of (5), whose second jump is never #0.
func (l *moveList) addJumpsToJumps(s section) {
	for i := range s.size() {
		k := s.term[i].Counter()
		for target := i + 1; target < s.size() && int64(target-i) <= k; target++ {
			near := int64(target - i)
			further := s.term[target].Counter()
			switch {
			case further == 0:
			case k == near:
				l.add(rightToLeft, s, i, target+1, near+further)
			case k == near+further:
				l.add(leftToRight, s, i, target+1, near)
			}
		}
	}
}

// addLaps adds the uses of (6), on the jump that starts the period, or of (7), on those in the prefix.
func (l *moveList) addLaps(s section) {
	if !s.hasPeriod() {
		return
	}
	from, to := 0, s.prefix()
	if l.rule == Axiom6 {
		from, to = s.prefix(), s.prefix()+1
	}

	lap := int64(s.period())
	for i := from; i < to; i++ {
		k := s.term[i].Counter()
		if s.term[i].Op() != model.OpJump || k < int64(s.prefix()-i) {
			continue
		}
		least := s.leastCounter(i)
		if least < k {
			l.add(leftToRight, s, i, len(s.term), least)
		}
		if least < k-lap {
			l.add(leftToRight, s, i, len(s.term), k-lap)
		}
		l.add(rightToLeft, s, i, len(s.term), k+lap)
	}
}
