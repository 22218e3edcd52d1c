// Package words has the small pieces that messages are made of: counts, lists, and a user's text made short and safe.
package words

import (
	"fmt"
	"strings"
)

// Count returns "1 step" or "3 steps". The thing must form its plural with an s.
func Count[N int | int64](n N, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

// Strings returns each item's text.
func Strings[T fmt.Stringer](items []T) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = item.String()
	}
	return texts
}

// And returns "a, b and c".
func And(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	last := len(items) - 1
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

// Abridge returns the items as they are if there are at most so many.
// Otherwise it keeps the first few, and adds an item such as "7 more" for the rest.
func Abridge(items []string, most, kept int) []string {
	if len(items) <= most {
		return items
	}
	rest := fmt.Sprintf("%d more", len(items)-kept)
	return append(items[:kept:kept], rest)
}

// Shorten cuts a text after so many characters, and shows with "..." that it has.
func Shorten(text string, most int) string {
	characters := 0
	for offset := range text {
		if characters >= most {
			return text[:offset] + "..."
		}
		characters++
	}
	return text
}

// Capital returns a phrase of ours with a capital first letter.
func Capital(phrase string) string {
	if phrase == "" {
		return ""
	}
	return strings.ToUpper(phrase[:1]) + phrase[1:]
}

// Sentence gives a phrase of ours a capital and a full stop. A user's text inside it is made [Printable].
func Sentence(phrase string) string {
	return Printable(Capital(phrase) + ".")
}
