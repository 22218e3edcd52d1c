package input

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

const wildcards = "*?"

// expandWildcards returns the files that a pattern with * or ? stands for, or nil if there is a file of that very name.
// AnyCase makes letters match in either case. As in a Unix shell, only a pattern that starts with a full stop finds
// hidden files.
func expandWildcards(pattern string, anyCase bool) []string {
	if !strings.ContainsAny(pattern, wildcards) {
		return nil
	}
	if _, err := os.Lstat(pattern); err == nil {
		return nil
	}

	pattern = strings.ReplaceAll(pattern, "[", "[[]") // a bracket stands for itself
	if anyCase {
		// What stands before the first part with a wildcard is looked up, and not matched.
		firstWildcard := strings.IndexAny(pattern, wildcards)
		fixed, _ := filepath.Split(pattern[:firstWildcard])
		pattern = fixed + inAnyCase(pattern[len(fixed):])
	}
	found, _ := filepath.Glob(pattern) // a bad pattern matches nothing
	if isHidden(pattern) {
		return found
	}
	return slices.DeleteFunc(found, isHidden)
}

func isHidden(path string) bool {
	return strings.HasPrefix(filepath.Base(path), ".")
}

// inAnyCase turns each letter of a pattern into the class of all its cases.
func inAnyCase(pattern string) string {
	var b strings.Builder
	for _, character := range pattern {
		cases := casesOf(character)
		if len(cases) == 1 {
			b.WriteRune(character)
		} else {
			b.WriteString("[" + string(cases) + "]")
		}
	}
	return b.String()
}

// casesOf returns a letter in all its cases. There may be three: k, K and the Kelvin sign.
func casesOf(letter rune) []rune {
	cases := []rune{letter}
	for other := unicode.SimpleFold(letter); other != letter; other = unicode.SimpleFold(other) {
		cases = append(cases, other)
	}
	return cases
}
