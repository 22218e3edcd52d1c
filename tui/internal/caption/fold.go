package caption

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"krdbg/internal/lesson"
	"krdbg/tui/internal/canvas"
)

// fold breaks a phrase into rows, between its words. It gives at least one row.
func fold(phrase lesson.Phrase, width int, theme *canvas.Theme) []canvas.Line {
	var rows []canvas.Line
	var row canvas.Line
	used := 0
	for _, word := range wordsOf(phrase, width, theme) {
		if used > 0 && used+1+word.Width() > width {
			rows = append(rows, row)
			row = nil
			used = 0
		}
		if used > 0 {
			row = append(row, canvas.NewSpan(canvas.Plain, " "))
			used++
		}
		for _, span := range pieces(word, width) {
			if used > 0 && used+span.Width > width { // the word is longer than a row
				rows = append(rows, row)
				row = nil
				used = 0
			}
			row = append(row, span)
			used += span.Width
		}
	}
	return append(rows, row)
}

// wordsOf splits a phrase at its blanks. Code counts as one word if it fits a row, so that a program stays together.
func wordsOf(phrase lesson.Phrase, width int, theme *canvas.Theme) []canvas.Line {
	var words []canvas.Line
	var word canvas.Line
	endWord := func() {
		if word != nil {
			words = append(words, word)
		}
		word = nil
	}

	for _, span := range phrase {
		ink := inks[span.Style]
		text := theme.Spell(span.Text)
		if span.Style == lesson.Code && canvas.Width(text) <= width {
			word = append(word, canvas.NewSpan(ink, text))
			continue
		}
		for i, letters := range strings.Split(text, " ") {
			if i > 0 {
				endWord()
			}
			if letters != "" {
				word = append(word, canvas.NewSpan(ink, letters))
			}
		}
	}
	endWord()
	return words
}

// pieces returns the spans of a word, with any that is wider than a row cut into several.
func pieces(word canvas.Line, width int) canvas.Line {
	if word.Width() <= width {
		return word
	}
	var all canvas.Line
	for _, span := range word {
		for piece := range strings.SplitSeq(ansi.Hardwrap(span.Text, width, true), "\n") {
			all = append(all, canvas.NewSpan(span.Ink, piece))
		}
	}
	return all
}
