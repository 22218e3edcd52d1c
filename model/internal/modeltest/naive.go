package modeltest

import (
	"slices"

	"krdbg/model"
)

// wrap applies |j,X| = |j-n,X| until it no longer does.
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

// FirstMin tries every period and prefix, the shortest first.
func FirstMin(x model.Expression) model.Expression {
	code, n := split(x)
	want := Sequence(x, 4*len(x))
	for period := 1; period <= n; period++ {
		for size := period; size <= len(code); size++ {
			if y := join(period, code[:size]); slices.Equal(Sequence(y, len(want)), want) {
				return y
			}
		}
	}
	return x
}

// land follows jumps from index i. It returns -1 if they reach #0 or never end.
func land(x model.Expression, i int) int {
	code, _ := split(x)
	for range len(x) + 1 {
		if i = wrap(x, i); i >= len(code) || code[i].Op() != model.OpJump {
			return i
		}
		i += int(code[i].Counter())
	}
	return -1
}

// Second follows each jump by itself, and tries every counter, the least first.
func Second(x model.Expression) model.Expression {
	y := slices.Clone(x)
	for i, u := range x {
		if u.Op() == model.OpJump {
			k := 0
			for target := land(x, i); target >= 0 && wrap(x, i+k) != target; {
				k++
			}
			y[i] = model.Jump(int64(k))
		}
	}
	return y
}

// SecondMin goes round until nothing changes.
func SecondMin(x model.Expression) model.Expression {
	for {
		y := FirstMin(Second(x))
		if slices.Equal(x, y) {
			return x
		}
		x = y
	}
}

// Behaviour is the paper's table of equations: what x does first from index i
// ("S", "S+", "S-", "D" or an action), and where it goes on after true and after false.
func Behaviour(x model.Expression, i int) (does string, next [2]int) {
	code, _ := split(x)
	if i = land(x, i); i < 0 || i >= len(code) {
		return "D", next
	}
	switch u := code[i]; u.Op() {
	case model.OpBasic:
		return u.Action().String(), [2]int{i + 1, i + 1}
	case model.OpPositiveTest:
		return u.Action().String(), [2]int{i + 1, i + 2}
	case model.OpNegativeTest:
		return u.Action().String(), [2]int{i + 2, i + 1}
	default:
		return map[string]string{"!": "S", "!t": "S+", "!f": "S-"}[u.String()], next
	}
}

// Parting searches all pairs of positions. It returns the number of actions
// after which x from index i and y from index k can first differ, or -1.
func Parting(x, y model.Expression, i, k int) int {
	seen := map[[2]int]bool{}
	for depth, level := 0, [][2]int{{i, k}}; len(level) > 0; depth++ {
		var deeper [][2]int
		for _, at := range level {
			left, afterLeft := Behaviour(x, at[0])
			right, afterRight := Behaviour(y, at[1])
			if left != right {
				return depth
			}
			if left[0] != 'S' && left != "D" && !seen[at] {
				seen[at] = true
				deeper = append(deeper, [2]int{afterLeft[0], afterRight[0]}, [2]int{afterLeft[1], afterRight[1]})
			}
		}
		level = deeper
	}
	return -1
}
