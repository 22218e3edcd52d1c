// Package spelling finds the name that a misspelt one was meant to be.
package spelling

import "strings"

// Nearest returns the first of the names that is the fewest edits from a wrong one, or "" if
// there are none, and whether it is so near that it is likely to be meant.
func Nearest(wrong string, names []string) (nearest string, likely bool) {
	least := -1
	for _, name := range names {
		if d := Distance(wrong, name); least < 0 || d < least {
			nearest, least = name, d
		}
	}
	size := len(letters(wrong))
	return nearest, least >= 0 && least < size && least <= max(size/3, 1)
}

func letters(name string) []rune {
	const longest = 160 // bytes that are looked at
	return []rune(strings.ToLower(name[:min(len(name), longest)]))
}

// Distance counts the letters to add, drop, change or swap with a neighbour, whatever their case.
func Distance(first, second string) int {
	a, b := letters(first), letters(second)
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for k := range row {
		row[k] = k
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for k := range b {
			if row[k+1] = min(old[k], old[k+1], row[k]) + 1; a[i] == b[k] {
				row[k+1] = old[k]
			} else if i > 0 && k > 0 && a[i] == b[k-1] && a[i-1] == b[k] {
				row[k+1] = min(row[k+1], older[k-1]+1)
			}
		}
	}
	return row[len(b)]
}
