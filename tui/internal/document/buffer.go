package document

import (
	"strings"
	"unicode"
	"unicode/utf8"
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
