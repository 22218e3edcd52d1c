package document

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// A Buffer is a text with a cursor, whose every change can be undone. The zero value is empty.
type Buffer struct {
	content      string
	cursor       int
	column       int // that moving up and down aims for, plus 1; 0 for the cursor's own
	done, undone []edit
	typing       bool   // whether the last edit may still grow
	log          []edit // all that happened, undoing included
}

// An edit replaces some text at an offset.
type edit struct {
	start             int
	removed, inserted string
	cursor            int  // before it
	whole             bool // it was made elsewhere, so only its outcome is known
}

// Content returns the text.
func (b *Buffer) Content() string { return b.content }

// Cursor returns the cursor's offset.
func (b *Buffer) Cursor() int { return b.cursor }

// SetCursor puts the cursor at an offset, or at the start of the character there.
func (b *Buffer) SetCursor(offset int) {
	b.cursor, b.column, b.typing = max(min(offset, len(b.content)), 0), 0, false
	for n := 1; n < utf8.UTFMax && b.cursor > 0 && b.cursor < len(b.content) && !utf8.RuneStart(b.content[b.cursor]); n++ {
		b.cursor--
	}
}

func (b *Buffer) apply(e edit) {
	b.content = b.content[:e.start] + e.inserted + b.content[e.start+len(e.removed):]
	b.log = append(b.log, e)
	b.SetCursor(e.start + len(e.inserted))
}

func (b *Buffer) change(start, end int, with string, whole bool) {
	if b.content[start:end] != with {
		e := edit{start, strings.Clone(b.content[start:end]), strings.Clone(with), b.cursor, whole}
		b.done, b.undone = append(b.done, e), nil
		b.apply(e)
	}
}

// Insert adds text at the cursor. The letters of a word that is typed are undone together.
func (b *Buffer) Insert(text string) {
	r, size := utf8.DecodeRuneInString(text)
	letter, grows := size == len(text) && (unicode.IsLetter(r) || unicode.IsDigit(r)), b.typing
	if b.change(b.cursor, b.cursor, text, false); letter && grows {
		b.done = b.done[:len(b.done)-1]
		b.done[len(b.done)-1].inserted += text
	}
	b.typing = letter
}

// Replace changes the whole text. The cursor stays with what is unchanged round it.
func (b *Buffer) Replace(content string) {
	old, cursor := b.content, b.cursor
	front, back := sharedEnds(old, content)
	if b.change(front, len(old)-back, content[front:len(content)-back], true); cursor > front && cursor >= len(old)-back {
		cursor += len(content) - len(old)
	}
	b.SetCursor(cursor)
}

// sharedEnds returns how many bytes two texts have in common at their starts, and then at their ends.
func sharedEnds(a, b string) (front, back int) {
	for front < min(len(a), len(b)) && a[front] == b[front] {
		front++
	}
	for front+back < min(len(a), len(b)) && a[len(a)-1-back] == b[len(b)-1-back] {
		back++
	}
	return front, back
}

// Undo takes the last change back, and reports whether there was one.
func (b *Buffer) Undo() bool {
	if len(b.done) == 0 {
		return false
	}
	e := b.done[len(b.done)-1]
	b.done, b.undone = b.done[:len(b.done)-1], append(b.undone, e)
	b.apply(edit{start: e.start, removed: e.inserted, inserted: e.removed, whole: e.whole})
	b.SetCursor(e.cursor)
	return true
}

// Redo makes the last change again that was undone, and reports whether there was one.
func (b *Buffer) Redo() bool {
	if len(b.undone) == 0 {
		return false
	}
	e := b.undone[len(b.undone)-1]
	b.done, b.undone = append(b.done, e), b.undone[:len(b.undone)-1]
	b.apply(e)
	return true
}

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
