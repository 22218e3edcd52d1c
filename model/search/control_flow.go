package search

import (
	"slices"

	"krdbg/model"
)

// These functions follow one program's text, as if every test may go either way. model.Program.Flow does
// too, but only forwards from the first instruction, and it does not say in which order it meets them.

// successors returns the indices that may be due after an instruction. Past the program's end, that is its length.
func successors(p model.Program, i int) []int {
	if p.EndingAt(i) != model.NoEnding {
		return nil
	}
	if p.At(i).IsTest() {
		return []int{p.Next(i, true), p.Next(i, false)}
	}
	return []int{p.Next(i, true)}
}

// following lists an index and all that the text leads to from there, the nearest first.
func following(p model.Program, start int) []int {
	met := make([]bool, p.Len()+1)
	met[start] = true
	queue := []int{start}
	for head := 0; head < len(queue); head++ {
		for _, next := range successors(p, queue[head]) {
			if !met[next] {
				met[next] = true
				queue = append(queue, next)
			}
		}
	}
	return queue
}

// leadingTo says for each instruction whether the text leads from there to a goal.
// It searches backwards from the goals.
func leadingTo(p model.Program, goals []bool) []bool {
	leads := slices.Clone(goals)
	var queue []int32
	for i, isGoal := range goals {
		if isGoal {
			queue = append(queue, int32(i))
		}
	}
	if len(queue) == 0 {
		return leads
	}

	before := predecessors(p)
	for ; len(queue) > 0; queue = queue[1:] {
		for _, i := range before[queue[0]] {
			if !leads[i] {
				leads[i] = true
				queue = append(queue, i)
			}
		}
	}
	return leads
}

// predecessors lists for each index those of which it is a successor.
func predecessors(p model.Program) [][]int32 {
	before := make([][]int32, p.Len()+1)
	for i := range p.Len() {
		for _, next := range successors(p, i) {
			before[next] = append(before[next], int32(i))
		}
	}
	return before
}
