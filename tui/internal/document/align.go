package document

import "slices"

// mostDifferences bounds the work of aligning two texts, which grows as its square.
const mostDifferences = 3000

// align returns the pairs of indices at which two lists have a longest common subsequence, by Myers'
// algorithm. Libraries give a worse answer past some bound without saying so; this one reports false.
func align(a, b []string) (pairs [][2]int, ok bool) {
	// What the other list lacks cannot be paired, so a renaming costs nothing, however often the name stands.
	x, y := shared(a, b), shared(b, a)
	var rounds [][]int32 // by differences d, and diagonal from -d in twos: how far it gets in x
	from := func(d, k int) (diagonal, i int) {
		if d == 0 {
			return 0, 0
		}
		if before := rounds[d-1]; k == -d || k != d && before[(k+d)/2-1] < before[(k+d)/2] {
			return k + 1, int(before[(k+d)/2])
		}
		return k - 1, int(rounds[d-1][(k+d)/2-1]) + 1
	}
	for d := 0; d <= mostDifferences; d++ {
		rounds = append(rounds, make([]int32, d+1))
		for k := -d; k <= d; k += 2 {
			_, i := from(d, k)
			for i < len(x) && i-k < len(y) && a[x[i]] == b[y[i-k]] {
				i++
			}
			if rounds[d][(k+d)/2] = int32(i); i < len(x) || i-k < len(y) {
				continue
			}
			for ; d >= 0; d-- {
				diagonal, start := from(d, k)
				for i := int(rounds[d][(k+d)/2]) - 1; i >= start; i-- {
					pairs = append(pairs, [2]int{x[i], y[i-k]})
				}
				k = diagonal
			}
			slices.Reverse(pairs)
			return pairs, true
		}
	}
	return nil, false
}

// shared returns the indices of the items that another list has too.
func shared(items, others []string) (indices []int) {
	has := map[string]bool{}
	for _, item := range others {
		has[item] = true
	}
	for i, item := range items {
		if has[item] {
			indices = append(indices, i)
		}
	}
	return indices
}
