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

// reach returns the offset to which a motion leads from the cursor.
func (b *Buffer) reach(m Motion) int {
	before, after := b.content[:b.cursor], b.content[b.cursor:]
	switch m {
	case Left:
		return lastCharacter(before)
	case Right:
		return b.cursor + len(firstCharacter(after))
	case WordLeft:
		before = strings.TrimRightFunc(before, unicode.IsSpace)
		before = strings.TrimRightFunc(before, isNotSpace)
		return len(before)
	case WordRight:
		after = strings.TrimLeftFunc(after, unicode.IsSpace)
		after = strings.TrimLeftFunc(after, isNotSpace)
		return len(b.content) - len(after)
	case LineStart:
		return strings.LastIndexByte(before, '\n') + 1
	case LineEnd:
		line, _, _ := strings.Cut(after, "\n")
		return b.cursor + len(line)
	case Start:
		return 0
	default: // End
		return len(b.content)
	}
}

func isNotSpace(r rune) bool { return !unicode.IsSpace(r) }

// firstCharacter returns a text's first grapheme: what is seen as one character, such as a letter with its accents.
func firstCharacter(text string) string {
	character, _, _, _ := uniseg.FirstGraphemeClusterInString(text, -1)
	return character
}

// lastCharacter returns the offset of a text's last grapheme.
// Graphemes can only be told apart from left to right, so it starts a little way back.
func lastCharacter(text string) int {
	const lookBack = 1024 // bytes; only a longer run of flag emoji could be split wrongly
	start := max(strings.LastIndexByte(text, '\n'), len(text)-lookBack, 0)
	for start > 0 && !utf8.RuneStart(text[start]) {
		start--
	}
	for {
		next := start + len(firstCharacter(text[start:]))
		if next == len(text) {
			return start
		}
		start = next
	}
}

// Move moves the cursor.
func (b *Buffer) Move(m Motion) { b.SetCursor(b.reach(m)) }

// Delete deletes the text that a motion passes over. If the motion is to an end of the line and the cursor is there
// already, it joins two lines.
func (b *Buffer) Delete(m Motion) {
	to := b.reach(m)
	switch {
	case to == b.cursor && m == LineStart:
		to = b.reach(Left)
	case to == b.cursor && m == LineEnd:
		to = b.reach(Right)
	}
	start, end := min(b.cursor, to), max(b.cursor, to)
	b.do(edit{start: start, removed: b.content[start:end]})
}

// Transpose swaps the characters round the cursor, or the last two of a line.
func (b *Buffer) Transpose() {
	// The cursor moves between the two only to measure them. An undo brings it back to where it was.
	cursor := b.cursor
	if b.cursor == b.reach(LineEnd) {
		b.cursor = b.leftInLine()
	}
	start := b.leftInLine()
	middle := b.cursor
	end := b.rightInLine()
	b.cursor = cursor

	swapped := b.content[middle:end] + b.content[start:middle]
	b.do(edit{start: start, removed: b.content[start:end], inserted: swapped})
}

func (b *Buffer) leftInLine() int { return max(b.reach(Left), b.reach(LineStart)) }

func (b *Buffer) rightInLine() int { return min(b.reach(Right), b.reach(LineEnd)) }

// MoveLines moves the cursor n lines down, or up if n is negative, keeping its column where lines are long enough.
func (b *Buffer) MoveLines(n int) {
	column := b.goalColumn
	if !b.hasGoal {
		column = uniseg.GraphemeClusterCount(b.content[b.reach(LineStart):b.cursor])
	}

	for ; n < 0 && b.reach(LineStart) > 0; n++ {
		b.cursor = b.reach(LineStart) - 1
	}
	for ; n > 0 && b.reach(LineEnd) < len(b.content); n-- {
		b.cursor = b.reach(LineEnd) + 1
	}

	b.Move(LineStart)
	for range column {
		if b.cursor == len(b.content) || b.content[b.cursor] == '\n' {
			break
		}
		b.cursor = b.reach(Right)
	}
	b.goalColumn = column
	b.hasGoal = true
}

// A Direction is up or down the lines of a text.
type Direction uint8

// The directions.
const (
	Upwards Direction = iota
	Downwards
)

// SwapLine swaps the cursor's line with its neighbour, as one edit. The cursor stays with its line.
// The empty line after a text's last line end is no neighbour, so that the text keeps its end.
func (b *Buffer) SwapLine(d Direction) {
	start, end := b.reach(LineStart), b.reach(LineEnd)
	line := b.content[start:end]
	before, after := b.content[:start], b.content[end:]
	cursor := b.cursor

	switch {
	case start == len(b.content):
	case d == Upwards && before != "":
		before = strings.TrimSuffix(before, "\n")
		above := before[strings.LastIndexByte(before, '\n')+1:]
		b.do(swapping(len(before)-len(above), above, line))
		cursor -= len(above) + 1
	case d == Downwards && len(after) > len("\n"):
		below, _, _ := strings.Cut(after[1:], "\n")
		b.do(swapping(start, line, below))
		cursor += len(below) + 1
	}
	b.SetCursor(cursor)
}

// swapping returns the edit that swaps two lines, of which the first starts at an offset.
func swapping(start int, first, second string) edit {
	return edit{start: start, removed: first + "\n" + second, inserted: second + "\n" + first, swapsLines: true}
}
