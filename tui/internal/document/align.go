package document

import "slices"

// mostDifferences bounds the differences that align looks through. Its work grows as the square of their number.
const mostDifferences = 3000

// A match is the indices of equal items in an old list and a new one.
type match struct{ before, after int }

// align returns, in order, the matches of a longest common subsequence of two lists. It reports false if they have more
// than mostDifferences. Libraries would give a worse answer past such a bound, without saying so.
func align(before, after []string) (matches []match, ok bool) {
	// What the other list lacks cannot be matched, so it is left out.
	// Then a renaming costs nothing, however often the name occurs.
	a := aligner{before: before, after: after, xs: sharedIndices(before, after), ys: sharedIndices(after, before)}
	for d := 0; d <= mostDifferences; d++ {
		if k, arrived := a.advance(d); arrived {
			return a.traceBack(d, k), true
		}
	}
	return nil, false
}

// sharedIndices returns the indices of the items that another list has too.
func sharedIndices(items, others []string) []int {
	has := map[string]bool{}
	for _, item := range others {
		has[item] = true
	}
	var indices []int
	for i, item := range items {
		if has[item] {
			indices = append(indices, i)
		}
	}
	return indices
}

// An aligner runs the algorithm of Myers' "An O(ND) Difference Algorithm and Its Variations".
//
// A path goes from the starts of both lists to their ends. At (x, y) it has passed x old items and y new ones, and is
// on diagonal k = x-y. Passing a match is free, and keeps to the diagonal. Passing an item of one list alone is a
// difference, and leads to the next diagonal. So d differences end on one of -d, -d+2, …, d.
//
// Of two paths with equally many differences on one diagonal, the one that is further on is never worse. So round d
// keeps only the furthest for each diagonal: one difference on from a neighbour of round d-1, and then all matches
// that follow. The first round to reach both ends has the fewest differences, and so the most matches.
type aligner struct {
	before, after []string
	xs, ys        []int     // the indices of the items that take part
	rounds        [][]int32 // for each round and each of its diagonals, the furthest x
}

// furthest returns the x that d differences reach on diagonal k.
func (a *aligner) furthest(d, k int) int { return int(a.rounds[d][(k+d)/2]) }

// enter returns the diagonal from which the best path comes to diagonal k by its dth difference, and its x just then.
func (a *aligner) enter(d, k int) (from, x int) {
	if d == 0 {
		return 0, 0
	}
	byInsertion := k == -d || k != d && a.furthest(d-1, k-1) < a.furthest(d-1, k+1)
	if byInsertion {
		return k + 1, a.furthest(d-1, k+1)
	}
	return k - 1, a.furthest(d-1, k-1) + 1
}

// advance works out round d. If a path arrives at both ends, it returns that path's diagonal.
func (a *aligner) advance(d int) (diagonal int, arrived bool) {
	round := make([]int32, d+1)
	a.rounds = append(a.rounds, round)
	for k := -d; k <= d; k += 2 {
		_, x := a.enter(d, k)
		y := x - k
		for x < len(a.xs) && y < len(a.ys) && a.before[a.xs[x]] == a.after[a.ys[y]] {
			x++
			y++
		}
		round[(k+d)/2] = int32(x)
		if x >= len(a.xs) && y >= len(a.ys) {
			return k, true
		}
	}
	return 0, false
}

// traceBack returns the matches on the path that ends on diagonal k after d differences.
func (a *aligner) traceBack(d, k int) []match {
	var matches []match
	for ; d >= 0; d-- {
		from, start := a.enter(d, k)
		for x := a.furthest(d, k) - 1; x >= start; x-- {
			matches = append(matches, match{before: a.xs[x], after: a.ys[x-k]})
		}
		k = from
	}
	slices.Reverse(matches)
	return matches
}
