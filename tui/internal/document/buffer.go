package document

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Buffer is a text with a cursor, whose every change can be undone. Offsets are in bytes. The zero value is empty.
type Buffer struct {
	content string
	cursor  int

	// Moving up and down aims for one column, also through lines that are too short for it.
	goalColumn int
	hasGoal    bool

	done, undone []edit // two stacks, for undo and redo
	inWord       bool   // whether the last edit typed a letter, and the cursor has stayed after it
	log          []edit // all that happened, undoing included
}

// An edit replaces some text at an offset.
type edit struct {
	start             int
	removed, inserted string
	cursor            int  // where the cursor was before the edit
	wholesale         bool // whether it was made elsewhere, so that only its outcome is known
	swapsLines        bool // whether it only swaps the two lines that it removes
}

// end returns the offset after what is removed, in the text before the edit.
func (e edit) end() int { return e.start + len(e.removed) }

// inverse returns the edit that takes e back.
func (e edit) inverse() edit {
	e.removed, e.inserted = e.inserted, e.removed
	return e
}

// difference returns the least edit that turns one text into another.
func difference(before, after string) edit {
	shorter := min(len(before), len(after))
	front := 0
	for front < shorter && before[front] == after[front] {
		front++
	}
	back := 0
	for front+back < shorter && before[len(before)-1-back] == after[len(after)-1-back] {
		back++
	}
	return edit{start: front, removed: before[front : len(before)-back], inserted: after[front : len(after)-back]}
}

// Content returns the text.
func (b *Buffer) Content() string { return b.content }

// Cursor returns the cursor's offset.
func (b *Buffer) Cursor() int { return b.cursor }

// SetCursor puts the cursor at an offset, or at the start of the character there.
func (b *Buffer) SetCursor(offset int) {
	b.cursor = max(min(offset, len(b.content)), 0)
	b.hasGoal = false
	b.inWord = false
	for n := 1; n < utf8.UTFMax && b.isInsideRune(); n++ {
		b.cursor--
	}
}

func (b *Buffer) isInsideRune() bool {
	return 0 < b.cursor && b.cursor < len(b.content) && !utf8.RuneStart(b.content[b.cursor])
}

// apply changes the text, and leaves the cursor after what is inserted.
func (b *Buffer) apply(e edit) {
	b.content = b.content[:e.start] + e.inserted + b.content[e.end():]
	b.log = append(b.log, e)
	b.SetCursor(e.start + len(e.inserted))
}

// do applies a new edit so that it can be undone, unless it changes nothing.
func (b *Buffer) do(e edit) {
	if e.removed == e.inserted {
		return
	}
	// A piece of a string would keep the whole of it alive, for as long as the edit is remembered.
	e.removed = strings.Clone(e.removed)
	e.inserted = strings.Clone(e.inserted)
	e.cursor = b.cursor

	b.done = append(b.done, e)
	b.undone = nil
	b.apply(e)
}

// Insert adds text at the cursor. The letters of a word that is typed are undone together.
func (b *Buffer) Insert(text string) {
	isLetter := isLetterOrDigit(text)
	continuesWord := isLetter && b.inWord
	b.do(edit{start: b.cursor, inserted: text})
	if continuesWord { // its edit becomes part of the one before
		b.done = b.done[:len(b.done)-1]
		b.done[len(b.done)-1].inserted += text
	}
	b.inWord = isLetter
}

// isLetterOrDigit reports whether a text is exactly one letter or digit.
func isLetterOrDigit(text string) bool {
	r, size := utf8.DecodeRuneInString(text)
	return size == len(text) && (unicode.IsLetter(r) || unicode.IsDigit(r))
}

// Replace changes the whole text, as one edit. A cursor that is after the changed part moves along with its text.
func (b *Buffer) Replace(content string) {
	e := difference(b.content, content)
	e.wholesale = true

	cursor := b.cursor
	if cursor > e.start && cursor >= e.end() {
		cursor += len(e.inserted) - len(e.removed)
	}
	b.do(e)
	b.SetCursor(cursor)
}

// Undo takes the last change back, and reports whether there was one.
func (b *Buffer) Undo() bool {
	if len(b.done) == 0 {
		return false
	}
	e := b.done[len(b.done)-1]
	b.done = b.done[:len(b.done)-1]
	b.undone = append(b.undone, e)
	b.apply(e.inverse())
	b.SetCursor(e.cursor)
	return true
}

// Redo makes the last change again that was undone, and reports whether there was one.
func (b *Buffer) Redo() bool {
	if len(b.undone) == 0 {
		return false
	}
	e := b.undone[len(b.undone)-1]
	b.undone = b.undone[:len(b.undone)-1]
	b.done = append(b.done, e)
	b.apply(e)
	return true
}
