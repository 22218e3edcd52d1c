package picture

import (
	"cmp"
	"slices"
)

// spine returns the label that most edges of a part have. Of two that point both ways, it is the one that leads to later atoms.
func spine(g Graph, part []int) (label string) {
	scores := map[string]int{}
	for _, n := range part {
		for _, e := range g[n].Edges {
			if scores[e.Label] += 4; g[e.To].Key > g[n].Key {
				scores[e.Label]++
			}
			if slices.Contains([]string{"prev", "previous", "back", "parent"}, e.Label) {
				scores[e.Label] -= 3
			}
			if scores[e.Label] > scores[label] {
				label = e.Label
			}
		}
	}
	return label
}

// inOrder strings a part into chains. It is a row if that makes one, or a few that only run together; a tree is none.
func inOrder(g Graph, part []int) (row []int, ok bool) {
	label, pointedAt, forks := spine(g, part), map[int]int{}, false
	for _, n := range part {
		onward := map[Key]bool{}
		for _, e := range g[n].Edges {
			if int(e.To) == n {
				continue
			}
			if pointedAt[int(e.To)] = max(pointedAt[int(e.To)], 1); e.Label == label {
				pointedAt[int(e.To)] = 2
			}
			if g[e.To].Shape != Beyond && !slices.ContainsFunc(g[e.To].Edges, func(back Edge) bool {
				return int(back.To) == n && back.Label != e.Label && (e.Label == label || back.Label == label)
			}) {
				onward[e.To] = true
			}
		}
		forks = forks || len(onward) > 1
	}
	starts := slices.SortedStableFunc(slices.Values(part), func(a, b int) int {
		return cmp.Or(cmp.Compare(min(len(g[b].Edges), 1), min(len(g[a].Edges), 1)), pointedAt[a]-pointedAt[b], cmp.Compare(g[a].Key, g[b].Key))
	})
	chains := 0
	for _, n := range starts {
		if slices.Contains(row, n) {
			continue
		}
		if g[n].Shape == Beyond && slices.ContainsFunc(g[row[0]].Edges, func(e Edge) bool { return int(e.To) == n }) {
			row = slices.Insert(row, 0, n)
			continue
		}
		for chains++; n >= 0; {
			row = append(row, n)
			edges, next := g[n].Edges, -1
			for _, e := range edges {
				if !slices.Contains(row, int(e.To)) && (next < 0 || e.Label == label) {
					next = int(e.To)
				}
			}
			n = next
		}
	}
	return row, chains == 1 || chains <= mostTracks && !forks
}
