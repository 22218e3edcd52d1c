// Package spelling finds the name that a misspelt one was meant to be.
package spelling

import "strings"

// Nearest returns the name that is the fewest edits from wrong: the first if several are, and "" if there are no names.
// It also reports whether that name is so near that it is likely to be meant.
func Nearest(wrong string, names []string) (nearest string, likely bool) {
	if len(names) == 0 {
		return "", false
	}
	nearest = names[0]
	least := Distance(wrong, nearest)
	for _, name := range names[1:] {
		if edits := Distance(wrong, name); edits < least {
			nearest = name
			least = edits
		}
	}

	// A likely typo has one edit, or at most one for every three letters, and fewer edits than letters.
	size := len(letters(wrong))
	return nearest, least <= max(size/3, 1) && least < size
}

// letters returns the start of a name in lower case.
func letters(name string) []rune {
	const longest = 160 // bytes that are looked at
	if len(name) > longest {
		name = name[:longest]
	}
	return []rune(strings.ToLower(name))
}

// Distance returns how many letters must be added, dropped, changed or swapped with a neighbour to turn first into
// second. It ignores case, and all but the start of a very long name.
func Distance(first, second string) int {
	a, b := letters(first), letters(second)

	// This is the usual table, of which three rows are kept. In the
	// round for a[i], row[k] becomes the distance from a[:i+1] to b[:k].
	row := make([]int, len(b)+1)
	above := make([]int, len(b)+1)
	twoAbove := make([]int, len(b)+1)
	for k := range row {
		row[k] = k
	}
	for i := range a {
		spare := twoAbove
		twoAbove = above
		above = row
		row = spare

		row[0] = i + 1
		for k := range b {
			if a[i] == b[k] {
				row[k+1] = above[k]
				continue
			}
			edits := 1 + min(above[k], above[k+1], row[k]) // change, drop or add
			swapped := i > 0 && k > 0 && a[i] == b[k-1] && a[i-1] == b[k]
			if swapped {
				edits = min(edits, 1+twoAbove[k-1])
			}
			row[k+1] = edits
		}
	}
	return row[len(b)]
}
