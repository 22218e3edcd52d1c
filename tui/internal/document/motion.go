package document

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// A Motion is a way from the cursor to another place. None goes past either end of the text.
type Motion uint8

// The motions.
const (
	Left Motion = iota
	Right
	WordLeft
	WordRight
	LineStart
	LineEnd
	Start
	End
)

func (b *Buffer) reach(m Motion) int {
	before, after := b.content[:b.cursor], b.content[b.cursor:]
	isWord := func(r rune) bool { return !unicode.IsSpace(r) }
	switch m {
	case Left:
		return lastCharacter(before)
	case Right:
		character, _, _, _ := uniseg.FirstGraphemeClusterInString(after, -1)
		return b.cursor + len(character)
	case WordLeft:
		return len(strings.TrimRightFunc(strings.TrimRightFunc(before, unicode.IsSpace), isWord))
	case WordRight:
		return len(b.content) - len(strings.TrimLeftFunc(strings.TrimLeftFunc(after, unicode.IsSpace), isWord))
	case LineStart:
		return strings.LastIndexByte(before, '\n') + 1
	case LineEnd:
		line, _, _ := strings.Cut(after, "\n")
		return b.cursor + len(line)
	case Start:
		return 0
	case End:
	}
	return len(b.content)
}

// lastCharacter returns where the last of what is seen as one character starts.
func lastCharacter(text string) int {
	const reach = 1024 // only a longer run of flags could be parted wrongly
	start := max(strings.LastIndexByte(text, '\n'), len(text)-reach, 0)
	for start > 0 && !utf8.RuneStart(text[start]) {
		start--
	}
	for rest := text[start:]; ; start = len(text) - len(rest) {
		if _, rest, _, _ = uniseg.FirstGraphemeClusterInString(rest, -1); rest == "" {
			return start
		}
	}
}

// Move moves the cursor.
func (b *Buffer) Move(m Motion) { b.SetCursor(b.reach(m)) }

// Delete deletes what a motion passes. To an end of the line at which it stands, it joins two lines.
func (b *Buffer) Delete(m Motion) {
	to := b.reach(m)
	if to == b.cursor && m == LineStart {
		to = b.reach(Left)
	} else if to == b.cursor && m == LineEnd {
		to = b.reach(Right)
	}
	b.change(min(b.cursor, to), max(b.cursor, to), "", false)
}

// Transpose swaps the characters round the cursor, or the last two of a line.
func (b *Buffer) Transpose() {
	cursor := b.cursor
	if cursor == b.reach(LineEnd) {
		b.cursor = max(b.reach(Left), b.reach(LineStart))
	}
	start, middle, end := max(b.reach(Left), b.reach(LineStart)), b.cursor, min(b.reach(Right), b.reach(LineEnd))
	b.cursor = cursor
	b.change(start, end, b.content[middle:end]+b.content[start:middle], false)
}

// MoveLines moves the cursor down, or up, keeping its column where lines are long enough.
func (b *Buffer) MoveLines(n int) {
	column := b.column - 1
	if column < 0 {
		column = uniseg.GraphemeClusterCount(b.content[b.reach(LineStart):b.cursor])
	}
	for ; n < 0 && b.reach(LineStart) > 0; n++ {
		b.cursor = b.reach(LineStart) - 1
	}
	for ; n > 0 && b.reach(LineEnd) < len(b.content); n-- {
		b.cursor = b.reach(LineEnd) + 1
	}
	b.Move(LineStart)
	for left := column; left > 0 && b.cursor < len(b.content) && b.content[b.cursor] != '\n'; left-- {
		b.cursor = b.reach(Right)
	}
	b.column = column + 1
}
