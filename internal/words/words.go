// Package words has the small pieces that messages are made of: counts, lists, and a user's text made short and safe.
package words

import (
	"fmt"
	"slices"
	"strings"
)

// Count returns "1 step" or "3 steps". It forms every plural by adding an s.
func Count[N int | int64](n N, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

// Ordinal returns "first" for 1, and so on. Past the tenth it returns such as "number 11".
func Ordinal(n int) string {
	names := []string{"first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"}
	if n < 1 || n > len(names) {
		return fmt.Sprint("number ", n)
	}
	return names[n-1]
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

// Abridge returns the items as they are if there are no more than most. Otherwise it returns the first kept of them,
// and an item such as "7 more" for the rest. It may panic if kept is above most.
func Abridge(items []string, most, kept int) []string {
	if len(items) <= most {
		return items
	}
	rest := fmt.Sprintf("%d more", len(items)-kept)
	return append(items[:kept:kept], rest)
}

// Shorten returns a text as it is if it has no more than most characters, and otherwise the first most and "...".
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

// Capital returns a phrase with a capital first letter. It garbles one that starts with a character outside ASCII.
func Capital(phrase string) string {
	if phrase == "" {
		return ""
	}
	return strings.ToUpper(phrase[:1]) + phrase[1:]
}

// Sentence returns a phrase with a [Capital] and a full stop. A user's text inside it is made [Printable].
func Sentence(phrase string) string {
	return Printable(Capital(phrase) + ".")
}

// Ended returns a text with a full stop after it, unless it ends with one or with a question mark.
func Ended(text string) string {
	if strings.HasSuffix(text, "?") || strings.HasSuffix(text, ".") {
		return text
	}
	return text + "."
}

// List returns the names of some options, with commas between them.
func List[T fmt.Stringer](options []T) string {
	return strings.Join(Strings(options), ", ")
}

// Find returns the option that has a name, which may be typed in any case. If none has, its error lists the options.
func Find[T fmt.Stringer](options []T, name string) (T, error) {
	i := slices.Index(Strings(options), strings.ToLower(name))
	if i < 0 {
		var none T
		return none, fmt.Errorf("choose one of %s", List(options))
	}
	return options[i], nil
}
