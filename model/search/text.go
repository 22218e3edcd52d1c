package search

import "krdbg/model"

// successors returns the indices that may be due after an instruction, if a test may go either way.
func successors(p model.Program, i int) []int {
	if p.EndingAt(i) != model.NoEnding {
		return nil
	}
	if p.At(i).IsTest() {
		return []int{p.Next(i, true), p.Next(i, false)}
	}
	return []int{p.Next(i, true)}
}

// leadingTo says for each instruction whether the program's text leads from there to a goal. It searches backwards from the goals.
func leadingTo(p model.Program, goals []bool) []bool {
	leads := make([]bool, p.Len())
	var queue []int32
	for i, isGoal := range goals {
		if isGoal {
			leads[i] = true
			queue = append(queue, int32(i))
		}
	}
	if len(queue) == 0 {
		return leads
	}
	predecessors := make([][]int32, p.Len()+1)
	for i := range p.Len() {
		for _, next := range successors(p, i) {
			predecessors[next] = append(predecessors[next], int32(i))
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, before := range predecessors[queue[0]] {
			if !leads[before] {
				leads[before] = true
				queue = append(queue, before)
			}
		}
	}
	return leads
}

// following lists an index and all that a program's text leads to from there, the nearest first.
func following(p model.Program, start int) []int {
	met := make([]bool, p.Len()+1)
	met[start] = true
	order := []int{start}
	for head := 0; head < len(order); head++ {
		for _, next := range successors(p, order[head]) {
			if !met[next] {
				met[next] = true
				order = append(order, next)
			}
		}
	}
	return order
}
