package modeltest

import (
	"slices"

	"krdbg/model"
)

// wrap returns the index in x of offset i, by applying |j,X| = |j-n,X| as often as it applies.
func wrap(x model.Expression, i int) int {
	code, n := split(x)
	for n > 0 && i >= len(code) {
		i -= n
	}
	return i
}

// Sequence returns the first n instructions that x produces, or all if it has fewer.
func Sequence(x model.Expression, n int) model.Expression {
	code, _ := split(x)
	var sequence model.Expression
	for i := 0; i < n && wrap(x, i) < len(code); i++ {
		sequence = append(sequence, code[wrap(x, i)])
	}
	return sequence
}

// FirstMin returns the minimal first canonical form. It tries every period and prefix, the shortest first.
func FirstMin(x model.Expression) model.Expression {
	code, n := split(x)
	want := Sequence(x, 4*len(x))
	for period := 1; period <= n; period++ {
		for size := period; size <= len(code); size++ {
			y := join(period, code[:size])
			if slices.Equal(Sequence(y, len(want)), want) {
				return y
			}
		}
	}
	return x
}

// nowhere is where jumps land that reach #0 or never end.
const nowhere = -1

// land follows jumps from index i, and returns the index at which they end, or nowhere.
func land(x model.Expression, i int) int {
	code, _ := split(x)
	for range len(x) + 1 {
		i = wrap(x, i)
		if i >= len(code) || code[i].Op() != model.OpJump {
			return i
		}
		i += int(code[i].Counter())
	}
	return nowhere
}

// Second returns the second canonical form. It follows each jump by itself, and tries every counter, the least first.
func Second(x model.Expression) model.Expression {
	y := slices.Clone(x)
	for i, u := range x {
		if u.Op() != model.OpJump {
			continue
		}
		target := land(x, i)
		k := 0
		for target != nowhere && wrap(x, i+k) != target {
			k++
		}
		y[i] = model.Jump(int64(k))
	}
	return y
}

// SecondMin returns the minimal second canonical form. It repeats Second and FirstMin until nothing changes.
func SecondMin(x model.Expression) model.Expression {
	for {
		y := FirstMin(Second(x))
		if slices.Equal(x, y) {
			return x
		}
		x = y
	}
}

// terminations has the thread of each termination instruction.
var terminations = map[string]string{"!": "S", "!t": "S+", "!f": "S-"}

// Behaviour is the paper's table of equations: what x does first from index i
// ("S", "S+", "S-", "D" or an action), and where it goes on after true and after false.
func Behaviour(x model.Expression, i int) (does string, next [2]int) {
	code, _ := split(x)
	i = land(x, i)
	if i == nowhere || i >= len(code) {
		return "D", next
	}
	u := code[i]
	switch u.Op() {
	case model.OpBasic:
		return u.Action().String(), [2]int{i + 1, i + 1}
	case model.OpPositiveTest:
		return u.Action().String(), [2]int{i + 1, i + 2}
	case model.OpNegativeTest:
		return u.Action().String(), [2]int{i + 2, i + 1}
	default:
		return terminations[u.String()], next
	}
}

// Parting searches all pairs of positions. It returns the number of actions
// after which x from index i and y from index k can first differ, or -1 if they never do.
func Parting(x, y model.Expression, i, k int) int {
	type pair struct{ left, right int }
	seen := map[pair]bool{}
	level := []pair{{i, k}} // the pairs that are depth actions from the start
	for depth := 0; len(level) > 0; depth++ {
		var deeper []pair
		for _, at := range level {
			left, afterLeft := Behaviour(x, at.left)
			right, afterRight := Behaviour(y, at.right)
			if left != right {
				return depth
			}
			ended := left[0] == 'S' || left == "D"
			if ended || seen[at] {
				continue
			}
			seen[at] = true
			deeper = append(deeper, pair{afterLeft[0], afterRight[0]}, pair{afterLeft[1], afterRight[1]})
		}
		level = deeper
	}
	return -1
}
